package multimodular

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/f4"
	"github.com/geoprove/geoprove/engine/work"
)

// reconstruction recovers monic rational polynomials from their remainders, one after the other.
type reconstruction struct {
	meter       *work.Meter
	margin      int
	polynomials [][]*big.Int // those recovered so far
	retry       int          // the number of primes that is worth the next attempt
}

// advance recovers as many further polynomials as it can, and reports whether all are done.
func (c *reconstruction) advance(r *remainders) bool {
	if r.count < c.retry {
		return false
	}
	c.retry = r.count + r.count/16
	for i := len(c.polynomials); i < len(r.values); i++ {
		var p []*big.Int
		if i > 0 {
			// Neighbours tend to share most of their denominator, and knowing it halves the primes needed.
			p = c.polynomial(r.values[i], &r.modulus, c.polynomials[i-1][0])
		}
		if p == nil {
			if p = c.polynomial(r.values[i], &r.modulus, big.NewInt(1)); p == nil {
				return false
			}
		}
		c.polynomials, r.values[i] = append(c.polynomials, p), nil
	}
	return true
}

// polynomial returns the primitive multiple of the monic polynomial with the given remainders, or nil. The common
// denominator grows from the guess as needed, so that most coefficients are integers at first sight.
func (c *reconstruction) polynomial(values []big.Int, modulus, guess *big.Int) []*big.Int {
	numerators := make([]*big.Int, len(values))
	numerators[0] = new(big.Int).Set(guess)
	var x big.Int
	// The last coefficients tend to be the longest, so a hopeless attempt ends early.
	for i := len(values) - 1; i > 0; i-- {
		c.meter.Tick(2 * f4.Cost(modulus, numerators[0]))
		numerator, denominator := c.fraction(x.Mod(x.Mul(&values[i], numerators[0]), modulus), modulus)
		if numerator == nil {
			return nil
		}
		if denominator.BitLen() > 1 {
			for _, earlier := range append(numerators[:1:1], numerators[i+1:]...) {
				c.meter.Tick(f4.Cost(earlier, denominator))
				earlier.Mul(earlier, denominator)
			}
		}
		numerators[i] = numerator
	}
	f4.MakePrimitive(c.meter, numerators)
	return numerators
}

// fraction returns n and d > 0 with n ≡ d·x, where |n|·d is below the modulus by the margin, or nil. It stops Euclid's
// algorithm at the first large quotient, so n and d may differ in length (Monagan, "Maximal quotient rational
// reconstruction", 2004).
func (c *reconstruction) fraction(x, modulus *big.Int) (n, d *big.Int) {
	r0, r1 := new(big.Int).Set(modulus), new(big.Int).Set(x)
	t0, t1 := new(big.Int), big.NewInt(1)
	var quotient, product big.Int
	for r0.BitLen()-r1.BitLen() <= c.margin {
		if r1.Sign() == 0 {
			return nil, nil
		}
		c.meter.Tick(8 + len(modulus.Bits()))
		quotient.QuoRem(r0, r1, r0)
		t0.Sub(t0, product.Mul(&quotient, t1))
		r0, r1, t0, t1 = r1, r0, t1, t0
	}
	if t1.Sign() < 0 {
		return r1.Neg(r1), t1.Neg(t1)
	}
	return r1, t1
}
