package main

import (
	"errors"
	"slices"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// survey is what the samples show of the proper families of a theorem, with its premises assumed.
type survey struct {
	items []dsl.Item
	nondegeneracy
	// general figures stand for whole families. They need not be proper.
	general []*oracle.Figure
}

// reviewFamilies holds a verdict against the proper families.
func (j *judge) reviewFamilies(r prover.Result, conditions []expr) error {
	items, form := assumePremises(j.theorem.Items)
	switch {
	case r.Verdict == dsl.Vacuous && form == mixedGoal && !j.strict:
		return nil // it may be a premise that has no figure
	case r.Verdict == dsl.Vacuous && (form != implicationGoal || j.strict):
		return j.hasNoFigure(j.survey(j.theorem.Items))
	case r.Verdict == dsl.Vacuous:
		return j.hasNoFigure(j.survey(items))
	case form == denialGoal && len(conditions) > 0 && !slices.ContainsFunc(conditions, func(e expr) bool { return !spansTriangle(e) }):
		return nil // three points whose sides are drawn may be meant as a triangle
	case j.strict || form == mixedGoal || form == denialGoal && r.Verdict != dsl.True:
		return nil
	}
	switch s := j.survey(items); r.Verdict {
	case dsl.True:
		return errors.Join(j.hasProperFigure(s, r, conditions), j.excludesNoFamily(s, conditions))
	case dsl.PartlyTrue:
		return errors.Join(j.hasProperFigure(s, r, conditions), j.failsOnAFamily(s))
	default:
		return j.holdsOnNoFamily(s)
	}
}

func (j *judge) survey(items []dsl.Item) survey {
	return survey{items, nondegeneracyOf(items, j.given), slices.Collect(j.general(items))}
}

// properFamily returns a figure of a proper family that passes a test, or nil.
func (s survey) properFamily(test func(*oracle.Figure) bool) *oracle.Figure {
	for _, f := range s.general {
		if test(f) && s.surelyProper(f) {
			return f
		}
	}
	return nil
}

// properFigure is like properFamily, but also tries special positions.
func (j *judge) properFigure(s survey, test func(*oracle.Figure) bool) *oracle.Figure {
	// A special value of a parameter may lie on a family that fixes it.
	if f := s.properFamily(test); f != nil || len(indicesOf(dsl.Parameters, s.items)) > 0 {
		return f
	}
	for f := range j.special(s.items) {
		if test(f) && s.surelyProper(f) {
			return f
		}
	}
	return nil
}

func anyFigure(*oracle.Figure) bool { return true }
func fails(f *oracle.Figure) bool   { return f.Fails }
func holds(f *oracle.Figure) bool   { return !f.Fails }

func (j *judge) hasNoFigure(s survey) error {
	if f := j.properFigure(s, anyFigure); f != nil {
		return errNotVacuous.because("the hypotheses hold at %v", f)
	}
	return nil
}

func (j *judge) holdsOnNoFamily(s survey) error {
	if f := s.properFamily(holds); f != nil {
		return errFamilyHolds.because("the conclusion holds in general position, at %v", f)
	}
	return nil
}

func (j *judge) failsOnAFamily(s survey) error {
	if j.exhaustive && s.properFamily(holds) != nil && !slices.ContainsFunc(s.general, fails) {
		return errNeverFails.because("the conclusion holds on all %d of them", len(j.families))
	}
	return nil
}

func (j *judge) excludesNoFamily(s survey, conditions []expr) error {
	excluded := func(f *oracle.Figure) bool { return j.ordinary && f.Fails && !f.Meets(conditions...) }
	if f := s.properFamily(excluded); f != nil {
		return errFamilyExcluded.because("the conclusion fails in general position, at %v", f)
	}
	return nil
}

// hasProperFigure looks for a proper figure that meets the conditions and the conclusion.
//
// That no sample does is a fault only if all families are known. Otherwise the figure may be on another family, and the
// prover itself must show, as a strict statement, that there is none.
func (j *judge) hasProperFigure(s survey, r prover.Result, conditions []expr) error {
	bearsOut := func(f *oracle.Figure) bool { return !f.Fails && f.Meets(conditions...) }
	if slices.ContainsFunc(s.general, func(f *oracle.Figure) bool { return bearsOut(f) && f.Meets(s.necessary...) }) {
		return nil
	}
	// Without a proper figure to compare with, the degeneracies may be those of every figure, which do not count.
	known := j.properFigure(s, anyFigure)
	switch {
	case known == nil:
		return nil
	case j.exhaustive:
		return errNoProperFigure.because("no family meets the conditions and the conclusion; one is at %v", known)
	case j.properFigure(s, bearsOut) != nil:
		return nil
	}
	if r.Example != nil {
		for f := range j.rounded(r.Example).Extend(s.items...) {
			if bearsOut(f) && f.Meets(s.necessary...) {
				return nil
			}
		}
	}
	statements := slices.Concat(conditions, s.necessary)
	for _, i := range indicesOf(dsl.Prove, s.items) {
		// The conditions of a true verdict imply its conclusion, which would only make the question harder.
		if r.Verdict == dsl.PartlyTrue {
			statements = append(statements, s.items[i].Expr)
		}
	}
	if j.contradictory(s.items, statements) {
		return errNoProperFigure.because("only degenerate figures meet the conditions and the conclusion; a proper one is at %v", known)
	}
	return nil
}

// contradictory reports whether the prover shows that no figure meets the hypotheses and some more.
func (j *judge) contradictory(items []dsl.Item, more []expr) bool {
	items = slices.DeleteFunc(slices.Clone(items), func(item dsl.Item) bool { return item.Kind == dsl.Prove })
	for _, e := range more {
		items = append(items, assumption(e))
	}
	// Few cases come to this question, and it is harder than their own.
	const effort = 10
	options := prover.Options{Method: prover.Auto, Strict: true, Budget: effort * j.budget}
	r := j.ask(question{append(items, conclusion(absurdity())), options})
	if !decided(r) {
		j.evidence.unconfirmed++
	}
	return r.Verdict == dsl.True || r.Verdict == dsl.Vacuous
}

// spansTriangle reports whether a statement keeps named points apart, or off one line.
func spansTriangle(e expr) bool {
	return e.Is("!=") && named(e.Args) || e.Is("not") && e.Args[0].Is("collinear") && named(e.Args[0].Args)
}
