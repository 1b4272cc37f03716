package solve

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

// vector is an immutable list of rationals over one positive denominator, which spares a gcd for every operation.
type vector struct {
	entries     univariate.Poly // not trimmed
	denominator *big.Int
}

func unitVector(n, i int) vector {
	v := vector{univariate.Zeros(n), big.NewInt(1)}
	v.entries[i].SetInt64(1)
	return v
}

// lowest cancels the common factor, in place.
func (v vector) lowest(m *work.Meter) vector {
	common := new(big.Int).Set(v.denominator)
	words := len(common.Bits())
	for _, c := range v.entries {
		if common.BitLen() == 1 {
			return v
		}
		m.Tick(words * words)
		common.GCD(nil, nil, common, c)
	}
	for _, c := range v.entries {
		c.Quo(c, common)
	}
	return vector{v.entries, common.Quo(v.denominator, common)}
}

// commonDenominator returns the lcm of the denominators, and the factor that brings each of them to it.
func commonDenominator(m *work.Meter, vectors []vector) (*big.Int, []*big.Int) {
	lcm := big.NewInt(1)
	var common big.Int
	for _, v := range vectors {
		m.Tick(len(lcm.Bits()) * len(v.denominator.Bits()))
		common.GCD(nil, nil, lcm, v.denominator)
		lcm.Mul(lcm, common.Quo(v.denominator, &common))
	}
	factors := univariate.Zeros(len(vectors))
	for i, v := range vectors {
		factors[i].Quo(lcm, v.denominator)
	}
	return lcm, factors
}

// combine returns Σ weights[i]·vectors[i], of length n.
func combine(m *work.Meter, n int, weights vector, vectors []vector) vector {
	lcm, factors := commonDenominator(m, vectors)
	sum := vector{univariate.Zeros(n), lcm.Mul(lcm, weights.denominator)}
	var term big.Int
	for i, v := range vectors {
		weight := factors[i].Mul(factors[i], weights.entries[i])
		for j, c := range v.entries {
			m.Tick(1 + len(weight.Bits())*len(c.Bits()))
			sum.entries[j].Add(sum.entries[j], term.Mul(weight, c))
		}
	}
	return sum.lowest(m)
}

// matrix is a list of vectors brought to one denominator; that is left to the product, to keep the entries short.
type matrix struct {
	rows        []vector
	factors     []*big.Int
	denominator *big.Int
}

func newMatrix(m *work.Meter, rows []vector) matrix {
	denominator, factors := commonDenominator(m, rows)
	return matrix{rows, factors, denominator}
}

// apply returns the scalar product of each row with v.
func (a matrix) apply(m *work.Meter, v vector) vector {
	image := vector{make(univariate.Poly, len(a.rows)), new(big.Int).Mul(a.denominator, v.denominator)}
	for i, row := range a.rows {
		sum := row.entries.Dot(m, v.entries)
		image.entries[i] = sum.Mul(sum, a.factors[i])
	}
	return image.lowest(m)
}

// rank returns the rank of the rows, by fraction-free elimination on primitive rows.
func rank(m *work.Meter, rows []vector) int {
	pivots := map[int]univariate.Poly{}
	for _, v := range rows {
		row := v.entries.Trim()
		for len(row) > 0 {
			row = row.Primitive(m)
			pivot, ok := pivots[len(row)]
			if !ok {
				pivots[len(row)] = row
				break
			}
			m.Tick(2 * len(row) * row.Words() * pivot.Words())
			row = row.Scale(pivot.Lead()).Sub(pivot.Scale(row.Lead()))
		}
	}
	return len(pivots)
}
