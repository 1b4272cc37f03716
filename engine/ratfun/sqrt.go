package ratfun

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/field"
)

// Sqrt returns the square root of a whose constant is not negative, if a is a square in the field.
func (f *Field) Sqrt(a Element) (Element, bool) {
	// Factors are primitive with positive leading coefficients, so the constant of a square is a square.
	constant, ok := a.constant.Sqrt()
	if !ok {
		return Element{}, false
	}
	root, rest := f.splitPowers(a.powers)
	if len(rest) > 0 {
		return Element{}, false
	}
	return Element{constant, root}, true
}

// SplitSquare returns elements with a = root^2*rest, where rest is an integer times a product of distinct, squarefree
// and pairwise coprime factors. The integer has no small square divisor, and rest is 1 exactly when a is a square.
// For zero, root is zero and rest is 1.
func (f *Field) SplitSquare(a Element) (root, rest Element) {
	if f.IsZero(a) {
		return a, f.One()
	}
	root.powers, rest.powers = f.splitPowers(a.powers)
	c := a.constant.Big()
	rest.constant = field.BigInt(withoutSquares(new(big.Int).Mul(c.Num(), c.Denom())))
	root.constant, _ = f.q.Mul(a.constant, f.q.Inv(rest.constant)).Sqrt()
	return root, rest
}

// splitPowers is SplitSquare for a product of powers. Only the factors with odd exponents need refining.
func (f *Field) splitPowers(powers []Power) (root, rest []Power) {
	_, odd := halve(current(powers))
	f.Refine(Element{f.q.One(), odd})
	return halve(current(powers))
}

func halve(powers []Power) (half, odd []Power) {
	for _, p := range powers {
		if p.Exponent>>1 != 0 {
			half = append(half, Power{p.Factor, p.Exponent >> 1})
		}
		if p.Exponent&1 == 1 {
			odd = append(odd, Power{p.Factor, 1})
		}
	}
	return half, odd
}

// trialPrimes bounds the primes that withoutSquares tries.
const trialPrimes = 1000

// withoutSquares returns the non-zero n divided by a square: the squares of small primes, and what remains after
// those primes if that is a square. It overwrites n.
func withoutSquares(n *big.Int) *big.Int {
	kept := big.NewInt(int64(n.Sign()))
	n.Abs(n)
	var prime, quotient, remainder big.Int
	for p := int64(2); p < trialPrimes && (!n.IsInt64() || p*p <= n.Int64()); p += 1 + p%2 {
		odd := false
		for prime.SetInt64(p); ; odd = !odd {
			if quotient.QuoRem(n, &prime, &remainder); remainder.Sign() != 0 {
				break
			}
			n.Set(&quotient)
		}
		if odd {
			kept.Mul(kept, &prime)
		}
	}
	if _, square := field.BigInt(n).Sqrt(); square {
		return kept
	}
	return kept.Mul(kept, n)
}
