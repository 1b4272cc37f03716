package field

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/work"
)

// ErrDenominator reports a fraction that has no value in a prime field.
var ErrDenominator = errors.New("a denominator is a multiple of the characteristic")

// Prime is the field F_p. Its elements are the numbers from 0 to p-1.
type Prime struct{ m modular.Modulus }

// NewPrime returns F_p, for a prime p of at most 62 bits.
func NewPrime(p uint64) (Prime, error) {
	if p > modular.LargestPrime || !modular.IsPrime(p) {
		return Prime{}, fmt.Errorf("the characteristic %d is not a prime below 2^62", p)
	}
	return Prime{modular.New(p)}, nil
}

// Characteristic returns p.
func (f Prime) Characteristic() uint64 { return f.m.P }

// One returns 1.
func (Prime) One() uint64 { return 1 }

// FromRat returns r modulo p. It aborts the computation with [ErrDenominator] if p divides the denominator.
func (f Prime) FromRat(r *big.Rat) uint64 {
	if r.IsInt() {
		return f.m.Big(r.Num())
	}
	den := f.m.Big(r.Denom())
	if den == 0 {
		work.Abort(ErrDenominator)
	}
	return f.m.Mul(f.m.Big(r.Num()), f.m.Inv(den))
}

// Add returns a+b.
func (f Prime) Add(a, b uint64) uint64 { return f.m.Add(a, b) }

// Sub returns a-b.
func (f Prime) Sub(a, b uint64) uint64 { return f.m.Sub(a, b) }

// Neg returns -a.
func (f Prime) Neg(a uint64) uint64 { return f.m.Neg(a) }

// Mul returns a*b.
func (f Prime) Mul(a, b uint64) uint64 { return f.m.Mul(a, b) }

// Inv returns 1/a; a must not be zero.
func (f Prime) Inv(a uint64) uint64 { return f.m.Inv(a) }

// IsZero reports whether a = 0.
func (Prime) IsZero(a uint64) bool { return a == 0 }
