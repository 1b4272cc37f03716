package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/step"
)

// unrealOverReals is [attempt.unreal] by the full argument over the reals, for a branch on which the conclusion fails and
// that no sampled figure is on. It is only tried where some hypothesis, other than the sign of a length, chooses among roots.
func (a *attempt) unrealOverReals() *proof.Signs {
	last := len(a.rules)
	for last > 0 && !slices.ContainsFunc(a.rules[last-1].Filters, a.isOrder) {
		last--
	}
	if last == 0 || a.Probe.SawFailing() {
		return nil
	}
	for _, walked := range slices.CompactFunc([][]*step.Rule{a.rules[:last], a.rules}, slices.Equal) {
		var signs *proof.Signs
		if a.Meter.Within(budget.BranchSigns, func() { signs = a.overReals(walked) }); signs != nil {
			return signs
		}
	}
	return nil
}

func (a *attempt) isOrder(f *geometry.Fact) bool {
	return a.uses(f) && isSign(f) && (f.Owner == nil || f.Owner.Role == circuit.Orientation)
}

func (a *attempt) overReals(walked []*step.Rule) *proof.Signs {
	open, weak := a.inequalities(walked)
	facts := slices.Concat(open, weak)
	argument := &proof.BranchSigns{Positive: a.premises(facts).Positive}
	height, parameters := a.Height(), a.Base().Ring().Variables()
	flat := tower.Flattening{Ring: poly.NewRing(a.Meter, max(1, height+parameters))}
	for level := range height {
		flat.Generators = append(flat.Generators, height-1-level)
	}
	for v := range parameters {
		flat.Parameters = append(flat.Parameters, height+parameters-1-v)
	}
	r, occurs := flat.Ring, make([]bool, flat.Ring.Variables())
	add := func(p poly.Poly, signs semialgebraic.Signs) {
		argument.Constraints = append(argument.Constraints, semialgebraic.Constraint{Poly: p, Signs: signs})
		for v, degree := range r.Degrees(p) {
			occurs[v] = occurs[v] || degree > 0
		}
	}
	for _, x := range argument.Positive {
		num, den := a.Fraction(flat, x)
		add(r.Mul(num, den), semialgebraic.Positive)
		argument.Denominators = append(argument.Denominators, den)
	}
	for v := range height {
		if occurs[v] {
			p, _ := a.Defining(flat, height-1-v)
			add(p, semialgebraic.Zero)
			add(r.LeadingIn(p, v), semialgebraic.NonZero)
		}
	}
	if argument.Flattening, argument.Proof = flat, semialgebraic.Decide(r, argument.Constraints).Proof; argument.Proof == nil {
		return nil
	}
	for _, f := range weak {
		a.need(proof.RealLimit, nil, f.Node)
	}
	a.staysReal(a.rules)
	return &proof.Signs{Reals: argument, Facts: append(make([]*geometry.Fact, len(a.path.positive)), facts...)}
}
