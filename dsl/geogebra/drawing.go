package geogebra

import (
	"math"
	"math/cmplx"
)

// drawing is where an object was when the file was saved. What is not known is NaN, with which every test fails.
type drawing struct {
	// at is the place of a point.
	at complex128
	// A curve is xx·x² + yy·y² + xy·x·y + x·x + y·y + one = 0.
	xx, yy, xy, x, y, one float64
}

// tolerance is far above the rounding of a saved drawing, and far below what a hand can draw.
const tolerance = 1e-7

func nowhere() drawing { return drawing{at: complex(math.NaN(), math.NaN()), one: math.NaN()} }

func saved(element *node) drawing {
	d := nowhere()
	if element == nil {
		return d
	}
	x, y, z := element.Coords.number("x"), element.Coords.number("y"), element.Coords.number("z")
	switch m := element.Matrix.number; element.Type {
	case "point":
		d.at = complex(x/z, y/z)
	case "line", "segment", "ray":
		d.x, d.y, d.one = x, y, z
	case "conic", "conicpart":
		d.xx, d.yy, d.one, d.xy, d.x, d.y = m("A0"), m("A1"), m("A2"), 2*m("A3"), 2*m("A4"), 2*m("A5")
	}
	return d
}

func (d drawing) gradient(p complex128) complex128 {
	return complex(2*d.xx*real(p)+d.xy*imag(p)+d.x, 2*d.yy*imag(p)+d.xy*real(p)+d.y)
}

// offset is the signed distance of a point from a line, and nearly that from a curve close by.
func (d drawing) offset(p complex128) float64 {
	x, y := real(p), imag(p)
	return (d.xx*x*x + d.yy*y*y + d.xy*x*y + d.x*x + d.y*y + d.one) / cmplx.Abs(d.gradient(p))
}

func (d drawing) passes(p complex128) bool { return math.Abs(d.offset(p)) < tolerance*(1+cmplx.Abs(p)) }

// center is that of a circle.
func (d drawing) center() complex128 { return complex(-d.x/(2*d.xx), -d.y/(2*d.yy)) }

// normal is the unit normal of a line.
func (d drawing) normal() complex128 { return unit(complex(d.x, d.y)) }

func (d drawing) foot(p complex128) complex128 { return p - complex(d.offset(p), 0)*d.normal() }

func unit(v complex128) complex128 { return v / complex(cmplx.Abs(v), 0) }

func apart(p, q complex128) bool { return cmplx.Abs(p-q) > tolerance*(1+cmplx.Abs(p)) }

func together(p, q complex128) bool { return cmplx.Abs(p-q) <= tolerance*(1+cmplx.Abs(p)) }

// side returns 1 where v points to the left of u, -1 to the right, and 0 where that is not clear.
func side(u, v complex128) int {
	// Near a tangency, the rounding of a root is the square root of that of its equation.
	const clearly = 1e-5
	switch sine := imag(unit(v) / unit(u)); {
	case sine > clearly:
		return 1
	case sine < -clearly:
		return -1
	}
	return 0
}
