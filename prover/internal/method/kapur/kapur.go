// Package kapur is the general method: it decides any boolean combination of equations by Kapur's test ("Using Gröbner
// bases to reason about geometry problems", 1986). Hypotheses imply a conclusion when the ideal of the hypotheses and
// the denied conclusion holds 1.
//
// The hypotheses are split into cases without disjunctions. In each, a route eliminates the unknowns that are linear,
// under guards such as "these lines are not parallel", and leaves the other equations to a Gröbner basis over Q(u).
//
// A route is flat if every unknown keeps, under its guards, a set of solutions of one dimension. Then every figure lies
// on a component where the parameters are free, so that an equation that holds over Q(u) needs no conditions but the
// guards. Any other route leaves a core of simultaneous equations, whose refutation brings conditions of its own.
//
// A probe, which is the same algebra modulo a prime at random parameters, chooses routes and parameters and tells what
// to try. It proves nothing. Inequalities take no part in proofs, but every figure that is shown meets them exactly,
// and conditions are only reported with a real figure that meets them.
package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// Decide returns the verdict on a problem. If strict is set, it adds no conditions, and a degenerate figure counts as a
// counterexample. The meter must not be nil.
func Decide(m *work.Meter, p *translate.Problem, strict bool) finding.Finding {
	return newStatement(m, p).decideCases(strict)
}

func (s *statement) decideCases(strict bool) finding.Finding {
	var outcomes []outcome
	for s := range s.cases {
		o := s.generic()
		if strict {
			exact := s.strict(o)
			o = exact.toldBy(retellStrictly(o, exact.Verdict))
		}
		if o.statement = s; strict && o.Verdict == dsl.False {
			outcomes = []outcome{o}
			break
		}
		outcomes = append(outcomes, o)
	}
	found := combine(outcomes)
	found.Retell = retellCases(outcomes)
	return found
}

// outcome is the finding on one case.
type outcome struct {
	finding.Finding
	statement *statement
	// degenerate marks a vacuous case that may have degenerate figures. Its conditions, if it has any, rule them out.
	degenerate bool
	// The rest is set with the verdict true: how to draw figures, and the guards of a flat route.
	figures *figures
	guards  []node
}

func verdict(v dsl.Verdict, reason string) outcome {
	return outcome{Finding: finding.Finding{Verdict: v, Reason: reason}}
}

func onlyDegenerate(reason string, conditions ...*geometry.Expr) outcome {
	o := verdict(dsl.Vacuous, reason)
	o.degenerate, o.Conditions = true, conditions
	return o
}

const (
	noFigure = "no real figure was found that meets the hypotheses and the nondegeneracy conditions"
	notReal  = "the conclusion fails for some complex solutions of the equations, " +
		"but no real counterexample was found that meets all hypotheses"
	misled = "the exact computation contradicts the modular probe that chose its route"
)

// generic decides a case for general values of its parameters.
func (s *statement) generic() outcome {
	if o, decided := s.decideFlat(); decided {
		return o
	}
	return s.decideCore()
}

// combine returns the verdict on the union of cases.
func combine(outcomes []outcome) finding.Finding {
	with := func(verdicts ...dsl.Verdict) []outcome {
		return slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return !slices.Contains(verdicts, o.Verdict) })
	}
	holding, failing, open := with(dsl.True, dsl.PartlyTrue), with(dsl.False, dsl.PartlyTrue), with(dsl.Unknown)
	switch {
	case len(outcomes) == 0:
		return finding.Finding{Verdict: dsl.Vacuous, Reason: "a hypothesis is false as it is written"}
	case len(holding) > 0 && len(failing) > 0:
		f := holding[0].Finding
		f.Verdict, f.Counterexample = dsl.PartlyTrue, failing[0].Counterexample
		return f
	case len(failing) > 0 && len(open) == 0:
		return failing[0].Finding
	case len(failing) > 0:
		return finding.Finding{Verdict: dsl.Unknown, Counterexample: failing[0].Counterexample,
			Reason: "the conclusion fails in one case of the hypotheses, and in another " + open[0].Reason}
	case len(open) > 0:
		return open[0].Finding
	case len(holding) > 0:
		f := holding[0].Finding
		f.Conditions, f.Example = jointConditions(outcomes), nil
		return f
	default:
		first := max(0, slices.IndexFunc(outcomes, func(o outcome) bool { return o.degenerate }))
		return finding.Finding{Verdict: dsl.Vacuous, Reason: outcomes[first].Reason}
	}
}
