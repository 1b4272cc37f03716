package factor

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/univariate"
)

// knapsack recombines many lifted factors by lattice reduction (van Hoeij, Factoring polynomials and the knapsack
// problem, 2002). It reports false if the precision does not suffice, or the digits that it may read from each
// coefficient.
//
// For a factor g over Z, f·g'/g has small coefficients, and it is the sum of the same expression for the lifted
// factors of g. A row of the lattice holds a weight for each lifted factor, times their number, and then the leading
// digits of the weighted sums of some coefficients. The rows of true factors are short, so they are never lost.
func (c *recombination) knapsack(digits int) bool {
	n := len(c.lifted)
	logarithmic := make([]univariate.Poly, n)
	rows := make([]univariate.Poly, n)
	for i, g := range c.lifted {
		cofactor, _ := c.divide(c.rest, g)
		logarithmic[i], rows[i] = c.mul(cofactor, g.Derivative()), univariate.Zeros(n)
		rows[i][i].SetInt64(int64(n))
	}
	// f·g'/g sums f/(x - α) over the roots of g, and the coefficients of that are at most the 1-norm of f.
	shift := uint(max(c.rest.Bits()+2*bits.Len(uint(len(c.rest))), c.modulus.BitLen()-digits))
	// Cutting off the digits of n summands and of at most n multiples of the modulus adds at most n to a true sum.
	slack := big.NewInt(int64(n + 1))
	bound := big.NewInt(int64(n * n * n))
	for j := c.rest.Degree() - 2; j >= 0; j-- {
		column := univariate.Zeros(n)
		for i, p := range logarithmic {
			if j < len(p) {
				column[i].Rsh(p[j], shift)
			}
		}
		extended, informative := c.extend(rows, column, new(big.Int).Rsh(c.modulus, shift), slack)
		if !informative {
			continue
		}
		rows = shortRows(c.meter, extended, bound.Add(bound, new(big.Int).Mul(slack, slack)))
		if groups := equalColumns(rows, n); len(groups) <= len(rows) && c.extractAll(groups) {
			return true
		}
	}
	return false
}

// extend appends to each row its weighted sum of the column modulo the modulus, and reports whether any is large.
func (c *recombination) extend(rows []univariate.Poly, column univariate.Poly, modulus, small *big.Int) (
	extended []univariate.Poly, informative bool,
) {
	if modulus.Cmp(small) <= 0 {
		return nil, false
	}
	extended = []univariate.Poly{append(univariate.Zeros(len(rows[0])), modulus)}
	for _, row := range rows {
		sum := column.Dot(c.meter, row)
		sum = symmetric(sum.Quo(sum, big.NewInt(int64(len(column)))), modulus)
		informative = informative || sum.BitLen() > small.BitLen()+2
		extended = append(extended, append(slices.Clip(row), sum))
	}
	return extended, informative
}

// equalColumns groups the first n columns by their entries. Every true factor is a union of groups.
func equalColumns(rows []univariate.Poly, n int) [][]int {
	var groups [][]int
	for i := range n {
		k := slices.IndexFunc(groups, func(group []int) bool {
			return !slices.ContainsFunc(rows, func(row univariate.Poly) bool { return row[i].Cmp(row[group[0]]) != 0 })
		})
		if k < 0 {
			k, groups = len(groups), append(groups, nil)
		}
		groups[k] = append(groups[k], i)
	}
	return groups
}

// extractAll divides out the products of all groups but the last, if every one of them is a factor over Z.
func (c *recombination) extractAll(groups [][]int) bool {
	trial := *c
	for _, group := range groups[:len(groups)-1] {
		if !trial.extract(group) {
			return false
		}
	}
	*c = trial
	return true
}
