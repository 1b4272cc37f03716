package solve

import (
	"math"
	"math/big"
	"strings"

	"github.com/geoprove/geoprove/engine/internal/univariate"
)

// Number is a real algebraic number, known exactly. Its methods refine shared state and report to the meter of the
// ring it came from, so they belong to that ring's goroutine.
type Number struct {
	root *root
	// The number is numerator/denominator at the root, where the denominator does not vanish.
	numerator, denominator univariate.Poly
	// square, if set, replaces all this: the number is its non-negative square root.
	square *Number
}

func (a *root) number() *Number {
	return a.quotient(univariate.Poly{new(big.Int), big.NewInt(1)}, univariate.Poly{big.NewInt(1)})
}

func (a *root) quotient(numerator, denominator univariate.Poly) *Number {
	return &Number{root: a, numerator: numerator, denominator: denominator}
}

// Sqrt returns the non-negative square root of x, and false if x is negative.
func (x *Number) Sqrt() (*Number, bool) {
	if x.Sign() < 0 {
		return nil, false
	}
	return &Number{square: x}, true
}

// Sign returns -1, 0 or 1.
func (x *Number) Sign() int { return x.Cmp(new(big.Rat)) }

// Cmp returns the sign of x - c.
func (x *Number) Cmp(c *big.Rat) int {
	if x.square != nil {
		return x.square.Cmp(new(big.Rat).Mul(c, new(big.Rat).Abs(c)))
	}
	difference := x.numerator.Scale(c.Denom()).Sub(x.denominator.Scale(c.Num()))
	return x.root.sign(difference) * x.root.sign(x.denominator)
}

// Interval returns low ≤ x ≤ high, with high - low at most 2^-bits.
func (x *Number) Interval(bits int) (low, high *big.Rat) {
	scale := max(bits, 0) + 2
	if x.square != nil {
		low, _ = x.square.Interval(2 * scale)
		root := new(big.Int)
		if low.Sign() > 0 {
			root.Sqrt(floor(low, 2*scale))
		}
		return dyadic(root, scale), dyadic(plus(root, 2), scale)
	}
	width := big.NewInt(4)
	for ; ; x.root.refine() {
		bounds, ok := x.enclose(scale)
		if ok && new(big.Int).Sub(bounds.high, bounds.low).Cmp(width) <= 0 {
			return dyadic(bounds.low, scale), dyadic(bounds.high, scale)
		}
	}
}

// floor returns the greatest integer that is at most x·2^scale.
func floor(x *big.Rat, scale int) *big.Int {
	n := new(big.Int).Lsh(x.Num(), uint(scale))
	return n.Div(n, x.Denom())
}

// enclose returns bounds on x·2^scale, unless the root is not yet known well enough to bound the denominator.
func (x *Number) enclose(scale int) (interval, bool) {
	n, d := x.root.enclose(x.numerator), x.root.enclose(x.denominator)
	if d.sign() == 0 {
		return interval{}, false
	}
	var bounds interval
	for _, pair := range [][2]*big.Int{{n.low, d.low}, {n.low, d.high}, {n.high, d.low}, {n.high, d.high}} {
		x.root.meter.Tick(len(pair[1].Bits()) * (1 + scale/64))
		q := new(big.Int).Lsh(pair[0], uint(scale))
		q.Quo(q, pair[1])
		if bounds.low == nil || q.Cmp(bounds.low) <= 0 {
			bounds.low = plus(q, -1)
		}
		if bounds.high == nil || q.Cmp(bounds.high) >= 0 {
			bounds.high = plus(q, 1)
		}
	}
	return bounds, true
}

// Float64 returns x with a relative error of about one unit in the last place.
func (x *Number) Float64() float64 {
	if x.Sign() == 0 {
		return 0
	}
	for bits := 64; ; bits *= 2 {
		low, high := x.Interval(bits)
		below, _ := low.Float64()
		above, _ := high.Float64()
		if math.Nextafter(below, above) == above {
			middle, _ := low.Add(low, high).Quo(low, big.NewRat(2, 1)).Float64()
			return middle
		}
	}
}

// Decimal returns x correctly rounded to the given number of digits after the point, halves away from zero. Trailing
// zeros are dropped if the result is exact, and only then.
func (x *Number) Decimal(digits int) string {
	unit := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits)), nil))
	low, high := x.Interval(unit.Denom().BitLen() + guardBits)
	below, _ := new(big.Rat).SetString(low.FloatString(digits))
	rounded, _ := new(big.Rat).SetString(high.FloatString(digits))
	if below.Cmp(rounded) != 0 {
		half := new(big.Rat).Add(below, rounded)
		half.Quo(half, big.NewRat(2, 1))
		if side := x.Cmp(half); side < 0 || side == 0 && half.Sign() < 0 {
			rounded = below
		}
	}
	text := rounded.FloatString(digits)
	if digits > 0 && low.Cmp(rounded) <= 0 && rounded.Cmp(high) <= 0 && x.Cmp(rounded) == 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}
