// Package work meters long computations.
//
// Arithmetic reports what it does to a [Meter]. The meter stops the computation when its context ends or its budget
// is spent, by unwinding the stack to the nearest [Run] or [Meter.Within]; so hot loops carry no error results.
// Budgets count work, never seconds, which keeps results independent of the machine. One unit is about one
// word-sized multiply-and-add on a term.
package work

import (
	"context"
	"errors"
	"math"
)

// Unlimited is the budget of a computation that only its context can stop.
const Unlimited int64 = math.MaxInt64

// pollInterval is the work done between two looks at the context.
const pollInterval = 1 << 14

// ErrBudget reports that a computation spent its budget.
var ErrBudget = errors.New("the work budget is spent")

// Meter counts the work of one goroutine. A nil Meter counts nothing and never stops.
type Meter struct {
	ctx context.Context
	clock
	poll int64
}

// clock is the work of one line of computation: the whole, or a rival of [Interleave].
type clock struct {
	spent, limit int64
	// A rival is paused once its work passes turnEnd.
	turnEnd int64
	rival   *runner
}

// room returns the work that is left before the computation is stopped or paused.
func (c *clock) room() int64 { return max(0, min(c.limit, c.turnEnd)-c.spent) }

type abort struct{ err error }

// Run calls f with a new meter, and returns why f was stopped, or nil if it finished.
func Run(ctx context.Context, f func(*Meter)) error {
	m := &Meter{ctx: ctx, clock: clock{limit: Unlimited, turnEnd: Unlimited}}
	return Catch(func() { f(m) })
}

// Resume is [Run] on a meter whose run has ended, for going on with the rings and fields that report to it.
func (m *Meter) Resume(ctx context.Context, f func(*Meter)) error {
	m.ctx, m.poll = ctx, m.spent
	return Catch(func() { f(m) })
}

// Abort stops the running computation with err. It must be called below [Run] or [Catch].
func Abort(err error) { panic(abort{err}) }

// Catch calls f and returns the error that it was aborted with, if any.
func Catch(f func()) (err error) {
	defer func() {
		if r := recover(); r != nil {
			a, ok := r.(abort)
			if !ok {
				panic(r)
			}
			err = a.err
		}
	}()
	f()
	return nil
}

// Tick records n units of work.
func (m *Meter) Tick(n int) {
	if m == nil {
		return
	}
	m.spent += int64(n)
	if m.spent >= m.poll {
		m.check()
	}
}

func (m *Meter) check() {
	if m.ctx.Err() != nil {
		Abort(context.Cause(m.ctx))
	}
	if m.spent > m.limit {
		Abort(ErrBudget)
	}
	if m.spent > m.turnEnd {
		m.rival.pause()
	}
	m.poll = m.spent + min(pollInterval, m.room())
}

// Within calls f with at most budget further units, and reports whether it finished. Every other reason to stop,
// the end of an enclosing budget included, passes through.
func (m *Meter) Within(budget int64, f func()) bool {
	outer := m.limit
	if budget < outer-m.spent {
		m.limit = m.spent + budget
	}
	m.poll = min(m.poll, m.limit)
	defer func() { m.limit = outer }()
	err := Catch(f)
	if err != nil && (!errors.Is(err, ErrBudget) || m.spent > outer) {
		Abort(err)
	}
	return err == nil
}

// Spent returns the work recorded so far.
func (m *Meter) Spent() int64 { return m.spent }

// Context returns the context that the meter watches, for handing work to other goroutines.
func (m *Meter) Context() context.Context {
	if m == nil {
		return context.Background()
	}
	return m.ctx
}
