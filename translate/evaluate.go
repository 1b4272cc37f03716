package translate

import (
	"math/big"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// Ring is the arithmetic that a circuit needs. The zero value of E is zero.
type Ring[E any] interface {
	FromRat(r *big.Rat) E
	Add(a, b E) E
	Sub(a, b E) E
	Neg(a E) E
	Mul(a, b E) E
}

// Vector is a pair of coordinates. A number is kept in X.
type Vector[E any] struct{ X, Y E }

// Evaluator computes the nodes of a circuit from values of its unknowns, and remembers each result until an unknown
// below it is set again.
type Evaluator[E any] struct {
	Ring Ring[E]

	values  []Vector[E]
	times   []int // when each node was computed; zero for never
	changed []int // when each unknown was set
	clock   int
}

// NewEvaluator returns an evaluator for a circuit, which may gain nodes but no unknowns while it is used.
func NewEvaluator[E any](c *circuit.Circuit, ring Ring[E]) *Evaluator[E] {
	return &Evaluator[E]{
		Ring: ring, values: make([]Vector[E], c.Len()), times: make([]int, c.Len()),
		changed: make([]int, len(c.Unknowns)), clock: 1,
	}
}

// Set gives an unknown its value.
func (e *Evaluator[E]) Set(u *circuit.Unknown, value Vector[E]) {
	e.clock++
	e.values[u.Node.ID], e.changed[u.Index] = value, e.clock
}

// Number returns the value of a node that is a number.
func (e *Evaluator[E]) Number(n *circuit.Node) E { return e.Vector(n).X }

// Vector returns the value of a node.
func (e *Evaluator[E]) Vector(n *circuit.Node) Vector[E] {
	if more := n.ID + 1 - len(e.values); more > 0 {
		e.values, e.times = append(e.values, make([]Vector[E], more)...), append(e.times, make([]int, more)...)
	}
	if n.Op != circuit.Variable && e.stale(n) {
		value := e.compute(n)
		e.values[n.ID], e.times[n.ID] = value, e.clock
	}
	return e.values[n.ID]
}

func (e *Evaluator[E]) stale(n *circuit.Node) bool {
	time := e.times[n.ID]
	for _, u := range n.Unknowns() {
		if e.changed[u] > time {
			return true
		}
	}
	return time == 0
}

func (e *Evaluator[E]) compute(n *circuit.Node) Vector[E] {
	if nested := n.Nested(); nested != nil {
		return e.Vector(nested)
	}
	r := e.Ring
	switch n.Op {
	case circuit.Constant:
		return Vector[E]{X: r.FromRat(n.Value)}
	case circuit.ZeroVector:
		return Vector[E]{}
	case circuit.Perp:
		return e.Perp(e.Vector(n.A))
	case circuit.Neg:
		if a := e.Vector(n.A); n.Vector {
			return Vector[E]{r.Neg(a.X), r.Neg(a.Y)}
		}
		return Vector[E]{X: r.Neg(e.Number(n.A))}
	}
	a, b := e.Vector(n.A), e.Vector(n.B)
	switch {
	case n.Op == circuit.Pair:
		return Vector[E]{a.X, b.X}
	case n.Op == circuit.Dot:
		return Vector[E]{X: e.Dot(a, b)}
	case n.Op == circuit.Cross:
		return Vector[E]{X: e.Cross(a, b)}
	case n.Op == circuit.Add && n.Vector:
		return e.Sum(a, b)
	case n.Op == circuit.Add:
		return Vector[E]{X: r.Add(a.X, b.X)}
	case n.Op == circuit.Sub && n.Vector:
		return Vector[E]{r.Sub(a.X, b.X), r.Sub(a.Y, b.Y)}
	case n.Op == circuit.Sub:
		return Vector[E]{X: r.Sub(a.X, b.X)}
	case n.Vector:
		return e.Scale(a.X, b)
	default:
		return Vector[E]{X: r.Mul(a.X, b.X)}
	}
}

// Sum returns a + b.
func (e *Evaluator[E]) Sum(a, b Vector[E]) Vector[E] {
	return Vector[E]{e.Ring.Add(a.X, b.X), e.Ring.Add(a.Y, b.Y)}
}

// Scale returns k·a.
func (e *Evaluator[E]) Scale(k E, a Vector[E]) Vector[E] {
	return Vector[E]{e.Ring.Mul(k, a.X), e.Ring.Mul(k, a.Y)}
}

// Perp returns a turned by +90°.
func (e *Evaluator[E]) Perp(a Vector[E]) Vector[E] { return Vector[E]{e.Ring.Neg(a.Y), a.X} }

// Dot returns the inner product of a and b.
func (e *Evaluator[E]) Dot(a, b Vector[E]) E {
	return e.Ring.Add(e.Ring.Mul(a.X, b.X), e.Ring.Mul(a.Y, b.Y))
}

// Cross returns the determinant of a and b.
func (e *Evaluator[E]) Cross(a, b Vector[E]) E {
	return e.Ring.Sub(e.Ring.Mul(a.X, b.Y), e.Ring.Mul(a.Y, b.X))
}
