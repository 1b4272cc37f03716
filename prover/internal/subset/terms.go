package subset

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
)

// Terms yields the terms of the disjunctive normal form of f, in which only the disjunctions that pass a test are taken apart.
// Each list is valid until the next.
func Terms(m *work.Meter, f circuit.Formula, open func(circuit.Formula) bool) iter.Seq[[]circuit.Formula] {
	whole := func(f circuit.Formula) bool {
		return f.Node != nil || f.Relation == circuit.Or && len(f.Parts) > 0 && !open(f)
	}
	return func(yield func([]circuit.Formula) bool) {
		var expand func(chosen, waiting []circuit.Formula) bool
		expand = func(chosen, waiting []circuit.Formula) bool {
			m.Tick(1 + len(waiting))
			for len(waiting) > 0 && whole(waiting[0]) {
				chosen, waiting = append(chosen, waiting[0]), waiting[1:]
			}
			switch {
			case len(waiting) == 0:
				return yield(chosen)
			case waiting[0].Relation == circuit.And:
				return expand(chosen, slices.Concat(waiting[0].Parts, waiting[1:]))
			}
			return !slices.ContainsFunc(waiting[0].Parts, func(part circuit.Formula) bool {
				return !expand(chosen, slices.Concat([]circuit.Formula{part}, waiting[1:]))
			})
		}
		expand(nil, []circuit.Formula{f})
	}
}

// Every is the test that takes all disjunctions apart.
func Every(circuit.Formula) bool { return true }
