package reading

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
)

// formula reads a factor as an equation between its positive and its negative terms.
func (r *Reader) formula(factor poly.Poly) (Reading, bool) {
	var positive, negative []*geometry.Expr
	for _, t := range r.ring.Terms(factor) {
		term, ok := r.term(t)
		switch {
		case !ok:
			return Reading{}, false
		case t.Coefficient.Sign() > 0:
			positive = append(positive, term)
		default:
			negative = append(negative, term)
		}
	}
	left, right := fold("+", positive, 0), fold("+", negative, 0)
	return Reading{
		Factor: factor, Zero: geometry.Call("=", left, right), NonZero: geometry.Call("!=", left, right), Exact: true,
	}, true
}

// term returns a term without its sign.
func (r *Reader) term(t poly.Term) (*geometry.Expr, bool) {
	var factors []*geometry.Expr
	if c := new(big.Int).Abs(t.Coefficient); c.BitLen() > 1 {
		factors = append(factors, geometry.Literal(new(big.Rat).SetInt(c)))
	}
	for v, e := range t.Exponents {
		if e == 0 {
			continue
		}
		power := r.chart.Meaning(v)
		if power == nil {
			return nil, false
		}
		if e > 1 {
			power = geometry.Call("^", power, geometry.Integer(int64(e)))
		}
		factors = append(factors, power)
	}
	return fold("*", factors, 1), true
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
