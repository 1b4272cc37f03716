package wu

import (
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// search is the work on one question.
type search struct {
	*Space
	Question
	*agenda
	random *rand.Rand
	answer Answer
	// solutions are those of the relations that were last asked about.
	solutions solutions
}

// maxDepth ends a line of splits that makes no progress.
const maxDepth = 2000

// Ask answers a question within a budget of work.
func (s *Space) Ask(q Question, allowed int64) Answer {
	x := &search{Space: s, Question: q, random: sample.NewRandom(), answer: Answer{Outcome: Impossible}}
	whole := s.whole()
	if allowed <= 0 || !s.meter.Within(allowed, func() { x.run(whole) }) {
		return Answer{Outcome: Open}
	}
	if q.Record && x.answer.Refuted() {
		x.answer.Derivation = x.derivation(whole)
	}
	return x.answer
}

func (x *search) derivation(whole *stratum) *proof.Derivation {
	return &proof.Derivation{
		Problem: x.problem, Primes: x.primes, Variables: x.variables, Frame: x.Frame, Symmetry: x.agenda.symmetry,
		First: whole.last,
	}
}

// whole returns the stratum of all figures.
func (s *Space) whole() *stratum {
	return &stratum{values: make([]*vector, len(s.order)), solved: make([]bool, len(s.variables)), last: &proof.Line{}}
}

func (x *search) run(whole *stratum) {
	x.agenda = x.schedule(x.Question)
	if x.Scope == Failing && x.denied == nil {
		// The denied conclusion is a fact like any other, so it is not known whether a contradiction needs it.
		x.answer.Outcome = Holds
	}
	x.follow([]*stratum{whole}, func(st *stratum) []*stratum { return x.advance(st.fork()) })
}

// follow goes through strata depth first. One whose next step takes long waits for a longer turn.
func (x *search) follow(waiting []*stratum, step func(*stratum) []*stratum) {
	first := int64(budget.SplitTurn)
	if x.Real {
		first = budget.SignsTurn
	}
	for turn := range work.Turns(first) {
		stack := waiting
		slices.Reverse(stack)
		for waiting = nil; len(stack) > 0 && !x.isOver(); {
			st := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			var parts []*stratum
			if !x.meter.Within(turn, func() { parts = step(st) }) {
				waiting = append(waiting, st)
			}
			for _, part := range slices.Backward(parts) {
				if part != nil {
					stack = append(stack, part)
				}
			}
		}
		if x.isOver() || len(waiting) == 0 {
			return
		}
	}
}

func (x *search) isOver() bool {
	return x.answer.Outcome == Found || x.Refute && x.answer.Outcome == Stuck
}

// stepWork is charged for the bookkeeping of one step.
const stepWork = 600

// advance takes one step, and returns strata that cover the real figures of st, the most general first. Among them nil
// stands for one that has turned out to be empty.
func (x *search) advance(st *stratum) []*stratum {
	x.meter.Tick(stepWork)
	st.depth++
	switch {
	case st.depth > maxDepth:
		x.answer.Outcome = Stuck
		return nil
	case len(st.facts) > 0 && (len(st.equations) == 0 || x.Sums && splits(st.facts[0]) == 0):
		f := st.facts[0]
		st.facts = st.facts[1:]
		return x.assume(st, f)
	case x.Sums && !st.summed && len(st.equations) == 1 && !slices.ContainsFunc(x.tasks[st.done:], hasEquations):
		return x.byPositiveSums(st)
	case len(st.equations) > 0:
		return x.equation(st)
	case st.done < len(x.tasks):
		st.done++
		return x.perform(st, x.tasks[st.done-1])
	default:
		return x.conclude(st)
	}
}

func hasEquations(t task) bool { return t.equations != nil }

func (x *search) perform(st *stratum, t task) []*stratum {
	switch {
	case t.unknown != nil:
		return x.introduce(st, t.unknown)
	case t.goal && x.goalHolds(st, x.vanishes):
		return nil
	}
	for _, f := range t.equations {
		x.readEquation(st, f)
	}
	st.facts = t.facts
	return []*stratum{st}
}

// introduce gives an unknown its variables, or those that the frame leaves it. The frames are those of [frame.Cover],
// but each is only split off when its point is reached.
func (x *search) introduce(st *stratum, u *circuit.Unknown) []*stratum {
	if x.Frame != nil {
		st.frame = *x.Frame
	}
	pinned := frame.Pin(x.agenda.symmetry, append(slices.Clip(st.frame.Points), u)...)
	if x.Frame != nil || !u.IsPoint() || !pinned.Gives(u) {
		x.place(st, u, st.frame.Pinned())
		return []*stratum{st}
	}
	if pinned.Kind == frame.Origin {
		x.note(st, proof.Line{Rule: proof.Pin, Unknown: u})
		st.frame = pinned
		x.place(st, u, pinned.Pinned())
		return []*stratum{st}
	}
	cases := x.cases(st, proof.Line{Rule: proof.Pin, Unknown: u}, 2)
	apart, together := cases[0], cases[1]
	x.place(together, u, translate.Frame{Origin: u})
	apart.frame = pinned
	x.place(apart, u, pinned.Pinned())
	if pinned.Kind == frame.Axis {
		apart.facts = []formula{circuit.Atom(circuit.NonZero, x.problem.Sub(u.Node, pinned.Points[0].Node))}
		apart.signs = append(apart.signs, inequality{value: apart.values[u.Index].X})
	}
	return cases
}

func (x *search) place(st *stratum, u *circuit.Unknown, f translate.Frame) {
	value, variables := x.coordinates(u), f.Variables(u)
	switch {
	case u == f.Origin:
		value = &vector{}
	case u == f.Axis && f.Unit:
		value = &vector{X: x.field.One()}
	case u == f.Axis:
		value = &vector{X: value.X}
	}
	st.values, st.solved = slices.Clone(st.values), slices.Clone(st.solved)
	st.values[u.Index] = value
	for v := x.first[u.Index]; v <= x.abscissa(u)-variables; v++ {
		st.solved[v] = true
	}
}

func (x *search) assume(st *stratum, f formula) []*stratum {
	switch f.Relation {
	case circuit.And:
		st.facts = slices.Concat(f.Parts, st.facts)
	case circuit.Or:
		cases := x.cases(st, proof.Line{Rule: proof.Choose, Fact: f}, len(f.Parts))
		for i, part := range f.Parts {
			cases[i].facts = slices.Concat([]formula{part}, st.facts)
		}
		return cases
	case circuit.Zero:
		x.readEquation(st, f)
	default:
		value := x.value(st, recognize.Number(x.problem.Circuit, f.Node)).X
		if f.ExcludesZero() {
			x.note(st, proof.Line{Rule: proof.Read, Fact: f, Value: value})
		}
		if f.ExcludesZero() && !x.exclude(st, value) || f.Ordered() && !x.positive(st, inequality{value, f}) {
			return nil
		}
	}
	return []*stratum{st}
}

// readEquation adds a fact to the equations. One that is written as a sum of squares gives an equation for each.
func (x *search) readEquation(st *stratum, f formula) {
	values, squared := x.components(st, f.Node)
	if !squared {
		for axis, value := range values {
			st.equations = append(st.equations, x.derive(st, proof.Line{Rule: proof.Read, Fact: f, Variable: axis, Value: value}))
		}
		return
	}
	terms := make([]proof.Term, len(values))
	for i, value := range values {
		terms[i].Value = x.field.Mul(value, value)
	}
	sum := x.derive(st, proof.Line{Rule: proof.Read, Fact: f, Value: x.value(st, f.Node).X})
	st.equations = append(st.equations, x.summands(st, sum, terms, func(t proof.Term) element { return t.Value })...)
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

// components returns numbers that are all zero exactly in the real figures where a node is. If squared is set, the node
// is the sum of their squares.
func (x *search) components(st *stratum, n node) (numbers []element, squared bool) {
	roots, squared := squaresOf(n)
	if !squared {
		roots = []node{n}
	}
	for _, root := range roots {
		v := x.value(st, root)
		numbers = append(numbers, []element{v.X, v.Y}[:translate.Dimension(root)]...)
	}
	return numbers, squared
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
