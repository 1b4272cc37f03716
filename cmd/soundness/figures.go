package main

import (
	"slices"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
)

// provesInequality reports whether a conclusion has a comparison or an order word.
func provesInequality(items []dsl.Item) bool {
	return slices.ContainsFunc(items, func(item dsl.Item) bool {
		if item.Kind != dsl.Prove {
			return false
		}
		_, ordered := item.Expr.Ordered()
		return ordered
	})
}

// reviewInequality holds a verdict against single figures: an inequality is true only if no proper one fails it.
func (j *judge) reviewInequality(r prover.Result) error {
	switch {
	case r.Verdict == dsl.PartlyTrue:
		return errMalformed.because("an inequality is partly true")
	case r.Verdict == dsl.Vacuous:
		return j.hasNoFigure(j.survey(j.theorem.Items))
	case j.strict:
		return nil
	}
	s := j.survey(j.theorem.Items)
	if r.Verdict == dsl.False {
		return j.isProper(s, r.Counterexample)
	}
	// Three points whose sides are drawn may be meant as a triangle, unless they never form one.
	for _, corners := range trilaterals(s.items) {
		if len(s.general) == 0 || slices.ContainsFunc(s.general, func(f *oracle.Figure) bool { return f.Meets(notFlat(corners...)) }) {
			s.further = append(s.further, notFlat(corners...))
		}
	}
	if i := slices.IndexFunc(j.excluded, s.surelyProper); i >= 0 {
		return errFigureExcluded.because("the conclusion fails at %v", j.excluded[i])
	}
	return nil
}

// isProper checks that a counterexample has no degeneracy that general figures are free of.
func (j *judge) isProper(s survey, counterexample prover.Figure) error {
	// A denial may speak of the very degeneracy, as "not between(A, B, C)" does of a flat triangle.
	if _, form := assumePremises(s.items); counterexample == nil || len(s.general) == 0 || form != plainGoal {
		return nil
	}
	needed := slices.DeleteFunc(slices.Clone(s.necessary), func(e expr) bool {
		return slices.ContainsFunc(s.general, func(f *oracle.Figure) bool { return !f.Meets(e) })
	})
	figures := slices.Collect(j.rounded(counterexample).Extend(s.items...))
	if len(figures) > 0 && !slices.ContainsFunc(figures, func(f *oracle.Figure) bool { return f.Meets(needed...) }) {
		return errFigure.because("the counterexample is degenerate: %v", counterexample)
	}
	return nil
}

// trilaterals returns the triples of named points of which some items use all three sides as lines.
func trilaterals(items []dsl.Item) (triples [][]expr) {
	drawn := map[[2]string]bool{}
	var names []string
	for e := range subexpressions(items) {
		for i, arg := range e.Args {
			if arg.Is("segment") && named(arg.Args) && takesLine(e, i) {
				p, q := arg.Args[0].Name, arg.Args[1].Name
				drawn[[2]string{p, q}], drawn[[2]string{q, p}], names = true, true, append(names, p, q)
			}
		}
	}
	slices.Sort(names)
	names = slices.Compact(names)
	point := func(name string) expr { return geometry.Name(name, geometry.Point) }
	for i, p := range names {
		for j, q := range names[:i] {
			for _, r := range names[:j] {
				if drawn[[2]string{p, q}] && drawn[[2]string{q, r}] && drawn[[2]string{r, p}] {
					triples = append(triples, []expr{point(p), point(q), point(r)})
				}
			}
		}
	}
	return triples
}
