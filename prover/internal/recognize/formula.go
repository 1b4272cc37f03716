package recognize

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
)

// formula reads a factor as an equation between its positive and its negative terms.
func (r *Reader) formula(factor poly.Poly) (Reading, bool) {
	meanings := make([]*geometry.Expr, r.ring.Variables())
	for v, degree := range r.ring.Degrees(factor) {
		if degree > 0 {
			meanings[v] = r.chart.Meaning(v)
			if meanings[v] == nil {
				return Reading{}, false
			}
		}
	}
	unit, degree := r.clearUnit(meanings), r.ring.TotalDegree(factor)
	var terms []Summand
	for _, t := range r.ring.Terms(factor) {
		terms = append(terms, term(t, meanings, unit, degree))
	}
	left, right := Sides(terms)
	return Reading{
		Factor: factor, Zero: geometry.Call("=", left, right), NonZero: geometry.Call("!=", left, right), Exact: true,
	}, true
}

// clearUnit replaces meanings that all have one denominator by their numerators, and returns it. Otherwise it returns nil.
func (r *Reader) clearUnit(meanings []*geometry.Expr) (unit *geometry.Expr) {
	for _, m := range meanings {
		switch {
		case m == nil:
		case !m.Is("/"), unit != nil && r.problem.Scope.Source(unit) != r.problem.Scope.Source(m.Args[1]):
			return nil
		default:
			unit = m.Args[1]
		}
	}
	for v, m := range meanings {
		if m != nil {
			meanings[v] = m.Args[0]
		}
	}
	return unit
}

// term writes a term. If there is a unit, its powers bring the term to the given degree.
func term(t poly.Term, meanings []*geometry.Expr, unit *geometry.Expr, degree int) Summand {
	var factors []*geometry.Expr
	for v, e := range t.Exponents {
		degree -= e
		if e > 0 {
			factors = append(factors, flatPower(meanings[v], e))
		}
	}
	if unit != nil && degree > 0 {
		factors = append(factors, flatPower(unit, degree))
	}
	return Product(t.Coefficient, factors...)
}

// flatPower is [Power] that multiplies the exponents of a power of a power.
func flatPower(base *geometry.Expr, exponent int) *geometry.Expr {
	if base.Is("^") && base.Args[1].Value != nil {
		return Power(base.Args[0], exponent*int(base.Args[1].Value.Num().Int64()))
	}
	return Power(base, exponent)
}

// Power writes a power, without an exponent of one.
func Power(base *geometry.Expr, exponent int) *geometry.Expr {
	if exponent == 1 {
		return base
	}
	return geometry.Call("^", base, geometry.Integer(int64(exponent)))
}

// Summand is an expression that is to be added or subtracted.
type Summand struct {
	Negative bool
	Expr     *geometry.Expr
}

// Product writes a constant times some factors, with the sign set apart.
func Product(constant *big.Int, factors ...*geometry.Expr) Summand {
	if constant.BitLen() != 1 || len(factors) == 0 {
		factors = append([]*geometry.Expr{geometry.Literal(new(big.Rat).SetInt(new(big.Int).Abs(constant)))}, factors...)
	}
	e := factors[0]
	for _, f := range factors[1:] {
		e = geometry.Call("*", e, f)
	}
	return Summand{constant.Sign() < 0, e}
}

// Sides writes that a sum is zero as two sides without minus signs.
func Sides(summands []Summand) (left, right *geometry.Expr) {
	var positive, negative []Summand
	for _, s := range summands {
		if s.Negative {
			negative = append(negative, Summand{Expr: s.Expr})
		} else {
			positive = append(positive, s)
		}
	}
	return Sum(positive...), Sum(negative...)
}

// Sum starts with a positive summand if there is one. A long sum is a tree, so as not to be deeply nested.
func Sum(summands ...Summand) *geometry.Expr {
	const longestChain = 64
	switch {
	case len(summands) == 0:
		return geometry.Integer(0)
	case len(summands) > longestChain:
		return geometry.Call("+", Sum(summands[:len(summands)/2]...), Sum(summands[len(summands)/2:]...))
	}
	first := max(0, slices.IndexFunc(summands, func(s Summand) bool { return !s.Negative }))
	e := summands[first].Expr
	if summands[first].Negative {
		e = negated(e)
	}
	for i, s := range summands {
		switch {
		case i == first:
		case s.Negative:
			e = geometry.Call("-", e, s.Expr)
		default:
			e = geometry.Call("+", e, s.Expr)
		}
	}
	return e
}

// negated puts the sign of a product on its first factor, which spares parentheses.
func negated(e *geometry.Expr) *geometry.Expr {
	if e.Is("*") {
		return geometry.Call("*", negated(e.Args[0]), e.Args[1])
	}
	return geometry.Call("-", e)
}
