package parametric

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Specializations is the generic Gröbner basis and where it may fail. At values of the parameters for which no
// denominator vanishes, nor all polynomials of one colon ideal, it specializes to a basis of the specialized equations.
type Specializations struct {
	// Basis is the reduced basis over Q(parameters), cleared of denominators, least leading monomial first.
	Basis []poly.Poly
	// Denominators are the distinct irreducible factors of its leading coefficients.
	Denominators []poly.Poly
	// Colons are the distinct bases of the ideals (I : g) ∩ Q[parameters], for I the ideal of the equations and g in
	// Basis: the multipliers that take g into I. Those with no zero outside the zeros of the denominators are left out.
	Colons [][]poly.Poly
}

// Specializations finds the bad specializations by denominators and colon ideals.
func (p Problem) Specializations() Specializations {
	f, unknowns := ratfun.New(p.Ring), append([]int{}, p.Unknowns...)
	generic := groebner.NewRing(p.Ring.Meter(), f, p.Order.On(len(unknowns)))
	var s Specializations
	var denominators []poly.Poly
	for _, g := range ideal.New(generic, generic.FromPolys(p.Ring, p.Equations, unknowns)...).Basis().Polys() {
		num, den := generic.Fraction(p.Ring, g, unknowns)
		s.Basis, denominators = append(s.Basis, num), append(denominators, den)
	}
	s.Denominators = factor.Irreducibles(p.Ring, denominators...)

	space := newSpace(p.Ring, p.parameters())
	all := groebner.NewRing(p.Ring.Meter(), field.Rationals{}, groebner.GrevLex.On(p.Ring.Variables()))
	equations := ideal.New(all, all.FromPolys(p.Ring, p.Equations, nil)...)
	for _, g := range all.FromPolys(p.Ring, s.Basis, nil) {
		if equations.Contains(g) {
			continue
		}
		multipliers := equations.Quotient(ideal.New(all, g)).Eliminate(unknowns...).Generators()
		colon := space.basis(space.ideal(all.ToPolys(p.Ring, multipliers, nil)))
		known := slices.ContainsFunc(s.Colons, func(c []poly.Poly) bool { return slices.EqualFunc(c, colon, poly.Poly.Equal) })
		if !known && !space.closure(colon, s.Denominators).IsUnit() {
			s.Colons = append(s.Colons, colon)
		}
	}
	return s
}
