package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/semialgebraic"
)

// exhausted reports whether a stratum has finitely many real solutions, none of which meets all facts and keeps some guards from
// being zero.
func (x *search) exhausted(st *stratum, guards ...node) bool {
	if x.Identities || len(st.relations) == 0 || len(x.open(st)) > len(st.relations) {
		return false
	}
	failing := x.failing(st)
	for _, n := range guards {
		failing.facts = slices.Concat([]formula{circuit.Atom(circuit.NonZero, n)}, failing.facts)
	}
	return x.eachCase(failing, func(part *stratum) bool {
		premises, constraints := x.premises(part)
		return x.unsignable(part, premises, semialgebraic.Exhaust(x.ring, constraints, len(part.relations)))
	})
}

// exhaustedIfProper is exhausted with the guards that it needs, which it notes as used. A probe sees only one of the solutions, and
// so misses a guard that is zero in others.
func (s *Splitter) exhaustedIfProper(st *stratum) bool {
	needed := s.guards
	if !s.exhausted(st, needed...) {
		return false
	}
	for i := range slices.Backward(s.guards) {
		if fewer := slices.Concat(needed[:i], needed[i+1:]); s.exhausted(st, fewer...) {
			needed = fewer
		}
	}
	for _, n := range needed {
		s.use(n)
	}
	// The lines are those of the last attempt.
	return s.exhausted(st, needed...)
}
