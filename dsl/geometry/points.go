package geometry

import (
	"math/big"
	"slices"
	"strings"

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
		}).means("the point halfway from P to Q"),
		constructs("foot", kinds{Point, Line}, "the foot of $1 on $2", func(b *Builder, a arguments) point {
			return b.meet(b.on(a.line(1)), b.on(line{a.point(0), b.Perp(a.line(1).direction)}))
		}).means("the point of l that is nearest to A, where the perpendicular from A meets it"),
		constructs("intersect", kinds{Line, Line}, "the intersection of $*", intersect).means("the common point of l and m"),
		constructs("reflect", points(2), "the reflection of $1 in $2", func(b *Builder, a arguments) point {
			return b.offset(a.point(1), b.arrow(a, 0, 1), b.Int(1))
		}).means("the point as far beyond B as A is before it"),
		constructs("reflect", kinds{Point, Line}, "the reflection of $1 in $2", func(b *Builder, a arguments) point {
			p, l := a.point(0), a.line(1)
			return b.offset(p, b.Mul(b.Mul(b.Int(-2), l.equation(b, p)), b.Perp(l.direction)), b.Norm(l.direction))
		}).means("the mirror image of A in l"),
		constructs("invert", kinds{Point, Circle}, "the inverse of $1 in $2", func(b *Builder, a arguments) point {
			c := a.circle(1)
			v := b.Sub(a.point(0), c.center)
			return b.offset(c.center, b.scale(b.square(c.radius), v), b.Norm(v))
		}).means("the point X on the ray from the centre O of c through A for which OX · OA is the squared radius"),
		constructs("rotate", kinds{Point, Point, Angle}, "$1 turned about $2 by $3", func(b *Builder, a arguments) point {
			cos, sin := b.unit(a.angle(2))
			return b.offset(a.point(1), b.Turn(b.asNode(cos), b.asNode(sin), b.arrow(a, 1, 0)), b.Int(1))
		}).means("A turned counterclockwise about B by α"),
		constructs("translate", kinds{Point, Segment}, "$1 moved along $2", func(b *Builder, a arguments) point {
			return b.offset(a.point(0), a.line(1).direction, b.Int(1))
		}).means("A moved by the step from P to Q"),
		constructs("dilate", kinds{Point, Point, Number}, "$1 dilated from $2 by $3", func(b *Builder, a arguments) point {
			return b.offset(a.point(1), b.scale(a.number(2), b.arrow(a, 1, 0)), b.Int(1))
		}).means("the point B + x · (A − B): A scaled from B by the factor x"),
		constructs("divide", kinds{Segment, Number}, "the point $2 of the way along $1", func(b *Builder, a arguments) point {
			return b.offset(a.line(0).through, b.scale(a.number(1), a.line(0).direction), b.Int(1))
		}).means("the point P + x · (Q − P), which is x of the way from P to Q"),
		constructs("divide", kinds{Segment, Number, Number}, "the point that divides $1 as $2 to $3",
			func(b *Builder, a arguments) point {
				s := a.line(0)
				part, whole := b.scale(a.number(1), s.direction), b.asNode(b.plus(a.number(1), a.number(2)))
				b.presupposeDeterminant(func() node { return whole })
				return b.offset(s.through, part, whole)
			}).means("the point X of the line PQ with the directed ratio PX : XQ = x : y"),
		requiring("on-circle", "assume that, or write reflect(..) in the centre",
			constructs("antipode", kinds{Point, Circle}, "the point opposite $1 on $2", func(b *Builder, a arguments) point {
				return b.offset(a.circle(1).center, b.Sub(a.circle(1).center, a.point(0)), b.Int(1))
			})).means("the other end of the diameter of c from A, which must lie on c"),
		constructs("center", kinds{Circle}, "the centre of $1", func(_ *Builder, a arguments) point {
			return point{a.circle(0).center}
		}).means("the point that all points of c are equally far from"),
		triangle.of(symmetric(constructs("circumcenter", points(3), "the circumcentre of $*", func(b *Builder, a arguments) point {
			equidistant := func(i int) func(node) node {
				return func(x node) node { return b.Sub(b.Norm(b.Sub(x, a.point(0))), b.Norm(b.Sub(x, a.point(i)))) }
			}
			b.presupposeTriangle(a)
			return b.meet(equidistant(1), equidistant(2))
		}))).means("the centre of the circle through A, B and C"),
		triangle.of(symmetric(constructs("orthocenter", points(3), "the orthocentre of $*", func(b *Builder, a arguments) point {
			b.presupposeTriangle(a)
			return b.meet(b.on(line{a.point(0), b.Perp(b.arrow(a, 1, 2))}), b.on(line{a.point(1), b.Perp(b.arrow(a, 2, 0))}))
		}))).means("the point where the altitudes of the triangle ABC meet"),
		polygon.of(variadic(symmetric(constructs("centroid", points(3), "the centroid of $*", func(b *Builder, a arguments) point {
			sum := b.ZeroVector()
			for i := range a.values {
				sum = b.Add(sum, b.arrow(a, 0, i))
			}
			return b.offset(a.point(0), sum, b.Int(int64(len(a.values))))
		})))).means("the average of the points; for a triangle, where its medians meet"),
		triangle.of(symmetric(constructs("incenter", points(3), "the incentre of $*", func(b *Builder, a arguments) point {
			return b.tritangentCenter(a, 1)
		}))).means("the point where the angle bisectors of the triangle ABC meet"),
		triangle.of(constructs("excenter", points(3), "the excentre of $* opposite $1", func(b *Builder, a arguments) point {
			return b.tritangentCenter(a, -1)
		})).means("the point where the bisector at A of the triangle ABC meets the external bisectors at B and C"),
		triangle.of(constructs("barycentric", kinds{Point, Point, Point, Number, Number, Number},
			"the point with the weights $4, $5 and $6 on $1, $2 and $3", func(b *Builder, a arguments) point {
				u, v, w := b.asNode(a.number(3)), b.asNode(a.number(4)), b.asNode(a.number(5))
				b.presupposeDeterminant(func() node { return b.Add(u, b.Add(v, w)) })
				return b.weighted(a, u, v, w)
			})).means("the centre of mass of the weights x, y and z on A, B and C"),
		constructs("isogonal-conjugate", points(4), "the isogonal conjugate of $1 in the triangle $2$3$4",
			func(b *Builder, a arguments) point {
				isogonal := func(i, j, k int) func(node) node {
					u, v := b.arrow(a, i, 0), b.arrow(a, i, k)
					return b.on(line{a.point(i), b.Turn(b.Dot(u, v), b.Cross(u, v), b.arrow(a, i, j))})
				}
				b.presupposeOffCircle(a)
				return b.meet(isogonal(1, 2, 3), isogonal(2, 3, 1))
			}).means("where the lines from B, C and D to A meet after each is mirrored in the bisector of its angle of BCD"),
		constructs("pole", kinds{Line, Circle}, "the pole of $1 in $2", func(b *Builder, a arguments) point {
			l, c := a.line(0), a.circle(1)
			normal := b.scale(b.square(c.radius), b.Perp(l.direction))
			b.presupposeDeterminant(func() node { return l.equation(b, c.center) })
			return b.offset(c.center, normal, b.Neg(l.equation(b, c.center)))
		}).means("the point whose polar in c is l; if l cuts c, the tangents there meet in it"),
		ambiguous(constructs("touch-point", kinds{Point, Circle}, "a point where a tangent from $1 touches $2",
			func(b *Builder, a arguments) point {
				c := a.circle(1)
				b.presupposeStatement(func() *Expr { return Call("not", Call("inside", a.exprs...)) },
					func() formula { return nonnegative(b.sign(b.power(a.point(0), c))) })
				return b.meet(b.on(c), func(x node) node {
					return b.difference(b.scalar(b.Dot(b.Sub(x, c.center), b.Sub(a.point(0), c.center))), b.square(c.radius))
				})
			})).means("either point where a tangent from A meets c"),
	}
	curves := kinds{Line, Circle, Conic}
	for _, first := range curves {
		for _, second := range curves {
			if first != Line || second != Line {
				w := ambiguous(constructs("intersect", kinds{first, second}, "an intersection of $*", intersect))
				words = append(words, w.means("any common point of "+strings.Join(w.ParamNames(), " and ")))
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
	within := func(x node) formula {
		// A repeated or an empty equation would leave the point free, where the word has no point to denote.
		if e, f := a.curve(0).equation(b, x), a.curve(1).equation(b, x); e.Unsigned() == f.Unsigned() || e.IsZero() || f.IsZero() {
			return nonzero(b.Int(0))
		}
		return circuit.All(a.within(0, x), a.within(1, x))
	}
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
