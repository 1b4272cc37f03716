package family

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/method"
	towermethod "github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// asConverse shows a statement to be partly true by two families, or returns nil.
//
// An equation that is assumed late in a long construction is huge in the free coordinates, and dear to factor. But with
// all coordinates fixed save one it is small, which gives a figure of each leading family. And where the conclusion is
// taken as a step of the construction, the assumed equation is often an ordinary theorem.
func (j judge) asConverse() *proof.Proof {
	p, isAssumed := j.Problem, j.Problem.Assumed()
	constructive := slices.DeleteFunc(slices.Clone(p.Hypotheses), isAssumed)
	assumed := slices.DeleteFunc(slices.Clone(p.Hypotheses), func(h geometry.Fact) bool { return !isAssumed(h) })
	noEquation := func(f geometry.Fact) bool { return f.Relation != circuit.Zero }
	if len(assumed) == 0 || slices.ContainsFunc(slices.Concat(assumed, p.Goals), noEquation) || assumed[0].Node.Vector {
		return nil
	}
	var required []circuit.Formula
	for _, n := range p.Guards().All() {
		required = append(required, circuit.Atom(circuit.NonZero, n))
	}
	proper := circuit.All(required...)
	for _, h := range assumed {
		required = append(required, h.Formula)
	}
	s := sample.New(j.Meter, p.Restated(constructive, nil))
	if s == nil {
		return nil
	}
	counterexample := s.Meeting(assumed[0].Node, circuit.All(append(required, p.Not(p.Goal()))...))
	if counterexample == nil {
		return nil
	}
	direct := p.Restated(slices.Concat(constructive, p.Goals), assumed)
	branch := towermethod.OneBranch(method.Task{Meter: j.Meter, Problem: direct, Record: j.Record})
	if branch == nil || branch.Example == nil {
		return nil
	}
	exact, family := branch.Example.Exact(), &branch.Families[0]
	if !exact.Meets(p.Circuit, proper) || sample.Corank[tower.Element](p, exact.Tower, exact.Evaluator(p.Circuit)) != family.Dimension {
		return nil
	}
	family.Converse, branch.Counterexample = true, counterexample
	return branch
}
