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

// Crossings are real figures in which a number is zero that no step solves for.
type Crossings struct {
	// Moving is the unknown that has lost a free coordinate to it.
	Moving *circuit.Unknown
	// Holding and Failing are sorted by a formula, the best shapes first.
	Holding, Failing []*Sighting
}

// Crossings finds the figures of the leading families in which a number is zero and a formula, proper, holds. It lets one free
// coordinate run through a pencil of figures, and so solves for that: the last coordinate for which there are any.
// The problem of the sampler must have no goals.
func (s *Sampler) Crossings(equation *circuit.Node, proper, sorting circuit.Formula) (found Crossings) {
	neat := func(seen *Sighting) bool { return Distortion(s.Unknowns, seen.Rounded) <= 1 }
	for _, found.Moving = range s.movable(equation) {
		axes := s.Freedom(found.Moving)
		for i := range maxPencils {
			// A curve may be parallel to one axis.
			s.pencil(equation, &algebraic{unknown: found.Moving, axis: (axes - 1 + i) % axes}, func(seen *Sighting, holds test) {
				if !proper.Holds(holds) {
					return
				}
				if sorting.Holds(holds) {
					found.Holding = append(found.Holding, seen)
				} else {
					found.Failing = append(found.Failing, seen)
				}
			})
			if slices.ContainsFunc(found.Failing, neat) {
				break
			}
		}
		if len(found.Holding)+len(found.Failing) > 0 {
			break
		}
	}
	s.byShape(found.Holding)
	s.byShape(found.Failing)
	return found
}

type test = func(circuit.Formula) bool

// pencil draws a figure, and visits those that differ from it in one coordinate and make a number zero.
func (s *Sampler) pencil(equation *circuit.Node, moving *algebraic, visit func(*Sighting, test)) {
	s.Probe.Holding = nil
	if !s.Probe.Search(common, s.Probe.SawHolding) {
		return
	}
	s.Probe.Polish(true)
	start, probe := s.Probe.Holding[0], s.NewProbe(s.Probe.Frame())
	start.solved = moving
	for _, probe.now.solved = range s.zeros(start, equation) {
		probe.Watch(start, 0, func(seen *Sighting, holds test) bool {
			visit(seen, holds)
			return false
		})
	}
}

// ConfirmAny is [Sampler.Confirm] for the first of some sightings that holds up.
func (s *Sampler) ConfirmAny(sightings []*Sighting, also circuit.Formula) *Figure {
	for _, seen := range sightings {
		if figure := s.Confirm(seen, also); figure != nil {
			return figure
		}
	}
	return nil
}

// movable returns the unknowns that a number depends on and that are free in the frame, the last first.
func (s *Sampler) movable(n *circuit.Node) (free []*circuit.Unknown) {
	needed := slices.Clone(n.Unknowns())
	for _, r := range slices.Backward(s.Rules) {
		if !slices.Contains(needed, r.Unknown.Index) {
			continue
		}
		if r.Freedom() > 0 && r.Unknown.Role != circuit.Parameter && !s.Probe.Frame().Gives(r.Unknown) {
			free = append(free, r.Unknown)
		}
		for _, e := range r.Equations {
			needed = append(needed, e.Node.Unknowns()...)
		}
	}
	return free
}

// Earlier returns the unknowns that depend on no free choice but those of the unknowns which are declared before one.
func (s *Sampler) Earlier(u *circuit.Unknown) (earlier []*circuit.Unknown) {
	for _, r := range s.Rules {
		late := func(i int) bool { return i != r.Unknown.Index && !slices.Contains(earlier, s.Unknowns[i]) }
		depends := slices.ContainsFunc(r.Equations, func(e *geometry.Fact) bool { return slices.ContainsFunc(e.Node.Unknowns(), late) })
		if !depends && (r.Freedom() == 0 || r.Unknown.Index < u.Index) {
			earlier = append(earlier, r.Unknown)
		}
	}
	return earlier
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
			if len(minimal) == 2 {
				near = new(big.Rat).Quo(minimal[0], new(big.Rat).Neg(minimal[1])) // floating point cannot tell 0 from what is near it
			}
			roots = append(roots, &algebraic{seen.solved.unknown, seen.solved.axis, minimal, doubledouble.Field{}.FromRat(near)})
		}
	}
	return roots
}
