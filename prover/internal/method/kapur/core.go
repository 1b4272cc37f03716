package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// policy says how a core is made.
type policy struct {
	frame translate.Frame
	// cautious routes have no pivots but those that the hypotheses state, so that they lose no figure of the frame.
	cautious bool
	// nonZero are further numbers that are taken not to be zero.
	nonZero []node
	// sheared points have x + shear·y and y as their variables; see [fibre.sheared].
	sheared []*circuit.Unknown
}

const shear = 3

// core is what a route leaves: polynomial equations and inequations in the variables of its steps. Every unknown is a
// rational function of those, defined wherever the inequations hold, so the figures that meet the pivots are exactly
// the solutions.
type core struct {
	policy
	stmt      *statement
	steps     []*elimination
	variables []variable
	ring      *poly.Ring
	functions *ratfun.Field
	primes    *sign.Primes
	values    *translate.Evaluator[ratfun.Element]

	equations   []poly.Poly
	inequations []*inequation
	// real tells that components without real figures were left out; see [fibre.realPart].
	real bool
}

// variable is a variable of a core's ring: the first (axis 0) or second of those that a step introduces.
type variable struct {
	*elimination
	axis int
}

// inequation is an irreducible factor of a number that is not zero.
type inequation struct {
	poly.Poly
	source node
	// divided tells that the factor was taken out of an equation, so that every refutation rests on it.
	divided bool
}

// core returns the core for a policy, or nil if a lemma fails that the probe took for true.
func (s *statement) core(p policy) *core {
	c := &core{stmt: s, policy: p, steps: s.eliminate(p)}
	for _, st := range c.steps {
		for axis := range st.Variables {
			c.variables = append(c.variables, variable{st, axis})
		}
	}
	c.ring = poly.NewRing(s.meter, max(1, len(c.variables)))
	c.functions = ratfun.New(c.ring)
	c.primes = sign.NewPrimes(c.functions)
	c.values = translate.NewEvaluator(s.Circuit, c.functions)
	next := 0
	for _, st := range c.steps {
		ok := advance(c.functions, c.values, st, func() ratfun.Element {
			next++
			return c.functions.FromPoly(c.ring.Var(next - 1))
		})
		if !ok {
			return nil
		}
	}
	c.collect()
	return c
}

// advance takes a step in a field, with no regard to its remaining equations. It fails if a lemma does, or if the
// pivot is zero.
func advance[E any](f field.Field[E], values *translate.Evaluator[E], st *elimination, variable func() E) bool {
	var variables [2]E
	for i := range st.Variables {
		variables[i] = variable()
	}
	return !slices.ContainsFunc(st.lemmas, func(n node) bool { return !f.IsZero(values.Number(n)) }) &&
		step.Substitute(values, st.Unknown, st.Substitution, variables, step.Inverter(f))
}

// eliminate makes a step for each unknown, from the equations whose last unknown it is.
func (s *statement) eliminate(p policy) []*elimination {
	order := s.order(p.frame)
	equations := make([][]node, len(order))
	for _, h := range s.Hypotheses {
		if h.Relation == circuit.Zero {
			last := len(order) - 1
			for last > 0 && !h.Node.Mentions(order[last]) {
				last--
			}
			if last >= 0 && !slices.Contains(equations[last], h.Node) {
				equations[last] = append(equations[last], h.Node)
			}
		}
	}
	probe, stated := translate.NewEvaluator(s.Circuit, s.prime), recognize.StatedIn(s.Problem)
	r := router{Problem: s.Problem, frame: p.frame, vanishes: func(n node) bool { return probe.Number(n) == 0 }}
	r.permits = func(u *circuit.Unknown, pivot node) bool {
		free := func(v *circuit.Unknown) bool { return !p.cautious && v.Role == circuit.Parameter }
		doubtful := func(n node) bool { return !stated.Has(n) && !s.mentionsOnly(n, free) }
		return !p.cautious && u.IsPoint() || !slices.ContainsFunc(geometry.Factors(pivot), doubtful)
	}
	for i, u := range order {
		st := r.next(u, equations[i])
		if slices.Contains(p.sheared, u) {
			st.Anchor, st.Pivot = u.Node, s.Int(1)
			st.Offset = s.Mul(s.Mul(s.Int(-shear), s.Dot(u.Node, s.Axis(1))), s.Axis(0))
		}
		advance(s.prime, probe, st, s.randomResidue)
		r.steps = append(r.steps, st)
	}
	return r.steps
}

// order returns the unknowns as a plan orders them, or else constants and parameters first and the others as declared.
func (s *statement) order(frame translate.Frame) []*circuit.Unknown {
	order := slices.Clone(s.Unknowns)
	if plan, ok := s.Plan(translate.Strategy{}); ok {
		for i, st := range plan.Steps {
			order[i] = st.Unknown
		}
	}
	rank := func(u *circuit.Unknown) int {
		classes := []bool{u.Role == circuit.Algebraic, u.Role == circuit.Parameter, u == frame.Origin, u == frame.Axis, true}
		return slices.Index(classes, true)
	}
	slices.SortStableFunc(order, func(u, v *circuit.Unknown) int { return rank(u) - rank(v) })
	return order
}

// collect writes the inequations, and then the equations without the factors that those exclude.
func (c *core) collect() {
	stated := recognize.StatedIn(c.stmt.Problem)
	for _, n := range geometry.Factors(slices.Concat(pivotsOf(c.steps), c.nonZero, stated.Factors)...) {
		c.exclude(c.values.Number(n), n)
	}
	var equations []node
	for _, h := range c.stmt.Hypotheses {
		if h.Relation == circuit.Zero && len(c.steps) == 0 { // without unknowns, no step has taken it
			equations = append(equations, h.Node)
		}
	}
	for _, st := range c.steps {
		equations = append(equations, st.Rest...)
	}
	for _, n := range equations {
		v := c.values.Vector(n)
		c.addEquation(v.X)
		c.addEquation(v.Y)
	}
}

// exclude adds the factors of a value as inequations. The source is a number whose not being zero guarantees them.
func (c *core) exclude(value ratfun.Element, source node) {
	if c.functions.IsZero(value) {
		c.equations = append(slices.Clip(c.equations), c.ring.Int(1))
	}
	for _, p := range c.factors(value) {
		if c.inequation(p) == nil {
			c.inequations = append(c.inequations, &inequation{Poly: p, source: source})
		}
	}
}

// addEquation adds that a value is zero. It leaves out the factors that are inequations or have no real zero, and splits a
// sum of squares into its terms.
func (c *core) addEquation(value ratfun.Element) {
	if c.functions.IsZero(value) {
		return
	}
	product := c.ring.Int(1)
	for _, p := range c.factors(value) {
		if known := c.inequation(p); known != nil {
			known.divided = true
		} else if !c.primes.Definite(c.primes.Intern(p)) {
			product = c.ring.Mul(product, p)
		}
	}
	if product.Len() > 1 && sign.HasSquareTerms(c.ring, product) {
		for _, t := range c.ring.Terms(product) {
			c.addEquation(c.functions.FromPoly(c.ring.Monomial(t.Exponents)))
		}
	} else if !slices.ContainsFunc(c.equations, product.Equal) {
		c.equations = append(c.equations, product)
	}
}

func (c *core) inequation(p poly.Poly) *inequation {
	if i := slices.IndexFunc(c.inequations, func(d *inequation) bool { return d.Equal(p) }); i >= 0 {
		return c.inequations[i]
	}
	return nil
}

// factors returns the different irreducible factors of a numerator.
func (c *core) factors(value ratfun.Element) []poly.Poly {
	var factors []poly.Poly
	_, powers := c.functions.Factors(value)
	for _, power := range powers {
		if power.Exponent < 0 {
			continue
		}
		for _, p := range c.primes.OfFactor(power.Factor) {
			if !slices.ContainsFunc(factors, p.Equal) {
				factors = append(factors, p.Poly)
			}
		}
	}
	return factors
}

func (c *core) fractions(n node) (v translate.Vector[fraction]) {
	value := c.values.Vector(n)
	v.X.num, v.X.den = c.functions.Fraction(value.X)
	v.Y.num, v.Y.den = c.functions.Fraction(value.Y)
	return v
}

func (c *core) numerators(n node) translate.Vector[poly.Poly] {
	return numerators(c.functions, c.values.Vector(n))
}

func numerators(f *ratfun.Field, v translate.Vector[ratfun.Element]) (p translate.Vector[poly.Poly]) {
	p.X, _ = f.Fraction(v.X)
	p.Y, _ = f.Fraction(v.Y)
	return p
}

func (c *core) everyVariable() []int {
	all := make([]int, c.ring.Variables())
	for v := range all {
		all[v] = v
	}
	return all
}

func polysOf(inequations []*inequation) []poly.Poly {
	polys := make([]poly.Poly, len(inequations))
	for i, d := range inequations {
		polys[i] = d.Poly
	}
	return polys
}

// meaningOf returns a variable in the statement's own names, or nil if it is measured in an unknown power of the unit.
func (c *core) meaningOf(i int) *geometry.Expr {
	s, v := c.stmt, c.variables[i]
	switch {
	case v.direction != nil:
		d := v.direction
		for d.Op == circuit.Neg || d.Op == circuit.Perp {
			d = d.A
		}
		if _, _, ok := d.Ends(); !ok && c.frame.Unit {
			return nil
		}
		origin := s.Substitute(v.Anchor, v.Unknown, s.ZeroVector())
		return geometry.Call("/", s.Read(s.Dot(s.Sub(v.Unknown.Node, origin), v.direction)), s.Read(s.Norm(v.direction)))
	case v.Offset != nil, !v.Unknown.IsPoint() && c.frame.Unit:
		return nil
	case v.Unknown.IsPoint():
		return s.Coordinate(c.frame, v.Unknown, v.axis)
	default:
		return s.Read(v.Unknown.Node)
	}
}
