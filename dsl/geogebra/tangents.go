package geogebra

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// tangents reports whether it can define the tangents to a curve: from a point, parallel to a line, or common with a circle.
func (r *reader) tangents(labels []string, from, curve object) bool {
	if curve.kind == point || curve.straight() {
		from, curve = curve, from
	}
	switch {
	case from.kind == point && curve.is(circle, conic, arc) && r.liesOn(r.parse(from.text), r.parse(curve.text)):
		r.define(labels[0], tangentAt(from.text, curve))
	case !curve.is(circle, conic):
		return false
	case from.kind == point && curve.kind == circle:
		touch := r.draft.Fresh("T")
		centre, at := r.at(curve.center()), r.touchPlace(labels, curve, func(p complex128) complex128 {
			return imageShape("reflect", []shape{pointShape(p), straightShape(r.at(from.text), r.at(curve.center())-r.at(from.text))}).at
		})
		r.places[touch] = at
		r.add("let $1 = touch-point($2, $3)$4", touch, from.text, curve.text,
			where(turning(curve.center(), from.text, touch, side(r.at(from.text)-centre, at-centre))))
		r.tangentsAt(labels, curve, touch, text.Fill("reflect($*)", touch, curve.center(), from.text))
	case from.kind == point:
		r.tangentsToConic(labels, from, curve)
	case from.straight() && curve.kind == circle:
		touch := r.draft.Fresh("T")
		r.places[touch] = r.touchPlace(labels, curve, func(p complex128) complex128 { return 2*r.at(curve.center()) - p })
		r.choose(touch, curve, r.apply("OrthogonalLine", value(point, curve.center()), from), nil)
		r.tangentsAt(labels, curve, touch, text.Fill("reflect($*)", touch, curve.center()))
	case from.kind == circle && curve.kind == circle:
		for _, label := range labels {
			r.attempt([]string{label}, func() { r.commonTangent(label, from, curve) })
		}
	default:
		return false
	}
	return true
}

// touchPlace returns where the first of two saved tangents touches a circle. If only the second is saved, a symmetry leads there.
func (r *reader) touchPlace(labels []string, c object, symmetry func(complex128) complex128) complex128 {
	at := r.elements[labels[0]].line().foot(r.at(c.center()))
	if !known(at) && len(labels) > 1 {
		return symmetry(r.elements[labels[1]].line().foot(r.at(c.center())))
	}
	return at
}

func tangentAt(p string, curve object) object {
	l := value(line, text.Fill("tangent-at($*)", p, curve.text))
	if curve.round() {
		l.course = course{start: p, direction: text.Fill("perp($1 - $2)", p, curve.center())}
	}
	return l
}

func (r *reader) tangentsAt(labels []string, curve object, touches ...string) {
	for i, label := range labels[:min(len(labels), len(touches))] {
		r.define(label, tangentAt(touches[i], curve))
	}
}

// tangentsToConic tells the two tangents from a point by the way that their points of contact turn about it.
func (r *reader) tangentsToConic(labels []string, from, curve object) {
	polar := r.apply("Polar", from, curve)
	touches, at := []string{r.draft.Fresh("T"), r.draft.Fresh("T")}, r.at(from.text)
	for i, label := range labels[:min(len(labels), len(touches))] {
		r.places[touches[i]] = meet(r.elements[label].line(), r.saved.shape(r.parse(polar.text)), nowhere())[0]
	}
	r.add("let $1 on $3, $4; let $2 on $3, $4 != $1$5", touches[0], touches[1], curve.text, polar.text,
		where(turning(from.text, touches[0], touches[1], side(r.placeOf(touches[0])-at, r.placeOf(touches[1])-at))))
	// The first tangent is written with the second point too, or it would lose the clause that chooses it.
	for i, label := range labels[:min(len(labels), len(touches))] {
		l := joining(line, from.text, touches[i])
		l.points, l.oriented = nil, false
		r.define(label, r.provided(l, touches[0]+" != "+touches[1]))
	}
}

func (r *reader) commonTangent(label string, c, d object) {
	saved, from, to := r.elements[label].line(), r.at(c.center()), r.at(d.center())
	at, word := saved.foot(from), "outer-tangent"
	switch sides := saved.offset(from) * saved.offset(to); {
	case sides < 0:
		word = "inner-tangent"
	case !(sides > 0):
		r.fail("the common tangent %q is undefined in the saved drawing, which must show which one is meant", label)
	}
	name := r.output(label)
	touch := text.Fill("foot($*)", c.center(), name)
	r.places[name] = at
	r.add("let $1 = $2($3, $4)$5", name, word, c.text, d.text, where(turning(c.center(), d.center(), touch, side(to-from, at-from))))
	l := tangentAt(touch, c)
	l.text = name
	r.record(label, l)
}

// bisectors defines those of two lines. One runs midway between their directions, and the drawing tells which. If it cannot, the
// first is either.
func (r *reader) bisectors(labels []string, g, h object) {
	first, second := r.parse(g.text), r.parse(h.text)
	if r.byConstruction(func(s sketch) bool {
		u, v := s.shape(first).along, s.shape(second).along
		return known(u/v) && side(u, v) == 0
	}) {
		r.fail("AngularBisector is not supported for parallel lines")
	}
	vertex := text.Fill("intersect($*)", g.text, h.text)
	if i := slices.IndexFunc(g.points, func(p string) bool { return slices.Contains(h.points, p) }); i >= 0 {
		vertex = g.points[i]
		g, h = g.from(vertex), h.from(vertex)
	}
	drawn := r.elements[labels[0]].line().along
	if !known(drawn) && len(labels) > 1 {
		drawn = 1i * r.elements[labels[1]].line().along
	}
	var l object
	if midway := unit(r.at(g.direction)) + unit(r.at(h.direction)); known(drawn / midway) {
		word, direction := "bisector($*)", bisecting(g, h)
		// The bisectors are at right angles, so half a right angle divides them.
		if turn := unit(drawn / midway); real(turn*turn) < 0 {
			word, direction = "external-bisector($*)", "perp("+direction+")"
		}
		l = value(line, text.Fill(word, g.tip(vertex), vertex, h.tip(vertex)))
		l.course = course{start: vertex, direction: direction}
	} else {
		u, v := r.draft.Fresh("U"), r.draft.Fresh("V")
		r.add("let $1 on $3; let $2 on $4, circle($5, $1)", u, v, g.text, h.text, vertex)
		l = value(line, text.Fill("perpendicular-bisector($*)", u, v))
	}
	if l = r.define(labels[0], l); len(labels) > 1 {
		l.oriented = false
		r.define(labels[1], r.apply("OrthogonalLine", value(point, vertex), l))
	}
}

// from returns the line of a straight object, directed away from one of the two points that give it.
func (o object) from(p string) object {
	return joining(line, p, o.points[1-slices.Index(o.points, p)])
}
