package sample

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/translate"
)

// Relation is an equation that is solved for one of its variables.
type Relation struct {
	poly.Poly
	Variable int
}

// Roots visits roots of a polynomial for a variable until a visit returns true, and reports whether one did.
type Roots[E any] func(variable int, p []E, visit func(E) bool) bool

// Solve completes the values of some variables to solutions of relations, each of which has only those and the
// variables of the relations before it. It calls accept at each solution, until that returns true.
func Solve[E any](f field.Field[E], r *poly.Ring, relations []Relation, at []E, roots Roots[E], accept func() bool) bool {
	if len(relations) == 0 {
		return accept()
	}
	next := relations[0]
	var p []E
	for _, c := range r.Coefficients(next.Poly, next.Variable) {
		p = append(p, poly.Evaluate(f, r, c, at))
	}
	return !f.IsZero(p[len(p)-1]) && roots(next.Variable, p, func(root E) bool {
		at[next.Variable] = root
		return Solve(f, r, relations[1:], at, roots, accept)
	})
}

// Triangular gives figures as rational functions of variables, some of which are bound by relations.
type Triangular struct {
	Circuit   *circuit.Circuit
	Field     *ratfun.Field
	Relations []Relation
	// Lengths marks the variables that are never negative.
	Lengths []bool
	// Values holds each unknown, by its index, or nil for one that is left out.
	Values []*translate.Vector[ratfun.Element]
	// Required is what a figure must meet.
	Required circuit.Formula
	Frame    frame.Frame
	// Tolerance, unless it is zero, bounds the [Distortion] of a figure.
	Tolerance float64
}

// placeWork is charged for each unknown of a sample.
const placeWork = 300

// Figure returns a real figure with the given values of the free variables, confirmed exactly; or nil.
func (s *Triangular) Figure(free []*big.Rat) (figure *Figure) {
	var f doubledouble.Field
	roots := func(_ int, p []doubledouble.Number, visit func(doubledouble.Number) bool) bool {
		return slices.ContainsFunc(f.RealRoots(p), visit)
	}
	walk(s, f, roughSign, roots, free, func(at []doubledouble.Number, values []translate.Vector[doubledouble.Number]) bool {
		if s.Tolerance == 0 || Distortion(s.Circuit.Unknowns, rounded(values)) <= s.Tolerance {
			figure = s.confirm(free, at)
		}
		return figure != nil
	})
	return figure
}

func rounded(values []translate.Vector[doubledouble.Number]) Coordinates {
	figure := make(Coordinates, len(values))
	for i, v := range values {
		figure[i] = translate.Vector[float64]{X: v.X.Float(), Y: v.Y.Float()}
	}
	return figure
}

// confirm repeats a walk in exact numbers, with the roots next to those that it took.
func (s *Triangular) confirm(free []*big.Rat, near []doubledouble.Number) (figure *Figure) {
	t := Reals(s.Field.Ring().Meter())
	roots := func(v int, p []tower.Element, visit func(tower.Element) bool) bool {
		return !t.RootNear(p, near[v].Float(), func(root tower.Element) bool { return !t.Real() || !visit(root) })
	}
	walk(s, t, t.Sign, roots, free, func(_ []tower.Element, values []translate.Vector[tower.Element]) bool {
		figure = keep(t, s.Frame, values)
		return true
	})
	return figure
}

// FigureAt returns the figure with some real values of all variables, if it meets what is required; or nil.
func (s *Triangular) FigureAt(t *tower.Tower, at []tower.Element) (figure *Figure) {
	values := make([]translate.Vector[tower.Element], len(s.Values))
	if err := work.Catch(func() {
		if place[tower.Element](s, t, at, values) && (&Exact{t, values}).Meets(s.Circuit, s.Required) {
			figure = keep(t, s.Frame, values)
		}
	}); err != nil && !tower.IsReducible(err) {
		work.Abort(err)
	}
	return figure
}

// walk calls accept with the variables and the unknowns of each figure that meets what is required.
func walk[E any](
	s *Triangular, f field.Field[E], sign func(E) (int, bool), roots Roots[E], free []*big.Rat,
	accept func(at []E, values []translate.Vector[E]) bool,
) {
	ring := s.Field.Ring()
	at := rationals(f, ring, free)
	admissible := func(v int, p []E, visit func(E) bool) bool {
		return roots(v, p, func(root E) bool {
			side, _ := sign(root)
			return (side >= 0 || !s.Lengths[v]) && visit(root)
		})
	}
	Solve(f, ring, s.Relations, at, admissible, func() bool {
		values := make([]translate.Vector[E], len(s.Values))
		ring.Meter().Tick(placeWork * len(values))
		return place(s, f, at, values) && s.Required.Holds(Test(f, Load(s.Circuit, f, values), sign)) && accept(at, values)
	})
}

// place computes the unknowns from the variables, and reports whether all are defined.
func place[E any](s *Triangular, f field.Field[E], at []E, values []translate.Vector[E]) bool {
	for i, value := range s.Values {
		if value == nil {
			continue
		}
		x, definedX := ratfun.Evaluate(f, s.Field, value.X, at)
		y, definedY := ratfun.Evaluate(f, s.Field, value.Y, at)
		if !definedX || !definedY {
			return false
		}
		values[i] = translate.Vector[E]{X: x, Y: y}
	}
	return true
}

// MeetsAtSomeRoot reports whether a formula made of equations holds at some solution, real or not, with the given values
// of the free variables. It passes over solutions at which one of some polynomials is zero.
func (s *Triangular) MeetsAtSomeRoot(free []*big.Rat, nonZero []poly.Poly, formula circuit.Formula) bool {
	t := Reals(s.Field.Ring().Meter())
	at := rationals[tower.Element](t, s.Field.Ring(), free)
	return s.atSomeRoot(t, at, nonZero, func() bool {
		values := make([]translate.Vector[tower.Element], len(s.Values))
		return place[tower.Element](s, t, at, values) &&
			formula.Holds(Test[tower.Element](t, Load[tower.Element](s.Circuit, t, values), t.Sign))
	})
}

// VanishesWith proves that a value is zero at all solutions at which none of some polynomials is, and no leading
// coefficient. Each is a limit of solutions with general values of the free variables, so it is enough to look at those.
func (s *Triangular) VanishesWith(a ratfun.Element, nonZero []poly.Poly) bool {
	ring, t := s.Field.Ring(), tower.New(s.Field)
	at := make([]tower.Element, ring.Variables())
	for v := range at {
		at[v] = tower.Lift(s.Field.FromPoly(ring.Var(v)))
	}
	numerator, _ := s.Field.Fraction(a)
	return !s.atSomeRoot(t, at, nonZero, func() bool { return !t.IsZero(poly.Evaluate[tower.Element](t, ring, numerator, at)) })
}

func (s *Triangular) atSomeRoot(t *tower.Tower, at []tower.Element, nonZero []poly.Poly, test func() bool) bool {
	ring := s.Field.Ring()
	roots := func(_ int, p []tower.Element, visit func(tower.Element) bool) bool {
		return !t.Roots(p, func(root tower.Element) bool { return !visit(root) })
	}
	vanishes := func(p poly.Poly) bool { return t.IsZero(poly.Evaluate[tower.Element](t, ring, p, at)) }
	return Solve[tower.Element](t, ring, s.Relations, at, roots, func() bool {
		return test() && !slices.ContainsFunc(nonZero, vanishes)
	})
}

func rationals[E any](f field.Field[E], ring *poly.Ring, free []*big.Rat) []E {
	at := make([]E, ring.Variables())
	for v, value := range free {
		if value != nil {
			at[v] = f.FromRat(value)
		}
	}
	return at
}
