package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// proveFunc is [prover.Prove], or in a test one that errs.
type proveFunc func(context.Context, *dsl.Theorem, prover.Options) prover.Result

// trial is one theorem, and what became of it.
type trial struct {
	problem
	// generator is the name of the one that drew the problem, if any did.
	generator string
	text      string
	options   prover.Options

	result prover.Result
	// timedOut tells that the clock ended some proof, so that the trial may not be repeatable.
	timedOut bool
	evidence evidence
	fault    error
}

func seeded(number uint64) *rand.Rand {
	return rand.New(rand.NewPCG(number, 0)) //nolint:gosec // The cases must be repeatable, not secret.
}

// random makes, proves and judges the theorem with the given number, which is its seed.
func (run campaign) random(ctx context.Context, number uint64, words vocabulary) trial {
	c, g := &composer{Rand: seeded(number), words: words}, generatorOf(number)
	t := trial{problem: g.draw(c), generator: g.name}
	t.options.Method = pick(c.Rand, prover.Auto, prover.Auto, prover.Tower, prover.Kapur)
	t.options.Strict, t.options.Conditions = g.strict > 0 && c.chance(g.strict), effortOf(number)
	run.budget *= g.effort
	run.settle(ctx, &t, &dsl.Theorem{Name: fmt.Sprint(g.name, "_", number), Items: t.items}, c.Rand)
	return t
}

// given proves and judges a theorem from a file.
func (run campaign) given(ctx context.Context, theorem *dsl.Theorem) trial {
	t := trial{options: prover.Options{Method: prover.Auto, Conditions: prover.Minimal}}
	run.settle(ctx, &t, theorem, seeded(run.from))
	return t
}

// settle proves a theorem, and has a judge review the result.
func (run campaign) settle(ctx context.Context, t *trial, theorem *dsl.Theorem, random *rand.Rand) {
	defer func() {
		if r := recover(); r != nil {
			t.fault = errPanic.because("%v\n%s", r, debug.Stack())
		}
	}()
	j := judge{random: random, knowledge: t.knowledge, strict: t.options.Strict, samples: run.samples, budget: run.budget}
	j.ask = func(q question) prover.Result {
		_, r := run.proveText(ctx, t, (&dsl.Theorem{Name: theorem.Name, Items: q.items}).String(), q.options)
		return r
	}
	t.text, t.options.Budget = theorem.String(), run.budget
	if j.theorem, t.result = run.proveText(ctx, t, t.text, t.options); j.theorem == nil {
		return
	}
	t.fault = errors.Join(j.review(t.result), j.reviewVariations(question{j.theorem.Items, t.options}, t.result, run.variations))
	t.evidence = j.evidence
}

// proveText proves a theorem as it is read from its text, so that what is printed is what was proved.
func (run campaign) proveText(ctx context.Context, t *trial, text string, options prover.Options) (*dsl.Theorem, prover.Result) {
	theorems, err := dsl.Parse("case.geo", text)
	if err != nil {
		return nil, prover.Result{Verdict: dsl.Invalid, Reason: err.Error()}
	}
	ctx, cancel := context.WithTimeout(ctx, run.timeout)
	defer cancel()
	r := run.prove(ctx, theorems[0], options)
	t.timedOut = t.timedOut || r.Verdict == dsl.Unknown && ctx.Err() != nil
	return theorems[0], r
}

// String returns the theorem as a .geo file, with the rest in comments.
func (t trial) String() string {
	notes := describe(t.options, t.result)
	if t.fault != nil {
		notes += "\nFAULT: " + strings.TrimSpace(t.fault.Error())
	}
	return "# " + strings.ReplaceAll(notes, "\n", "\n# ") + "\n" + t.text
}

func describe(options prover.Options, r prover.Result) string {
	var notes strings.Builder
	fmt.Fprintf(&notes, "--method %s --conditions %s --strict=%t: %s by %s",
		options.Method, options.Conditions, options.Strict, r.Verdict, r.Method)
	for _, c := range r.Conditions {
		notes.WriteString("\nprovided " + c.Statement)
	}
	if r.Choice != nil {
		notes.WriteString("\ntrue if " + r.Choice.Statement)
	}
	if r.Reason != "" {
		notes.WriteString("\n" + r.Reason)
	}
	return notes.String()
}
