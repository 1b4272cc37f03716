package ratfun

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
)

// Sub returns a-b.
func (f *Field) Sub(a, b Element) Element { return f.Add(a, f.Neg(b)) }

// Add returns a+b.
func (f *Field) Add(a, b Element) Element {
	switch {
	case f.IsZero(a):
		return b
	case f.IsZero(b):
		return a
	}
	f.charge(a, b)
	common, x, y := f.pullOut(current(a.powers), current(b.powers))
	for !f.separateAll(x, y) {
		common, x, y = f.pullOut(current(a.powers), current(b.powers))
	}
	if len(x)+len(y) == 0 {
		if sum := f.q.Add(a.constant, b.constant); !f.q.IsZero(sum) {
			return Element{sum, a.powers}
		}
		return Element{}
	}
	// With a.constant/b.constant = n/d, the sum is (n*x + d*y) * common * b.constant/d.
	n, d := f.integers(f.q.Mul(a.constant, f.q.Inv(b.constant)))
	sum := f.ring.Add(f.expand(n.poly, x), f.expand(d.poly, y))
	for _, powers := range [...][]Power{x, y, common} {
		for _, p := range powers {
			f.pool.touch(p.Factor)
		}
	}
	scale := Element{f.q.Mul(b.constant, f.q.Inv(d.value)), slices.Clone(common)}
	return f.Mul(scale, f.factorize(f.line.restrictSum(sum, n.residue, x, d.residue, y)))
}

// separateAll reports whether each factor of x is coprime to each factor of y. If not, it has split a factor.
func (f *Field) separateAll(x, y []Power) bool {
	for _, p := range x {
		for _, q := range y {
			if !f.separate(p.Factor, q.Factor) {
				return false
			}
		}
	}
	return true
}

// integer is one number in each of the forms that a sum needs.
type integer struct {
	value   field.Rat
	poly    poly.Poly
	residue uint64
}

// integers returns the numerator and the denominator of c.
func (f *Field) integers(c field.Rat) (num, den integer) {
	if n, d, ok := c.Words(); ok {
		small := func(x int64) integer { return integer{field.Int(x), f.ring.Int(x), f.line.Int(x)} }
		return small(n), small(d)
	}
	large := func(x *big.Int) integer { return integer{field.BigInt(x), f.ring.Const(x), f.line.Big(x)} }
	r := c.Big()
	return large(r.Num()), large(r.Denom())
}
