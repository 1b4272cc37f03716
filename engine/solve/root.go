package solve

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

// root is a real root of the squarefree f: the number at/2^scale if exact, else the only root strictly between that
// and (at+1)/2^scale. The interval shrinks as questions are asked.
type root struct {
	meter *work.Meter
	f     univariate.Poly
	at    *big.Int
	scale int
	exact bool
	below int  // the sign of f between the left end and the root
	gain  uint // the bits that the next step of refinement tries to win
}

func dyadic(n *big.Int, scale int) *big.Rat {
	if scale <= 0 {
		return new(big.Rat).SetInt(new(big.Int).Lsh(n, uint(-scale)))
	}
	return new(big.Rat).SetFrac(n, new(big.Int).Lsh(big.NewInt(1), uint(scale)))
}

func (a *root) middle() *big.Rat {
	if a.exact {
		return dyadic(a.at, a.scale)
	}
	return dyadic(plus(new(big.Int).Lsh(a.at, 1), 1), a.scale+1)
}

func plus(n *big.Int, k int64) *big.Int { return new(big.Int).Add(n, big.NewInt(k)) }

// value returns p(n/2^scale) times a positive number that depends only on the scale and the degree of p.
func (a *root) value(p univariate.Poly, n *big.Int, scale int) *big.Int {
	if scale < 0 {
		return p.Scaled(a.meter, new(big.Int).Lsh(n, uint(-scale)), 0)
	}
	return p.Scaled(a.meter, n, uint(scale))
}

// signBeside returns the sign of the squarefree p just right (side 1) or left (side -1) of n/2^scale.
func (a *root) signBeside(p univariate.Poly, n *big.Int, side int) int {
	if sign := a.value(p, n, a.scale).Sign(); sign != 0 {
		return sign
	}
	return side * a.value(p.Derivative(), n, a.scale).Sign()
}

// refine shrinks the interval by at least half. It guesses a much smaller interval by the secant, and the bits it
// tries for double with each good guess (Abbott, Quadratic interval refinement for real roots, 2006).
func (a *root) refine() {
	if a.exact {
		// The point stays, but enclosures gain precision.
		a.at, a.scale = new(big.Int).Lsh(a.at, a.gain), a.scale+int(a.gain)
		a.gain *= 2
		return
	}
	left, right := a.value(a.f, a.at, a.scale), a.value(a.f, plus(a.at, 1), a.scale)
	if left.Sign() != 0 && right.Sign() != 0 {
		guess := new(big.Int).Lsh(left, a.gain)
		guess.Quo(guess, right.Sub(left, right))
		if a.narrow(guess.Add(guess, new(big.Int).Lsh(a.at, a.gain)), a.scale+int(a.gain)) {
			a.gain *= 2
			return
		}
	}
	a.gain = max(2, a.gain/2)
	a.at, a.scale = new(big.Int).Lsh(a.at, 1), a.scale+1
	middle := plus(a.at, 1)
	if sign := a.value(a.f, middle, a.scale).Sign(); sign != -a.below {
		a.at, a.exact = middle, sign == 0
	}
}

// narrow moves to the part of the interval that starts at n/2^scale, if the root is there. Neither end of the
// present interval may be a root of f.
func (a *root) narrow(n *big.Int, scale int) bool {
	left, right := a.value(a.f, n, scale).Sign(), a.value(a.f, plus(n, 1), scale).Sign()
	if left*right > 0 {
		return false
	}
	if right == 0 {
		n = plus(n, 1)
	}
	a.at, a.scale, a.exact = n, scale, left*right == 0
	return true
}

// enclose bounds the values of p over the interval, times a power of two that is the same for every p.
func (a *root) enclose(p univariate.Poly) interval {
	x := interval{low: a.at, high: a.at}
	if !a.exact {
		x.high = plus(a.at, 1)
	}
	if a.scale < 0 {
		x = interval{low: new(big.Int).Lsh(x.low, uint(-a.scale)), high: new(big.Int).Lsh(x.high, uint(-a.scale))}
	}
	return enclose(a.meter, p, x, uint(max(a.scale, 0)))
}

// bitsBeforeGCD is how far the interval is refined before the exact test for zero, which costs more.
const bitsBeforeGCD = 48

// sign returns the exact sign of p at the root.
func (a *root) sign(p univariate.Poly) int {
	for nonZero := false; ; a.refine() {
		if a.exact || len(p) == 0 {
			return a.value(p, a.at, a.scale).Sign()
		}
		if sign := a.enclose(p).sign(); sign != 0 {
			return sign
		}
		if !nonZero && a.scale >= bitsBeforeGCD {
			if a.isRootOf(p) {
				return 0
			}
			nonZero = true
		}
	}
}

// isRootOf decides whether p vanishes at the inexact root: whether its gcd with f changes sign over the interval.
func (a *root) isRootOf(p univariate.Poly) bool {
	common := gcd(a.meter, a.f, p)
	return a.signBeside(common, a.at, 1) != a.signBeside(common, plus(a.at, 1), -1)
}
