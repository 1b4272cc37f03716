package ratfun

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// merge returns the product of x and y^n, for n other than 0. It may share memory with them.
func merge(x, y []Power, n int) []Power {
	switch {
	case len(y) == 0:
		return x
	case len(x) == 0 && n == 1:
		return y
	}
	product := make([]Power, 0, len(x)+len(y))
	for _, q := range y {
		for len(x) > 0 && x[0].Factor.id < q.Factor.id {
			product, x = append(product, x[0]), x[1:]
		}
		exponent := q.Exponent * n
		if len(x) > 0 && x[0].Factor == q.Factor {
			exponent, x = exponent+x[0].Exponent, x[1:]
		}
		if max(exponent, -exponent) > math.MaxInt32 {
			work.Abort(poly.ErrExponent)
		}
		if exponent != 0 {
			product = append(product, Power{q.Factor, exponent})
		}
	}
	return append(product, x...)
}

// current returns the same product without factors that have been split.
func current(powers []Power) []Power {
	for i, p := range powers {
		if p.Factor.parts != nil {
			p.Factor.parts = current(p.Factor.parts)
			return merge(merge(powers[:i], current(powers[i+1:]), 1), p.Factor.parts, p.Exponent)
		}
	}
	return powers
}

// pullOut returns the products with x = common*restX and y = common*restY where the rests have only positive
// exponents and no factor in common. All three are in scratch space.
func (f *Field) pullOut(x, y []Power) (common, restX, restY []Power) {
	n := len(x) + len(y)
	all := slices.Grow(f.scratch[:0], 3*n)
	f.scratch = all
	common, restX, restY = all[:0:n], all[n:n:2*n], all[2*n:2*n]
	for len(x) > 0 || len(y) > 0 {
		var factor *Factor
		var ex, ey int
		if len(y) == 0 || len(x) > 0 && x[0].Factor.id <= y[0].Factor.id {
			factor, ex, x = x[0].Factor, x[0].Exponent, x[1:]
		}
		if len(y) > 0 && (factor == nil || factor == y[0].Factor) {
			factor, ey, y = y[0].Factor, y[0].Exponent, y[1:]
		}
		if e := min(ex, ey); e != 0 {
			common = append(common, Power{factor, e})
		}
		if ex > ey {
			restX = append(restX, Power{factor, ex - ey})
		} else if ey > ex {
			restY = append(restY, Power{factor, ey - ex})
		}
	}
	return common, restX, restY
}
