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
