package sign

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
)

// PositiveSum is a polynomial with positive coefficients in some quantities that are never negative. So it is zero only
// where all its terms are.
type PositiveSum struct {
	// Ring has a variable for each quantity.
	Ring *poly.Ring
	// Relation is a multiple of the sum that is zero wherever the equations hold.
	Sum, Relation poly.Poly
}

// PositiveSums returns the factors with positive coefficients of the relations that equations imply among quantities.
// Leaving out where they vanish is what proves the Steiner–Lehmus theorem.
func PositiveSums(ring *poly.Ring, equations, quantities []poly.Poly) (sums []PositiveSum) {
	if len(quantities) == 0 {
		return nil
	}
	m := ring.Meter()
	r := groebner.NewRing(m, field.Rationals{}, groebner.GrevLex.On(ring.Variables()))
	target, tags := r.WithOrder(groebner.GrevLex.On(len(quantities))), poly.NewRing(m, len(quantities))
	relations := ideal.New(r, r.FromPolys(ring, equations, nil)...).Relations(target, r.FromPolys(ring, quantities, nil))
	for _, relation := range target.ToPolys(tags, relations.Generators(), nil) {
		for _, p := range factor.Irreducibles(tags, relation) {
			if p.Len() > 1 && !slices.ContainsFunc(tags.Terms(p), func(t poly.Term) bool { return t.Coefficient.Sign() < 0 }) {
				sums = append(sums, PositiveSum{tags, p, relation})
			}
		}
	}
	return sums
}
