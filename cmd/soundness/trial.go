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

func seeded(number uint64) *rand.Rand {
	return rand.New(rand.NewPCG(number, 0)) //nolint:gosec // The cases must be repeatable, not secret.
}

// random makes, proves and judges the theorem with the given number, which is its seed.
func (run campaign) random(ctx context.Context, number uint64, words vocabulary) trial {
	random := seeded(number)
	c := newConstruction(random, words)
	j, items := judge{random: random, model: c.model}, c.items
	t := trial{restated: c.restates(items[len(items)-1].Expr), declarative: c.chance(40)}
	if t.declarative {
		j.construction, items = items[:len(items)-1], declarative(random, items)
	}
	method := pick(random, prover.Auto, prover.Auto, prover.Tower, prover.Kapur)
	t.options = prover.Options{Method: method, Strict: c.chance(15)}
	run.settle(ctx, &t, &dsl.Theorem{Name: fmt.Sprint("case_", number), Items: items}, j)
	return t
}

// given proves and judges a theorem from a file.
func (run campaign) given(ctx context.Context, theorem *dsl.Theorem) trial {
	t := trial{options: prover.Options{Method: prover.Auto}}
	run.settle(ctx, &t, theorem, judge{random: seeded(run.from)})
	return t
}

// settle proves a theorem as it is read from its text, and has the judge review the result.
func (run campaign) settle(ctx context.Context, t *trial, theorem *dsl.Theorem, j judge) {
	defer func() {
		if r := recover(); r != nil {
			t.fault = fmt.Errorf("panic: %v\n%s", r, debug.Stack())
		}
	}()
	t.text, t.options.Budget = theorem.String(), run.budget
	theorems, err := dsl.Parse("case.geo", t.text)
	if err != nil {
		t.result = prover.Result{Verdict: dsl.Invalid, Reason: err.Error()}
		return
	}
	ctx, cancel := context.WithTimeout(ctx, run.timeout)
	defer cancel()
	t.result = run.prove(ctx, theorems[0], t.options)
	t.timedOut = t.result.Verdict == dsl.Unknown && ctx.Err() != nil
	j.theorem, j.strict, j.samples = theorems[0], t.options.Strict, run.samples
	t.fault = j.review(t.result)
	t.evidence = j.evidence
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
