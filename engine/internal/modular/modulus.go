// Package modular is arithmetic modulo a prime of at most 62 bits: residues, and dense polynomials in one variable.
//
// A residue is a uint64 below the prime. Operations on polynomials report to the meter of a [Modulus.Metered].
package modular

import (
	"math/big"
	"math/bits"

	"github.com/geoprove/geoprove/engine/work"
)

// LargestPrime is the largest prime that a [Modulus] can hold.
const LargestPrime uint64 = 1<<62 - 57

// Modulus is a prime with its precomputed reciprocal (Möller and Granlund, "Improved division by invariant
// integers", 2011).
type Modulus struct {
	P          uint64
	reciprocal uint64
	shift      uint
	meter      *work.Meter
}

// New returns the arithmetic modulo p, a prime no greater than [LargestPrime].
func New(p uint64) Modulus {
	shift := uint(bits.LeadingZeros64(p))
	reciprocal, _ := bits.Div64(^(p << shift), ^uint64(0), p<<shift)
	return Modulus{P: p, reciprocal: reciprocal, shift: shift}
}

// Metered returns the same arithmetic, reporting to the meter.
func (m Modulus) Metered(meter *work.Meter) Modulus {
	m.meter = meter
	return m
}

// IsPrime reports whether n, which is no greater than [LargestPrime], is prime. The Miller–Rabin test with the first
// twelve primes as bases is exact for words.
func IsPrime(n uint64) bool {
	if n < 2 {
		return false
	}
	bases := [...]uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}
	for _, p := range bases {
		if n%p == 0 {
			return n == p
		}
	}
	m, twos := New(n), bits.TrailingZeros64(n-1)
	for _, base := range bases {
		x := m.Pow(base, (n-1)>>twos)
		if x == 1 {
			continue
		}
		for i := 1; i < twos && x != n-1; i++ {
			x = m.Mul(x, x)
		}
		if x != n-1 {
			return false
		}
	}
	return true
}

// PreviousPrime returns the largest prime below n, which must exceed 3.
func PreviousPrime(n uint64) uint64 {
	n = (n - 2) | 1
	for !IsPrime(n) {
		n -= 2
	}
	return n
}

// Add returns a+b.
func (m Modulus) Add(a, b uint64) uint64 { return m.lift(a + b - m.P) }

// Sub returns a-b.
func (m Modulus) Sub(a, b uint64) uint64 { return m.lift(a - b) }

// Neg returns -a.
func (m Modulus) Neg(a uint64) uint64 { return m.lift(-a) }

// lift maps a signed number in [-P, P) to its residue.
func (m Modulus) lift(a uint64) uint64 { return a + m.P&uint64(int64(a)>>63) }

// Mul returns a*b.
func (m Modulus) Mul(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a<<(m.shift&63), b)
	return m.remainder(hi, lo)
}

// Reduce returns the residue of hi*2^64+lo, where hi is a residue.
func (m Modulus) Reduce(hi, lo uint64) uint64 {
	s := m.shift & 63
	return m.remainder(hi<<s|lo>>(-s&63), lo<<s)
}

// remainder reduces a double word that is already shifted like the normalised prime.
func (m Modulus) remainder(hi, lo uint64) uint64 {
	d := m.P << (m.shift & 63)
	q, fraction := bits.Mul64(hi, m.reciprocal)
	fraction, carry := bits.Add64(fraction, lo, 0)
	q, _ = bits.Add64(q, hi, carry)
	r := lo - (q+1)*d
	if r > fraction {
		r += d
	}
	if r >= d {
		r -= d
	}
	return r >> (m.shift & 63)
}

// Multiplier is a residue prepared for many multiplications, by Shoup's method.
type Multiplier struct{ value, quotient uint64 }

// Multiplier prepares the residue a.
func (m Modulus) Multiplier(a uint64) Multiplier {
	q, _ := bits.Div64(a, 0, m.P)
	return Multiplier{a, q}
}

// Times returns a*b; b may be any word.
func (m Modulus) Times(a Multiplier, b uint64) uint64 {
	q, _ := bits.Mul64(a.quotient, b)
	return m.lift(a.value*b - q*m.P - m.P)
}

// Pow returns a^n.
func (m Modulus) Pow(a, n uint64) uint64 {
	result := uint64(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = m.Mul(result, a)
		}
		a = m.Mul(a, a)
	}
	return result
}

// Inv returns 1/a; a must not be zero.
func (m Modulus) Inv(a uint64) uint64 {
	if a == 0 {
		panic("modular: division by zero")
	}
	r, s, t := m.P, uint64(0), uint64(1)
	for a != 1 {
		q := r / a
		r, a, s, t = a, r-q*a, t, s-q*t
	}
	return m.lift(t)
}

// Int returns the residue of a.
func (m Modulus) Int(a int64) uint64 {
	if uint64(a)+m.P >= 2*m.P {
		a %= int64(m.P)
	}
	return m.lift(uint64(a))
}

// Big returns the residue of a.
func (m Modulus) Big(a *big.Int) uint64 {
	var r uint64
	words := a.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		r = m.Reduce(r, uint64(words[i]))
	}
	if a.Sign() < 0 {
		return m.Neg(r)
	}
	return r
}

// Limbs returns the residue of an integer in two's complement, least significant limb first.
func (m Modulus) Limbs(a []uint64) uint64 {
	r := m.Int(int64(a[len(a)-1]))
	for i := len(a) - 2; i >= 0; i-- {
		r = m.Reduce(r, a[i])
	}
	return r
}

// Powers returns 1, a, ..., a^n.
func (m Modulus) Powers(a uint64, n int) []uint64 {
	powers := make([]uint64, n+1)
	powers[0] = 1
	for i := range n {
		powers[i+1] = m.Mul(powers[i], a)
	}
	return powers
}

// Sequence is a seeded stream of pseudo-random residues (Steele, Lea and Flood's SplitMix64).
type Sequence uint64

// Next returns the next non-zero residue.
func (s *Sequence) Next(m Modulus) uint64 {
	*s += 0x9e3779b97f4a7c15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	r, _ := bits.Mul64(z^z>>31, m.P-1)
	return r + 1
}
