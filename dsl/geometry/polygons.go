package geometry

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// polygonWords are the shapes of a textbook, and their measures.
func polygonWords() []*Word {
	shape := func(name string, corners int, english string, definition func(e []*Expr) *Expr) *Word {
		return triangle.of(&Word{Name: name, Params: points(corners), Result: Truth, English: english, meaning: rewrite(definition)})
	}
	special := func(word string) func([]*Expr) *Expr {
		return func(e []*Expr) *Expr {
			return Call("and", Call(word, e[0], e[1], e[1], e[2]), Call("parallelogram", e...))
		}
	}
	radius := func(name, circle string) *Word {
		return triangle.of(&Word{Name: name, Params: points(3), Result: Number, English: "the " + name + " of $*",
			meaning: rewrite(func(e []*Expr) *Expr { return Call("radius", Call(circle, e...)) })})
	}
	return []*Word{
		shape("equilateral", 3, "$1$2$3 [is|is not] equilateral", func(e []*Expr) *Expr {
			return Call("and", Call("equal-length", e[0], e[1], e[0], e[2]), Call("equal-length", e[1], e[0], e[1], e[2]))
		}).means("the three sides of ABC are equal"),
		shape("isosceles", 3, "$1$2$3 [is|is not] isosceles", func(e []*Expr) *Expr {
			legs := func(i int) *Expr { return Call("equal-length", e[i], e[(i+1)%3], e[i], e[(i+2)%3]) }
			return Call("or", legs(0), legs(1), legs(2))
		}).means("some two sides of ABC are equal; to say which, write AB = AC"),
		shape("rectangle", 4, "$1$2$3$4 [is|is not] a rectangle", special("perpendicular")).
			means("ABCD is a parallelogram with right angles"),
		shape("rhombus", 4, "$1$2$3$4 [is|is not] a rhombus", special("equal-length")).
			means("ABCD is a parallelogram with equal sides"),
		triangle.of(states("square", points(4), "$1$2$3$4 [is|is not] a square", regular)).
			means("ABCD has equal sides and right angles"),
		polygon.of(variadic(states("regular", points(3), "$* [are|are not] the vertices of a regular polygon, in order", regular))).
			means("the points, in this order, are the vertices of a convex polygon with equal sides and equal angles"),
		polygon.of(&Word{Name: "cyclic", Params: points(4), Variadic: true, Result: Truth, English: "$* [lie|do not lie] on one circle",
			Help:    "the points lie on one circle in any order, or on one line",
			meaning: rewrite(func(e []*Expr) *Expr { return Call("concyclic", e...) })}),
		{Name: "unsigned-area", Params: points(3), Variadic: true, Result: Number, English: "the area of $*", outline: polygon,
			Help: "the area, never negative, of a polygon that does not cross itself; also written [ABC]",
			meaning: func(b *Builder, a arguments) value {
				area := b.scalar(b.Mul(b.half(), b.unsigned(b.orientedArea(a))))
				area.over.nonnegative = true
				return area
			}},
		{Name: "orientation", Params: points(3), Result: Number, English: "the orientation of $1$2$3",
			Help:    "1 if A, B, C turn counterclockwise, −1 if clockwise, and either if they are collinear",
			meaning: func(b *Builder, a arguments) value { return b.scalar(b.sense(a.point(0), a.point(1), a.point(2))) }},
		{Name: "perimeter", Params: points(3), Variadic: true, Result: Number, English: "the perimeter of $*", outline: polygon,
			Help: "the sum of the sides of the polygon",
			meaning: func(b *Builder, a arguments) value {
				sum := b.length(b.arrow(a, len(a.values)-1, 0))
				for i := 1; i < len(a.values); i++ {
					sum = b.plus(sum, b.length(b.arrow(a, i-1, i)))
				}
				return sum
			}},
		radius("inradius", "incircle").means("the radius of the circle within the triangle ABC that touches its three sides"),
		radius("circumradius", "circle").means("the radius of the circle through A, B and C"),
	}
}

func (b *Builder) twiceArea(a arguments) node {
	twice := b.Int(0)
	for i := 2; i < len(a.values); i++ {
		twice = b.Add(twice, b.turn(a.point(0), a.point(i-1), a.point(i)))
	}
	return twice
}

// regular makes each side the one before it, turned by the exterior angle to one side.
func regular(b *Builder, a arguments) formula {
	cos, sin := b.cosSin(big.NewRat(360, int64(len(a.values))))
	sin = b.Mul(b.sense(a.point(0), a.point(1), a.point(2)), sin)
	var parts []formula
	for i := 2; i < len(a.values); i++ {
		parts = append(parts, zero(b.Sub(b.arrow(a, i-1, i), b.Turn(cos, sin, b.arrow(a, i-2, i-1)))))
	}
	return circuit.All(parts...)
}
