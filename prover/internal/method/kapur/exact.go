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
func (fs *sampler) show(f solution) *sample.Figure {
	return sample.NewFigure(f.rounded(fs.Unknowns), frame.Of(fs.frame), func() *sample.Exact { return fs.inTower(f) })
}

// inTower writes a figure in the field of the primitive element of its specialization.
func (s *statement) inTower(f solution) (exact *sample.Exact) {
	ring, t := poly.NewRing(s.meter, 1), sample.Reals(s.meter)
	tau, squarefree := f.point.Primitive(ring)
	lift := func(p poly.Poly) (coefficients []tower.Element) {
		for _, c := range ring.Coefficients(p, 0) {
			coefficients = append(coefficients, t.FromRat(new(big.Rat).SetInt(c.Constant())))
		}
		return coefficients
	}
	t.RootNear(lift(minimalPolynomial(ring, squarefree, tau)), tau.Float64(), func(root tower.Element) bool {
		at := func(p poly.Poly) tower.Element {
			return poly.Evaluate[tower.Element](t, ring, p, []tower.Element{root})
		}
		variables := make([]tower.Element, f.ring.Variables())
		for v := range variables {
			num, den := f.point.InPrimitive(ring, f.ring.Var(v))
			variables[v] = t.Mul(at(num), t.Inv(at(den)))
		}
		quotient := func(x fraction) tower.Element {
			return t.Mul(poly.Evaluate[tower.Element](t, f.ring, x.num, variables),
				t.Inv(poly.Evaluate[tower.Element](t, f.ring, x.den, variables)))
		}
		exact = &sample.Exact{Tower: t.Snapshot()}
		for _, u := range s.Unknowns {
			v := f.value(u.Node)
			exact.Values = append(exact.Values, translate.Vector[tower.Element]{X: quotient(v.X), Y: quotient(v.Y)})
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
