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
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/method/kapur"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/translate"
)

// Prove decides a theorem. If ctx ends first, the verdict is unknown and the reason is its cause.
func Prove(ctx context.Context, theorem *dsl.Theorem, options Options) Result {
	d, err := decide(ctx, theorem, options)
	if err != nil {
		return invalid(err)
	}
	// A verdict stands even if ctx ends while its conditions are improved.
	_ = work.Run(ctx, func(m *work.Meter) {
		conditions.Minimize(m, d.problem, &d.found)
		d.choose(m, quickChoice)
	})
	return d.result()
}

func invalid(err error) Result {
	return Result{Verdict: dsl.Invalid, Conditions: []Condition{}, Reason: err.Error()}
}

// decision is the work on one theorem.
type decision struct {
	problem *translate.Problem
	options Options

	method Method
	found  finding.Finding
	choice *Condition
	hint   string
	// meter is that of the methods, and needed are the conditions of the last one, if they are to be explained.
	meter  *work.Meter
	needed []*geometry.Expr
	// guess is what sampled figures suggest.
	guess string
}

// decide finds the verdict, with the conditions that its method gives. The error says why there is nothing to decide.
func decide(ctx context.Context, theorem *dsl.Theorem, options Options) (*decision, error) {
	problem, err := translate.Translate(theorem)
	if err != nil {
		return nil, err
	}
	if len(problem.Goals) == 0 {
		return nil, errors.New(theorem.Pos.String() + ": there is nothing to prove; add a prove line or give --goal")
	}
	d := &decision{problem: problem, options: options}
	if err := work.Run(ctx, d.runWithinBudget); err != nil {
		d.found = finding.Finding{Verdict: dsl.Unknown, Reason: err.Error()}
	}
	return d, nil
}

func (d *decision) runWithinBudget(m *work.Meter) {
	if d.options.Budget == 0 {
		d.run(m)
	} else if !m.Within(d.options.Budget, func() { d.run(m) }) {
		work.Abort(work.ErrBudget)
	}
}

func (d *decision) run(m *work.Meter) {
	if d.meter = m; d.options.Method != Kapur {
		d.method, d.found = Tower, tower.Decide(m, d.problem, &d.guess)
		d.doubtCollapse(m)
	}
	if d.options.Method == Kapur || d.found.Verdict == dsl.Unknown && d.options.Method != Tower {
		d.method, d.found = Kapur, kapur.Decide(m, d.problem, false)
		d.doubtCollapse(m)
	}
	if d.options.Method != Tower && d.method == Tower && d.found.Verdict == dsl.PartlyTrue && d.found.Counterexample == nil {
		// The branch that fails may have no real figure, which Kapur's test can at times show.
		m.Within(firstTurn, func() {
			if found := kapur.Decide(m, d.problem, false); found.Verdict == dsl.True {
				d.method, d.found = Kapur, found
			}
		})
	}
	if d.found.Conditions = unstated(d.problem, d.found.Conditions); d.options.Explain {
		d.needed = slices.Clone(d.found.Conditions)
	}
	if d.options.Strict {
		d.strictly(m)
	}
}

// firstTurn is the work that the analysis of cases gets for each condition before Kapur's test gets a turn.
const firstTurn = 8_000_000

// strictly turns a finding about general figures into one about the statement as it is written.
func (d *decision) strictly(m *work.Meter) {
	switch found := d.found; {
	case found.Counterexample != nil:
		d.found = finding.Finding{Verdict: dsl.False, Counterexample: found.Counterexample, Free: found.Free, Retell: found.Retell}
		return
	case len(found.Conditions) == 0 && (found.Verdict == dsl.True || found.Verdict == dsl.Vacuous && d.method == Tower):
		return
	}
	cases := conditions.Discharge(m, d.problem, d.found)
	for turn := int64(firstTurn); ; turn = min(turn, work.Unlimited/4) * 4 {
		hopeful := cases.Advance(&d.found, turn)
		switch {
		case d.found.Verdict == dsl.False, d.found.Verdict == dsl.True && len(d.found.Conditions) == 0:
			return
		case d.options.Method != Tower:
			if d.radically(m, turn, hopeful) {
				return
			}
		case !hopeful:
			if d.found.Verdict != dsl.Unknown {
				d.found = finding.Finding{Verdict: dsl.Unknown, Reason: "the tower method needs nondegeneracy conditions"}
			}
			return
		}
	}
}

// radically gives Kapur's strict test a turn, which has no end if it is the last hope, and reports whether that settles
// the matter.
func (d *decision) radically(m *work.Meter, turn int64, otherHope bool) bool {
	if !otherHope {
		turn = work.Unlimited
	}
	var found finding.Finding
	if !m.Within(turn, func() { found = kapur.Decide(m, d.problem, true) }) || found.Verdict == dsl.Unknown && otherHope {
		return false
	}
	d.method, d.found = Kapur, found
	return true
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
	found := d.found
	r := Result{
		Verdict: found.Verdict, Method: d.method, Reason: found.Reason, Conditions: []Condition{}, Choice: d.choice, Hint: d.hint,
		Counterexample: d.figure(found.Counterexample), Example: d.figure(found.Example),
	}
	if r.Verdict == dsl.Unknown {
		if r.Method = ""; d.guess != "" {
			r.Reason += "; as a guess, " + d.guess
		}
	}
	for _, c := range found.Conditions {
		condition := d.condition(c)
		condition.Witness = d.figure(found.Witnesses[c])
		condition.Necessary = condition.Witness != nil
		r.Conditions = append(r.Conditions, condition)
	}
	for _, u := range found.Free {
		if u.Name != "" {
			r.Free = append(r.Free, u.Name)
		}
	}
	if d.options.Explain {
		r.Explanation = d.explanation()
	}
	return r
}

func (d *decision) condition(e *geometry.Expr) Condition {
	return Condition{Statement: d.problem.Scope.Source(e), Text: d.problem.Scope.English(e)}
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
