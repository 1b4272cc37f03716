package ratfun_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Theorems of plane geometry are identities in Q(u), and the field's real workload.

type element = ratfun.Element

type point struct{ x, y element }

type plane struct{ *ratfun.Field }

func newPlane(parameters int) plane { return plane{ratfun.New(poly.NewRing(nil, parameters))} }

func (p plane) u(v int) element          { return p.FromPoly(p.Ring().Var(v)) }
func (p plane) div(a, b element) element { return p.Mul(a, p.Inv(b)) }
func (p plane) plus(a, b point) point    { return point{p.Add(a.x, b.x), p.Add(a.y, b.y)} }
func (p plane) minus(a, b point) point   { return point{p.Sub(a.x, b.x), p.Sub(a.y, b.y)} }
func (p plane) dot(a, b point) element   { return p.Add(p.Mul(a.x, b.x), p.Mul(a.y, b.y)) }
func (p plane) cross(a, b point) element { return p.Sub(p.Mul(a.x, b.y), p.Mul(a.y, b.x)) }
func (p plane) perp(a point) point       { return point{p.Neg(a.y), a.x} }
func (p plane) norm(a point) element     { return p.dot(a, a) }
func (p plane) half() element            { return p.Inv(p.Add(p.One(), p.One())) }

func (p plane) times(t element, a point) point { return point{p.Mul(t, a.x), p.Mul(t, a.y)} }

type line struct{ base, direction point }

func (p plane) join(a, b point) line { return line{a, p.minus(b, a)} }

func (p plane) meet(k, l line) point {
	t := p.div(p.cross(p.minus(l.base, k.base), l.direction), p.cross(k.direction, l.direction))
	return p.plus(k.base, p.times(t, k.direction))
}

func (p plane) foot(a point, l line) point { return p.meet(l, line{a, p.perp(l.direction)}) }

func (p plane) reflect(a point, l line) point {
	foot := p.foot(a, l)
	return p.plus(foot, p.minus(foot, a))
}

func (p plane) circumcentre(a, b, c point) point {
	bisector := func(b point) line { return line{p.times(p.half(), p.plus(a, b)), p.perp(p.minus(b, a))} }
	return p.meet(bisector(b), bisector(c))
}

func euler() bool {
	p := newPlane(2)
	a, b, c := point{}, point{x: p.One()}, point{p.u(0), p.u(1)}
	h := p.meet(p.join(a, p.foot(a, p.join(b, c))), p.join(b, p.foot(b, p.join(a, c))))
	g := p.meet(p.join(a, p.times(p.half(), p.plus(b, c))), p.join(b, p.times(p.half(), p.plus(a, c))))
	return p.IsZero(p.cross(p.minus(h, g), p.minus(p.circumcentre(a, b, c), g)))
}

// pentagram is Miquel's theorem on the five circles of a pentagram.
func pentagram() bool {
	p := newPlane(6)
	v := []point{{}, {x: p.One()}, {p.u(0), p.u(1)}, {p.u(2), p.u(3)}, {p.u(4), p.u(5)}}
	var centres, second [5]point
	for i := range 5 {
		tip := p.meet(p.join(v[(i+4)%5], v[i]), p.join(v[(i+1)%5], v[(i+2)%5]))
		centres[i] = p.circumcentre(v[i], v[(i+1)%5], tip)
	}
	for i := range 5 {
		second[i] = p.reflect(v[i], p.join(centres[(i+4)%5], centres[i]))
	}
	o := p.circumcentre(second[0], second[1], second[2])
	return p.Equal(p.norm(p.minus(second[3], o)), p.norm(p.minus(second[0], o)))
}

// reflectedTangent is problem 6 of IMO 2011: the reflections of a tangent of the circumcircle in the sides bound a
// triangle whose circumcircle touches it.
func reflectedTangent() bool {
	p := newPlane(3)
	v := []point{{}, {x: p.One()}, {p.u(0), p.u(1)}}
	o := p.circumcentre(v[0], v[1], v[2])
	t := p.reflect(v[0], line{o, point{p.One(), p.u(2)}})
	u := p.plus(t, p.perp(p.minus(t, o)))
	var sides [3]line
	for i := range 3 {
		mirror := p.join(v[i], v[(i+1)%3])
		sides[i] = p.join(p.reflect(t, mirror), p.reflect(u, mirror))
	}
	a := p.meet(sides[0], sides[1])
	centre := p.circumcentre(a, p.meet(sides[1], sides[2]), p.meet(sides[2], sides[0]))
	r, s := p.norm(o), p.norm(p.minus(a, centre))
	gap := p.Mul(p.half(), p.Sub(p.norm(p.minus(o, centre)), p.Add(r, s)))
	return p.Equal(p.Mul(gap, gap), p.Mul(r, s))
}

var theorems = []struct {
	name  string
	holds func() bool
}{{"euler", euler}, {"reflected-tangent", reflectedTangent}, {"pentagram", pentagram}}

func TestTheorems(t *testing.T) {
	for _, theorem := range theorems {
		require.True(t, theorem.holds(), theorem.name)
	}
}

func BenchmarkTheorems(b *testing.B) {
	for _, theorem := range theorems {
		b.Run(theorem.name, func(b *testing.B) {
			for b.Loop() {
				theorem.holds()
			}
		})
	}
}
