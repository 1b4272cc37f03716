package scene

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// define gives the facts that a construction says of its point.
func (r *reader) define(x point, e expr) {
	if e.Word == nil {
		return
	}
	switch word, a := e.Word.Name, e.Args; word {
	case "midpoint":
		s := r.segment(a[0])
		r.midpoint(x, s.A, s.B)
	case "foot":
		r.put(x, a[1])
		r.meets("", seg(r.point(a[0]), x), a[1], 90)
	case "intersect":
		r.put(x, a[0])
		r.put(x, a[1])
	case "reflect":
		r.reflect(x, r.point(a[0]), a[1])
	case "antipode":
		r.put(x, a[1])
		r.put(r.point(a[0]), a[1])
		r.midpoint(r.centre(a[1]), r.point(a[0]), x)
	case "rotate":
		r.rotate(x, r.point(a[0]), r.point(a[1]), r.angles(a[2]))
	case "translate":
		s := r.segment(a[1])
		r.parallelogram(r.point(a[0]), s.A, s.B, x)
	case "dilate":
		r.dilate(x, r.point(a[0]), r.point(a[1]), a[2])
	case "divide":
		s, part := r.segment(a[0]), a[1]
		if len(a) == 3 {
			part = call("/", part, call("+", part, a[2]))
		}
		r.dilate(x, s.B, s.A, part)
		r.dilate(x, s.A, s.B, call("-", geometry.Integer(1), part))
	case "invert":
		o, p, radius := r.centre(a[1]), r.point(a[0]), r.radius(a[1])
		r.align(o, p, x)
		r.givens = append(r.givens, r.equalNumbers(r.length(seg(o, p)).times(r.length(seg(o, x))), radius.times(radius), true))
		r.givens[len(r.givens)-1].why = r.Shown.Say("{A} is the inverse of {B}", x, p)
	case "touch-point":
		r.put(x, a[1])
		p := r.point(a[0])
		r.give(r.Shown.Say("{AB} is tangent at {B}", p, x), rule.Inclined(seg(x, p), seg(x, r.centre(a[1])), 90))
	case "pole":
		r.pole(x, a[0], a[1])
	case "center":
		r.circle(a[0])
	case "circumcenter":
		r.circle(call("circle", a...))
	case "orthocenter", "centroid", "incenter", "excenter", "isogonal-conjugate":
		r.triangleCentre(x, word, r.pointsOf(a))
	case "+", "-":
		r.offset(x, e)
	default:
		panic(unreadable{e})
	}
}

// pole is where the tangents at the ends of a chord meet. For another line it is the inverse of the foot of the centre.
func (r *reader) pole(x point, l, c expr) {
	o := r.centre(c)
	r.meets(r.Shown.Say("{A} is the pole", x), seg(o, x), l, 90)
	r.later = append(r.later, func() {
		ends := slices.DeleteFunc(slices.Clone(r.line(l).on), func(p point) bool { return !slices.Contains(r.circle(c).on, p) })
		for _, p := range ends {
			r.give(r.Shown.Say("{AB} is tangent at {B}", x, p), rule.Inclined(seg(p, x), seg(p, o), 90))
		}
		if len(ends) == 0 {
			r.define(x, call("invert", call("foot", r.name(o), l), c))
		}
	})
}

func (r *reader) align(a, b, c point) { r.put(c, call("segment", r.name(a), r.name(b))) }

func (r *reader) midpoint(m, a, b point) {
	r.align(a, b, m)
	whole := seg(a, b)
	r.give(r.Shown.Say("{A} is the midpoint of {BC}", m, a, b),
		rule.Multiple(seg(m, a), 1, seg(m, b)), rule.Multiple(whole, 2, seg(m, a)), rule.Multiple(whole, 2, seg(m, b)))
}

func (r *reader) reflect(x, p point, mirror expr) {
	if mirror.Kind == geometry.Point {
		r.midpoint(r.point(mirror), p, x)
		return
	}
	l, why := r.line(mirror), r.Shown.Say("{A} is the reflection of {B}", x, p)
	r.meets(why, seg(p, x), mirror, 90)
	r.later = append(r.later, func() {
		for j, b := range l.on {
			r.give(why, rule.Multiple(seg(b, p), 1, seg(b, x)))
			if along := seg(b, l.on[(j+1)%len(l.on)]); !along.Unit() {
				r.givens = append(r.givens, fact{Row: rule.EqualAngles(seg(b, p), along, along, seg(b, x)), why: why, plain: true})
			}
		}
		if mirror.Is("perpendicular-bisector") {
			s := r.segment(mirror.Args[0])
			r.give(why, rule.Multiple(seg(s.A, p), 1, seg(s.B, x)), rule.Multiple(seg(s.B, p), 1, seg(s.A, x)),
				rule.EqualAngles(seg(s.A, p), s, s.Reversed(), seg(s.B, x)), rule.EqualAngles(seg(s.B, p), s.Reversed(), s, seg(s.A, x)))
		}
	})
}

func (r *reader) rotate(x, p, o point, turn angles) {
	r.give("", rule.Multiple(seg(o, p), 1, seg(o, x)))
	if turn.ordinary {
		return
	}
	r.givens = append(r.givens, equalAngles(angles{terms: []angle{{one, seg(o, p), seg(o, x)}}, degrees: zero}, turn))
	if degrees := turn.degrees.Num().Int64(); turn.terms == nil && turn.degrees.IsInt() && max(degrees, -degrees) == 60 {
		r.give(r.Shown.Say("triangle {ABC} is equilateral", o, p, x), rule.Multiple(seg(p, o), 1, seg(p, x)))
	} else if turn.terms == nil && turn.degrees.IsInt() && degrees%2 == 0 {
		base := 90 - degrees/2
		r.give(r.Shown.Say("base angles of triangle {ABC}", o, p, x), rule.Inclined(seg(p, x), seg(p, o), base))
	}
}

func (r *reader) parallelogram(p ...point) {
	for _, row := range rule.Parallelogram.Rows {
		r.give(r.Shown.Say("{ABCD} is a parallelogram", p...), row.At(p))
	}
}

func (r *reader) dilate(x, p, o point, factor expr) {
	r.align(o, p, x)
	for _, c := range r.circles {
		// The point where a circle touches another from inside.
		if centre, named := r.namedCentre(c); named && centre == p && c.outer != nil && c.outer.Is("circle") && len(c.outer.Args) == 2 {
			radius := call("dist", c.outer.Args...)
			if r.same(factor, call("/", radius, call("-", radius, call("radius", c.source)))) && r.centre(c.outer) == o {
				r.put(x, c.source)
				r.put(x, c.outer)
				return
			}
		}
	}
	r.givens = append(r.givens, r.equalNumbers(r.length(seg(o, x)), r.number(factor).times(r.length(seg(o, p))), true))
}

func (r *reader) same(a, b expr) bool { return a != nil && r.scope.Source(a) == r.scope.Source(b) }

// offset reads W ± k·(X - O), and W + X - O.
func (r *reader) offset(y point, e expr) {
	if len(e.Args) == 2 && e.Is("-") && e.Args[0].Is("+") {
		r.parallelogram(r.point(e.Args[0].Args[0]), r.point(e.Args[1]), r.point(e.Args[0].Args[1]), y)
		return
	}
	step := e.Args[len(e.Args)-1]
	if len(e.Args) != 2 || !step.Is("*") || !step.Args[1].Is("-") || step.Args[1].Kind != geometry.Point || len(step.Args[1].Args) != 2 {
		panic(unreadable{e})
	}
	w, x, o, k := r.point(e.Args[0]), r.point(step.Args[1].Args[0]), r.point(step.Args[1].Args[1]), step.Args[0]
	r.give("", rule.Inclined(seg(w, y), seg(o, x), 0))
	if !k.Is("/") || !r.isRadius(k.Args[0], w) || !r.isRadius(k.Args[1], o) || !slices.Contains(r.circle(circleOf(k.Args[1])).on, x) {
		r.givens = append(r.givens, r.equalNumbers(r.length(seg(w, y)), r.number(k).times(r.length(seg(o, x))), true))
		return
	}
	// The radii to X and Y are parallel. The one condition on X that is checked here makes XY a common tangent.
	r.put(y, circleOf(k.Args[0]))
	across := call(map[string]string{"+": "-", "-": "+"}[e.Word.Name], k.Args[1], k.Args[0])
	where := r.items[r.Names[x]].Where
	if r.same(where, call("=", call("dot", r.name(o), r.name(x), r.name(o), r.name(w)), call("*", k.Args[1], across))) {
		r.Unread = slices.DeleteFunc(r.Unread, func(unread expr) bool { return unread == where })
		r.give(r.Shown.Say("{AB} is a common tangent", x, y), rule.Inclined(seg(x, y), seg(x, o), 90), rule.Inclined(seg(y, x), seg(y, w), 90))
	}
}

// isRadius reports whether a number is the length of a segment from a point.
func (r *reader) isRadius(e expr, centre point) bool {
	return e.Is("dist") && e.Args[0].Is("segment") && r.point(e.Args[0].Args[0]) == centre
}

func circleOf(radius expr) expr { return call("circle", radius.Args[0].Args...) }

func (r *reader) triangleCentre(x point, word string, p []point) {
	if word == "centroid" && len(p) != 3 {
		panic(unreadable{r.name(x)})
	}
	t := p[len(p)-3:]
	for i, a := range t {
		b, c := t[(i+1)%3], t[(i+2)%3]
		switch word {
		case "orthocenter":
			r.give(r.Shown.Say("{A} is the orthocentre", x), rule.Inclined(seg(a, x), seg(b, c), 90))
		case "centroid":
			m := r.point(call("midpoint", r.name(b), r.name(c)))
			r.align(a, m, x)
			r.give(r.Shown.Say("{A} is the centroid", x), rule.Multiple(seg(a, x), 2, seg(x, m)), rule.Multiple(seg(a, m), 3, seg(x, m)))
		case "isogonal-conjugate":
			r.give(r.Shown.Say("{A} and {B} are isogonal conjugates", x, p[0]), rule.EqualAngles(seg(a, b), seg(a, x), seg(a, p[0]), seg(a, c)))
		default:
			r.givens = append(r.givens, r.bisects(x, b, a, c, word == "incenter" || i == 0))
		}
	}
	if word != "incenter" && word != "excenter" {
		return
	}
	r.later = append(r.later, func() {
		var feet []point
		for i, a := range t {
			if foot, named := r.points[r.key(call("foot", r.name(x), r.name(a), r.name(t[(i+1)%3])))]; named {
				feet = append(feet, foot)
			}
		}
		// A school problem names one point of contact, and its proof needs the others.
		for i := 0; i < len(t) && len(feet) > 0 && !r.Theorem.Imported; i++ {
			add(&feet, r.point(call("foot", r.name(x), r.name(t[i]), r.name(t[(i+1)%3]))))
		}
		for _, foot := range feet {
			r.put(foot, call("circle", r.name(x), r.name(feet[0])))
		}
	})
}
