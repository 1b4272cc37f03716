package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

// flat is a route of flat steps with its probe.
type flat struct {
	router
	probe *triangular[uint64]
	// stuck is the step of the plan at which the route ends early.
	stuck *translate.Step
}

// flatRoute follows a plan as far as its steps are flat. It returns nil if there is no plan, or if the goal is not
// made of equations, for only those carry over to limits.
func (s *statement) flatRoute() *flat {
	plan, ok := s.Plan(translate.Strategy{Surplus: true})
	if goal := s.Goal(); !ok || goal.Ordered() || goal.Uses(circuit.NonZero) {
		return nil
	}
	f := &flat{probe: newTriangular(s, s.prime, len(plan.Steps)+2, s.randomResidue)}
	f.router = router{
		statement: s, frame: s.frameOf(plan), dense: true, permits: f.permits,
		vanishes: func(n node) bool { return f.probe.vanishes(f.probe.values.Number(n)) },
	}
	if !f.filter(&elimination{}, plan.Given) {
		return nil
	}
	for _, planned := range plan.Steps {
		if !f.extend(planned) {
			f.stuck = planned
			break
		}
	}
	return f
}

// frameOf pins the first two points of a plan. Free points may be given a unit, as figures where they coincide are
// limits of the others.
func (s *statement) frameOf(plan *translate.Plan) translate.Frame {
	points := slices.DeleteFunc(slices.Clone(plan.Steps), func(st *translate.Step) bool { return !st.Unknown.IsPoint() })
	symmetry := s.Symmetry()
	switch {
	case len(points) == 0 || points[0].Freedom() < 2:
		return translate.Frame{}
	case len(points) == 1 || points[1].Freedom() == 0:
		return frame.Pin(symmetry, points[0].Unknown).Pinned()
	}
	symmetry.Scaling = symmetry.Scaling && points[1].Freedom() == 2
	return frame.Pin(symmetry, points[0].Unknown, points[1].Unknown).Pinned()
}

// permits lets the step of a point discard a branch on which it is undefined. An equation for a number is taken as it
// is written.
func (f *flat) permits(u *circuit.Unknown, pivot node) bool {
	return u.IsPoint() || !f.zeroSomewhere(pivot)
}

func (f *flat) zeroSomewhere(numbers ...node) bool {
	product := f.probe.One()
	for _, n := range numbers {
		product = f.probe.Mul(product, f.probe.values.Number(n))
	}
	return f.probe.meets([]groebner.Poly[uint64]{product}, nil)
}

// saturate drops from the probe the solutions at which one of the numbers is zero, and returns the numbers that dropped any.
func (f *flat) saturate(numbers []node) []node {
	if !f.zeroSomewhere(numbers...) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(numbers), func(n node) bool { return !f.probe.exclude(f.probe.values.Number(n)) })
}

func (f *flat) extend(planned *translate.Step) bool {
	equations := make([]node, len(planned.Equations))
	for i, fact := range planned.Equations {
		equations[i] = fact.Node
	}
	st, earlier := f.next(planned.Unknown, equations), f.probe.basis
	if !st.flat {
		return false
	}
	before := f.saturate(geometry.Factors(st.Pivots...))
	if !f.probe.take(st) || !f.filter(st, planned.Filters) || f.collapses(planned) {
		f.probe.basis = earlier
		return false
	}
	st.Before, f.steps = before, append(f.steps, st)
	return true
}

// filter applies the inequations of a step. Its further equations must follow from the others.
func (f *flat) filter(st *elimination, facts []*geometry.Fact) bool {
	var inequations []node
	for _, fact := range facts {
		if fact.ExcludesZero() {
			inequations = append(inequations, recognize.Number(f.Circuit, fact.Node))
		}
	}
	st.After = f.saturate(inequations)
	return !f.probe.basis.IsUnit() && !slices.ContainsFunc(facts, func(fact *geometry.Fact) bool {
		return fact.Relation == circuit.Zero && f.probe.allows([]formula{f.Not(fact.Formula)})
	})
}

// collapses reports whether the step always puts a declared point on an earlier one. Another choice of the parameters
// may keep them apart.
func (f *flat) collapses(planned *translate.Step) bool {
	u := planned.Unknown
	return len(planned.Equations) > 0 && slices.ContainsFunc(f.earlierPoints(), func(v *circuit.Unknown) bool {
		return f.shouldDiffer(v, u) && f.vanishes(f.Norm(f.Sub(u.Node, v.Node)))
	})
}

// shouldDiffer reports whether two points were declared, and nothing in the statement speaks of their being equal.
func (s *statement) shouldDiffer(u, v *circuit.Unknown) bool {
	if !u.IsPoint() || !v.IsPoint() || u.Role != circuit.Declared || v.Role != circuit.Declared {
		return false
	}
	forth, back := s.Sub(u.Node, v.Node), s.Sub(v.Node, u.Node)
	return !slices.Contains(s.goalNodes(), forth) && !slices.Contains(s.goalNodes(), back) &&
		!slices.ContainsFunc(s.Hypotheses, func(f geometry.Fact) bool { return f.Node == forth || f.Node == back })
}

// decideFlat decides a statement that has a flat route.
func (s *statement) decideFlat() (outcome, bool) {
	f := s.flatRoute()
	switch {
	case f == nil:
		return outcome{}, false
	case f.stuck != nil:
		return f.unconstructible()
	}
	o := f.decide()
	if free, _ := size(f.steps); o.Reason.Cause == proof.NoFigure && free == 0 {
		return o, false // the core can show that there is no real figure
	}
	if o.Verdict == dsl.Unknown {
		// The core can tell components apart by signs, and go on with those that the route has discarded.
		s.meter.Within(budget.RealPart, func() {
			if other := s.decideCore(); other.Verdict != dsl.Unknown {
				o = other
			}
		})
	}
	return o, true
}

func (f *flat) decide() outcome {
	goal := f.Goal()
	if f.anyCase(f.Not(goal), f.probe.allows) {
		steps := f.withSaturating()
		pivots := pivotsOf(f.steps)
		if free, _ := size(f.steps); free == 0 && f.frame.Unit {
			// The verdict may rest on the real figures alone, and others are not known to be their limits.
			pivots = append(pivots, f.Norm(f.Sub(f.frame.Axis.Node, f.frame.Origin.Node)))
		}
		o := f.judge(f.figures(pivots), f.free(), f.anyCase(goal, f.probe.allows), func() bool {
			exact, ok := f.exact(steps)
			return ok && f.anyCase(goal, exact.allows)
		})
		return o.by(f.flatFamily(o.Verdict, f.steps, false))
	}
	steps := f.sufficient()
	o := f.proved(f.figures(pivotsOf(steps)), f.free(), nil)
	if o.Verdict != dsl.True {
		return o
	}
	if exact, ok := f.exact(steps); !ok || f.anyCase(f.Not(goal), exact.allows) {
		return undecided(proof.Misled)
	}
	o.pivots = o.figures.pivots
	return o.by(f.flatFamily(o.Verdict, steps, true))
}

func (f *flat) flatFamily(v dsl.Verdict, steps []*elimination, refuted bool) proof.Family {
	family, variables := f.family(v, f.frame, steps), 0
	for _, st := range steps {
		variables += st.Variables
		if len(st.Rest) > 0 {
			family.Elimination.Bound = append(family.Elimination.Bound, variables-1)
		}
	}
	family.Elimination.Refuted = refuted
	return family
}

// withSaturating returns the steps that the goal uses, and those that choose among the solutions.
func (f *flat) withSaturating() []*elimination {
	roots := f.goalNodes()
	for _, st := range f.steps {
		if saturating := slices.Concat(st.Before, st.After); len(saturating) > 0 {
			roots = append(append(roots, saturating...), st.Unknown.Node)
		}
	}
	return needed(f.steps, roots)
}

// sufficient returns the steps that the goal uses, if it holds without the others.
func (f *flat) sufficient() []*elimination {
	all := f.withSaturating()
	own := needed(f.steps, f.goalNodes())
	if len(own) == len(all) {
		return all
	}
	kept := func(u *circuit.Unknown) bool {
		return slices.ContainsFunc(own, func(st *elimination) bool { return st.Unknown == u })
	}
	for i, st := range own {
		trimmed := *st
		trimmed.After = slices.DeleteFunc(slices.Clone(st.After), func(n node) bool { return !f.mentionsOnly(n, kept) })
		own[i] = &trimmed
	}
	probe := newTriangular(f.statement, f.prime, len(own), f.randomResidue)
	if probe.follow(own) && !f.anyCase(f.Not(f.Goal()), probe.allows) {
		return own
	}
	return all
}

// exact follows steps over Q(u), with two variables to spare.
func (f *flat) exact(steps []*elimination) (*triangular[ratfun.Element], bool) {
	free, algebraic := size(steps)
	ring := poly.NewRing(f.meter, max(1, free))
	functions := ratfun.New(ring)
	t := newTriangular(f.statement, functions, algebraic+2, func() ratfun.Element {
		free--
		return functions.FromPoly(ring.Var(free))
	})
	t.radical = func(d ratfun.Element) (root, rest ratfun.Element, ok bool) {
		root, rest = functions.SplitSquare(d)
		return root, rest, true
	}
	return t, t.follow(steps)
}

func (f *flat) free() []*circuit.Unknown {
	var free []*circuit.Unknown
	for _, st := range f.steps {
		if st.Variables > len(st.Rest) || st.Unknown == f.frame.Origin || st.Unknown == f.frame.Axis {
			free = append(free, st.Unknown)
		}
	}
	return free
}

func (f *flat) figures(pivots []node) *sampler {
	free, algebraic := size(f.steps)
	return &sampler{statement: f.statement, frame: f.frame, pivots: pivots, rigid: free == 0, draw: func(choose func() field.Rat) *specialization {
		t := newTriangular(f.statement, field.Rationals{}, algebraic, choose)
		t.radical = func(d field.Rat) (root, rest field.Rat, ok bool) { return field.Int(1), d, d.Sign() > 0 }
		if !t.follow(f.steps) {
			return nil
		}
		return sampleOf(t)
	}}
}

// sampleOf returns the solutions of steps that were followed with rational parameters.
func sampleOf(t *triangular[field.Rat]) *specialization {
	s := &specialization{ring: poly.NewRing(t.Meter(), t.Variables())}
	for v := range t.Variables() {
		if !slices.ContainsFunc(t.basis.Polys(), func(p groebner.Poly[field.Rat]) bool { return t.Degree(p, v) > 0 }) {
			s.equations = append(s.equations, s.ring.Var(v))
		}
	}
	for _, p := range t.basis.Polys() {
		s.equations = append(s.equations, t.ToPoly(s.ring, p, nil))
	}
	s.value = func(n node) (v translate.Vector[fraction]) {
		value := t.values.Vector(n)
		v.X.num, v.X.den = t.Fraction(s.ring, t.reduce(value.X), nil)
		v.Y.num, v.Y.den = t.Fraction(s.ring, t.reduce(value.Y), nil)
		return v
	}
	return s
}

// unconstructible shows that the step at which the route ends is a construction without a solution in general.
func (f *flat) unconstructible() (outcome, bool) {
	u := f.stuck.Unknown
	var atoms []formula
	var nodes []node
	for _, fact := range slices.Concat(f.stuck.Equations, f.stuck.Filters) {
		if fact.Owner == u {
			atoms, nodes = append(atoms, fact.Formula), append(nodes, fact.Node)
		}
	}
	if len(atoms) == 0 || solvable(f.probe, u, atoms) {
		return outcome{}, false
	}
	for _, st := range f.steps {
		nodes = slices.Concat(nodes, st.After)
	}
	exact, ok := f.exact(needed(f.steps, nodes))
	if !ok || solvable(exact, u, atoms) {
		return outcome{}, false
	}
	return onlyDegenerate(proof.Because(proof.NoSolution, f.Describe(u))), true
}

func solvable[E any](t *triangular[E], u *circuit.Unknown, atoms []formula) bool {
	t.least = 3 // the greatest two variables are to spare
	t.values.Set(u, translate.Vector[groebner.Poly[E]]{X: t.newVariable(), Y: t.newVariable()})
	return t.allows(atoms)
}
