// Package prover decides theorems of plane geometry exactly.
//
// [Prove] translates a theorem into facts about unknown points and tries two methods. The tower solves the figure
// point by point, with square and other roots over the field of its free parameters, and evaluates the conclusion on
// every branch. Kapur's test takes what cannot be ordered: it shows with a Gröbner basis that the hypotheses and the
// negated conclusion have no common solution. Floating point only ever chooses the route: every verdict but unknown
// rests on exact arithmetic.
package prover

import (
	"context"
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/construct"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/kapur"
	"github.com/geoprove/geoprove/translate"
)

// Prove decides a theorem. If ctx ends first, the verdict is unknown and the reason is its cause.
func Prove(ctx context.Context, theorem *dsl.Theorem, options Options) Result {
	problem, err := translate.Translate(theorem)
	if err == nil && len(problem.Goals) == 0 {
		err = errors.New(theorem.Pos.String() + ": there is nothing to prove")
	}
	if err != nil {
		return Result{Verdict: dsl.Invalid, Conditions: []Condition{}, Reason: err.Error()}
	}
	d := decision{problem: problem, options: options}
	if err := work.Run(ctx, d.run); err != nil {
		d.found = finding.Finding{Verdict: dsl.Unknown, Reason: err.Error()}
	}
	return d.result()
}

// decision is the work on one theorem.
type decision struct {
	problem *translate.Problem
	options Options

	method Method
	found  finding.Finding
	// guess is what sampled figures suggest.
	guess string
}

func (d *decision) run(m *work.Meter) {
	if d.options.Method != Kapur {
		d.method, d.found = Tower, construct.Decide(m, d.problem, &d.guess)
		d.found.Conditions = unstated(d.problem, d.found.Conditions)
		if d.options.Strict && d.found.Verdict != dsl.False && len(d.found.Conditions) > 0 {
			d.found = d.strictly()
		}
		if d.found.Verdict != dsl.Unknown || d.options.Method == Tower {
			return
		}
	}
	d.method, d.found = Kapur, kapur.Decide(m, d.problem, d.options.Strict)
	d.found.Conditions = unstated(d.problem, d.found.Conditions)
}

// strictly returns what remains of a finding that has conditions, when none may be added.
func (d *decision) strictly() finding.Finding {
	if d.found.Counterexample != nil {
		return finding.Finding{Verdict: dsl.False, Counterexample: d.found.Counterexample, Free: d.found.Free}
	}
	return finding.Finding{Verdict: dsl.Unknown, Reason: "the tower method needs nondegeneracy conditions"}
}

// unstated returns the conditions, once each, that the theorem does not assume in the same words.
func unstated(p *translate.Problem, conditions []*geometry.Expr) []*geometry.Expr {
	if len(conditions) == 0 {
		return nil
	}
	seen := map[string]bool{}
	for _, item := range p.Theorem.Items {
		if item.Kind == dsl.Assume && (item.Expr.Is("not") || item.Expr.Is("!=")) {
			seen[p.Scope.Source(item.Expr)] = true
		}
	}
	return slices.DeleteFunc(conditions, func(c *geometry.Expr) bool {
		text := p.Scope.Source(c)
		repeated := seen[text]
		seen[text] = true
		return repeated
	})
}

func (d *decision) result() Result {
	p, found := d.problem, d.found
	r := Result{
		Verdict: found.Verdict, Method: d.method, Reason: found.Reason, Conditions: []Condition{},
		Counterexample: d.figure(found.Counterexample), Example: d.figure(found.Example),
	}
	if r.Verdict == dsl.Unknown {
		if r.Method = ""; d.guess != "" {
			r.Reason += "; as a guess, " + d.guess
		}
	}
	for _, c := range found.Conditions {
		r.Conditions = append(r.Conditions, Condition{Statement: p.Scope.Source(c), Text: p.Scope.English(c)})
	}
	for _, u := range found.Free {
		if u.Name != "" {
			r.Free = append(r.Free, u.Name)
		}
	}
	return r
}

// figure returns the named part of a figure.
func (d *decision) figure(values finding.Figure) Figure {
	var figure Figure
	for i, v := range values {
		if u := d.problem.Unknowns[i]; u.Name != "" {
			// Adding zero turns -0 into 0.
			figure = append(figure, Placement{u.Name, []float64{v.X + 0, v.Y + 0}[:translate.Dimension(u.Node)]})
		}
	}
	return figure
}
