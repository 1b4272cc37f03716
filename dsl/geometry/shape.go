package geometry

import (
	"math"

	"github.com/geoprove/geoprove/dsl/circuit"
)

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

// Gauge rounds a quantity in the figure that gives the nodes their values.
type Gauge func(at func(*circuit.Node) complex128) float64

// straightness is the part of a half turn by which a rounded directed angle may fall short of 180°, and count as 0°.
const straightness = 1e-10

// GaugeOf returns the gauge of a number, or of an angle in degrees. That of a directed angle is from 0 up to 180.
func (b *Builder) GaugeOf(e *Expr) Gauge {
	v := b.eval(e)
	return func(at func(*circuit.Node) complex128) float64 {
		size := func(s surd) float64 {
			x := real(at(s.factor))
			for _, r := range s.radicands {
				x *= math.Sqrt(max(0, real(at(r))))
			}
			return x
		}
		argument := func(re, im float64) float64 { return math.Atan2(im, re) * 180 / math.Pi }
		switch x := v.(type) {
		case number:
			return size(x.over) / size(x.under)
		case angle:
			degrees := real(at(x.degrees)) + argument(real(at(x.re)), real(at(x.im)))
			return degrees - 180*math.Floor(degrees/180+straightness)
		}
		degrees, _ := v.(measure).degrees.Float64()
		for _, t := range v.(measure).terms {
			times, _ := t.times.Float64()
			degrees += times * argument(real(at(t.re)), math.Abs(real(at(t.im))))
		}
		return degrees
	}
}

// ConicAt returns the value of a conic's equation at the point x.
func (b *Builder) ConicAt(e *Expr, x *circuit.Node) *circuit.Node {
	return b.eval(e).(conic).equation(b, x)
}

// Signed returns the number whose sign an orientation is. It is nil for any other unknown, and for a sign that is freely chosen.
func (b *Builder) Signed(u *circuit.Unknown) *circuit.Node {
	for n, s := range b.orientations {
		if s == u.Node {
			return n
		}
	}
	return nil
}
