// Package kapur is the general method: it decides any boolean combination of equations by Kapur's test ("Using Gröbner
// bases to reason about geometry problems", 1986). Hypotheses imply a conclusion when the ideal of the hypotheses and
// the denied conclusion holds 1.
//
// The hypotheses are split into cases without disjunctions, and each case is a [statement]. A route through a statement
// takes its unknowns in turn, and solves for them the equations that are linear. Each such step divides by pivots, such
// as the determinant of two lines that must not be parallel. The other equations are left to a Gröbner basis over Q(u),
// the field of rational functions in the parameters, which are the variables that stay free.
//
// A [flatRoute] is tried first. Each of its unknowns has, where the pivots are not zero, a set of solutions of one and
// the same dimension. Then every figure lies on a component where the parameters are free, so that an equation that holds
// over Q(u) needs no conditions but the pivots. Any other route leaves a [core] of simultaneous equations, whose
// refutation divides by further polynomials, and so brings conditions of its own.
//
// Exact algebra is dear, so a probe goes first: the same algebra modulo a prime, at random values of the parameters. It
// chooses routes and parameters and tells what to try, but proves nothing. The probe of a core is a [fibre].
//
// Inequalities serve only to leave out components without real figures. But every figure that the [sampler] shows meets
// them exactly, and conditions are only reported together with a real figure that meets them.
package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Method is Kapur's test. The meter of its task must not be nil.
type Method struct{}

// Name returns [proof.Kapur].
func (Method) Name() proof.Method { return proof.Kapur }

// Decide answers for general values of the parameters.
func (Method) Decide(task method.Task) *proof.Proof {
	s := newStatement(task.Meter, task.Problem)
	if slices.ContainsFunc(s.Hypotheses, func(h geometry.Fact) bool { return h.Node == nil }) {
		return proof.Undecided(proof.Because(proof.NoPlan))
	}
	s.flatOnly = true
	return s.decideCases(false)
}

// DecideStrictly adds no conditions, so that a degenerate figure counts as a counterexample.
func (Method) DecideStrictly(task method.Task) *proof.Proof {
	return newStatement(task.Meter, task.Problem).decideCases(true)
}

func (s *statement) decideCases(strict bool) *proof.Proof {
	var outcomes []outcome
	for c := range s.cases {
		o := c.generic()
		if strict {
			o = c.strict(o).withFamily(o.family)
		}
		o.family.Case, o.family.Verdict, o.family.Reason = c.choices, o.Verdict, o.Reason
		if strict && o.Verdict == dsl.False {
			outcomes = []outcome{o}
			break
		}
		outcomes = append(outcomes, o)
	}
	p := s.combine(outcomes)
	for _, o := range outcomes {
		p.Families = append(p.Families, o.family)
	}
	return &p
}

// outcome is the verdict on one case.
type outcome struct {
	proof.Proof
	family proof.Family
	// degenerate marks a vacuous case that may have degenerate figures. Its conditions, if it has any, rule them out.
	degenerate bool

	// The rest is set with the verdict true: how to draw figures, and the pivots of a flat route.
	sampler *sampler
	pivots  []node
}

func undecided(cause proof.Cause) outcome {
	return outcome{Proof: *proof.Undecided(proof.Because(cause))}
}

// vacuous returns the outcome for a case without general figures, and perhaps without degenerate ones either.
func vacuous(why proof.Reason, degenerate bool, conditions ...*geometry.Expr) outcome {
	return outcome{Proof: proof.Proof{Verdict: dsl.Vacuous, Reason: why, Conditions: conditions}, degenerate: degenerate}
}

// withFamily gives an outcome the steps that led to it, unless it has some.
func (o outcome) withFamily(family proof.Family) outcome {
	if o.family.Elimination == nil {
		o.family = family
	}
	return o
}

// generic decides a case for general values of its parameters.
func (s *statement) generic() outcome {
	f := s.flatRoute()
	switch {
	case f != nil && f.stuck != nil && f.unconstructible():
		return vacuous(proof.Because(proof.NoSolution, s.Describe(f.stuck.Unknown)), true)
	case s.flatOnly && (f == nil || f.stuck != nil):
		return undecided(proof.NoPlan)
	case f == nil || f.stuck != nil:
		return s.decideCore()
	}
	o := f.decide()
	if s.flatOnly {
		return o
	}
	if o.Reason.Cause == proof.NoFigure && f.rigid() {
		return s.decideCore() // which can show that there is no real figure
	}
	if o.Verdict == dsl.Unknown {
		// The core can tell components apart by signs, and go on with those that the route has discarded.
		s.meter.Within(budget.RealPart, func() {
			if other := s.decideCore(); other.Verdict != dsl.Unknown {
				o = other
			}
		})
	}
	return o
}

// combine returns the verdict on the union of cases.
func (s *statement) combine(outcomes []outcome) proof.Proof {
	with := func(verdicts ...dsl.Verdict) []outcome {
		return slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return !slices.Contains(verdicts, o.Verdict) })
	}
	holding, failing, open := with(dsl.True, dsl.PartlyTrue), with(dsl.False, dsl.PartlyTrue), with(dsl.Unknown)
	switch {
	case len(outcomes) == 0:
		return proof.Proof{Verdict: dsl.Vacuous, Reason: proof.Because(proof.FalseHypothesis)}
	case len(holding) > 0 && len(failing) > 0:
		p := holding[0].Proof
		p.Verdict, p.Counterexample = dsl.PartlyTrue, failing[0].Counterexample
		return p
	case len(failing) > 0 && len(open) == 0:
		return failing[0].Proof
	case len(failing) > 0:
		return proof.Proof{Verdict: dsl.Unknown, Counterexample: failing[0].Counterexample,
			Reason: proof.Reason{Cause: proof.OpenCase, Inner: &open[0].Reason}}
	case len(open) > 0:
		return open[0].Proof
	case len(holding) > 0:
		p := holding[0].Proof
		p.Conditions = s.jointConditions(outcomes)
		return p
	default:
		first := max(0, slices.IndexFunc(outcomes, func(o outcome) bool { return o.degenerate }))
		return proof.Proof{Verdict: dsl.Vacuous, Reason: outcomes[first].Reason}
	}
}
