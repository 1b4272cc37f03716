// Package race runs rival methods for one problem when none of them always wins.
//
// The rivals take turns on one goroutine with growing budgets of work, so the winner does not depend on the machine.
// A rival that is stopped starts again on its next turn; it may keep what it has finished.
package race

import (
	"errors"

	"github.com/geoprove/geoprove/engine/work"
)

// Rival is one method.
type Rival struct {
	// Share is its budget in the first round, in units of work.
	Share int64
	// Run solves the problem, or reports false to withdraw.
	Run func() bool
}

// growth is the factor between the budgets of successive rounds.
const growth = 4

// First returns when a rival has solved the problem. At least one must never withdraw. A rival that aborts at a limit
// of its own, such as an exponent's, leaves the race; if all leave, the last such error aborts the caller. Without a
// meter nothing can be stopped, and each rival runs to its end.
func First(m *work.Meter, rivals ...Rival) {
	failure := errors.New("no method applies")
	for len(rivals) > 0 {
		var stopped []Rival
		for k, rival := range rivals {
			solved := false
			err := work.Catch(func() {
				run := func() { solved = rival.Run() }
				if alone := len(stopped) == 0 && k == len(rivals)-1; alone || m == nil {
					run()
				} else if !m.Within(rival.Share, run) {
					stopped = append(stopped, Rival{min(rival.Share, work.Unlimited/growth) * growth, rival.Run})
				}
			})
			switch {
			case solved:
				return
			case errors.Is(err, work.ErrBudget), err != nil && m.Context().Err() != nil:
				work.Abort(err)
			case err != nil:
				failure = err
			}
		}
		rivals = stopped
	}
	work.Abort(failure)
}
