// Package univariate holds dense polynomials in one variable over Z, the form that factoring and root isolation
// work on. Polynomials and their coefficients are never changed once built, so results may share them.
package univariate

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// Poly lists coefficients from the constant term up. The last is not zero; zero is the empty list.
type Poly []*big.Int

// Zeros returns n separate integers, to be filled in and trimmed.
func Zeros(n int) Poly {
	store := make([]big.Int, n)
	p := make(Poly, n)
	for i := range p {
		p[i] = &store[i]
	}
	return p
}

// FromPoly converts p, in which no variable but v occurs.
func FromPoly(r *poly.Ring, p poly.Poly, v int) Poly {
	if p.IsZero() {
		return nil
	}
	degree := r.Degree(p, v)
	r.Meter().Tick(degree)
	dense := Zeros(degree + 1)
	for _, t := range r.Terms(p) {
		dense[t.Exponents[v]] = t.Coefficient
	}
	return dense
}

// ToPoly returns p as a polynomial in the variable v of r.
func (p Poly) ToPoly(r *poly.Ring, v int) poly.Poly {
	var terms []poly.Term
	for i := p.Degree(); i >= 0; i-- {
		if p[i].Sign() != 0 {
			exponents := make([]int, r.Variables())
			exponents[v] = i
			terms = append(terms, poly.Term{Coefficient: p[i], Exponents: exponents})
		}
	}
	return r.FromTerms(terms)
}

// Trim drops leading zeros.
func (p Poly) Trim() Poly {
	for len(p) > 0 && p[len(p)-1].Sign() == 0 {
		p = p[:len(p)-1]
	}
	return p
}

// Degree returns the degree, which is -1 for zero.
func (p Poly) Degree() int { return len(p) - 1 }

// Lead returns the leading coefficient; p must not be zero.
func (p Poly) Lead() *big.Int { return p[len(p)-1] }

// Bits returns the length of the longest coefficient.
func (p Poly) Bits() int {
	longest := 0
	for _, c := range p {
		longest = max(longest, c.BitLen())
	}
	return longest
}

// Words returns the size of the longest coefficient in machine words, at least 1: the unit of metering.
func (p Poly) Words() int { return p.Bits()/64 + 1 }

// Scale returns c·p.
func (p Poly) Scale(c *big.Int) Poly {
	scaled := Zeros(len(p))
	for i, a := range p {
		scaled[i].Mul(a, c)
	}
	return scaled.Trim()
}

// Add returns p + q.
func (p Poly) Add(q Poly) Poly { return p.combine(q, (*big.Int).Add) }

// Sub returns p - q.
func (p Poly) Sub(q Poly) Poly { return p.combine(q, (*big.Int).Sub) }

func (p Poly) combine(q Poly, op func(z, x, y *big.Int) *big.Int) Poly {
	sum := Zeros(max(len(p), len(q)))
	for i, a := range p {
		sum[i].Set(a)
	}
	for i, b := range q {
		op(sum[i], sum[i], b)
	}
	return sum.Trim()
}

// Mul returns p·q.
func (p Poly) Mul(m *work.Meter, q Poly) Poly {
	if len(p) == 0 || len(q) == 0 {
		return nil
	}
	product := Zeros(len(p) + len(q) - 1)
	cost := len(q) * p.Words() * q.Words()
	var term big.Int
	for i, a := range p {
		m.Tick(cost)
		for j, b := range q {
			product[i+j].Add(product[i+j], term.Mul(a, b))
		}
	}
	return product
}

// Div returns p/q, and whether q divides p over Z. Neither may be zero.
func (p Poly) Div(m *work.Meter, q Poly) (Poly, bool) {
	if len(p) < len(q) {
		return nil, false
	}
	rest, quotient := p.Add(nil), Zeros(len(p)-len(q)+1)
	cost := len(q) * p.Words() * q.Words()
	var term big.Int
	for i := quotient.Degree(); i >= 0; i-- {
		m.Tick(cost)
		if quotient[i].QuoRem(rest[i+q.Degree()], q.Lead(), &term); term.Sign() != 0 {
			return nil, false
		}
		for j, b := range q {
			rest[i+j].Sub(rest[i+j], term.Mul(quotient[i], b))
		}
	}
	return quotient, len(rest.Trim()) == 0
}

// Primitive returns p divided by the positive gcd of its coefficients; p must not be zero.
func (p Poly) Primitive(m *work.Meter) Poly {
	words := p.Words()
	content := new(big.Int)
	for _, c := range p {
		m.Tick(words * words)
		if content.GCD(nil, nil, content, c).BitLen() == 1 {
			return p
		}
	}
	primitive := Zeros(len(p))
	for i, c := range p {
		primitive[i].Quo(c, content)
	}
	return primitive
}

// Scaled returns 2^(shift·deg p) · p(x / 2^shift), an integer with the sign of p at that point.
func (p Poly) Scaled(m *work.Meter, x *big.Int, shift uint) *big.Int {
	value := new(big.Int)
	var term big.Int
	for i := p.Degree(); i >= 0; i-- {
		m.Tick((len(value.Bits()) + 1) * (len(x.Bits()) + 1))
		term.Mul(value, x)
		value.Lsh(p[i], shift*uint(p.Degree()-i))
		value.Add(value, &term)
	}
	return value
}

// Derivative returns p'.
func (p Poly) Derivative() Poly {
	derivative := Zeros(max(p.Degree(), 0))
	for i, c := range derivative {
		c.Mul(p[i+1], c.SetInt64(int64(i+1)))
	}
	return derivative
}

// Dot returns Σ p[i]·q[i]; q must be at least as long as p. Neither need be trimmed.
func (p Poly) Dot(m *work.Meter, q Poly) *big.Int {
	sum := new(big.Int)
	var term big.Int
	for i, c := range p {
		m.Tick(1 + len(c.Bits())*len(q[i].Bits()))
		sum.Add(sum, term.Mul(c, q[i]))
	}
	return sum
}
