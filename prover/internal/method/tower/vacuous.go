package tower

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// vacuous answers for a construction that ends, on every branch, before it is complete; or it returns nil.
func (s *solver) vacuous() *proof.Proof {
	// Only the steps up to the one that sampling never passed are looked at, and against a conclusion that always
	// fails, so that every branch which is not left out ends the walk.
	sampler, pt := *s.Sampler, s.whole()
	sampler.Goal = circuit.Any()
	pt.rules = pt.rules[:min(s.Probe.Furthest+1, len(pt.rules))]
	if len(pt.rules) == 0 {
		return nil
	}
	var a *attempt
	trial := solver{&sampler, s.record}
	finished := s.Meter.Within(budget.Vacuous, func() { a = trial.attempt(pt, s.Frames(pt.rules)[0], nil) })
	if !finished || a.failed || a.incomplete || a.lastEnd.Rule == nil {
		return nil
	}
	// Where the plan has chosen what to solve for, the figures that its conditions exclude may be the ones meant.
	family := a.family(dsl.Vacuous)
	if len(s.unstated(family.Pivots)) > 0 && slices.ContainsFunc(pt.rules, sample.Assigned) || !s.noSpecialFigure(a.pivots) {
		return nil
	}
	return &proof.Proof{Verdict: dsl.Vacuous, Reason: s.reason(a.lastEnd), Families: []proof.Family{family}}
}

// noSpecialFigure proves that there is no figure in the positions that the arguments from signs pass over: where a weak
// inequality is an equation, or curves touch that otherwise miss each other.
func (s *solver) noSpecialFigure(pivots []proof.Pivot) bool {
	var special, given []circuit.Formula
	for _, pivot := range pivots {
		if pivot.Role == proof.RealLimit {
			special = append(special, circuit.Atom(circuit.Zero, pivot.Node))
		} else if !pivot.Node.IsZero() {
			given = append(given, circuit.Atom(circuit.NonZero, pivot.Node))
		}
	}
	question := wu.Question{Case: circuit.Any(special...), Given: given, Scope: wu.Whole}
	return len(special) == 0 || wu.New(s.Meter, s.Problem).Ask(question, budget.Vacuous).Refuted()
}

// reason says why a branch was left out.
func (s *solver) reason(end proof.End) proof.Reason {
	name := s.Describe(end.Rule.Unknown)
	for _, item := range s.Theorem.Items {
		if item.From != "" && slices.Contains(item.Names, name) {
			name += " (of " + item.From + ")"
		}
	}
	facts := slices.Concat(end.Rule.Equations, end.Rule.Filters)
	culprit := cmp.Or(end.Filter, facts[0])
	line := strconv.Itoa(cmp.Or(culprit.Pos.Line, s.Theorem.Pos.Line))
	var written []string
	for _, f := range facts {
		if !f.Auxiliary() && f.Source != nil {
			written = append(written, fmt.Sprintf("%s (line %d)", s.Scope.Source(f.Source), cmp.Or(f.Pos.Line, s.Theorem.Pos.Line)))
		}
	}
	switch {
	case culprit.Auxiliary() && len(written) > 0:
		return proof.Because(proof.Contradiction, strings.Join(slices.Compact(written), ", "))
	case end.Filter != nil && end.Filter.Source != nil:
		return proof.Because(proof.UnmetHypothesis, line, s.Scope.Source(end.Filter.Source))
	case end.Filter != nil:
		return proof.Because(proof.NotNew, line, name)
	case end.Pivot == nil:
		return proof.Because(proof.NoPosition, line, name)
	}
	if needed := s.NonZero(end.Pivot); len(needed) == 1 && !end.Pivot.IsZero() {
		return proof.Because(proof.UnmetPivot, line, name, s.Scope.English(needed[0]))
	}
	return proof.Because(proof.NoIntersection, line, name)
}
