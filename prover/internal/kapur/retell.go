package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/prose"
	"github.com/geoprove/geoprove/prover/internal/reading"
	"github.com/geoprove/geoprove/translate"
)

// shownCases bounds the cases of the hypotheses that are written out.
const shownCases = 4

// retellCases returns what writes, for a person, the outcome of each case of the hypotheses.
func retellCases(outcomes []outcome) func(*prose.Page) {
	return func(out *prose.Page) {
		out.Begin("Elimination")
		if len(outcomes) == 1 && len(outcomes[0].statement.choices) == 0 {
			outcomes[0].retell(out)
			return
		}
		for i, o := range outcomes[:min(len(outcomes), shownCases)] {
			choices := make([]string, len(o.statement.choices))
			for j, choice := range o.statement.choices {
				choices[j] = out.Scope.English(o.statement.denial(out.Not(choice)))
			}
			out.Say("Case %d of the hypotheses, in which %s. Its verdict is %s.", i+1, prose.List(choices), o.Verdict)
			out.Indent(func() { o.retell(out) })
		}
		if more := len(outcomes) - shownCases; more > 0 {
			out.Say("Not shown: %s.", prose.Count(more, "further case", "further cases"))
		}
	}
}

func (o outcome) retell(out *prose.Page) {
	if o.Retell != nil {
		o.Retell(out)
	} else if o.Reason != "" {
		out.Say("The equations were solved as far as they go: %s.", o.Reason)
	}
}

// toldBy gives an outcome an account, unless it has one.
func (o outcome) toldBy(retell func(*prose.Page)) outcome {
	if o.Retell == nil {
		o.Retell = retell
	}
	return o
}

// retellStrictly returns the account of a strict outcome, which goes on from that of the generic one.
func retellStrictly(generic outcome, verdict dsl.Verdict) func(*prose.Page) {
	return func(out *prose.Page) {
		switch generic.retell(out); verdict {
		case dsl.True:
			out.Say("No condition may be added. So the figures that this leaves out are covered by frames, and in each " +
				"the hypotheses and the denied conclusion are shown to have no real solution.")
		case dsl.False:
			out.Say("No condition may be added, and among the figures that this leaves out one is a counterexample.")
		default:
		}
	}
}

// account follows steps in rational functions, and writes them down.
type account struct {
	*statement
	*prose.Notation
	out       *prose.Page
	frame     translate.Frame
	functions *ratfun.Field
	values    *translate.Evaluator[ratfun.Element]
	variables int
}

// account writes the steps of a route. Their variables are numbered as in a core.
func (s *statement) account(out *prose.Page, frame translate.Frame, steps []*step) *account {
	variables := 0
	for _, st := range steps {
		variables += st.variables
	}
	ring := poly.NewRing(s.meter, max(1, variables))
	a := &account{statement: s, Notation: out.Notation(ring), out: out, frame: frame, functions: ratfun.New(ring)}
	a.values = translate.NewEvaluator(s.Circuit, a.functions)
	out.Use(out.Pinning(frame))
	if frame.Axis != nil {
		a.blame("the frame, whose two points must differ", s.Norm(s.Sub(frame.Axis.Node, frame.Origin.Node)))
	}
	for i, st := range steps {
		facts := a.factsOf(st)
		a.blame(out.Step(st.unknown, facts)+", which divides by a number that is zero otherwise", st.guards...)
		out.Item("%d. %s.", i+1, a.heading(st, facts))
		out.Indent(func() { a.take(st) })
	}
	return a
}

func (a *account) blame(reason string, numbers ...node) {
	for _, factor := range geometry.Factors(numbers...) {
		a.out.Blame(reason, reading.NonZero(a.meter, a.Problem, factor)...)
	}
}

// factsOf returns the hypotheses that a step takes as its equations.
func (a *account) factsOf(st *step) []*geometry.Fact {
	var facts []*geometry.Fact
	for i, h := range a.Hypotheses {
		taken := h.Owner == st.unknown || slices.Contains(st.solved, h.Node) || slices.Contains(st.rest, h.Node)
		if h.Relation == circuit.Zero && h.Source != nil && taken {
			facts = append(facts, &a.Hypotheses[i])
		}
	}
	return facts
}

func (a *account) heading(st *step, facts []*geometry.Fact) string {
	switch name := a.out.Name(st.unknown); {
	case len(facts) > 0:
		return a.out.Because(facts)
	case st.unknown == a.frame.Origin || st.unknown == a.frame.Axis:
		return name + " is placed by the frame"
	case len(st.solved)+len(st.rest) > 0:
		return name + " is found from the hypotheses"
	default:
		return name + " gets variables of its own"
	}
}

func (a *account) take(st *step) {
	u := st.unknown
	var variables [2]ratfun.Element
	for axis := range st.variables {
		if a.Names[a.variables] = a.out.Coordinate(u, axis); st.offset != nil {
			a.Names[a.variables] = a.out.Name(u) + [2]string{".t", ".s"}[axis]
		}
		variables[axis] = a.functions.FromPoly(a.functions.Ring().Var(a.variables))
		a.variables++
	}
	placed := place(a.values, st, variables, func(pivot ratfun.Element) (ratfun.Element, bool) {
		if a.functions.IsZero(pivot) {
			return pivot, false
		}
		return a.functions.Inv(pivot), true
	})
	if name, value := a.out.Name(u), a.value(u.Node); placed && value != name {
		a.out.Item("%s = %s", name, value)
	}
	for _, equation := range st.rest {
		a.out.Item("The equation %s = 0 remains.", a.value(equation))
	}
	for _, n := range slices.Concat(st.before, st.after) {
		a.out.Item("Solutions are left out unless %s.", a.Scope.English(a.ReadNonZero(n)))
	}
	a.Explain()
}

func (a *account) value(n node) string {
	v := a.values.Vector(n)
	return prose.Pair(n.Vector, v.X, v.Y, func(x ratfun.Element) string { return a.Fraction(a.functions, x) })
}

// conclusion writes the goal in the variables, and reports whether it holds whatever they are.
func (a *account) conclusion() (identity bool) {
	identity = a.Goal().Holds(func(atom formula) bool {
		v := a.values.Vector(atom.Node)
		return atom.Relation == circuit.Zero && a.functions.IsZero(v.X) && a.functions.IsZero(v.Y)
	})
	if identity {
		a.out.Say("With these coordinates the conclusion reduces to 0 = 0.")
		return true
	}
	a.out.Say("With these coordinates the conclusion speaks of")
	a.out.Indent(func() {
		for _, n := range a.goalNodes() {
			a.out.Item("%s", a.value(n))
		}
		a.Explain()
	})
	return false
}

// test writes what Kapur's test has shown, given the variables that are no parameters.
func (a *account) test(verdict dsl.Verdict, unknowns []int) {
	if a.conclusion() {
		return
	}
	var free, bound []string
	for v, name := range a.Names[:a.variables] {
		if slices.Contains(unknowns, v) {
			bound = append(bound, name)
		} else {
			free = append(free, name)
		}
	}
	if len(free) > 0 {
		a.out.Say("Free parameters: %s.", prose.List(free))
	}
	if len(bound) > 0 {
		a.out.Say("Left to the equations that remain: %s.", prose.List(bound))
	}
	a.out.Say("%s", map[dsl.Verdict]string{
		dsl.True: "A Gröbner basis shows that the remaining equations have no solution at which the conclusion fails " +
			"and the inequations hold: with the denied conclusion, their ideal contains 1.",
		dsl.PartlyTrue: "The conclusion holds on some components of the solutions, and fails on others.",
		dsl.False:      "The conclusion does not follow from these equations.",
	}[verdict])
}

// retell returns the account of a flat route.
func (f *flat) retell(verdict dsl.Verdict) func(*prose.Page) {
	return func(out *prose.Page) {
		steps := f.steps
		if verdict == dsl.True {
			steps = f.sufficient()
		}
		var unknowns []int
		variables := 0
		for _, st := range steps {
			if variables += st.variables; len(st.rest) > 0 {
				unknowns = append(unknowns, variables-1)
			}
		}
		f.account(out, f.frame, steps).test(verdict, unknowns)
	}
}

// retell returns the account of a core, with the proof and the readings of its conditions if the verdict is true.
func (f *fibre) retell(verdict dsl.Verdict, p *proof, readings []reading.Reading) func(*prose.Page) {
	return func(out *prose.Page) {
		a := f.account(out, f.frame, f.steps)
		if a.test(verdict, f.unknowns); p == nil {
			return
		}
		for _, d := range p.used {
			a.blame("Kapur's test, which leaves out the solutions where it fails", d.source)
		}
		for _, r := range readings {
			out.Blame("Kapur's test, whose Gröbner basis divides by "+a.Poly(r.Factor), r.NonZero)
		}
	}
}
