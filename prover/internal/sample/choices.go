package sample

import (
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/translate"
)

// Choices are free values that a caller makes, by unknown, with no point pinned. That of a free point is its position;
// a free number, or a point that is free on a curve, reads only the real part.
type Choices = []complex128

// Freedom returns the number of coordinates of an unknown that are chosen.
func (s *Sampler) Freedom(u *circuit.Unknown) int { return s.Rules[s.place[u.Index]].Freedom() }

// Seeds returns choices that have a figure in which the conclusion holds, or fails, even where those are rare.
func (s *Sampler) Seeds(holding bool) (seeds []Choices) {
	seen := &s.Probe.Failing
	if holding {
		seen = &s.Probe.Holding
	}
	s.Probe.Search(Rare, func() bool { return len(*seen) > 0 })
	for _, sighting := range *seen {
		choices := make(Choices, len(s.Unknowns))
		for i, u := range s.Unknowns {
			if s.Freedom(u) == translate.Dimension(u.Node) {
				choices[i] = complex(sighting.Rounded[i].X, sighting.Rounded[i].Y)
			} else {
				choices[i] = complex(sighting.Rough(u, 0).Float(), 0)
			}
		}
		seeds = append(seeds, choices)
	}
	return seeds
}

// Scatter returns choices in a square, by arithmetic that is the same on all machines.
func (s *Sampler) Scatter(random *rand.Rand) Choices {
	coordinate := func() float64 { return float64(random.IntN(1<<20)-1<<19) / (1 << 18) }
	choices := make(Choices, len(s.Unknowns))
	for i := range choices {
		choices[i] = complex(coordinate(), coordinate())
	}
	return choices
}

// Figures visits the figure of each real branch, and says whether the conclusion holds in it, until visit returns false.
func (s *Sampler) Figures(choices Choices, visit func(figure Coordinates, holds bool) bool) {
	if s.chosen == nil {
		s.chosen = &chosenWalk{Probe: s.NewProbe(frame.Frame{})}
		s.chosen.attach(s.chosen, s.chosen)
	}
	s.chosen.choices, s.chosen.visit = slices.Clone(choices), visit
	s.chosen.w.Walk()
}

// chosenWalk is a probe that is told its free values.
type chosenWalk struct {
	*Probe
	choices Choices
	visit   func(Coordinates, bool) bool
}

func (c *chosenWalk) Parameter(u *circuit.Unknown, axis int) doubledouble.Number {
	z := c.choices[u.Index]
	return doubledouble.Of([2]float64{real(z), imag(z)}[axis])
}

func (c *chosenWalk) Leaf() bool {
	return !c.isFigure() || c.visit(c.coordinates(), c.sampler.Goal.Holds(c.meets))
}
