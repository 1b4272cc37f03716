// Package sample finds real figures of a statement.
//
// Every search chooses values for the free variables and solves for the others in turn: along the steps of a plan, as a
// [Sampler] does, or along the relations of a [Triangular] system. Floating point goes first and picks the values and
// roots; the same walk in exact real numbers then confirms the figure against the facts themselves. All choices are
// seeded.
package sample

import (
	"cmp"
	"math"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/translate"
)

// Coordinates gives every unknown, by its index, a rounded value.
type Coordinates []translate.Vector[float64]

// Figure is a real figure.
type Figure struct {
	Rounded Coordinates
	Frame   frame.Frame

	exact   *Exact
	compute func() *Exact
}

// NewFigure returns a figure whose exact numbers are only computed if somebody asks for them.
func NewFigure(rounded Coordinates, f frame.Frame, compute func() *Exact) *Figure {
	return &Figure{Rounded: rounded, Frame: f, compute: compute}
}

// Exact returns the figure in exact numbers. It is nil for one that was only seen in floating point, and is none.
func (f *Figure) Exact() *Exact {
	if f.compute != nil {
		f.exact, f.compute = f.compute(), nil
	}
	return f.exact
}

// Exact is a figure in a tower of real numbers.
type Exact struct {
	Tower *tower.Tower
	// Values holds each unknown, by its index.
	Values []translate.Vector[tower.Element]
}

// Reals returns a tower without parameters.
func Reals(m *work.Meter) *tower.Tower { return tower.New(ratfun.New(poly.NewRing(m, 0))) }

// keep takes the figure out of a walk, whose generators end with it.
func keep(t *tower.Tower, f frame.Frame, values []translate.Vector[tower.Element]) *Figure {
	rounded := make(Coordinates, len(values))
	for i, v := range values {
		rounded[i].X, _ = t.Float(v.X)
		rounded[i].Y, _ = t.Float(v.Y)
	}
	return &Figure{Rounded: rounded, Frame: f, exact: &Exact{t.Snapshot(), values}}
}

// Evaluator returns the values of the nodes of a circuit that mention only unknowns of the figure.
func (x *Exact) Evaluator(c *circuit.Circuit) *translate.Evaluator[tower.Element] {
	return Load[tower.Element](c, x.Tower, x.Values)
}

// Load returns an evaluator that has the values of a figure for the first unknowns of a circuit.
func Load[E any](c *circuit.Circuit, ring translate.Ring[E], figure []translate.Vector[E]) *translate.Evaluator[E] {
	values := translate.NewEvaluator(c, ring)
	for i, value := range figure[:min(len(figure), len(c.Unknowns))] {
		values.Set(c.Unknowns[i], value)
	}
	return values
}

// Meets reports whether a formula of such a circuit is shown to hold.
func (x *Exact) Meets(c *circuit.Circuit, f circuit.Formula) bool {
	return f.Holds(Test(x.Tower, x.Evaluator(c), x.Tower.Sign))
}

// ZeroTest is an arithmetic that knows its zero.
type ZeroTest[E any] interface{ IsZero(E) bool }

// Test returns the truth of atoms at some values. An inequality fails if the sign of its number is not known.
func Test[E any](f ZeroTest[E], values *translate.Evaluator[E], sign func(E) (int, bool)) func(circuit.Formula) bool {
	return func(atom circuit.Formula) bool {
		v := values.Vector(atom.Node)
		if atom.Relation == circuit.Zero || atom.Relation == circuit.NonZero {
			return Vanishes(f, v) == (atom.Relation == circuit.Zero)
		}
		s, known := sign(v.X)
		return known && (s > 0 || s == 0 && atom.Relation == circuit.NonNegative)
	}
}

// Vanishes reports whether a number or a vector is zero.
func Vanishes[E any](f ZeroTest[E], v translate.Vector[E]) bool {
	return f.IsZero(v.X) && f.IsZero(v.Y)
}

// roughSign is the sign of a number that has not overflowed.
func roughSign(a doubledouble.Number) (int, bool) {
	return cmp.Compare(a.Float(), 0), !math.IsNaN(a.Float())
}

// Meeting returns the figure if it meets what is required, and otherwise nil. The roots of a figure may satisfy equations of
// lower degree than they were found by; if the test shows that, it is made again with those.
func (f *Figure) Meeting(c *circuit.Circuit, required circuit.Formula) (met *Figure) {
	exact := f.Exact()
	err := work.Catch(func() {
		if exact.Meets(c, required) {
			met = f
		}
	})
	if err != nil && !tower.IsReducible(err) {
		work.Abort(err)
	} else if err != nil {
		t := tower.New(exact.Tower.Base())
		t.Replay(exact.Tower, func(image func(tower.Element) tower.Element) bool {
			values := make([]translate.Vector[tower.Element], len(exact.Values))
			for i, v := range exact.Values {
				values[i].X, values[i].Y = image(v.X), image(v.Y)
			}
			if t.Real() && (&Exact{t, values}).Meets(c, required) {
				met = keep(t, f.Frame, values)
			}
			return met == nil
		})
	}
	return met
}

// Keeps returns the test whether a node is not zero in the figure.
func (f *Figure) Keeps(c *circuit.Circuit) func(*circuit.Node) bool {
	return func(n *circuit.Node) bool { return f.Meeting(c, circuit.Atom(circuit.NonZero, n)) != nil }
}
