package modular

import (
	"math/bits"
	"slices"
)

// Poly is a dense polynomial, constant term first, without leading zeros; so zero is empty.
// Operations return new polynomials and leave their arguments alone.
type Poly []uint64

// Degree returns the degree of a, and -1 for zero.
func (a Poly) Degree() int { return len(a) - 1 }

// Trim drops the leading zeros of a.
func (a Poly) Trim() Poly {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// AddMultiple adds c*b to the first len(b) entries of a, in place.
func (m Modulus) AddMultiple(a []uint64, c uint64, b []uint64) {
	m.meter.Tick(len(b))
	w := m.Multiplier(c)
	a = a[:len(b)]
	for i, x := range b {
		a[i] = m.Add(a[i], m.Times(w, x))
	}
}

// Combine returns a + c*b.
func (m Modulus) Combine(a Poly, c uint64, b Poly) Poly {
	sum := make(Poly, max(len(a), len(b)))
	copy(sum, a)
	m.AddMultiple(sum, c, b)
	return sum.Trim()
}

// Scale returns c*a.
func (m Modulus) Scale(a Poly, c uint64) Poly { return m.Combine(nil, c, a) }

// Monic returns a divided by its leading coefficient, and zero for zero.
func (m Modulus) Monic(a Poly) Poly {
	if len(a) == 0 {
		return nil
	}
	return m.Scale(a, m.Inv(a[len(a)-1]))
}

// Dot returns the sum of the products a[i]*b[i]; b must be at least as long as a.
func (m Modulus) Dot(a, b []uint64) uint64 {
	m.meter.Tick(len(a))
	var top, hi, lo, carry uint64
	b = b[:len(a)]
	for i, x := range a {
		h, l := bits.Mul64(x, b[i])
		lo, carry = bits.Add64(lo, l, 0)
		hi, carry = bits.Add64(hi, h, carry)
		top, _ = bits.Add64(top, 0, carry)
	}
	if top != 0 || hi >= m.P {
		hi = m.Reduce(top, hi)
	}
	return m.Reduce(hi, lo)
}

// Product returns a*b.
func (m Modulus) Product(a, b Poly) Poly { return m.ProductIn(nil, a, b) }

// ProductIn returns a*b, in the memory of scratch if it fits. That memory must not overlap a or b.
func (m Modulus) ProductIn(scratch, a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	if len(a) > len(b) {
		a, b = b, a
	}
	n := len(a) + len(b) - 1
	product := slices.Grow(scratch[:0], n)[:n]
	clear(product)
	for i, c := range a {
		m.AddMultiple(product[i:], c, b)
	}
	return product
}

// DivMod returns the quotient and remainder of a by b, which must not be zero.
func (m Modulus) DivMod(a, b Poly) (quotient, remainder Poly) {
	a = slices.Clone(a)
	d := b.Degree()
	if len(a) <= d {
		return nil, a
	}
	inverse := m.Inv(b[d])
	for i := len(a) - 1; i >= d; i-- {
		a[i] = m.Mul(a[i], inverse)
		m.AddMultiple(a[i-d:], m.Neg(a[i]), b[:d])
	}
	return a[d:], a[:d:d].Trim()
}

// GCD returns the monic greatest common divisor of a and b.
func (m Modulus) GCD(a, b Poly) Poly {
	both := slices.Concat(a, b)
	a, b = both[:len(a)], both[len(a):]
	for len(b) > 1 {
		a, b = b, m.pseudoRemainder(a, b)
	}
	if len(b) == 1 {
		return Poly{1}
	}
	return m.Monic(a)
}

// pseudoRemainder overwrites a with a constant multiple of its remainder by b. An inversion costs as much as a
// hundred products, so short divisions scale a instead.
func (m Modulus) pseudoRemainder(a, b Poly) Poly {
	d := b.Degree()
	if (len(a)-d)*len(a) > 200 {
		_, remainder := m.DivMod(a, b)
		return remainder
	}
	lead := m.Multiplier(b[d])
	for len(a) > d {
		top := a.Degree()
		for i, x := range a[:top] {
			a[i] = m.Times(lead, x)
		}
		m.AddMultiple(a[top-d:], m.Neg(a[top]), b[:d])
		a = a[:top].Trim()
	}
	return a
}

// Derivative returns the derivative of a.
func (m Modulus) Derivative(a Poly) Poly {
	if len(a) == 0 {
		return nil
	}
	d := make(Poly, len(a)-1)
	for i := range d {
		d[i] = m.Mul(a[i+1], m.Int(int64(i+1)))
	}
	return d.Trim()
}

// Evaluate returns a(x).
func (m Modulus) Evaluate(a Poly, x Multiplier) uint64 {
	m.meter.Tick(len(a))
	var value uint64
	for i := len(a) - 1; i >= 0; i-- {
		value = m.Add(m.Times(x, value), a[i])
	}
	return value
}
