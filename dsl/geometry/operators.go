package geometry

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// Limits on powers.
const (
	MaxExponent     = 1000
	maxConstantBits = 1 << 17
)

func operatorWords() []*Word {
	numbers, statements := kinds{Number, Number}, kinds{Truth, Truth}
	arithmetic := func(name string, f func(*Builder, number, number) number) *Word {
		return &Word{Name: name, Params: numbers, Result: Number,
			meaning: func(b *Builder, a arguments) value { return b.bounded(f(b, a.number(0), a.number(1))) }}
	}
	vector := func(name string, params kinds, f func(*Builder, arguments) node) *Word {
		return &Word{Name: name, Params: params, Result: Point,
			meaning: func(b *Builder, a arguments) value { return point{f(b, a)} }}
	}
	comparison := func(name string, r circuit.Relation, greater int) *Word {
		return &Word{Name: name, Params: numbers, Result: Truth, ordered: true,
			meaning: predicate(func(b *Builder, a arguments) formula {
				return circuit.Atom(r, b.excess(a.number(greater), a.number(1-greater)))
			})}
	}
	words := []*Word{
		arithmetic("+", (*Builder).plus), arithmetic("-", (*Builder).minus), arithmetic("*", (*Builder).times),
		arithmetic("/", (*Builder).quotient), arithmetic("^", (*Builder).raise),
		{Name: "-", Params: kinds{Number}, Result: Number,
			meaning: func(b *Builder, a arguments) value { return b.negative(a.number(0)) }},

		vector("+", points(2), func(b *Builder, a arguments) node { return b.Add(a.point(0), a.point(1)) }),
		vector("-", points(2), func(b *Builder, a arguments) node { return b.arrow(a, 1, 0) }),
		vector("-", points(1), func(b *Builder, a arguments) node { return b.Neg(a.point(0)) }),
		vector("*", kinds{Number, Point}, func(b *Builder, a arguments) node { return b.scale(a.number(0), a.point(1)) }),
		vector("*", kinds{Point, Number}, func(b *Builder, a arguments) node { return b.scale(a.number(1), a.point(0)) }),
		vector("/", kinds{Point, Number}, func(b *Builder, a arguments) node {
			return b.scale(b.quotient(b.scalar(b.Int(1)), a.number(1)), a.point(0))
		}),
		vector("pair", numbers, func(b *Builder, a arguments) node {
			return b.Pair(b.asNode(a.number(0)), b.asNode(a.number(1)))
		}).means("the point with the coordinates x and y"),
		vector("perp", points(1), func(b *Builder, a arguments) node { return b.Perp(a.point(0)) }).
			means("the vector A turned counterclockwise by 90°"),

		comparison(">", circuit.Positive, 0), comparison(">=", circuit.NonNegative, 0),
		comparison("<", circuit.Positive, 1), comparison("<=", circuit.NonNegative, 1),

		{Name: "not", Params: kinds{Truth}, Result: Truth,
			meaning: predicate(func(b *Builder, a arguments) formula { return b.Not(a.truth(0)) })},
		{Name: "and", Params: statements, Variadic: true, Result: Truth, meaning: connective(circuit.All)},
		{Name: "or", Params: statements, Variadic: true, Result: Truth, meaning: connective(circuit.Any)},
	}
	for _, e := range equalities() {
		words = append(words,
			&Word{Name: "=", Params: kinds{e.kind, e.kind}, Result: Truth, English: e.equal, meaning: predicate(e.holds)},
			&Word{Name: "!=", Params: kinds{e.kind, e.kind}, Result: Truth, English: e.unequal,
				meaning: predicate(func(b *Builder, a arguments) formula { return b.Not(e.holds(b, a)) })})
	}
	return words
}

type equality struct {
	kind           Kind
	equal, unequal string
	holds          func(b *Builder, a arguments) formula
}

func equalities() []equality {
	const equal, unequal = "$1 [equals|does not equal] $2", "$1 [is not|is] $2"
	return []equality{
		{Number, equal, unequal, func(b *Builder, a arguments) formula {
			return zero(b.difference(a.number(0), a.number(1)))
		}},
		{Point, "$* [coincide|are distinct]", "$* [are distinct|coincide]", func(b *Builder, a arguments) formula {
			return zero(b.arrow(a, 0, 1))
		}},
		{Angle, equal, unequal, func(b *Builder, a arguments) formula { return b.equalAngles(a.angle(0), a.angle(1)) }},
		{Circle, "$* [coincide|are distinct]", "$* [are distinct|coincide]", func(b *Builder, a arguments) formula {
			c, d := a.circle(0), a.circle(1)
			return circuit.All(zero(b.Sub(c.center, d.center)), zero(b.difference(c.radius, d.radius)))
		}},
	}
}

func connective(join func(...formula) formula) meaning {
	return predicate(func(_ *Builder, a arguments) formula {
		parts := make([]formula, len(a.values))
		for i := range parts {
			parts[i] = a.truth(i)
		}
		return join(parts...)
	})
}

func (b *Builder) scale(k number, v node) node { return b.Mul(b.asNode(k), v) }

func (b *Builder) raise(base, exponent number) number {
	e, ok := exponent.constant()
	if !ok || !e.IsInt() {
		b.fail("an exponent must be a whole number")
	}
	if e.Num().CmpAbs(big.NewInt(MaxExponent)) > 0 {
		b.fail("the exponent is above the limit of %d", MaxExponent)
	}
	n := e.Num().Int64()
	result := b.scalar(b.Int(1))
	if n < 0 {
		base, n = b.quotient(result, base), -n
	}
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			result = b.bounded(b.times(result, base))
		}
		if n > 1 {
			base = b.bounded(b.square(base))
		}
	}
	return result
}

// bounded refuses a constant, or a constant factor, that is too long to compute with.
func (b *Builder) bounded(x number) number {
	n := x.over.factor.Unsigned()
	if n.Op == circuit.Mul {
		n = n.A
	}
	if n.Op == circuit.Constant && n.Value.Num().BitLen()+n.Value.Denom().BitLen() > maxConstantBits {
		b.fail("the number is longer than the limit of %d bits", maxConstantBits)
	}
	return x
}
