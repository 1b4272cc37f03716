package family

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/estimate"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// Reals is the method for inequalities. It tells no families apart: a conclusion is true if no proper real figure has
// the signs of the hypotheses and of its denial, and false if one does.
type Reals struct {
	// Strict takes no figure for degenerate.
	Strict bool
}

// Name returns [proof.Reals].
func (Reals) Name() proof.Method { return proof.Reals }

// quickChoices are tried for a counterexample before a proof is begun.
const quickChoices = 12

// Decide answers for all proper figures.
func (r Reals) Decide(task method.Task) *proof.Proof {
	j := judge{task, proof.Kapur}
	p := j.general(r.Strict)
	var guards []node
	if p.Verdict == dsl.True && !r.Strict {
		guards = j.Problem.Guards().MetBy(p.Example.Keeps(j.Problem.Circuit), true)
		p, guards = j.underPremises(p, guards)
	}
	if p.Verdict == dsl.True {
		j.bySigns(p, guards)
	}
	p.Method = proof.Reals
	return p
}

// underPremises keeps the guards that leave a figure to each premise of the conclusion. If an implication has none, it returns the
// proof of that in place of the given one.
func (j judge) underPremises(p *proof.Proof, guards []node) (*proof.Proof, []node) {
	claims := j.claimsOf(j.Problem.Goals)
	for _, c := range claims {
		if len(c.premises) == 0 || c.denial {
			continue
		}
		stated := judge{method.Task{Meter: j.Meter, Guess: &proof.Guess{}}, j.by}
		stated.Problem = j.Problem.Restated(slices.Concat(j.Problem.Hypotheses, facts(c.premises...)), facts(c.conclusions...))
		written, _ := implication(j.Problem.Goals[0])
		switch own := stated.general(false); {
		case own.Verdict == dsl.True:
			keeps := own.Example.Keeps(j.Problem.Circuit)
			guards = slices.DeleteFunc(guards, func(n node) bool { return !keeps(n) })
		case own.Verdict != dsl.Vacuous || len(claims) == 1 && written != nil:
			return own, nil
		}
	}
	return p, guards
}

// general returns the verdict true with a general figure of the hypotheses as its example, and perhaps one in which the
// conclusion fails; or else says why there is none.
func (j judge) general(strict bool) *proof.Proof {
	if s := sample.New(j.Meter, j.Problem); s != nil && s.Leading && s.Probe.SawFigure() {
		probe, proper := s.Probe, nonZero(j.Problem.Guards().All())
		probe.Search(quickChoices, probe.SawFailing)
		*j.Guess = proof.Guess{Holding: probe.SawHolding(), Failing: probe.SawFailing()}
		probe.Polish(!probe.SawFailing())
		for _, seen := range slices.Concat(probe.Failing, probe.Holding) {
			if figure := s.Confirm(seen, proper); figure != nil {
				return &proof.Proof{Verdict: dsl.True, Example: figure, Free: s.Free()}
			}
		}
	}
	figures := j.Problem.Restated(j.Problem.Hypotheses, nil)
	task := method.Task{Meter: j.Meter, Problem: figures, Guess: &proof.Guess{}}
	if strict {
		return Strictly(task, j.by)
	}
	var p *proof.Proof
	bySplitting := func() bool {
		o := judge{task, j.by}.proper(figures, j.Problem)
		p = &proof.Proof{Verdict: o.Verdict, Reason: o.Reason, Example: o.Example, Free: o.Free}
		return p.Verdict != dsl.Unknown
	}
	bySigns := func() bool {
		guards := j.Problem.Guards()
		proper := nonZero(slices.Concat(guards.All(), guards.Trilaterals)).Conjuncts()
		q := wu.Question{Case: circuit.All(), Given: proper, Scope: wu.Whole, General: true, Real: true}
		figure := wu.New(j.Meter, j.Problem).Ask(q, work.Unlimited).Figure
		if figure != nil {
			p = &proof.Proof{Verdict: dsl.True, Example: figure}
		}
		return figure != nil
	}
	work.Interleave(j.Meter,
		work.Rival{Share: budget.FigureTurn, Run: bySplitting}, work.Rival{Share: 8 * budget.FigureTurn, Run: bySigns})
	return p
}

// bySigns gives a proof that has an example the verdict on the figures in which no guard is zero.
func (j judge) bySigns(p *proof.Proof, guards []node) {
	required := []circuit.Formula{nonZero(guards)}
	for _, h := range j.Problem.Hypotheses {
		required = append(required, h.Formula)
	}
	meeting := func(f circuit.Formula) *sample.Figure {
		return p.Example.Meeting(j.Problem.Circuit, circuit.All(append([]circuit.Formula{f}, required...)...))
	}
	answer := wu.Answer{Figure: meeting(j.Problem.Not(j.Problem.Goal()))}
	if p.Example = meeting(j.Problem.Goal()); answer.Figure == nil && p.Example != nil {
		q := wu.Question{Case: circuit.All(), Given: nonZero(guards).Conjuncts(), Scope: wu.Failing, Real: true, Record: j.Record}
		answer = j.ask(q)
	}
	switch {
	case answer.Figure != nil:
		p.Verdict, p.Counterexample, p.Example = dsl.False, answer.Figure, nil
	case answer.Refuted():
		f := proof.Family{Verdict: dsl.True, Derivation: answer.Derivation}
		for _, n := range guards {
			f.Pivots = append(f.Pivots, proof.Pivot{Node: recognize.Number(j.Problem.Circuit, n), Role: proof.Guard})
		}
		p.Families, p.Conditions = []proof.Family{f}, j.inWords(guards)
	default:
		*p = *undecided(proof.BeyondSigns)
	}
}

// ask answers a question about the failing figures as it is, in turns with projections for the lengths in the conclusion.
func (j judge) ask(q wu.Question) (answer wu.Answer) {
	space, projected := wu.New(j.Meter, j.Problem), q
	asking := func(q wu.Question) bool {
		answer = space.Ask(q, work.Unlimited)
		return answer.Figure != nil || answer.Refuted()
	}
	work.Race(j.Meter,
		work.Rival{Share: budget.InequalityTurn, Run: func() bool { return asking(q) }},
		work.Rival{Share: budget.InequalityTurn, Run: func() bool {
			if projected.Estimates == nil {
				projected.Estimates = j.estimates()
			}
			return len(projected.Estimates) > 0 && asking(projected)
		}})
	return answer
}

// projectionFigures are sampled to choose projections by.
const projectionFigures = 400

func (j judge) estimates() map[node]*estimate.Estimate {
	found := map[node]*estimate.Estimate{}
	var figures []sample.Coordinates
	if s := sample.New(j.Meter, j.Problem); s != nil && j.Problem.Goal().Ordered() {
		s.Probe.Watch(nil, 4*sample.Rare, func(seen *sample.Sighting, _ func(circuit.Formula) bool) bool {
			figures = append(figures, seen.Rounded)
			return len(figures) == projectionFigures
		})
	}
	for denied := range j.Problem.Not(j.Problem.Goal()).Atoms {
		if !denied.Ordered() || figures == nil {
			continue
		}
		if e := estimate.Find(j.Meter, j.Problem, j.Problem.Neg(denied.Node), figures); e != nil {
			found[denied.Node] = e
		}
	}
	return found
}

// OnAllRealFigures returns a rival that proves an equation which holds in every proper figure for reasons of sign. It stores the
// proof if it succeeds.
func OnAllRealFigures(task method.Task, share int64, proved **proof.Proof) work.Rival {
	j := judge{task, proof.Kapur}
	applies := !j.Problem.Goal().Uses(circuit.NonZero) && !slices.ContainsFunc(j.Problem.Goals, isImplication)
	return work.Rival{Share: share, Hopeless: func() bool { return !applies || j.Guess.Failing }, Run: func() bool {
		p := j.general(false)
		if p.Verdict == dsl.True {
			j.bySigns(p, j.Problem.Guards().MetBy(p.Example.Keeps(j.Problem.Circuit), true))
		}
		if p.Verdict == dsl.True {
			p.Method, *proved = proof.Reals, p
		}
		return p.Verdict == dsl.True
	}}
}
