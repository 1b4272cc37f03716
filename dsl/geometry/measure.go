package geometry

import (
	"math/big"
	"slices"
)

// measure is a real number of degrees: a constant plus rational multiples of ordinary angles.
type measure struct {
	degrees *big.Rat
	terms   []multipleOf
}

// multipleOf is a multiple of an ordinary angle. That is a directed one, or its opposite where a reference is negative.
type multipleOf struct {
	angle
	reference node
	times     *big.Rat
	// source is the angle as it is written, and name has those of its points that have one.
	source *Expr
	name   angleName
}

// upright returns an angle, or its opposite where a reference is negative: for that of a term, the ordinary one.
func (b *Builder) upright(x angle, reference node) angle {
	x.im = b.unsigned(oriented{x.im, reference})
	return x
}

// identity is never asked for, as only operators take a measure as it is.
func (measure) identity() []node { return nil }

func ordinary(b *Builder, a arguments) measure {
	x := b.angleBetween(b.arrow(a, 1, 0), b.arrow(a, 1, 2))
	corners := []node{a.point(1), a.point(0), a.point(2)}
	turn, names := b.orientedTurn(corners...), namesOf(corners)
	t, named := b.arrangement().triple(names)
	for _, norm := range x.norms {
		switch {
		case norm.IsZero():
			b.fail("an arm of the angle has no length")
		case named && b.arrangement().proper(t):
			b.record(nil, b.current, nonzero(norm)) // it follows from the hypotheses, and so presupposes nothing
		default:
			b.quotient(b.scalar(b.Int(1)), b.scalar(norm))
		}
	}
	x.im = turn.node
	return measure{new(big.Rat), []multipleOf{{x, turn.reference, big.NewRat(1, 1), b.current, nameAngle(names[0], names[1], names[2])}}}
}

func arccosine(b *Builder, a arguments) measure {
	rest := Call("-", Integer(1), Call("^", a.exprs[0], Integer(2)))
	sine := b.evalWith(Call("sqrt", rest), a).(number)
	x := angle{b.Int(0), b.asNode(a.number(0)), b.asNode(sine), []node{b.Int(1)}}
	return measure{new(big.Rat), []multipleOf{{angle: x, times: big.NewRat(1, 1), source: b.current}}}
}

// asMeasure reads a constant angle as a number of degrees.
func (b *Builder) asMeasure(v value) measure {
	x, directed := v.(angle)
	if !directed {
		return v.(measure)
	}
	if len(x.norms) > 0 {
		b.fail("a directed angle, which is one modulo 180°, cannot be mixed with ordinary ones or compared; write ∠ABC for angle(ABC)")
	}
	return measure{degrees: x.degrees.Value}
}

// combined returns x + k·y.
func (x measure) combined(k *big.Rat, y measure) measure {
	sum := measure{new(big.Rat).Add(x.degrees, new(big.Rat).Mul(k, y.degrees)), slices.Clone(x.terms)}
	for _, t := range y.terms {
		t.times = new(big.Rat).Mul(k, t.times)
		if i := slices.IndexFunc(sum.terms, func(u multipleOf) bool { return u.re == t.re && u.im == t.im }); i >= 0 {
			sum.terms[i].times = t.times.Add(t.times, sum.terms[i].times)
		} else {
			sum.terms = append(sum.terms, t)
		}
	}
	sum.terms = slices.DeleteFunc(sum.terms, func(t multipleOf) bool { return t.times.Sign() == 0 })
	return sum
}

func (b *Builder) scaled(k number, x measure) measure {
	factor, constant := k.constant()
	if !constant {
		b.fail("an angle can only be multiplied by a rational constant")
	}
	return measure{degrees: new(big.Rat)}.combined(factor, x)
}

// directed returns a measure as an angle modulo 360°, for its cosine and the like. It may have halves of angles.
func (b *Builder) directed(x measure) angle {
	sum := b.constantAngle(b.Rat(x.degrees))
	for _, t := range x.terms {
		times := t.times
		if t.angle = b.upright(t.angle, t.reference); !times.IsInt() {
			if times = new(big.Rat).Add(times, times); !times.IsInt() {
				b.fail("only whole angles and their halves can stand here")
			}
			modulus := b.scalar(b.Int(1))
			for _, norm := range t.norms {
				modulus = b.times(modulus, b.root(norm))
			}
			// Both length + re + i·im and im + i·(length - re) have half the argument. Their sum is not zero even for a flat angle.
			length := b.asNode(modulus)
			both := b.Add(length, t.im)
			t.re, t.im, t.norms = b.Add(both, t.re), b.Sub(both, t.re), []node{b.Mul(b.Mul(b.Int(4), length), both)}
		}
		sum = b.angleSum(sum, b.multiple(b.scalar(b.Rat(times)), t.angle))
	}
	return sum
}

func measureWords() []*Word {
	word := func(name string, params kinds, english string, f func(*Builder, arguments) measure) *Word {
		return &Word{Name: name, Params: params, Result: Measure, English: english,
			meaning: func(b *Builder, a arguments) value { return f(b, a) }}
	}
	two, one, minus := kinds{Measure, Measure}, big.NewRat(1, 1), big.NewRat(-1, 1)
	relation := func(name, english string, holds func(b *Builder, difference measure) formula) *Word {
		return &Word{Name: name, Params: two, Result: Truth, English: english, ordered: english == "",
			meaning: predicate(func(b *Builder, a arguments) formula { return holds(b, a.measure(0).combined(minus, a.measure(1))) })}
	}
	opposite := func(x measure) measure { return measure{degrees: new(big.Rat)}.combined(minus, x) }
	return []*Word{
		corner.of(word("measure", points(3), "the ordinary angle $1$2$3", ordinary)).
			means("the ordinary angle ∠ABC between the rays BA and BC, from 0° to 180°"),
		word("arccos", kinds{Number}, "the angle whose cosine is $1", arccosine).
			means("the angle from 0° to 180° whose cosine is x"),
		word("+", two, "", func(_ *Builder, a arguments) measure { return a.measure(0).combined(one, a.measure(1)) }),
		word("-", two, "", func(_ *Builder, a arguments) measure { return a.measure(0).combined(minus, a.measure(1)) }),
		word("-", kinds{Measure}, "", func(_ *Builder, a arguments) measure { return opposite(a.measure(0)) }),
		word("*", kinds{Number, Measure}, "", func(b *Builder, a arguments) measure { return b.scaled(a.number(0), a.measure(1)) }),
		word("*", kinds{Measure, Number}, "", func(b *Builder, a arguments) measure { return b.scaled(a.number(1), a.measure(0)) }),
		word("/", kinds{Measure, Number}, "", func(b *Builder, a arguments) measure {
			return b.scaled(b.quotient(b.scalar(b.Int(1)), a.number(1)), a.measure(0))
		}),
		relation("=", "$1 [equals|does not equal] $2", (*Builder).vanishes),
		relation("!=", "$1 [is not|is] $2", func(b *Builder, x measure) formula { return b.Not(b.vanishes(x)) }),
		relation(">", "", (*Builder).exceeds),
		relation("<", "", func(b *Builder, x measure) formula { return b.exceeds(opposite(x)) }),
		relation(">=", "", func(b *Builder, x measure) formula { return b.Not(b.exceeds(opposite(x))) }),
		relation("<=", "", func(b *Builder, x measure) formula { return b.Not(b.exceeds(x)) }),
	}
}
