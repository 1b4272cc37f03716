package factor

import (
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

type dense = modular.Poly

// primeRing is F_p[x], metered.
type primeRing struct {
	modular.Modulus
	meter *work.Meter
}

func newPrimeRing(m *work.Meter, p uint64) primeRing { return primeRing{modular.New(p), m} }

func (k primeRing) reduce(f univariate.Poly) dense {
	k.meter.Tick(len(f) * f.Words())
	reduced := make(dense, len(f))
	for i, c := range f {
		reduced[i] = k.Big(c)
	}
	return reduced.Trim()
}

func (k primeRing) mul(a, b dense) dense {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	product := make(dense, len(a)+len(b)-1)
	for i, c := range a {
		if k.meter.Tick(len(b)); c != 0 {
			k.AddMultiple(product[i:], c, b)
		}
	}
	return product
}

func (k primeRing) product(factors []dense) dense {
	product := dense{1}
	for _, f := range factors {
		product = k.mul(product, f)
	}
	return product
}

func (k primeRing) sub(a, b dense) dense { return k.Combine(a, k.P-1, b) }

// divisionStride is the number of quotient terms found between two reports to the meter.
const divisionStride = 256

func (k primeRing) divide(a, b dense) (quotient, remainder dense) {
	k.meter.Tick(min(len(a), divisionStride) * len(b))
	skipped := len(a) - len(b) - divisionStride
	if skipped <= 0 {
		return k.DivMod(a, b)
	}
	quotient, remainder = make(dense, len(a)-b.Degree()), slices.Clone(a)
	for len(remainder) >= len(b) {
		k.meter.Tick(divisionStride * len(b))
		skipped = max(0, len(remainder)-len(b)-divisionStride)
		high, rest := k.DivMod(remainder[skipped:], b)
		copy(quotient[skipped:], high)
		remainder = append(remainder[:skipped], rest...).Trim()
	}
	return quotient, remainder
}

func (k primeRing) quo(a, b dense) dense {
	quotient, _ := k.divide(a, b)
	return quotient
}

func (k primeRing) rem(a, b dense) dense {
	_, remainder := k.divide(a, b)
	return remainder
}

// gcd returns the monic gcd.
func (k primeRing) gcd(a, b dense) dense {
	for len(b) > 0 && len(a)+len(b) > divisionStride {
		a, b = b, k.rem(a, b)
	}
	k.meter.Tick(len(a) * len(b))
	return k.GCD(a, b)
}

// inverseMod returns 1/a modulo m, or nil if they have a common factor.
func (k primeRing) inverseMod(a, m dense) dense {
	x, y := dense(nil), dense{1}
	for a = k.rem(a, m); len(a) > 0; {
		quotient, remainder := k.divide(m, a)
		m, a, x, y = a, remainder, y, k.sub(x, k.mul(quotient, y))
	}
	if len(m) > 1 {
		return nil
	}
	return k.Scale(x, k.Inv(m[0]))
}

func (k primeRing) powerMod(a dense, n uint64, m dense) dense {
	result := dense{1}
	for i := bits.Len64(n) - 1; i >= 0; i-- {
		if result = k.rem(k.mul(result, result), m); n>>i&1 == 1 {
			result = k.rem(k.mul(result, a), m)
		}
	}
	return result
}

// translate returns a(x+c).
func (k primeRing) translate(a dense, c uint64) dense {
	moved, step := slices.Clone(a), k.Multiplier(c)
	for i := range moved.Degree() {
		k.meter.Tick(len(a))
		for j := moved.Degree() - 1; j >= i; j-- {
			moved[j] = k.Add(moved[j], k.Times(step, moved[j+1]))
		}
	}
	return moved
}
