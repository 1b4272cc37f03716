package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sign"
)

// inequality says that a value is not negative. It is the number of a fact, as in a [proof.Term].
type inequality struct {
	value element
	fact  formula
}

// positive adds an inequality to st, and reports false if that is absurd.
func (x *search) positive(st *stratum, s inequality) bool {
	if x.field.IsZero(s.value) {
		return true
	}
	switch x.primes.Sign(s.value) {
	case 1:
		return true
	case -1:
		st.first(x.productIsZero(st, s))
		return true
	}
	st.signs = append(st.signs, s)
	return !x.inconsistent(st)
}

// productIsZero returns the product of some inequalities as an equation, given that it is never positive.
func (x *search) productIsZero(st *stratum, signs ...inequality) equation {
	product, facts := x.field.One(), make([]formula, len(signs))
	for i, s := range signs {
		product, facts[i] = x.field.Mul(product, s.value), s.fact
	}
	terms := []proof.Term{{Value: x.field.One(), Facts: facts}, {Value: x.field.Neg(product)}}
	return x.derive(st, proof.Line{Rule: proof.Summand, Value: product, Terms: terms})
}

// inconsistent reports whether the values that are known to be positive ask contradictory signs of their primes.
func (x *search) inconsistent(st *stratum) bool {
	var strict []inequality
	var values []element
	for _, s := range st.signs {
		if x.invertible(st, s.value) {
			strict, values = append(strict, s), append(values, s.value)
		}
	}
	var conflict []inequality
	for _, i := range x.primes.Inconsistent(values) {
		conflict = append(conflict, strict[i])
	}
	if len(conflict) > 1 && x.Real {
		// A certificate would have to multiply them out in the coordinates of the start.
		return x.refuteBySigns(st, conflict)
	}
	if conflict != nil {
		x.factor(st, x.productIsZero(st, conflict...), x.field.One())
	}
	return conflict != nil
}

// sharpened splits st by whether a weak inequality is an equation, if that is still open for any.
func (x *search) sharpened(st *stratum) []*stratum {
	for i, s := range st.signs {
		if !x.invertible(st, s.value) {
			strict, equal := x.split(st, s.value)
			equal.signs = slices.Concat(equal.signs[:i], equal.signs[i+1:])
			return []*stratum{strict, equal}
		}
	}
	return nil
}

// quantity is a value that is the sum of some terms.
type quantity struct {
	value element
	terms []proof.Term
}

// byPositiveSums splits st by the [sign.PositiveSums] of its inequalities, or else of the squared sides of its first
// triangle. Where such a sum is zero, each of its terms is.
func (x *search) byPositiveSums(st *stratum) (parts []*stratum) {
	st.summed = true
	for i, e := range st.equations {
		if !x.field.IsZero(e.value) {
			product := x.field.One()
			for _, p := range x.doubtful(st, e.value) {
				product = x.field.Mul(product, p.Element)
			}
			st.equations = slices.Concat(st.equations[:i], []equation{x.factor(st, e, product)}, st.equations[i+1:])
		}
	}
	var signed, sides []quantity
	for _, s := range st.signs {
		signed = append(signed, quantity{s.value, []proof.Term{{Value: x.field.One(), Facts: []formula{s.fact}}}})
	}
	points := slices.DeleteFunc(slices.Clone(x.problem.Unknowns), func(u *circuit.Unknown) bool {
		return !u.IsPoint() || st.values[u.Index] == nil
	})
	for i := 0; i < 3 && len(points) >= 3; i++ {
		v := x.value(st, x.problem.Sub(points[i].Node, points[(i+1)%3].Node))
		xx, yy := x.field.Mul(v.X, v.X), x.field.Mul(v.Y, v.Y)
		sides = append(sides, quantity{x.field.Add(xx, yy), []proof.Term{{Value: xx}, {Value: yy}}})
	}
	for _, quantities := range [][]quantity{signed, sides} {
		sums, relations := x.positiveSums(st, quantities)
		if sums == nil {
			continue
		}
		inIdeal := func(st *stratum, a element) bool {
			// The coordinates follow from the lengths more simply than those from them.
			st.nonZero = nil
			return x.kapur(st, a, func(v int) bool { return x.variables[v].Unknown.IsPoint() })
		}
		var implied []equation
		for _, relation := range relations {
			if e, ok := x.showZero(st, relation, inIdeal); ok {
				implied = append(implied, e)
			}
		}
		st.first(implied...)
		for _, sum := range sums {
			nonZero, zero := x.split(st, sum.value)
			value := func(t proof.Term) element { return x.termValue(zero, t) }
			parts = append(parts, zero.first(x.summands(zero, zero.equations[0], sum.terms, value)...))
			if nonZero == nil {
				return parts
			}
		}
		break
	}
	return append(parts, st)
}

// positiveSums also returns the relations that they divide.
func (x *search) positiveSums(st *stratum, quantities []quantity) (sums []quantity, relations []element) {
	f := x.field
	var equations, polys []poly.Poly
	var values []element
	for _, e := range x.zeros(st) {
		numerator, _ := f.Fraction(e.value)
		equations = append(equations, numerator)
	}
	quantities = slices.DeleteFunc(quantities, func(q quantity) bool {
		num, den := f.Fraction(q.value)
		unfit := num.IsConstant() || !den.Equal(x.ring.Int(1)) || slices.ContainsFunc(polys, num.Equal)
		if !unfit {
			polys, values = append(polys, num), append(values, q.value)
		}
		return unfit
	})
	var found []sign.PositiveSum
	x.meter.Within(budget.Relations, func() { found = sign.PositiveSums(x.ring, equations, polys) })
	for _, s := range found {
		var sum quantity
		for _, t := range slices.Backward(s.Ring.Terms(s.Sum)) {
			coefficient := f.FromPoly(x.ring.Const(t.Coefficient))
			product := quantity{coefficient, []proof.Term{{Value: coefficient}}}
			for v, exponent := range t.Exponents {
				for range exponent {
					product = x.times(product, quantities[v])
				}
			}
			sum = quantity{f.Add(sum.value, product.value), append(sum.terms, product.terms...)}
		}
		sums, relations = append(sums, sum), append(relations, poly.Evaluate(f, s.Ring, s.Relation, values))
	}
	return sums, relations
}

func (x *search) times(a, b quantity) quantity {
	product := quantity{value: x.field.Mul(a.value, b.value)}
	for _, s := range a.terms {
		for _, t := range b.terms {
			term := proof.Term{Value: x.field.Mul(s.Value, t.Value), Facts: slices.Concat(s.Facts, t.Facts)}
			product.terms = append(product.terms, term)
		}
	}
	return product
}

func (x *search) termValue(st *stratum, t proof.Term) element {
	for _, f := range t.Facts {
		i := slices.IndexFunc(st.signs, func(s inequality) bool { return s.fact.Node == f.Node })
		t.Value = x.field.Mul(t.Value, st.signs[i].value)
	}
	return t.Value
}
