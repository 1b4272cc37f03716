package kapur

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
)

// residue is the ring of functions on the solutions of a growing ideal. Variable 0 is greater than all monomials in
// the others, and is kept for Rabinowitsch's trick.
type residue[E any] struct {
	*groebner.Ring[E]
	basis *groebner.Basis[E]
	// roots are the variables that are square roots of polynomials in the lesser ones.
	roots map[int]bool
}

func newResidue[E any](r *groebner.Ring[E]) *residue[E] {
	return &residue[E]{Ring: r, basis: r.Basis(nil, groebner.Options{OneByOne: true}), roots: map[int]bool{}}
}

func (r *residue[E]) FromRat(c *big.Rat) groebner.Poly[E] { return r.Const(r.Field().FromRat(c)) }

func (r *residue[E]) Mul(a, b groebner.Poly[E]) groebner.Poly[E] {
	if a.IsConstant() || b.IsConstant() {
		return r.Ring.Mul(a, b)
	}
	return r.basis.Reduce(r.Ring.Mul(a, b))
}

func (r *residue[E]) reduce(p groebner.Poly[E]) groebner.Poly[E] {
	if p.IsConstant() {
		return p
	}
	return r.basis.Reduce(p)
}

// impose keeps the solutions at which the polynomials are zero.
func (r *residue[E]) impose(polys ...groebner.Poly[E]) { r.basis = r.basis.Extend(polys...) }

// exclude drops the solutions at which p is zero, and reports whether there were any.
func (r *residue[E]) exclude(p groebner.Poly[E]) bool {
	p = r.reduce(p)
	if !r.meets([]groebner.Poly[E]{p}, nil) {
		return false
	}
	polys := slices.Clone(r.reciprocal(p).Polys())
	polys = slices.DeleteFunc(polys, func(q groebner.Poly[E]) bool { return r.Degree(q, 0) > 0 })
	r.basis = r.Known(polys, groebner.Options{OneByOne: true})
	return true
}

// reciprocal returns the basis in which variable 0 is 1/p.
func (r *residue[E]) reciprocal(p groebner.Poly[E]) *groebner.Basis[E] {
	return r.basis.Extend(r.Sub(r.Ring.Mul(r.Var(0), p), r.One()))
}

// meets reports whether there is a solution at which all of zero vanish and none of nonZero.
func (r *residue[E]) meets(zero, nonZero []groebner.Poly[E]) bool {
	product := r.One()
	for _, p := range nonZero {
		product = r.Mul(product, r.reduce(p))
	}
	basis := r.basis
	for _, p := range zero {
		p = r.reduce(p)
		switch {
		case p.IsZero():
		case p.IsConstant():
			return false
		default:
			basis = basis.Extend(p)
		}
	}
	return !product.IsZero() && !basis.IsUnit() && (product.IsConstant() || !r.nilpotent(basis, product))
}

// nilpotent reports whether a power of p is in an ideal. If the ideal is generated in variables that are all integral,
// the power that is the rank of the residue ring decides, and squaring is far cheaper than a new basis.
func (r *residue[E]) nilpotent(basis *groebner.Basis[E], p groebner.Poly[E]) bool {
	degrees, rank := r.integralDegrees(basis), 1.0
	for v, degree := range degrees {
		if degree == 0 && slices.ContainsFunc(basis.Polys(), func(g groebner.Poly[E]) bool { return r.Degree(g, v) > 0 }) {
			return basis.RadicalContains(p)
		}
		rank *= float64(max(1, degree))
	}
	for p = basis.Reduce(p); rank > 1 && !p.IsConstant(); rank /= 2 {
		p = basis.Reduce(r.Ring.Mul(p, p))
	}
	return p.IsZero()
}

// integralDegrees returns for each variable its power that leads an element of the basis, or 0 if there is none.
func (r *residue[E]) integralDegrees(basis *groebner.Basis[E]) []int {
	degrees := make([]int, r.Variables())
	for _, p := range basis.Polys() {
		lead := r.Lead(p).Exponents
		if v := slices.IndexFunc(lead, isPositive); v >= 0 && !slices.ContainsFunc(lead[v+1:], isPositive) {
			degrees[v] = lead[v]
		}
	}
	return degrees
}

func isPositive(n int) bool { return n > 0 }

// vanishes reports whether p is zero at every solution.
func (r *residue[E]) vanishes(p groebner.Poly[E]) bool { return !r.meets(nil, []groebner.Poly[E]{p}) }

// invert returns 1/p, if p is zero at no solution. The solutions must be finitely many.
func (r *residue[E]) invert(p groebner.Poly[E]) (groebner.Poly[E], bool) {
	p = r.reduce(p)
	if inverse, ok := r.invertByConjugates(p); ok || p.IsZero() {
		return inverse, ok
	}
	inverse := r.reciprocal(p).Reduce(r.Var(0))
	return inverse, r.Degree(inverse, 0) == 0 && r.Equal(r.Mul(inverse, p), r.One())
}

// invertByConjugates inverts a reduced p by clearing its square roots one at a time. It may miss an inverse.
func (r *residue[E]) invertByConjugates(p groebner.Poly[E]) (groebner.Poly[E], bool) {
	switch {
	case p.IsZero():
		return p, false
	case p.IsConstant():
		return r.Const(r.Field().Inv(r.Lead(p).Coefficient)), true
	}
	y := slices.IndexFunc(r.Lead(p).Exponents, isPositive)
	if !r.roots[y] {
		return p, false
	}
	c := r.coefficients(p, y)
	conjugate := r.Sub(c[0], r.Ring.Mul(c[1], r.Var(y)))
	norm := r.Sub(r.Mul(c[0], c[0]), r.Mul(r.Mul(c[1], c[1]), r.Mul(r.Var(y), r.Var(y))))
	if r.Degree(norm, y) > 0 {
		return p, false
	}
	inverse, ok := r.invertByConjugates(norm)
	if ok {
		inverse = r.Mul(conjugate, inverse)
	}
	return inverse, ok
}

// coefficients returns p as a polynomial in the variable y, from the constant term up.
func (r *residue[E]) coefficients(p groebner.Poly[E], y int) []groebner.Poly[E] {
	terms := make([][]groebner.Term[E], r.Degree(p, y)+1)
	for _, t := range r.Terms(p) {
		e := t.Exponents[y]
		t.Exponents[y] = 0
		terms[e] = append(terms[e], t)
	}
	c := make([]groebner.Poly[E], len(terms))
	for e := range c {
		c[e] = r.FromTerms(terms[e])
	}
	return c
}
