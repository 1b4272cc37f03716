// Package doubledouble is floating-point arithmetic of about 32 digits in which an identity usually comes out as an exact
// zero. It finds figures, and tells which exact computation is worth trying; it proves nothing.
package doubledouble

import (
	"cmp"
	"math"
	"math/big"
)

// Number is the sum of two floats, the second below the last bit of the first (Dekker, 1971).
type Number struct{ hi, lo float64 }

// noise is the part of a summand below which a sum is taken to be a cancellation to zero.
const noise = 1e-19

// Of returns x as a Number.
func Of(x float64) Number { return Number{hi: x} }

// Float returns a rounded.
func (a Number) Float() float64 { return a.hi }

// sign counts NaN as negative, so that it has no square root.
func (a Number) sign() int { return cmp.Compare(a.hi, 0) }

// Field is the arithmetic of Numbers. Every product is rounded on its own, so results are the same on all machines.
type Field struct{}

func normalized(hi, lo float64) Number {
	sum := hi + lo
	return Number{sum, lo - (sum - hi)}
}

// exactSum is [Field.Add] without the rounding of a cancellation to zero.
func exactSum(a, b Number) Number {
	sum := a.hi + b.hi
	part := sum - a.hi
	return normalized(sum, (a.hi-(sum-part))+(b.hi-part)+a.lo+b.lo)
}

// One returns 1.
func (Field) One() Number { return Number{hi: 1} }

// FromRat returns r rounded.
func (f Field) FromRat(r *big.Rat) Number {
	if r.IsInt() {
		return fromInt(r.Num())
	}
	return f.Mul(fromInt(r.Num()), f.Inv(fromInt(r.Denom())))
}

func fromInt(n *big.Int) Number {
	if n.BitLen() <= 53 {
		return Of(float64(n.Int64()))
	}
	exact := new(big.Float).SetInt(n)
	hi, _ := exact.Float64()
	if math.IsInf(hi, 0) {
		return Of(hi)
	}
	lo, _ := exact.Sub(exact, big.NewFloat(hi)).Float64()
	return Number{hi, lo}
}

// Add returns a + b, or zero if they cancel to within rounding.
func (Field) Add(a, b Number) Number {
	result := exactSum(a, b)
	if math.Abs(result.hi) < noise*math.Abs(a.hi) {
		return Number{}
	}
	return result
}

// Neg returns -a.
func (Field) Neg(a Number) Number { return Number{-a.hi, -a.lo} }

// Sub returns a - b.
func (f Field) Sub(a, b Number) Number { return f.Add(a, f.Neg(b)) }

// Mul returns a·b.
func (Field) Mul(a, b Number) Number {
	product := float64(a.hi * b.hi)
	return normalized(product, math.FMA(a.hi, b.hi, -product)+float64(a.hi*b.lo)+float64(a.lo*b.hi))
}

// Inv returns 1/a.
func (Field) Inv(a Number) Number {
	x := 1 / a.hi
	return normalized(x, float64(x*(math.FMA(-x, a.hi, 1)-float64(x*a.lo))))
}

// IsZero reports whether a is zero.
func (Field) IsZero(a Number) bool { return a.hi == 0 }

// Sqrt returns the square root of a positive number.
func (Field) Sqrt(a Number) Number {
	x := math.Sqrt(a.hi)
	return normalized(x, (math.FMA(-x, x, a.hi)+a.lo)/(2*x))
}

// TwiceCosine returns 2cos(360°/n), for n of at least four.
func (f Field) TwiceCosine(n int64) Number {
	angle := f.Mul(Number{2 * math.Pi, 2.4492935982947064e-16}, f.Inv(Of(float64(n))))
	sum, term := Of(2), Of(2)
	for k := 2.0; math.Abs(term.hi) > 1e-34; k += 2 {
		term = f.Mul(f.Mul(term, f.Mul(angle, angle)), f.Inv(Of(-k*(k-1))))
		sum = exactSum(sum, term)
	}
	return sum
}
