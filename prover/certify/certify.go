// Package certify writes the certificate of a verdict, from the proof behind it and with exactly its conditions.
//
// The figures, the tower's construction and the refutations that conditions were dropped by are taken from the proof. What
// the format needs beyond them is asked of Wu's method, which yields identities: that a pivot is not zero if a condition
// only implies that by its form, and the whole of a proof that Kapur's test has made without cofactors. Every certificate
// is checked before it is returned.
package certify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/check"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/family"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/render/cert"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

type node = *circuit.Node

// Options restrict the proof of a true statement. The zero value allows any.
type Options struct {
	// Identities admits derivations only, and no construction. That suits a proof assistant, but only small theorems.
	Identities bool
	// Unpinned gives derivations no frame.
	Unpinned bool
}

// Certifiable reports whether a verdict has a certificate.
func Certifiable(v dsl.Verdict) bool { return v == dsl.True || v == dsl.PartlyTrue || v == dsl.False }

// Write returns a valid certificate for what the prover has found about a theorem. Unless the result was asked for with
// [prover.Options.Record], the theorem is first proved again.
func Write(
	ctx context.Context, theorem *dsl.Theorem, result prover.Result, options Options,
) (*certificate.Certificate, error) {
	if !Certifiable(result.Verdict) {
		return nil, fmt.Errorf("the verdict %s has no certificate", result.Verdict)
	}
	if theorem.Has(dsl.Find) {
		// The statement that was proved has a goal in place of each find line.
		if result.Proof() == nil {
			result = prover.Prove(ctx, theorem, prover.Options{Method: result.Method, Record: true})
		}
		if !Certifiable(result.Verdict) {
			return nil, cmp.Or(context.Cause(ctx), errNoProof)
		}
		theorem = result.Proof().Problem.Theorem
	}
	c := &certificate.Certificate{
		Version: certificate.Version, Verdict: result.Verdict,
		Statement: strings.Split(strings.TrimSpace(theorem.String()), "\n"),
	}
	conditional := theorem
	for _, condition := range result.Conditions {
		if result.Verdict != dsl.True {
			break
		}
		statement, err := theorem.ParseStatement(certificate.ConditionOrigin, condition.Statement)
		if err != nil {
			return nil, err
		}
		c.Conditions, conditional = append(c.Conditions, condition.Statement), conditional.With(dsl.Assume, statement)
	}
	problem, err := translate.Translate(conditional)
	if err != nil {
		return nil, err
	}
	p := proofOf(ctx, theorem, result)
	if p == nil {
		return nil, cmp.Or(context.Cause(ctx), errNoProof)
	}
	err = p.Resume(ctx, func(m *work.Meter) {
		w := &writer{Writer: cert.NewWriter(m, problem), certificate: c, options: options, proof: p, meter: m}
		w.write()
	})
	if err != nil {
		return nil, err
	}
	return c, nil
}

// proofOf returns the proof behind a result, or nil. Conditions may make a theorem true that is not without them, so
// then any proof will do to start from.
func proofOf(ctx context.Context, theorem *dsl.Theorem, result prover.Result) *proof.Proof {
	suits := func(p *proof.Proof) bool {
		return p != nil && p.Problem.Theorem == theorem && (p.Verdict == result.Verdict || result.Verdict == dsl.True)
	}
	p := result.Proof()
	for _, strict := range []bool{false, true} {
		if !suits(p) {
			p = prover.Prove(ctx, theorem, prover.Options{Method: result.Method, Strict: strict, Record: true}).Proof()
		}
	}
	if !suits(p) {
		return nil
	}
	return p
}

// writer is the work on one certificate. It aborts with the error that ends it.
type writer struct {
	*cert.Writer
	certificate *certificate.Certificate
	options     Options
	proof       *proof.Proof
	meter       *work.Meter

	// example is that of a true statement.
	example     *sample.Exact
	space       *wu.Space
	coordinates *translate.System
}

var errNoProof = errors.New("no proof was found that can be written down")

func (w *writer) write() {
	c := w.certificate
	if c.Verdict == dsl.False {
		w.finish(nil, func(uint) {})
		return
	}
	if c.Verdict == dsl.True {
		w.example = w.findExample()
	}
	if c.Verdict == dsl.True && !w.options.Identities && !w.options.Unpinned {
		w.lemmas()
	}
	// Each kind of proof stands in for the other: the checker admits fewer kinds of step than the tower takes, and a
	// derivation has fewer arguments from signs.
	ways := []func(){w.byConstruction, w.byDerivation}
	if w.options.Identities {
		ways = ways[1:]
	} else if !w.constructed() {
		slices.Reverse(ways)
	}
	if f := w.proof.Families; len(f) > 0 && f[0].Derivation != nil && w.options == (Options{}) {
		ways = slices.Insert(ways, 0, w.byOwnDerivation)
	}
	if c.Verdict == dsl.PartlyTrue && !w.constructed() && !w.options.Identities {
		ways = slices.Insert(ways, 0, w.byConverse)
	}
	var first error
	for _, way := range ways {
		err := w.attempt(way)
		if err == nil {
			return
		}
		first, c.Proof, c.Branch, c.Converse = cmp.Or(first, err), nil, nil, false
	}
	work.Abort(first)
}

func (w *writer) byDerivation() {
	c, question := w.certificate, wu.Question{Case: circuit.All(), Scope: wu.Failing}
	example := w.example
	if c.Verdict == dsl.PartlyTrue {
		example = w.proof.Example.Exact()
		question.Near, question.Frame = example, new(w.frameOfExample())
	}
	sums, signs := question, question
	sums.Sums, signs.Real = true, true
	questions := append(atDepths(question, 0, 2, 3), sums, signs)
	if w.proof.Method == proof.Reals && !w.options.Identities {
		questions = []wu.Question{signs}
	}
	if example == nil || !w.refute(func(d *proof.Derivation) { c.Proof = w.Derive(d) }, questions...) {
		work.Abort(errNoProof)
	}
	w.finish(example, func(uint) {})
}

// byOwnDerivation writes the one that the verdict rests on.
func (w *writer) byOwnDerivation() {
	if !w.withLemmas(wu.Failing, func() { w.certificate.Proof = w.Derive(w.proof.Families[0].Derivation) }) {
		work.Abort(errNoProof)
	}
	w.finish(w.example, func(uint) {})
}

// attempt returns the error that some work is aborted with, unless that ends the turn or all work.
func (w *writer) attempt(f func()) error {
	err := work.Catch(f)
	if errors.Is(err, work.ErrBudget) || err != nil && w.meter.Context().Err() != nil {
		work.Abort(err)
	}
	return err
}

// refute writes a derivation for any of some questions, from the facts so far, and reports whether it did. They take
// turns, since one with fewer hypotheses is far cheaper to find and to write if those suffice.
func (w *writer) refute(write func(*proof.Derivation), questions ...wu.Question) (written bool) {
	if w.space == nil {
		w.space = wu.New(w.meter, w.Problem)
	}
	var rivals []work.Rival
	by := func(share int64, derive func() *proof.Derivation) {
		var d *proof.Derivation
		rivals = append(rivals, work.Rival{Share: share, Run: func() bool {
			if d == nil {
				d = derive()
			}
			written = d != nil && w.attempt(func() { write(d) }) == nil
			return written
		}})
	}
	for i, q := range questions {
		q.Given, q.Record, q.Refute = w.Facts[1+len(w.Problem.Hypotheses):], true, !q.Real
		if q.Identities = w.options.Identities; q.Identities && q.Real {
			continue
		}
		if w.options.Unpinned {
			q.Frame = &frame.Frame{}
		}
		by(budget.ProofTurn, func() *proof.Derivation { return w.space.Ask(q, work.Unlimited).Derivation })
		if whole := q.Case.Node == nil && q.Near == nil; whole && i == 0 && (w.proof.Split || w.proof.HasSurplus()) {
			// The steps that led to the verdict end in about the time that they took then.
			by(budget.ProofTurn+4*w.meter.Spent(), func() *proof.Derivation { return w.space.Derive(q) })
		}
	}
	w.meter.Within(budget.Derivation, func() { work.Race(w.meter, rivals...) })
	return written
}

// atDepths returns a question at each of some depths.
func atDepths(q wu.Question, depths ...int) (questions []wu.Question) {
	for _, q.Depth = range depths {
		questions = append(questions, q)
	}
	return questions
}

// constructed reports whether the proof is a construction.
func (w *writer) constructed() bool {
	return len(w.proof.Families) > 0 && w.proof.Families[0].Construction != nil
}

func (w *writer) task() method.Task {
	return method.Task{Meter: w.meter, Problem: w.proof.Problem, Record: true, Guess: &proof.Guess{}}
}

func (w *writer) byConverse() {
	var p *proof.Proof
	w.meter.Within(budget.ConverseTurn, func() { p = family.Converse(w.task()) })
	if p == nil {
		work.Abort(errNoProof)
	}
	w.construct(p)
}

func (w *writer) byConstruction() {
	if w.constructed() {
		w.construct(w.proof)
	} else {
		w.construct(tower.Method{}.Decide(w.task()))
	}
}

// construct writes a proof that is a construction.
func (w *writer) construct(p *proof.Proof) {
	c := w.certificate
	if p.Verdict != c.Verdict {
		work.Abort(errNoProof)
	}
	family := p.Families[0]
	if family.Converse {
		defer func(facts []circuit.Formula) { w.Facts = facts }(w.Facts)
		c.Converse, w.Facts = true, slices.Concat(w.Facts, w.Problem.Goal().Conjuncts())
	}
	if c.Verdict == dsl.PartlyTrue {
		family.Construction = tower.Complete(family)
		if family.Construction == nil {
			work.Abort(errNoProof)
		}
		pivots := cert.Pivots{Crossings: w.crossings(family, p.Example.Exact)}
		w.finish(nil, func(precision uint) { c.Branch = w.Construct(family, pivots, precision) })
		return
	}
	pivots := w.pivots(family)
	w.finish(w.example, func(precision uint) {
		c.Proof = append(slices.Clip(w.Proof), certificate.Inference{Construction: w.Construct(family, pivots, precision)})
	})
}

// Precisions of intervals, in bits.
const (
	firstPrecision = 24
	lastPrecision  = firstPrecision << 6
)

// finish writes the figures and what else has intervals, and narrows those until the checker accepts the certificate.
func (w *writer) finish(example *sample.Exact, write func(precision uint)) {
	c, err := w.certificate, check.ErrImprecise
	for precision := uint(firstPrecision); precision <= lastPrecision && errors.Is(err, check.ErrImprecise); precision *= 2 {
		c.Example = nil
		if example != nil {
			c.Example = cert.Figure(example, w.Problem.Unknowns, precision)
		}
		if figure := w.proof.Counterexample; figure != nil && c.Verdict != dsl.True {
			c.Counterexample = cert.Figure(figure.Exact(), w.Problem.Unknowns, precision)
		}
		write(precision)
		w.Narrow(precision)
		c.Version = c.FirstVersion()
		_, err = check.Check(w.meter.Context(), c, check.Options{Advise: w.Advise})
	}
	if err != nil {
		work.Abort(cmp.Or(context.Cause(w.meter.Context()), fmt.Errorf("the checker refuses the proof: %w", err)))
	}
}
