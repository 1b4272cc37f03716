package wu

import (
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/translate"
)

// search is the work on one question.
type search struct {
	*Space
	Question
	*agenda
	random *rand.Rand
	answer Answer
}

const (
	// firstLimit is the work that one split may take before the other strata get their turn.
	firstLimit = 1 << 18
	// maxDepth ends a line of splits that makes no progress.
	maxDepth = 2000
)

// Ask answers a question within a budget of work.
func (s *Space) Ask(q Question, budget int64) Answer {
	//nolint:gosec // The choices must be repeatable, not secret.
	x := &search{Space: s, Question: q, random: rand.New(rand.NewPCG(1, 2)), answer: Answer{Outcome: Impossible}}
	if budget <= 0 || !s.meter.Within(budget, x.run) {
		return Answer{Outcome: Open}
	}
	return x.answer
}

func (x *search) run() {
	x.agenda = x.schedule(x.Question)
	waiting := []*stratum{{values: make([]*vector, len(x.order)), solved: make([]bool, len(x.variables))}}
	for limit := int64(firstLimit); len(waiting) > 0; limit = min(limit, work.Unlimited/4) * 4 {
		stack := waiting
		slices.Reverse(stack)
		for waiting = nil; len(stack) > 0 && x.answer.Outcome != Found; {
			st := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			var parts []*stratum
			if !x.meter.Within(limit, func() { parts = x.split(st.fork()) }) {
				waiting = append(waiting, st)
			}
			for _, part := range slices.Backward(parts) {
				if part != nil {
					stack = append(stack, part)
				}
			}
		}
		if x.answer.Outcome == Found {
			return
		}
	}
}

// splitWork is charged for the bookkeeping of one split.
const splitWork = 600

// split takes one step, and returns strata that cover the real figures of st, the most general first. Among them nil
// stands for one that has turned out to be empty. It may change st.
func (x *search) split(st *stratum) []*stratum {
	x.meter.Tick(splitWork)
	switch st.depth++; {
	case st.depth > maxDepth:
		x.answer.Outcome = Stuck
		return nil
	case len(st.equations) > 0:
		return x.equation(st)
	case len(st.facts) > 0:
		f := st.facts[0]
		st.facts = st.facts[1:]
		return x.assume(st, f)
	case st.done < len(x.tasks):
		st.done++
		return x.perform(st, x.tasks[st.done-1])
	default:
		return x.conclude(st)
	}
}

func (x *search) perform(st *stratum, t task) []*stratum {
	switch {
	case t.unknown != nil:
		return x.introduce(st, t.unknown)
	case t.goal:
		if x.goalHolds(st, x.vanishes) {
			return nil
		}
	}
	for _, n := range t.equations {
		st.equations = append(st.equations, x.components(st, n)...)
	}
	st.facts = t.facts
	return []*stratum{st}
}

// introduce gives an unknown its variables. As far as the symmetry allows, the first point is the origin, and the first
// that differs from it lies on the x axis, at (1, 0).
func (x *search) introduce(st *stratum, u *circuit.Unknown) []*stratum {
	st.values = slices.Clone(st.values)
	if !u.IsPoint() || !x.symmetry.Rigid || st.pinned == 2 {
		st.values[u.Index] = x.coordinates(u)
		return []*stratum{st}
	}
	st.solved = slices.Clone(st.solved)
	st.values[u.Index], st.solved[x.first[u.Index]], st.solved[x.abscissa(u)] = &vector{}, true, true
	if st.pinned == 0 {
		st.pinned++
		return []*stratum{st}
	}
	apart := st.fork()
	apart.values, apart.pinned = slices.Clone(st.values), 2
	if x.symmetry.Scaling {
		apart.values[u.Index] = &vector{X: x.field.One()}
		return []*stratum{apart, st}
	}
	apart.solved = slices.Clone(st.solved)
	apart.values[u.Index], apart.solved[x.abscissa(u)] = &vector{X: x.coordinates(u).X}, false
	return []*stratum{x.positive(apart, x.coordinates(u).X, true), st}
}

func (x *search) assume(st *stratum, f formula) []*stratum {
	switch f.Relation {
	case circuit.And:
		st.facts = slices.Concat(f.Parts, st.facts)
	case circuit.Or:
		parts := make([]*stratum, len(f.Parts))
		for i, part := range f.Parts {
			parts[i] = st.fork()
			parts[i].facts = slices.Concat([]formula{part}, st.facts)
		}
		return parts
	case circuit.Zero:
		st.equations = x.components(st, f.Node)
	case circuit.NonZero:
		if f.Node.Vector {
			f.Node = x.problem.Norm(f.Node)
		}
		st = x.nonZero(st, x.value(st, f.Node).X)
	default:
		st = x.positive(st, x.value(st, f.Node).X, f.Relation == circuit.Positive)
	}
	return []*stratum{st}
}

func (x *search) value(st *stratum, n node) vector {
	for _, i := range n.Unknowns() {
		if v := st.values[i]; v != x.loaded[i] {
			x.evaluator.Set(x.problem.Unknowns[i], *v)
			x.loaded[i] = v
		}
	}
	return x.evaluator.Vector(n)
}

// components returns numbers that are all zero exactly in the real figures where a node is.
func (x *search) components(st *stratum, n node) []element {
	var numbers []element
	roots, ok := squaresOf(n)
	if !ok {
		roots = []node{n}
	}
	for _, root := range roots {
		v := x.value(st, root)
		numbers = append(numbers, []element{v.X, v.Y}[:translate.Dimension(root)]...)
	}
	return numbers
}

// squaresOf returns the numbers and vectors of whose squares n is written as the sum.
func squaresOf(n node) ([]node, bool) {
	switch {
	case (n.Op == circuit.Dot || n.Op == circuit.Mul) && n.A == n.B:
		return []node{n.A}, true
	case n.Op == circuit.Add && !n.Vector:
		if left, ok := squaresOf(n.A); ok {
			right, ok := squaresOf(n.B)
			return append(left, right...), ok
		}
	}
	return nil, false
}
