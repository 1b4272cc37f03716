package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// exhausted reports whether a stratum has finitely many real solutions, none of which meets what is required. That is a
// proof, but no derivation.
func (x *search) exhausted(st *stratum) bool {
	if x.Record || len(st.relations) == 0 || len(x.open(st)) > len(st.relations) {
		return false
	}
	var equations, leads []poly.Poly
	for v := range x.variables {
		if !st.binds(v) {
			equations = append(equations, x.ring.Var(v))
		}
	}
	for _, r := range st.relations {
		equations, leads = append(equations, r.Poly), append(leads, x.ring.LeadingIn(r.Poly, r.Main))
	}
	all, err := solve.System(x.ring, equations, leads...)
	return err == nil && !slices.ContainsFunc(all.Real, func(at *solve.Point) bool {
		sign := func(p poly.Poly) int {
			if p.IsConstant() {
				return p.Constant().Sign()
			}
			return at.Sign(p)
		}
		meets := func(atom formula) bool {
			numerator, denominator := x.field.Fraction(x.value(st, recognize.Number(x.problem.Circuit, atom.Node)).X)
			s := sign(numerator) * sign(denominator)
			return [...]bool{circuit.Zero: s == 0, circuit.NonZero: s != 0, circuit.Positive: s > 0, circuit.NonNegative: s >= 0}[atom.Relation]
		}
		return !slices.ContainsFunc(st.nonZero, func(p *prime) bool { return sign(p.Poly) == 0 }) &&
			circuit.All(x.required...).Holds(meets)
	})
}
