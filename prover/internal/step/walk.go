// Package step solves the equations of one unknown, given the unknowns before it.
//
// The equations of a point are sorted into lines, circles and other curves, each expanded about an anchor. A [Walker]
// follows the steps of a plan through all their solutions, in any [Arithmetic]: in floating point to sample figures, in
// exact real numbers to confirm one, and over the free parameters to prove a theorem. It divides only by pivots, which it
// reports.
package step

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/translate"
)

// Arithmetic is a field with the two ways in which a figure gets new numbers.
type Arithmetic[E any] interface {
	field.Field[E]
	// Parameter returns the free choice for a coordinate of an unknown.
	Parameter(u *circuit.Unknown, axis int) E
	// Roots visits roots of a polynomial with a non-zero last coefficient, until a visit returns false. The rule is
	// nil for a root that the frame needs.
	Roots(r *Rule, p []E, visit func(E) bool) bool
	// Positive goes on with next where the numbers are positive.
	Positive(numbers []E, next func() bool) bool
}

// Observer follows a walk.
type Observer interface {
	// Pivot notes a number that a step needs not to be zero.
	Pivot(r *Rule, n *circuit.Node)
	// Curve notes that a step needs its curve not to be the whole plane.
	Curve(r *Rule)
	// Blocked notes a branch that ends at a step.
	Blocked(r *Rule, why Obstacle)
	// Admit says whether to go on from a solution of a step.
	Admit(r *Rule) bool
	// Leaf receives a whole figure, and returns false to end the walk.
	Leaf() bool
}

// Obstacle is why a step has no solutions to offer.
type Obstacle uint8

const (
	// Degenerate steps have a pivot that is zero: their equations are contradictory or do not determine the unknown.
	Degenerate Obstacle = iota
	// Unsupported steps are beyond this package.
	Unsupported
)

// Way is how a solution was found.
type Way uint8

// The ways. The last three put a point in general position on a curve.
const (
	Directly Way = iota // by a free choice, from linear equations, or as a number that is a root
	OnSecant            // where a line meets a curve
	OnLine
	OnChord // where a line through a known point of a conic meets it again
	OnGraph // above a free abscissa
)

// Solution is the value of a step, with what shows that no other is missed.
type Solution[E any] struct {
	Value translate.Vector[E]
	Way   Way
	// The point is at an Offset on a line through Base. That is a root of a polynomial of this Degree, as is a number.
	Base   translate.Vector[E]
	Offset E
	Degree int
	// The chord for the parameter t has the direction Pencil + t·perp(Pencil).
	Pencil translate.Vector[E]
	// Swapped tells that of two circles the first was cut with their radical axis, and not the second.
	Swapped bool
}

type visitor[E any] func(Solution[E]) bool

// Walker solves rules one after another, depth first. Its methods return false once the walk is to end.
type Walker[E any] struct {
	*translate.Evaluator[E]
	Observer
	Frame frame.Frame
	// Last is the solution that is being admitted, unless the frame gives its unknown.
	Last Solution[E]

	f       Arithmetic[E]
	circuit *circuit.Circuit
	meter   *work.Meter
	rules   []*Rule
}

// NewWalker returns a walker for some rules of a plan, each of which must come after those that it relies on.
func NewWalker[E any](m *work.Meter, c *circuit.Circuit, f Arithmetic[E], o Observer, rules []*Rule, fr frame.Frame) *Walker[E] {
	return &Walker[E]{
		Evaluator: translate.NewEvaluator[E](c, f), Observer: o, Frame: fr, f: f, circuit: c, meter: m, rules: rules,
	}
}

// Walk goes through the branches, and reports whether the frame had a place for its points.
func (w *Walker[E]) Walk() (placed bool) {
	w.place(func() bool {
		placed = true
		return w.from(0)
	})
	return placed
}

// Work is charged for a step, beside its exact arithmetic.
const Work = 200

func (w *Walker[E]) from(i int) bool {
	if i == len(w.rules) {
		return w.Leaf()
	}
	w.meter.Tick(Work)
	r := w.rules[i]
	if w.Frame.Gives(r.Unknown) {
		return !w.Admit(r) || w.from(i+1)
	}
	return w.solve(r, func(s Solution[E]) bool {
		w.Last = s
		w.Set(r.Unknown, s.Value)
		return !w.Admit(r) || w.from(i+1)
	})
}

func (w *Walker[E]) solve(r *Rule, next visitor[E]) bool {
	switch {
	case r.unsolvable:
		return w.stop(r, Unsupported)
	case len(r.Equations) == 0:
		return next(Solution[E]{Value: w.free(r.Unknown)})
	case !r.Unknown.IsPoint():
		return w.root(r, r.polynomial, func(x E, degree int) bool {
			return next(Solution[E]{Value: translate.Vector[E]{X: x}, Degree: degree})
		})
	case r.image != nil:
		return w.byImage(r, next)
	case r.Curve != nil && len(r.Loci) == 1:
		return w.lineAndCurve(r, next)
	case r.Curve != nil:
		return w.onCurve(r, next)
	case len(r.Loci) == 1:
		return w.onLocus(r, next)
	default:
		return w.twoLoci(r, next)
	}
}

func (w *Walker[E]) stop(r *Rule, why Obstacle) bool {
	w.Blocked(r, why)
	return true
}

func (w *Walker[E]) free(u *circuit.Unknown) translate.Vector[E] {
	value := translate.Vector[E]{X: w.f.Parameter(u, 0)}
	if u.IsPoint() {
		value.Y = w.f.Parameter(u, 1)
	}
	return value
}

// nonZero notes a pivot and returns its value, if that is not zero.
func (w *Walker[E]) nonZero(r *Rule, pivot node) (E, bool) {
	w.Pivot(r, pivot)
	value := w.Number(pivot)
	return value, !w.f.IsZero(value)
}

// root visits the roots of a polynomial, with its degree. Leading coefficients that are zero all along the branch are
// dropped.
func (w *Walker[E]) root(r *Rule, polynomial []node, visit func(x E, degree int) bool) bool {
	p := make([]E, len(polynomial))
	for i, n := range polynomial {
		p[i] = w.Number(n)
	}
	for len(p) > 2 && w.f.IsZero(p[len(p)-1]) {
		p = p[:len(p)-1]
	}
	if len(p) < 2 {
		return w.stop(r, Unsupported)
	}
	if _, ok := w.nonZero(r, polynomial[len(p)-1]); !ok {
		return w.stop(r, Degenerate)
	}
	return w.f.Roots(r, p, func(x E) bool { return visit(x, len(p)-1) })
}

func (w *Walker[E]) integer(n int64) E { return w.f.FromRat(new(big.Rat).SetInt64(n)) }

func (w *Walker[E]) quotient(a, b E) E { return w.f.Mul(a, w.f.Inv(b)) }

// along returns origin + s·direction.
func (w *Walker[E]) along(origin translate.Vector[E], s E, direction translate.Vector[E]) translate.Vector[E] {
	return w.Sum(origin, w.Scale(s, direction))
}
