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
		}),
		word("circle", kinds{Point, Number}, "the circle about $1 with the radius $2", func(b *Builder, a arguments) value {
			return circle{a.point(0), b.absolute(a.number(1))}
		}),
		word("circle", kinds{Point, Segment}, "the circle about $1 with the radius $2", func(b *Builder, a arguments) value {
			return circle{a.point(0), b.length(a.line(1).direction)}
		}),
		word("circle", points(3), "the circle through $*", rewrite(func(e []*Expr) *Expr {
			return Call("circle", Call("circumcenter", e...), e[0])
		})),
		word("diameter-circle", kinds{Segment}, "the circle with the diameter $1", func(b *Builder, a arguments) value {
			center := b.evalWith(Call("midpoint", a.exprs[0]), a).(point).node
			return circle{center, b.length(b.Sub(a.line(0).through, center))}
		}),
		word("incircle", points(3), "the incircle of $*", tritangent("incenter")),
		word("excircle", points(3), "the excircle of $* opposite $1", tritangent("excenter")),
		word("arc", kinds{Point, Point, Angle}, "the circle from which $1$2 is seen under $3", arc),
		ambiguous(word("mixtilinear", kinds{Point, Point, Point, Circle},
			"the circle in the angle $1$2$3 that touches $4 from inside", mixtilinear)),
	}
}

// arc is the circle of the points X with angle(A, X, B) = α.
func arc(b *Builder, a arguments) value {
	re, im := b.slope(a.angle(2))
	outer := b.current
	b.current = Call("center", outer)
	center := b.offset(a.point(0), b.Turn(im, re, b.arrow(a, 0, 1)), b.Mul(b.Int(2), im)).node
	b.current = outer
	return circle{center, b.length(b.Sub(a.point(0), center))}
}

// mixtilinear is a circle that touches both arms of an angle and, from inside, a circle. With u and v the arms, its
// centre is λ(|v|u + |u|v) from the vertex and its radius λ|u×v|, for some λ > 0.
func mixtilinear(b *Builder, a arguments) value {
	outer := a.circle(3)
	direction := b.bisector(a, b.Add).direction
	growth := b.asNode(b.absolute(b.scalar(b.turn(a.point(1), a.point(0), a.point(2)))))
	radius := b.asNode(outer.radius)
	meaning := Call("/", Call("radius", b.current), b.Read(growth))
	lambda := b.auxiliary(meaning, func(lambda node) formula {
		gap := b.Sub(radius, b.Mul(lambda, growth))
		centers := b.Add(b.Sub(a.point(1), outer.center), b.Mul(lambda, direction))
		return circuit.All(zero(b.Sub(b.Norm(centers), b.Mul(gap, gap))), positive(lambda), positive(gap))
	})
	b.guarantee(b.Sub(b.Norm(direction), b.Mul(growth, growth)), b.guarantees[b.Norm(direction)]...)
	whole := b.current
	b.current = Call("center", whole)
	center := b.offset(a.point(1), b.Mul(lambda, direction), b.Int(1)).node
	b.current = whole
	r := b.scalar(b.Mul(lambda, growth))
	r.over.nonnegative = true
	return circle{center, r}
}
