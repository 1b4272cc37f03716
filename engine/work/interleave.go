package work

import "iter"

// Interleave is [Race] for rivals that share no state which is changed between two ticks, such as a ring's buffers. A rival
// whose turn is over is paused and not stopped, so no work is done twice, and every turn is as long as the first.
func Interleave(m *Meter, rivals ...Rival) bool {
	if m == nil {
		return Race(m, rivals...)
	}
	runners := make([]*runner, len(rivals))
	for i, rival := range rivals {
		runners[i] = &runner{Rival: rival, meter: m, own: clock{spent: m.spent, limit: Unlimited}}
		defer runners[i].abandon()
	}
	var failure error
	for len(runners) > 0 {
		var paused []*runner
		for _, r := range runners {
			switch {
			case r.hopeless():
				r.abandon()
			case !r.turn():
				paused = append(paused, r)
			case r.solved:
				return true
			case r.err != nil:
				failure = m.ownLimit(r.err)
			}
		}
		runners = paused
	}
	if failure != nil {
		Abort(failure)
	}
	return false
}

// runner is a rival as a coroutine. Its clock stands still while it is paused, so that its own budgets count only its work.
type runner struct {
	Rival
	meter  *Meter
	own    clock
	resume func() (struct{}, bool)
	yield  func(struct{}) bool
	stop   func()
	solved bool
	err    error
}

// abandoned unwinds a paused rival. It is no [abort], which the rival might catch.
type abandoned struct{}

func (r *runner) run(yield func(struct{}) bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (abandoned{}) {
			panic(cause)
		}
	}()
	r.yield, r.meter.rival = yield, r
	r.err = Catch(func() { r.solved = r.Run() })
}

func (r *runner) pause() {
	if !r.yield(struct{}{}) {
		panic(abandoned{})
	}
}

// turn lets the rival spend its share, and reports whether it has ended. It comes back in between whenever the caller's own
// turn or budget is over.
func (r *runner) turn() (ended bool) {
	m := r.meter
	if r.resume == nil {
		r.resume, r.stop = iter.Pull(r.run)
	}
	for left := r.Share; !ended && left >= 0; {
		before := r.own.spent
		r.own.turnEnd = before + min(left, m.room(), Unlimited-before)
		r.onOwnClock(func() {
			_, paused := r.resume()
			ended = !paused
		})
		left -= r.own.spent - before
		m.Tick(int(r.own.spent - before))
	}
	return ended
}

func (r *runner) onOwnClock(f func()) {
	m := r.meter
	outer := m.clock
	m.clock, m.poll = r.own, r.own.spent
	defer func() { r.own, m.clock, m.poll = m.clock, outer, outer.spent }()
	f()
}

func (r *runner) abandon() {
	if r.stop != nil {
		r.onOwnClock(r.stop)
	}
}
