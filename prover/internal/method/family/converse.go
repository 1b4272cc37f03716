package family

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/method"
	towermethod "github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// converse is a statement that adds equations to a construction, and concludes equations.
//
// An equation that is assumed late in a long construction is huge in the free coordinates, and dear to factor. But with
// all coordinates fixed save one it is small, which gives a figure of each leading family. And where the conclusion is
// taken as a step of the construction, the assumed equation is often an ordinary theorem.
type converse struct {
	method.Task
	constructive, assumed []geometry.Fact
	// proper says that no guard is zero, and required adds the assumed equations.
	proper, required circuit.Formula
	// sampler has the construction, once figures have been looked for.
	sampler *sample.Sampler
}

// converseOf returns nil for a statement of another form.
func converseOf(task method.Task) *converse {
	c, isAssumed := &converse{Task: task}, task.Problem.Assumed()
	for _, h := range c.Problem.Hypotheses {
		if isAssumed(h) {
			c.assumed = append(c.assumed, h)
		} else {
			c.constructive = append(c.constructive, h)
		}
	}
	noEquation := func(f geometry.Fact) bool { return f.Relation != circuit.Zero }
	if len(c.assumed) == 0 || slices.ContainsFunc(slices.Concat(c.assumed, c.Problem.Goals), noEquation) {
		return nil
	}
	c.proper = nonZero(c.Problem.Guards().All())
	c.required = c.proper
	for _, h := range c.assumed {
		c.required = circuit.All(c.required, h.Formula)
	}
	return c
}

// asConverse shows a statement to be partly true by two families, or returns nil.
func (j judge) asConverse() *proof.Proof {
	c := converseOf(j.Task)
	if c == nil {
		return nil
	}
	failing := c.cross().Failing
	counterexample := c.sampler.ConfirmAny(failing, circuit.All(c.required, c.Problem.Not(c.Problem.Goal())))
	if counterexample == nil {
		return nil
	}
	p := c.holding()
	if p != nil {
		p.Counterexample = counterexample
	}
	return p
}

// Converse returns the half of a partly true verdict that is a construction, by the direct theorem; or nil.
func Converse(task method.Task) *proof.Proof {
	if c := converseOf(task); c != nil {
		return c.holding()
	}
	return nil
}

// ByFactors proves a converse true on all its families without solving the equation that it assumes; or it returns nil.
func ByFactors(task method.Task) *proof.Proof {
	c, p := converseOf(task), task.Problem
	chosen := func(u *circuit.Unknown) bool {
		return !u.IsPoint() && (u.Role == circuit.Declared || u.Role == circuit.Parameter)
	}
	if c == nil || len(p.Goals) > 1 || slices.ContainsFunc(p.Unknowns, chosen) {
		return nil
	}
	crossings := c.cross()
	if len(crossings.Failing) > 0 || len(crossings.Holding) == 0 {
		return nil
	}
	example := c.sampler.ConfirmAny(crossings.Holding, circuit.All(c.required, p.Goal()))
	if example == nil {
		return nil
	}
	return towermethod.ByFactors(task, towermethod.Surplus{
		Sampler: c.sampler, Equation: c.assumed[0], Example: example, Moving: crossings.Moving,
		Guards: slices.Concat(p.Guards().All(), metBy(p, example, p.Guards().Trilaterals)),
	})
}

// cross looks for proper figures of the leading families, sorted by the conclusion.
func (c *converse) cross() sample.Crossings {
	p := c.Problem
	if c.sampler = sample.New(c.Meter, p.Restated(c.constructive, nil)); c.sampler == nil {
		return sample.Crossings{}
	}
	return c.sampler.Crossings(recognize.Number(p.Circuit, c.assumed[0].Node), c.required, p.Goal())
}

// holding proves that the conclusion holds on a whole proper family, or returns nil.
func (c *converse) holding() *proof.Proof {
	p, direct := c.Problem, c.Task
	direct.Problem = p.Restated(slices.Concat(c.constructive, p.Goals), c.assumed)
	branch := towermethod.OneBranch(direct)
	if branch == nil || branch.Example == nil {
		return nil
	}
	exact, family := branch.Example.Exact(), &branch.Families[0]
	corank := sample.Corank[tower.Element](p, exact.Tower, exact.Evaluator(p.Circuit))
	if corank != family.Dimension || !exact.Meets(p.Circuit, c.proper) {
		return nil
	}
	family.Converse = true
	return branch
}
