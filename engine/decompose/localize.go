package decompose

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// topComponents returns the components of the proper ideal i on which a largest set of variables stays independent,
// and irreducible cuts: saturating i by them leaves the intersection of these components. Unless primary ideals are
// asked for, the primes stand in their place.
func (s space) topComponents(i *Ideal, primary bool) ([]Component, []groebner.Poly[field.Rat]) {
	if !slices.ContainsFunc(i.Basis().Polys(), func(g groebner.Poly[field.Rat]) bool {
		return s.graded.TotalDegree(g) > 1
	}) {
		return []Component{{i, i}}, nil
	}
	var components []Component
	free := i.IndependentVariables()
	if len(free) == 0 {
		for _, c := range s.overQ().points(i, primary) {
			components = append(components, Component{c.primary, c.prime})
		}
		return components, nil
	}
	var bound []int
	for v := range s.graded.Variables() {
		if !slices.Contains(free, v) {
			bound = append(bound, v)
		}
	}
	basis, leads := s.relativeBasis(i, bound, free)
	r := groebner.NewRing(s.graded.Meter(), ratfun.New(s.integers), groebner.GrevLex.On(len(bound)))
	f := fibre[ratfun.Element]{r, s.integers, bound}
	for _, c := range f.points(ideal.New(r, r.FromPolys(s.integers, basis, bound)...), primary) {
		prime := s.contract(f, c.prime)
		if c.primary == c.prime {
			components = append(components, Component{prime, prime})
		} else {
			components = append(components, Component{s.contract(f, c.primary), prime})
		}
	}
	return components, s.factors(leads...)
}

// relativeBasis returns members of i that are a minimal Gröbner basis over Q(free), and their leading coefficients.
func (s space) relativeBasis(i *Ideal, bound, free []int) (basis, leads []poly.Poly) {
	r := s.graded.WithOrder(groebner.Order{{Variables: bound}, {Variables: free}})
	var monomials [][]int
	for _, g := range ideal.New(r, imported(r, s.graded, i.Basis().Polys())...).Basis().Polys() {
		exponents := r.Lead(g).Exponents
		if slices.ContainsFunc(monomials, func(m []int) bool {
			return !slices.ContainsFunc(bound, func(v int) bool { return m[v] > exponents[v] })
		}) {
			continue
		}
		p := r.ToPoly(s.integers, g, nil)
		monomials, basis = append(monomials, exponents), append(basis, p)
		leads = append(leads, s.coefficient(p, bound, exponents))
	}
	return basis, leads
}

// coefficient returns the coefficient in p of the monomial that has the given exponents in the bound variables.
func (s space) coefficient(p poly.Poly, bound, exponents []int) poly.Poly {
	for _, v := range bound {
		p = s.integers.Coefficients(p, v)[exponents[v]]
	}
	return p
}

// contract returns the polynomials over Q that lie in an ideal over Q(free).
func (s space) contract(f fibre[ratfun.Element], i *ideal.Ideal[ratfun.Element]) *Ideal {
	var basis, leads []poly.Poly
	exponents := make([]int, s.graded.Variables())
	for _, g := range i.Basis().Polys() {
		for k, e := range f.ring.Lead(g).Exponents {
			exponents[f.variables[k]] = e
		}
		p := f.ring.ToPoly(s.integers, g, f.variables)
		basis, leads = append(basis, p), append(leads, s.coefficient(p, f.variables, exponents))
	}
	contraction := ideal.New(s.graded, s.graded.FromPolys(s.integers, basis, nil)...)
	if len(basis) == 1 {
		return contraction // by Gauss's lemma
	}
	for _, h := range s.factors(leads...) {
		contraction = contraction.Saturate(ideal.New(s.graded, h))
	}
	return contraction
}

func (s space) overQ() fibre[field.Rat] {
	return fibre[field.Rat]{s.graded, s.integers, s.graded.Order().Variables()}
}
