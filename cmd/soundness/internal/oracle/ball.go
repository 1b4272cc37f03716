package oracle

import (
	"math"
	"math/big"
)

// precision is the number of bits of a value, and rounding a generous bound on the relative error of one operation.
const (
	precision = 256
	rounding  = 0x1p-240
)

// ball is a real number with a running bound on its error. A sum that is within its error of zero becomes exactly
// zero, which is the zero value; so signs can be read off, and a tangency gives one root.
type ball struct {
	value *big.Float
	// near is the value, roughly.
	near, err float64
}

func newFloat() *big.Float { return new(big.Float).SetPrec(precision) }

// measured returns x with a relative error.
func measured(x, relative float64) ball {
	if x == 0 {
		return ball{}
	}
	return ball{newFloat().SetFloat64(x), x, math.Abs(x) * relative}
}

func exact(x float64) ball { return measured(x, 0) }

func rational(r *big.Rat) ball {
	if r.Sign() == 0 {
		return ball{}
	}
	near, _ := r.Float64()
	return rounded(newFloat().SetRat(r), near, 0)
}

func rounded(value *big.Float, near, err float64) ball {
	return ball{value, near, err + math.Abs(near)*rounding}
}

func (a ball) isZero() bool { return a.value == nil }

func (a ball) sign() int {
	if a.isZero() {
		return 0
	}
	return a.value.Sign()
}

func (a ball) add(b ball) ball { return a.combine(b, 1, (*big.Float).Add) }
func (a ball) sub(b ball) ball { return a.combine(b, -1, (*big.Float).Sub) }

func (a ball) combine(b ball, sign float64, operation func(z, x, y *big.Float) *big.Float) ball {
	switch {
	case b.isZero():
		return a
	case a.isZero() && sign > 0:
		return b
	case a.isZero():
		return b.neg()
	}
	value, near := operation(newFloat(), a.value, b.value), a.near+sign*b.near
	if math.Abs(near) < math.Abs(a.near)/2 {
		near, _ = value.Float64()
	}
	if math.Abs(near) <= a.err+b.err {
		return ball{}
	}
	return rounded(value, near, a.err+b.err)
}

func (a ball) neg() ball {
	if a.isZero() {
		return a
	}
	return ball{newFloat().Neg(a.value), -a.near, a.err}
}

func (a ball) abs() ball {
	if a.sign() < 0 {
		return a.neg()
	}
	return a
}

func (a ball) mul(b ball) ball {
	if a.isZero() || b.isZero() {
		return ball{}
	}
	return rounded(newFloat().Mul(a.value, b.value), a.near*b.near, a.err*math.Abs(b.near)+b.err*math.Abs(a.near))
}

func (a ball) times(k float64) ball { return a.mul(exact(k)) }
func (a ball) square() ball         { return a.mul(a) }
func (a ball) equals(b ball) bool   { return a.sub(b).isZero() }

// over returns a/b, and zero if b is.
func (a ball) over(b ball) ball {
	if a.isZero() || b.isZero() {
		return ball{}
	}
	near := a.near / b.near
	return rounded(newFloat().Quo(a.value, b.value), near, (a.err+b.err*math.Abs(near))/math.Abs(b.near))
}

// sqrt returns the square root, and zero for a negative number.
func (a ball) sqrt() ball {
	if a.sign() <= 0 {
		return ball{}
	}
	near := math.Sqrt(a.near)
	return rounded(newFloat().Sqrt(a.value), near, a.err/near)
}

// quadraticRoots returns the real roots of a·t² + b·t + c, which must not be the zero polynomial.
func quadraticRoots(a, b, c ball) []ball {
	if a.isZero() {
		if b.isZero() {
			return nil
		}
		return []ball{c.over(b).neg()}
	}
	middle := b.over(a).times(-0.5)
	switch discriminant := middle.square().sub(c.over(a)); discriminant.sign() {
	case -1:
		return nil
	case 0:
		return []ball{middle}
	default:
		root := discriminant.sqrt()
		return []ball{middle.sub(root), middle.add(root)}
	}
}
