package check

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// Limits on a check.
const (
	maxWork  = 1 << 36
	maxDepth = 1 << 10 // of cases within cases
	maxBulk  = 1 << 23 // of the circuit, with the expressions that a certificate adds
)

// circuitCost is the work counted for a new expression: so much that the meter then looks whether time is up.
const circuitCost = 1 << 14

// Options let a caller follow a check. They cannot make an invalid certificate pass.
type Options struct {
	// Advise is told of each sum that is none of its chart's factors and products, and may append some.
	Advise func(chart *certificate.Chart, ring *poly.Ring, sum poly.Poly)
	// Judge is told whether the figure in which the conclusion holds is proper.
	Judge func(Properness)
}

// Properness is what a check shows of the guards of a statement in one figure. The zero value says that it is proper.
type Properness struct {
	// Degenerate says in words how the figure is degenerate.
	Degenerate []string
	// Unclear tells that the intervals are too wide to settle some guard.
	Unclear bool
}

// Check returns the statement of a valid certificate. Otherwise the error says what is wrong, and where.
func Check(ctx context.Context, c *certificate.Certificate, options Options) (*dsl.Theorem, error) {
	stated, conditional, err := c.Theorem()
	if err != nil {
		return nil, err
	}
	k := &checker{certificate: c, options: options, proof: c.Proof}
	if k.problem, err = translate.Translate(conditional); err != nil {
		return nil, err
	}
	k.stated = k.problem.Before(len(stated.Items)).Hypotheses
	err = work.Run(ctx, func(m *work.Meter) {
		k.meter = m
		need(m.Within(maxWork, k.verdict), "checking takes more work than the limit")
	})
	if err != nil {
		return nil, err
	}
	return stated, nil
}

type node = *circuit.Node

type checker struct {
	certificate *certificate.Certificate
	options     Options
	problem     *translate.Problem
	meter       *work.Meter
	// stated counts the hypotheses of the statement itself. Those of the conditions follow them.
	stated int
	// facts are those of the present case, and proof the inferences still to be read.
	facts []circuit.Formula
	proof []certificate.Inference
	// near is the example of a partly true statement, whose proof speaks only of the figures near it.
	near *figure
}

// refusal is why a certificate is not valid.
type refusal struct {
	reason string
	// numeric marks an inequality that intervals did not show.
	numeric bool
}

// ErrImprecise matches a refusal that narrower intervals might avoid.
var ErrImprecise = errors.New("the intervals are too wide")

func (r *refusal) Error() string        { return r.reason }
func (r *refusal) Is(target error) bool { return r.numeric && target == ErrImprecise }

func refuse(format string, args ...any) { work.Abort(&refusal{reason: fmt.Sprintf(format, args...)}) }

func needNumeric(ok bool, format string, args ...any) {
	if !ok {
		work.Abort(&refusal{fmt.Sprintf(format, args...), true})
	}
}

func need(ok bool, format string, args ...any) {
	if !ok {
		refuse(format, args...)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		refuse("%v", err)
	}
	return value
}

// within runs a part of the check, and says in a refusal where it was.
func within(place func() string, part func()) {
	if err := work.Catch(part); err != nil {
		if r := new(refusal); errors.As(err, &r) {
			r.reason = place() + ": " + r.reason
		}
		work.Abort(err)
	}
}

func (k *checker) verdict() {
	c, goal := k.certificate, k.problem.Goal()
	k.facts = []circuit.Formula{k.problem.Not(goal)}
	for _, h := range k.problem.Hypotheses {
		k.facts = append(k.facts, h.Formula)
	}
	need(c.Verdict == dsl.True || len(c.Conditions) == 0, "only a true statement has conditions")
	k.conditionsAreOpen()
	if c.Counterexample != nil || c.Verdict == dsl.False {
		need(c.Verdict != dsl.True, "a true statement has no counterexample")
		k.realFigure("counterexample", c.Counterexample, k.facts[0], "fail")
	}
	byBranch := c.Verdict == dsl.PartlyTrue && c.Branch != nil
	need((c.Branch == nil || byBranch) && (c.Example == nil || !byBranch && c.Verdict != dsl.False),
		"the certificate has a part that its verdict does not use")
	if c.Converse {
		need(byBranch && c.Version > certificate.Version, "only a branch of version 2 can be a converse")
		k.facts = append(k.facts, goal.Conjuncts()...)
	}
	switch {
	case c.Verdict == dsl.False:
	case byBranch:
		within(func() string { return "the branch" }, func() { k.construction(c.Branch, true) })
	case c.Verdict == dsl.True || c.Verdict == dsl.PartlyTrue:
		example := k.realFigure("example", c.Example, goal, "hold")
		example.judge()
		if c.Verdict == dsl.PartlyTrue {
			k.near = &example
		}
		k.refute(0)
	default:
		refuse("the verdict %.20q has no certificate", c.Verdict)
	}
	need(len(k.proof) == 0, "the proof goes on after its end")
}

// isCondition reports whether a condition asserts hypothesis i, other than to define one of its terms.
func (k *checker) isCondition(i int) bool {
	return i >= k.stated && k.problem.Hypotheses[i].Owner == nil
}

// conditionsAreOpen refuses an equation as a condition, which would confine a statement to special figures.
func (k *checker) conditionsAreOpen() {
	for i, h := range k.problem.Hypotheses {
		if k.isCondition(i) && h.Relation == circuit.Zero {
			refuse("%s is an equation", k.describe(i+1))
		}
	}
}

// refute checks that no real figure meets the present facts and the further ones.
func (k *checker) refute(depth int, further ...circuit.Formula) {
	need(len(k.proof) > 0, "the proof ends before all cases are closed")
	need(depth < maxDepth, "the cases are nested too deeply")
	before, next, number := k.facts, k.proof[0], len(k.certificate.Proof)-len(k.proof)
	k.facts, k.proof = slices.Concat(before, further), k.proof[1:]
	k.meter.Tick(len(k.facts))
	place := func() string { return fmt.Sprintf("inference %d", number) }
	switch {
	case next.Unfold != nil:
		f := k.fact(*next.Unfold)
		need(f.Node == nil, "inference %d: the fact has no parts", number)
		if f.Relation == circuit.And {
			k.refute(depth+1, f.Parts...)
			break
		}
		for _, part := range f.Parts {
			k.refute(depth+1, part)
		}
	case next.Suppose != "":
		n := k.node(next.Suppose)
		k.refute(depth+1, circuit.Atom(circuit.Zero, n))
		k.refute(depth+1, circuit.Atom(circuit.NonZero, n))
	case next.Construction != nil:
		within(place, func() { k.construction(next.Construction, false) })
	case next.Derivation != nil:
		within(place, func() { k.derivation(next.Derivation) })
	default:
		refuse("%s is empty", place())
	}
	k.facts = before
}

func (k *checker) fact(i int) circuit.Formula {
	need(i >= 0 && i < len(k.facts), "there is no fact %d", i)
	return k.facts[i]
}

// number returns what an inequation or an inequality compares with zero. For a vector that is its squared length.
func (k *checker) number(atom circuit.Formula) node {
	if atom.Node.Vector {
		return k.problem.Norm(atom.Node)
	}
	return atom.Node
}

func (k *checker) unknown(i int) *circuit.Unknown {
	need(i >= 0 && i < len(k.problem.Unknowns), "there is no unknown %d", i)
	return k.problem.Unknowns[i]
}

func (k *checker) node(text certificate.Node) node {
	k.chargeCircuit()
	return must(text.In(k.problem.Circuit))
}

// chargeCircuit accounts for expressions that are about to be made, as the circuit has no meter of its own.
func (k *checker) chargeCircuit() {
	bulk, _ := k.problem.Extent()
	need(bulk <= maxBulk, "the expressions are too large")
	k.meter.Tick(circuitCost)
}

// symmetry returns the motions that keep the present facts. An inequation from a condition or a case counts only if it
// is among the used ones: otherwise it just keeps a pivot from being zero, which is settled before the figure is moved.
func (k *checker) symmetry(used []circuit.Formula) translate.Symmetry {
	var kept []circuit.Formula
	for i, f := range k.facts[1:] {
		if i < k.stated || f.Relation != circuit.NonZero {
			kept = append(kept, f)
		}
	}
	return translate.SymmetryOf(k.problem.Circuit, slices.Concat(kept, k.facts[:1], used))
}

// describe names a fact in a refusal.
func (k *checker) describe(i int) string {
	if i == 0 {
		return "the denial of the conclusion"
	}
	if i > len(k.problem.Hypotheses) || k.problem.Hypotheses[i-1].Source == nil {
		return fmt.Sprintf("fact %d", i)
	}
	h, kind := k.problem.Hypotheses[i-1], "the hypothesis "
	if i > k.stated {
		kind = "the condition "
	}
	return kind + strings.TrimSpace(k.problem.Scope.Source(h.Source))
}
