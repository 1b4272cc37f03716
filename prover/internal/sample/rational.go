package sample

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// WithFewerRoots returns a sampler that builds the figures in an order with fewer square roots, or nil. A point where two
// curves meet is left free on one of them, and a point that was free is then found from the other: a circle that cuts three
// lines becomes the circle through a point of each. The new order may miss whole branches.
func (s *Sampler) WithFewerRoots() (best *Sampler) {
	irrational, strategy := s.irrational(), translate.Strategy{Reassign: true}
	least := len(irrational)
	for _, r := range s.Rules {
		if r.Unknown.IsPoint() && r.Freedom() == 1 {
			strategy.Loose = append(strategy.Loose, r.Unknown) // or it would take the root in turn
		}
	}
	for _, u := range irrational {
		looser := strategy
		looser.Loose = append(slices.Clip(strategy.Loose), u)
		plan, ok := s.Problem.Plan(looser)
		if !ok {
			continue
		}
		other := prepare(s.Meter, plan, s.Symmetry, nil)
		if roots := len(other.irrational()); other.Probe.SawHolding() && roots < least {
			best, strategy, least = other, looser, roots
		}
	}
	return best
}

// irrational returns the points that seem to take a root, by a figure in which the conclusion holds: they are not found
// from lines alone, and their anchor is not one of their solutions.
func (s *Sampler) irrational() (points []*circuit.Unknown) {
	if !s.Probe.SawHolding() {
		return nil
	}
	s.Probe.Watch(s.Probe.Holding[0], 0, func(_ *Sighting, holds test) bool {
		isZero := func(n *circuit.Node) bool { return holds(circuit.Atom(circuit.Zero, n)) }
		takesRoot := func(r *step.Rule) bool {
			return slices.ContainsFunc(r.Loci, func(l translate.Locus) bool { return !isZero(l.Quadratic) }) &&
				slices.ContainsFunc(r.Loci, func(l translate.Locus) bool { return !isZero(l.Constant) })
		}
		for _, r := range s.Rules {
			if r.Curve != nil || takesRoot(r) {
				points = append(points, r.Unknown)
			}
		}
		return true
	})
	return points
}
