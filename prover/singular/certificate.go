package singular

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// WriteCertificate writes a script in which Singular evaluates the statement's equations at the values of a
// certificate, and verifies its other identities. It prints the theorem's name and "identities hold", or which do not.
// Nothing is checked here, so that the script is a second opinion.
func WriteCertificate(ctx context.Context, w io.Writer, c *certificate.Certificate) error {
	_, theorem, err := c.Theorem()
	if err != nil {
		return err
	}
	v := &verifier{proof: c.Proof}
	if v.Problem, err = translate.Translate(theorem); err != nil {
		return err
	}
	v.facts = []circuit.Formula{v.Not(v.Goal())}
	for _, h := range v.Hypotheses {
		v.facts = append(v.facts, h.Formula)
	}
	fmt.Fprintf(&v.script, "// The identities of the certificate of %s\nint held = 0;\n", strconv.Quote(theorem.Name))
	err = work.Run(ctx, func(m *work.Meter) {
		v.meter = m
		v.figure("the example", c.Example)
		v.figure("the counterexample", c.Counterexample)
		if c.Branch != nil {
			v.construction(c.Branch)
		}
		if len(v.proof) > 0 {
			v.inference(0)
		}
	})
	if err != nil {
		return err
	}
	fmt.Fprintf(&v.script, "if (held == %d) { print(%s); } else { print(%s); }\nkill held;\n", v.tests,
		literal(theorem.Name+": identities hold"), literal(theorem.Name+": identities FAIL"))
	_, err = io.WriteString(w, v.script.String())
	return err
}

// verifier follows the trees of a certificate.
type verifier struct {
	*translate.Problem
	meter  *work.Meter
	script strings.Builder
	facts  []circuit.Formula
	proof  []certificate.Inference
	tests  int
}

var errMalformed = errors.New("the certificate is malformed; geoprove check says how")

// maxDepth bounds the cases within cases.
const maxDepth = 1 << 10

func wellFormed(ok bool) {
	if !ok {
		work.Abort(errMalformed)
	}
}

func item[T any](list []T, i int) T {
	wellFormed(i >= 0 && i < len(list))
	return list[i]
}

func shift[T any](list *[]T) T {
	first := item(*list, 0)
	*list = (*list)[1:]
	return first
}

func (v *verifier) node(text certificate.Node) *circuit.Node {
	n, err := text.In(v.Circuit)
	wellFormed(err == nil)
	return n
}

func (v *verifier) inference(depth int, further ...circuit.Formula) {
	wellFormed(depth < maxDepth)
	before, next := v.facts, shift(&v.proof)
	v.facts = slices.Concat(before, further)
	switch {
	case next.Unfold != nil && item(v.facts, *next.Unfold).Relation == circuit.And:
		v.inference(depth+1, v.facts[*next.Unfold].Parts...)
	case next.Unfold != nil:
		for _, part := range v.facts[*next.Unfold].Parts {
			v.inference(depth+1, part)
		}
	case next.Construction != nil:
		v.construction(next.Construction)
	case next.Derivation != nil:
		v.derivation(next.Derivation)
	default:
		v.inference(depth+1, circuit.Atom(circuit.Zero, v.node(next.Suppose)))
		v.inference(depth+1, circuit.Atom(circuit.NonZero, v.node(next.Suppose)))
	}
	v.facts = before
}

func (v *verifier) figure(name string, f *certificate.Figure) {
	if f == nil {
		return
	}
	r := v.newRing(name, certificate.Chart{})
	r.adjoin(f.Generators)
	for i, u := range v.Unknowns {
		r.set(u, r.vector(item(f.Values, i))...)
	}
	for i, h := range v.facts[1:] {
		if h.Relation == circuit.Zero {
			r.expect(r.vanishes(h.Node), fmt.Sprintf("fact %d", i+1))
		}
	}
	r.end()
}

// pin places the points of a frame that has no numbers.
func (r *ring) pin(f certificate.Frame) {
	corner := func(i int) *circuit.Unknown { return item(r.Unknowns, item(f.Points, i)) }
	switch f.Kind {
	case certificate.Origin:
		r.set(corner(0))
	case certificate.Axis:
		r.set(corner(0))
		r.set(corner(1), r.choose())
	case certificate.Unit:
		r.set(corner(0))
		r.set(corner(1), "1")
	case certificate.Circumscribed:
		r.set(corner(0), "-1")
		for i := range 2 {
			t := r.choose()
			r.set(corner(i+1), fmt.Sprintf("(1 - %[1]s^2)/(1 + %[1]s^2)", t), fmt.Sprintf("2*%[1]s/(1 + %[1]s^2)", t))
		}
	case certificate.Inscribed:
		r.variables = 2
		r.set(corner(0), "-x0")
		r.set(corner(1), "x1")
		r.set(corner(2), "(x0 - x1)/(x0*x1 - 1)", "2*x0*x1/(x0*x1 - 1)")
	case certificate.Trisected:
		const scale = "(3*x1^2 - 1)/((x0^3 - 3*x0)*(3*x1^2 - 1) + (x1^3 - 3*x1)*(3*x0^2 - 1))"
		r.variables = 2
		r.adjoin(f.Generators[:min(1, len(f.Generators))])
		r.set(corner(0))
		r.set(corner(1), "1")
		r.set(corner(2), "(x0^3 - 3*x0)*"+scale, "(3*x0^2 - 1)*"+scale)
	case certificate.Unpinned:
	}
}

// frameNumbers places the sides or the cotangents that a frame gives, and verifies their equations.
func (r *ring) frameNumbers(f certificate.Frame, orientation int) {
	values := []string{"x0*(1 + x1^2)/(x0*x1 - 1)", "x1*(1 + x0^2)/(x0*x1 - 1)", "(x0 + x1)"}
	if f.Kind == certificate.Trisected {
		third := r.Mul("(x0*x1 - 1 + g0*(x0 + x1))", "(g0*(x0*x1 - 1) + x0 + x1)/(3*(x0*x1 - 1)^2 - (x0 + x1)^2)")
		values = []string{"x0", "x1", third}
	}
	for i, number := range f.Numbers {
		if number < 0 {
			continue
		}
		u, sign := item(r.Unknowns, number), orientation
		for _, t := range r.Trisections {
			if t.Cotangent == u.Node && t.From != item(r.Unknowns, item(f.Points, (i+1)%3)).Node {
				sign = -sign
			}
		}
		r.set(u, fmt.Sprintf("(%d)*%s", sign, item(values, i)))
		for _, h := range r.Hypotheses {
			if h.Owner == u && h.Relation == circuit.Zero {
				r.expect(r.vanishes(h.Node), "the frame")
			}
		}
	}
}

func (v *verifier) construction(c *certificate.Construction) {
	r := v.newRing("the construction", c.Chart)
	r.pin(c.Frame)
	orientations, steps := slices.Repeat([]int{1}, max(1, len(c.Frame.Generators))), c.Steps
	if c.Frame.Kind == certificate.Inscribed {
		orientations = slices.DeleteFunc([]int{1, -1}, func(o int) bool { return o*c.Frame.Orientation < 0 })
	}
	for _, orientation := range orientations {
		r.adjoin(nil)
		r.frameNumbers(c.Frame, orientation)
		r.branch(&steps, len(c.Steps))
	}
	r.end()
}

func (r *ring) branch(steps *[]certificate.Step, count int) {
	place := fmt.Sprintf("step %d", count-len(*steps))
	step, before := shift(steps), r.scope
	defer func() { r.scope = before }()
	if step.Unknown == nil {
		r.close(step, place)
		return
	}
	u := item(r.Unknowns, *step.Unknown)
	wellFormed(!slices.Contains(r.placed, u))
	r.placed = append(slices.Clip(r.placed), u)
	freedom := translate.Dimension(u.Node)
	for _, i := range step.Equations {
		wellFormed(item(r.facts, i).Node != nil)
		freedom -= translate.Dimension(r.facts[i].Node)
	}
	var choices []string
	for range freedom {
		choices = append(choices, r.choose())
	}
	if len(step.Equations) == 0 {
		r.set(u, choices...)
		r.branch(steps, count)
	}
	r.adjoin(step.Generators)
	start := r.scope
	for _, s := range step.Solutions {
		r.scope = start
		r.adjoin(s.Generators)
		r.set(u, r.vector(s.Value)...)
		for _, i := range step.Equations {
			r.expect(r.vanishes(r.facts[i].Node), place)
		}
		r.branch(steps, count)
	}
}

func (r *ring) close(step certificate.Step, place string) {
	switch {
	case step.Fails != nil:
		r.expect(r.fails(item(r.facts, *step.Fails)), place)
	case step.Signs != nil:
		r.atoms = nil
		for _, a := range step.Signs.Atoms {
			if a.Value != "" {
				r.atoms = append(r.atoms, r.value(a.Value))
			} else {
				wellFormed(item(r.facts, a.Fact).Node != nil)
				r.atoms = append(r.atoms, r.values.Number(r.facts[a.Fact].Node))
			}
		}
		for _, relation := range step.Signs.Relations {
			r.expect(r.value(relation)+" == 0", place)
		}
	default:
		r.expect(r.vanishes(r.node(step.Vanishes)), place)
	}
}

// fails returns the test that a formula fails because some of its numbers are zero.
func (r *ring) fails(f circuit.Formula) string {
	if f.Relation == circuit.NonZero || f.Relation == circuit.Positive {
		return r.vanishes(f.Node)
	}
	tests, connective := []string{"0"}, " || "
	if f.Relation == circuit.Or {
		tests, connective = []string{"1"}, " && "
	}
	for _, part := range f.Parts {
		tests = append(tests, "("+r.fails(part)+")")
	}
	return strings.Join(tests, connective)
}

func (v *verifier) derivation(d *certificate.Derivation) {
	r := v.newRing("a derivation", d.Chart)
	coordinates := make([][2]string, len(v.Unknowns))
	for i, u := range v.Unknowns {
		switch pinned := slices.Index(d.Frame.Points, i); {
		case pinned == 1 && d.Frame.Kind == certificate.Unit:
			coordinates[i][0] = "1"
		case pinned == 1 || pinned < 0 && !u.IsPoint():
			coordinates[i][0] = r.choose()
		case pinned < 0:
			coordinates[i] = [2]string{r.choose(), r.choose()}
		}
	}
	lines := d.Lines
	r.lines(&lines, len(lines), coordinates, nil, 0)
	r.end()
}

// lines follows a case of a derivation.
func (r *ring) lines(lines *[]certificate.Line, count int, coordinates [][2]string, zeros []string, depth int) {
	wellFormed(depth < maxDepth)
	enter := func() {
		for i, u := range r.Unknowns {
			r.set(u, coordinates[i][:]...)
		}
	}
	enter()
	for closed := false; !closed; {
		place := fmt.Sprintf("line %d", count-len(*lines))
		line := shift(lines)
		value, sum, isZero := r.value(line.Value), "", true
		for _, m := range line.From {
			sum = r.Add(sum, r.Mul(r.value(m.Cofactor), item(zeros, m.Zero)))
		}
		claimed := ""
		switch line.Rule {
		case certificate.Read:
			f := item(r.facts, line.Of)
			wellFormed(f.Node != nil)
			if isZero = f.Relation == circuit.Zero; !isZero && f.Node.Vector {
				f.Node = r.Norm(f.Node)
			}
			at := r.values.Vector(f.Node)
			sum, claimed = item([]string{at.X, at.Y}, line.Axis), value
			sign, constant := signOf(line.Value)
			closed = !isZero && constant && (sign == 0 && f.Relation != circuit.NonNegative || sign < 0 && f.Ordered())
		case certificate.Combine:
			claimed = fmt.Sprintf("%s^%d", value, max(1, line.Power))
		case certificate.Balance:
			p, q := r.value(item(line.Parts, 0)), r.value(item(line.Parts, 1))
			r.expect(r.Sub(r.Sub(p, q), value)+" == 0", place)
			claimed = r.Mul(value, r.Add(r.Add(p, q), r.value(item(line.Parts, 2))))
		case certificate.Replace:
			old := item(coordinates, line.Of)
			claimed, isZero = r.Sub(item(old[:], line.Axis), value), false
			coordinates[line.Of][line.Axis] = value
			r.set(r.Unknowns[line.Of], coordinates[line.Of][:]...)
		case certificate.Define:
			value = r.Sub(r.choose(), value)
		case certificate.Suppose:
			before := r.scope
			r.lines(lines, count, slices.Clone(coordinates), append(zeros, value), depth+1)
			r.scope, isZero = before, false
			enter()
		default:
			isZero = false
		}
		if claimed != "" {
			r.expect(r.Sub(sum, claimed)+" == 0", place)
		}
		if sign, constant := signOf(line.Value); isZero {
			zeros, closed = append(zeros, value), constant && sign != 0 && line.Rule != certificate.Define
		}
	}
}

func signOf(text certificate.Sum) (sign int, constant bool) {
	terms, _ := text.Terms()
	if len(terms) == 0 {
		return 0, true
	}
	return terms[0].Coefficient.Sign(), len(terms) == 1 && len(terms[0].Powers) == 0
}
