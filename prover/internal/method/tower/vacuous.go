package tower

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
)

// vacuousBudget bounds the search for the step at fault.
const vacuousBudget = 20_000_000

// vacuous answers for a construction that ends, on every branch, before it is complete.
func (s *solver) vacuous() (finding.Finding, bool) {
	// Only the steps up to the one that sampling never passed are looked at, and against a conclusion that always
	// fails, so that every branch which is not left out ends the walk.
	trial, pt := *s, s.whole()
	trial.goal = circuit.Any()
	pt.rules = pt.rules[:min(s.probe.record+1, len(pt.rules))]
	if len(pt.rules) == 0 {
		return finding.Finding{}, false
	}
	var p *proof
	if !s.meter.Within(vacuousBudget, func() { p = trial.attempt(pt, trial.frames(pt.rules)[0], nil) }) ||
		p.failed || p.incomplete || p.lastLoss.rule == nil {
		return finding.Finding{}, false
	}
	// Where the plan has chosen what to solve for, the figures that its conditions exclude may be the ones meant.
	needed := unstated(s.Problem, geometry.Factors(p.needs.numbers(s.Problem)...))
	if len(needed) > 0 && slices.ContainsFunc(pt.rules, chosen) || !s.noAccident(p.needs) {
		return finding.Finding{}, false
	}
	return finding.Finding{Verdict: dsl.Vacuous, Reason: s.explain(p), Retell: p.retell}, true
}

// noAccident proves that there is no figure in the special positions that the arguments from signs pass over: where
// a weak inequality is an equation, or curves touch that otherwise miss each other.
func (s *solver) noAccident(n needs) bool {
	var accidents, given []circuit.Formula
	for _, pivot := range n.pivots {
		if slices.Contains(n.accidents, pivot) {
			accidents = append(accidents, circuit.Atom(circuit.Zero, pivot))
		} else if !pivot.IsZero() {
			given = append(given, circuit.Atom(circuit.NonZero, pivot))
		}
	}
	question := wu.Question{Case: circuit.Any(accidents...), Given: given, Scope: wu.Whole}
	return len(accidents) == 0 || wu.New(s.meter, s.Problem).Ask(question, vacuousBudget).Refuted()
}

// explain says why the last branch of a proof was left out.
func (s *solver) explain(p *proof) string {
	r, filter := p.lastLoss.rule, p.lastLoss.filter
	name := s.Describe(r.Unknown)
	switch {
	case filter != nil && filter.Source != nil:
		return fmt.Sprintf("line %d: the hypothesis %s cannot hold", filter.Pos.Line, s.Scope.Source(filter.Source))
	case filter != nil:
		return fmt.Sprintf("line %d: %s cannot be a new point: it always meets an earlier one", filter.Pos.Line, name)
	case p.lastLoss.pivot != nil:
		needed := s.NonZero(p.lastLoss.pivot)
		reason := fmt.Sprintf("line %d: %s cannot be constructed", r.Equations[0].Pos.Line, name)
		if len(needed) == 1 && !p.lastLoss.pivot.IsZero() {
			return reason + fmt.Sprintf(": it needs that %s, which is never so", s.Scope.English(needed[0]))
		}
		return reason + ": its lines or circles are always parallel, concentric or undefined"
	default:
		line := slices.Concat(r.Equations, r.Filters)[0].Pos.Line
		return fmt.Sprintf("line %d: no real position of %s meets the hypotheses", line, name)
	}
}
