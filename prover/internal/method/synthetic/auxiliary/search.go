package auxiliary

import (
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/closure"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// Search adds points to one problem. Its choices are seeded.
type Search struct {
	meter  *work.Meter
	figure rule.Figure
	goal   rule.Instance
	scope  closure.Scope
	random *rand.Rand
	// start is the closure without further points, and learnt the same with what the lemmas have shown.
	start, learnt *closure.State
	lemmas        [][]Construction
	first, later  candidates
	attempts      int
}

// New starts a search from the closure of a problem.
func New(m *work.Meter, p *rule.Problem, start *closure.State, unit bool) *Search {
	s := &Search{
		meter: m, figure: p.Figure, goal: rule.Stated("", p.Goals...), start: start, learnt: start.Grown(p.Figure),
		scope: closure.Scope{From: len(p.Figure), Unit: unit, Measured: unit}, random: rand.New(rand.NewPCG(5, 6)),
	}
	s.first = candidates{meter: m, size: p.Figure.Size()}
	s.later = s.first
	s.first.find(closure.NewSurvey(m, p.Figure))
	return s
}

// Next returns points that reach the goal, none of which can be left out. It goes on until it has some, or the meter stops it.
func (s *Search) Next() []Construction {
	for {
		list := s.draw()
		closed := s.close(s.learnt, list, s.goal)
		target := s.goal
		if !closed.Knows(target) {
			open := s.learnt.Open()
			i := slices.IndexFunc(open, closed.Knows)
			if i < 0 {
				continue
			}
			target = open[i]
		}
		list = s.pruned(s.learnt, list, target)
		s.lemmas = append(s.lemmas, list)
		if !s.learn(s.learnt, list) {
			continue
		}
		all := s.gathered()
		s.lemmas, s.learnt = nil, s.start.Grown(s.figure)
		if len(s.figure)+len(all) <= rule.MaxPoints && s.close(s.start, all, s.goal).Knows(s.goal) {
			return s.pruned(s.start, all, s.goal)
		}
	}
}

// draw returns the points of an attempt. The later ones may be built on the earlier.
func (s *Search) draw() (list []Construction) {
	const round, tries, plainAttempts = 3, 40, 60
	f, from := slices.Clone(s.figure), &s.first
	count, deep := 2*round, s.random.IntN(2) == 0
	if s.attempts++; s.attempts > plainAttempts && s.random.IntN(3) == 0 {
		if c, ok := s.phantom(); ok {
			list, f, count, deep = append(list, c), append(f, c.At), 1+s.random.IntN(count), false
		}
	}
	for i := 0; i < tries && len(list) < count; i++ {
		c, ok := from.draw(s.random, f)
		if !ok {
			continue
		}
		if list, f = append(list, c), append(f, c.At); len(list) == round && deep {
			s.later.find(closure.NewSurvey(s.meter, f))
			from = &s.later
		}
	}
	return list
}

// phantom defines anew one of the later points.
func (s *Search) phantom() (Construction, bool) {
	x := point(max(s.random.IntN(len(s.figure)), s.random.IntN(len(s.figure))))
	return s.first.phantom(s.random, x, func(on rule.Points, circle bool, centre int) bool {
		others := slices.Collect((on &^ (1 << x)).All())
		switch {
		case !circle:
			return !s.learnt.Knows(rule.Stated("", rule.Aligned(others[0], others[1], x)))
		case centre >= 0:
			return !s.learnt.Knows(rule.Stated("", rule.Multiple(seg(point(centre), x), 1, seg(point(centre), others[0]))))
		}
		return !s.learnt.Knows(rule.Instance{Rule: rule.Concyclic, Points: append(others[:3], x)})
	})
}

// close returns a state with further points, closed until it knows a target.
func (s *Search) close(from *closure.State, list []Construction, target rule.Instance) *closure.State {
	f := slices.Clone(s.figure)
	for _, c := range list {
		f = append(f, c.At)
	}
	state := from.Grown(f)
	for i, c := range list {
		state.Assume(c.facts(point(len(s.figure) + i)))
	}
	state.Offer(closure.NewSurvey(s.meter, f).Match(s.scope))
	state.Saturate(target)
	return state
}

// pruned drops each point, from the last to the first, without which the target is still reached.
func (s *Search) pruned(from *closure.State, list []Construction, target rule.Instance) []Construction {
	for i := len(list) - 1; i >= 0; i-- {
		if rest := without(list, len(s.figure), i); s.close(from, rest, target).Knows(target) {
			list = rest
		}
	}
	return list
}

// learn adds to a state what some points show about the first ones, and reports whether the goal is then known.
func (s *Search) learn(state *closure.State, list []Construction) bool {
	closed := s.close(state, list, s.goal)
	for _, in := range append(state.Open(), s.goal) {
		if closed.Knows(in) {
			state.Assume(in)
		}
	}
	return state.Saturate(s.goal)
}

// gathered returns the points of the lemmas that the goal needs, as one list.
func (s *Search) gathered() (all []Construction) {
	lemmas := s.lemmas
	for i := len(lemmas) - 2; i >= 0; i-- {
		rest, state := slices.Delete(slices.Clone(lemmas), i, i+1), s.start.Grown(s.figure)
		if slices.ContainsFunc(rest, func(list []Construction) bool { return s.learn(state, list) }) {
			lemmas = rest
		}
	}
	for _, list := range lemmas {
		var numbers []point
		for _, c := range list {
			c = c.renumbered(func(p point) point {
				if int(p) < len(s.figure) {
					return p
				}
				return numbers[int(p)-len(s.figure)]
			})
			if !slices.Contains(all, c) {
				all = append(all, c)
			}
			numbers = append(numbers, point(len(s.figure)+slices.Index(all, c)))
		}
	}
	return all
}
