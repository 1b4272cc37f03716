package scene

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// line is the points that are known to be on one.
type line struct {
	source expr
	on     []point
	// along, unless it is nil, is a segment that the line meets under so many degrees, 0 or 90.
	along   *segment
	degrees int64
	// heading says in which direction the segment from the first point to another leads.
	heading func(segment) fact
	// each says what holds of a point of it.
	each []func(point)
}

// circle is the points that are known to be on one. It has a centre only if the statement speaks of it.
type circle struct {
	source expr
	on     []point
	// radius is nil unless it is given as a number.
	radius expr
	each   func(point)
	// outer is the circle that a mixtilinear one touches.
	outer expr
}

func seg(a, b point) segment { return segment{A: a, B: b} }

func add(on *[]point, points ...point) {
	for _, p := range points {
		if !slices.Contains(*on, p) {
			*on = append(*on, p)
		}
	}
}

// put assumes that a point lies on a curve.
func (r *reader) put(p point, curve expr) {
	switch curve = r.normal(curve); {
	case curve.Is("tangent"):
		r.assume(call("tangent", call("segment", curve.Args[0], r.name(p)), curve.Args[1]))
	case curve.Kind == geometry.Circle:
		add(&r.circle(curve).on, p)
	default:
		add(&r.line(curve).on, p)
	}
}

func (r *reader) segment(e expr) segment {
	if e = r.normal(e); !e.Is("segment") {
		panic(unreadable{e})
	}
	return seg(r.point(e.Args[0]), r.point(e.Args[1]))
}

func (r *reader) line(e expr) *line {
	e = r.normal(e)
	if e.Is("segment") {
		s := r.segment(e)
		e = call("segment", r.name(s.A), r.name(s.B))
	}
	if l := r.lines[r.key(e)]; l != nil {
		return l
	}
	if ambiguous(e) || e.Kind == geometry.Conic {
		panic(unreadable{e})
	}
	l := &line{source: e}
	if e.Word == nil {
		r.lines[e.Name] = l
		r.tangentLine(l, r.items[e.Name].Expr)
	} else {
		r.draw(l, e.Word.Name, e.Args)
	}
	r.lines[r.key(e)], r.last = l, append(r.last, func() { r.finishLine(l) })
	return l
}

func (r *reader) draw(l *line, word string, a []expr) {
	switch word {
	case "segment":
		l.on = r.pointsOf(a)
	case "parallel", "perpendicular":
		s, degrees := r.direction(a[1])
		if l.on, l.along, l.degrees = r.pointsOf(a[:1]), &s, degrees; word == "perpendicular" {
			l.degrees = 90 - degrees
		}
	case "perpendicular-bisector":
		s := r.segment(a[0])
		if m, named := r.points[r.key(call("midpoint", a[0]))]; named {
			l.on = []point{m}
		}
		l.along, l.degrees = &s, 90
		l.each = append(l.each, func(x point) {
			r.give(r.Shown.Say("{A} lies on the perpendicular bisector of {BC}", x, s.A, s.B), rule.Multiple(seg(x, s.A), 1, seg(x, s.B)))
		})
	case "tangent-at":
		t := r.point(a[0])
		r.put(t, a[1])
		radius := seg(t, r.centre(a[1]))
		l.on, l.along, l.degrees = []point{t}, &radius, 90
		l.heading = func(s segment) fact {
			return fact{Row: rule.Inclined(s, radius, 90), why: r.Shown.Say("{AB} is tangent at {A}", s.A, s.B)}
		}
	case "polar":
		axis := seg(r.centre(a[1]), r.point(a[0]))
		l.on, l.along, l.degrees = []point{r.point(call("invert", a...))}, &axis, 90
	case "radical-axis":
		axis := seg(r.centre(a[0]), r.centre(a[1]))
		l.along, l.degrees = &axis, 90
		l.each = append(l.each, func(x point) { r.givens = append(r.givens, r.equalPowers(x, a[0], a[1])) })
	case "bisector", "external-bisector":
		p := r.pointsOf(a)
		l.on, l.heading = p[1:2:2], func(s segment) fact { return r.bisects(s.B, p[0], p[1], p[2], word == "bisector") }
	case "trisector":
		r.trisector(l, r.pointsOf(a))
	case "inclined":
		from, degrees := r.direction(a[1])
		turn := r.angles(a[2])
		l.on, l.heading = r.pointsOf(a[:1]), func(s segment) fact {
			return equalAngles(angles{terms: []angle{{one, from, s}}, degrees: big.NewRat(-degrees, 1)}, turn)
		}
	default:
		panic(unreadable{l.source})
	}
}

func (r *reader) equalPowers(x point, c, d expr) fact {
	equal := r.equalNumbers(r.number(call("power", r.name(x), c)), r.number(call("power", r.name(x), d)), false)
	equal.why = r.Shown.Say("{A} lies on the radical axis", x)
	return equal
}

// bisects says that X lies on a bisector of the angle ABC.
func (r *reader) bisects(x, a, b, c point, inner bool) fact {
	why := "{BD} bisects ∠{ABC}"
	if !inner {
		why += " externally"
	}
	return fact{Row: rule.EqualAngles(seg(b, a), seg(b, x), seg(b, x), seg(b, c)), why: r.Shown.Say(why, a, b, c, x), plain: true}
}

func (r *reader) trisector(l *line, p []point) {
	a, b, c := p[0], p[1], p[2]
	l.on, l.heading = []point{b}, func(s segment) fact {
		if other := r.lines[r.key(call("trisector", r.name(c), r.name(b), r.name(a)))]; other != nil && len(other.on) > 1 {
			y := seg(b, other.on[1])
			r.give(r.Shown.Say("{BD} and {BE} trisect ∠{ABC}", a, b, c, s.B, y.B), rule.EqualAngles(seg(b, a), s, s, y))
		}
		row := rule.Row{Terms: append(rule.Turn(1, seg(b, a), seg(b, c)), rule.Turn(-3, seg(b, a), s)...), Left: 2}
		return fact{Row: row, why: r.Shown.Say("{BD} trisects ∠{ABC}", a, b, c, s.B)}
	}
}

// tangentLine reads a named line that was chosen among the tangents.
func (r *reader) tangentLine(l *line, definition expr) {
	if definition == nil || definition.Word == nil || len(definition.Args) != 2 {
		panic(unreadable{l.source})
	}
	for _, arg := range definition.Args {
		if arg.Kind == geometry.Point {
			add(&l.on, r.point(arg))
		}
	}
	var touching []expr
	for _, arg := range definition.Args {
		if arg.Kind == geometry.Circle {
			touching = append(touching, arg)
		}
	}
	for _, c := range touching {
		r.put(r.point(call("foot", r.name(r.centre(c)), l.source)), c)
	}
}

// direction returns a segment that a line meets under so many degrees.
func (r *reader) direction(e expr) (segment, int64) {
	if e = r.normal(e); e.Is("segment") {
		return r.segment(e), 0
	}
	l := r.line(e)
	switch {
	case len(l.on) >= 2:
	case l.along != nil:
		return *l.along, l.degrees
	case e.Is("bisector") || e.Is("trisector"):
		r.point(call("intersect", e, call("segment", e.Args[0], e.Args[2])))
	default:
		other := slices.IndexFunc(r.Names, func(name string) bool { return !slices.Contains(l.on, r.points[name]) })
		r.point(call("foot", r.name(point(max(0, other))), e))
	}
	if len(l.on) < 2 {
		panic(unreadable{e})
	}
	return seg(l.on[0], l.on[1]), 0
}

// meets gives that a segment meets a line under 0 or 90 degrees, once the points of the line are known.
func (r *reader) meets(why string, s segment, l expr, degrees int64) {
	r.later = append(r.later, func() {
		along, turn := r.direction(l)
		r.give(why, rule.Inclined(s, along, (degrees+turn)%180))
	})
}

func (r *reader) finishLine(l *line) {
	for k, c := range l.on {
		for _, say := range l.each {
			say(c)
		}
		switch {
		case k == 0:
		case l.heading != nil:
			r.givens = append(r.givens, l.heading(seg(l.on[0], c)))
		case l.along != nil:
			r.give("", rule.Inclined(seg(l.on[0], c), *l.along, l.degrees))
		}
		for j, b := range l.on[:k] {
			for _, a := range l.on[:j] {
				r.givens = append(r.givens, fact{Row: rule.Aligned(a, b, c), headline: rule.OnLine},
					fact{Row: rule.Aligned(b, a, c), headline: rule.OnLine})
			}
		}
	}
}

func (r *reader) centre(c expr) point { return r.point(call("center", c)) }

func (r *reader) circle(e expr) *circle {
	e = r.normal(e)
	if c := r.circles[r.key(e)]; c != nil {
		return c
	}
	c := &circle{source: e}
	switch a := e.Args; {
	case ambiguous(e):
		panic(unreadable{e})
	case e.Is("circle") && len(a) == 3:
		c.on = r.pointsOf(a)
	case e.Is("circle") && a[1].Kind == geometry.Point:
		if known := r.about(r.point(a[0]), r.point(a[1])); known != nil {
			return known
		}
		c.on = r.pointsOf(a[1:])
	case e.Is("circle"):
		if c.radius = a[1]; a[1].Kind == geometry.Segment {
			c.radius = call("dist", a[1])
		}
		r.point(a[0])
	case e.Is("diameter-circle"):
		s := r.segment(a[0])
		c.on, c.each = []point{s.A, s.B}, func(x point) {
			r.give(r.Shown.Say("{AB} is a diameter", s.A, s.B), rule.Inclined(seg(x, s.A), seg(x, s.B), 90))
		}
	case e.Is("arc"):
		ends, seen := r.pointsOf(a[:2]), r.angles(a[2])
		c.on, c.each = ends, func(x point) {
			r.givens = append(r.givens, equalAngles(angles{terms: []angle{{one, seg(x, ends[0]), seg(x, ends[1])}}, degrees: zero}, seen))
		}
	case e.Is("incircle") || e.Is("excircle"):
		r.circles[r.key(e)] = c
		r.inscribe(c, a[0], a[1], a[2], a[0])
	case e.Word == nil && r.items[e.Name].Expr.Is("mixtilinear"):
		a, r.circles[e.Name] = r.items[e.Name].Expr.Args, c
		c.outer = a[3]
		r.put(r.centre(e), call("bisector", a[:3]...))
		r.inscribe(c, a[:3]...)
	default:
		panic(unreadable{e})
	}
	r.circles[r.key(e)], r.last = c, append(r.last, func() { r.finishCircle(c) })
	return c
}

// inscribe puts on a circle the points where it touches the sides of a path.
func (r *reader) inscribe(c *circle, path ...expr) {
	for i := range path[1:] {
		add(&c.on, r.point(call("foot", r.name(r.centre(c.source)), path[i], path[i+1])))
	}
}

// about returns the first circle with a centre that is known to pass through a point, or nil.
func (r *reader) about(centre, p point) (first *circle) {
	var least string
	for key, c := range r.circles {
		if o, named := r.namedCentre(c); named && o == centre && slices.Contains(c.on, p) && (first == nil || key < least) {
			first, least = c, key
		}
	}
	return first
}

func (r *reader) namedCentre(c *circle) (point, bool) {
	o, named := r.points[r.key(call("center", c.source))]
	return o, named
}

// maxQuoted bounds the points of a circle of which every four are given as concyclic.
const maxQuoted = 9

func (r *reader) finishCircle(c *circle) {
	o, centred := r.namedCentre(c)
	for j, b := range c.on {
		if c.each != nil {
			c.each(b)
		}
		if c.radius != nil {
			attempt(func() { r.givens = append(r.givens, r.equalNumbers(r.length(seg(o, b)), r.number(c.radius), true)) })
		}
		for i := 0; i < j && centred; i++ {
			r.give("radii", rule.Multiple(seg(o, c.on[i]), 1, seg(o, b)))
		}
	}
	rule.SetOf(c.on[:min(len(c.on), maxQuoted)]...).Quadruples(func(p, q, s, t point) { r.concyclic(p, q, s, t) })
	for i := maxQuoted; i < len(c.on); i++ {
		r.concyclic(c.on[0], c.on[1], c.on[2], c.on[i])
	}
}

func (r *reader) concyclic(points ...point) {
	for _, row := range rule.Concyclic.Rows {
		why := r.Shown.Say(rule.Concyclic.Why[0], points...)
		r.givens = append(r.givens, fact{Row: row.At(points), why: why, headline: rule.OnCircle})
	}
}
