package singular

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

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
	case step.Quotient != nil:
		r.expect(r.divides(step.Quotient), place)
	default:
		r.expect(r.vanishes(r.node(step.Vanishes)), place)
	}
}

// divides returns the test that the product of a quotient is its value times its equation.
func (r *ring) divides(q *certificate.Quotient) string {
	number := func(n *circuit.Node) string {
		wellFormed(n != nil)
		return r.values.Number(recognize.Number(r.Circuit, n))
	}
	product := "1"
	times := func(n *circuit.Node, power int) {
		wellFormed(power <= maxPower)
		for range power {
			product = r.Mul(product, number(n))
		}
	}
	times(r.facts[0].Node, q.Denial)
	for _, f := range q.Factors {
		times(r.node(f.Node), f.Power)
	}
	return r.Sub(product, r.Mul(r.value(q.Value), number(item(r.facts, q.Equation).Node))) + " == 0"
}

// maxPower bounds that of one factor, each of which is a line of the script.
const maxPower = 1 << 10

// fails returns the test that a formula fails because some of its numbers are zero.
func (r *ring) fails(f circuit.Formula) string {
	if f.ExcludesZero() {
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
