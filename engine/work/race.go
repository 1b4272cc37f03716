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
}

// Race lets rivals take [Turns] on one goroutine, so that the winner does not depend on the machine. It reports whether
// one has solved the problem. A rival that aborts at a limit of its own, such as an exponent's, leaves the race, and
// its error aborts the caller only if no other wins. Without a meter nothing can be stopped, and each runs to its end.
func Race(m *Meter, rivals ...Rival) bool {
	var failure error
	for len(rivals) > 0 {
		var stopped []Rival
		for k, rival := range rivals {
			solved, alone := false, len(stopped) == 0 && k == len(rivals)-1
			err := Catch(func() {
				run := func() { solved = rival.Run() }
				if alone || m == nil {
					run()
				} else if !m.Within(rival.Share, run) {
					stopped = append(stopped, Rival{grown(rival.Share), rival.Run})
				}
			})
			switch {
			case solved:
				return true
			case errors.Is(err, ErrBudget), err != nil && m.Context().Err() != nil:
				Abort(err)
			case err != nil:
				failure = err
			}
		}
		rivals = stopped
	}
	if failure != nil {
		Abort(failure)
	}
	return false
}
