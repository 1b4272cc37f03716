package certify

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
)

// relationBudget is the work that may go into the relations among some numbers.
const relationBudget = 20_000_000

// excludePositiveSums looks for relations that the equations imply among numbers that are not negative: the signed
// ones, or else the squared sides of the first triangle. A factor with positive coefficients is zero only where all its
// terms are. It reports whether it has shown such a factor not to be zero.
func (d *deriver) excludePositiveSums() (progress bool) {
	var plain, sides [][]element
	for _, s := range d.signs {
		listed := slices.ContainsFunc(plain, func(q []element) bool { return d.Equal(q[0], s.value) })
		if !listed && d.within(d.numerator(s.value), d.live) {
			plain = append(plain, []element{s.value})
		}
	}
	points := slices.DeleteFunc(slices.Clone(d.Unknowns), func(u *circuit.Unknown) bool { return !u.IsPoint() })
	for i := 0; i < 3 && len(points) >= 3; i++ {
		v := d.values.Vector(d.Circuit.Sub(points[i].Node, points[(i+1)%3].Node))
		num, den := d.Fraction(d.values.Dot(v, v))
		if !num.IsConstant() && den.Equal(d.ring.Int(1)) && d.within(num, d.live) {
			sides = append(sides, slices.DeleteFunc([]element{d.Mul(v.X, v.X), d.Mul(v.Y, v.Y)}, d.IsZero))
		}
	}
	for _, quantities := range [][][]element{plain, sides} {
		if progress || len(quantities) == 0 {
			continue
		}
		var sums [][]poly.Term
		d.meter.Within(relationBudget, func() { sums = d.positiveSums(quantities) })
		for _, sum := range sums {
			progress = d.excludeSum(quantities, sum) || progress
		}
	}
	return progress
}

func (d *deriver) positiveSums(quantities [][]element) (sums [][]poly.Term) {
	polys := make([]poly.Poly, len(quantities))
	for i, q := range quantities {
		polys[i] = d.numerator(d.sum(q))
	}
	r := groebner.NewRing(d.meter, field.Rationals{}, groebner.GrevLex.On(len(d.live)))
	target, tags := r.WithOrder(groebner.GrevLex.On(len(polys))), poly.NewRing(d.meter, len(polys))
	relations := ideal.New(r, r.FromPolys(d.ring, d.polys(), d.live)...).Relations(target, r.FromPolys(d.ring, polys, d.live))
	for _, relation := range target.ToPolys(tags, relations.Generators(), nil) {
		_, powers := factor.Poly(tags, relation)
		for _, p := range powers {
			terms := tags.Terms(p.Factor)
			if len(terms) > 1 && !slices.ContainsFunc(terms, func(t poly.Term) bool { return t.Coefficient.Sign() < 0 }) {
				sums = append(sums, terms)
			}
		}
	}
	return sums
}

// excludeSum refutes the case in which a sum of products of quantities is zero, and with it the last product.
func (d *deriver) excludeSum(quantities [][]element, sum []poly.Term) bool {
	var terms, last []element
	for _, t := range sum {
		last = []element{d.FromPoly(d.ring.Const(t.Coefficient))}
		for v, e := range t.Exponents {
			for range e {
				var products []element
				for _, a := range last {
					for _, b := range quantities[v] {
						products = append(products, d.Mul(a, b))
					}
				}
				last = products
			}
		}
		terms = append(terms, last...)
	}
	return !d.IsZero(d.sum(terms)) && d.suppose(d.sum(terms), true, func(zero *line) bool {
		d.equations = append(d.equations, d.summand(zero, terms, len(terms)-len(last), len(terms)))
		return d.closed || d.finish()
	})
}
