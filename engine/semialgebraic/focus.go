package semialgebraic

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// focus decides a case whose constraints are primes. It takes a few that no sample meets together, and more whenever
// those turn out to have a point that fails the others.
func (st *state) focus() outcome {
	all, p := st.constraints(), st.probe()
	samples := p.samples()
	core, at := p.core(all, samples)
	for round := 0; at == nil && round < 3 && st.worthDescent(core); round++ {
		found := p.descend(slices.DeleteFunc(slices.Clone(core), st.isEquation), samples)
		if found == nil {
			break
		}
		samples = append(samples, found)
		core, at = p.core(all, samples)
	}
	if found := p.confirm(all, samples); found != nil {
		return outcome{point: found}
	}
	for {
		part := st.fork()
		for _, i := range all {
			if !slices.Contains(core, i) {
				part.atoms[i].form = stale
			}
		}
		part.prune()
		o := part.attack()
		if o.refuted() || len(core) == len(all) {
			return o
		}
		var missed []int
		if o.point != nil && o.point.backTo(st.trail) {
			if missed = st.unmet(o.point, all); len(missed) == 0 {
				return o
			}
		}
		missed = slices.DeleteFunc(missed, func(i int) bool { return slices.Contains(core, i) })
		if len(missed) == 0 {
			core = all
		} else {
			core = append(core, slices.MinFunc(missed, func(i, j int) int { return st.burden(i) - st.burden(j) }))
		}
	}
}

func (st *state) isEquation(i int) bool { return st.atoms[i].signs == Zero }

// burden tells how hard a constraint is to work with: above all, by its roots.
func (st *state) burden(i int) int {
	return st.atoms[i].size() << (3 * (st.below(st.atoms[i].variables) & st.roots()).count())
}

// worthDescent reports whether the exact methods would be slow to find a point of some constraints.
func (st *state) worthDescent(constraints []int) bool {
	var variables set
	for _, i := range constraints {
		variables |= st.below(st.atoms[i].variables)
	}
	return !slices.ContainsFunc(constraints, st.isEquation) && (variables.count() > 3 || len(constraints) > 1 && variables&st.roots() != 0)
}

// core returns constraints that seem to have no point together, with none to spare. If all of them have one, it returns
// them with such a sample. An equation seems to have one if it changes its sign.
func (p *probe) core(constraints []int, samples [][]float64) (core []int, at []float64) {
	type table struct{ met, positive set }
	tables := map[int]table{}
	for _, i := range constraints {
		var t table
		for k, at := range samples {
			if slack := p.slack(i, at); slack > 0 {
				t.met, t.positive = t.met|1<<k, t.positive|1<<k
			} else if p.isEquation(i) && slack < -2*tolerance {
				t.met |= 1 << k
			}
		}
		tables[i] = t
	}
	meeting := func(some []int) set {
		met := set(1)<<len(samples) - 1
		for _, i := range some {
			met &= tables[i].met
		}
		for _, i := range some {
			if positive := met & tables[i].positive; p.isEquation(i) && (positive == 0 || positive == met) {
				return 0
			}
		}
		return met
	}
	for k := range meeting(constraints).all {
		return constraints, samples[k]
	}
	core = slices.SortedStableFunc(slices.Values(constraints), func(i, j int) int { return p.burden(j) - p.burden(i) })
	for k := 0; k < len(core) && len(samples) > 0; k++ {
		if rest := slices.Concat(core[:k], core[k+1:]); meeting(rest) == 0 {
			core, k = rest, k-1
		}
	}
	// What is not strict may be met on a set that no sample hits, and that an inequation excludes.
	if slices.ContainsFunc(core, func(i int) bool { return p.atoms[i].signs&Zero != 0 }) {
		for _, i := range constraints {
			if a := &p.atoms[i]; a.signs&Zero == 0 && a.variables&p.state.roots() == 0 && a.Len() <= smallTerms && !a.signs.onesided() &&
				!slices.Contains(core, i) {
				core = append(core, i)
			}
		}
	}
	return core, nil
}

// maxConfirmations bounds the samples that are tried in exact numbers.
const maxConfirmations = 4

// confirm returns an exact point near a sample that meets all constraints, of which one may be an equation; or nil.
func (p *probe) confirm(constraints []int, samples [][]float64) *point {
	equations := slices.DeleteFunc(slices.Clone(constraints), func(i int) bool { return !p.isEquation(i) })
	open, tries := slices.DeleteFunc(slices.Clone(constraints), p.isEquation), 0
	if len(equations) > 1 || len(equations) == 1 && len(p.roots) > 0 {
		return nil
	}
	if _, at := p.core(constraints, samples); at == nil {
		return nil
	}
	for _, at := range samples {
		if tries == maxConfirmations || p.leastSlack(open, at) <= 0 {
			continue
		}
		tries++
		values := p.fractions(open, p.moderated(open, at))
		candidates := []*point{p.pointAt(values)}
		for _, i := range equations {
			candidates = nil
			for v := range p.atoms[i].variables.all {
				candidates = append(candidates, p.solving(p.atoms[i].Poly, v, values)...)
			}
			slices.SortStableFunc(candidates, func(a, b *point) int { return a.Tower.Height() - b.Tower.Height() })
		}
		if k := slices.IndexFunc(candidates, p.meets); k >= 0 {
			return candidates[k]
		}
	}
	return nil
}

// First turns of the ways to decide polynomials on an orthant.
const (
	coneTurn = 1_500_000
	cellTurn = 1_000_000
)

// attack decides a case with few constraints.
func (st *state) attack() outcome {
	if st.retireRoot().changed {
		return st.decide()
	}
	if st.rationalize().changed {
		return st.decide()
	}
	rooted := slices.DeleteFunc(st.constraints(), func(i int) bool { return st.atoms[i].variables&st.roots() == 0 })
	if len(rooted) > 0 {
		return st.removeRoot(slices.MaxFunc(rooted, func(i, j int) int { return st.burden(i) - st.burden(j) }))
	}
	o := outcome{stuck: true}
	rival := func(share int64, decide func(*state) outcome) work.Rival {
		return work.Rival{Share: share, Run: func() bool {
			o = decide(st.fork())
			return !o.stuck
		}}
	}
	rivals := []work.Rival{rival(coneTurn, (*state).subdivide), rival(cellTurn, (*state).project)}
	if constraints := st.constraints(); len(constraints) > 1 && (st.occurring().count() <= 2 || st.occurring().count() == 3 && st.isHomogeneous()) {
		// Cones close in slowly on where two curves meet, and cells of the plane are cheap.
		slices.Reverse(rivals)
	}
	if !work.Race(st.meter, rivals...) {
		return outcome{stuck: true}
	}
	return o
}

// project lowers the dimension: by an equation, or else by a decomposition into open cells.
func (st *state) project() outcome {
	equations := st.equations()
	if m := st.reduceEquation(); m != (move{}) {
		return st.follow(m)
	}
	for _, i := range equations {
		if variables := st.linearIn(st.atoms[i].polynomial); variables != nil {
			return st.follow(st.eliminate(i, variables[0]))
		}
	}
	for _, i := range st.constraints() {
		if signs := st.atoms[i].signs; signs != Zero && signs.Has(Zero) {
			return st.split(choice{i, NonZero}, (*state).decide)
		}
	}
	if len(equations) == 0 {
		return st.decompose()
	}
	i := equations[len(equations)-1]
	if len(equations) == 1 {
		if o := st.fork().extremum(i); !o.stuck {
			return o
		}
	}
	for _, v := range st.byRank(st.atoms[i].variables) {
		if st.atoms[i].degrees[v] == 2 && st.atoms[i].variables.count() > 1 {
			return st.follow(st.eliminate(i, v))
		}
	}
	return outcome{stuck: true}
}

// extremum shows that an equation keeps its sign where the strict constraints hold. So its derivatives are zero too.
func (st *state) extremum(i int) outcome {
	for v := range st.occurring().all {
		if signs := st.signOfVariable(v); signs.onesided() && !signs.strict() {
			return st.split(choice{st.variables[v].atom, NonZero}, (*state).decide)
		}
	}
	a, p := st.atoms[i], st.probe()
	open := slices.DeleteFunc(st.constraints(), func(j int) bool { return st.atoms[j].signs&Zero != 0 })
	var seen Signs
	for _, at := range p.samples() {
		if margin := p.margin(a.polynomial, at); p.leastSlack(open, at) > 0 && (margin > tolerance || margin < -tolerance) {
			seen |= SignOf(int(margin / tolerance))
		}
	}
	if seen == 0 {
		seen = Positive
	}
	if !seen.strict() || a.variables.count() < 2 || st.roots() != 0 {
		return outcome{stuck: true}
	}
	keep := slices.DeleteFunc(st.prune(), func(j int) bool { return j == i })
	step := st.note(Step{Rule: Minimum, Atom: i, Signs: seen.Opposite(), Keep: keep})
	step.Next, step.Else = &Step{}, &Step{}
	near := st.fork()
	near.last, near.relations = step.Next, nil
	for _, j := range keep {
		if b := &near.atoms[j]; b.signs&Zero != 0 {
			b.signs = Any
		}
		near.atoms[j].implied = Any
	}
	near.atoms[i].signs, near.atoms[i].implied = step.Signs, Any
	if !near.decide().refuted() {
		return outcome{stuck: true}
	}
	st.last = step.Else
	for v := range a.variables.all {
		st.add(st.ring.Derivative(a.Poly, v), raw, Zero)
	}
	return st.decide()
}
