package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

type node = *circuit.Node

// Method is the tower method.
type Method struct{}

// Name returns [proof.Tower].
func (Method) Name() proof.Method { return proof.Tower }

// quickChoices are tried for a counterexample before a proof is begun.
const quickChoices = 3

// Decide answers for a statement that can be solved point by point.
func (Method) Decide(task method.Task) *proof.Proof {
	s := &solver{sample.New(task.Meter, task.Problem), task.Record}
	if s.Sampler == nil || !s.Leading && s.Probe.SawFigure() {
		return undecided(proof.NoPlan)
	}
	s.Probe.Search(quickChoices, s.Probe.SawFailing)
	*task.Guess = proof.Guess{Holding: s.Probe.SawHolding(), Failing: s.Probe.SawFailing()}
	p := s.decide()
	if p.Verdict != dsl.Vacuous {
		p.Free = s.Free()
	}
	return p
}

// solver is the work on one statement.
type solver struct {
	*sample.Sampler
	record bool
}

func undecided(cause proof.Cause) *proof.Proof { return proof.Undecided(proof.Because(cause)) }

func (s *solver) decide() *proof.Proof {
	probe := s.Probe
	if s.Goal.Uses(circuit.NonZero) {
		return undecided(proof.NotAnEquation)
	}
	if !probe.SawFigure() {
		if p := s.vacuous(); p != nil {
			return p
		}
		if !s.Leading || !probe.Search(sample.Rare, probe.SawFigure) {
			return undecided(proof.NoSampledFigure)
		}
	}
	if p := s.refute(); p != nil {
		return p
	}
	var a *attempt
	for _, pt := range []func() part{s.relevant, s.whole} {
		a = s.proveAll(pt())
		if a != nil && !a.failed {
			break
		}
		if !probe.Search(sample.Rare, probe.SawFailing) {
			// The conclusion may fail by less than the probe can see.
			probe.Failing = slices.Clone(probe.Holding)
		}
		if p := s.refute(); p != nil {
			return p
		}
	}
	switch {
	case a == nil || a.incomplete || a.proved == 0 && !a.failed:
		return undecided(proof.BeyondTower)
	case !a.failed:
		return s.conclude(dsl.True, a)
	case probe.Overdetermined:
		return undecided(proof.SurplusEquations)
	case slices.ContainsFunc(s.Hypotheses, restrictsSigns):
		// The inequalities may well exclude that branch, by an argument beyond those of signs.
		return undecided(proof.ComplexBranch)
	}
	a = s.proveOne(s.relevant())
	if a == nil {
		return undecided(proof.ComplexBranch)
	}
	p := s.conclude(dsl.PartlyTrue, a)
	if p.Verdict == dsl.PartlyTrue {
		p.Reason = proof.Because(proof.UnrealBranch)
	}
	return p
}

// counterexample confirms the first of the probe's failing figures that it can, and moves it to the front.
func (s *solver) counterexample() *sample.Figure {
	for i, seen := range s.Probe.Failing {
		if figure := s.Confirm(seen, s.Not(s.Goal)); figure != nil {
			s.Probe.Failing = s.Probe.Failing[i:]
			return figure
		}
	}
	return nil
}

// refute answers for a statement with a real counterexample, if the probe has seen one, and otherwise returns nil.
func (s *solver) refute() *proof.Proof {
	s.Probe.Polish(false)
	probe, counterexample := s.Probe, s.counterexample()
	if counterexample == nil {
		probe.Failing = nil
		return nil
	}
	if probe.Overdetermined {
		// The plan's branches may miss whole components, on which the conclusion could hold.
		return undecided(proof.SurplusEquations)
	}
	if probe.SawHolding() {
		if p := s.partly(counterexample); p != nil {
			return p
		}
	}
	holds, complete := false, true
	if pt := s.relevant(); probe.Branching {
		holds, complete = s.HoldsAtSomeRoot(probe.Failing[0], pt.rules, pt.uses, s.Goal)
	}
	if pt := s.whole(); holds {
		// The other steps may rule that branch out, or it may be degenerate.
		holds, complete = s.HoldsAtSomeRoot(probe.Failing[0], pt.rules, pt.uses, s.properly(counterexample))
	}
	if !holds && !complete {
		return undecided(proof.BeyondTower)
	} else if !holds {
		return &proof.Proof{Verdict: dsl.False, Counterexample: counterexample}
	}
	if !probe.SawHolding() && probe.Search(sample.Rare, probe.SawHolding) {
		if p := s.partly(counterexample); p != nil {
			return p
		}
	}
	return &proof.Proof{Verdict: dsl.Unknown, Reason: proof.Because(proof.UnrealFamily), Counterexample: counterexample}
}

// properly returns the conclusion together with those guards that some figure meets.
func (s *solver) properly(figure *sample.Figure) circuit.Formula {
	required, exact := []circuit.Formula{s.Goal}, figure.Exact()
	meets := sample.Test(exact.Tower, exact.Evaluator(s.Circuit), exact.Tower.Sign)
	for _, n := range s.Guards().Shapes {
		if guard := circuit.Atom(circuit.NonZero, n); meets(guard) {
			required = append(required, guard)
		}
	}
	return circuit.All(required...)
}

// partly answers for a statement with a counterexample, if it can prove the branch of a figure in which the conclusion
// holds. One in which it holds by accident does not hold up. It returns nil otherwise.
func (s *solver) partly(counterexample *sample.Figure) *proof.Proof {
	a := s.proveOne(s.relevant())
	if a == nil {
		return nil
	}
	// The branch is proved, so the statement is not false even if its conditions cannot be stated.
	p := s.conclude(dsl.PartlyTrue, a)
	if p.Verdict == dsl.PartlyTrue {
		p.Counterexample = counterexample
	}
	return p
}

func restrictsSigns(f geometry.Fact) bool {
	return f.Ordered() && (f.Owner == nil || f.Owner.Role != circuit.Algebraic)
}

func (s *solver) conclude(verdict dsl.Verdict, a *attempt) *proof.Proof {
	if !s.Probe.Search(sample.Rare, s.Probe.SawHolding) {
		return undecided(proof.NoSampledFigure)
	}
	if verdict == dsl.PartlyTrue {
		s.Probe.Polish(true)
	}
	family := a.family(verdict)
	conditions, example := s.conditions(family.Pivots)
	if example == nil {
		return undecided(proof.NoSampleWithConditions)
	}
	figure := s.Example(example)
	if verdict == dsl.PartlyTrue || s.Declarative() {
		// Here the verdict rests on the figure, which may be a trick of rounding.
		figure = s.Confirm(example, s.Goal)
	}
	if figure == nil {
		return undecided(proof.NoSampledFigure)
	}
	return &proof.Proof{Verdict: verdict, Families: []proof.Family{family}, Conditions: conditions, Example: figure}
}

// OneBranch proves a conclusion along one branch of all steps, as the half of a partly true verdict; or returns nil.
func OneBranch(task method.Task) *proof.Proof {
	s := &solver{sample.New(task.Meter, task.Problem), task.Record}
	if s.Sampler == nil || !s.Leading || !s.Probe.Search(moreChoices, s.Probe.SawHolding) {
		return nil
	}
	s.Probe.Polish(true)
	a := s.proveOne(s.whole())
	if a == nil {
		return nil
	}
	family := a.family(dsl.True)
	for _, r := range s.Rules {
		family.Dimension += r.Freedom()
	}
	p := &proof.Proof{Verdict: dsl.PartlyTrue, Families: []proof.Family{family}, Free: s.Free(), Example: s.Confirm(a.guide, s.Goal)}
	p.Conditions, _ = s.conditions(family.Pivots)
	return p
}
