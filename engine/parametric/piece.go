// Package parametric tells how the solutions of polynomial equations over Q depend on their parameters.
//
// A [Problem] has equations in unknowns and parameters. [Problem.Comprehensive] splits the complex parameter space
// into disjoint, non-empty pieces, with a Gröbner basis that is valid at every point of each.
// [Problem.Specializations] only bounds the set where the generic basis fails. All results are exact, and all work is
// reported to the meter of the problem's ring.
package parametric

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
)

// Piece is a set of values of the parameters, given by polynomials in them. Its zero value is the whole space. It is
// V(E) minus V(N), with E = Zero and N = NotAllZero times the product of NonZero.
type Piece struct {
	Zero       []poly.Poly // all vanish
	NonZero    []poly.Poly // none vanishes
	NotAllZero []poly.Poly // at least one does not vanish, unless the list is empty
}

// space does the geometry of pieces.
type space struct {
	ring       *poly.Ring
	parameters []int // as variables of ring
	ordered    *groebner.Ring[field.Rat]
}

func newSpace(r *poly.Ring, parameters []int) space {
	return space{r, parameters, groebner.NewRing(r.Meter(), field.Rationals{}, groebner.GrevLex.On(len(parameters)))}
}

func (s space) ideal(polys []poly.Poly) *ideal.Ideal[field.Rat] {
	return ideal.New(s.ordered, s.ordered.FromPolys(s.ring, polys, s.parameters)...)
}

func (s space) basis(i *ideal.Ideal[field.Rat]) []poly.Poly {
	return s.ordered.ToPolys(s.ring, i.Basis().Polys(), s.parameters)
}

// simplify returns a plainer description of the same set, or false if it is empty. In it Zero is a reduced basis that
// describes the closure of the set where NonZero holds, and NonZero are distinct irreducibles that can vanish there.
func (s space) simplify(p Piece) (Piece, bool) {
	if slices.ContainsFunc(p.NonZero, poly.Poly.IsZero) {
		return Piece{}, false
	}
	nonZero := factor.Irreducibles(s.ring, p.NonZero...)
	closure := s.closure(p.Zero, nonZero)
	if closure.IsUnit() {
		return Piece{}, false
	}
	simple := Piece{Zero: s.basis(closure)}
	avoids := func(polys ...poly.Poly) bool { return s.ideal(slices.Concat(simple.Zero, polys)).IsUnit() }
	simple.NonZero = slices.DeleteFunc(nonZero, func(d poly.Poly) bool { return avoids(d) })
	if len(p.NotAllZero) == 0 {
		return simple, true
	}
	for _, d := range p.NotAllZero {
		if !closure.RadicalContains(s.ordered.FromPoly(s.ring, d, s.parameters)) {
			simple.NotAllZero = append(simple.NotAllZero, d)
		}
	}
	switch {
	case len(simple.NotAllZero) == 0:
		return Piece{}, false
	case len(simple.NotAllZero) == 1:
		return s.simplify(Piece{Zero: simple.Zero, NonZero: append(simple.NonZero, simple.NotAllZero...)})
	case s.closure(slices.Concat(simple.Zero, simple.NotAllZero), simple.NonZero).IsUnit():
		simple.NotAllZero = nil
	}
	return simple, true
}

// closure returns an ideal whose variety is the closure of the set where all of zero vanish and none of the
// irreducibles nonZero. It need not be radical, but no polynomial of its basis has a repeated factor.
func (s space) closure(zero, nonZero []poly.Poly) *ideal.Ideal[field.Rat] {
	zero, _ = s.strip(zero, nonZero)
	for {
		i := s.ideal(zero)
		for _, d := range nonZero {
			if len(zero) > 1 && !i.IsUnit() {
				i = i.Saturate(s.ideal([]poly.Poly{d}))
			}
		}
		var changed bool
		if zero, changed = s.strip(s.basis(i), nonZero); !changed {
			return i
		}
	}
}

// strip removes from each polynomial repeated factors and those among nonZero, and reports whether there were any.
func (s space) strip(polys, nonZero []poly.Poly) (stripped []poly.Poly, changed bool) {
	for _, p := range polys {
		if p.IsZero() {
			continue
		}
		product := s.ring.Int(1)
		for _, f := range factor.Irreducibles(s.ring, p) {
			if !slices.ContainsFunc(nonZero, f.Equal) {
				product = s.ring.Mul(product, f)
			}
		}
		stripped, changed = append(stripped, product), changed || s.ring.TotalDegree(product) < s.ring.TotalDegree(p)
	}
	return stripped, changed
}
