package geometry

import "github.com/geoprove/geoprove/dsl/circuit"

// The methods of this file are for drawing. They take a name, or an expression that the builder has translated as an
// argument, and so add no unknowns.

// PointOf returns the node of a point.
func (b *Builder) PointOf(e *Expr) *circuit.Node { return b.eval(e).(point).node }

// LineOf returns a point of a line and its direction. For a segment they are its start and the way to its end.
func (b *Builder) LineOf(e *Expr) (through, direction *circuit.Node) {
	l := whole(b.eval(e)).(line)
	return l.through, l.direction
}

// CircleOf returns the centre of a circle, and its squared radius as a quotient.
func (b *Builder) CircleOf(e *Expr) (center, over, under *circuit.Node) {
	c := whole(b.eval(e)).(circle)
	square := b.square(c.radius)
	return c.center, square.over.factor, square.under.factor
}

// ConicAt returns the value of a conic's equation at the point x.
func (b *Builder) ConicAt(e *Expr, x *circuit.Node) *circuit.Node {
	return b.eval(e).(conic).equation(b, x)
}
