package geometry

import "github.com/geoprove/geoprove/dsl/circuit"

// conic is the zero set of round·|X - focus|² plus a sum of products of linear forms.
type conic struct {
	focus, round node
	products     []linearProduct
	// proper are numbers that, if none is zero, keep the equation from being zero everywhere.
	proper []node
}

// linearProduct is weight·first(X)·second(X).
type linearProduct struct {
	weight        node
	first, second linearForm
}

// linearForm is normal·(X - origin) + offset.
type linearForm struct{ normal, origin, offset node }

func (f linearForm) at(b *Builder, x node) node {
	return b.Add(b.Dot(f.normal, b.Sub(x, f.origin)), f.offset)
}

func (b *Builder) form(l line) linearForm {
	return linearForm{b.Perp(l.direction), l.through, b.Int(0)}
}

func (c conic) identity() []node {
	nodes := []node{c.focus, c.round}
	for _, p := range c.products {
		nodes = append(nodes, p.weight, p.first.normal, p.first.origin, p.first.offset,
			p.second.normal, p.second.origin, p.second.offset)
	}
	return append(nodes, nil)
}

func (c conic) equation(b *Builder, x node) node {
	sum := b.Mul(c.round, b.Norm(b.Sub(x, c.focus)))
	for _, p := range c.products {
		sum = b.Add(sum, b.Mul(p.weight, b.Mul(p.first.at(b, x), p.second.at(b, x))))
	}
	b.curves[sum.Unsigned()] = properCurve{x, c.proper}
	return sum
}

func (c conic) gradient(b *Builder, x node) node {
	sum := b.Mul(b.Mul(b.Int(2), c.round), b.Sub(x, c.focus))
	for _, p := range c.products {
		both := b.Add(b.Mul(p.first.at(b, x), p.second.normal), b.Mul(p.second.at(b, x), p.first.normal))
		sum = b.Add(sum, b.Mul(p.weight, both))
	}
	return sum
}

// quadratic returns the part of degree two at a vector.
func (c conic) quadratic(b *Builder, v node) node {
	sum := b.Mul(c.round, b.Norm(v))
	for _, p := range c.products {
		sum = b.Add(sum, b.Mul(p.weight, b.Mul(b.Dot(p.first.normal, v), b.Dot(p.second.normal, v))))
	}
	return sum
}

// discriminant returns that of the conic's equation along a line.
func (c conic) discriminant(b *Builder, l line) node {
	linear := b.Dot(c.gradient(b, l.through), l.direction)
	ends := b.Mul(c.quadratic(b, l.direction), c.equation(b, l.through))
	return b.Sub(b.Mul(linear, linear), b.Mul(b.Int(4), ends))
}

// determinant returns that of the linear equations for the centre. It is written as solving them writes it, so that the
// two are recognised as one condition without being expanded.
func (c conic) determinant(b *Builder) node {
	column := func(v node) node {
		sum := b.Mul(b.Mul(b.Int(2), c.round), v)
		for _, p := range c.products {
			both := b.Add(b.Mul(b.Dot(p.first.normal, v), p.second.normal), b.Mul(b.Dot(p.second.normal, v), p.first.normal))
			sum = b.Add(sum, b.Mul(p.weight, both))
		}
		return sum
	}
	x, y := column(b.Axis(0)), column(b.Axis(1))
	row := func(axis node) node { return b.Pair(b.Dot(axis, x), b.Dot(axis, y)) }
	return b.Cross(row(b.Axis(0)), row(b.Axis(1)))
}

// invariantDeterminant is the same number, written without axes. The matrix is a multiple of the identity plus some of rank
// one, of which every two contribute a product of areas.
func (c conic) invariantDeterminant(b *Builder) node {
	diagonal := b.Mul(b.Int(2), c.round)
	sum := b.Mul(diagonal, diagonal)
	var terms [][2]node
	for _, p := range c.products {
		for _, t := range [][2]node{{b.Mul(p.weight, p.first.normal), p.second.normal}, {b.Mul(p.weight, p.second.normal), p.first.normal}} {
			sum = b.Add(sum, b.Mul(diagonal, b.Dot(t[0], t[1])))
			for _, earlier := range terms {
				sum = b.Add(sum, b.Mul(b.Cross(earlier[0], t[0]), b.Cross(earlier[1], t[1])))
			}
			terms = append(terms, t)
		}
	}
	return sum
}

func conicWords() []*Word {
	word := func(name string, params kinds, english string, m meaning) *Word {
		return &Word{Name: name, Params: params, Result: Conic, English: english, meaning: m}
	}
	focal := func(sign string) meaning {
		return rewrite(func(e []*Expr) *Expr {
			return Call("conic", e[0], e[1], Call(sign, Call("dist", e[2], e[0]), Call("dist", e[2], e[1])))
		})
	}
	return []*Word{
		word("conic", points(5), "the conic through $*", func(b *Builder, a arguments) value { return b.fivePointConic(a) }).
			means("the curve of degree two through the five points"),
		word("conic", kinds{Point, Point, Number}, "the conic with the foci $1 and $2 and the major axis $3", focalConic).
			means("the ellipse or hyperbola with the foci A and B and the major axis x"),
		word("ellipse", points(3), "the ellipse through $3 with the foci $1 and $2", focal("+")).
			means("the curve of the points X with XA + XB = CA + CB"),
		word("hyperbola", points(3), "the hyperbola through $3 with the foci $1 and $2", focal("-")).
			means("the curve of the points X with |XA − XB| = |CA − CB|"),
		word("parabola", kinds{Point, Line}, "the parabola with the focus $1 and the directrix $2",
			func(b *Builder, a arguments) value {
				directrix, norm := b.form(a.line(1)), b.Norm(a.line(1).direction)
				return conic{a.point(0), norm, []linearProduct{{b.Int(-1), directrix, directrix}}, []node{norm}}
			}).means("the curve of the points that are as far from A as from l"),
		states("coconic", points(6), "$* [lie|do not lie] on one conic", func(b *Builder, a arguments) formula {
			return zero(b.fivePointConic(a).equation(b, a.point(5)))
		}).means("the six points lie on one curve of degree two, which may be a pair of lines"),
		states("tangent", kinds{Line, Conic}, "$* [are|are not] tangent", func(b *Builder, a arguments) formula {
			return zero(a.conic(1).discriminant(b, a.line(0)))
		}).means("l touches k, or is one of its asymptotes"),
		requiring("on-conic", tangentAdvice,
			draws("tangent-at", kinds{Point, Conic}, "the tangent to $2 at $1", func(b *Builder, a arguments) line {
				return line{a.point(0), b.Perp(a.conic(1).gradient(b, a.point(0)))}
			})).means("the line that touches k at A, which must lie on k"),
		draws("polar", kinds{Point, Conic}, "the polar of $1 in $2", func(b *Builder, a arguments) line {
			p, c := a.point(0), a.conic(1)
			normal := c.gradient(b, p)
			step := b.quotient(b.scalar(b.Mul(b.Int(-2), c.equation(b, p))), b.scalar(b.Norm(normal)))
			return line{b.Add(p, b.scale(step, normal)), b.Perp(normal)}
		}).means("the line on which the tangents at the ends of each chord of k through A meet"),
		constructs("center", kinds{Conic}, "the centre of $1", func(b *Builder, a arguments) point {
			b.presupposeSolution(func() formula { return nonzero(a.conic(0).determinant(b)) })
			center := b.meet(func(x node) node { return a.conic(0).gradient(b, x) })
			b.centered[center.Unknown] = a
			return center
		}).means("the point about which k is symmetric"),
		states("central", kinds{Conic}, "$1 [has|does not have] just one centre", func(b *Builder, a arguments) formula {
			return nonzero(a.conic(0).invariantDeterminant(b))
		}).means("k is symmetric about just one point, as an ellipse or a hyperbola is and a parabola is not"),
	}
}

// fivePointConic is [123][145][24X][35X] - [124][135][23X][45X], in brackets of signed areas.
func (b *Builder) fivePointConic(a arguments) conic {
	bracket := func(i, j, k int) node { return b.turn(a.point(i-1), a.point(j-1), a.point(k-1)) }
	join := func(i, j int) linearForm { return b.form(line{a.point(i - 1), b.arrow(a, i-1, j-1)}) }
	return conic{a.point(0), b.Int(0), []linearProduct{
		{b.Mul(bracket(1, 2, 3), bracket(1, 4, 5)), join(2, 4), join(3, 5)},
		{b.Neg(b.Mul(bracket(1, 2, 4), bracket(1, 3, 5))), join(2, 3), join(4, 5)},
	}, []node{bracket(1, 2, 3), bracket(1, 4, 5), bracket(2, 3, 4), bracket(2, 3, 5)}}
}

// focalConic is 4L²|X-F|² = (L² + |X-F|² - |X-G|²)², for the foci F and G and the major axis L.
func focalConic(b *Builder, a arguments) value {
	axis, square := b.arrow(a, 0, 1), b.asNode(b.square(a.number(2)))
	inner := linearForm{b.Mul(b.Int(2), axis), a.point(0), b.Sub(square, b.Norm(axis))}
	b.conicGuards = append(b.conicGuards, square, inner.offset)
	return conic{a.point(0), b.Mul(b.Int(4), square), []linearProduct{{b.Int(-1), inner, inner}}, []node{b.Norm(axis)}}
}

// properCurve notes when an equation in a point is not zero everywhere.
type properCurve struct {
	point   node
	nonZero []node
}

// ProperCurve returns numbers that, if none is zero, keep an equation from holding for every position of the point x,
// if the vocabulary knows any.
func (b *Builder) ProperCurve(equation, x node) ([]*circuit.Node, bool) {
	c := b.curves[equation.Unsigned()]
	return c.nonZero, c.point == x
}
