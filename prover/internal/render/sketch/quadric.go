package sketch

import "math"

// knots are six points whose values determine a quadric.
var knots = [...]complex128{0, 1, -1, 1i, -1i, 1 + 1i}

// quadric is xx·x² + xy·xy + yy·y² + x·x + y·y + constant.
type quadric struct{ xx, xy, yy, x, y, constant float64 }

// interpolate returns the quadric with the given value at each knot.
func interpolate(value func(knot int) float64) quadric {
	var v [len(knots)]float64
	for i := range v {
		v[i] = value(i)
	}
	q := quadric{xx: (v[1]+v[2])/2 - v[0], yy: (v[3]+v[4])/2 - v[0], x: (v[1] - v[2]) / 2, y: (v[3] - v[4]) / 2, constant: v[0]}
	q.xy = v[5] - q.at(knots[5])
	return q
}

func (q quadric) at(p complex128) float64 {
	x, y := real(p), imag(p)
	return x*(q.xx*x+q.xy*y+q.x) + y*(q.yy*y+q.y) + q.constant
}

// discriminant is positive for an ellipse, zero for a parabola and negative for a hyperbola.
func (q quadric) discriminant() float64 { return q.xx*q.yy - q.xy*q.xy/4 }

// major returns the size of the larger eigenvalue of the quadratic part.
func (q quadric) major() float64 { return (math.Abs(q.xx+q.yy) + math.Hypot(q.xx-q.yy, q.xy)) / 2 }

// roundness is the squared ratio of the axes: one for a circle, and negative for a hyperbola.
func (q quadric) roundness() float64 { return q.discriminant() / (q.major() * q.major()) }

// semiLatus returns the radius of curvature at a vertex.
func (q quadric) semiLatus() float64 {
	determinant := q.constant*q.discriminant() + (q.xy*q.x*q.y-q.xx*q.y*q.y-q.yy*q.x*q.x)/4
	return math.Sqrt(math.Abs(determinant) / math.Pow(q.major(), 3))
}

// bounds returns the centre of a real ellipse, and half its width and height.
func (q quadric) bounds() (center, half complex128, ok bool) {
	d := q.discriminant()
	center = complex((q.xy*q.y-2*q.yy*q.x)/(4*d), (q.xy*q.x-2*q.xx*q.y)/(4*d))
	depth := -q.at(center) / d
	return center, complex(math.Sqrt(depth*q.yy), math.Sqrt(depth*q.xx)), q.roundness() > exact && depth*q.xx > 0
}
