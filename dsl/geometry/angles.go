package geometry

import (
	"math/big"
	"slices"
)

// angle is a constant number of degrees plus the argument of the complex number re + i·im. Angles are directed.
type angle struct {
	degrees node
	re, im  node
	// norms are the squared lengths whose product is re² + im².
	norms []node
}

func (x angle) identity() []node { return []node{x.degrees, x.re, x.im} }

// maxAngleMultiple bounds the whole number that an angle is multiplied by.
const maxAngleMultiple = 24

func (b *Builder) constantAngle(degrees node) angle { return angle{degrees, b.Int(1), b.Int(0), nil} }

func (b *Builder) angleBetween(u, v node) angle {
	return angle{b.Int(0), b.Dot(u, v), b.Cross(u, v), []node{b.Norm(u), b.Norm(v)}}
}

func (b *Builder) complexProduct(re1, im1, re2, im2 node) (re, im node) {
	return b.Sub(b.Mul(re1, re2), b.Mul(im1, im2)), b.Add(b.Mul(re1, im2), b.Mul(im1, re2))
}

func (b *Builder) angleSum(x, y angle) angle {
	if len(x.norms)+len(y.norms) > 2*maxAngles {
		b.fail("with its names written out, the sum has more angles than the limit of %d", maxAngles)
	}
	re, im := b.complexProduct(x.re, x.im, y.re, y.im)
	return angle{b.Add(x.degrees, y.degrees), re, im, slices.Concat(x.norms, y.norms)}
}

func (b *Builder) opposite(x angle) angle { return angle{b.Neg(x.degrees), x.re, b.Neg(x.im), x.norms} }

func (b *Builder) multiple(k number, x angle) angle {
	factor, ok := k.constant()
	if ok && len(x.norms) == 0 {
		return b.constantAngle(b.Mul(b.Rat(factor), x.degrees))
	}
	if !ok || !factor.IsInt() || factor.Num().CmpAbs(big.NewInt(maxAngleMultiple)) > 0 ||
		len(x.norms) > 2*maxAngleMultiple {
		b.fail("an angle can only be multiplied by a whole number up to %d", maxAngleMultiple)
	}
	if factor.Sign() < 0 {
		x = b.opposite(x)
	}
	return b.repeated(x, new(big.Int).Abs(factor.Num()).Int64())
}

// repeated returns n times x. It doubles, because each sum is twice as long as its terms when it is written out.
func (b *Builder) repeated(x angle, n int64) angle {
	if n == 0 {
		return b.constantAngle(b.Int(0))
	}
	half := b.repeated(x, n/2)
	if n%2 == 1 {
		return b.angleSum(b.angleSum(half, half), x)
	}
	return b.angleSum(half, half)
}

// slope returns a complex number whose argument is x modulo 180°.
func (b *Builder) slope(x angle) (re, im node) {
	// 1 + cos 2α + i·sin 2α has the argument α, and needs a smaller field than cos α and sin α.
	cos, sin := b.cosSin(new(big.Rat).Add(x.degrees.Value, x.degrees.Value))
	switch {
	case cos == b.Int(-1):
		re, im = b.Int(0), b.Int(1)
	case sin.IsZero():
		re, im = b.Int(1), sin
	default:
		re, im = b.Add(b.Int(1), cos), sin
	}
	return b.complexProduct(re, im, x.re, x.im)
}

// unit returns the cosine and the sine of x.
func (b *Builder) unit(x angle) (cos, sin number) {
	re, im := b.cosSin(x.degrees.Value)
	re, im = b.complexProduct(re, im, x.re, x.im)
	modulus := b.scalar(b.Int(1))
	for _, n := range x.norms {
		modulus = b.times(modulus, b.root(n))
	}
	return b.quotient(b.scalar(re), modulus), b.quotient(b.scalar(im), modulus)
}

func (b *Builder) equalAngles(x, y angle) formula {
	_, im := b.slope(b.angleSum(x, b.opposite(y)))
	return zero(im)
}

func angleWords() []*Word {
	word := func(name string, params kinds, english string, f func(*Builder, arguments) angle) *Word {
		return &Word{Name: name, Params: params, Result: Angle, English: english,
			meaning: func(b *Builder, a arguments) value { return f(b, a) }}
	}
	ratio := func(name, english string, f func(b *Builder, x angle) number) *Word {
		return &Word{Name: name, Params: kinds{Angle}, Result: Number, English: english,
			meaning: func(b *Builder, a arguments) value { return f(b, a.angle(0)) }}
	}
	two := kinds{Angle, Angle}
	return []*Word{
		corner.of(word("angle", points(3), "the angle $1$2$3", func(b *Builder, a arguments) angle {
			return b.angleBetween(b.arrow(a, 1, 0), b.arrow(a, 1, 2))
		})).means("the directed angle ∡ABC: the counterclockwise turn from the line BA to the line BC, modulo 180°"),
		word("angle", kinds{Line, Line}, "the angle from $1 to $2", func(b *Builder, a arguments) angle {
			return b.angleBetween(a.line(0).direction, a.line(1).direction)
		}).means("the counterclockwise turn from l to m, modulo 180°"),
		word("°", kinds{Number}, "", func(b *Builder, a arguments) angle {
			degrees, ok := a.number(0).constant()
			if !ok {
				b.fail("a number of degrees must be a rational constant; to name an angle write let x = ∠ABC, and to ask for one, find ∠ABC")
			}
			return b.constantAngle(b.Rat(degrees))
		}).means("x degrees, for a rational constant x; also written 20deg"),
		word("+", two, "", func(b *Builder, a arguments) angle { return b.angleSum(a.angle(0), a.angle(1)) }),
		word("-", two, "", func(b *Builder, a arguments) angle { return b.angleSum(a.angle(0), b.opposite(a.angle(1))) }),
		word("-", kinds{Angle}, "", func(b *Builder, a arguments) angle { return b.opposite(a.angle(0)) }),
		word("*", kinds{Number, Angle}, "", func(b *Builder, a arguments) angle { return b.multiple(a.number(0), a.angle(1)) }),
		word("*", kinds{Angle, Number}, "", func(b *Builder, a arguments) angle { return b.multiple(a.number(1), a.angle(0)) }),
		word("/", kinds{Angle, Number}, "", func(b *Builder, a arguments) angle {
			return b.multiple(b.quotient(b.scalar(b.Int(1)), a.number(1)), a.angle(0))
		}),
		ratio("cos", "the cosine of $1", func(b *Builder, x angle) number { cos, _ := b.unit(x); return cos }).
			means("the x coordinate of the point (1, 0) turned by α; in a right triangle, adjacent side over hypotenuse"),
		ratio("sin", "the sine of $1", func(b *Builder, x angle) number { _, sin := b.unit(x); return sin }).
			means("the y coordinate of the point (1, 0) turned by α; in a right triangle, opposite side over hypotenuse"),
		ratio("tan", "the tangent of $1", func(b *Builder, x angle) number {
			re, im := b.slope(x)
			return b.quotient(b.scalar(im), b.scalar(re))
		}).means("sin(α) / cos(α)"),
		ratio("cot", "the cotangent of $1", func(b *Builder, x angle) number {
			re, im := b.slope(x)
			return b.quotient(b.scalar(re), b.scalar(im))
		}).means("cos(α) / sin(α)"),
	}
}
