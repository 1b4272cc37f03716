package parametric

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// splitter takes tasks apart.
type splitter struct {
	Problem
	space   space
	ordered *groebner.Ring[field.Rat] // of unknowns and parameters
}

// split settles the general points of a task's piece, and returns tasks for the rest.
func (s splitter) split(t task) (branches []Branch, rest []task) {
	piece, ok := s.space.simplify(t.piece)
	if !ok {
		return nil, nil
	}
	t.piece = piece
	work.Race(s.Ring.Meter(),
		work.Rival{Share: firstShare / 2, Run: func() bool {
			branches, rest = s.splitByBasis(t)
			return true
		}},
		work.Rival{Share: firstShare / 4, Run: func() (ok bool) {
			branches, rest, ok = s.splitByRefutation(t)
			return ok
		}},
	)
	return branches, rest
}

// splitByRefutation settles the general points of a piece if the equations have no solution there. Arithmetic in
// Q(parameters) is often far cheaper than a basis in all variables, but it may split off pieces that are not special.
func (s splitter) splitByRefutation(t task) (branches []Branch, rest []task, ok bool) {
	var unknowns []int
	independent := s.space.ideal(t.piece.Zero).IndependentVariables()
	for k, v := range s.space.parameters {
		if !slices.Contains(independent, k) {
			unknowns = append(unknowns, v)
		}
	}
	unknowns = slices.Concat(s.Unknowns, unknowns)
	slices.Reverse(unknowns)
	refutation, refuted := groebner.NewSystem(s.Ring, unknowns, s.Equations).Refute(t.piece.Zero, nil)
	if !refuted {
		return nil, nil, false
	}
	branches, rest = s.peel(t, factor.Irreducibles(s.Ring, refutation.Conditions...), []poly.Poly{s.Ring.Int(1)})
	return branches, rest, len(branches) > 0
}

// peel splits a task into a branch with the basis, where no factor vanishes, and a task for each factor.
func (s splitter) peel(t task, factors, basis []poly.Poly) (branches []Branch, rest []task) {
	piece := t.piece
	for _, f := range factors {
		vanishing := Piece{append(slices.Clone(piece.Zero), f), piece.NonZero, piece.NotAllZero}
		rest = append(rest, task{vanishing, t.generators})
		piece.NonZero = append(slices.Clone(piece.NonZero), f)
	}
	if general, ok := s.space.simplify(piece); ok {
		branches = append(branches, Branch{general, basis})
	}
	return branches, rest
}

// splitByBasis is one step of the algorithm of Kapur, Sun and Wang.
func (s splitter) splitByBasis(t task) (branches []Branch, rest []task) {
	piece := t.piece
	generators := s.ordered.FromPolys(s.Ring, slices.Concat(piece.Zero, t.generators), nil)
	basis := ideal.New(s.ordered, generators...).Basis().Polys()
	free := 0
	for free < len(basis) && !slices.ContainsFunc(s.leadInUnknowns(basis[free]), func(e int) bool { return e > 0 }) {
		free++
	}
	polys := s.ordered.ToPolys(s.Ring, basis, nil)
	if free > 0 {
		if outside, ok := s.space.simplify(s.outside(piece, polys[:free])); ok {
			branches = append(branches, Branch{outside, []poly.Poly{s.Ring.Int(1)}})
		}
	}
	piece, ok := s.space.simplify(Piece{polys[:free], piece.NonZero, piece.NotAllZero})
	if !ok {
		return branches, nil
	}
	minimal, leading := s.dickson(basis[free:], piece)
	general, rest := s.peel(task{piece, polys[free:]}, leading, minimal)
	return append(branches, general...), rest
}

// outside returns the part of a piece in which not all of the polynomials vanish.
func (s splitter) outside(piece Piece, polys []poly.Poly) Piece {
	if len(piece.NotAllZero) == 0 {
		return Piece{piece.Zero, piece.NonZero, polys}
	}
	var products []poly.Poly
	for _, p := range polys {
		for _, q := range piece.NotAllZero {
			products = append(products, s.Ring.Mul(p, q))
		}
	}
	return Piece{piece.Zero, piece.NonZero, products}
}

// dickson returns a minimal Dickson basis, one polynomial for each minimal leading monomial in the unknowns, and the
// factors of their leading coefficients that the piece does not list as non-zero. Among polynomials with the same
// monomial it takes the one with the fewest such factors.
func (s splitter) dickson(basis []groebner.Poly[field.Rat], piece Piece) (minimal, leading []poly.Poly) {
	var monomials [][]int
	var doubts [][]poly.Poly
	for _, g := range basis {
		monomial := s.leadInUnknowns(g)
		k := slices.IndexFunc(monomials, func(m []int) bool { return divides(m, monomial) })
		if k >= 0 && !slices.Equal(monomials[k], monomial) {
			continue
		}
		p := s.ordered.ToPoly(s.Ring, g, nil)
		factors := slices.DeleteFunc(factor.Irreducibles(s.Ring, s.coefficient(p, monomial)), func(f poly.Poly) bool {
			return slices.ContainsFunc(piece.NonZero, f.Equal)
		})
		if k < 0 {
			monomials, minimal, doubts = append(monomials, monomial), append(minimal, p), append(doubts, factors)
		} else if len(factors) < len(doubts[k]) {
			minimal[k], doubts[k] = p, factors
		}
	}
	return minimal, factor.Irreducibles(s.Ring, slices.Concat(doubts...)...)
}

// leadInUnknowns returns the exponent of each unknown in the leading monomial of g.
func (s splitter) leadInUnknowns(g groebner.Poly[field.Rat]) []int {
	lead, exponents := s.ordered.Lead(g).Exponents, make([]int, len(s.Unknowns))
	for k, v := range s.Unknowns {
		exponents[k] = lead[v]
	}
	return exponents
}

// coefficient returns the coefficient in p of a monomial in the unknowns that occurs in it.
func (s splitter) coefficient(p poly.Poly, monomial []int) poly.Poly {
	for k, v := range s.Unknowns {
		p = s.Ring.Coefficients(p, v)[monomial[k]]
	}
	return p
}

func divides(a, b []int) bool {
	for v, e := range a {
		if e > b[v] {
			return false
		}
	}
	return true
}
