package rule

import (
	"math"
	"math/cmplx"
	"slices"
)

// Figure has the places of the points. It proposes instances of rules and settles signs, and never supplies an equality.
type Figure []complex128

// Tolerances, as parts of a radian or of the size of the figure.
const (
	// Same is how far two quantities may differ for rounding.
	Same = 1e-9
	// Flat is the one test for a sine, a cosine or a length that counts as zero. It is far wider, so that nothing passes both.
	Flat = 1e-6
)

// Vector returns the vector of a segment.
func (f Figure) Vector(s Segment) complex128 {
	if s.Unit() {
		return 1
	}
	return f[s.B] - f[s.A]
}

// Length returns that of a segment.
func (f Figure) Length(s Segment) float64 { return math.Sqrt(Norm(f.Vector(s))) }

// Norm returns the squared length of a vector.
func Norm(v complex128) float64 { return real(v)*real(v) + imag(v)*imag(v) }

// Between returns the cosine and the sine of the turn from one segment to another, as a complex number.
func (f Figure) Between(from, to Segment) complex128 {
	z := f.Vector(to) * cmplx.Conj(f.Vector(from))
	n := math.Sqrt(Norm(z))
	return complex(real(z)/n, imag(z)/n)
}

// Size returns the greatest distance from the first point.
func (f Figure) Size() (size float64) {
	for _, p := range f {
		size = max(size, Norm(p-f[0]))
	}
	return math.Sqrt(size)
}

// Satisfies reports whether a row holds, up to rounding.
func (f Figure) Satisfies(r Row) bool {
	constant := 0.0
	if r.Constant != nil {
		constant, _ = r.Constant.Float64()
	} else if r.Table == Ratios {
		constant = 1
	}
	sum, size := 0.0, 0.0
	for _, t := range r.Terms {
		v := f.Vector(t.Segment)
		var x float64
		switch r.Table {
		case Angles:
			x = cmplx.Phase(v)
		case Ratios:
			x = math.Log(Norm(v))
		case Lengths:
			x = cmplx.Abs(v)
		default:
			x = Norm(v)
		}
		sum, size = sum+float64(t.Times)*x, size+math.Abs(float64(t.Times)*x)
	}
	switch r.Table {
	case Angles:
		return math.Abs(math.Remainder(sum-constant*math.Pi/180, math.Pi)) < Flat
	case Ratios:
		return math.Abs(sum-math.Log(constant)) < Flat
	}
	return math.Abs(sum) <= Flat*size/16
}

// Condition is an order, an orientation or an inequation. A figure can settle it, since it holds in all figures nearby.
type Condition struct {
	Kind Kind
	// Segments come in twos, and each two give a factor.
	Segments []Segment
	// Row is for [Unequal] and [Bounded].
	Row Row
}

// Kind says what a condition asks.
type Kind uint8

// The kinds of condition.
const (
	Turning  Kind = iota // the product of the cross products is positive
	Ordered              // the product of the dot products is positive
	Crossing             // two lines are not parallel
	Apart                // the ends of a segment differ
	Uneven               // two lengths differ
	Unequal              // a row does not hold
	Bounded              // the angles of a row, as ordinary ones, add up to less than its constant and the [Leeway]
)

// Leeway is half way from the value of a sum of angles to the next that is the same modulo 180°.
const Leeway = 90

// At returns the condition with points in the place of its letters.
func (c Condition) At(points []Point) Condition {
	c.Segments = slices.Clone(c.Segments)
	for i, s := range c.Segments {
		c.Segments[i] = Segment{points[s.A], points[s.B]}
	}
	return c
}

// Meets reports whether a condition clearly holds.
func (f Figure) Meets(c Condition) bool {
	switch c.Kind {
	case Apart:
		return f.Length(c.Segments[0]) > Flat*f.Size()
	case Uneven:
		return math.Abs(f.Length(c.Segments[0])/f.Length(c.Segments[1])-1) > Flat
	case Unequal:
		return !f.Satisfies(c.Row)
	case Bounded:
		room, _ := c.Row.Value().Float64()
		for t := range slices.Chunk(c.Row.Terms, 2) {
			room -= float64(t[1].Times) * f.Degrees(t[0].Segment, t[1].Segment)
		}
		return room+Leeway > 0
	}
	product := 1.0
	for i := 0; i < len(c.Segments); i += 2 {
		z := f.Between(c.Segments[i], c.Segments[i+1])
		factor := imag(z)
		if c.Kind == Ordered {
			factor = real(z)
		}
		if c.Segments[i].Unit() || c.Segments[i+1].Unit() || !(math.Abs(factor) > Flat) {
			return false
		}
		product *= factor
	}
	return product > 0 || c.Kind == Crossing
}

// Degrees returns the ordinary angle between two segments.
func (f Figure) Degrees(from, to Segment) float64 {
	return math.Abs(cmplx.Phase(f.Between(from, to))) * 180 / math.Pi
}
