package synthetic

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/scene"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/translate"
)

// maxSamples bounds the figures that a case is tried on.
const maxSamples = 400

// figures searches those of a scene, on all its branches, for the one that costs least. It also returns those that it saw.
func (s *search) figures(of *scene.Scene, rough bool, cost func(rule.Figure) float64) (best rule.Figure, seen []rule.Figure) {
	problem, err := translate.Translate(of.Theorem)
	if err != nil {
		return nil, nil
	}
	places := make([]int, len(of.Names))
	for i, u := range problem.Unknowns {
		if p := slices.Index(of.Names, u.Name); p >= 0 {
			places[p] = i
		}
	}
	read := func(a *arrange.Arrangement) rule.Figure {
		f := make(rule.Figure, len(places))
		for p, i := range places {
			f[p] = a.Values[i]
		}
		return f
	}
	found := arrange.NewSpace(s.meter, problem).Find(arrange.Wish{Holds: true, Rough: rough, Cost: func(a *arrange.Arrangement) float64 {
		f := read(a)
		if slices.ContainsFunc(f, func(z complex128) bool { return cmplx.IsNaN(z) || cmplx.IsInf(z) }) {
			return math.Inf(1)
		}
		if s.meter.Tick(len(f) * len(f)); len(seen) < maxSamples {
			seen = append(seen, f)
		}
		return cost(f)
	}})
	if found == nil {
		return nil, seen
	}
	return read(found), seen
}

// draw returns a scene with a figure in which its conclusion holds, or nil.
func (s *search) draw(of *scene.Scene) *setting {
	cost := func(f rule.Figure) float64 {
		if of.GoalsAt(f) == nil {
			return math.Inf(1)
		}
		return clumsiness(f)
	}
	const passable = 5
	f, seen := s.figures(of, true, cost)
	if f == nil && len(seen) > 0 || f != nil && clumsiness(f) > passable {
		f, seen = s.figures(of, false, cost)
	}
	if f == nil {
		return nil
	}
	problem, goals := of.At(f)
	return &setting{scene: of, problem: problem, goals: goals, samples: seen}
}

// clumsiness is high for a figure with points that nearly or wholly coincide, or whose first triangle is obtuse.
func clumsiness(f rule.Figure) (cost float64) {
	const coincidence, obtuse = 20, 0.8
	size, least := f.Size(), math.Inf(1)
	for i, p := range f {
		for _, q := range f[:i] {
			if d := rule.Norm(p-q) / (size * size); d > rule.Same*rule.Same {
				least = min(least, d)
			} else {
				cost += coincidence
			}
		}
	}
	for i := 0; len(f) > 2 && i < 3; i++ {
		if real((f[(i+1)%3]-f[i])*cmplx.Conj(f[(i+2)%3]-f[i])) < -rule.Flat*size*size {
			cost += obtuse
		}
	}
	return cost - math.Log(min(least, 1))/2
}
