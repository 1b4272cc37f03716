package arrange

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Wish describes the figure to search for.
type Wish struct {
	// Holds says whether the conclusion is to hold or to fail.
	Holds bool
	// Cost rates a figure; less is better.
	Cost func(*Arrangement) float64
	// Rough takes the best of the first few figures.
	Rough bool
	// Hints are positions for points that are worth trying first.
	Hints map[*circuit.Unknown]complex128
	// Keep holds choices that are not to be changed.
	Keep map[*circuit.Unknown]complex128
}

// Effort of a search, in figures looked at: so many at random, then in improving each of the best few, the climbers,
// and last in improving the winner.
const (
	scatterEffort = 300
	climbers      = 6
	climbEffort   = 90
	polishEffort  = 300
	newtonEffort  = 2  // what a figure counts for that Newton's method finds
	roughFigures  = 12 // a rough search ends with so many
	rareFigures   = 8  // if the plan has fewer, Newton's method is tried too
)

// Find returns the best figure that a random search with hill climbing meets, or nil.
func (s *Space) Find(wish Wish) *Arrangement {
	if s.sampler == nil {
		return s.newSearch(wish, false).run().Arrangement
	}
	planned := s.newSearch(wish, true)
	best := planned.run()
	// A plan can have real figures only for special choices, as where an equation is a sum of squares.
	if planned.seen < min(rareFigures, planned.tried) && len(planned.open) > 0 {
		if other := s.newSearch(wish, false).run(); other.cost < best.cost {
			best = other
		}
	}
	return best.Arrangement
}

// Improve returns the best figure that hill climbing reaches from f. It serves where figures are too rare to be met at random.
func (s *Space) Improve(f *Arrangement, wish Wish) *Arrangement {
	search := s.newSearch(wish, false)
	if len(search.open) == 0 {
		return f
	}
	return search.climb(rated{f, wish.Cost(f)}, 2*polishEffort, 0.3, 0.03).Arrangement
}

type search struct {
	*Space
	Wish
	planned bool // whether figures come from the plan, or from Newton's method
	random  *rand.Rand
	// open are the unknowns whose choices vary.
	open []*circuit.Unknown
	// spent is the effort so far, tried counts the choices, and seen those that had a figure of any kind.
	spent, tried, seen int
	// succeeded is set once there is a figure as wished. From then on the search only improves.
	succeeded bool
}

type rated struct {
	*Arrangement
	cost float64
}

func (s *Space) newSearch(wish Wish, planned bool) *search {
	r := &search{Space: s, Wish: wish, planned: planned, random: rand.New(rand.NewPCG(3, 4))}
	for _, u := range s.problem.Unknowns {
		open := u.Name != "" && s.newton.fixed(u) < translate.Dimension(u.Node)
		if planned {
			open = s.sampler.Freedom(u) > 0
		}
		if _, kept := wish.Keep[u]; open && !kept {
			r.open = append(r.open, u)
		}
	}
	return r
}

func (s *search) run() rated {
	found := s.scatter()
	if len(found) == 0 {
		return rated{cost: math.Inf(1)}
	}
	if s.Rough || len(s.open) == 0 {
		return found[0]
	}
	found = found[:min(len(found), climbers)]
	for i := range found {
		found[i] = s.climb(found[i], climbEffort, 0.5, 0.15)
	}
	return s.climb(slices.MinFunc(found, byCost), polishEffort, 0.3, 0.03)
}

func byCost(a, b rated) int { return cmp.Compare(a.cost, b.cost) }

// scatter returns figures of random choices, the best first.
func (s *search) scatter() (found []rated) {
	try := func(choices []complex128) {
		if r := s.rate(choices); r.Arrangement != nil {
			found = append(found, r)
		}
	}
	for i := 0; s.spent < scatterEffort || !s.planned && len(found) < climbers && i < 4*scatterEffort; i++ {
		choices := s.choose(i%2 == 0)
		if !s.planned && len(found) > 0 && i%4 < 2 {
			s.enlarge(choices, slices.MinFunc(found, byCost).Arrangement)
		}
		try(choices)
		if s.Rough && len(found) == roughFigures || len(s.open) == 0 {
			break
		}
	}
	if s.planned && len(found) == 0 && len(s.Keep) == 0 {
		// The wish may be one that no figure meets, and the other is still to be drawn.
		var seeds []sample.Choices
		s.newton.meter.Within(budget.PictureSeeds, func() { seeds = s.sampler.Seeds(s.Holds) })
		for _, seed := range seeds {
			// Seeds are round numbers, at which the conclusion can hold by accident.
			for _, u := range s.open {
				seed[u.Index] = s.vary(u, seed[u.Index], 1e-5)
			}
			try(seed)
		}
	}
	slices.SortStableFunc(found, byCost)
	return found
}

// choose returns random choices, near the hints if asked.
func (s *search) choose(hinted bool) []complex128 {
	choices := slices.Repeat([]complex128{cmplx.NaN()}, len(s.problem.Unknowns))
	spread := 0.25 + 0.6*s.random.Float64()
	for _, u := range s.open {
		hint, hasHint := s.Hints[u]
		switch {
		case !u.IsPoint():
			choices[u.Index] = complex(0.4+2*spread*s.random.NormFloat64(), 0)
		case s.onCurve(u):
			choices[u.Index] = complex(math.Tan(math.Pi*s.random.Float64()), 0)
		case hinted && hasHint:
			choices[u.Index] = hint + s.noise(0.1)
		default:
			choices[u.Index] = s.noise(spread)
		}
	}
	for u, choice := range s.Keep {
		choices[u.Index] = choice
	}
	return choices
}

// enlarge scales the starts of the open points to the size of a figure, if that is far larger. Given lengths and areas make
// it so, and Newton's method would distort small starts on its way there.
func (s *search) enlarge(choices []complex128, f *Arrangement) {
	const farLarger = 5
	points := slices.DeleteFunc(slices.Clone(s.open), func(u *circuit.Unknown) bool { return !u.IsPoint() })
	size := 0.0
	for _, u := range points {
		size += cmplx.Abs(f.Values[u.Index]-f.Values[points[0].Index]) / float64(len(points))
	}
	if size < farLarger || len(s.Keep) > 0 {
		return
	}
	for _, u := range points {
		choices[u.Index] *= complex(size, 0)
	}
}

func (s *search) onCurve(u *circuit.Unknown) bool {
	return s.planned && u.IsPoint() && s.sampler.Freedom(u) == 1
}

func (s *search) noise(size float64) complex128 {
	return complex(size*s.random.NormFloat64(), size*s.random.NormFloat64())
}

// rate returns the best figure of some choices in which the conclusion holds or fails as wished.
func (s *search) rate(choices []complex128) rated {
	var figures []*Arrangement
	before := s.newton.meter.Spent()
	if s.planned {
		figures = s.solve(choices)
		s.spent += 1 + len(figures)/4
	} else {
		s.spent += newtonEffort
		if f := s.newton.project(choices); f != nil {
			figures = append(figures, f)
		}
	}
	s.tried++
	s.seen += min(1, len(figures))
	best := rated{cost: math.Inf(1)}
	for _, f := range figures {
		if f.Holds != s.Holds {
			continue
		}
		if cost := s.Cost(f); cost < best.cost {
			best = rated{f, cost}
		}
	}
	if s.succeeded = s.succeeded || best.Arrangement != nil; s.succeeded {
		s.spent += int((s.newton.meter.Spent() - before) / budget.PictureCandidate)
	}
	return best
}

// climb keeps the random changes that improve a figure, with steps that shrink from first to last.
func (s *search) climb(best rated, effort int, first, last float64) rated {
	for start := s.spent; s.spent < start+effort; {
		step := first * math.Pow(last/first, float64(s.spent-start)/float64(effort))
		choices := slices.Clone(best.Choices)
		if !s.planned {
			choices = slices.Clone(best.Values)
		}
		s.mutate(choices, step)
		if r := s.rate(choices); r.cost < best.cost {
			best = r
		}
	}
	return best
}

// mutate varies one or two choices, or swaps two of a kind, which can untangle a polygon.
func (s *search) mutate(choices []complex128, step float64) {
	u, v := s.open[s.random.IntN(len(s.open))], s.open[s.random.IntN(len(s.open))]
	switch move := s.random.IntN(8); {
	case move == 0 && u != v && u.IsPoint() == v.IsPoint() && s.onCurve(u) == s.onCurve(v):
		choices[u.Index], choices[v.Index] = choices[v.Index], choices[u.Index]
	case move < 4:
		choices[v.Index] = s.vary(v, choices[v.Index], step)
		fallthrough
	default:
		choices[u.Index] = s.vary(u, choices[u.Index], step)
	}
}

func (s *search) vary(u *circuit.Unknown, choice complex128, step float64) complex128 {
	if s.random.IntN(6) == 0 {
		step *= 4
	}
	noise := s.noise(step)
	switch {
	case !u.IsPoint():
		return choice + complex(real(noise), 0)
	case s.onCurve(u):
		return complex(math.Tan(math.Atan(real(choice))+0.7*real(noise)), 0)
	default:
		return choice + noise
	}
}
