// Package integer is arithmetic on integers of a fixed number of 64-bit limbs, and on single words.
//
// Limbs are in two's complement, least significant first. Operands shorter than the result are sign-extended, and
// results wrap around, so the caller chooses a length that holds them. Unlike big.Int they hold no pointer: a whole
// polynomial is one allocation that the garbage collector never scans.
package integer

import (
	"math/big"
	"math/bits"
)

// A big.Word must be a limb.
const _ = uint(bits.UintSize - 64)

// Limbs is an integer.
type Limbs []uint64

// Length returns the number of limbs that hold every integer of the given height.
func Length(height int) int { return height>>6 + 1 }

// extension returns the limb that continues a: all ones if a is negative.
func (a Limbs) extension() uint64 { return uint64(int64(a[len(a)-1]) >> 63) }

func (a Limbs) limb(i int) uint64 {
	if i < len(a) {
		return a[i]
	}
	return a.extension()
}

// IsNegative reports whether a < 0.
func (a Limbs) IsNegative() bool { return a.extension() != 0 }

// IsZero reports whether a = 0.
func (a Limbs) IsZero() bool {
	for _, w := range a {
		if w != 0 {
			return false
		}
	}
	return true
}

// Height returns the least h with -2^h <= a < 2^h.
func (a Limbs) Height() int {
	sign := a.extension()
	for i := len(a) - 1; i >= 0; i-- {
		if a[i] != sign {
			return 64*i + bits.Len64(a[i]^sign)
		}
	}
	return 0
}

// Set sets a to x.
func (a Limbs) Set(x Limbs) {
	for i := range a {
		a[i] = x.limb(i)
	}
}

// Add adds x to a, or subtracts it.
func (a Limbs) Add(x Limbs, subtract bool) {
	var flip, carry uint64
	if subtract {
		flip, carry = ^uint64(0), 1
	}
	for i := range a {
		a[i], carry = bits.Add64(a[i], x.limb(i)^flip, carry)
	}
}

// Negate changes the sign of a.
func (a Limbs) Negate() {
	var borrow uint64
	for i := range a {
		a[i], borrow = bits.Sub64(0, a[i], borrow)
	}
}

// Mul sets a to x*y; a must not overlap them.
func (a Limbs) Mul(x, y Limbs) {
	clear(a)
	for i := range a {
		w := y.limb(i)
		if w == 0 {
			continue
		}
		var carry uint64
		for j := range a[i:] {
			hi, lo := bits.Mul64(w, x.limb(j))
			lo, c := bits.Add64(lo, carry, 0)
			hi += c
			a[i+j], c = bits.Add64(a[i+j], lo, 0)
			carry = hi + c
		}
	}
}

// DivWord divides a by d, rounding towards zero, and returns the magnitude of the remainder.
func (a Limbs) DivWord(d int64) (remainder uint64) {
	negative := a.IsNegative()
	if negative {
		a.Negate()
	}
	for i := len(a) - 1; i >= 0; i-- {
		a[i], remainder = bits.Div64(remainder, a[i], Abs(d))
	}
	if negative != (d < 0) {
		a.Negate()
	}
	return remainder
}

// SetDigits sets a to the sum of digits[i]*2^(n*i), for 0 < n < 64 and signed digits of two limbs, below 2^126.
func (a Limbs) SetDigits(digits [][2]uint64, n uint) {
	var lo, hi, pending uint64
	for i, filled := 0, uint(0); i < len(a); {
		if len(digits) > 0 {
			var carry uint64
			lo, carry = bits.Add64(lo, digits[0][0], 0)
			hi, digits = hi+digits[0][1]+carry, digits[1:]
		}
		digit := lo & (1<<(n&63) - 1)
		lo, hi = lo>>(n&63)|hi<<(-n&63), uint64(int64(hi)>>(n&63))
		pending |= digit << (filled & 63)
		if filled += n; filled >= 64 {
			filled -= 64
			a[i], pending = pending, digit>>((n-filled)&63)
			i++
		}
	}
}

// Digit returns n bits of the non-negative a, from the given position on, for n < 64.
func (a Limbs) Digit(position, n uint) uint64 {
	i, shift := int(position>>6), position&63
	return (a.limb(i)>>shift | a.limb(i+1)<<(64-shift)) & (1<<n - 1)
}

// SetBig sets a to x.
func (a Limbs) SetBig(x *big.Int) {
	clear(a)
	for i, w := range x.Bits() {
		a[i] = uint64(w)
	}
	if x.Sign() < 0 {
		a.Negate()
	}
}

// Big sets z to a and returns z.
func (a Limbs) Big(z *big.Int) *big.Int {
	if len(a) == 1 {
		return z.SetInt64(int64(a[0]))
	}
	sign := a.extension()
	words, carry := z.Bits()[:0], sign&1
	for _, w := range a {
		w, carry = bits.Add64(w^sign, 0, carry)
		words = append(words, big.Word(w))
	}
	if z.SetBits(words); sign != 0 {
		z.Neg(z)
	}
	return z
}

// Abs returns the magnitude of a.
func Abs(a int64) uint64 { return uint64((a ^ a>>63) - a>>63) }

// GCD returns the greatest common divisor of two words.
func GCD(a, b uint64) uint64 {
	if a < b {
		a, b = b, a
	}
	if b <= 1 {
		return max(b, a*(1-b))
	}
	if a %= b; a == 0 {
		return b
	}
	twos := bits.TrailingZeros64(a | b)
	a >>= bits.TrailingZeros64(a)
	for b != 0 {
		b >>= bits.TrailingZeros64(b) & 63
		a, b = min(a, b), max(a, b)-min(a, b)
	}
	return a << twos
}

// Sqrt returns the non-negative square root of a, if it is an integer.
func Sqrt(a *big.Int) (*big.Int, bool) {
	if a.Sign() < 0 {
		return nil, false
	}
	root := new(big.Int).Sqrt(a)
	return root, new(big.Int).Mul(root, root).Cmp(a) == 0
}
