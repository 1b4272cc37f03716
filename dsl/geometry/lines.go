package geometry

import "github.com/geoprove/geoprove/dsl/circuit"

func draws(name string, params kinds, english string, f func(*Builder, arguments) line) *Word {
	return &Word{Name: name, Params: params, Result: Line, English: english,
		meaning: func(b *Builder, a arguments) value { return f(b, a) }}
}

func lineWords() []*Word {
	join := func(b *Builder, a arguments) line { return line{a.point(0), b.arrow(a, 0, 1)} }
	return []*Word{
		{Name: "segment", Params: points(2), Result: Segment, English: "the segment from $1 to $2",
			Help:    "the straight piece from A to B, also written AB; it serves as its line and as its length",
			meaning: func(b *Builder, a arguments) value { return join(b, a) }},
		draws("line", points(2), "the line through $*", join).means("the endless straight line through A and B"),
		draws("line", kinds{Segment}, "$1", func(_ *Builder, a arguments) line { return a.line(0) }).
			means("the segment PQ extended without end, so that = compares lines and not lengths"),
		draws("parallel", kinds{Point, Line}, "the parallel to $2 through $1", func(_ *Builder, a arguments) line {
			return line{a.point(0), a.line(1).direction}
		}).means("the line through A in the direction of l"),
		draws("perpendicular", kinds{Point, Line}, "the perpendicular to $2 through $1", func(b *Builder, a arguments) line {
			return line{a.point(0), b.Perp(a.line(1).direction)}
		}).means("the line through A at a right angle to l"),
		draws("inclined", kinds{Point, Line, Angle}, "the line through $1 that $2 meets under $3",
			func(b *Builder, a arguments) line {
				re, im := b.slope(a.angle(2))
				direction := b.Turn(re, im, a.line(1).direction)
				if !re.IsZero() && !im.IsZero() {
					b.guarantee(b.Norm(direction), append([]node{b.Norm(a.line(1).direction)}, a.angle(2).norms...)...)
				}
				return line{a.point(0), direction}
			}).means("the line through A in the direction of l turned counterclockwise by α"),
		draws("perpendicular-bisector", kinds{Segment}, "the perpendicular bisector of $1",
			func(b *Builder, a arguments) line {
				s := a.line(0)
				return line{b.Add(s.through, b.Mul(b.half(), s.direction)), b.Perp(s.direction)}
			}).means("the line of the points that are equally far from P and Q"),
		corner.of(draws("bisector", points(3), "the bisector of angle $1$2$3", func(b *Builder, a arguments) line {
			return b.bisector(a, b.Add)
		})).means("the line through B that halves the angle ABC"),
		corner.of(draws("external-bisector", points(3), "the external bisector of angle $1$2$3",
			func(b *Builder, a arguments) line { return b.bisector(a, b.Sub) })).
			means("the line through B that halves the angle between BC and the extension of AB"),
		corner.of(draws("trisector", points(3), "the trisector of the angle $1$2$3 next to $2$1", func(b *Builder, a arguments) line {
			third := b.evalWith(Call("cot-third", a.exprs...), a).(number)
			direction := b.Turn(b.asNode(third), b.Int(1), b.arrow(a, 1, 0))
			b.guarantee(b.Norm(direction), b.turn(a.point(0), a.point(1), a.point(2)))
			return line{a.point(1), direction}
		})).means("the line through B that cuts off the third of the angle ABC next to BA"),
		{Name: "cot-third", Params: points(3), Result: Number, English: "the cotangent of a third of the angle $1$2$3",
			Help:    "the cotangent of a third of the angle ABC, negative if the turn from BA to BC is clockwise",
			meaning: cotThird},
		requiring("on-circle", tangentAdvice,
			draws("tangent-at", kinds{Point, Circle}, "the tangent to $2 at $1", func(b *Builder, a arguments) line {
				return line{a.point(0), b.Perp(b.Sub(a.point(0), a.circle(1).center))}
			})).means("the line that touches c at A, which must lie on c"),
		ambiguous(draws("tangent", kinds{Point, Circle}, "a tangent from $1 to $2", func(b *Builder, a arguments) line {
			touch := b.apply(Call("touch-point", a.exprs...), a).(point)
			// Written out again, touch-point would choose its root anew.
			b.meanings[touch.node] = Call("intersect", b.current, a.exprs[1])
			b.guarantee(b.Norm(b.Sub(touch.node, a.circle(1).center)), b.numerator(a.circle(1).radius))
			return line{a.point(0), b.Perp(b.Sub(touch.node, a.circle(1).center))}
		})).means("either line through A that touches c"),
		commonTangent("common-tangent", "a common tangent of $*", (*Builder).eitherSign).
			means("any of the up to four lines that touch both c and d"),
		commonTangent("outer-tangent", "an external common tangent of $*", func(b *Builder) node { return b.Int(1) }).
			means("either line that touches c and d and has both on one side"),
		commonTangent("inner-tangent", "an internal common tangent of $*", func(b *Builder) node { return b.Int(-1) }).
			means("either line that touches c and d and passes between them"),
		cevian("altitude", "the altitude from $1 to $2", func(e []*Expr) *Expr { return Call("foot", e...) }).
			means("the segment from A to the nearest point of the line PQ"),
		cevian("median", "the median from $1 to $2", func(e []*Expr) *Expr { return Call("midpoint", e[1]) }).
			means("the segment from A to the midpoint of PQ"),
		lineRelation("=", "$* [are one line|are different lines]", (*Builder).sameLine),
		lineRelation("!=", "$* [are different lines|are one line]", func(b *Builder, a arguments) formula { return b.Not(b.sameLine(a)) }),
		draws("polar", kinds{Point, Circle}, "the polar of $1 in $2", func(b *Builder, a arguments) line {
			inverse := b.evalWith(Call("invert", a.exprs...), a).(point)
			return line{inverse.node, b.Perp(b.Sub(a.point(0), a.circle(1).center))}
		}).
			means("the line through invert(A, c) at a right angle to the radius; for A outside c, it joins the touch points from A"),
		draws("radical-axis", kinds{Circle, Circle}, "the radical axis of $*", func(b *Builder, a arguments) line {
			c, d := a.circle(0), a.circle(1)
			axis := b.Sub(d.center, c.center)
			excess := b.plus(b.power(c.center, d), b.square(c.radius))
			return line{b.Add(c.center, b.scale(b.quotient(excess, b.scalar(b.Norm(axis))), b.Mul(b.half(), axis))), b.Perp(axis)}
		}).means("the line of the points with equal powers in c and d; if the circles cross, that of their common chord"),
	}
}

// lineRelation is an operator on two lines. It takes no segments, which are compared by their lengths.
func lineRelation(name, english string, holds func(*Builder, arguments) formula) *Word {
	return &Word{Name: name, Params: kinds{Line, Line}, Result: Truth, English: english, added: true, whole: true, meaning: predicate(holds)}
}

func (b *Builder) sameLine(a arguments) formula {
	l, m := a.line(0), a.line(1)
	return circuit.All(zero(b.Cross(l.direction, m.direction)), zero(l.equation(b, m.through)))
}

// cevian is a word for the segment from a point to one that it gives on a side.
func cevian(name, english string, end func(e []*Expr) *Expr) *Word {
	return &Word{Name: name, Params: kinds{Point, Segment}, Result: Segment, English: english,
		meaning: rewrite(func(e []*Expr) *Expr { return Call("segment", e[0], end(e)) })}
}

// commonTangent is a word for a line that touches two circles: on one side of it for the sign 1, and on both for -1.
func commonTangent(name, english string, sign func(*Builder) node) *Word {
	return ambiguous(draws(name, kinds{Circle, Circle}, english, func(b *Builder, a arguments) line {
		c, d, written := a.circle(0), a.circle(1), b.current
		b.current = Call("foot", Call("center", a.exprs[0]), written)
		b.presupposeSolution(noCriterion)
		height := b.minus(b.square(c.radius), b.times(b.scalar(sign(b)), b.times(c.radius, d.radius)))
		along := b.asNode(height)
		touch := b.meet(b.on(c), func(x node) node { return b.Sub(b.Dot(b.Sub(x, c.center), b.Sub(d.center, c.center)), along) })
		b.current = written
		b.guarantee(b.Norm(b.Sub(touch.node, c.center)), b.numerator(c.radius))
		return line{touch.node, b.Perp(b.Sub(touch.node, c.center))}
	}))
}

// eitherSign returns an unknown that is 1 if the current common tangent has both centres on one side, and else -1.
func (b *Builder) eitherSign() node {
	l := b.current.Args[1]
	side := func(i int) *Expr {
		return Call("/", Call("signed-dist", Call("center", l.Args[i]), l), Call("radius", l.Args[i]))
	}
	s := b.auxiliary(Call("*", side(0), side(1)), func(s node) formula { return zero(b.Sub(b.Mul(s, s), b.Int(1))) })
	s.Unknown.Role = circuit.Orientation
	return s
}

// bisector combines the arms of an angle, each scaled by the length of the other.
func (b *Builder) bisector(a arguments, combine func(u, v node) node) line {
	u, v := b.arrow(a, 1, 0), b.arrow(a, 1, 2)
	direction := combine(b.scale(b.length(v), u), b.scale(b.length(u), v))
	b.guarantee(b.Norm(direction), b.turn(a.point(0), a.point(1), a.point(2)), b.Norm(u), b.Norm(v))
	return line{a.point(1), direction}
}

// Trisection is the unknown cotangent of a third of the signed angle at Vertex from the point From to the point To.
type Trisection struct{ From, Vertex, To, Cotangent *circuit.Node }

// cotThird is the root k of the triple-angle formula with |k| > cot 60° that has the sign of the angle.
func cotThird(b *Builder, a arguments) value {
	if a.point(0).ID > a.point(2).ID {
		reversed := Call("cot-third", a.exprs[2], a.exprs[1], a.exprs[0])
		return b.negative(b.evalWith(reversed, a).(number))
	}
	u, v := b.arrow(a, 1, 0), b.arrow(a, 1, 2)
	b.presupposeStatement(func() *Expr { return Call("not", Call("collinear", a.exprs...)) },
		func() formula { return nonzero(b.Cross(u, v)) })
	k := b.auxiliary(b.current, func(k node) formula {
		square := b.Mul(k, k)
		re, im := b.Mul(k, b.Sub(square, b.Int(3))), b.Sub(b.Mul(b.Int(3), square), b.Int(1))
		return circuit.All(zero(b.Sub(b.Mul(b.Cross(u, v), re), b.Mul(b.Dot(u, v), im))),
			positive(im), positive(b.Mul(k, b.Cross(u, v))))
	})
	b.Trisections = append(b.Trisections, Trisection{a.point(0), a.point(1), a.point(2), k})
	return b.scalar(k)
}
