package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/evidence"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

type shownFigure struct {
	figure
	rounded finding.Figure
}

// show returns a figure for a finding.
func (s *statement) show(f figure) finding.Figure {
	rounded := f.rounded(s.Unknowns)
	if s.shown != nil {
		*s.shown = append(*s.shown, shownFigure{f, rounded})
	}
	return rounded
}

// Exact returns the example and the counterexample of [Decide] in exact numbers, or nil where it has none.
func Exact(m *work.Meter, p *translate.Problem, strict bool) (example, counterexample *evidence.Figure) {
	s := newStatement(m, p)
	s.shown = new([]shownFigure)
	found := s.decideCases(strict)
	exact := func(rounded finding.Figure) *evidence.Figure {
		i := slices.IndexFunc(*s.shown, func(f shownFigure) bool { return slices.Equal(f.rounded, rounded) })
		if i < 0 {
			return nil
		}
		return s.inTower((*s.shown)[i].figure)
	}
	return exact(found.Example), exact(found.Counterexample)
}

// inTower writes a figure in the field of the primitive element of its sample.
func (s *statement) inTower(f figure) (exact *evidence.Figure) {
	ring, base := poly.NewRing(s.meter, 1), ratfun.New(poly.NewRing(s.meter, 0))
	tau, squarefree := f.point.Primitive(ring)
	t := tower.New(base)
	lift := func(p poly.Poly) (coefficients []tower.Element) {
		for _, c := range ring.Coefficients(p, 0) {
			coefficients = append(coefficients, tower.Lift(base.FromPoly(base.Ring().Const(c.Constant()))))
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
		exact = evidence.NewFigure(base, t, s.Unknowns, func(n node) translate.Vector[tower.Element] {
			v := f.value(n)
			return translate.Vector[tower.Element]{X: quotient(v.X), Y: quotient(v.Y)}
		})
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
