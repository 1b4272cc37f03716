// Package ratfun is the field Q(u) of rational functions, with its elements kept in factored form.
//
// An [Element] is a rational constant times a product of integer powers of [Factor] values: primitive polynomials
// with positive leading coefficients, which a [Field] shares among its elements. Multiplying merges exponents, and
// adding expands only what the summands do not have in common. Factors need not be irreducible. When two of them meet
// and turn out to share a divisor they are split, and elements follow the split when they are next used.
//
// Every element is in lowest terms: each factor of its numerator is coprime to each factor of its denominator.
// Each factor carries its image on one line modulo a prime. An image that keeps its degree can prove that a division
// fails or that two factors are coprime; whatever else it suggests is settled by exact arithmetic.
package ratfun

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// Element is an immutable rational function. Its zero value is 0. It belongs to the field that made it.
type Element struct {
	constant field.Rat
	powers   []Power // by rising ID, without zero exponents
}

// Power is a factor with its exponent, which is negative in the denominator.
type Power struct {
	Factor   *Factor
	Exponent int
}

// Field is Q(u), where u are the variables of a ring. Like the ring, it serves one goroutine.
type Field struct {
	ring       *poly.Ring
	q          field.Rationals
	line       line
	pool       pool
	expansions expansions
	scratch    []Power
}

// New returns the field of fractions of r.
func New(r *poly.Ring) *Field {
	return &Field{ring: r, line: newLine(r), pool: newPool(r.Variables())}
}

// Ring returns the ring that the field was made from.
func (f *Field) Ring() *poly.Ring { return f.ring }

// One returns 1.
func (f *Field) One() Element { return Element{constant: f.q.One()} }

// FromRat returns the constant r.
func (f *Field) FromRat(r *big.Rat) Element { return Element{constant: f.q.FromRat(r)} }

// FromPoly returns the polynomial p.
func (f *Field) FromPoly(p poly.Poly) Element {
	if p.IsConstant() {
		return Element{constant: field.BigInt(p.Constant())}
	}
	return f.factorize(f.line.restrict(p))
}

// IsZero reports whether a = 0.
func (f *Field) IsZero(a Element) bool { return f.q.IsZero(a.constant) }

// Neg returns -a.
func (f *Field) Neg(a Element) Element { return Element{f.q.Neg(a.constant), a.powers} }

// Inv returns 1/a; a must not be zero.
func (f *Field) Inv(a Element) Element { return Element{f.q.Inv(a.constant), merge(nil, a.powers, -1)} }

// Mul returns a*b.
func (f *Field) Mul(a, b Element) Element {
	f.charge(a, b)
	constant := f.q.Mul(a.constant, b.constant)
	if f.q.IsZero(constant) {
		return Element{}
	}
	x, y := current(a.powers), current(b.powers)
	for !f.separateOpposites(x, y) {
		x, y = current(x), current(y)
	}
	return Element{constant, merge(x, y, 1)}
}

// operationCost is the work of the least operation.
const operationCost = 32

// maxConstantWords bounds the constant of an element, since one gcd of long integers cannot be interrupted.
const maxConstantWords = 1 << 14

// ErrConstant is what a computation is aborted with when a rational constant outgrows its limit.
var ErrConstant = fmt.Errorf("an exact number grew past the limit of %d bits", 64*maxConstantWords)

// charge meters an operation on a and b, but for the polynomials that it expands.
func (f *Field) charge(a, b Element) {
	words := max(f.q.Size(a.constant), f.q.Size(b.constant))
	if words > maxConstantWords {
		work.Abort(ErrConstant)
	}
	f.ring.Meter().Tick(operationCost + len(a.powers)*len(b.powers) + words*words/4)
}

// separateOpposites reports whether each numerator factor of x and y is equal or coprime to each denominator factor
// of the other. If not, it has split a factor.
func (f *Field) separateOpposites(x, y []Power) bool {
	for _, p := range x {
		for _, q := range y {
			if p.Exponent^q.Exponent < 0 && !f.separate(p.Factor, q.Factor) {
				return false
			}
		}
	}
	return true
}

// Equal reports whether a = b.
func (f *Field) Equal(a, b Element) bool {
	if !a.constant.Equal(b.constant) {
		return false
	}
	return slices.Equal(a.powers, b.powers) || len(f.Mul(a, f.Inv(b)).powers) == 0
}

// Rational returns the value of a, if it is constant.
func (f *Field) Rational(a Element) (*big.Rat, bool) {
	if len(a.powers) > 0 {
		return nil, false
	}
	return a.constant.Big(), true
}

// Size estimates the cost of computing with a: 0 for zero, else one more than the terms of its factors, counted with
// multiplicity.
func (f *Field) Size(a Element) int {
	if f.IsZero(a) {
		return 0
	}
	size := 1
	for _, p := range current(a.powers) {
		size += p.Factor.poly.Len() * max(p.Exponent, -p.Exponent)
	}
	return size
}

// Factors returns a as a constant times a product of powers, by rising ID, as far as it is factored by now.
func (f *Field) Factors(a Element) (constant *big.Rat, powers []Power) {
	return a.constant.Big(), slices.Clone(current(a.powers))
}

// Powers is [Field.Factors] without the constant. The slice is shared.
func (a Element) Powers() []Power { return current(a.powers) }

// FromFactor returns the polynomial of a factor of this field.
func (f *Field) FromFactor(factor *Factor) Element { return Element{f.q.One(), []Power{{factor, 1}}} }

// Fraction returns coprime polynomials with a = num/den, where den has a positive leading coefficient.
func (f *Field) Fraction(a Element) (num, den poly.Poly) {
	var above, below []Power
	for _, p := range current(a.powers) {
		if p.Exponent > 0 {
			above = append(above, p)
		} else {
			below = append(below, Power{p.Factor, -p.Exponent})
		}
	}
	n, d := f.integers(a.constant)
	return f.expand(n.poly, above), f.expand(d.poly, below)
}
