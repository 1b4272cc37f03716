package discover

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

const halfTurn = 180

// sumsOfAngles proves the linear relations among the quantities that are ordinary angles. It returns the quantities that none
// of those gives by later ones.
func (s *search) sumsOfAngles(quantities []expr) (rest []expr, err error) {
	angles := slices.DeleteFunc(slices.Clone(quantities), func(q expr) bool { return q.Kind != geometry.Measure })
	if len(angles) == 0 {
		return quantities, nil
	}
	f, err := s.measure(angles)
	if err != nil {
		return nil, err
	}
	// Alternatives, such as an angle and its supplement, are the factors of one relation.
	f.fit(s.meter, 2)
	rest = slices.Clone(quantities)
	for i, candidates := range f.candidates {
		curved := func(p poly.Poly) bool { return f.ring.TotalDegree(p) > 1 }
		if !slices.ContainsFunc(candidates, curved) && f.settle(s, candidates, f.sum) {
			rest = slices.DeleteFunc(rest, func(q expr) bool { return q == angles[i] })
		}
	}
	return rest, nil
}

// sum writes a linear relation among angles in half turns, solved for the first of them.
func (w writer) sum(p poly.Poly) expr {
	weights := make([]*big.Int, len(w.names))
	for _, t := range w.ring.Terms(p) {
		if v := slices.Index(t.Exponents, 1); v >= 0 {
			weights[v] = t.Coefficient
		}
	}
	first := slices.IndexFunc(weights, func(k *big.Int) bool { return k != nil })
	share := func(k *big.Int) *big.Rat { return new(big.Rat).SetFrac(new(big.Int).Neg(k), weights[first]) }
	var positive, negative []recognize.Summand
	add := func(sign int, e expr) {
		if sign > 0 {
			positive = append(positive, recognize.Summand{Expr: e})
		} else {
			negative = append(negative, recognize.Summand{Expr: e, Negative: true})
		}
	}
	if constant := share(p.Constant()); constant.Sign() != 0 || p.Len() == 1 {
		degrees := new(big.Rat).Mul(new(big.Rat).Abs(constant), big.NewRat(halfTurn, 1))
		add(2*constant.Sign()+1, call("°", geometry.Literal(degrees)))
	}
	for v := first + 1; v < len(weights); v++ {
		if weights[v] == nil {
			continue
		}
		k := share(weights[v])
		term := recognize.Product(new(big.Int).Abs(k.Num()), w.names[v]).Expr
		if !k.IsInt() {
			term = call("/", term, geometry.Literal(new(big.Rat).SetInt(k.Denom())))
		}
		add(k.Sign(), term)
	}
	return call("=", w.names[first], recognize.Sum(append(positive, negative...)...))
}
