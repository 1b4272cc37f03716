package geogebra

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/internal/drawn"
)

// shape is an object in floating point. What is not known is NaN, with which every test fails.
type shape struct {
	// at is a point, a point of a line or the centre of a circle, and along the direction of a line.
	at, along complex128
	// size is a number, an angle in radians or a radius.
	size float64
	// equation is a polynomial of degree two at most that is zero on a curve.
	equation func(complex128) float64
}

func nowhere() complex128 { return complex(math.NaN(), math.NaN()) }

func known(p complex128) bool { return !cmplx.IsNaN(p) && !cmplx.IsInf(p) }

func unknown() shape {
	return shape{nowhere(), nowhere(), math.NaN(), func(complex128) float64 { return math.NaN() }}
}

func pointShape(at complex128) shape {
	s := unknown()
	s.at = at
	return s
}

func numberShape(size float64) shape {
	s := unknown()
	s.size = size
	return s
}

func conicShape(equation func(complex128) float64) shape {
	s := unknown()
	s.equation = equation
	return s
}

func straightShape(at, along complex128) shape {
	return shape{at, along, math.NaN(), func(p complex128) float64 { return drawn.Cross(along, p-at) }}
}

func circleShape(center complex128, radius float64) shape {
	return shape{center, nowhere(), math.Abs(radius), func(p complex128) float64 { return drawn.Dot(p-center, p-center) - radius*radius }}
}

func scaled(k float64, v complex128) complex128 { return complex(k*real(v), k*imag(v)) }

func unit(v complex128) complex128 { return scaled(1/cmplx.Abs(v), v) }

// gradient is exact, as central differences are for a polynomial of degree two.
func (s shape) gradient(p complex128) complex128 {
	return complex(s.equation(p+1)-s.equation(p-1), s.equation(p+1i)-s.equation(p-1i)) / 2
}

// offset is the signed distance of a point from a line, and nearly that from a curve close by.
func (s shape) offset(p complex128) float64 { return s.equation(p) / cmplx.Abs(s.gradient(p)) }

// newtonSteps suffice from any place that is roughly right.
const newtonSteps = 30

// foot returns a point of a curve near a given one: on a line or a circle, the nearest.
func (s shape) foot(p complex128) complex128 {
	for range newtonSteps {
		p -= scaled(s.offset(p), unit(s.gradient(p)))
	}
	return p
}

func (s shape) polar(p complex128) shape {
	normal := s.gradient(p)
	return straightShape(p-scaled(2*s.equation(p)/drawn.Dot(normal, normal), normal), 1i*normal)
}

// center returns the point at which the gradient is zero.
func (s shape) center() complex128 {
	if known(s.at) {
		return s.at
	}
	g := s.gradient(0)
	x, y := s.gradient(1)-g, s.gradient(1i)-g
	return complex(drawn.Cross(y, g)/drawn.Cross(x, y), drawn.Cross(g, x)/drawn.Cross(x, y))
}

// meet returns the common points of two curves. For a conic and another bent curve, it finds only the one near a given place.
func meet(c, d shape, near complex128) []complex128 {
	switch {
	case known(c.along) && known(d.along):
		return []complex128{c.at + scaled(drawn.Cross(d.at-c.at, d.along)/drawn.Cross(c.along, d.along), c.along)}
	case known(c.along):
		return chord(d, c)
	case known(d.along):
		return chord(c, d)
	case known(c.at) && known(d.at):
		axis := d.at - c.at
		part := (1 + (c.size*c.size-d.size*d.size)/drawn.Dot(axis, axis)) / 2
		return chord(c, straightShape(c.at+scaled(part, axis), 1i*axis))
	}
	for range newtonSteps {
		g, h := c.gradient(near), d.gradient(near)
		near += 1i * scaled(1/drawn.Cross(g, h), scaled(c.equation(near), h)-scaled(d.equation(near), g))
	}
	return []complex128{near}
}

// chord returns the two points in which a line cuts a curve, or the one if the other is at infinity.
func chord(c, l shape) []complex128 {
	along := unit(l.along)
	before, at, after := c.equation(l.at-along), c.equation(l.at), c.equation(l.at+along)
	a, b := (before+after)/2-at, (after-before)/4
	const rounding = 1e-11
	if math.Abs(a) < rounding*(math.Abs(b)+math.Abs(at)) {
		return []complex128{l.at - scaled(at/(2*b), along)}
	}
	discriminant := b*b - a*at
	reach := 1 + drawn.Dot(l.at, l.at) + drawn.Dot(c.gradient(l.at), c.gradient(l.at))/(a*a)
	if math.Abs(discriminant) < rounding*a*a*reach {
		return slices.Repeat([]complex128{l.at - scaled(b/a, along)}, 2)
	}
	// In this form nothing cancels.
	q := -b - math.Copysign(math.Sqrt(discriminant), b)
	return []complex128{l.at + scaled(at/q, along), l.at + scaled(q/a, along)}
}

// sign returns 1 or -1 for a sine or a cosine, and 0 where that is not clear.
func sign(x float64) int {
	// Near a tangency, the rounding of a root is the square root of that of its equation.
	const clearly = 1e-5
	switch {
	case x > clearly:
		return 1
	case x < -clearly:
		return -1
	}
	return 0
}

// side returns the [sign] that is positive where v points to the left of u.
func side(u, v complex128) int { return sign(drawn.Cross(unit(u), unit(v))) }

// agreement returns the [sign] that is positive where two vectors make an acute angle.
func agreement(u, v complex128) int { return sign(drawn.Dot(unit(u), unit(v))) }
