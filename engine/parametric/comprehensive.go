package parametric

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// Branch is a non-empty piece and polynomials that specialize, at each of its points, to a minimal Gröbner basis of
// the specialized equations, with no leading coefficient vanishing.
type Branch struct {
	Piece
	Basis []poly.Poly // least leading monomial first
}

// Solvable reports whether the equations have a complex solution at the points of the piece.
func (b Branch) Solvable() bool { return len(b.Basis) != 1 || !b.Basis[0].IsConstant() }

// System is a comprehensive Gröbner system. Its pieces are disjoint, and together they are the piece asked about.
type System struct {
	Branches []Branch
	// Unsettled are the pieces for which the budget did not suffice. They may be empty sets.
	Unsettled []Piece
}

// task is a piece that is still to be split, with generators of the equations' ideal on it.
type task struct {
	piece      Piece
	generators []poly.Poly
}

// firstShare is the work that a task may take before the others get their turn.
const firstShare = 1 << 22

// Comprehensive returns a comprehensive Gröbner system over a piece, by the algorithm of Kapur, Sun and Wang (2010).
// It stops after about budget units of work, which may be [work.Unlimited]; a ring without a meter has no limit.
// A hard piece is put off until the easy ones are settled.
func (p Problem) Comprehensive(within Piece, budget int64) System {
	s := splitter{
		Problem: p, space: newSpace(p.Ring, p.parameters()),
		ordered: groebner.NewRing(p.Ring.Meter(), field.Rationals{}, p.blockOrder()),
	}
	var system System
	queue := []task{{within, p.Equations}}
	for share := int64(firstShare); len(queue) > 0 && budget > 0; share = 4 * min(share, work.Unlimited/4) {
		var hard []task
		for ; len(queue) > 0 && budget > 0; queue = queue[1:] {
			limit := budget
			if len(queue)+len(hard) > 1 {
				limit = min(budget, share)
			}
			var branches []Branch
			var rest []task
			spent, finished := attempt(p.Ring.Meter(), limit, func() { branches, rest = s.split(queue[0]) })
			if budget -= spent; !finished {
				hard = append(hard, queue[0])
			}
			system.Branches, queue = append(system.Branches, branches...), append(queue, rest...)
		}
		queue = append(hard, queue...)
	}
	for _, t := range queue {
		system.Unsettled = append(system.Unsettled, t.piece)
	}
	return system
}

func attempt(m *work.Meter, budget int64, f func()) (spent int64, finished bool) {
	if m == nil {
		f()
		return 0, true
	}
	before := m.Spent()
	finished = m.Within(budget, f)
	return m.Spent() - before, finished
}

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
	if piece, ok = s.space.simplify(Piece{polys[:free:free], piece.NonZero, piece.NotAllZero}); !ok {
		return branches, nil
	}
	minimal, leading := s.dickson(basis[free:], piece)
	for _, f := range leading {
		vanishing := Piece{append(slices.Clone(piece.Zero), f), slices.Clone(piece.NonZero), piece.NotAllZero}
		rest = append(rest, task{vanishing, polys[free:]})
		piece.NonZero = append(piece.NonZero, f)
	}
	if general, ok := s.space.simplify(piece); ok {
		branches = append(branches, Branch{general, minimal})
	}
	return branches, rest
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
		factors := slices.DeleteFunc(irreducibles(s.Ring, s.coefficient(p, monomial)), func(f poly.Poly) bool {
			return slices.ContainsFunc(piece.NonZero, f.Equal)
		})
		if k < 0 {
			monomials, minimal, doubts = append(monomials, monomial), append(minimal, p), append(doubts, factors)
		} else if len(factors) < len(doubts[k]) {
			minimal[k], doubts[k] = p, factors
		}
	}
	return minimal, irreducibles(s.Ring, slices.Concat(doubts...)...)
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
