package field

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/geoprove/geoprove/engine/internal/integer"
)

// Rat is an immutable rational number in lowest terms. Its zero value is 0. It allocates only when its numerator or
// denominator outgrows a word.
type Rat struct {
	num    int64    // never math.MinInt64
	excess int64    // the denominator minus one
	large  *big.Rat // set exactly when the number does not fit the words, which are then zero
}

// Int returns n as a rational number.
func Int(n int64) Rat {
	if n == math.MinInt64 {
		return Rat{large: new(big.Rat).SetInt64(n)}
	}
	return Rat{num: n}
}

// BigInt returns n as a rational number.
func BigInt(n *big.Int) Rat {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return Rat{large: new(big.Rat).SetInt(n)}
}

// adopt returns r as a Rat, which may keep it.
func adopt(r *big.Rat) Rat {
	switch {
	case r.Num().BitLen() > 63:
	case r.IsInt():
		return Rat{num: r.Num().Int64()}
	case r.Denom().IsInt64():
		return Rat{num: r.Num().Int64(), excess: r.Denom().Int64() - 1}
	}
	return Rat{large: r}
}

// view returns a as a big.Rat that must not be changed.
func (a Rat) view() *big.Rat {
	if a.large != nil {
		return a.large
	}
	r := new(big.Rat).SetInt64(a.num)
	r.Denom().SetInt64(a.excess + 1) // in lowest terms already
	return r
}

// Big returns a as a new big.Rat.
func (a Rat) Big() *big.Rat {
	if a.large != nil {
		return new(big.Rat).Set(a.large)
	}
	return a.view()
}

// Words returns the numerator and the positive denominator of a, if both fit a word.
func (a Rat) Words() (num, den int64, ok bool) { return a.num, a.excess + 1, a.large == nil }

// Sign returns -1, 0 or 1.
func (a Rat) Sign() int {
	if a.large != nil {
		return a.large.Sign()
	}
	return int(max(-1, min(1, a.num)))
}

// Equal reports whether a = b.
func (a Rat) Equal(b Rat) bool {
	if a.large != nil && b.large != nil {
		return a.large.Num().Cmp(b.large.Num()) == 0 && a.large.Denom().Cmp(b.large.Denom()) == 0
	}
	return a == b
}

// Sqrt returns the non-negative square root of a, if it is rational.
func (a Rat) Sqrt() (Rat, bool) {
	r := a.view()
	if num, ok := integer.Sqrt(r.Num()); ok {
		if den, ok := integer.Sqrt(r.Denom()); ok {
			return adopt(new(big.Rat).SetFrac(num, den)), true
		}
	}
	return Rat{}, false
}

// String returns a as "-3" or "3/4".
func (a Rat) String() string {
	if a.large == nil && a.excess == 0 {
		return strconv.FormatInt(a.num, 10)
	}
	return a.view().RatString()
}

// Rationals is the field Q.
type Rationals struct{}

// One returns 1.
func (Rationals) One() Rat { return Rat{num: 1} }

// FromRat returns r.
func (Rationals) FromRat(r *big.Rat) Rat {
	a := adopt(r)
	if a.large != nil {
		a.large = new(big.Rat).Set(r)
	}
	return a
}

// IsZero reports whether a = 0.
func (Rationals) IsZero(a Rat) bool { return a.num == 0 && a.large == nil }

// Size returns 1 for a word-sized number, and otherwise the words of its numerator and denominator.
func (Rationals) Size(a Rat) int {
	if a.large == nil {
		return 1
	}
	return len(a.large.Num().Bits()) + len(a.large.Denom().Bits())
}

// Neg returns -a.
func (Rationals) Neg(a Rat) Rat {
	if a.large != nil {
		return Rat{large: new(big.Rat).Neg(a.large)}
	}
	return Rat{num: -a.num, excess: a.excess}
}

// Inv returns 1/a; a must not be zero.
func (Rationals) Inv(a Rat) Rat {
	switch {
	case a.num > 0:
		return Rat{num: a.excess + 1, excess: a.num - 1}
	case a.num < 0:
		return Rat{num: -a.excess - 1, excess: -a.num - 1}
	}
	return Rat{large: new(big.Rat).Inv(a.view())}
}

// Sub returns a-b.
func (q Rationals) Sub(a, b Rat) Rat { return q.Add(a, q.Neg(b)) }

// Add returns a+b.
func (Rationals) Add(a, b Rat) Rat {
	if a.large == nil && b.large == nil {
		da, db, g := cancel(a.excess+1, b.excess+1)
		x, okX := product(a.num, db)
		y, okY := product(b.num, da)
		if sum := x + y; okX && okY && (sum^x)&(sum^y) >= 0 && sum != math.MinInt64 {
			sum, g, _ = cancel(sum, g)
			if den, ok := product(da*g, db); ok {
				return Rat{num: sum, excess: den - 1}
			}
		}
	}
	return adopt(addLarge(a.view(), b.view()))
}

// Mul returns a*b.
func (q Rationals) Mul(a, b Rat) Rat {
	switch {
	case a == q.One() || q.IsZero(b):
		return b
	case b == q.One() || q.IsZero(a):
		return a
	case a.large == nil && b.large == nil:
		na, db, _ := cancel(a.num, b.excess+1)
		nb, da, _ := cancel(b.num, a.excess+1)
		num, okNum := product(na, nb)
		if den, ok := product(da, db); ok && okNum {
			return Rat{num: num, excess: den - 1}
		}
	case a == Int(-1):
		return q.Neg(b)
	}
	return adopt(mulLarge(a.view(), b.view()))
}

// cancel divides a and the positive b by their greatest common divisor g.
func cancel(a, b int64) (x, y, g int64) {
	if b != 1 {
		if g = int64(integer.GCD(integer.Abs(a), uint64(b))); g != 1 {
			return a / g, b / g, g
		}
	}
	return a, b, 1
}

func product(a, b int64) (int64, bool) {
	hi, lo := bits.Mul64(integer.Abs(a), integer.Abs(b))
	return a * b, hi == 0 && lo <= math.MaxInt64
}

// addLarge and mulLarge cancel before they multiply (Knuth, TAOCP 4.5.1), so their gcds are half as long as those
// of big.Rat.
func addLarge(a, b *big.Rat) *big.Rat {
	da, db, g := cancelLarge(a.Denom(), b.Denom())
	sum := new(big.Int).Mul(a.Num(), db)
	sum, g, _ = cancelLarge(sum.Add(sum, new(big.Int).Mul(b.Num(), da)), g)
	r := new(big.Rat).SetInt(sum)
	r.Denom().Mul(da, db).Mul(r.Denom(), g)
	return r
}

func mulLarge(a, b *big.Rat) *big.Rat {
	na, db, _ := cancelLarge(a.Num(), b.Denom())
	nb, da, _ := cancelLarge(b.Num(), a.Denom())
	r := new(big.Rat).SetInt64(1)
	r.Num().Mul(na, nb)
	r.Denom().Mul(da, db)
	return r
}

func cancelLarge(a, b *big.Int) (x, y, g *big.Int) {
	if b.BitLen() == 1 {
		return a, b, b
	}
	if g = new(big.Int).GCD(nil, nil, a, b); g.BitLen() == 1 {
		return a, b, g
	}
	return new(big.Int).Quo(a, g), new(big.Int).Quo(b, g), g
}
