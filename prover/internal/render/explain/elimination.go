package explain

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// account follows the steps of an elimination in rational functions, and writes them down.
type account struct {
	*translate.Problem
	*notation.Notation
	out       *page
	frame     frame.Frame
	functions *ratfun.Field
	values    *translate.Evaluator[ratfun.Element]
	variables int
}

func (out *page) elimination(f proof.Family) {
	e, variables := f.Elimination, 0
	for _, st := range e.Steps {
		variables += st.Variables
	}
	ring := poly.NewRing(out.Meter, max(1, variables))
	a := &account{Problem: out.Problem, Notation: out.notation(ring), out: out, frame: f.Frame, functions: ratfun.New(ring)}
	a.values = translate.NewEvaluator(a.Circuit, a.functions)
	out.use(f.Frame)
	equations := map[*circuit.Unknown][]*geometry.Fact{}
	for i, st := range e.Steps {
		facts := a.factsOf(e.Steps[:i+1])
		equations[st.Unknown] = facts
		heading, lines := a.heading(st, facts), a.take(st)
		if len(facts) == 0 && len(lines) == 1 && len(st.Rest) == 0 {
			out.item("%d. %s: %s", i+1, heading, lines[0])
			continue
		}
		out.item("%d. %s.", i+1, heading)
		out.indent(func() { out.items(lines) })
	}
	out.blamePivots(f, equations)
	a.test(e.Verdict, e.Refuted, e.Bound)
}

// factsOf returns the equations whose last unknown is that of the last step so far.
func (a *account) factsOf(steps []*proof.Step) []*geometry.Fact {
	later := func(i int) bool {
		return !slices.ContainsFunc(steps, func(st *proof.Step) bool { return st.Unknown.Index == i })
	}
	last := steps[len(steps)-1].Unknown
	var facts []*geometry.Fact
	for i, h := range a.Hypotheses {
		if h.Relation == circuit.Zero && h.Source != nil && h.Node.Mentions(last) && !slices.ContainsFunc(h.Node.Unknowns(), later) {
			facts = append(facts, &a.Hypotheses[i])
		}
	}
	return facts
}

func (a *account) heading(st *proof.Step, facts []*geometry.Fact) string {
	name := a.out.name(st.Unknown)
	switch {
	case len(facts) > 0:
		return a.out.because(facts)
	case a.frame.Gives(st.Unknown):
		return name + " is placed by the frame"
	case len(st.Solved)+len(st.Rest) > 0:
		return name + " is found from the hypotheses of this case"
	default:
		return name + " is free"
	}
}

// take follows a step, and returns what there is to say of it.
func (a *account) take(st *proof.Step) (lines []string) {
	u := st.Unknown
	var variables [2]ratfun.Element
	for axis := range st.Variables {
		a.Names[a.variables] = a.out.coordinate(u, axis)
		if st.Offset != nil {
			a.Names[a.variables] = a.out.name(u) + [2]string{".t", ".s"}[axis]
		}
		variables[axis] = a.functions.FromPoly(a.functions.Ring().Var(a.variables))
		a.variables++
	}
	placed := step.Substitute(a.values, u, st.Substitution, variables, step.Inverter[ratfun.Element](a.functions))
	if name, value := a.out.name(u), a.value(u.Node); placed && value != name {
		lines = append(lines, name+" = "+value)
	}
	for _, equation := range st.Rest {
		v := a.values.Vector(equation)
		for _, x := range []ratfun.Element{v.X, v.Y}[:translate.Dimension(equation)] {
			lines = append(lines, "The equation "+a.equation(x)+" remains.")
		}
	}
	for _, n := range slices.Concat(st.Before, st.After) {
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
	return notation.Bare(a.Fraction(a.functions, numerator)) + " = 0"
}

func (a *account) value(n *circuit.Node) string {
	v := a.values.Vector(n)
	return notation.Pair(n.Vector, v.X, v.Y, func(x ratfun.Element) string { return a.Fraction(a.functions, x) })
}

func (a *account) formula(f circuit.Formula) string {
	if f.Node != nil {
		value := a.value(f.Node)
		if f.Node.Vector {
			return value + [...]string{" = (0, 0)", " != (0, 0)"}[f.Relation]
		}
		return value + [...]string{" = 0", " != 0", " > 0", " >= 0"}[f.Relation]
	}
	parts := make([]string, len(f.Parts))
	for i, part := range f.Parts {
		parts[i] = a.formula(part)
		if part.Node == nil {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, map[circuit.Relation]string{circuit.And: " and ", circuit.Or: " or "}[f.Relation])
}

// conclusion writes the goal in the variables, and reports whether it holds whatever they are.
func (a *account) conclusion() (identity bool) {
	identity = a.Goal().Holds(func(atom circuit.Formula) bool {
		v := a.values.Vector(atom.Node)
		return atom.Relation == circuit.Zero && a.functions.IsZero(v.X) && a.functions.IsZero(v.Y)
	})
	if identity {
		a.out.say("With these coordinates the conclusion reduces to 0 = 0.")
		return true
	}
	a.out.say("With these coordinates the conclusion becomes")
	a.out.indent(func() {
		a.out.item("%s", a.formula(a.Goal()))
		a.out.items(a.Definitions())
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
		a.out.say("Free parameters: %s.", notation.List(free))
	}
	if len(bound) > 0 {
		a.out.say("Left to the equations that remain: %s.", notation.List(bound))
	}
	if verdict == dsl.True && !refuted {
		a.out.say("The hypotheses have only finitely many real solutions. All were computed exactly, and the conclusion " +
			"holds in each.")
		return
	}
	a.out.say("%s", map[dsl.Verdict]string{
		dsl.True: "A Gröbner basis shows that these equations have no solution, but for those left out, at which the " +
			"conclusion fails: with its denial, their ideal contains 1.",
		dsl.PartlyTrue: "The conclusion holds on some components of the solutions, and fails on others.",
		dsl.False:      "The conclusion does not follow from these equations.",
	}[verdict])
}
