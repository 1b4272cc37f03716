// Package variety answers the classic questions about algebraic curves and surfaces, given by equations or by a
// rational [Map].
//
// Each question becomes a polynomial system, which is handed to elimination (package ideal) or to exact solving
// (package solve). Polynomials lie in one [poly.Ring]; its variables that a question does not name are symbolic
// constants, and the answer then holds for almost all their values. Equations describe closures over C: they may have
// real points that no real parameter reaches. All work is reported to the ring's meter.
package variety

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// system is the set where the equations vanish and none of nonZero does.
type system struct {
	ring               *poly.Ring
	equations, nonZero []poly.Poly
}

// eliminate returns generators of the polynomials in the kept variables that follow from the system.
func (s system) eliminate(dropped, kept []int) []poly.Poly {
	if len(dropped) == 1 && len(s.equations) == 2 {
		if p, ok := s.byResultant(dropped[0], kept); ok {
			return []poly.Poly{p}
		}
	}
	return s.byBasis(dropped, kept)
}

// byBasis returns the reduced basis of the polynomials in the kept blocks of variables that follow from the system.
// Each block is ordered by grevlex, and is greater than the next.
func (s system) byBasis(dropped []int, kept ...[]int) []poly.Poly {
	if s.hasConstants(slices.Concat(dropped, slices.Concat(kept...))) {
		return eliminateOver(ratfun.New(s.ring), s, dropped, kept)
	}
	return eliminateOver(field.Rationals{}, s, dropped, kept)
}

func (s system) hasConstants(variables []int) bool {
	for _, p := range slices.Concat(s.equations, s.nonZero) {
		for v, degree := range s.ring.Degrees(p) {
			if degree > 0 && !slices.Contains(variables, v) {
				return true
			}
		}
	}
	return false
}

func eliminateOver[E any](f field.Field[E], s system, dropped []int, kept [][]int) []poly.Poly {
	variables := slices.Concat(dropped, slices.Concat(kept...))
	var order groebner.Order
	for _, block := range slices.Concat([][]int{dropped}, kept) {
		positions := make([]int, len(block))
		for k, v := range block {
			positions[k] = slices.Index(variables, v)
		}
		order = append(order, groebner.Block{Kind: groebner.GrevLex, Variables: positions})
	}
	r := groebner.NewRing(s.ring.Meter(), f, order)
	i := ideal.New(r, r.FromPolys(s.ring, s.equations, variables)...)
	if len(s.equations) > len(variables) {
		// With more equations than variables the basis is usually far simpler than they are.
		i = ideal.New(r, i.Basis().Polys()...)
	}
	for _, p := range r.FromPolys(s.ring, s.nonZero, variables) {
		i = i.Saturate(ideal.New(r, p))
	}
	var basis []poly.Poly
	for _, g := range i.Basis().Polys() {
		if slices.Max(append(r.Lead(g).Exponents[:len(dropped)], 0)) == 0 {
			basis = append(basis, r.ToPoly(s.ring, g, variables))
		}
	}
	return basis
}

// Outline returns the equations of the outline of the surface = 0 seen along one of its coordinates: the shadow of
// the points where that direction is tangent, or the surface is singular.
func Outline(r *poly.Ring, surface poly.Poly, coordinates []int, along int) []poly.Poly {
	s := system{ring: r, equations: []poly.Poly{surface, r.Derivative(surface, along)}}
	return s.eliminate([]int{along}, without(coordinates, along))
}

func without(variables []int, v int) []int {
	return slices.DeleteFunc(slices.Clone(variables), func(w int) bool { return w == v })
}
