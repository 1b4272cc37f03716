package wu

import (
	"github.com/geoprove/geoprove/engine/semialgebraic"
)

// exhausted reports whether a stratum has finitely many real solutions, none of which meets all facts.
func (x *search) exhausted(st *stratum) bool {
	if x.Identities || len(st.relations) == 0 || len(x.open(st)) > len(st.relations) {
		return false
	}
	return x.eachCase(x.failing(st), func(part *stratum) bool {
		premises, constraints := x.premises(part)
		return x.unsignable(part, premises, semialgebraic.Exhaust(x.ring, constraints, len(part.relations)))
	})
}
