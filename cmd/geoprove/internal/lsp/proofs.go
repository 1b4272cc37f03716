package lsp

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/prover/suite"
)

const (
	// pause is how long typing must rest before proofs start.
	pause = 200 * time.Millisecond
	// gathering is how long verdicts are collected, as each report repeats all those of its file.
	gathering = 100 * time.Millisecond
)

// proof is a theorem that is to be proved, and then its outcome.
type proof struct {
	document *document
	theorem  *analysis.Theorem
	outcome  *suite.Outcome
}

// proofs runs in the background.
type proofs struct {
	runner suite.Runner
	// due fires when a run is to start, and stop ends the last one.
	due      <-chan time.Time
	stop     context.CancelFunc
	finished chan proof
	// turn lets a run wait for the one before it to leave: the memory limit tells who is at fault only within one run.
	turn    *sync.Mutex
	running *sync.WaitGroup
}

func newProofs(runner suite.Runner) proofs {
	runner.Unordered = true
	return proofs{runner: runner, stop: func() {}, finished: make(chan proof), turn: new(sync.Mutex), running: new(sync.WaitGroup)}
}

// postpone stops the proofs, and has those that are missing start after a pause.
func (p *proofs) postpone() {
	p.stop()
	p.due = time.After(pause)
}

func (p *proofs) start(ctx context.Context, todo []proof) {
	ctx, p.stop = context.WithCancel(ctx)
	byTheorem, entries := map[*dsl.Theorem]proof{}, make([]dsl.Entry, len(todo))
	for i, one := range todo {
		t := one.theorem.Checked
		byTheorem[t], entries[i] = one, dsl.Entry{Name: t.Name, Pos: t.Pos, Theorem: func() (*dsl.Theorem, error) { return t, nil }}
	}
	p.running.Go(func() {
		p.turn.Lock()
		defer p.turn.Unlock()
		// The only errors are that of being stopped, and that of having nothing to do.
		_ = p.runner.Run(ctx, slices.Values(entries), func(o *suite.Outcome) error {
			if ctx.Err() == nil { // or else the outcome may be cut short
				one := byTheorem[o.Theorem]
				one.outcome = o
				select {
				case p.finished <- one:
				case <-ctx.Done():
				}
			}
			return ctx.Err()
		})
	})
}

// unproved lists the theorems that have a goal and no outcome.
func (s *server) unproved() (todo []proof) {
	for _, u := range slices.Sorted(maps.Keys(s.documents)) {
		d := s.documents[u]
		for _, t := range d.Theorems {
			if t.Checked != nil && t.Checked.HasGoal() && d.outcomes[t] == nil {
				todo = append(todo, proof{document: d, theorem: t})
			}
		}
	}
	return todo
}

// record notes an outcome in the version that it is about. If that is no longer the open one, nobody sees it.
func (s *server) record(p proof) {
	p.document.outcomes[p.theorem], p.document.unpublished = p.outcome, true
	if s.publishDue == nil {
		s.publishDue = time.After(gathering)
	}
}

func (s *server) publishVerdicts() {
	s.publishDue = nil
	for _, d := range s.documents {
		if d.unpublished {
			d.unpublished = false
			s.publish(d.diagnostics())
		}
	}
	if s.takesRefresh && s.stage == serving {
		s.refreshes++
		s.send(jsonrpc2.NewCall(jsonrpc2.NewNumberID(s.refreshes), protocol.MethodWorkspaceInlayHintRefresh, nil))
	}
}
