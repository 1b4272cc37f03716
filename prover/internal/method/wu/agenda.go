package wu

import (
	"cmp"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

// task introduces an unknown, tests the conclusion, or assumes equations, which are solved together, and then facts.
type task struct {
	unknown   *circuit.Unknown
	goal      bool
	equations []formula
	facts     []formula
}

// agenda is a question in the order in which it is worked through: first what leads to the case, so that an impossible
// case ends early, then what leads to the conclusion, and then the rest.
type agenda struct {
	tasks  []task
	placed []*circuit.Unknown
	// required is everything that a figure must meet.
	required []formula
	// denied is a conclusion that must fail, if it is made of equations.
	denied   *formula
	symmetry translate.Symmetry
}

func (s *Space) schedule(q Question) *agenda {
	a := &agenda{}
	goal := s.problem.Goal()
	others := slices.Concat(q.Given, q.Case.Conjuncts())
	switch {
	case q.Scope == Holding:
		others = append(others, goal.Conjuncts()...)
	case q.Scope != Failing:
	case goal.Uses(circuit.NonZero) || goal.Ordered():
		others = append(others, s.problem.Not(goal))
	default:
		a.denied = &goal
	}
	a.placed = s.leadingTo(nil, q.Case, q.Depth)
	goalAt := 0
	if q.inOrder {
		a.placed = s.order
	} else if q.Scope != Local {
		a.placed = s.leadingTo(a.placed, goal, q.Depth)
		goalAt = len(a.placed)
		for _, u := range s.order {
			if q.Depth == 0 && !slices.Contains(a.placed, u) {
				a.placed = append(a.placed, u)
			}
		}
	}
	for i, t := range s.distribute(a, others) {
		if i > 0 {
			a.tasks = append(a.tasks, task{unknown: a.placed[i-1]})
		}
		if len(t.equations)+len(t.facts) > 0 {
			a.tasks = append(a.tasks, t)
		}
		if a.denied != nil && i == goalAt && i < len(a.placed) {
			a.tasks = append(a.tasks, task{goal: true})
		}
	}
	if a.denied != nil {
		a.required = append(a.required, s.problem.Not(goal))
	}
	// A certificate moves the whole figure, and not only the part that the question is about.
	own := translate.SymmetryOf(s.problem.Circuit, a.required)
	// A unit of length would single out one side of a triangle, whose symmetry is what makes signs evident.
	a.symmetry = translate.Symmetry{Rigid: own.Rigid && s.symmetry.Rigid, Scaling: own.Scaling && s.symmetry.Scaling && !q.Real}
	return a
}

// distribute returns, for each number of unknowns placed, the facts that can then be assumed.
func (s *Space) distribute(a *agenda, others []formula) []task {
	rank := slices.Repeat([]int{len(a.placed) + 1}, len(s.order))
	for i, u := range a.placed {
		rank[u.Index] = i + 1
	}
	tasks := make([]task, len(a.placed)+1)
	add := func(f formula, solves bool) {
		i := latest(f, rank)
		if i > len(a.placed) {
			return
		}
		a.required = append(a.required, f)
		if solves {
			tasks[i].equations = append(tasks[i].equations, f)
		} else {
			tasks[i].facts = append(tasks[i].facts, f)
		}
	}
	for _, h := range s.problem.Hypotheses {
		add(h.Formula, h.Relation == circuit.Zero && !h.Spare)
	}
	for _, f := range others {
		add(f, false)
	}
	for _, t := range tasks {
		// What is known not to be zero spares splits.
		slices.SortStableFunc(t.facts, func(f, g formula) int { return cmp.Compare(splits(f), splits(g)) })
	}
	return tasks
}

func splits(f formula) int {
	if f.Node == nil || f.Relation == circuit.Zero {
		return 1
	}
	return 0
}

// latest returns the highest rank of an unknown in f, and zero if it has none.
func latest(f formula, rank []int) int {
	last := 0
	for atom := range f.Atoms {
		for _, i := range atom.Node.Unknowns() {
			last = max(last, rank[i])
		}
	}
	return last
}

// leadingTo appends the unknowns of f and those that they are found from, to some depth, as far as they are missing.
func (s *Space) leadingTo(placed []*circuit.Unknown, f formula, depth int) []*circuit.Unknown {
	// left holds the depth that remains at each unknown, and zero for one that is not needed.
	left := make([]int, len(s.order))
	need := func(f formula, depth int) {
		for atom := range f.Atoms {
			for _, i := range atom.Node.Unknowns() {
				left[i] = max(left[i], depth)
			}
		}
	}
	need(f, cmp.Or(depth, math.MaxInt))
	defining := make([][]formula, len(s.order))
	for _, h := range s.problem.Hypotheses {
		if h.Uses(circuit.Zero) {
			i := latest(h.Formula, s.place)
			defining[i] = append(defining[i], h.Formula)
		}
	}
	for i, u := range slices.Backward(s.order) {
		depth := left[u.Index]
		if u.Name != "" {
			depth--
		}
		need(circuit.Formula{Relation: circuit.And, Parts: defining[i]}, depth)
	}
	for _, u := range s.order {
		if left[u.Index] > 0 && !slices.Contains(placed, u) {
			placed = append(placed, u)
		}
	}
	return placed
}
