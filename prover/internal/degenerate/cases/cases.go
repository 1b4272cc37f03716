// Package cases says what becomes of a theorem in its degenerate figures.
//
// It splits the figures in two ways: by the nondegeneracy conditions, which gives cases in the theorem's own words, and
// by a comprehensive Gröbner system of the hypotheses, which gives pieces of the space of the free coordinates. Either
// way, each part is then judged over the reals, with all hypotheses, by asking for a figure in which the conclusion
// fails and for one in which it holds.
package cases

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Judgement is what is known of the conclusion among some figures.
type Judgement struct {
	// Holding and Failing are figures in which it holds and fails, confirmed exactly.
	Holding, Failing *sample.Figure
	// NoneHolds and NoneFails tell that there is provably no such figure.
	NoneHolds, NoneFails bool
}

// Case is the figures in which a statement holds and those of the cases before it do not.
type Case struct {
	// When is nil for the last case, which takes all that remains.
	When *geometry.Expr
	Judgement
}

// Survey is an analysis that grows as it is made, so that it is right whenever its meter stops it.
type Survey struct {
	Cases []Case
	// Space is nil until it is begun.
	Space *Parameters

	meter *work.Meter
}

// Run makes the survey of a theorem, given the proof of its verdict.
func (s *Survey) Run(m *work.Meter, p *translate.Problem, found *proof.Proof) {
	statements := degeneracies(p, found)
	problem, formulas := conditions.Meanings(p, statements)
	s.meter = m
	figures := wu.New(m, problem)
	var violated, met []circuit.Formula
	for i, formula := range formulas {
		if formula != nil {
			s.Cases = append(s.Cases, Case{When: geometry.Denial(statements[i])})
			violated, met = append(violated, problem.Not(*formula)), append(met, *formula)
		}
	}
	s.Cases, violated = append(s.Cases, Case{}), append(violated, circuit.All())
	proved := found.Verdict == dsl.True && len(met) == len(statements)
	// The theorem itself answers for the cases that come after all its conditions.
	open := slices.Clone(found.Conditions)
	for i := range s.Cases {
		s.Cases[i].NoneFails = proved && len(open) == 0
		if i < len(statements) {
			text := p.Scope.Source(statements[i])
			open = slices.DeleteFunc(open, func(c *geometry.Expr) bool { return p.Scope.Source(c) == text })
		}
	}
	for i := range s.Cases {
		s.Cases[i].judge(figures, wu.Question{Case: violated[i], Given: met[:i]}, budget.CaseFigure)
	}
	s.decompose(p, found.Verdict == dsl.True && len(found.Conditions) == 0, s.generalFigure(p, figures, met))
}

// degeneracies returns the conditions that are reported, the plain ones that were dropped, and the one that fixing a
// frame takes for granted; those that exclude least come first.
func degeneracies(p *translate.Problem, found *proof.Proof) []*geometry.Expr {
	var all []*geometry.Expr
	if frame := p.Frame(); frame.Axis != nil && frame.Origin.Name != "" && frame.Axis.Name != "" {
		all = append(all, geometry.Call("!=", p.Read(frame.Origin.Node), p.Read(frame.Axis.Node)))
	}
	all = append(all, found.Conditions...)
	for _, d := range slices.Backward(found.Dropped) {
		if conditions.Plain(d.Condition) {
			all = append(all, d.Condition)
		}
	}
	all = recognize.Distinct(p, all)
	rank := func(e *geometry.Expr) int {
		switch {
		case e.Is("or"):
			return 0
		case e.Is("!=") && conditions.Plain(e):
			return 1
		default:
			return 2
		}
	}
	slices.SortStableFunc(all, func(a, b *geometry.Expr) int { return cmp.Compare(rank(a), rank(b)) })
	return all
}

// maxScatters bounds the random choices that are tried for a figure in general position.
const maxScatters = 48

// generalFigure returns a figure in general position, or at least one that meets some conditions, or nil.
func (s *Survey) generalFigure(p *translate.Problem, figures *wu.Space, met []circuit.Formula) (general sample.Coordinates) {
	s.meter.Within(budget.CaseFigure, func() {
		sampler, random := sample.New(s.meter, p), sample.NewRandom()
		for i := 0; sampler != nil && i < maxScatters && general == nil; i++ {
			sampler.Figures(sampler.Scatter(random), func(f sample.Coordinates, _ bool) bool {
				general = f
				return false
			})
		}
	})
	if general != nil {
		return general
	}
	q := wu.Question{Case: circuit.All(), Given: met, Scope: wu.Whole, General: true}
	if figure := figures.Ask(q, budget.CaseFigure).Figure; figure != nil {
		return figure.Rounded
	}
	return nil
}

// judge completes a judgement of the figures that a question is about.
func (j *Judgement) judge(figures *wu.Space, q wu.Question, allowed int64) {
	ask := func(scope wu.Scope) (figure *sample.Figure, none bool) {
		q.Scope = scope
		answer := figures.Ask(q, allowed)
		return answer.Figure, answer.Refuted()
	}
	if !j.NoneFails {
		j.Failing, j.NoneFails = ask(wu.Failing)
	}
	if j.NoneFails {
		j.Holding, j.NoneHolds = ask(wu.Whole)
	} else {
		j.Holding, j.NoneHolds = ask(wu.Holding)
	}
}
