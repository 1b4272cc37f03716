package geogebra

import (
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// intersections defines the common points of two curves that are not both lines.
func (r *reader) intersections(labels []string, c, d object) {
	if c.straight() {
		c, d = d, c
	}
	var siblings []object
	for _, label := range labels {
		if label == "" {
			continue
		}
		p := value(point, r.name(label))
		p.drawing = saved(r.elements[label])
		siblings = append(siblings, r.place(label, "let $1 on $2, $3$4", c.text, d.text, r.choice(p, c, d, siblings)))
	}
}

// choice returns the clause that tells the intersection p from the others, or nothing if the drawing gives none.
func (r *reader) choice(p, c, d object, siblings []object) string {
	var others []object
	differs := func(q object) bool {
		for _, other := range others {
			if other.text == q.text || together(other.at, q.at) {
				return false
			}
		}
		return !together(p.at, q.at)
	}
	for _, q := range siblings {
		if differs(q) {
			others = append(others, q)
		}
	}
	for _, q := range r.points {
		if c.passes(q.at) && d.passes(q.at) && apart(p.at, q.at) && differs(q) {
			others = append(others, q)
		}
	}
	switch {
	case others != nil:
		return " != " + strings.Join(texts(others), ", ")
	case c.kind == circle && d.kind == circle:
		return turning("center("+c.text+")", "center("+d.text+")", p.text, side(d.center()-c.center(), p.at-c.center()))
	case c.kind == circle && d.straight():
		return alongChord(p, c, d)
	}
	return ""
}

// turning returns the clause that p lies on that side of the line from a to b.
func turning(a, b, p string, side int) string {
	switch side {
	case 1:
		return text.Fill(" where counterclockwise($*)", a, b, p)
	case -1:
		return text.Fill(" where counterclockwise($*)", b, a, p)
	}
	return ""
}

// alongChord tells the ends of a chord apart by the diameter across it, and the points that the line is drawn through.
func alongChord(p, c, chord object) string {
	for _, q := range chord.points {
		if !apart(q.at, c.center()) {
			continue
		}
		switch side(chord.normal(), p.at-c.center()) * side(chord.normal(), q.at-c.center()) {
		case 1:
			return text.Fill(" where same-side($1, $2, perpendicular(center($3), $4))", p.text, q.text, c.text, chord.text)
		case -1:
			return text.Fill(" where opposite-side($1, $2, perpendicular(center($3), $4))", p.text, q.text, c.text, chord.text)
		}
	}
	return ""
}
