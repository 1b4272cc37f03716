package geometry

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

func constructs(name string, params kinds, english string, f func(*Builder, arguments) point) *Word {
	return &Word{Name: name, Params: params, Result: Point, English: english,
		meaning: func(b *Builder, a arguments) value { return f(b, a) }}
}

func symmetric(w *Word) *Word {
	w.symmetric = true
	return w
}

func ambiguous(w *Word) *Word {
	w.ambiguous = true
	return w
}

func pointWords() []*Word {
	words := []*Word{
		constructs("midpoint", kinds{Segment}, "the midpoint of $1", func(b *Builder, a arguments) point {
			return b.offset(a.line(0).through, a.line(0).direction, b.Int(2))
		}),
		constructs("foot", kinds{Point, Line}, "the foot of $1 on $2", func(b *Builder, a arguments) point {
			return b.meet(b.on(a.line(1)), b.on(line{a.point(0), b.Perp(a.line(1).direction)}))
		}),
		constructs("intersect", kinds{Line, Line}, "the intersection of $*", intersect),
		constructs("reflect", points(2), "the reflection of $1 in $2", func(b *Builder, a arguments) point {
			return b.offset(a.point(1), b.arrow(a, 0, 1), b.Int(1))
		}),
		constructs("reflect", kinds{Point, Line}, "the reflection of $1 in $2", func(b *Builder, a arguments) point {
			p, l := a.point(0), a.line(1)
			return b.offset(p, b.Mul(b.Mul(b.Int(-2), l.equation(b, p)), b.Perp(l.direction)), b.Norm(l.direction))
		}),
		constructs("invert", kinds{Point, Circle}, "the inverse of $1 in $2", func(b *Builder, a arguments) point {
			c := a.circle(1)
			v := b.Sub(a.point(0), c.center)
			return b.offset(c.center, b.scale(b.square(c.radius), v), b.Norm(v))
		}),
		constructs("rotate", kinds{Point, Point, Angle}, "$1 turned about $2 by $3", func(b *Builder, a arguments) point {
			cos, sin := b.unit(a.angle(2))
			return b.offset(a.point(1), b.Turn(b.asNode(cos), b.asNode(sin), b.arrow(a, 1, 0)), b.Int(1))
		}),
		constructs("translate", kinds{Point, Segment}, "$1 moved along $2", func(b *Builder, a arguments) point {
			return b.offset(a.point(0), a.line(1).direction, b.Int(1))
		}),
		constructs("dilate", kinds{Point, Point, Number}, "$1 dilated from $2 by $3", func(b *Builder, a arguments) point {
			return b.offset(a.point(1), b.scale(a.number(2), b.arrow(a, 1, 0)), b.Int(1))
		}),
		constructs("divide", kinds{Segment, Number}, "the point $2 of the way along $1", func(b *Builder, a arguments) point {
			return b.offset(a.line(0).through, b.scale(a.number(1), a.line(0).direction), b.Int(1))
		}),
		constructs("divide", kinds{Segment, Number, Number}, "the point that divides $1 as $2 to $3",
			func(b *Builder, a arguments) point {
				s := a.line(0)
				part, whole := b.scale(a.number(1), s.direction), b.asNode(b.plus(a.number(1), a.number(2)))
				b.presupposeDeterminant(func() node { return whole })
				return b.offset(s.through, part, whole)
			}),
		requiring("on-circle", "assume that, or write reflect(..) in the centre",
			constructs("antipode", kinds{Point, Circle}, "the point opposite $1 on $2", func(b *Builder, a arguments) point {
				return b.offset(a.circle(1).center, b.Sub(a.circle(1).center, a.point(0)), b.Int(1))
			})),
		constructs("center", kinds{Circle}, "the centre of $1", func(_ *Builder, a arguments) point {
			return point{a.circle(0).center}
		}),
		triangle.of(symmetric(constructs("circumcenter", points(3), "the circumcentre of $*", func(b *Builder, a arguments) point {
			equidistant := func(i int) func(node) node {
				return func(x node) node { return b.Sub(b.Norm(b.Sub(x, a.point(0))), b.Norm(b.Sub(x, a.point(i)))) }
			}
			b.presupposeTriangle(a)
			return b.meet(equidistant(1), equidistant(2))
		}))),
		triangle.of(symmetric(constructs("orthocenter", points(3), "the orthocentre of $*", func(b *Builder, a arguments) point {
			b.presupposeTriangle(a)
			return b.meet(b.on(line{a.point(0), b.Perp(b.arrow(a, 1, 2))}), b.on(line{a.point(1), b.Perp(b.arrow(a, 2, 0))}))
		}))),
		polygon.of(variadic(symmetric(constructs("centroid", points(3), "the centroid of $*", func(b *Builder, a arguments) point {
			sum := b.ZeroVector()
			for i := range a.values {
				sum = b.Add(sum, b.arrow(a, 0, i))
			}
			return b.offset(a.point(0), sum, b.Int(int64(len(a.values))))
		})))),
		triangle.of(symmetric(constructs("incenter", points(3), "the incentre of $*", func(b *Builder, a arguments) point {
			return b.tritangentCenter(a, 1)
		}))),
		triangle.of(constructs("excenter", points(3), "the excentre of $* opposite $1", func(b *Builder, a arguments) point {
			return b.tritangentCenter(a, -1)
		})),
		triangle.of(constructs("barycentric", kinds{Point, Point, Point, Number, Number, Number},
			"the point with the weights $4, $5 and $6 on $1, $2 and $3", func(b *Builder, a arguments) point {
				u, v, w := b.asNode(a.number(3)), b.asNode(a.number(4)), b.asNode(a.number(5))
				b.presupposeDeterminant(func() node { return b.Add(u, b.Add(v, w)) })
				return b.weighted(a, u, v, w)
			})),
		constructs("isogonal-conjugate", points(4), "the isogonal conjugate of $1 in the triangle $2$3$4",
			func(b *Builder, a arguments) point {
				isogonal := func(i, j, k int) func(node) node {
					u, v := b.arrow(a, i, 0), b.arrow(a, i, k)
					return b.on(line{a.point(i), b.Turn(b.Dot(u, v), b.Cross(u, v), b.arrow(a, i, j))})
				}
				b.presupposeOffCircle(a)
				return b.meet(isogonal(1, 2, 3), isogonal(2, 3, 1))
			}),
		constructs("pole", kinds{Line, Circle}, "the pole of $1 in $2", func(b *Builder, a arguments) point {
			l, c := a.line(0), a.circle(1)
			normal := b.scale(b.square(c.radius), b.Perp(l.direction))
			b.presupposeDeterminant(func() node { return l.equation(b, c.center) })
			return b.offset(c.center, normal, b.Neg(l.equation(b, c.center)))
		}),
		ambiguous(constructs("touch-point", kinds{Point, Circle}, "a point where a tangent from $1 touches $2",
			func(b *Builder, a arguments) point {
				c := a.circle(1)
				b.presupposeStatement(func() *Expr { return Call("not", Call("inside", a.exprs...)) },
					func() formula { return nonnegative(b.sign(b.power(a.point(0), c))) })
				return b.meet(b.on(c), func(x node) node {
					return b.difference(b.scalar(b.Dot(b.Sub(x, c.center), b.Sub(a.point(0), c.center))), b.square(c.radius))
				})
			})),
	}
	curves := kinds{Line, Circle, Conic}
	for _, first := range curves {
		for _, second := range curves {
			if first != Line || second != Line {
				words = append(words, ambiguous(constructs("intersect", kinds{first, second}, "an intersection of $*", intersect)))
			}
		}
	}
	return words
}

func intersect(b *Builder, a arguments) point {
	if slices.ContainsFunc(a.written, func(v value) bool { _, is := v.(part); return is }) {
		b.presupposeSolution(noCriterion)
	} else {
		b.presupposeMeeting(a)
	}
	within := func(x node) formula { return circuit.All(a.within(0, x), a.within(1, x)) }
	return b.meetWhere(within, b.on(a.curve(0)), b.on(a.curve(1)))
}

// weighted returns the barycentre of the first three arguments.
func (b *Builder) weighted(a arguments, u, v, w node) point {
	return b.offset(a.point(0), b.Add(b.Mul(v, b.arrow(a, 0, 1)), b.Mul(w, b.arrow(a, 0, 2))), b.Add(u, b.Add(v, w)))
}

// tritangentCenter returns the incentre for the sign 1, and the excentre opposite the first vertex for -1.
func (b *Builder) tritangentCenter(a arguments, sign int64) point {
	side := func(i, j int) node { return b.asNode(b.length(b.arrow(a, i, j))) }
	u, v, w := b.Mul(b.Rat(big.NewRat(sign, 1)), side(1, 2)), side(0, 2), side(0, 1)
	// By Heron's formula the sum of the weights divides the squared area.
	b.guarantee(b.Add(u, b.Add(v, w)), b.turn(a.point(0), a.point(1), a.point(2)))
	return b.weighted(a, u, v, w)
}
