package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// Sampler finds the real figures of a statement, in floating point, from choices of its free coordinates.
//
// Choices are indexed by unknown. That of a free point is its position; a free number, or a point that is free on a
// curve, reads only the real part. No point is pinned.
type Sampler struct{ walk *chosenWalk }

// NewSampler returns nil if the hypotheses cannot be solved one point at a time.
func NewSampler(m *work.Meter, p *translate.Problem) *Sampler {
	s := newSolver(m, p)
	if s == nil || s.probe.overdetermined && !s.probe.sawFigure() {
		return nil
	}
	walk := &chosenWalk{probe: s.newProbe(frame{})}
	walk.w = newWalker[doubledouble.Number](s, walk, walk, s.rules, frame{})
	return &Sampler{walk}
}

// Freedom returns the number of coordinates of an unknown that are chosen.
func (s *Sampler) Freedom(u *circuit.Unknown) int {
	return s.walk.rules[s.walk.place[u.Index]].Freedom()
}

// Seeds returns choices that have a figure in which the conclusion holds, or fails, even where those are rare.
func (s *Sampler) Seeds(holding bool) [][]complex128 {
	p := s.walk.solver.probe
	seen := &p.failing
	if holding {
		seen = &p.holding
	}
	p.search(deepSamples, func() bool { return len(*seen) > 0 })
	var seeds [][]complex128
	for _, sighting := range *seen {
		choices := make([]complex128, len(p.Unknowns))
		for i, u := range p.Unknowns {
			if v := sighting.figure[i]; s.Freedom(u) == translate.Dimension(u.Node) {
				choices[i] = complex(v.X, v.Y)
			} else {
				choices[i] = complex(sighting.sample.estimate(i, 0).Float(), 0)
			}
		}
		seeds = append(seeds, choices)
	}
	return seeds
}

// Figures visits the figure of each real branch, and says whether the conclusion holds in it, until visit returns false.
func (s *Sampler) Figures(choices []complex128, visit func(figure finding.Figure, holds bool) bool) {
	s.walk.choices, s.walk.visit = slices.Clone(choices), visit
	s.walk.w.walk()
}

// chosenWalk is a probe that is told its sample.
type chosenWalk struct {
	*probe
	choices []complex128
	visit   func(finding.Figure, bool) bool
}

func (c *chosenWalk) parameter(u *circuit.Unknown, coordinate int) doubledouble.Number {
	if coordinate == 0 {
		return doubledouble.Of(real(c.choices[u.Index]))
	}
	return doubledouble.Of(imag(c.choices[u.Index]))
}

func (c *chosenWalk) leaf() bool {
	return !c.passes(c.plan.Given) || !c.finite() || c.visit(c.figure(), c.goal.Holds(c.holds))
}
