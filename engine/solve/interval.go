package solve

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

// enclose bounds p(x/2^shift)·2^(shift+guardBits) over an interval, by Horner's rule.
func enclose(m *work.Meter, p univariate.Poly, x interval, shift uint) interval {
	// Fixed point, with guard bits so that rounding matters less than the width of the interval.
	precision := shift + guardBits
	sum := interval{low: new(big.Int), high: new(big.Int)}
	cost := 4 * (p.Words() + int(precision/64)) * (len(x.low.Bits()) + 1)
	var term big.Int
	for i := p.Degree(); i >= 0; i-- {
		m.Tick(cost)
		sum = sum.mul(x)
		term.Lsh(p[i], precision)
		sum.low.Add(sum.low.Rsh(sum.low, shift), &term)
		sum.high.Sub(&term, sum.high.Rsh(sum.high.Neg(sum.high), shift))
	}
	return sum
}

const guardBits = 16

// interval is a closed range of integers.
type interval struct{ low, high *big.Int }

func (x interval) mul(y interval) interval {
	first := new(big.Int).Mul(x.low, y.low)
	product := interval{low: first, high: new(big.Int).Set(first)}
	var corner big.Int
	for _, pair := range [][2]*big.Int{{x.low, y.high}, {x.high, y.low}, {x.high, y.high}} {
		corner.Mul(pair[0], pair[1])
		if corner.Cmp(product.low) < 0 {
			product.low.Set(&corner)
		} else if corner.Cmp(product.high) > 0 {
			product.high.Set(&corner)
		}
	}
	return product
}

// sign returns the sign of all members, or 0 if they have none in common.
func (x interval) sign() int {
	if x.low.Sign() == x.high.Sign() {
		return x.low.Sign()
	}
	return 0
}
