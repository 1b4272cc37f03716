package geometry

import "github.com/geoprove/geoprove/dsl/circuit"

// orderWords are strict inequalities. As hypotheses, they choose a branch.
func orderWords() []*Word {
	sides := func(b *Builder, a arguments) node {
		return b.Mul(a.line(2).equation(b, a.point(0)), a.line(2).equation(b, a.point(1)))
	}
	words := []*Word{
		states("between", points(3), "$1 [lies|does not lie] between $2 and $3", func(b *Builder, a arguments) formula {
			return circuit.All(zero(b.turn(a.point(1), a.point(2), a.point(0))),
				positive(b.Dot(b.arrow(a, 1, 0), b.arrow(a, 1, 2))), positive(b.Dot(b.arrow(a, 2, 0), b.arrow(a, 2, 1))))
		}).means("A lies on the segment BC, and is neither of its ends"),
		states("on-ray", points(3), "$1 [lies|does not lie] on the ray from $2 through $3",
			func(b *Builder, a arguments) formula {
				return circuit.All(zero(b.turn(a.point(1), a.point(2), a.point(0))),
					positive(b.Dot(b.arrow(a, 1, 0), b.arrow(a, 1, 2))))
			}).means("A lies on the half-line from B through C, and is not B"),
		states("same-side", kinds{Point, Point, Line}, "$1 and $2 [are|are not] on the same side of $3",
			func(b *Builder, a arguments) formula { return positive(sides(b, a)) }).means("the segment AB does not meet l"),
		states("opposite-side", kinds{Point, Point, Line}, "$1 and $2 [are|are not] on opposite sides of $3",
			func(b *Builder, a arguments) formula { return positive(b.Neg(sides(b, a))) }).
			means("l crosses the segment AB between its ends"),
		states("inside", kinds{Point, Circle}, "$1 [is|is not] inside $2", func(b *Builder, a arguments) formula {
			return positive(b.Neg(b.sign(b.power(a.point(0), a.circle(1)))))
		}).means("A is nearer to the centre of c than the points of c are"),
		states("outside", kinds{Point, Circle}, "$1 [is|is not] outside $2", func(b *Builder, a arguments) formula {
			return positive(b.sign(b.power(a.point(0), a.circle(1))))
		}).means("A is farther from the centre of c than the points of c are"),
		states("inside", points(4), "$1 [is|is not] inside the triangle $2$3$4", func(b *Builder, a arguments) formula {
			whole := b.turn(a.point(1), a.point(2), a.point(3))
			return around(3, func(i int) node { return b.Mul(whole, b.turn(a.point(1+i), a.point(1+(i+1)%3), a.point(0))) })
		}).means("A lies within the triangle BCD, and on none of its sides"),
		insidePolygon().means("A lies within the convex polygon of the other points, and on none of its sides"),
		states("acute", points(3), "the triangle $1$2$3 [is|is not] acute", func(b *Builder, a arguments) formula {
			return around(3, func(i int) node { return b.Dot(b.arrow(a, i, (i+1)%3), b.arrow(a, i, (i+2)%3)) })
		}).means("every angle of the triangle ABC is less than 90°"),
		states("counterclockwise", points(3), "$* [turn|do not turn] counterclockwise",
			func(b *Builder, a arguments) formula { return positive(b.turn(a.point(0), a.point(1), a.point(2))) }).
			means("the way from A over B to C turns left"),
		variadic(states("convex", points(4), "$* [are|are not] the vertices of a convex polygon, in order", convex)).
			means("the points, in this order, are the vertices of a polygon whose diagonals all lie within it"),
	}
	for _, w := range words {
		w.ordered = true
	}
	return words
}

func insidePolygon() *Word {
	w := variadic(states("inside", points(5), "$1 [is|is not] inside the convex polygon $+", func(b *Builder, a arguments) formula {
		whole, n := b.turn(a.point(1), a.point(2), a.point(3)), len(a.values)-1
		return around(n, func(i int) node { return b.Mul(whole, b.turn(a.point(1+i), a.point(1+(i+1)%n), a.point(0))) })
	}))
	w.requires = &requirement{func(e []*Expr) *Expr { return Call("convex", e[1:]...) }, "assume that, or cut the polygon into triangles"}
	return w
}

// around states that n quantities are positive.
func around(n int, quantity func(i int) node) formula {
	parts := make([]formula, n)
	for i := range parts {
		parts[i] = positive(quantity(i))
	}
	return circuit.All(parts...)
}

// convex holds when every three vertices, taken in order, turn the same way.
func convex(b *Builder, a arguments) formula {
	vertices := make([]node, len(a.values))
	for i := range vertices {
		vertices[i] = a.point(i)
	}
	first := b.turn(vertices[0], vertices[1], vertices[2])
	turns := subsets(b, vertices, 3, func(p []node) node { return b.Mul(first, b.turn(p[0], p[1], p[2])) }).Parts[1:]
	return around(len(turns), func(i int) node { return turns[i].Node })
}
