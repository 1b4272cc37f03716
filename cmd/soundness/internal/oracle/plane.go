package oracle

import (
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"
)

// point is also a vector and a complex number.
type point struct{ x, y ball }

func at(x, y float64) point { return point{exact(x), exact(y)} }

func (p point) add(q point) point      { return point{p.x.add(q.x), p.y.add(q.y)} }
func (p point) sub(q point) point      { return point{p.x.sub(q.x), p.y.sub(q.y)} }
func (p point) scale(k ball) point     { return point{p.x.mul(k), p.y.mul(k)} }
func (p point) over(k ball) point      { return point{p.x.over(k), p.y.over(k)} }
func (p point) perp() point            { return point{p.y.neg(), p.x} }
func (p point) conj() point            { return point{p.x, p.y.neg()} }
func (p point) dot(q point) ball       { return p.x.mul(q.x).add(p.y.mul(q.y)) }
func (p point) cross(q point) ball     { return p.x.mul(q.y).sub(p.y.mul(q.x)) }
func (p point) norm() ball             { return p.dot(p) }
func (p point) length() ball           { return p.norm().sqrt() }
func (p point) isZero() bool           { return p.x.isZero() && p.y.isZero() }
func (p point) equals(q point) bool    { return p.sub(q).isZero() }
func (p point) midpoint(q point) point { return p.add(q).scale(exact(0.5)) }
func (p point) rough() complex128      { return complex(p.x.near, p.y.near) }

// mul is the product of complex numbers.
func (p point) mul(q point) point { return point{p.conj().dot(q), p.conj().cross(q)} }

// to returns a complex number whose argument is the angle from p to q.
func (p point) to(q point) point { return point{p.dot(q), p.cross(q)} }

func (p point) power(n int) point {
	if n < 0 {
		return p.conj().power(-n)
	}
	result := at(1, 0)
	for i := bits.Len(uint(n)) - 1; i >= 0; i-- {
		if result = result.mul(result); n>>i&1 == 1 {
			result = result.mul(p)
		}
	}
	return result
}

// unitRoot returns the n-th root of the unit vector w that has about the given argument, by Newton's method.
func unitRoot(w point, n int, argument float64) point {
	start := cmplx.Rect(1, argument)
	z := at(real(start), imag(start))
	for range 4 {
		power := z.power(n)
		z = z.sub(z.mul(power.to(power.sub(w))).over(power.norm().times(float64(n))))
		z.x.err, z.y.err = 0, 0
	}
	// The coordinates are known to within an absolute error; adding and taking away 1 finds those that are zero.
	blur := point{measured(1, 64*rounding+w.x.err+w.y.err), measured(1, 64*rounding+w.x.err+w.y.err)}
	return z.add(blur).sub(blur)
}

// turnBy returns the unit vector at a rational number of degrees.
func turnBy(degrees *big.Rat) point {
	turns := new(big.Rat).Quo(degrees, big.NewRat(360, 1))
	fraction, _ := turns.Float64()
	return unitRoot(at(1, 0), int(turns.Denom().Int64()), 2*math.Pi*fraction)
}

// orientation returns twice the signed area of a triangle.
func orientation(a, b, c point) ball { return b.sub(a).cross(c.sub(a)) }

// minors returns the largest minors of a matrix with no more rows than columns, by the set of their columns.
func minors(rows ...[]ball) []ball {
	minor := make([]ball, 1<<len(rows[0]))
	minor[0] = exact(1)
	for set := 1; set < len(minor); set++ {
		size := bits.OnesCount(uint(set))
		for column := 0; size <= len(rows) && column < len(rows[0]); column++ {
			if set>>column&1 == 1 {
				minor[set] = rows[size-1][column].mul(minor[set&^(1<<column)]).sub(minor[set])
			}
		}
	}
	return minor
}

func singular(rows ...[]ball) bool { return minors(rows...)[1<<len(rows)-1].isZero() }

// curve is the zero set of a polynomial of degree at most two.
type curve interface{ at(p point) ball }

// line is the whole plane if its direction is zero. A segment leads from through to through + direction.
type line struct{ through, direction point }

type circle struct {
	center point
	// square is the radius squared.
	square ball
}

type conic func(point) ball

func (l line) at(p point) ball   { return l.direction.cross(p.sub(l.through)) }
func (c circle) at(p point) ball { return p.sub(c.center).norm().sub(c.square) }
func (k conic) at(p point) ball  { return k(p) }

func join(p, q point) line { return line{p, q.sub(p)} }

func (l line) end() point          { return l.through.add(l.direction) }
func (l line) along(t ball) point  { return l.through.add(l.direction.scale(t)) }
func (l line) normal(p point) line { return line{p, l.direction.perp()} }
func (l line) bisector() line      { return l.normal(l.through.midpoint(l.end())) }

func (l line) foot(p point) point {
	return l.along(l.direction.dot(p.sub(l.through)).over(l.direction.norm()))
}

// restrict returns the coefficients of a curve's polynomial along the line, the highest first.
func (l line) restrict(k curve) (a, b, c ball) {
	before, after := k.at(l.through.sub(l.direction)), k.at(l.end())
	c = k.at(l.through)
	return after.add(before).times(0.5).sub(c), after.sub(before).times(0.5), c
}

func centered(center, on point) circle { return circle{center, on.sub(center).norm()} }

func onDiameter(p, q point) circle { return centered(p.midpoint(q), p) }

// radicalAxis needs circles with different centres.
func radicalAxis(c, d circle) line {
	axis := join(c.center, d.center)
	return axis.normal(axis.along(c.square.sub(d.square).over(axis.direction.norm()).add(exact(1)).times(0.5)))
}

func gradient(k curve, p point) point {
	_, x, _ := line{p, at(1, 0)}.restrict(k)
	_, y, _ := line{p, at(0, 1)}.restrict(k)
	return point{x, y}
}

func monomials(p point) []ball {
	return []ball{p.x.square(), p.x.mul(p.y), p.y.square(), p.x, p.y, exact(1)}
}

// conicThrough expands the determinant of the monomials of five points and a sixth along its last row.
func conicThrough(p []point) conic {
	minor := minors(monomials(p[0]), monomials(p[1]), monomials(p[2]), monomials(p[3]), monomials(p[4]))
	return func(x point) (sum ball) {
		for i, m := range monomials(x) {
			sum = m.mul(minor[63&^(1<<i)]).sub(sum)
		}
		return sum
	}
}

// confocal is b²x² + a²y² = a²b² about the midpoint of the foci.
func confocal(f, g point, major ball) conic {
	center := f.midpoint(g)
	a2, toFocus := major.square().times(0.25), g.sub(center)
	return func(x point) ball {
		v := x.sub(center)
		return a2.mul(v.norm().sub(a2).add(toFocus.norm())).sub(v.dot(toFocus).square())
	}
}
