package suite

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

const (
	// window is how many finished outcomes may wait for a slow theorem before the other workers wait too.
	window = 1024
	// grace is how long a prover has to notice that its context ended. After that its answer is ignored.
	grace = 500 * time.Millisecond
)

// ErrNoMatch is the error of a run whose pattern matches no name. A shard, in contrast, may well be empty.
var ErrNoMatch = errors.New("no theorem's name matches")

// ProveFunc decides one theorem. When its context ends it returns unknown, with the context's cause as the reason.
type ProveFunc func(context.Context, *dsl.Theorem) prover.Result

// Runner proves many theorems. Only Prove is required.
type Runner struct {
	Prove ProveFunc
	// Jobs is the number of theorems proved at once; the default is one for each core.
	Jobs int
	// Timeout limits the time of each theorem.
	Timeout time.Duration
	// MaxMemory limits the heap of the whole process, in bytes.
	MaxMemory int64
	Selection Selection
	// Unordered hands each outcome over when it is finished, and not in input order.
	Unordered bool
}

// WithTimeout is context.WithTimeout with a cause that can serve as the reason of a verdict. Zero means no limit.
func WithTimeout(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	if limit <= 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeoutCause(ctx, limit, fmt.Errorf("timeout after %v", limit))
}

// task carries a problem to a worker, and its outcome back. None comes if the run ends before the problem's turn.
type task struct {
	dsl.Entry
	part    *Part
	outcome chan *Outcome
}

// Run calls emit, on the caller's goroutine and in input order, with the outcome of each selected problem. It stops
// at the first error of emit. When ctx ends, it emits what is finished, gives the verdict unknown to what was
// running, and returns the cause; it does not wait for problems to yield, which may be blocked on a pipe.
//
// An entry without a name stands for input that could not be read.
func (r Runner) Run(ctx context.Context, problems iter.Seq[dsl.Entry], emit func(*Outcome) error) error {
	jobs := r.Jobs
	if jobs <= 0 {
		jobs = runtime.GOMAXPROCS(0)
	}
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	defer running.Wait()
	defer cancel()

	guard := &memoryGuard{limit: r.MaxMemory}
	running.Go(func() { guard.watch(ctx) })
	todo, inOrder := make(chan task, window), make(chan task, window+jobs)
	var matched atomic.Bool
	mailbox := func() chan *Outcome { return make(chan *Outcome, 1) }
	if r.Unordered {
		// It has room for the task that is awaited, and for all that wait behind it.
		shared := make(chan *Outcome, 1+cap(inOrder))
		mailbox = func() chan *Outcome { return shared }
	}
	go feed(ctx, r.Selection.tasks(problems, &matched), mailbox, todo, inOrder)
	for range jobs {
		running.Go(func() {
			for t, ok := receive(ctx, todo); ok; t, ok = receive(ctx, todo) {
				if ctx.Err() == nil {
					t.outcome <- r.settle(ctx, guard, t)
				}
			}
		})
	}

	for t, ok := receive(ctx, inOrder); ok; t, ok = receive(ctx, inOrder) {
		o, done := receive(ctx, t.outcome)
		if !done {
			running.Wait()
			o, done = receive(ctx, t.outcome)
		}
		if !done {
			continue
		}
		if err := emit(o); err != nil {
			return err
		}
	}
	if ctx.Err() == nil && !matched.Load() {
		return fmt.Errorf("%w %q", ErrNoMatch, r.Selection.Only)
	}
	return context.Cause(ctx)
}

func feed(ctx context.Context, tasks iter.Seq[task], mailbox func() chan *Outcome, todo, inOrder chan<- task) {
	defer close(todo)
	defer close(inOrder)
	for t := range tasks {
		t.outcome = mailbox()
		if !send(ctx, inOrder, t) || !send(ctx, todo, t) {
			return
		}
	}
}

func send(ctx context.Context, c chan<- task, t task) bool {
	if ctx.Err() != nil {
		return false
	}
	select {
	case c <- t:
		return true
	case <-ctx.Done():
		return false
	}
}

// receive waits for a value. After ctx has ended it returns only those that are already there.
func receive[T any](ctx context.Context, c <-chan T) (value T, ok bool) {
	select {
	case value, ok = <-c:
	case <-ctx.Done():
		select {
		case value, ok = <-c:
		default:
		}
	}
	return value, ok
}

func (r Runner) settle(ctx context.Context, guard *memoryGuard, t task) *Outcome {
	o := &Outcome{
		Name: t.Name, File: t.Pos.File, Line: t.Pos.Line, Column: t.Pos.Column,
		Expected: []dsl.Verdict{dsl.True}, Part: t.part,
	}
	err := Visit(t.Entry, func(theorem *dsl.Theorem) error {
		o.describe(theorem)
		for settled := false; !settled; {
			settled = r.attempt(ctx, guard, o)
		}
		if o.Verdict == dsl.Invalid {
			o.locateFault()
		}
		return nil
	})
	if err != nil {
		o.fail(err)
	}
	if o.Conditions == nil {
		o.Conditions = []prover.Condition{}
	}
	return o
}

// attempt fills in the result of o, unless the memory guard puts the theorem off.
func (r Runner) attempt(ctx context.Context, guard *memoryGuard, o *Outcome) (settled bool) {
	ctx, leave := guard.enter(ctx)
	ctx, cancel := WithTimeout(ctx, r.Timeout)
	defer cancel()
	start := time.Now()
	answer := make(chan prover.Result, 1)
	go func() {
		defer leave()
		answer <- r.prove(ctx, o.Theorem)
	}()
	o.Result = await(ctx, answer)
	o.Seconds = float64(time.Since(start).Microseconds()) / 1e6
	return !errors.Is(context.Cause(ctx), errPutOff)
}

func (r Runner) prove(ctx context.Context, t *dsl.Theorem) (result prover.Result) {
	defer func() {
		if value := recover(); value != nil {
			result = prover.Result{Verdict: dsl.Invalid, Reason: crashReason(value)}
		}
	}()
	return r.Prove(ctx, t)
}

func await(ctx context.Context, answer <-chan prover.Result) prover.Result {
	if result, ok := receive(ctx, answer); ok {
		return result
	}
	select {
	case result := <-answer:
		return result
	case <-time.After(grace):
		return prover.Result{Verdict: dsl.Unknown, Reason: context.Cause(ctx).Error()}
	}
}
