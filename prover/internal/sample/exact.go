package sample

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// exactWalk repeats a sighting in exact numbers. It follows the roots that were seen or, if everywhere is set, takes all
// roots, real or not, that pass the filters it names.
type exactWalk struct {
	*tower.Tower
	*Sampler
	w          *step.Walker[tower.Element]
	seen       *Sighting
	everywhere func(*geometry.Fact) bool
	meets      func(circuit.Formula) bool
	leaf       func() bool
	// incomplete tells that a step was not solved.
	incomplete bool
	// solved is the value of the coordinate that the sighting has solved for.
	solved tower.Element
}

func (s *Sampler) newExactWalk(t *tower.Tower, seen *Sighting, rules []*step.Rule) *exactWalk {
	x := &exactWalk{Tower: t, Sampler: s, seen: seen}
	x.w = step.NewWalker[tower.Element](s.Meter, s.Circuit, x, x, rules, seen.Frame)
	x.meets = Test(x.Tower, x.w.Evaluator, x.Sign)
	return x
}

// Confirm returns a sighting in exact numbers, if it meets the hypotheses and a further formula; or nil. The figure is
// checked against those themselves, so that it does not rest on how the steps were solved.
func (s *Sampler) Confirm(seen *Sighting, also circuit.Formula) (figure *Figure) {
	x := s.newExactWalk(Reals(s.Meter), seen, s.Rules)
	x.leaf = func() bool {
		unmet := func(f geometry.Fact) bool { return !f.Holds(x.meets) }
		if also.Holds(x.meets) && x.Real() && !slices.ContainsFunc(s.Hypotheses, unmet) {
			values := make([]translate.Vector[tower.Element], len(s.Unknowns))
			for i, u := range s.Unknowns {
				values[i] = x.w.Vector(u.Node)
			}
			figure = keep(x.Tower, seen.Frame, values)
		}
		return false
	}
	if seen.solved == nil {
		x.w.Walk()
		return figure
	}
	var minimal []tower.Element
	for _, c := range seen.solved.minimal {
		minimal = append(minimal, x.FromRat(c))
	}
	x.RootNear(minimal, seen.solved.rough.Float(), func(root tower.Element) bool {
		x.solved = root
		return x.w.Walk()
	})
	return figure
}

// Example returns a sighting in which the conclusion seems to hold. It is confirmed when its exact numbers are asked for.
func (s *Sampler) Example(seen *Sighting) *Figure {
	return NewFigure(seen.Rounded, seen.Frame, func() *Exact {
		if figure := s.Confirm(seen, s.Goal); figure != nil {
			return figure.exact
		}
		return nil
	})
}

// HoldsAtSomeRoot reports whether a formula holds for some choice of roots, real or not, at the free values of a
// sighting, that passes some of the filters. If not, complete tells that every choice was tried.
func (s *Sampler) HoldsAtSomeRoot(
	seen *Sighting, rules []*step.Rule, uses func(*geometry.Fact) bool, f circuit.Formula,
) (holds, complete bool) {
	x := s.newExactWalk(Reals(s.Meter), seen, rules)
	x.everywhere = uses
	x.leaf = func() bool {
		holds = f.Holds(x.meets)
		return !holds
	}
	x.w.Walk()
	return holds, !x.incomplete
}

func (x *exactWalk) Parameter(u *circuit.Unknown, axis int) tower.Element {
	if x.seen.solved.replaces(u, axis) {
		return x.solved
	}
	return x.FromRat(x.seen.Value(u, axis))
}

func (x *exactWalk) Roots(r *step.Rule, p []tower.Element, visit func(tower.Element) bool) bool {
	if x.everywhere != nil {
		return x.Tower.Roots(p, visit)
	}
	return x.RootNear(p, x.seen.Root(r), visit)
}

func (x *exactWalk) Positive(numbers []tower.Element, next func() bool) bool {
	return slices.ContainsFunc(numbers, func(n tower.Element) bool { sign, _ := x.Sign(n); return sign <= 0 }) || next()
}

func (*exactWalk) Pivot(*step.Rule, *circuit.Node) {}
func (*exactWalk) Curve(*step.Rule)                {}
func (x *exactWalk) Leaf() bool                    { return x.leaf() }

func (x *exactWalk) Blocked(_ *step.Rule, why step.Obstacle) {
	x.incomplete = x.incomplete || why == step.Unsupported
}

// Admit disregards inequalities, which say nothing of complex roots.
func (x *exactWalk) Admit(r *step.Rule) bool {
	return x.everywhere == nil || !slices.ContainsFunc(r.Filters, func(f *geometry.Fact) bool {
		return x.everywhere(f) && !f.Ordered() && !f.Holds(x.meets)
	})
}
