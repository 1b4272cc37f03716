// Package family decides a statement on all its proper families.
package family

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

type node = *circuit.Node

// Prejudged reports whether a plan would prejudge a problem: by taking the premise of an implication for a part of its
// conclusion, or by taking as free some variables that are no freer than others.
func Prejudged(p *translate.Problem) bool {
	if slices.ContainsFunc(p.Goals, isImplication) {
		return true
	}
	variable := func(u *circuit.Unknown) bool { return !u.IsPoint() && u.Role == circuit.Declared }
	if !slices.ContainsFunc(p.Unknowns, variable) || !p.Declarative() {
		return false
	}
	plan, ok := p.Plan(translate.Strategy{Surplus: true})
	return !ok || slices.ContainsFunc(plan.Steps, func(s *translate.Step) bool { return variable(s.Unknown) && s.Freedom() > 0 })
}

// Settled reports whether a verdict on the families of a plan is one on all proper families.
func Settled(p *translate.Problem, planned *proof.Proof) bool {
	switch planned.Verdict {
	case dsl.Vacuous:
		return true
	case dsl.True:
		// Kapur's test gets along with a construction that does not determine its point.
		return planned.Method == proof.Tower || !flat(p, planned.Example, p.Guards().Pivots)
	case dsl.PartlyTrue:
		if planned.Counterexample == nil {
			return !p.Declarative()
		}
		// The figures of a construction are not filtered by guards, but the two may differ in one.
		guards := p.Guards()
		return slices.Equal(metBy(p, planned.Example, guards.Shapes), metBy(p, planned.Counterexample, guards.Shapes)) &&
			(!p.Declarative() || !flat(p, planned.Counterexample, guards.Trilaterals))
	case dsl.False:
		return !p.Declarative() || slices.ContainsFunc(p.Goals, isAbsurd)
	default:
		return false
	}
}

// isAbsurd reports whether a goal says that a constant other than zero is zero.
func isAbsurd(goal geometry.Fact) bool {
	return goal.Relation == circuit.Zero && goal.Node.Op == circuit.Constant && !goal.Node.IsZero()
}

// Doubtful reports whether splitting may improve on a settled verdict: a branch that fails may have no real figure, or a
// plan has taken a later point as free, so that its conditions may exclude a leading family.
func Doubtful(p *translate.Problem, planned *proof.Proof) bool {
	if planned.Verdict != dsl.True || len(planned.Conditions) == 0 || !p.Declarative() {
		return planned.Reason.Cause == proof.UnrealBranch
	}
	freedom := p.Freedom()
	for _, u := range p.Unknowns {
		if u.IsPoint() && freedom[u.Index] != planned.Free[u] {
			return true
		}
	}
	return false
}

// judge is the work on one statement.
type judge struct {
	method.Task
	// by is the method that decides the conclusion on a family.
	by proof.Method
}

// Decide answers for all proper families, with a method for the conclusion on each.
func Decide(task method.Task, by proof.Method) *proof.Proof {
	j := judge{task, by}
	var p *proof.Proof
	rival := func(share int64, decide func() *proof.Proof) work.Rival {
		return work.Rival{Share: share, Run: func() bool {
			if found := decide(); found != nil {
				p = found
			}
			return p != nil && p.Verdict != dsl.Unknown
		}}
	}
	work.Interleave(j.Meter, rival(budget.FamiliesTurn, j.claims), rival(budget.ConverseTurn, j.asConverse),
		OnAllRealFigures(task, budget.RealsTurn, &p))
	if p.Method != proof.Reals {
		p.Method, p.Split = by, true
	}
	return p
}

func undecided(cause proof.Cause) *proof.Proof { return proof.Undecided(proof.Because(cause)) }

// outcome is a verdict with the guards that it rests on.
type outcome struct {
	*proof.Proof
	used, setAside []node
}

// conjunction decides a statement whose hypotheses leave no choice between equations.
// It first hopes that real figures are easily found. If not, it looks for sums that rule them out, and then for rare ones.
func (j judge) conjunction(p *translate.Problem, guards []node) (o outcome) {
	split := func(space *wu.Space, ways wu.Question) {
		ways.Tower = j.by == proof.Tower
		s := space.Split(guards, ways)
		verdict := j.weigh(s, ways.Patient)
		o = outcome{verdict, s.Used, s.SetAside}
	}
	open := func() bool { return o.Verdict == dsl.Unknown && o.Reason.Cause != proof.TiedParameters }
	var used *wu.Space // for its factorizations
	trying := func(ways wu.Question, share, limit int64) work.Rival {
		return work.Rival{Share: share, Run: func() bool {
			space := wu.New(j.Meter, p)
			if !j.Meter.Within(limit, func() { split(space, ways) }) {
				return false
			}
			used = cmp.Or(used, space)
			return !open()
		}}
	}
	work.Interleave(j.Meter, trying(wu.Question{}, 4*budget.SumsTurn, work.Unlimited),
		trying(wu.Question{Sums: true}, budget.SumsTurn, budget.RealPart))
	if open() {
		split(used, wu.Question{Patient: true})
	}
	return o
}

// weigh gives the verdict on the families of a splitter.
func (j judge) weigh(s *wu.Splitter, patient bool) *proof.Proof {
	families, complete := s.Leading()
	p, open := &proof.Proof{Free: proof.Freedom{}}, !complete
	for _, f := range families {
		switch {
		case f.Failing != nil:
			p.Counterexample = cmp.Or(p.Counterexample, f.Failing)
			add(p, f.Stratum, dsl.False)
		case f.Proved && f.Holding != nil:
			p.Example = cmp.Or(p.Example, f.Holding)
			add(p, f.Stratum, dsl.True)
		}
		open = open || !f.Proved && f.Failing == nil
		j.Guess.Holding, j.Guess.Failing = j.Guess.Holding || f.Holding != nil, j.Guess.Failing || f.Failing != nil
	}
	switch {
	case !patient && len(families) > 0 && families[0].Holding == nil && families[0].Failing == nil:
		// Whether the freest family has a real figure decides which are special.
		return undecided(proof.NoFigure)
	case p.Counterexample != nil:
		return j.withCounterexample(s, p, families, complete)
	case open && j.Guess.Holding:
		return undecided(proof.ComplexSolutions)
	case open || len(families) > 0 && p.Example == nil:
		return undecided(proof.NoFigure)
	case len(families) == 0 && s.Tied():
		return undecided(proof.TiedParameters)
	case len(families) == 0:
		return &proof.Proof{Verdict: dsl.Vacuous}
	}
	conditions, answer := s.ExcludeSpecial(p.Example)
	switch {
	case answer.Refuted():
		p.Verdict, p.Conditions = dsl.True, conditions
	case answer.Figure != nil:
		p.Verdict, p.Counterexample = dsl.PartlyTrue, answer.Figure
	default:
		return undecided(proof.Unspeakable)
	}
	return p
}

// add adds a family to a proof. The first tells which unknowns are free.
func add(p *proof.Proof, st *proof.Stratum, verdict dsl.Verdict) {
	for _, v := range st.Parameters {
		if len(p.Families) == 0 {
			p.Free[v.Unknown]++
		}
	}
	p.Families = append(p.Families, proof.Family{Verdict: verdict, Frame: st.Frame, Stratum: st})
}

// withCounterexample tells a false conclusion from a partly true one.
func (j judge) withCounterexample(s *wu.Splitter, p *proof.Proof, leading []*wu.Family, complete bool) *proof.Proof {
	p.Verdict = dsl.PartlyTrue
	if p.Example != nil {
		return p
	}
	answer, holding := s.Holding()
	switch {
	case answer.Figure != nil:
		p.Example = answer.Figure
		add(p, holding, dsl.True)
	case answer.Refuted() && complete && !slices.ContainsFunc(leading, func(f *wu.Family) bool { return f.Proved }):
		p.Verdict = dsl.False
	default:
		p.Verdict, p.Reason = dsl.Unknown, proof.Because(proof.UnrealFamily)
	}
	return p
}

// nonZero says that none of some guards is zero.
func nonZero(guards []node) circuit.Formula {
	atoms := make([]circuit.Formula, len(guards))
	for i, n := range guards {
		atoms[i] = circuit.Atom(circuit.NonZero, n)
	}
	return circuit.All(atoms...)
}

// inWords is nonZero as statements.
func (j judge) inWords(guards []node) (statements []*geometry.Expr) {
	for _, n := range guards {
		statements = append(statements, recognize.NonZero(j.Meter, j.Problem, recognize.Number(j.Problem.Circuit, n))...)
	}
	return recognize.Distinct(j.Problem, statements)
}
