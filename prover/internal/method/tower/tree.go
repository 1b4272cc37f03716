package tower

import (
	"slices"

	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/step"
)

// tree keeps the solutions of a walk, if it is recording.
type tree struct {
	recording bool
	rules     []*step.Rule
	tower     *tower.Tower
	starts    []*proof.Solution
	// trail holds the latest start, and then the solution of each step of the present branch.
	trail []*proof.Solution
}

// start begins the branches of one way to place the frame.
func (t *tree) start() {
	if t.recording {
		t.trail = []*proof.Solution{{Tower: t.tower.Snapshot()}}
		t.starts = append(t.starts, t.trail[0])
	}
}

// backTo forgets the present branch from a step on.
func (t *tree) backTo(r *step.Rule) {
	if t.recording {
		t.trail = t.trail[:slices.Index(t.rules, r)+1]
	}
}

func (t *tree) add(r *step.Rule, value step.Solution[tower.Element]) {
	if !t.recording {
		return
	}
	t.backTo(r)
	parent := t.trail[len(t.trail)-1]
	s := &proof.Solution{Solution: value, Rule: r, Tower: parent.Tower}
	if t.tower.Height() > parent.Tower.Height() {
		s.Tower = t.tower.Snapshot()
	}
	parent.Next, t.trail = append(parent.Next, s), append(t.trail, s)
}

func (t *tree) end(end proof.End) {
	if t.recording {
		t.trail[len(t.trail)-1].End = end
	}
}

// checkpoint is [tower.Tower.Checkpoint] for the roots of a step, or with nil for those of the frame.
func (t *tree) checkpoint(r *step.Rule) (undo func()) {
	list := &t.starts
	if r != nil {
		list = &t.trail[slices.Index(t.rules, r)].Next
	}
	kept := len(*list)
	return func() { *list = (*list)[:kept] }
}

// Complete returns the branch of a partly true statement with the steps that its conclusion does not depend on, or nil
// if they cannot be taken.
func Complete(f proof.Family) *proof.Construction {
	s := &solver{Sampler: f.Construction.Sampler, record: true}
	if len(f.Construction.Rules) == len(s.Rules) {
		return f.Construction
	}
	a := s.attempt(s.whole(), f.Frame, f.Construction.Guide)
	if a.proved == 0 {
		return nil
	}
	return a.family(f.Verdict).Construction
}
