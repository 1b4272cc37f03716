package f4

import "slices"

const (
	// maxStandard is the most standard monomials that are counted.
	maxStandard = 1 << 16
	// leastPairs is the number of waiting pairs from which counting them may pay.
	leastPairs = 32
)

// hilbertBound tells how many elements of a degree a basis can still lack, so that the rows that remain once they are
// found need not be reduced to zero. The bound is proved for any m ≤ n generators in n variables, and attained if their
// highest forms are a regular sequence, as those of most dense systems are.
//
// Let J be the ideal of the homogenized generators. Its part of degree d is spanned by the rows of a matrix, whose rank is
// greatest for general coefficients. So it leaves at least as many standard monomials of degree up to d as a regular
// sequence does: the coefficient of tᵈ in ∏(1 − t^dᵢ)/(1 − t)ⁿ⁺¹. And as long as no element has had a lower degree than
// the matrix that gave it, all rows of a matrix of degree d lie in that part of J.
type hilbertBound struct {
	degrees []int // of the generators; nil once the bound does not hold, or is of no use
}

func newHilbertBound(order Order, generators []generator) *hilbertBound {
	h := &hilbertBound{}
	if order.graded() && len(generators) <= order.Variables() {
		for _, g := range generators {
			h.degrees = append(h.degrees, g.degree)
		}
	}
	return h
}

// abandon must be called when an element has a lower degree than its matrix, and may be when the bound was not attained.
func (h *hilbertBound) abandon() { h.degrees = nil }

// lacking returns the most elements that the pairs and generators of the least degree can add to b.
func (h *hilbertBound) lacking(b *basis, degree int) (most int, ok bool) {
	if h.degrees == nil || len(b.pairs) < leastPairs {
		return 0, false
	}
	if least, ok := h.regular(b, degree); ok {
		limit := least + len(b.pairs) + len(b.generators)
		if standard := b.countStandard(b.one(), 0, degree, limit); standard < limit {
			return standard - least, true
		}
	}
	h.abandon()
	return 0, false
}

// regular returns the number of standard monomials up to a degree that a regular sequence leaves, unless it is too large.
func (h *hilbertBound) regular(b *basis, degree int) (int, bool) {
	if degree > maxStandard {
		return 0, false
	}
	series := make([]int, degree+1)
	series[0] = 1
	for v := range len(b.places) + 1 {
		b.meter.Tick(degree)
		for d := 1; d <= degree; d++ { // divide by 1 − t
			series[d] = min(series[d]+series[d-1], maxStandard+1)
		}
		if slices.Max(series) > maxStandard {
			return 0, false
		}
		if v < len(h.degrees) {
			for d := degree; d >= h.degrees[v]; d-- { // multiply by 1 − t^dᵢ
				series[d] -= series[d-h.degrees[v]]
			}
		}
	}
	return series[degree], true
}

// countStandard counts, up to a limit, the standard monomials that are m times one of at most the given degree in the
// variables from first on.
func (b *basis) countStandard(m monomial, first, degree, limit int) int {
	if b.divisor(m) != nil {
		return 0
	}
	count, product := 1, b.one()
	for v := first; v < len(b.places) && degree > 0 && count < limit; v++ {
		for i, word := range b.variable(v) {
			product[i] = m[i] + word
		}
		count += b.countStandard(product, v, degree-1, limit-count)
	}
	return count
}
