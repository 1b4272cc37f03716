package wu

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// excludeNear notes that a prime is not zero, if it is not at the figure that the question is near to.
func (x *search) excludeNear(st *stratum, p *prime) bool {
	if x.Near == nil || x.isZeroAt(x.Near, p.Poly) {
		return false
	}
	x.note(st, proof.Line{Rule: proof.Near, Value: p.Element})
	st.nonZero = append(st.nonZero, p)
	return true
}

// isZeroAt reports whether a polynomial in coordinates is zero at a figure.
func (s *Space) isZeroAt(figure *sample.Exact, p poly.Poly) bool {
	at := make([]tower.Element, s.ring.Variables())
	for v, variable := range s.variables {
		value := figure.Values[variable.Unknown.Index]
		at[v] = [2]tower.Element{value.X, value.Y}[variable.Axis]
	}
	return figure.Tower.IsZero(poly.Evaluate[tower.Element](figure.Tower, s.ring, p, at))
}

// localize uses the conclusion to tell the component through the figure from the others that the relations have. It
// reports whether it has given st an equation for that.
func (x *search) localize(st *stratum) bool {
	if x.Near == nil || x.denied == nil {
		return false
	}
	for atom := range x.denied.Atoms {
		values, _ := x.components(st, atom.Node)
		for _, value := range values {
			if numerator, _ := x.field.Fraction(value); x.isZeroAt(x.Near, numerator) && x.factorRelation(st, numerator) {
				return true
			}
		}
	}
	return false
}

// factorRelation follows Euclid's algorithm from a polynomial that is zero at the figure, to a divisor of a relation
// modulo the others. The product of that and its cofactor becomes an equation, of which one factor is zero at the figure.
func (x *search) factorRelation(st *stratum, p poly.Poly) bool {
	for p = x.reduce(st.relations, p); !p.IsZero(); {
		factors := x.doubtful(st, x.field.FromPoly(p))
		if len(factors) == 0 {
			return false
		}
		divisor := factors[0]
		i := slices.IndexFunc(st.relations, func(r relation) bool { return divisor.Degrees[r.Main] > 0 })
		if i < 0 {
			return false
		}
		r := st.relations[i]
		lead := x.ring.LeadingIn(divisor.Poly, r.Main)
		if x.isZeroAt(x.Near, lead) {
			p = lead
			continue
		}
		rest, power := proof.PseudoDivide(x.ring, r.Poly, divisor.Poly, r.Main)
		p = x.reduce(st.relations, rest)
		if p.IsZero() {
			zero, ok := x.showZero(st, x.field.FromPoly(rest), x.vanishes)
			product := x.field.FromPoly(x.ring.Sub(x.ring.Mul(x.ring.Pow(lead, power), r.Poly), rest))
			st.first(x.combine(st, product, equation{r.Element, r.line}, x.field.Neg(x.field.One()), zero))
			return ok
		}
	}
	return false
}
