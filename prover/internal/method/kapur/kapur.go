// Package kapur is the general method: it decides any boolean combination of equations by Kapur's test ("Using Gröbner
// bases to reason about geometry problems", 1986). Hypotheses imply a conclusion when the ideal of the hypotheses and
// the denied conclusion holds 1.
//
// The hypotheses are split into cases without disjunctions. In each, a route eliminates the unknowns that are linear,
// under pivots such as "these lines are not parallel", and leaves the other equations to a Gröbner basis over Q(u).
//
// A route is flat if every unknown keeps, under its pivots, a set of solutions of one dimension. Then every figure lies
// on a component where the parameters are free, so that an equation that holds over Q(u) needs no conditions but the
// pivots. Any other route leaves a core of simultaneous equations, whose refutation brings conditions of its own.
//
// A probe, which is the same algebra modulo a prime at random parameters, chooses routes and parameters and tells what
// to try. It proves nothing. Inequalities take no part in proofs, but every figure that is shown meets them exactly,
// and conditions are only reported with a real figure that meets them.
package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Method is Kapur's test. The meter of its task must not be nil.
type Method struct{}

// Name returns [proof.Kapur].
func (Method) Name() proof.Method { return proof.Kapur }

// Decide answers for general values of the parameters.
func (Method) Decide(task method.Task) *proof.Proof {
	return newStatement(task.Meter, task.Problem).decideCases(false)
}

// DecideStrictly adds no conditions, so that a degenerate figure counts as a counterexample.
func (Method) DecideStrictly(task method.Task) *proof.Proof {
	return newStatement(task.Meter, task.Problem).decideCases(true)
}

func (s *statement) decideCases(strict bool) *proof.Proof {
	var outcomes []outcome
	for s := range s.cases {
		o := s.generic()
		if strict {
			o = s.strict(o).by(o.family)
		}
		o.statement = s
		if strict && o.Verdict == dsl.False {
			outcomes = []outcome{o}
			break
		}
		outcomes = append(outcomes, o)
	}
	p := combine(outcomes)
	for _, o := range outcomes {
		o.family.Case, o.family.Verdict, o.family.Reason = o.statement.choices, o.Verdict, o.Reason
		p.Families = append(p.Families, o.family)
	}
	return &p
}

// outcome is the verdict on one case.
type outcome struct {
	proof.Proof
	family    proof.Family
	statement *statement
	// degenerate marks a vacuous case that may have degenerate figures. Its conditions, if it has any, rule them out.
	degenerate bool

	// The rest is set with the verdict true: how to draw figures, and the pivots of a flat route.
	figures *sampler
	pivots  []node
}

func verdict(v dsl.Verdict) outcome { return outcome{Proof: proof.Proof{Verdict: v}} }

func undecided(cause proof.Cause) outcome {
	return outcome{Proof: *proof.Undecided(proof.Because(cause))}
}

func vacuous(why proof.Reason) outcome {
	return outcome{Proof: proof.Proof{Verdict: dsl.Vacuous, Reason: why}}
}

func onlyDegenerate(why proof.Reason, conditions ...*geometry.Expr) outcome {
	o := vacuous(why)
	o.degenerate, o.Conditions = true, conditions
	return o
}

// by gives an outcome the steps that led to it, unless it has some.
func (o outcome) by(family proof.Family) outcome {
	if o.family.Elimination == nil {
		o.family = family
	}
	return o
}

// generic decides a case for general values of its parameters.
func (s *statement) generic() outcome {
	if o, decided := s.decideFlat(); decided {
		return o
	}
	return s.decideCore()
}

// combine returns the verdict on the union of cases.
func combine(outcomes []outcome) proof.Proof {
	with := func(verdicts ...dsl.Verdict) []outcome {
		return slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return !slices.Contains(verdicts, o.Verdict) })
	}
	holding, failing, open := with(dsl.True, dsl.PartlyTrue), with(dsl.False, dsl.PartlyTrue), with(dsl.Unknown)
	switch {
	case len(outcomes) == 0:
		return proof.Proof{Verdict: dsl.Vacuous, Reason: proof.Because(proof.FalseHypothesis)}
	case len(holding) > 0 && len(failing) > 0:
		f := holding[0].Proof
		f.Verdict, f.Counterexample = dsl.PartlyTrue, failing[0].Counterexample
		return f
	case len(failing) > 0 && len(open) == 0:
		return failing[0].Proof
	case len(failing) > 0:
		return proof.Proof{Verdict: dsl.Unknown, Counterexample: failing[0].Counterexample,
			Reason: proof.Reason{Cause: proof.OpenCase, Inner: &open[0].Reason}}
	case len(open) > 0:
		return open[0].Proof
	case len(holding) > 0:
		f := holding[0].Proof
		f.Conditions = jointConditions(outcomes)
		return f
	default:
		first := max(0, slices.IndexFunc(outcomes, func(o outcome) bool { return o.degenerate }))
		return proof.Proof{Verdict: dsl.Vacuous, Reason: outcomes[first].Reason}
	}
}
