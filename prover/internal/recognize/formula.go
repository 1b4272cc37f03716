package recognize

import (
	"math/big"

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
	var positive, negative []*geometry.Expr
	for _, t := range r.ring.Terms(factor) {
		if t.Coefficient.Sign() > 0 {
			positive = append(positive, term(t, meanings, unit, degree))
		} else {
			negative = append(negative, term(t, meanings, unit, degree))
		}
	}
	left, right := fold("+", positive, 0), fold("+", negative, 0)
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

// term returns a term without its sign. If there is a unit, its powers bring the term to the given degree.
func term(t poly.Term, meanings []*geometry.Expr, unit *geometry.Expr, degree int) *geometry.Expr {
	var factors []*geometry.Expr
	if c := new(big.Int).Abs(t.Coefficient); c.BitLen() > 1 {
		factors = append(factors, geometry.Literal(new(big.Rat).SetInt(c)))
	}
	for v, e := range t.Exponents {
		degree -= e
		if e > 0 {
			factors = append(factors, power(meanings[v], int64(e)))
		}
	}
	if unit != nil && degree > 0 {
		factors = append(factors, power(unit, int64(degree)))
	}
	return fold("*", factors, 1)
}

func power(base *geometry.Expr, exponent int64) *geometry.Expr {
	if base.Is("^") && base.Args[1].Value != nil {
		base, exponent = base.Args[0], exponent*base.Args[1].Value.Num().Int64()
	}
	if exponent == 1 {
		return base
	}
	return geometry.Call("^", base, geometry.Integer(exponent))
}

// fold joins operands by an operator, as a balanced tree so that a long sum is not deeply nested.
func fold(operator string, operands []*geometry.Expr, empty int64) *geometry.Expr {
	const longestChain = 64
	switch {
	case len(operands) == 0:
		return geometry.Integer(empty)
	case len(operands) == 1:
		return operands[0]
	}
	cut := len(operands) - 1
	if len(operands) > longestChain {
		cut = len(operands) / 2
	}
	return geometry.Call(operator, fold(operator, operands[:cut], empty), fold(operator, operands[cut:], empty))
}
