package multimodular

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/work"
)

// remainders holds the coefficients of polynomials modulo a growing product of primes.
type remainders struct {
	meter   *work.Meter
	count   int // of the primes
	modulus big.Int
	values  [][]big.Int // in [0, modulus); nil for a polynomial that is no longer wanted
}

func newRemainders(m *work.Meter, p uint32, images [][]uint32) *remainders {
	r := &remainders{meter: m, values: make([][]big.Int, len(images))}
	r.modulus.SetInt64(1)
	for i, image := range images {
		r.values[i] = make([]big.Int, len(image))
	}
	r.add(p, images)
	return r
}

// add takes in the images modulo one more prime, by Garner's form of the Chinese remainder theorem.
func (r *remainders) add(p uint32, images [][]uint32) {
	field := modular.New(uint64(p))
	inverse := field.Inv(field.Big(&r.modulus))
	var digit, step big.Int
	for i, values := range r.values {
		for j := range values {
			x := &values[j]
			digit.SetUint64(field.Mul(field.Sub(uint64(images[i][j]), residue(r.meter, field, x)), inverse))
			x.Add(x, step.Mul(&r.modulus, &digit))
		}
	}
	r.modulus.Mul(&r.modulus, digit.SetUint64(uint64(p)))
	r.count++
}
