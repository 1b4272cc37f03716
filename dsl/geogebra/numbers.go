package geogebra

import (
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// quantity is a number of GeoGebra, to which an angle is a number of radians. It is factor · π^power · (constant + Σ parts),
// with the parts counted in half turns. So 30° is π · 1/6, and π cancels wherever a statement does not depend on its value.
type quantity struct {
	// factor is a number of the language, or empty for 1. It is unsigned if it is known never to be negative.
	factor   string
	unsigned bool
	power    int
	constant *big.Rat
	parts    []part
}

// part is a multiple of an ordinary angle.
type part struct {
	opening
	times *big.Rat
}

func (q quantity) object() object { return object{kind: number, quantity: q} }

func constant(n int64) object { return quantity{constant: big.NewRat(n, 1)}.object() }

func halfTurns(over, under int64) object {
	return quantity{power: 1, constant: big.NewRat(over, under)}.object()
}

func variable(text string, unsigned bool) quantity {
	return quantity{factor: text, unsigned: unsigned, constant: big.NewRat(1, 1)}
}

// fixed reports whether a quantity is a rational multiple of a power of π.
func (q quantity) fixed() bool { return q.factor == "" && len(q.parts) == 0 }

func (q quantity) zero() bool { return q.fixed() && q.constant.Sign() == 0 }

// rational returns the value of a rational constant, or nil.
func (q quantity) rational() *big.Rat {
	if q.fixed() && (q.power == 0 || q.zero()) {
		return q.constant
	}
	return nil
}

func (q quantity) nonnegative() bool {
	return len(q.parts) == 0 && q.constant.Sign() >= 0 && (q.factor == "" || q.unsigned)
}

func (q quantity) scaled(k *big.Rat) quantity {
	q.constant, q.parts = new(big.Rat).Mul(k, q.constant), slices.Clone(q.parts)
	for i, p := range q.parts {
		q.parts[i].times = new(big.Rat).Mul(k, p.times)
	}
	if k.Sign() == 0 {
		q.parts = nil
	}
	return q
}

func (q quantity) negative() quantity { return q.scaled(big.NewRat(-1, 1)) }

// shifted adds the constant and the parts of a quantity with the same factor and power.
func (q quantity) shifted(by quantity) quantity {
	q.constant, q.parts = new(big.Rat).Add(q.constant, by.constant), slices.Clone(q.parts)
	for _, p := range by.parts {
		if i := slices.IndexFunc(q.parts, func(other part) bool { return other.size == p.size }); i >= 0 {
			q.parts[i].times = new(big.Rat).Add(q.parts[i].times, p.times)
		} else {
			q.parts = append(q.parts, p)
		}
	}
	q.parts = slices.DeleteFunc(q.parts, func(p part) bool { return p.times.Sign() == 0 })
	return q
}

func fraction(x *big.Rat) string {
	if x.IsInt() && x.Sign() >= 0 {
		return x.RatString()
	}
	return "(" + x.RatString() + ")"
}

func multiple(k *big.Rat, of string) string {
	if k.Cmp(big.NewRat(1, 1)) == 0 {
		return of
	}
	return "(" + fraction(k) + " * " + of + ")"
}

// coefficient returns the text of a quantity without angles, less its power of π.
func (q quantity) coefficient() string {
	if q.factor == "" {
		return fraction(q.constant)
	}
	return multiple(q.constant, q.factor)
}

// plain returns a quantity as a number of the language.
func (r *reader) plain(q quantity) string {
	if len(q.parts) > 0 {
		r.fail("an angle that is not constant is not supported as a number here; it can be turned by, or compared with angles")
	}
	if q.power == 0 || q.zero() {
		return q.coefficient()
	}
	if r.pi == "" {
		// These are more digits than GeoGebra writes, so that none of its numbers is in the range.
		r.pi = r.within("π", "3.141592653589793238", "0.000000000000000001", 0.4626433832795)
		r.note(r.pi, "$1 stands for any number that has the first 19 digits of pi", r.pi)
	}
	return text.Fill("($1 * $2^($3))", q.coefficient(), r.pi, strconv.Itoa(q.power))
}

// within names a number that runs through a short range, in place of a constant at some part of its width. Whatever holds
// for all the range holds for the constant. For equations so does the converse, unless the constant is of low degree.
func (r *reader) within(label, low, width string, part float64) string {
	name, rest := r.draft.Fresh(label), r.draft.Fresh(label+"_digits")
	r.places[rest] = complex(math.Sqrt(part/(1-part)), 0)
	r.add("parameters $2; let $1 = $3 + $4 * $2^2 / (1 + $2^2)", name, rest, low, width)
	return name
}

// number returns the number that a numeric object stands for.
func (r *reader) number(o object) quantity {
	radius := variable("radius("+o.text+")", true)
	switch o.kind {
	case segment:
		return variable("dist("+o.text+")", true)
	case polygon:
		return variable(text.Fill("unsigned-area($*)", o.points...), true)
	case arc:
		return r.product(radius, o.quantity)
	case sector:
		return r.product(r.product(radius, radius), o.scaled(big.NewRat(1, 2)))
	}
	return o.quantity
}

func (r *reader) sum(x, y quantity) quantity {
	switch {
	case x.zero():
		return y
	case y.zero():
		return x
	case x.power == y.power && x.factor == y.factor:
		return x.shifted(y)
	case len(x.parts)+len(y.parts) > 0:
		return r.asAngle(x).shifted(r.asAngle(y))
	}
	power := x.power
	x.power, y.power = 0, y.power-power
	sum := variable(text.Fill("($1 + $2)", r.plain(x), r.plain(y)), x.nonnegative() && y.nonnegative())
	if y.constant.Sign() < 0 {
		sum.factor = text.Fill("($1 - $2)", r.plain(x), r.plain(y.negative()))
	}
	sum.power = power
	return sum
}

func (r *reader) product(x, y quantity) quantity {
	if len(y.parts) > 0 {
		x, y = y, x
	}
	if len(y.parts) > 0 {
		r.fail("a product of angles is not supported")
	}
	p := x.scaled(y.constant)
	p.power += y.power
	switch {
	case x.factor == "":
		p.factor, p.unsigned = y.factor, y.unsigned
	case y.factor != "":
		p.factor, p.unsigned = text.Fill("($1 * $2)", x.factor, y.factor), x.unsigned && y.unsigned
	}
	return p
}

func (r *reader) quotient(x, y quantity) quantity {
	switch {
	case len(y.parts) > 0:
		r.fail("a division by an angle is not supported")
	case y.constant.Sign() == 0:
		r.fail("division by zero")
	}
	q := x.scaled(new(big.Rat).Inv(y.constant))
	q.power -= y.power
	switch {
	case y.factor == "":
	case x.factor == "":
		q.factor, q.unsigned = "(1 / "+y.factor+")", y.unsigned
	default:
		q.factor, q.unsigned = text.Fill("($1 / $2)", x.factor, y.factor), x.unsigned && y.unsigned
	}
	return q
}

// Limits on what the reader computes itself: an exponent, and the bits of a constant.
const (
	maxExponent = 1000
	maxBits     = 1 << 12
)

func (r *reader) raised(x, exponent quantity) quantity {
	e := exponent.rational()
	if e != nil && e.Denom().Cmp(big.NewInt(2)) == 0 {
		x, e = variable("sqrt("+r.plain(x)+")", true), new(big.Rat).SetInt(e.Num())
	}
	if e == nil || !e.IsInt() || e.Num().CmpAbs(big.NewInt(maxExponent)) > 0 {
		r.fail("an exponent must be a whole number up to %d, or half of one", maxExponent)
	}
	if len(x.parts) > 0 {
		r.fail("a power of an angle is not supported")
	}
	if e.Sign() < 0 {
		return r.quotient(constant(1).quantity, r.raised(x, quantity{constant: new(big.Rat).Neg(e)}))
	}
	n := e.Num()
	p := quantity{power: x.power * int(n.Int64()), unsigned: x.unsigned || n.Bit(0) == 0, constant: new(big.Rat).SetFrac(
		new(big.Int).Exp(x.constant.Num(), n, nil), new(big.Int).Exp(x.constant.Denom(), n, nil))}
	if x.factor != "" {
		p.factor = text.Fill("($1^$2)", x.factor, n.String())
	}
	return p
}

// arithmetic applies an operator to numbers.
func (r *reader) arithmetic(operator string, args []object) (object, bool) {
	if slices.ContainsFunc(args, func(o object) bool { return !o.numeric() }) {
		return object{}, false
	}
	var q quantity
	switch x, y := r.number(args[0]), r.number(args[len(args)-1]); {
	case operator == "-" && len(args) == 1:
		q = x.negative()
	case operator == "-":
		q = r.sum(x, y.negative())
	case operator == "+":
		q = r.sum(x, y)
	case operator == "*":
		q = r.product(x, y)
	case operator == "/":
		q = r.quotient(x, y)
	default:
		q = r.raised(x, y)
	}
	bits := func(x *big.Rat) int { return x.Num().BitLen() + x.Denom().BitLen() }
	if bits(q.constant) > maxBits || max(q.power, -q.power) > maxExponent ||
		slices.ContainsFunc(q.parts, func(p part) bool { return bits(p.times) > maxBits }) {
		r.fail("the number is longer than the limit of %d bits", maxBits)
	}
	return q.object(), true
}

// defineNumber gives a label to a number, and to an angle the size that its style shows.
func (r *reader) defineNumber(label string, q quantity) quantity {
	if element := r.elements[label]; element != nil && element.Type == "angle" {
		q = r.styled(q, r.styleOf(element))
	}
	switch isAngle := q.power == 1 && q.factor == ""; {
	case q.power == 0 && len(q.parts) == 0:
		name := r.output(label)
		if r.add("let $1 = $2", name, q.coefficient()); !q.fixed() && r.sliders[q.factor] == nil {
			return variable(name, q.nonnegative())
		}
	case !r.ignoresGoal:
		// Only the user's goal needs the name. In the file's, the text shows what it presupposes.
	case isAngle && len(q.parts) > 0:
		r.add("let $1 = $2", r.output(label), q.measure())
	default:
		r.nameless(label, "this number or angle has no name in a goal; write its definition")
	}
	return q
}
