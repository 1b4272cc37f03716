package doubledouble

import (
	"cmp"
	"math"
	"slices"
)

// RealRoots returns the different real roots of a polynomial, given from the constant term up with a non-zero last
// coefficient. The roots of a quadratic come in an order that varies continuously with it.
func (f Field) RealRoots(p []Number) []Number {
	switch len(p) {
	case 2:
		return []Number{f.Neg(f.Mul(p[0], f.Inv(p[1])))}
	case 3:
		return f.quadraticRoots(p)
	}
	// Between neighbouring roots of the derivative there is at most one root, and there is none beyond Cauchy's bound.
	derivative := make([]Number, len(p)-1)
	bound := 0.0
	for i := range derivative {
		derivative[i] = f.Mul(Of(float64(i+1)), p[i+1])
		bound = max(bound, math.Abs(p[i].hi/p[len(p)-1].hi))
	}
	ends := append(f.RealRoots(derivative), Of(-2-bound), Of(2+bound))
	slices.SortFunc(ends, func(a, b Number) int { return cmp.Compare(a.hi, b.hi) })
	var roots []Number
	for i, right := range ends[1:] {
		atLeft, atRight := f.horner(p, ends[i]).sign(), f.horner(p, right).sign()
		if atRight == 0 {
			roots = append(roots, right)
		} else if atLeft == -atRight {
			roots = append(roots, f.polish(p, f.bisect(p, ends[i].hi, right.hi, atLeft)))
		}
	}
	return roots
}

func (f Field) quadraticRoots(p []Number) []Number {
	inverse := f.Inv(p[2])
	middle := f.Mul(Of(-0.5), f.Mul(p[1], inverse))
	square := f.Sub(f.Mul(middle, middle), f.Mul(p[0], inverse))
	switch square.sign() {
	case 1:
		root := f.Sqrt(square)
		return []Number{f.Add(middle, root), f.Sub(middle, root)}
	case 0:
		return []Number{middle}
	default:
		return nil
	}
}

func (f Field) bisect(p []Number, left, right float64, atLeft int) float64 {
	for range 200 {
		middle := (left + right) / 2
		if right-left <= 1e-9*math.Abs(middle) {
			break
		}
		if f.horner(p, Of(middle)).sign() == atLeft {
			left = middle
		} else {
			right = middle
		}
	}
	return (left + right) / 2
}

// polish follows Newton's method from start to a root of p.
func (f Field) polish(p []Number, start float64) Number {
	x := Of(start)
	for range 40 {
		// The last sum is not rounded to zero, which would stop short of full precision.
		var value, slope Number
		for _, c := range slices.Backward(p) {
			value, slope = exactSum(f.Mul(value, x), c), exactSum(f.Mul(slope, x), value)
		}
		step := f.Mul(value, f.Inv(slope))
		if slope.hi == 0 || math.Abs(step.hi) <= 1e-31*math.Abs(x.hi) {
			break
		}
		x = f.Sub(x, step)
	}
	return x
}

func (f Field) horner(p []Number, x Number) Number {
	var sum Number
	for _, c := range slices.Backward(p) {
		sum = f.Add(f.Mul(sum, x), c)
	}
	return sum
}

// RootsWork is what [Field.RealRoots] costs beyond its share of a step, in the units of package work: each root of each
// derivative takes some dozens of evaluations.
func RootsWork(degree int) int {
	if degree <= 2 {
		return 0
	}
	return 10 * degree * degree * degree
}
