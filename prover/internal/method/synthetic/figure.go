package synthetic

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/scene"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/translate"
)

// maxSamples bounds the figures that a case is tried on.
const maxSamples = 400

// figures shows those of a theorem, on all its branches, to a cost that the search tries to lower.
func (s *search) figures(theorem *dsl.Theorem, names rule.Names, rough bool, cost func(rule.Figure) float64) {
	problem, err := translate.Translate(theorem)
	if err != nil {
		return
	}
	places := make([]int, len(names))
	for i, u := range problem.Unknowns {
		if p := slices.Index(names, u.Name); p >= 0 {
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
	arrange.NewSpace(s.meter, problem).Find(arrange.Wish{Holds: true, Rough: rough, Cost: func(a *arrange.Arrangement) float64 {
		f := read(a)
		if s.meter.Tick(len(f) * len(f)); slices.ContainsFunc(f, func(z complex128) bool { return cmplx.IsNaN(z) || cmplx.IsInf(z) }) {
			return math.Inf(1)
		}
		return cost(f)
	}})
}

// sample returns figures of a scene, whether its conclusion holds in them or not.
func (s *search) sample(of *scene.Scene, allowed int64) (seen []rule.Figure) {
	s.meter.Within(allowed, func() {
		s.figures(of.Theorem, of.Names, false, func(f rule.Figure) float64 {
			if seen = append(seen, f); len(seen) == maxSamples {
				work.Abort(work.ErrBudget)
			}
			return 0
		})
	})
	return slices.DeleteFunc(seen, cramped)
}

// draw returns a scene with a figure in which its conclusion holds, or nil.
func (s *search) draw(of *scene.Scene) *setting {
	const passable = 5
	at := &setting{scene: of}
	var best rule.Figure
	least := math.Inf(1)
	cost := func(f rule.Figure) float64 {
		if len(at.samples) < maxSamples && !cramped(f) {
			at.samples = append(at.samples, f)
		}
		if of.GoalsAt(f) == nil {
			return math.Inf(1)
		}
		cost := clumsiness(f)
		if cost < least {
			best, least = f, cost
		}
		return cost
	}
	s.meter.Within(s.Effort.Figure, func() {
		s.figures(of.Theorem, of.Names, true, cost)
		// Where such figures are rare, the sampler must know the conclusion to find them.
		if best == nil {
			s.figures(of.Theorem.With(dsl.Prove, s.goals()...), of.Names, false, cost)
		} else if least > passable {
			s.figures(of.Theorem, of.Names, false, cost)
		}
	})
	if best == nil {
		return nil
	}
	at.problem, at.goals = of.At(best)
	return at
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

// cramped reports whether two points of a figure are too near for its signs to be read, and yet do not coincide.
func cramped(f rule.Figure) bool {
	const near = 1e-4
	size := f.Size()
	for i, p := range f {
		for _, q := range f[:i] {
			if d := rule.Norm(p-q) / (size * size); d > rule.Same*rule.Same && d < near*near {
				return true
			}
		}
	}
	return false
}
