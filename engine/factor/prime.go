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

func newPrimeRing(m *work.Meter, p uint64) primeRing { return primeRing{modular.New(p).Metered(m), m} }

func (k primeRing) reduce(f univariate.Poly) dense {
	k.meter.Tick(len(f) * f.Words())
	reduced := make(dense, len(f))
	for i, c := range f {
		reduced[i] = k.Big(c)
	}
	return reduced.Trim()
}

func (k primeRing) product(factors []dense) dense {
	product := dense{1}
	for _, f := range factors {
		product = k.Product(product, f)
	}
	return product
}

func (k primeRing) sub(a, b dense) dense { return k.Combine(a, k.P-1, b) }

func (k primeRing) quo(a, b dense) dense {
	quotient, _ := k.DivMod(a, b)
	return quotient
}

func (k primeRing) rem(a, b dense) dense {
	_, remainder := k.DivMod(a, b)
	return remainder
}

// inverseMod returns 1/a modulo m, or nil if they have a common factor.
func (k primeRing) inverseMod(a, m dense) dense {
	x, y := dense(nil), dense{1}
	for a = k.rem(a, m); len(a) > 0; {
		quotient, remainder := k.DivMod(m, a)
		m, a, x, y = a, remainder, y, k.sub(x, k.Product(quotient, y))
	}
	if len(m) > 1 {
		return nil
	}
	return k.Scale(x, k.Inv(m[0]))
}

func (k primeRing) powerMod(a dense, n uint64, m dense) dense {
	result := dense{1}
	for i := bits.Len64(n) - 1; i >= 0; i-- {
		if result = k.rem(k.Product(result, result), m); n>>i&1 == 1 {
			result = k.rem(k.Product(result, a), m)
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
