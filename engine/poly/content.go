package poly

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/integer"
)

// Primitive returns c and p with a = c*p, where the coefficients of p have no common divisor and the leading one is
// positive. For zero both are zero.
func (r *Ring) Primitive(a Poly) (*big.Int, Poly) {
	if a.IsZero() {
		return new(big.Int), a
	}
	c := r.content(&a)
	if a.coefficient(0).IsNegative() {
		c.Neg(c)
	}
	if c.BitLen() == 1 {
		return c, r.Scale(a, c)
	}
	return c, r.quotient(a, r.Const(c))
}

func (r *Ring) content(a *Poly) *big.Int {
	g := new(big.Int)
	if a.limbs() == 1 {
		var word uint64
		for _, c := range a.coefficients() {
			if word = integer.GCD(word, integer.Abs(int64(c))); word == 1 {
				break
			}
		}
		return g.SetUint64(word)
	}
	for i := 0; i < a.Len() && g.BitLen() != 1; i++ {
		r.meter.Tick(callCost * a.limbs() * a.limbs())
		c := a.coefficient(i).Big(&r.big[0])
		if i > 0 {
			r.big[1].QuoRem(c, g, &r.big[2])
			c = &r.big[2]
		}
		g.GCD(nil, nil, g, c)
	}
	return g
}

// MonomialContent returns the exponents of the greatest monomial that divides a, and the quotient. The exponents are
// nil if that monomial is 1 or a is zero.
func (r *Ring) MonomialContent(a Poly) ([]int, Poly) {
	if a.IsZero() || isOne(a.monomial(a.Len()-1)) {
		return nil, a
	}
	l := &r.layouts[a.level]
	m := l.gcd(&a)
	if isOne(m) {
		return nil, a
	}
	monomials, coefficients := r.begin(a.level, int(a.height)).reserve(a.Len())
	copy(coefficients, a.coefficients())
	for word, w := range m {
		for i := word; i < len(monomials); i += len(m) {
			monomials[i] = a.data[i] - w
		}
	}
	exponents := make([]int, r.variables)
	l.unpack(exponents, m)
	return exponents, r.finish()
}

// Monomial returns the product of the variables to the given powers.
func (r *Ring) Monomial(exponents []int) Poly {
	top := 0
	for _, e := range exponents {
		top |= e
	}
	out := r.begin(r.levelFor(top), 1)
	m, c := out.reserve(1)
	clear(m)
	for v, e := range exponents {
		r.layouts[out.level].field(v).add(m, e)
	}
	c[0] = 1
	return r.finish()
}

// quotient returns a/b where b is known to divide a.
func (r *Ring) quotient(a, b Poly) Poly {
	q, ok := r.Div(a, b)
	if !ok {
		panic("poly: a known divisor leaves a remainder")
	}
	return q
}

// positive returns a or -a, whichever has no negative leading coefficient.
func (r *Ring) positive(a Poly) Poly {
	if !a.IsZero() && a.coefficient(0).IsNegative() {
		return r.Neg(a)
	}
	return a
}
