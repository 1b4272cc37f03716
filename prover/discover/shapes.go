package discover

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/subset"
)

// The kinds of curve that have words of their own.
const (
	lineKind   = "line"
	circleKind = "circle"
	conicKind  = "conic"
)

// shape returns words for the curve through the positions, or nil, with its kind and the predicate for lying on it.
func (t *track) shape() (kind, predicate string, curve expr) {
	p := t.positions
	last := p[trackLength-1]
	center := t.circumcenter(p[0], p[1], p[2])
	switch {
	case t.collinear(p[0], p[1], last) && t.collinear(p[0], p[1], p[2]):
		return lineKind, "on-line", t.line(t.join(p[0], p[1]))
	case t.quadrance(center, last) == t.quadrance(center, p[0]):
		return circleKind, "on-circle", t.circle(circle{center, t.quadrance(center, last)})
	case t.coconic(p...):
		return conicKind, "on-conic", t.conic()
	default:
		return "", "", nil
	}
}

// those returns the landmarks at different places that pass a test.
func those(points []landmark[vector], test func(vector) bool) (passing []landmark[vector]) {
	for _, p := range points {
		if test(p.at) && find(passing, p.at) == nil {
			passing = append(passing, p)
		}
	}
	return passing
}

// line returns the plainest words for a line, or nil. So do circle and conic for theirs.
func (t *track) line(l ray) expr {
	on := func(p vector) bool { return t.on(p, l) }
	is := func(m ray) bool { return on(m.through) && t.cross(l.direction, m.direction) == 0 }
	for _, m := range t.lines {
		if is(m.at) {
			return m.expr
		}
	}
	for p := range subset.Of(t.given, 2) {
		if is(t.bisector(p[0].at, p[1].at)) {
			return call("perpendicular-bisector", p[0].expr, p[1].expr)
		}
	}
	if e := cmp.Or(t.directed(l, those(t.given, on)), t.polarOrAxis(l)); e != nil {
		return e
	}
	points := those(t.points, on)
	for p := range subset.Of(t.given, 2) {
		x := t.meet(t.join(p[0].at, p[1].at), l)
		if e := t.division(p[0], p[1], x); e != nil && on(x) && find(points, x) == nil {
			points = append(points, landmark[vector]{e, x})
		}
	}
	e := t.directed(l, points)
	if e != nil || len(points) < 2 {
		return e
	}
	return call("line", points[0].expr, points[1].expr)
}

// directed returns l as the parallel or the perpendicular to a known line through the first of its points, or nil.
func (t *track) directed(l ray, points []landmark[vector]) expr {
	if len(points) == 0 {
		return nil
	}
	for _, m := range t.lines {
		switch {
		case t.cross(l.direction, m.at.direction) == 0:
			return call("parallel", points[0].expr, m.expr)
		case t.dot(l.direction, m.at.direction) == 0:
			return call("perpendicular", points[0].expr, m.expr)
		}
	}
	return nil
}

func (t *track) polarOrAxis(l ray) expr {
	along := func(test func(x vector) bool) bool {
		return test(l.through) && test(t.along(l.through, 1, l.direction))
	}
	for _, c := range t.circles {
		for _, p := range t.given {
			if along(func(x vector) bool { return t.dot(t.arrow(c.at.center, x), t.arrow(c.at.center, p.at)) == c.at.square }) {
				return call("polar", p.expr, c.expr)
			}
		}
	}
	power := func(x vector, c circle) uint64 { return t.minus(t.quadrance(x, c.center), c.square) }
	for c := range subset.Of(t.circles, 2) {
		if c[0].at != c[1].at && along(func(x vector) bool { return power(x, c[0].at) == power(x, c[1].at) }) {
			return call("radical-axis", c[0].expr, c[1].expr)
		}
	}
	return nil
}

func (t *track) circle(c circle) expr {
	on := func(p vector) bool { return t.quadrance(p, c.center) == c.square }
	given, center := those(t.given, on), t.describe(c.center)
	if center != nil && center.Name != "" && len(given) > 0 {
		return call("circle", center, given[0].expr)
	}
	for p := range subset.Of(given, 2) {
		if t.midpoint(p[0].at, p[1].at) == c.center {
			return call("diameter-circle", p[0].expr, p[1].expr)
		}
	}
	if center != nil && len(given) > 0 && len(given) < 3 {
		return call("circle", center, given[0].expr)
	}
	var ways []expr
	points := those(t.points, on)
	if len(points) >= 3 {
		ways = append(ways, call("circle", points[0].expr, points[1].expr, points[2].expr))
	}
	if len(given) == 2 {
		ways = append(ways, t.arcs(given[0], given[1])...)
	}
	radius := t.length(c.square)
	if center != nil && radius != nil {
		ways = append(ways, call("circle", center, radius))
	}
	if center != nil && len(points) > 0 {
		ways = append(ways, call("circle", center, points[0].expr))
	}
	switch {
	case len(ways) == 0:
		return nil
	case len(given) >= 3:
		return ways[0]
	}
	// Each point that is named costs a few more letters, as a centre and a radius tell the most.
	const toll = 12
	cost := func(e expr) int {
		letters := len(t.Scope.Source(e))
		for _, arg := range e.Args {
			if arg.Kind == geometry.Point {
				letters += toll
			}
		}
		return letters
	}
	return slices.MinFunc(ways, func(a, b expr) int { return cost(a) - cost(b) })
}

// arcs returns the circle as the one from which a chord is seen under a common angle, if it is.
func (t *track) arcs(p, q landmark[vector]) (ways []expr) {
	u, v := t.arrow(t.positions[0], p.at), t.arrow(t.positions[0], q.at)
	cotangent := t.over(t.dot(u, v), t.cross(u, v))
	for i, c := range []uint64{t.root3, 1, t.over(t.root3, 3)} {
		for k, degrees := range [2]int64{30 + 15*int64(i), 150 - 15*int64(i)} {
			if c != 0 && cotangent == [2]uint64{c, t.minus(0, c)}[k] {
				ways = append(ways, call("arc", p.expr, q.expr, geometry.Integer(degrees)))
			}
		}
	}
	return ways
}

func (t *track) conic() expr {
	for _, focus := range t.given {
		for _, l := range t.lines {
			if !slices.ContainsFunc(t.positions, func(x vector) bool {
				height := t.cross(l.at.direction, t.arrow(l.at.through, x))
				return t.times(height, height) != t.times(t.quadrance(x, focus.at), t.dot(l.at.direction, l.at.direction))
			}) {
				return call("parabola", focus.expr, l.expr)
			}
		}
	}
	for foci := range subset.Of(t.given, 2) {
		if axis := t.majorAxis(foci[0].at, foci[1].at); axis != nil {
			return call("conic", foci[0].expr, foci[1].expr, axis)
		}
	}
	points := those(t.points, func(x vector) bool { return t.coconic(append(t.positions[:5:5], x)...) })
	if len(points) < 5 {
		return nil
	}
	return call("conic", points[0].expr, points[1].expr, points[2].expr, points[3].expr, points[4].expr)
}

// majorAxis returns words for that length if the points are the foci, or nil. With the squared distances u and v from them,
// the square s of the axis satisfies s² - 2s(u + v) + (u - v)² = 0.
func (t *track) majorAxis(f, g vector) expr {
	terms := func(x vector) (linear, constant uint64) {
		u, v := t.quadrance(x, f), t.quadrance(x, g)
		return t.times(2, t.plus(u, v)), t.times(t.minus(u, v), t.minus(u, v))
	}
	l0, c0 := terms(t.positions[0])
	l1, c1 := terms(t.positions[1])
	square := t.over(t.minus(c0, c1), t.minus(l0, l1))
	if t.times(square, t.minus(l0, square)) != c0 {
		return nil
	}
	return t.length(square)
}
