package discover

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// drawnCurve is a line or a circle that the theorem names or puts a point on.
type drawnCurve struct {
	expr
	// A line has a point and a direction; a circle has a centre and its squared radius as a quotient.
	point, direction, over, under *circuit.Node
}

func drawnCurves(p *translate.Problem) (all []drawnCurve) {
	for _, item := range p.Theorem.Items {
		curves := item.On
		if item.Kind == dsl.Let && item.Expr != nil {
			curves = []expr{geometry.Name(item.Names[0], item.Expr.Kind)}
		}
		for _, e := range curves {
			c := drawnCurve{expr: wholeCurve(e)}
			switch e.Kind {
			case geometry.Line, geometry.Segment:
				c.point, c.direction = p.LineOf(e)
			case geometry.Circle:
				c.point, c.over, c.under = p.CircleOf(e)
			default:
				continue
			}
			all = append(all, c)
		}
	}
	return all
}

// wholeCurve returns the line or the circle that a side, a ray or an arc is a part of, and any other curve as it is.
func wholeCurve(e expr) expr {
	switch {
	case e.Is("side"), e.Is("ray"), e.Is("extension"):
		return e.Args[0]
	case e.Is("minor-arc"), e.Is("major-arc"):
		if e.Args[0].Kind == geometry.Circle {
			return e.Args[0]
		}
		return e.Args[1]
	}
	return e
}

// landmark is a point, a curve or a number that stays while the mover moves, with its expression and its value.
type landmark[T any] struct {
	expr
	at T
}

type circle struct {
	center vector
	square uint64
}

// track is some positions of a traced point, and the landmarks by which its path can be described.
type track struct {
	*atlas
	positions []vector
	// given are the points of the theorem, named ones first; points also has those that one construction gives.
	given, points []landmark[vector]
	// lines are the drawn ones and then those through two given points.
	lines   []landmark[ray]
	circles []landmark[circle]
	numbers []landmark[uint64]
	// root3 stands for the positive root of 3 if the figure has it, and is otherwise zero.
	root3 uint64
}

const (
	// trackLength is enough positions to tell a conic.
	trackLength = 6
	maxGiven    = 10
	// smallBits bounds the fractions that may stand in words.
	smallBits = 12
	// landmarkWork is charged for constructing a point.
	landmarkWork = 200
)

// track moves an unknown, starting from a figure. It returns nil if that gives no further figures.
func (c *component) track(traced, mover *circuit.Unknown, from *figure) *track {
	t, moves := &track{atlas: c.atlas}, c.movesWith(mover)
	var other *figure
	for range trackLength {
		other = c.redraw(from, moves)
		if other == nil {
			return nil
		}
		t.positions = append(t.positions, other.Vector(traced.Node))
	}
	stays := func(nodes ...*circuit.Node) bool {
		return !slices.ContainsFunc(nodes, func(n *circuit.Node) bool { return from.Vector(n) != other.Vector(n) })
	}
	for _, named := range []bool{true, false} {
		for _, u := range c.Unknowns {
			switch {
			case named != (u.Name != "") || u == traced || u == mover || !stays(u.Node):
			case u.IsPoint() && len(t.given) < maxGiven && find(t.given, from.Vector(u.Node)) == nil:
				t.given = append(t.given, landmark[vector]{c.Read(u.Node), from.Vector(u.Node)})
			case !u.IsPoint() && named:
				t.numbers = append(t.numbers, landmark[uint64]{c.Read(u.Node), from.Number(u.Node)})
			}
		}
	}
	for _, d := range c.drawn {
		point := from.Vector(d.point)
		switch {
		case d.point.Mentions(mover) || d.direction != nil && d.direction.Mentions(mover):
		case d.direction != nil && stays(d.point, d.direction):
			t.lines = append(t.lines, landmark[ray]{d.expr, ray{point, from.Vector(d.direction)}})
		case d.direction == nil && stays(d.point, d.over, d.under):
			t.circles = append(t.circles, landmark[circle]{d.expr, circle{point, c.over(from.Number(d.over), from.Number(d.under))}})
		}
	}
	for v, root := range c.Variables {
		if square := c.radicand(v); square != nil && square.Cmp(big.NewRat(3, 1)) == 0 {
			t.root3 = from.variables[v]
			if root.Value < 0 {
				t.root3 = c.minus(0, t.root3)
			}
		}
	}
	t.derive()
	return t
}

// find returns the expression of the first landmark with a value, or nil.
func find[T comparable](landmarks []landmark[T], at T) expr {
	if i := slices.IndexFunc(landmarks, func(l landmark[T]) bool { return l.at == at }); i >= 0 {
		return landmarks[i].expr
	}
	return nil
}

// derive adds the lines and points that one construction gives, the plainest first.
func (t *track) derive() {
	t.points = slices.Clone(t.given)
	add := func(at vector, word string, args ...expr) {
		t.meter.Tick(landmarkWork)
		t.points = append(t.points, landmark[vector]{call(word, args...), at})
	}
	for p := range subset.Of(t.given, 2) {
		t.lines = append(t.lines, landmark[ray]{call("segment", p[0].expr, p[1].expr), t.join(p[0].at, p[1].at)})
		add(t.midpoint(p[0].at, p[1].at), "midpoint", p[0].expr, p[1].expr)
	}
	for p := range subset.Of(t.given, 3) {
		a, b, c := p[0].at, p[1].at, p[2].at
		if !t.collinear(a, b, c) {
			o, g := t.circumcenter(a, b, c), t.along(t.midpoint(a, b), t.Inv(3), t.arrow(t.midpoint(a, b), c))
			add(g, "centroid", p[0].expr, p[1].expr, p[2].expr)
			add(o, "circumcenter", p[0].expr, p[1].expr, p[2].expr)
			add(t.along(o, 3, t.arrow(o, g)), "orthocenter", p[0].expr, p[1].expr, p[2].expr)
		}
	}
	for _, p := range t.given {
		for _, l := range t.lines {
			if foot := t.meet(l.at, t.normal(p.at, l.at)); foot != p.at {
				add(foot, "foot", p.expr, l.expr)
				add(t.along(p.at, 2, t.arrow(p.at, foot)), "reflect", p.expr, l.expr)
			}
		}
	}
	for _, p := range t.given {
		for _, q := range t.given {
			add(t.along(p.at, 2, t.arrow(p.at, q.at)), "reflect", p.expr, q.expr)
		}
		for _, c := range t.circles {
			if o := c.at.center; o != p.at {
				add(t.along(o, t.over(c.at.square, t.quadrance(o, p.at)), t.arrow(o, p.at)), "invert", p.expr, c.expr)
			}
		}
	}
	for l := range subset.Of(t.lines, 2) {
		if t.cross(l[0].at.direction, l[1].at.direction) != 0 {
			add(t.meet(l[0].at, l[1].at), "intersect", l[0].expr, l[1].expr)
		}
	}
}

// describe returns words for a point, or nil.
func (t *track) describe(x vector) expr {
	if e := find(t.given, x); e != nil {
		return e
	}
	first, second := small(x.X), small(x.Y)
	if first != nil && second != nil && t.Frame.Origin == nil {
		return call("pair", first, second)
	}
	if e := find(t.points, x); e != nil {
		return e
	}
	for p := range subset.Of(t.given, 2) {
		if e := t.division(p[0], p[1], x); e != nil {
			return e
		}
	}
	for _, p := range t.given {
		for _, q := range t.points {
			if t.midpoint(p.at, q.at) == x {
				return call("midpoint", p.expr, q.expr)
			}
		}
	}
	for p := range subset.Of(t.given, 3) {
		if e := t.weighted(p, x); e != nil {
			return e
		}
	}
	return nil
}

// small returns a residue as a small fraction, or nil.
func small(x uint64) expr {
	if q, ok := fraction(x, smallBits); ok {
		return geometry.Literal(q)
	}
	return nil
}

// division returns x as the point that lies a small fraction, or a given number, of the way from p to q, or nil.
func (t *track) division(p, q landmark[vector], x vector) expr {
	l := t.join(p.at, q.at)
	if !t.on(x, l) {
		return nil
	}
	way := t.over(t.dot(t.arrow(p.at, x), l.direction), t.quadrance(p.at, q.at))
	if k := cmp.Or(small(way), find(t.numbers, way)); k != nil {
		return call("divide", p.expr, q.expr, k)
	}
	if k := find(t.numbers, t.minus(1, way)); k != nil {
		return call("divide", q.expr, p.expr, k)
	}
	return nil
}

// weighted returns x as a barycentre of three points with small whole weights, or nil.
func (t *track) weighted(p []landmark[vector], x vector) expr {
	args := []expr{p[0].expr, p[1].expr, p[2].expr}
	var weights [3]*big.Rat
	scale := big.NewRat(1, 1)
	for i := range weights {
		q, ok := fraction(t.over(t.turn(x, p[(i+1)%3].at, p[(i+2)%3].at), t.turn(p[0].at, p[1].at, p[2].at)), smallBits)
		if !ok || q.Sign() == 0 {
			return nil
		}
		weights[i] = q
		scale.Mul(scale, new(big.Rat).SetInt(new(big.Rat).Mul(scale, q).Denom()))
	}
	for _, q := range weights {
		args = append(args, geometry.Literal(q.Mul(q, scale)))
	}
	return call("barycentric", args...)
}

// length returns words for the root of a square, or nil: a multiple of a known length, by a fraction if there is one.
func (t *track) length(square uint64) (best expr) {
	units := []landmark[uint64]{{nil, 1}}
	for _, n := range t.numbers {
		units = append(units, landmark[uint64]{n.expr, t.times(n.at, n.at)})
	}
	for p := range subset.Of(t.given, 2) {
		units = append(units, landmark[uint64]{call("dist", p[0].expr, p[1].expr), t.quadrance(p[0].at, p[1].at)})
	}
	for _, c := range t.circles {
		units = append(units, landmark[uint64]{call("radius", c.expr), c.at.square})
	}
	for p := range subset.Of(t.given, 3) {
		square := t.quadrance(p[0].at, t.circumcenter(p[0].at, p[1].at, p[2].at))
		units = append(units, landmark[uint64]{call("radius", call("circle", p[0].expr, p[1].expr, p[2].expr)), square})
	}
	for _, unit := range units {
		q, ok := fraction(t.over(square, unit.at), 2*smallBits)
		if !ok || q.Sign() <= 0 {
			continue
		}
		root, rational := field.Rationals{}.FromRat(q).Sqrt()
		e := call("sqrt", geometry.Literal(q))
		if rational {
			e = geometry.Literal(root.Big())
		}
		switch {
		case unit.expr != nil && square == unit.at:
			e = unit.expr
		case unit.expr != nil:
			e = call("*", e, unit.expr)
		}
		if rational {
			return e
		}
		if best == nil {
			best = e
		}
	}
	return best
}
