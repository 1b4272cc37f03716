package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// Decide answers by the tower method. If that does not apply, the verdict is unknown and the reason says why. guess
// is kept up to date with what the probe suggests, for a caller whose meter stops the work.
func Decide(m *work.Meter, p *translate.Problem, guess *string) finding.Finding {
	s := newSolver(m, p)
	if s == nil || s.probe.overdetermined && !s.probe.sawFigure() {
		return undecided("the hypotheses cannot be solved one point at a time")
	}
	s.probe.search(quickSamples, s.probe.sawFailing)
	*guess = s.guess()
	found := s.decide()
	for _, r := range s.rules {
		if r.Freedom() > 0 && found.Verdict != dsl.Vacuous {
			found.Free = append(found.Free, r.Unknown)
		}
	}
	return found
}

// quickSamples are tried before a proof is begun, and moreSamples once it proves long.
const (
	quickSamples = 3
	moreSamples  = 150
)

// Reasons for an unknown verdict.
const (
	beyondTower      = "a step is beyond the tower method"
	noFigure         = "sampling found no real figure that meets the hypotheses"
	surplusEquations = "some hypotheses choose among the branches"
	onlyOverC        = "the conclusion fails on a branch over the complex numbers, and no real counterexample was found"
)

func undecided(reason string) finding.Finding {
	return finding.Finding{Verdict: dsl.Unknown, Reason: reason}
}

func (s *solver) guess() string {
	switch holding, failing := s.probe.sawHolding(), s.probe.sawFailing(); {
	case holding && failing:
		return "the conclusion holds in some sampled figures and fails in others"
	case holding:
		return "the conclusion holds in every sampled figure"
	case failing:
		return "the conclusion fails in every sampled figure"
	default:
		return ""
	}
}

func (s *solver) decide() finding.Finding {
	if s.goal.Uses(circuit.NonZero) {
		return undecided("the conclusion is not an equation")
	}
	if !s.probe.sawFigure() {
		if found, ok := s.vacuous(); ok {
			return found
		}
		if !s.probe.search(deepSamples, s.probe.sawFigure) {
			return undecided(noFigure)
		}
	}
	if found, ok := s.refute(); ok {
		return found
	}
	var p *proof
	for _, pt := range []func() part{s.relevant, s.whole} {
		if p = s.race(pt(), false); p != nil && !p.failed {
			break
		}
		if !s.probe.search(deepSamples, s.probe.sawFailing) {
			// The conclusion may fail by less than the probe can see.
			s.probe.failing = slices.Clone(s.probe.holding)
		}
		if found, ok := s.refute(); ok {
			return found
		}
	}
	switch {
	case p == nil || p.incomplete || p.proved == 0 && !p.failed:
		return undecided(beyondTower)
	case !p.failed:
		return s.conclude(dsl.True, p)
	case s.probe.overdetermined:
		return undecided(surplusEquations)
	case slices.ContainsFunc(s.Hypotheses, restrictsSigns):
		// The inequalities may well exclude that branch, by an argument beyond those of signs.
		return undecided(onlyOverC)
	}
	if p = s.race(s.relevant(), true); p == nil {
		return undecided(onlyOverC)
	}
	found := s.partly(p)
	if found.Verdict == dsl.PartlyTrue {
		found.Reason = "it fails on a branch on which no real figure was found; it may hold in all real figures"
	}
	return found
}

// refute answers for a statement with a real counterexample, if the probe has seen one.
func (s *solver) refute() (finding.Finding, bool) {
	seen, counterexample := s.counterexample(s.probe.failing)
	if seen == nil {
		s.probe.failing = nil
		return finding.Finding{}, false
	}
	if s.probe.overdetermined {
		// The plan's branches may miss whole components, on which the conclusion could hold.
		return undecided(surplusEquations), true
	}
	holds := s.probe.sawHolding()
	if !holds && s.probe.branching {
		all := s.examine(seen, s.relevant().rules, true)
		if holds = all.holds; all.incomplete && !holds {
			return undecided(beyondTower), true
		}
	}
	if holds && s.probe.search(deepSamples, s.probe.sawHolding) {
		// A figure in which the conclusion holds by accident does not hold up in the proof of its branch.
		if p := s.race(s.relevant(), true); p != nil {
			// The branch is proved, so the statement is not false even if its conditions cannot be stated.
			found := s.partly(p)
			if found.Verdict == dsl.PartlyTrue {
				found.Counterexample, found.Retell = counterexample, s.retellFailure(seen, found.Retell)
			}
			return found, true
		}
	}
	return finding.Finding{Verdict: dsl.False, Counterexample: counterexample, Retell: s.retellFailure(seen, nil)}, true
}

// partly answers from the proof of one branch.
func (s *solver) partly(p *proof) finding.Finding {
	found := s.conclude(dsl.PartlyTrue, p)
	found.Example = s.probe.holding[0].figure
	return found
}

func restrictsSigns(f geometry.Fact) bool {
	return f.Ordered() && (f.Owner == nil || f.Owner.Role != circuit.Algebraic)
}

func (s *solver) conclude(verdict dsl.Verdict, p *proof) finding.Finding {
	if !s.probe.search(deepSamples, s.probe.sawHolding) {
		return undecided(noFigure)
	}
	s.concluded = p
	conditions, ok := s.conditions(p)
	if !ok {
		return undecided("sampling found no real figure that meets the conditions of the proof")
	}
	return finding.Finding{Verdict: verdict, Conditions: conditions, Retell: p.retell}
}
