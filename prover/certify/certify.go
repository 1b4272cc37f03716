// Package certify writes the certificate of a verdict.
//
// It works from the text of the statement, as the checker will, and finds its evidence anew: a run of the prover that
// asks for no certificate keeps none. A proof by the tower method is recorded step by step. Any other is a derivation
// from Kapur's test, and so is the proof that a pivot needs no condition of its own. Where such a proof is not found
// within a budget, the certificate has more conditions than the prover reports. Every certificate is checked before it
// is returned.
package certify

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/check"
	"github.com/geoprove/geoprove/prover/internal/evidence"
	"github.com/geoprove/geoprove/prover/internal/method/kapur"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/translate"
)

// Options restrict the proof of a true statement. The zero value allows any.
type Options struct {
	// Identities admits derivations only, and no construction. That suits a proof assistant, but only small theorems.
	Identities bool
	// Unpinned gives derivations no frame.
	Unpinned bool
}

// Certifiable reports whether a verdict has a certificate.
func Certifiable(v dsl.Verdict) bool { return v == dsl.True || v == dsl.PartlyTrue || v == dsl.False }

// Write returns a valid certificate for what the prover has found about a theorem.
func Write(
	ctx context.Context, theorem *dsl.Theorem, result prover.Result, options Options,
) (*certificate.Certificate, error) {
	if !Certifiable(result.Verdict) {
		return nil, fmt.Errorf("the verdict %s has no certificate", result.Verdict)
	}
	w := &writer{options: options, result: result, Certificate: &certificate.Certificate{
		Version: certificate.Version, Verdict: result.Verdict,
		Statement: strings.Split(strings.TrimSpace(theorem.String()), "\n"),
	}}
	var failure error
	if err := work.Run(ctx, func(m *work.Meter) { w.meter = m; failure = w.write() }); err != nil {
		return nil, err
	}
	if failure != nil {
		return nil, failure
	}
	return w.Certificate, nil
}

type writer struct {
	*certificate.Certificate
	options Options
	result  prover.Result
	meter   *work.Meter

	// example, counterexample and recording are written anew for each precision of their intervals.
	example, counterexample *evidence.Figure
	recording               *tower.Recording
	// cases is the proof up to the recorded construction, and nonZero the facts that cover its pivots.
	cases   []certificate.Inference
	nonZero []int
}

var errNoProof = errors.New("no proof was found that can be written down")

func (w *writer) write() error {
	if w.Verdict != dsl.True {
		if err := w.refuted(); err != nil || w.Verdict == dsl.False {
			return w.finish(err)
		}
	}
	prove := w.whole
	if w.Verdict == dsl.PartlyTrue {
		prove = w.partly
	}
	if !w.byTower() || w.options.Identities {
		return w.finish(prove(false))
	}
	// The checker admits fewer kinds of step than the tower method takes.
	first := w.finish(prove(true))
	if first == nil || w.meter.Context().Err() != nil {
		return first
	}
	w.recording, w.example, w.Branch, w.Proof = nil, nil, nil, nil
	if second := w.finish(prove(false)); !errors.Is(second, errNoProof) {
		return second
	}
	return first
}

// problem translates the statement with the conditions so far, or without.
func (w *writer) problem(conditional bool) *translate.Problem {
	theorem, extended, err := w.Theorem()
	if conditional {
		theorem = extended
	}
	var p *translate.Problem
	if err == nil {
		p, err = translate.Translate(theorem)
	}
	if err != nil {
		work.Abort(fmt.Errorf("the statement cannot be read back: %w", err))
	}
	return p
}

func (w *writer) byTower() bool { return w.result.Method == prover.Tower }

// partly proves a partly true statement on a branch, or else near an example.
func (w *writer) partly(byConstruction bool) error {
	if byConstruction {
		w.example = nil
		w.recording = tower.Record(w.meter, w.problem(false), dsl.PartlyTrue, func(*circuit.Node) bool { return true })
		if w.recording == nil {
			return errNoProof
		}
		return nil
	}
	if w.byTower() {
		w.example = tower.Exact(w.meter, w.problem(false), true)
	}
	c := w.newClaim()
	if w.example != nil {
		c.near = w.example.Rounded
	}
	if c.near == nil || !c.refuteWithin(lastBudget, &w.Proof) {
		return errNoProof
	}
	return nil
}

// whole proves a true statement, and finds a figure that meets the conditions of the proof.
func (w *writer) whole(byConstruction bool) error {
	w.Conditions = nil
	for _, c := range w.result.Conditions {
		w.Conditions = append(w.Conditions, c.Statement)
	}
	if byConstruction && !w.byConstruction() || !byConstruction && !w.byDerivation() {
		return errNoProof
	}
	if w.byTower() {
		w.example = tower.Exact(w.meter, w.problem(true), true)
	}
	for _, strict := range []bool{false, true} {
		if w.example == nil {
			// Every figure is a counterexample to a conclusion that never holds.
			p := w.problem(true)
			p.Goals = []geometry.Fact{{Formula: circuit.Any()}}
			_, w.example = kapur.Exact(w.meter, p, strict)
		}
	}
	if w.example == nil {
		return errors.New("no real figure was found that meets the conditions of the proof")
	}
	return nil
}

// maxRounds bounds how often conditions are added.
const maxRounds = 6

// addConditions reports whether any of the statements is new.
func (w *writer) addConditions(statements []string) (added bool) {
	for _, s := range statements {
		if !slices.Contains(w.Conditions, s) {
			w.Conditions, added = append(w.Conditions, s), true
		}
	}
	return added
}

func (w *writer) byConstruction() bool {
	c := w.newClaim()
	recording := tower.Record(w.meter, w.problem(false), dsl.True, func(n *circuit.Node) bool {
		_, ok := c.cover(c.imported(n))
		return ok
	})
	for round := 0; recording != nil && round < maxRounds; round, c = round+1, w.newClaim() {
		if w.cases, w.nonZero = c.secure(recording.Pivots); len(c.missing) == 0 {
			w.recording = recording
			return true
		}
		if !w.addConditions(c.missing) {
			break
		}
	}
	return false
}

// Budgets for a derivation: with the reported conditions, and with any.
const (
	firstBudget = 60_000_000
	lastBudget  = 2_000_000_000
)

// byDerivation tries the reported conditions, then those of the method before any were dropped, and then its own.
func (w *writer) byDerivation() bool {
	if w.newClaim().refuteWithin(firstBudget, &w.Proof) {
		return true
	}
	if w.addConditions(w.sufficient()) && w.newClaim().refuteWithin(firstBudget, &w.Proof) {
		return true
	}
	for range maxRounds {
		c := w.newClaim()
		if c.permissive = true; !c.refuteWithin(lastBudget, &w.Proof) {
			return false
		}
		if !w.addConditions(c.missing) {
			return len(c.missing) == 0
		}
	}
	return false
}

func (w *writer) sufficient() (statements []string) {
	p := w.problem(false)
	var conditions []*geometry.Expr
	if w.byTower() {
		conditions = tower.Decide(w.meter, p, new(string)).Conditions
	} else {
		conditions = kapur.Decide(w.meter, p, false).Conditions
	}
	for _, c := range conditions {
		statements = append(statements, p.Scope.Source(c))
	}
	return statements
}

// Precisions of intervals, in bits.
const (
	firstPrecision = 24
	lastPrecision  = firstPrecision << 6
)

// finish narrows the intervals until the checker accepts the certificate, unless its search has ended in an error.
func (w *writer) finish(err error) error {
	if err != nil {
		return err
	}
	ctx := w.meter.Context()
	for precision := uint(firstPrecision); precision <= lastPrecision && ctx.Err() == nil; precision *= 2 {
		w.assemble(precision)
		if _, err = check.Check(ctx, w.Certificate, check.Options{Advise: newAdviser(w.Certificate).advise}); err == nil {
			_, err = check.Check(ctx, w.Certificate, check.Options{})
		}
		if !errors.Is(err, check.ErrImprecise) {
			break
		}
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	} else if err != nil {
		return fmt.Errorf("the checker refuses the proof: %w", err)
	}
	return nil
}

func (w *writer) assemble(precision uint) {
	if w.example != nil {
		w.Example = w.example.Write(precision)
	}
	if w.counterexample != nil {
		w.Counterexample = w.counterexample.Write(precision)
	}
	if w.recording == nil {
		return
	}
	construction := w.recording.Write(precision)
	if w.Verdict == dsl.PartlyTrue {
		w.Branch = construction
		return
	}
	construction.NonZero = w.nonZero
	for _, u := range w.problem(true).Unknowns {
		construction.Pivots.Variables += translate.Dimension(u.Node)
	}
	w.Proof = append(slices.Clip(w.cases), certificate.Inference{Construction: construction})
}
