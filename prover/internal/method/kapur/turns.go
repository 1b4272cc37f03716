package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// firstBudget is the work that each of several jobs gets before a harder one is waited for.
const firstBudget = 2_000_000

// takeTurns runs jobs, each from its start, with budgets that grow until one succeeds or all have ended in failure.
func takeTurns(m *work.Meter, jobs ...func() bool) (succeeded bool) {
	const growth = 4
	for budget := int64(firstBudget); len(jobs) > 0 && !succeeded; budget = min(budget, work.Unlimited/growth) * growth {
		if len(jobs) == 1 {
			return jobs[0]()
		}
		jobs = slices.DeleteFunc(jobs, func(job func() bool) bool {
			return succeeded || m.Within(budget, func() { succeeded = job() })
		})
	}
	return succeeded
}
