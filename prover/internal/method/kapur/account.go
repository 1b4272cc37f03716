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
