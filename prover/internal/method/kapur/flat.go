package kapur

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

// flatRoute is a route all of whose steps are flat, with its probe.
type flatRoute struct {
	stmt  *statement
	frame translate.Frame
	steps []*elimination
	probe *triangular[uint64]
	// stuck is the step of the plan at which the route ends early.
	stuck *translate.Step
}

// flatRoute follows a plan as far as its steps are flat. It returns nil if there is no plan, if the hypotheses offer a
// choice of equations, or if the goal is not made of equations, for only those carry over to limits.
func (s *statement) flatRoute() *flatRoute {
	plan, ok := s.Plan(translate.Strategy{Surplus: true})
	choice := func(h geometry.Fact) bool { return h.Node == nil && h.Uses(circuit.Zero) }
	if !ok || s.Goal().Ordered() || s.Goal().Uses(circuit.NonZero) || slices.ContainsFunc(s.Hypotheses, choice) {
		return nil
	}
	f := &flatRoute{stmt: s, frame: s.frameOf(plan), probe: newTriangular(s, s.prime, len(plan.Steps)+2, s.randomResidue)}
	r := &router{Problem: s.Problem, frame: f.frame, permits: f.permits, vanishes: f.vanishes}
	if !f.filter(&elimination{}, plan.Given) {
		return nil
	}
	for _, planned := range plan.Steps {
		st := f.next(r, planned)
		if st == nil {
			f.stuck = planned
			break
		}
		r.steps = append(r.steps, st)
	}
	f.steps = r.steps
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
func (f *flatRoute) permits(u *circuit.Unknown, pivot node) bool {
	return u.IsPoint() || !f.zeroSomewhere(pivot)
}

func (f *flatRoute) vanishes(n node) bool { return f.probe.vanishes(f.probe.values.Number(n)) }

// zeroSomewhere reports whether one of the numbers is zero at some solution of the probe.
func (f *flatRoute) zeroSomewhere(numbers ...node) bool {
	product := f.probe.One()
	for _, n := range numbers {
		product = f.probe.Mul(product, f.probe.values.Number(n))
	}
	return f.probe.meets([]groebner.Poly[uint64]{product}, nil)
}

// saturate drops the probe's solutions at which one of the numbers is zero, and returns the numbers that dropped any.
func (f *flatRoute) saturate(numbers []node) []node {
	if !f.zeroSomewhere(numbers...) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(numbers), func(n node) bool { return !f.probe.exclude(f.probe.values.Number(n)) })
}

// next makes a planned step and takes it in the probe. It returns nil, with the probe as it was, if that is not flat.
func (f *flatRoute) next(r *router, planned *translate.Step) *elimination {
	equations := make([]node, len(planned.Equations))
	for i, fact := range planned.Equations {
		equations[i] = fact.Node
	}
	st, earlier := r.next(planned.Unknown, equations), f.probe.basis
	if !st.flat {
		return nil
	}
	before := f.saturate(geometry.Factors(st.Pivots...))
	// Where an assumed equation does not determine its unknown, there may be a family that is freer still.
	if len(before) > 0 && slices.ContainsFunc(planned.Equations, func(e *geometry.Fact) bool { return e.Owner != planned.Unknown }) ||
		!f.probe.take(st) || !f.filter(st, planned.Filters) {
		f.probe.basis = earlier
		return nil
	}
	st.Before = before
	return st
}

// filter applies to the probe the inequations among the facts of a step. It reports whether solutions remain, all of which
// meet the equations among those facts.
func (f *flatRoute) filter(st *elimination, facts []*geometry.Fact) bool {
	var inequations []node
	for _, fact := range facts {
		if fact.ExcludesZero() {
			inequations = append(inequations, recognize.Number(f.stmt.Circuit, fact.Node))
		}
	}
	st.After = f.saturate(inequations)
	return !f.probe.basis.IsUnit() && !slices.ContainsFunc(facts, func(fact *geometry.Fact) bool {
		return fact.Relation == circuit.Zero && f.probe.allows([]formula{f.stmt.Not(fact.Formula)})
	})
}

// rigid reports whether the route has no parameters.
func (f *flatRoute) rigid() bool {
	free, _ := size(f.steps)
	return free == 0
}

// decide gives the verdict that the probe suggests, once a real figure and the same steps over Q(u) confirm it.
func (f *flatRoute) decide() *proof.Proof {
	s := f.stmt
	if s.anyCase(s.denial(), f.probe.allows) {
		pivots := pivotsOf(f.steps)
		if f.rigid() && f.frame.Unit {
			// The verdict may rest on the real figures alone, and others are not known to be their limits.
			pivots = append(pivots, s.squaredDistance(f.frame.Origin, f.frame.Axis))
		}
		o := s.judge(f.sampler(pivots), f.free(), s.anyCase(s.Goal(), f.probe.allows), func() bool {
			exact, ok := f.exact(f.relevantSteps())
			return ok && s.anyCase(s.Goal(), exact.allows)
		})
		o.Families = f.family(o.Verdict, f.steps, false)
		return o
	}
	steps := f.sufficientSteps()
	o := s.proved(f.sampler(pivotsOf(steps)), f.free())
	if o.Verdict != dsl.True {
		return o
	}
	if exact, ok := f.exact(steps); !ok || s.anyCase(s.denial(), exact.allows) {
		return undecided(proof.Misled)
	}
	o.Families = f.family(o.Verdict, steps, true)
	return o
}

func (f *flatRoute) family(v dsl.Verdict, steps []*elimination, refuted bool) []proof.Family {
	family, variables := f.stmt.family(v, f.frame, steps), 0
	for _, st := range steps {
		variables += st.Variables
		if len(st.Rest) > 0 {
			family.Elimination.Bound = append(family.Elimination.Bound, variables-1)
		}
	}
	family.Elimination.Refuted = refuted
	return []proof.Family{family}
}

// relevantSteps returns the steps that the goal uses, and those that discard solutions, with all that these use.
func (f *flatRoute) relevantSteps() []*elimination {
	roots := f.stmt.goalNodes()
	for _, st := range f.steps {
		if saturating := slices.Concat(st.Before, st.After); len(saturating) > 0 {
			roots = append(append(roots, saturating...), st.Unknown.Node)
		}
	}
	return needed(f.steps, roots)
}

// sufficientSteps returns just the steps that the goal uses if the probe finds it to hold with those, and otherwise all
// the relevant ones. Fewer steps have fewer pivots.
func (f *flatRoute) sufficientSteps() []*elimination {
	all := f.relevantSteps()
	own := needed(f.steps, f.stmt.goalNodes())
	if len(own) == len(all) {
		return all
	}
	kept := func(u *circuit.Unknown) bool {
		return slices.ContainsFunc(own, func(st *elimination) bool { return st.Unknown == u })
	}
	for i, st := range own {
		trimmed := *st
		trimmed.After = slices.DeleteFunc(slices.Clone(st.After), func(n node) bool { return !f.stmt.mentionsOnly(n, kept) })
		own[i] = &trimmed
	}
	probe := newTriangular(f.stmt, f.stmt.prime, len(own), f.stmt.randomResidue)
	if probe.follow(own) && !f.stmt.anyCase(f.stmt.denial(), probe.allows) {
		return own
	}
	return all
}

// exact follows steps over Q(u), with two variables to spare for [solvable].
func (f *flatRoute) exact(steps []*elimination) (*triangular[ratfun.Element], bool) {
	free, algebraic := size(steps)
	ring := poly.NewRing(f.stmt.meter, max(1, free))
	functions := ratfun.New(ring)
	t := newTriangular(f.stmt, functions, algebraic+2, func() ratfun.Element {
		free--
		return functions.FromPoly(ring.Var(free))
	})
	t.splitSquare = func(d ratfun.Element) (root, rest ratfun.Element, ok bool) {
		root, rest = functions.SplitSquare(d)
		return root, rest, true
	}
	return t, t.follow(steps)
}

// free counts the parameters of each unknown, with the coordinates that the frame pins.
func (f *flatRoute) free() proof.Freedom {
	free := proof.Freedom{}
	for _, st := range f.steps {
		u := st.Unknown
		if n := st.Variables - len(st.Rest) + translate.Dimension(u.Node) - f.frame.Variables(u); n > 0 {
			free[u] = n
		}
	}
	return free
}

// sampler draws figures by following the steps with rational parameters. It wants no root that is not real.
func (f *flatRoute) sampler(pivots []node) *sampler {
	_, algebraic := size(f.steps)
	draw := func(choose func() *big.Rat) *specialization {
		var q field.Rationals
		t := newTriangular(f.stmt, q, algebraic, func() field.Rat { return q.FromRat(choose()) })
		t.splitSquare = func(d field.Rat) (root, rest field.Rat, ok bool) { return field.Int(1), d, d.Sign() > 0 }
		if !t.follow(f.steps) {
			return nil
		}
		return specializationOf(t)
	}
	return &sampler{stmt: f.stmt, frame: f.frame, pivots: pivots, rigid: f.rigid(), draw: draw}
}

// specializationOf returns the equations of steps that were followed with rational parameters. Unused variables are zero.
func specializationOf(t *triangular[field.Rat]) *specialization {
	s := &specialization{ring: poly.NewRing(t.Meter(), t.Variables())}
	for v := range t.Variables() {
		if !slices.ContainsFunc(t.basis.Polys(), func(p groebner.Poly[field.Rat]) bool { return t.Degree(p, v) > 0 }) {
			s.equations = append(s.equations, s.ring.Var(v))
		}
	}
	s.equations = append(s.equations, t.ToPolys(s.ring, t.basis.Polys(), nil)...)
	s.value = func(n node) (v translate.Vector[fraction]) {
		value := t.values.Vector(n)
		v.X.num, v.X.den = t.Fraction(s.ring, t.reduce(value.X), nil)
		v.Y.num, v.Y.den = t.Fraction(s.ring, t.reduce(value.Y), nil)
		return v
	}
	return s
}

// unconstructible shows that the step at which the route ends is a construction without a solution in general.
func (f *flatRoute) unconstructible() bool {
	u := f.stuck.Unknown
	var atoms []formula
	var nodes []node
	for _, fact := range slices.Concat(f.stuck.Equations, f.stuck.Filters) {
		if fact.Owner == u {
			atoms, nodes = append(atoms, fact.Formula), append(nodes, fact.Node)
		}
	}
	if len(atoms) == 0 || solvable(f.probe, u, atoms) {
		return false
	}
	for _, st := range f.steps {
		nodes = slices.Concat(nodes, st.After)
	}
	exact, ok := f.exact(needed(f.steps, nodes))
	return ok && !solvable(exact, u, atoms)
}

// solvable reports whether some value of a further unknown meets the atoms.
func solvable[E any](t *triangular[E], u *circuit.Unknown, atoms []formula) bool {
	t.latest = 3 // variables 1 and 2 were kept spare
	t.values.Set(u, translate.Vector[groebner.Poly[E]]{X: t.newVariable(), Y: t.newVariable()})
	return t.allows(atoms)
}
