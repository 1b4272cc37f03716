package family

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// claim says that some premises imply formulas that are made of equations.
type claim struct {
	premises, conclusions []circuit.Formula
	// denial tells that the premises are said to be impossible.
	denial bool
}

// implication returns the statements p and q of a goal that is written "not p or q", or nil.
func implication(goal geometry.Fact) (premises, alternatives []*geometry.Expr) {
	var visit func(*geometry.Expr)
	visit = func(e *geometry.Expr) {
		switch {
		case e.Is("or"):
			for _, part := range e.Args {
				visit(part)
			}
		case e.Is("not"):
			premises = append(premises, e.Args[0])
		default:
			alternatives = append(alternatives, e)
		}
	}
	if goal.Source != nil {
		visit(goal.Source)
	}
	if alternatives == nil {
		return nil, nil
	}
	return premises, alternatives
}

func isImplication(goal geometry.Fact) bool {
	premises, _ := implication(goal)
	return premises != nil
}

// claimsOf returns claims that together say the goals. Besides what is written after "not", what a clause calls not zero
// is a premise.
func (j judge) claimsOf(goals []geometry.Fact) (claims []claim) {
	p := j.Problem.Restated(nil, nil) // which takes the hypotheses that words repeat when they are read again
	add := func(premises []circuit.Formula, conclusion circuit.Formula) {
		denial := conclusion.Node == nil && len(conclusion.Parts) == 0
		i := slices.IndexFunc(claims, func(c claim) bool { return c.denial == denial && slices.EqualFunc(c.premises, premises, same) })
		if i < 0 {
			i, claims = len(claims), append(claims, claim{premises: premises, denial: denial})
		}
		claims[i].conclusions = append(claims[i].conclusions, conclusion)
	}
	meanings := func(statements []*geometry.Expr) (formulas []circuit.Formula) {
		for _, e := range statements {
			formulas = append(formulas, p.Formula(e))
		}
		return formulas
	}
	mixed := func(f circuit.Formula) bool { return hasEquation(f) && f.Uses(circuit.NonZero) }
	for _, goal := range goals {
		written, alternatives := implication(goal)
		given, rest := circuit.All(meanings(written)...).Conjuncts(), goal.Formula
		if written != nil {
			rest = circuit.Any(meanings(alternatives)...)
		}
		if !rest.Uses(circuit.NonZero) {
			for _, part := range rest.Conjuncts() {
				add(given, part)
			}
			continue
		}
		for denied := range subset.Terms(j.Meter, p.Not(rest), mixed) {
			premises, conclusions := slices.Clip(given), []circuit.Formula(nil)
			for _, f := range denied {
				if hasEquation(f) {
					premises = append(premises, f)
				} else {
					conclusions = append(conclusions, p.Not(f))
				}
			}
			add(premises, circuit.Any(conclusions...))
		}
	}
	return claims
}

func hasEquation(f circuit.Formula) bool { return f.Uses(circuit.Zero) }

func same(f, g circuit.Formula) bool {
	return f.Node == g.Node && f.Relation == g.Relation && slices.EqualFunc(f.Parts, g.Parts, same)
}

func facts(formulas ...circuit.Formula) []geometry.Fact {
	list := make([]geometry.Fact, len(formulas))
	for i, f := range formulas {
		list[i].Formula = f
	}
	return list
}

// claims decides each claim of the conclusion. The worst verdict counts.
func (j judge) claims() *proof.Proof {
	p, goal := j.Problem, j.Problem.Goal()
	var outcomes []outcome
	for _, c := range j.claimsOf(p.Goals) {
		stated := p.Restated(slices.Concat(p.Hypotheses, facts(c.premises...)), facts(c.conclusions...))
		// An implication is about the figures of its premises, and a denial about those of the theorem.
		subject := stated
		if c.denial {
			subject = p
		}
		o := j.proper(stated, subject)
		if c.denial && o.Reason.Cause == proof.TiedParameters {
			// To set such figures aside would be to assume the goal.
			o = outcome{Proof: Strictly(method.Task{Meter: j.Meter, Problem: stated, Guess: j.Guess}, j.by)}
		}
		if c.denial && o.Verdict == dsl.Vacuous {
			o.Verdict, o.Reason = dsl.True, proof.Reason{}
		}
		outcomes = append(outcomes, o)
		if o.Verdict == dsl.False {
			break
		}
	}
	if len(outcomes) == 0 {
		outcomes = append(outcomes, j.proper(p, p))
	}
	o := outcomes[0]
	if len(outcomes) > 1 || goal.Uses(circuit.NonZero) {
		o = j.worst(outcomes)
	}
	if o.Verdict == dsl.True || o.Verdict == dsl.PartlyTrue {
		o.Conditions = append(j.inWords(o.used), o.Conditions...)
	}
	for _, n := range o.used {
		if len(o.Families) > 0 {
			o.Families[0].Pivots = append(o.Families[0].Pivots, proof.Pivot{Node: recognize.Number(p.Circuit, n), Role: proof.Guard})
		}
	}
	o.SetAside = j.degenerate(o.setAside)
	return o.Proof
}

// worst returns the verdict on a conjunction of claims, with an example in which all hold.
func (j judge) worst(outcomes []outcome) outcome {
	o := first(outcomes, dsl.False, dsl.Unknown, dsl.PartlyTrue, dsl.True, dsl.Vacuous)
	if o.Verdict != dsl.True && o.Verdict != dsl.PartlyTrue {
		return o
	}
	o = join(o, outcomes)
	required := circuit.All(j.Problem.Goal(), nonZero(o.used))
	for _, other := range outcomes {
		if other.Example != nil && other.Example.Exact().Meets(j.Problem.Circuit, required) {
			o.Example = other.Example
			return o
		}
	}
	// Denials have no figure of their own.
	p := j.Problem.Restated(slices.Concat(j.Problem.Hypotheses, facts(required.Conjuncts()...)), nil)
	example := j.proper(p, j.Problem)
	if example.Verdict != dsl.True && o.Verdict == dsl.True {
		return example
	} else if example.Verdict != dsl.True {
		return outcome{Proof: undecided(proof.NoFigure)}
	}
	o.Example, o.Free = example.Example, example.Free
	return o
}

// first returns the first outcome with the first of some verdicts that occurs.
func first(outcomes []outcome, verdicts ...dsl.Verdict) outcome {
	return slices.MinFunc(outcomes, func(a, b outcome) int {
		return cmp.Compare(slices.Index(verdicts, a.Verdict), slices.Index(verdicts, b.Verdict))
	})
}

// join gives an outcome what all of some others rest on.
func join(o outcome, outcomes []outcome) outcome {
	p := *o.Proof
	p.Conditions, p.Families = nil, nil
	o = outcome{Proof: &p}
	for _, other := range outcomes {
		p.Conditions, p.Families = append(p.Conditions, other.Conditions...), append(p.Families, other.Families...)
		o.used, o.setAside = append(o.used, other.used...), append(o.setAside, other.setAside...)
	}
	return o
}

// alternatives decides each case of the hypotheses that offer a choice of equations. No case is special.
func (j judge) alternatives(p *translate.Problem, guards []node) outcome {
	var choices []circuit.Formula
	common := slices.DeleteFunc(slices.Clone(p.Hypotheses), func(h geometry.Fact) bool {
		choice := h.Node == nil && hasEquation(h.Formula)
		if choice {
			choices = append(choices, h.Formula)
		}
		return choice
	})
	outcomes := []outcome{{Proof: &proof.Proof{Verdict: dsl.Vacuous}}}
	for atoms := range subset.Terms(j.Meter, circuit.All(choices...), hasEquation) {
		o := j.conjunction(p.Restated(slices.Concat(common, facts(atoms...)), p.Goals), guards)
		for i := range o.Families {
			o.Families[i].Case = slices.Clone(atoms)
		}
		outcomes = append(outcomes, o)
	}
	holding := first(outcomes, dsl.PartlyTrue, dsl.True, dsl.Unknown, dsl.False, dsl.Vacuous)
	failing := first(outcomes, dsl.PartlyTrue, dsl.False, dsl.Unknown, dsl.True, dsl.Vacuous)
	o := join(holding, outcomes)
	switch {
	case holding.Verdict == failing.Verdict:
	case holding.Verdict == dsl.True && failing.Verdict == dsl.False:
		o.Verdict, o.Counterexample, o.Conditions, o.used = dsl.PartlyTrue, failing.Counterexample, holding.Conditions, holding.used
	case holding.Verdict == dsl.True:
		return failing
	default:
		o.Counterexample, o.Reason = failing.Counterexample, proof.Reason{Cause: proof.OpenCase, Inner: &holding.Reason}
	}
	return o
}
