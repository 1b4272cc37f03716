package sample

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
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
	maxPencils = 3
	rootBits   = 120
)

// Meeting returns a real figure at which a number is zero that no step solves for, and that meets a formula; or nil. It
// lets the last free coordinate that the number depends on run through a pencil of figures, and so solves for that.
// The problem of the sampler must have no goals.
func (s *Sampler) Meeting(equation *circuit.Node, also circuit.Formula) *Figure {
	moving := s.lastFree(equation)
	var candidates []*Sighting
	neat := func(seen *Sighting) bool { return Distortion(s.Unknowns, seen.Rounded) <= 1 }
	for i := 0; i < maxPencils && moving != nil && !slices.ContainsFunc(candidates, neat); i++ {
		s.Probe.Holding = nil
		if !s.Probe.Search(common, s.Probe.SawHolding) {
			break
		}
		s.Probe.Polish(true)
		start, probe := s.Probe.Holding[0], s.NewProbe(s.Probe.Frame())
		start.solved = &algebraic{unknown: moving, axis: s.Freedom(moving) - 1}
		for _, probe.now.solved = range s.zeros(start, equation) {
			probe.Watch(start, 0, func(seen *Sighting, holds func(circuit.Formula) bool) bool {
				if also.Holds(holds) {
					candidates = append(candidates, seen)
				}
				return false
			})
		}
	}
	s.byShape(candidates)
	for _, seen := range candidates {
		if figure := s.Confirm(seen, also); figure != nil {
			return figure
		}
	}
	return nil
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

// zeros returns the real values of the solved coordinate of a sighting at which a number is zero on some branch.
func (s *Sampler) zeros(seen *Sighting, n *circuit.Node) (roots []*algebraic) {
	ring := poly.NewRing(s.Meter, 1)
	functions := ratfun.New(ring)
	x := s.newExactWalk(tower.New(functions), seen, s.Rules)
	x.everywhere = func(f *geometry.Fact) bool { return s.Probe.Selective[f] }
	x.solved = tower.Lift(functions.FromPoly(ring.Var(0)))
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
	return roots
}
