package prover

import (
	"context"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/cases"
)

// Analysis is a verdict, with conditions as few and as weak as much work can make them, and the fate of the conclusion
// in the degenerate figures.
type Analysis struct {
	Result
	// Cases split the figures in the theorem's own words. Each leaves out the figures of those before it.
	Cases []Case `json:"cases"`
	// Space splits them by their free coordinates.
	Space *ParameterSpace `json:"space,omitempty"`
	// Stopped says why the analysis ended early, if it did.
	Stopped string `json:"stopped,omitempty"`
}

// Fate is what becomes of the conclusion among some real figures.
type Fate string

// The fates. Each but the last is proved.
const (
	Holds       Fate = "holds"
	Fails       Fate = "fails"
	HoldsInPart Fate = "holds-in-part"
	NoFigure    Fate = "no-figure"
	// NeverFails says that the conclusion holds in any figure that there may be.
	NeverFails Fate = "never-fails"
	Unsettled  Fate = "unsettled"
)

// Case is a set of figures.
type Case struct {
	// Statement is .geo text, and Text is English. Both are empty for the last case, which takes what remains.
	Statement string `json:"statement,omitempty"`
	Text      string `json:"text,omitempty"`
	// Excluded is the statement of the condition that excludes the case, if there is one.
	Excluded string `json:"excluded_by,omitempty"`
	// Where defines a piece of the parameter space, by conditions on its coordinates. The statement of a piece holds in
	// all of it, but may not define it.
	Where []string `json:"where,omitempty"`
	Fate  Fate     `json:"fate"`
	// Example and Counterexample are real figures of the set, confirmed exactly. An unsettled case may have one.
	Example        Figure `json:"example,omitempty"`
	Counterexample Figure `json:"counterexample,omitempty"`
}

// ParameterSpace is the values of the free coordinates, split by a comprehensive Gröbner system of the hypotheses.
type ParameterSpace struct {
	// Frame says which points are pinned.
	Frame      []string `json:"frame,omitempty"`
	Parameters []string `json:"parameters"`
	// Pieces are disjoint, and cover the real values.
	Pieces []Case `json:"pieces"`
	// Specializations is nil unless that analysis was finished.
	Specializations *Specializations `json:"specializations,omitempty"`
}

// Specializations bounds where the general Gröbner basis of the hypotheses fails: only where a denominator is zero, or
// all the polynomials of one colon ideal are.
type Specializations struct {
	Denominators []string   `json:"denominators"`
	Colons       [][]string `json:"colons"`
}

// Cases decides a theorem and analyses its degenerate figures. If ctx ends first, it returns what has been settled.
func Cases(ctx context.Context, theorem *dsl.Theorem, method Method) Analysis {
	d, err := decideAll(ctx, theorem, Options{Method: method})
	if err != nil {
		return Analysis{Result: invalid(err), Cases: []Case{}}
	}
	var survey cases.Survey
	err = d.proof.Resume(ctx, func(m *work.Meter) {
		d.improve(budget.Exhaustive)
		survey.Run(m, d.Problem, d.proof)
	})
	d.disclose(ctx)
	a := Analysis{Result: d.result(), Cases: []Case{}, Space: d.parameterSpace(survey.Space)}
	if err != nil {
		a.Stopped = err.Error()
	}
	for _, c := range survey.Cases {
		judged := d.judged(c.Judgement)
		if c.When != nil {
			when := conditionOf(d.proof, c.When)
			judged.Statement, judged.Text = when.Statement, when.Text
			denial := d.Problem.Scope.Source(geometry.Denial(c.When))
			if slices.ContainsFunc(a.Conditions, func(c Condition) bool { return c.Statement == denial }) {
				judged.Excluded = denial
			}
		}
		a.Cases = append(a.Cases, judged)
	}
	return a
}

func (d *decision) parameterSpace(found *cases.Parameters) *ParameterSpace {
	if found == nil || found.Pieces == nil {
		return nil
	}
	space := &ParameterSpace{Frame: found.Frame, Parameters: append([]string{}, found.Names...)}
	for _, piece := range found.Pieces {
		var statements, texts []string
		for _, e := range piece.Throughout {
			c := conditionOf(d.proof, e)
			statements, texts = append(statements, c.Statement), append(texts, c.Text)
		}
		judged := d.judged(piece.Judgement)
		judged.Statement, judged.Text, judged.Where = strings.Join(statements, " and "), strings.Join(texts, ", "), piece.Where
		space.Pieces = append(space.Pieces, judged)
	}
	if found.Specialized {
		space.Specializations = &Specializations{found.Denominators, found.Colons}
	}
	return space
}

func (d *decision) judged(j cases.Judgement) Case {
	c := Case{Fate: Unsettled, Example: figureOf(d.proof, j.Holding), Counterexample: figureOf(d.proof, j.Failing)}
	holding, failing := j.Holding != nil, j.Failing != nil
	switch {
	case j.NoneFails && j.NoneHolds:
		c.Fate = NoFigure
	case j.NoneFails && holding:
		c.Fate = Holds
	case j.NoneFails:
		c.Fate = NeverFails
	case j.NoneHolds && failing:
		c.Fate = Fails
	case holding && failing:
		c.Fate = HoldsInPart
	}
	return c
}
