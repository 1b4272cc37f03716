package tower

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/translate"
)

// arithmetic is a field with the two ways in which a figure gets new numbers.
type arithmetic[E any] interface {
	field.Field[E]
	// parameter returns the free choice for a coordinate of an unknown.
	parameter(u *circuit.Unknown, coordinate int) E
	// roots visits roots of a polynomial with a non-zero last coefficient, until a visit returns false. The rule is
	// nil for a root that the frame needs.
	roots(r *rule, p []E, visit func(E) bool) bool
	// positive goes on with next where the numbers are positive.
	positive(numbers []E, next func() bool) bool
}

// observer follows a walk.
type observer interface {
	// pivot notes a number that a step needs not to be zero.
	pivot(n node)
	// curve notes that a step needs its curve not to be the whole plane.
	curve(r *rule)
	// blocked notes a branch that ends at a step.
	blocked(r *rule, why obstacle)
	// admit says whether to go on from a solution of a step.
	admit(r *rule) bool
	// leaf receives a whole figure, and returns false to end the walk.
	leaf() bool
}

// obstacle is why a step has no solutions to offer.
type obstacle uint8

const (
	// degenerate steps have a pivot that is zero: their equations are contradictory or do not determine the unknown.
	degenerate obstacle = iota
	// unsupported steps are beyond this solver.
	unsupported
)

// walker solves rules one after another, depth first. Its methods return false once the walk is to end.
type walker[E any] struct {
	*translate.Evaluator[E]
	observer
	f       arithmetic[E]
	circuit *circuit.Circuit
	meter   *work.Meter
	rules   []*rule
	frame   frame
	ray     ray[E]
}

func newWalker[E any](s *solver, f arithmetic[E], o observer, rules []*rule, fr frame) *walker[E] {
	return &walker[E]{translate.NewEvaluator[E](s.Circuit, f), o, f, s.Circuit, s.meter, rules, fr, ray[E]{}}
}

func (w *walker[E]) walk() { place(w, func() bool { return w.from(0) }) }

// stepWork is the work charged for a step, beside that of its exact arithmetic.
const stepWork = 200

func (w *walker[E]) from(i int) bool {
	if i == len(w.rules) {
		return w.leaf()
	}
	w.meter.Tick(stepWork)
	r := w.rules[i]
	if w.frame.gives(r.Unknown) {
		return !w.admit(r) || w.from(i+1)
	}
	return w.solve(r, func(value translate.Vector[E]) bool {
		w.Set(r.Unknown, value)
		return !w.admit(r) || w.from(i+1)
	})
}

type solution[E any] func(translate.Vector[E]) bool

func (w *walker[E]) solve(r *rule, next solution[E]) bool {
	switch {
	case r.unsolvable:
		return w.stop(r, unsupported)
	case len(r.Equations) == 0:
		return next(w.free(r.Unknown))
	case !r.Unknown.IsPoint():
		return w.root(r, r.polynomial, func(x E) bool { return next(translate.Vector[E]{X: x}) })
	case r.similarity != nil:
		return w.bySimilarity(r, next)
	case r.curve != nil && len(r.loci) == 1:
		return w.lineAndCurve(r, next)
	case r.curve != nil:
		return w.onCurve(r, next)
	case len(r.loci) == 1:
		return w.onLocus(r, next)
	default:
		return w.twoLoci(r, next)
	}
}

func (w *walker[E]) stop(r *rule, why obstacle) bool {
	w.blocked(r, why)
	return true
}

func (w *walker[E]) free(u *circuit.Unknown) translate.Vector[E] {
	value := translate.Vector[E]{X: w.f.parameter(u, 0)}
	if u.IsPoint() {
		value.Y = w.f.parameter(u, 1)
	}
	return value
}

// nonZero notes a pivot and returns its value, if that is not zero.
func (w *walker[E]) nonZero(pivot node) (E, bool) {
	w.pivot(pivot)
	value := w.Number(pivot)
	return value, !w.f.IsZero(value)
}

// root visits the roots of a polynomial. Leading coefficients that are zero all along the branch are dropped.
func (w *walker[E]) root(r *rule, polynomial []node, visit func(E) bool) bool {
	p := make([]E, len(polynomial))
	for i, n := range polynomial {
		p[i] = w.Number(n)
	}
	for len(p) > 2 && w.f.IsZero(p[len(p)-1]) {
		p = p[:len(p)-1]
	}
	if len(p) < 2 {
		return w.stop(r, unsupported)
	}
	if _, ok := w.nonZero(polynomial[len(p)-1]); !ok {
		return w.stop(r, degenerate)
	}
	return w.f.roots(r, p, visit)
}

func (w *walker[E]) integer(n int64) E { return w.f.FromRat(new(big.Rat).SetInt64(n)) }

func (w *walker[E]) quotient(a, b E) E { return w.f.Mul(a, w.f.Inv(b)) }

// along returns origin + s·direction.
func (w *walker[E]) along(origin translate.Vector[E], s E, direction translate.Vector[E]) translate.Vector[E] {
	return w.Sum(origin, w.Scale(s, direction))
}
