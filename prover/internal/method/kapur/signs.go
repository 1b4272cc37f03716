package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/prover/internal/subset"
)

// realPart returns a fibre without some components that have no real figure but degenerate ones, or nil if it finds no
// such component. Its parameters are chosen anew.
func (f *fibre) realPart() *fibre {
	if f.real {
		return nil
	}
	c := *f.core
	c.real, c.inequations, c.equations = true, slices.Clone(c.inequations), slices.Clone(c.equations)
	for _, quantities := range [][]node{c.stmt.signed(), c.stmt.squaredSides()} {
		var sums []positiveSum
		c.stmt.meter.Within(budget.Relations, func() { sums = c.positiveSums(quantities) })
		for _, sum := range sums {
			c.exclude(sum.value, sum.pivot)
		}
		for _, sum := range sums {
			c.addEquation(sum.relation)
		}
		if len(sums) > 0 {
			break
		}
	}
	for _, gap := range f.isotropic() {
		c.exclude(c.values.Number(gap), gap)
	}
	if len(c.inequations) == len(f.inequations) {
		return nil
	}
	return c.chooseParameters(c.candidates(true))
}

// isotropic returns the squared distances of named points that are zero on a component where the points differ. Such
// a component has no real figure in general position.
func (f *fibre) isotropic() []node {
	var gaps []node
	s := f.stmt
	for pair := range subset.Of(recognize.NamedPoints(s.Unknowns, len(s.Unknowns)), 2) {
		gap := s.Sub(pair[1].Node, pair[0].Node)
		apart := circuit.Atom(circuit.NonZero, s.Dot(gap, s.Axis(0)))
		if f.allows([]formula{circuit.Atom(circuit.Zero, s.Norm(gap)), apart}) {
			gaps = append(gaps, s.Norm(gap))
		}
	}
	return gaps
}

// signed returns the numbers that the hypotheses keep from being negative.
func (s *statement) signed() []node {
	var quantities []node
	for _, h := range s.Hypotheses {
		if h.Ordered() {
			quantities = append(quantities, h.Node)
		}
	}
	return quantities
}

// squaredSides returns the squared sides of the triangle of the first three points.
func (s *statement) squaredSides() []node {
	var sides []node
	if points := s.points(); len(points) > 2 {
		for i := range 3 {
			sides = append(sides, s.squaredDistance(points[(i+1)%3], points[i]))
		}
	}
	return sides
}

// positiveSum is a sum of products of quantities that are never negative. It is not zero unless the pivot is, which is
// one of the products.
type positiveSum struct {
	value ratfun.Element
	pivot node
	// relation is a multiple of the value that is zero wherever the equations hold.
	relation ratfun.Element
}

// positiveSums returns the [sign.PositiveSums] of those quantities that are polynomials.
func (c *core) positiveSums(quantities []node) []positiveSum {
	var values []ratfun.Element
	var polys []poly.Poly
	quantities = slices.DeleteFunc(slices.Clone(quantities), func(n node) bool {
		v := c.fractions(n).X
		unfit := v.num.IsConstant() || !v.den.IsConstant() || slices.ContainsFunc(polys, v.num.Equal)
		if !unfit {
			values, polys = append(values, c.functions.FromPoly(v.num)), append(polys, v.num)
		}
		return unfit
	})
	var sums []positiveSum
	for _, s := range sign.PositiveSums(c.ring, c.equations, polys) {
		terms, pivot := s.Ring.Terms(s.Sum), c.stmt.Int(1)
		for v, e := range terms[len(terms)-1].Exponents {
			pivot = c.stmt.Mul(pivot, c.stmt.Pow(quantities[v], min(e, 1)))
		}
		value := func(p poly.Poly) ratfun.Element { return poly.Evaluate(c.functions, s.Ring, p, values) }
		sums = append(sums, positiveSum{value(s.Sum), pivot, value(s.Relation)})
	}
	return sums
}
