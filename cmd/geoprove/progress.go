package main

import (
	"context"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/geoprove/geoprove/prover/suite"
)

// progressInterval is the time between two drawings of the bar. A run that is over sooner shows none.
const progressInterval = 150 * time.Millisecond

// progress draws a bar on the last line of the terminal, and takes it away while a report writes.
type progress struct {
	stop func()

	mu    sync.Mutex
	bar   *progressbar.ProgressBar
	done  int
	shown bool
}

func startProgress(ctx context.Context, con *console, in *inputFlags, selection suite.Selection) *progress {
	p := &progress{stop: func() {}}
	if !isTerminal(con.stderr) || slices.Contains(in.Paths, "-") && term.IsTerminal(int(os.Stdin.Fd())) {
		return p
	}
	con.stderr.beforeWrite = p.hide
	// What goes into a pipe may well come out on the terminal.
	if info, err := con.stdout.file.Stat(); isTerminal(con.stdout) || err == nil && info.Mode()&os.ModeNamedPipe != 0 {
		con.stdout.beforeWrite = p.hide
	}
	ctx, cancel := context.WithCancel(ctx)
	var drawing sync.WaitGroup
	drawing.Go(func() {
		if pause(ctx) {
			p.draw(ctx, con, countTheorems(ctx, con, in, selection))
		}
	})
	p.stop = func() {
		cancel()
		drawing.Wait()
		p.hide()
	}
	return p
}

func pause(ctx context.Context) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(progressInterval):
		return true
	}
}

// countTheorems returns -1 for input that can be read only once.
func countTheorems(ctx context.Context, con *console, in *inputFlags, selection suite.Selection) int {
	for _, path := range in.Paths {
		if info, err := os.Stat(path); path == "-" || err == nil && !info.IsDir() && !info.Mode().IsRegular() {
			return -1
		}
	}
	count := 0
	for entry := range in.entries(ctx, con) {
		if ctx.Err() != nil {
			break
		}
		if selection.Picks(entry.Pos.File, entry.Name) {
			count++
		}
	}
	return max(count, 1)
}

func (p *progress) draw(ctx context.Context, con *console, total int) {
	for more := ctx.Err() == nil; more; more = pause(ctx) {
		p.mu.Lock()
		if p.bar == nil {
			p.bar = progressbar.NewOptions(total,
				progressbar.OptionSetWriter(con.stderr.file), progressbar.OptionSetDescription("proving"),
				progressbar.OptionShowCount(), progressbar.OptionSetWidth(24), progressbar.OptionSetPredictTime(false),
				progressbar.OptionSetElapsedTime(true), progressbar.OptionUseANSICodes(true),
				progressbar.OptionSetSpinnerChangeInterval(0))
		}
		p.shown = p.bar.Set(p.done) == nil
		p.mu.Unlock()
	}
}

func (p *progress) hide() {
	if p.shown {
		p.shown = p.bar.Clear() != nil
	}
}

// around counts the outcomes on their way to emit, and keeps the bar from being drawn while emit writes.
func (p *progress) around(emit func(*suite.Outcome) error) func(*suite.Outcome) error {
	return func(o *suite.Outcome) error {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.done++
		return emit(o)
	}
}
