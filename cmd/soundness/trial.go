package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// proveFunc is [prover.Prove], or in a test one that errs.
type proveFunc func(context.Context, *dsl.Theorem, prover.Options) prover.Result

// trial is one random theorem, and what became of it.
type trial struct {
	text    string
	options prover.Options
	// declarative tells the form of the text, and restated that one step mentions all that the goal does.
	declarative, restated bool

	result   prover.Result
	timedOut bool
	evidence evidence
	fault    error
}

// trial makes, proves and judges the theorem with the given number, which is its seed.
func (run campaign) trial(ctx context.Context, number uint64, words vocabulary) (t trial) {
	defer func() {
		if r := recover(); r != nil {
			t.fault = fmt.Errorf("panic: %v\n%s", r, debug.Stack())
		}
	}()
	random := rand.New(rand.NewPCG(number, 0)) //nolint:gosec // The cases must be repeatable, not secret.
	c := newConstruction(random, words)
	j, items := judge{random: random, model: c.model}, c.items
	t.restated = c.restates(items[len(items)-1].Expr)
	if t.declarative = c.chance(40); t.declarative {
		j.construction, items = items[:len(items)-1], declarative(random, items)
	}
	method := pick(random, prover.Auto, prover.Auto, prover.Tower, prover.Kapur)
	t.options = prover.Options{Method: method, Strict: c.chance(15), Budget: run.budget}
	t.text = (&dsl.Theorem{Name: fmt.Sprint("case_", number), Items: items}).String()
	theorems, err := dsl.Parse("case.geo", t.text)
	if err != nil {
		t.result = prover.Result{Verdict: dsl.Invalid, Reason: err.Error()}
		return t
	}
	ctx, cancel := context.WithTimeout(ctx, run.timeout)
	defer cancel()
	t.result = run.prove(ctx, theorems[0], t.options)
	t.timedOut = t.result.Verdict == dsl.Unknown && ctx.Err() != nil
	j.theorem, j.strict = theorems[0], t.options.Strict
	t.fault = j.review(t.result)
	t.evidence = j.evidence
	return t
}

// String returns the theorem as a .geo file, with the rest in comments.
func (t trial) String() string {
	notes := fmt.Sprintf("--method %s --strict=%t: %s by %s", t.options.Method, t.options.Strict, t.result.Verdict, t.result.Method)
	for _, c := range t.result.Conditions {
		notes += "\nprovided " + c.Statement
	}
	if t.result.Choice != nil {
		notes += "\ntrue if " + t.result.Choice.Statement
	}
	if t.result.Reason != "" {
		notes += "\n" + t.result.Reason
	}
	if t.fault != nil {
		notes += "\nFAULT: " + t.fault.Error()
	}
	return "# " + strings.ReplaceAll(notes, "\n", "\n# ") + "\n" + t.text
}
