package kapur

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// Questions yields tests that all pass if the conclusion holds on the families of a plan, or returns nil if there is no
// flat route. They get the same preparation as in [Method.Decide]: the frame, the parameters, known roots divided out, and
// nothing that the goal does not need.
func Questions(m *work.Meter, p *translate.Problem) iter.Seq[proof.Question] {
	s := newStatement(m, p)
	if f := s.flatRoute(); f != nil && f.stuck == nil {
		return s.denying(f.question())
	}
	return nil
}

// denying adds to the hypotheses of a question each way in which the goal can fail.
func (s *statement) denying(hypotheses proof.Question, value func(node) translate.Vector[poly.Poly]) iter.Seq[proof.Question] {
	return func(yield func(proof.Question) bool) {
		for atoms := range s.conjunctions(s.Not(s.byCoordinates(s.Goal()))) {
			q := hypotheses
			zero, nonZero := split(s, atoms, value)
			q.Zero, q.NonZero = slices.Concat(q.Zero, zero), slices.Concat(q.NonZero, nonZero)
			if !yield(q) {
				return
			}
		}
	}
}

// byCoordinates writes each equation of vectors as two, which are easier to prove than that a squared length is zero.
func (s *statement) byCoordinates(f formula) formula {
	if f.Relation == circuit.Zero && f.Node.Vector {
		x, y := s.Dot(f.Node, s.Axis(0)), s.Dot(f.Node, s.Axis(1))
		return circuit.All(circuit.Atom(circuit.Zero, x), circuit.Atom(circuit.Zero, y))
	}
	f.Parts = slices.Clone(f.Parts)
	for i, part := range f.Parts {
		f.Parts[i] = s.byCoordinates(part)
	}
	return f
}

func (s *statement) variableName(u *circuit.Unknown, axis int, coordinate bool) string {
	switch {
	case !u.IsPoint():
		return s.Describe(u)
	case coordinate:
		return s.Describe(u) + [2]string{".x", ".y"}[axis]
	default:
		return "the place of " + s.Describe(u) + " on its curve"
	}
}

// transcript writes flat steps as equations in coordinates.
type transcript struct {
	proof.Question
	route     *flatRoute
	functions *ratfun.Field
	values    *translate.Evaluator[ratfun.Element]
}

func (f *flatRoute) question() (proof.Question, func(node) translate.Vector[poly.Poly]) {
	s, steps := f.stmt, f.relevantSteps()
	if !s.anyCase(s.denial(), f.probe.allows) {
		steps = f.sufficientSteps()
	}
	t := &transcript{route: f, Ring: poly.NewRing(s.meter, 3*len(steps)+1)}
	t.functions = ratfun.New(t.Ring)
	t.values = translate.NewEvaluator(s.Circuit, t.functions)
	for _, st := range steps {
		t.write(st)
	}
	return t.Question, t.polys
}

func (t *transcript) polys(n node) translate.Vector[poly.Poly] {
	return t.numerators(t.values.Vector(n))
}

func (t *transcript) numerators(v translate.Vector[ratfun.Element]) (p translate.Vector[poly.Poly]) {
	p.X, _ = t.functions.Fraction(v.X)
	p.Y, _ = t.functions.Fraction(v.Y)
	return p
}

func (t *transcript) newVariable(meaning string, parameter bool) ratfun.Element {
	t.Meanings = append(t.Meanings, meaning)
	if parameter {
		t.Parameters = append(t.Parameters, len(t.Meanings)-1)
	}
	return t.functions.FromPoly(t.Ring.Var(len(t.Meanings) - 1))
}

// write gives the coordinates of a step's unknown variables of their own, and adds its equations and inequations.
func (t *transcript) write(st *elimination) {
	s, frame, u := t.route.stmt, t.route.frame, st.Unknown
	var coordinates [2]ratfun.Element
	for axis := range frame.Variables(u) {
		coordinates[axis] = t.newVariable(s.variableName(u, axis, true), t.route.isFree(st, axis))
	}
	if u == frame.Axis && frame.Unit {
		coordinates[0] = t.functions.One()
	}
	x := translate.Vector[ratfun.Element]{X: coordinates[0], Y: coordinates[1]}
	if st.proper != nil { // the slope of the chord is the parameter, and both coordinates follow from it
		slope := [2]ratfun.Element{t.newVariable(s.variableName(u, 0, false), true)}
		step.Substitute(t.values, u, st.Substitution, slope, step.Inverter[ratfun.Element](t.functions))
		gap := t.numerators(t.values.Sum(t.values.Vector(u.Node), t.values.Scale(t.values.Number(s.Int(-1)), x)))
		t.Zero = append(t.Zero, gap.X, gap.Y)
	}
	t.values.Set(u, x)
	for _, equation := range slices.Concat(st.Solved, st.Rest) {
		v := t.polys(equation)
		t.Zero = append(t.Zero, v.X, v.Y)
	}
	for _, n := range slices.Concat(st.Before, st.After) {
		t.NonZero = append(t.NonZero, t.polys(n).X)
	}
	t.Known = t.Known || slices.ContainsFunc(st.lemmas, func(n node) bool { return !n.IsZero() })
}

// isFree reports whether a coordinate of a step is a parameter. On a line, that is the abscissa unless it is constant.
func (f *flatRoute) isFree(st *elimination, axis int) bool {
	free := st.Variables - len(st.Rest)
	if st.direction != nil && free == 1 {
		return f.zeroSomewhere(f.stmt.Dot(st.direction, f.stmt.Axis(0))) == (axis == 1)
	}
	return st.proper == nil && axis < free
}
