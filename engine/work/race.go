package work

import (
	"errors"
	"iter"
)

// growth is the factor between the budgets of successive turns. Work that is stopped begins again, so a computation
// that ends in its k-th turn has wasted a third of that turn's budget.
const growth = 4

// Turns yields budgets without end, from the first on, each a fixed multiple of the one before.
func Turns(first int64) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for budget := first; yield(budget); {
			budget = grown(budget)
		}
	}
}

func grown(budget int64) int64 { return min(budget, Unlimited/growth) * growth }

// Rival is one of several ways to solve a problem, of which none always wins.
type Rival struct {
	// Share is its budget in the first round.
	Share int64
	// Run solves the problem, or reports false to withdraw. If it is stopped, it is called again in the next round, and
	// may keep what it has finished.
	Run func() bool
	// Hopeless, unless it is nil, is asked before each turn whether the rival should withdraw, by what others have found.
	Hopeless func() bool
}

func (r Rival) hopeless() bool { return r.Hopeless != nil && r.Hopeless() }

// ownLimit returns the error of a rival if it concerns that rival alone, and otherwise aborts with it.
func (m *Meter) ownLimit(err error) error {
	if errors.Is(err, ErrBudget) || m.Context().Err() != nil {
		Abort(err)
	}
	return err
}

// Race lets rivals take [Turns] on one goroutine, so that the winner does not depend on the machine. It reports whether
// one has solved the problem. A rival that aborts at a limit of its own, such as an exponent's, leaves the race, and
// its error aborts the caller only if no other wins. Without a meter nothing can be stopped, and each runs to its end.
func Race(m *Meter, rivals ...Rival) bool {
	var failure error
	for len(rivals) > 0 {
		var stopped []Rival
		for k, rival := range rivals {
			if rival.hopeless() {
				continue
			}
			solved, alone := false, len(stopped) == 0 && k == len(rivals)-1
			err := Catch(func() {
				run := func() { solved = rival.Run() }
				if alone || m == nil {
					run()
				} else if !m.Within(rival.Share, run) {
					rival.Share = grown(rival.Share)
					stopped = append(stopped, rival)
				}
			})
			switch {
			case solved:
				return true
			case err != nil:
				failure = m.ownLimit(err)
			}
		}
		rivals = stopped
	}
	if failure != nil {
		Abort(failure)
	}
	return false
}
