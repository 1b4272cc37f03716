package sample

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
)

// algebraic is a real root of a polynomial, as the value of a free coordinate.
type algebraic struct {
	unknown *circuit.Unknown
	axis    int
	minimal []*big.Rat
	rough   doubledouble.Number
}

func (a *algebraic) replaces(u *circuit.Unknown, axis int) bool {
	return a != nil && a.unknown == u && a.axis == axis
}

// Pencils that are tried for one figure, and the bits of a root that floating point gets.
const (
	maxPencils = 4
	rootBits   = 120
)

// Meeting returns a real figure at which a number is zero that no step solves for, and that meets a formula; or nil. It
// lets the last free coordinate that the number depends on run through a pencil of figures, and so solves for that.
func (s *Sampler) Meeting(equation *circuit.Node, also circuit.Formula) (figure *Figure) {
	moving := s.lastFree(equation)
	for i := 0; i < maxPencils && moving != nil && figure == nil; i++ {
		var start *Sighting
		s.Probe.Watch(nil, common, func(seen *Sighting, _ func(circuit.Formula) bool) bool {
			start = seen
			return true
		})
		if start == nil {
			return nil
		}
		start.solved = &algebraic{unknown: moving, axis: s.Freedom(moving) - 1}
		probe := s.NewProbe(start.Frame)
		for _, root := range s.zeros(start, equation) {
			probe.now.solved = root
			probe.Watch(start, 0, func(seen *Sighting, holds func(circuit.Formula) bool) bool {
				if also.Holds(holds) {
					figure = s.Confirm(seen, also)
				}
				return figure != nil
			})
			if figure != nil {
				break
			}
		}
	}
	return figure
}

// lastFree returns the last unknown that a number depends on and that is free in the frame, or nil.
func (s *Sampler) lastFree(n *circuit.Node) *circuit.Unknown {
	needed := slices.Clone(n.Unknowns())
	for _, r := range slices.Backward(s.Rules) {
		if !slices.Contains(needed, r.Unknown.Index) {
			continue
		}
		if r.Freedom() > 0 && r.Unknown.Role != circuit.Parameter && !s.Probe.Frame().Gives(r.Unknown) {
			return r.Unknown
		}
		for _, e := range r.Equations {
			needed = append(needed, e.Node.Unknowns()...)
		}
	}
	return nil
}

// zeros returns the real values of the solved coordinate of a sighting at which a number is zero on some branch, the simplest
// first.
func (s *Sampler) zeros(seen *Sighting, n *circuit.Node) (roots []*algebraic) {
	ring := poly.NewRing(s.Meter, 1)
	functions := ratfun.New(ring)
	x := s.newExactWalk(tower.New(functions), seen, s.Rules)
	x.everywhere, x.solved = true, tower.Lift(functions.FromPoly(ring.Var(0)))
	var numerators []poly.Poly
	x.leaf = func() bool {
		if norm, ok := x.Norm(x.w.Number(n)); ok && !functions.IsZero(norm) {
			_, powers := functions.Factors(norm)
			for _, p := range powers {
				if p.Exponent > 0 {
					numerators = append(numerators, p.Factor.Poly())
				}
			}
		}
		return true
	}
	x.w.Walk()
	for _, p := range factor.Irreducibles(ring, numerators...) {
		var minimal []*big.Rat
		for _, c := range ring.Coefficients(p, 0) {
			minimal = append(minimal, new(big.Rat).SetInt(c.Constant()))
		}
		for _, root := range solve.Roots(ring, p, 0) {
			near, _ := root.Interval(rootBits)
			roots = append(roots, &algebraic{seen.solved.unknown, seen.solved.axis, minimal, doubledouble.Field{}.FromRat(near)})
		}
	}
	slices.SortStableFunc(roots, func(a, b *algebraic) int { return len(a.minimal) - len(b.minimal) })
	return roots
}
