package geometry

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/circuit"
)

func (b *Builder) half() node { return b.Rat(big.NewRat(1, 2)) }

func circleWords() []*Word {
	word := func(name string, params kinds, english string, m meaning) *Word {
		return &Word{Name: name, Params: params, Result: Circle, English: english, meaning: m}
	}
	tritangent := func(center string) meaning {
		return rewrite(func(e []*Expr) *Expr {
			c := Call(center, e...)
			return Call("circle", c, Call("foot", c, e[1], e[2]))
		})
	}
	return []*Word{
		word("circle", points(2), "the circle about $1 through $2", func(b *Builder, a arguments) value {
			return circle{a.point(0), b.length(b.arrow(a, 0, 1))}
		}).means("the circle with the centre A that passes through B"),
		word("circle", kinds{Point, Number}, "the circle about $1 with the radius $2", func(b *Builder, a arguments) value {
			return circle{a.point(0), b.absolute(a.number(1))}
		}).means("the circle with the centre A and the radius |x|"),
		word("circle", kinds{Point, Segment}, "the circle about $1 with the radius $2", func(b *Builder, a arguments) value {
			return circle{a.point(0), b.length(a.line(1).direction)}
		}).means("the circle with the centre A whose radius is as long as PQ"),
		triangle.of(word("circle", points(3), "the circle through $*", rewrite(func(e []*Expr) *Expr {
			return Call("circle", Call("circumcenter", e...), e[0])
		}))).means("the circle that passes through A, B and C"),
		triangle.of(word("circumcircle", points(3), "the circumcircle of $*", rewrite(func(e []*Expr) *Expr { return Call("circle", e...) }))).
			means("the circle that passes through A, B and C"),
		word("diameter-circle", kinds{Segment}, "the circle with the diameter $1", func(b *Builder, a arguments) value {
			center := b.evalWith(Call("midpoint", a.exprs[0]), a).(point).node
			return circle{center, b.length(b.Sub(a.line(0).through, center))}
		}).means("the circle through P and Q whose centre is their midpoint"),
		triangle.of(word("incircle", points(3), "the incircle of $*", tritangent("incenter"))).
			means("the circle within the triangle ABC that touches its three sides"),
		triangle.of(word("excircle", points(3), "the excircle of $* opposite $1", tritangent("excenter"))).
			means("the circle outside the triangle ABC that touches the side BC and the extensions of AB and AC"),
		word("arc", kinds{Point, Point, Angle}, "the circle from which $1$2 is seen under $3", arc).
			means("the whole circle of the points X with the directed angle ∡AXB = α"),
		ambiguous(word("mixtilinear", kinds{Point, Point, Point, Circle},
			"the circle in the angle $1$2$3 that touches $4 from inside", mixtilinear)).
			means("a circle that touches the rays BA and BC, and touches c from inside"),
	}
}

// arc is the circle of the points X with angle(A, X, B) = α.
func arc(b *Builder, a arguments) value {
	re, im := b.slope(a.angle(2))
	b.presupposeDeterminant(func() node { return im })
	outer := b.current
	b.current = Call("center", outer)
	center := b.offset(a.point(0), b.Turn(im, re, b.arrow(a, 0, 1)), b.Mul(b.Int(2), im)).node
	b.current = outer
	return circle{center, b.length(b.Sub(a.point(0), center))}
}

// mixtilinear is a circle that touches both arms of an angle and, from inside, a circle. With u and v the arms and
// κ = |u||v| + u·v, a circle that touches them at the distance s from the vertex has its centre s(|v|u + |u|v)/κ from
// there, and the radius s|u×v|/κ.
func mixtilinear(b *Builder, a arguments) value {
	vertex, outer, whole := a.point(1), a.circle(3), b.current
	u, v := b.arrow(a, 1, 0), b.arrow(a, 1, 2)
	direction, turn := b.bisector(a, b.Add).direction, b.turn(vertex, a.point(0), a.point(2))
	kappa := b.Add(b.asNode(b.times(b.length(u), b.length(v))), b.Dot(u, v))
	b.guarantee(kappa, turn)
	growth, radius := b.asNode(b.absolute(b.scalar(turn))), b.asNode(outer.radius)
	b.presupposeSolution(noCriterion)
	b.current = Call("center", whole)
	tangent := Call("dist", a.exprs[1], Call("foot", b.current, a.exprs[1], a.exprs[0]))
	s := b.auxiliary(tangent, func(s node) formula {
		half := b.Add(b.Dot(b.Sub(vertex, outer.center), direction), b.Mul(radius, growth))
		ends := b.Mul(kappa, b.Add(b.Mul(s, s), b.asNode(b.power(vertex, outer))))
		return circuit.All(zero(b.Add(ends, b.Mul(b.Mul(b.Int(2), half), s))),
			positive(s), positive(b.Sub(b.Mul(radius, kappa), b.Mul(s, growth))))
	})
	center := b.offset(vertex, b.Mul(s, direction), kappa).node
	b.current = whole
	return circle{center, number{surd{b.Mul(s, growth), nil, true}, surd{kappa, nil, true}}}
}
