package kapur

import (
	"slices"
	"strings"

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
		facts := a.factsOf(st, steps[:i+1])
		for _, factor := range geometry.Factors(st.guards...) {
			a.blame(out.Divides(out.Step(st.unknown, facts), factor), factor)
		}
		heading, lines := a.heading(st, facts), a.take(st)
		if len(facts) == 0 && len(lines) == 1 && len(st.rest) == 0 {
			out.Item("%d. %s: %s", i+1, heading, lines[0])
			continue
		}
		out.Item("%d. %s.", i+1, heading)
		out.Indent(func() {
			for _, line := range lines {
				out.Item("%s", line)
			}
		})
	}
	return a
}

func (a *account) blame(reason string, numbers ...node) {
	for _, factor := range geometry.Factors(numbers...) {
		a.out.Blame(reason, reading.NonZero(a.meter, a.Problem, factor)...)
	}
}

// factsOf returns the equations whose last unknown is that of the last step so far.
func (a *account) factsOf(last *step, steps []*step) []*geometry.Fact {
	placed := func(u *circuit.Unknown) bool {
		return slices.ContainsFunc(steps, func(st *step) bool { return st.unknown == u })
	}
	var facts []*geometry.Fact
	for i, h := range a.Hypotheses {
		if h.Relation == circuit.Zero && h.Source != nil && h.Node.Mentions(last.unknown) && a.mentionsOnly(h.Node, placed) {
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
		return name + " is found from the hypotheses of this case"
	default:
		return name + " is free"
	}
}

// take follows a step, and returns what there is to say of it.
func (a *account) take(st *step) (lines []string) {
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
		lines = append(lines, name+" = "+value)
	}
	for _, equation := range st.rest {
		v := a.values.Vector(equation)
		for _, x := range []ratfun.Element{v.X, v.Y}[:translate.Dimension(equation)] {
			lines = append(lines, "The equation "+a.equation(x)+" remains.")
		}
	}
	for _, n := range slices.Concat(st.before, st.after) {
		lines = append(lines, "Solutions are left out unless "+a.Scope.English(a.ReadNonZero(n))+".")
	}
	return append(lines, a.Definitions()...)
}

// equation says that a value is zero, without its constant and its denominator.
func (a *account) equation(x ratfun.Element) string {
	if a.functions.IsZero(x) {
		return "0 = 0"
	}
	numerator := a.functions.One()
	_, powers := a.functions.Factors(x)
	for _, p := range powers {
		for range p.Exponent {
			numerator = a.functions.Mul(numerator, a.functions.FromFactor(p.Factor))
		}
	}
	return prose.Bare(a.Fraction(a.functions, numerator)) + " = 0"
}

func (a *account) value(n node) string {
	v := a.values.Vector(n)
	return prose.Pair(n.Vector, v.X, v.Y, func(x ratfun.Element) string { return a.Fraction(a.functions, x) })
}

func (a *account) formula(f formula) string {
	if f.Node != nil {
		value := a.value(f.Node)
		if f.Node.Vector {
			return value + [...]string{" = (0, 0)", " != (0, 0)"}[f.Relation]
		}
		return value + [...]string{" = 0", " != 0", " > 0", " >= 0"}[f.Relation]
	}
	parts := make([]string, len(f.Parts))
	for i, part := range f.Parts {
		if parts[i] = a.formula(part); part.Node == nil {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, map[circuit.Relation]string{circuit.And: " and ", circuit.Or: " or "}[f.Relation])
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
	a.out.Say("With these coordinates the conclusion becomes")
	a.out.Indent(func() {
		a.out.Item("%s", a.formula(a.Goal()))
		a.Explain()
	})
	return false
}

// test writes what Kapur's test has shown, given the variables that are no parameters. A true verdict comes of a
// refutation, or else of a look at all real figures.
func (a *account) test(verdict dsl.Verdict, refuted bool, unknowns []int) {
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
	if verdict == dsl.True && !refuted {
		a.out.Say("The hypotheses have only finitely many real solutions. All were computed exactly, and the conclusion " +
			"holds in each.")
		return
	}
	a.out.Say("%s", map[dsl.Verdict]string{
		dsl.True: "A Gröbner basis shows that these equations have no solution, but for those left out, at which the " +
			"conclusion fails: with its denial, their ideal contains 1.",
		dsl.PartlyTrue: "The conclusion holds on some components of the solutions, and fails on others.",
		dsl.False:      "The conclusion does not follow from these equations.",
	}[verdict])
}

// retell returns the account of a flat route.
func (f *flat) retell(verdict dsl.Verdict) func(*prose.Page) {
	return func(out *prose.Page) {
		steps, refuted := f.steps, !f.anyCase(f.Not(f.Goal()), f.probe.allows)
		if refuted {
			steps = f.sufficient()
		}
		var unknowns []int
		variables := 0
		for _, st := range steps {
			if variables += st.variables; len(st.rest) > 0 {
				unknowns = append(unknowns, variables-1)
			}
		}
		f.account(out, f.frame, steps).test(verdict, refuted, unknowns)
	}
}

// retell returns the account of a core, with the proof and the readings of its conditions if the verdict is true.
func (f *fibre) retell(verdict dsl.Verdict, p *proof, readings []reading.Reading) func(*prose.Page) {
	return func(out *prose.Page) {
		a := f.account(out, f.frame, f.steps)
		if f.real {
			out.Say("Components on which no real figure lies are left out, by the signs of lengths and squares.")
		}
		if p == nil {
			a.test(verdict, false, f.unknowns)
			return
		}
		var excluded []string
		for _, d := range p.used {
			a.blame("Kapur's test, which leaves out the solutions where it fails", d.source)
			if text := a.Poly(d.Poly) + " = 0"; !slices.Contains(excluded, text) {
				excluded = append(excluded, text)
				out.Item("Solutions with %s are left out.", text)
			}
		}
		a.test(verdict, true, p.unknowns)
		for _, r := range readings {
			out.Blame("Kapur's test, whose Gröbner basis divides by "+a.Poly(r.Factor), r.NonZero)
		}
	}
}
