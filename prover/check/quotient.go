package check

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// quotient closes a branch by an equation that no step has solved. The variables of the general figures converge to real
// numbers, so a value without real poles stays bounded. Its product with the equation then tends to zero, and cannot equal
// one of numbers that are not zero in the figure.
func (c *construction) quotient(q *certificate.Quotient) {
	need(c.certificate.Version > certificate.Version, "only version 2 has quotients")
	for _, check := range c.convergesIf {
		check()
	}
	placed := func(n node) element {
		need(!n.Vector && c.isPlaced(n, nil), "a quotient must be of numbers that are placed")
		return c.values.Number(n)
	}
	product := integer(1)
	if q.Denial != 0 {
		need(c.facts[0].ExcludesZero(), "the conclusion is not one equation")
		product = c.pow(placed(c.number(c.facts[0])), q.Denial)
	}
	for _, f := range q.Factors {
		n := c.node(f.Node)
		product = c.Mul(product, c.pow(placed(n), f.Power))
		c.pivot(n)
	}
	equation, value := c.fact(q.Equation), c.value(q.Value)
	need(equation.Relation == circuit.Zero, "fact %d is not an equation", q.Equation)
	need(c.isBounded(value), "the quotient may have a pole")
	need(c.equal(product, c.Mul(value, placed(c.number(equation)))), "the product is not the quotient times the equation")
}

// isBounded reports whether no denominator in a value, or in the relations of its generators, is zero at real variables.
func (c *construction) isBounded(x element) bool {
	c.meter.Tick(1 + len(x.powers))
	if x.level == 0 {
		return !slices.ContainsFunc(x.powers, func(p power) bool { return p.exponent < 0 && !c.isNeverZero(p.factor) })
	}
	unbounded := func(y element) bool { return !c.isBounded(y) }
	return !slices.ContainsFunc(x.coefficients, unbounded) && !slices.ContainsFunc(c.generators[x.level-1].relation, unbounded)
}

// isNeverZero reports whether the frame keeps a factor from being zero, or it is a positive constant plus squares.
func (c *construction) isNeverZero(factor int) bool {
	has := func(x element) bool {
		return slices.ContainsFunc(x.powers, func(p power) bool { return p.factor == factor })
	}
	if slices.ContainsFunc(c.positive, has) {
		return true
	}
	f := c.factors[factor].Poly
	c.meter.Tick(f.Len())
	return f.Constant().Sign() > 0 && !slices.ContainsFunc(c.ring.Terms(f), func(t poly.Term) bool {
		return t.Coefficient.Sign() < 0 || slices.ContainsFunc(t.Exponents, func(e int) bool { return e%2 != 0 })
	})
}

// convergesWhen notes a check that only a quotient needs.
func (c *construction) convergesWhen(check func()) {
	c.convergesIf = append(slices.Clip(c.convergesIf), check)
}

// frameConverges needs the figure itself to have a place in the frame, and not only the general ones near it.
func (c *construction) frameConverges(kind certificate.FrameKind, points []*circuit.Unknown) {
	b := c.problem
	side := func(i int) node { return b.Sub(points[i].Node, points[0].Node) }
	switch kind {
	case certificate.Unit:
		c.pivot(b.Norm(side(1)))
	case certificate.Circumscribed, certificate.Inscribed:
		c.pivot(b.Cross(side(1), side(2)))
	default:
		need(kind != certificate.Trisected, "a quotient cannot be in the trisected frame")
	}
}

// from returns the point that a step measures its variable from, and the way from there to a base.
func (s *step) from(base vector) (point node, way vector) {
	point = s.node(s.From)
	need(point.Vector && s.isPlaced(point, nil), "the variable must be measured from a point that is placed")
	at := s.values.Vector(point)
	return point, vector{X: s.Sub(base.X, at.X), Y: s.Sub(base.Y, at.Y)}
}

func unmeasured() { refuse("a free point of a curve does not say what its variable is measured from") }

// lineConverges needs the base to be the foot of a point of the figure. The variable is then a quotient by the pivot.
func (s *step) lineConverges(base, tangent vector) func() {
	if s.From == "" {
		return unmeasured
	}
	_, way := s.from(base)
	need(s.values.Dot(way, tangent).isZero(), "the base is not the foot of the point that it is measured from")
	return func() {}
}

// chordConverges needs the base to be a point of the figure, and the pencil to be along the radius there. The variable is
// then the tangent of an angle that is not right, if the chord has a length.
func (s *step) chordConverges(e jet, base, pencil vector) func() {
	if s.From == "" {
		return unmeasured
	}
	point, way := s.from(base)
	need(s.isCircle(e) && way.X.isZero() && way.Y.isZero() && s.values.Cross(pencil, e.gradient()).isZero(),
		"the chords do not start along a radius, from the point that they are measured from")
	return func() { s.pivot(s.problem.Norm(s.problem.Sub(s.x.Node, point))) }
}
