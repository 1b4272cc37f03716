package kapur

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// show returns a solution as a figure of a proof.
func (sm *sampler) show(x solution) *sample.Figure {
	exact := func() *sample.Exact { return sm.stmt.inTower(x) }
	return sample.NewFigure(x.rounded(sm.stmt.Unknowns), frame.Of(sm.frame), exact)
}

// inTower writes a solution in exact numbers: all its values are rational functions of one algebraic number, tau.
func (s *statement) inTower(x solution) (exact *sample.Exact) {
	ring, t := poly.NewRing(s.meter, 1), sample.Reals(s.meter)
	tau, squarefree := x.point.Primitive(ring)
	lift := func(p poly.Poly) (coefficients []tower.Element) {
		for _, c := range ring.Coefficients(p, 0) {
			coefficients = append(coefficients, t.FromRat(new(big.Rat).SetInt(c.Constant())))
		}
		return coefficients
	}
	t.RootNear(lift(minimalPolynomial(ring, squarefree, tau)), tau.Float64(), func(root tower.Element) bool {
		quotient := func(r *poly.Ring, q fraction, at ...tower.Element) tower.Element {
			return t.Mul(poly.Evaluate(t, r, q.num, at), t.Inv(poly.Evaluate(t, r, q.den, at)))
		}
		at := make([]tower.Element, x.ring.Variables())
		for v := range at {
			num, den := x.point.InPrimitive(ring, x.ring.Var(v))
			at[v] = quotient(ring, fraction{num, den}, root)
		}
		exact = &sample.Exact{Tower: t.Snapshot()}
		for _, u := range s.Unknowns {
			v := x.value(u.Node)
			value := translate.Vector[tower.Element]{X: quotient(x.ring, v.X, at...), Y: quotient(x.ring, v.Y, at...)}
			exact.Values = append(exact.Values, value)
		}
		return false
	})
	return exact
}

// minimalPolynomial returns the irreducible factor of p that has the root.
func minimalPolynomial(r *poly.Ring, p poly.Poly, root *solve.Number) poly.Poly {
	const bits = 256
	low, high := root.Interval(bits)
	near := func(x *solve.Number) bool { return x.Cmp(low) >= 0 && x.Cmp(high) <= 0 }
	_, powers := factor.Poly(r, p)
	for _, power := range powers {
		if slices.ContainsFunc(solve.Roots(r, power.Factor, 0), near) {
			return power.Factor
		}
	}
	return p
}
