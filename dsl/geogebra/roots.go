package geogebra

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/drawn"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// landmark is a labelled point, from which a later intersection may be told apart.
type landmark struct {
	name string
	// cuts are the curves of an intersection that must lie within the ends of one. It may not exist where another does.
	cuts []string
}

// crossing reports whether the arguments of Intersect are two straight objects, with at most the index 1.
func crossing(args []object) bool {
	first := len(args) == 3 && args[2].kind == number && args[2].rational() != nil && args[2].coefficient() == "1"
	return (len(args) == 2 || first) && args[0].straight() && args[1].straight()
}

// cut returns a path as far as it is intersected: whole, if the file allows intersections beyond its ends.
func (o object) cut() object {
	switch {
	case o.unlimited && o.straight():
		o.kind = line
	case o.unlimited && o.kind == arc:
		o.kind = circle
	}
	return o
}

// crossing defines the common point of two straight objects. Without a label it is only named if it has limits.
func (r *reader) crossing(label string, g, h object) object {
	if g, h = g.cut(), h.cut(); g.kind == line && h.kind == line {
		p := value(point, text.Fill("intersect($*)", g.text, h.text))
		if label == "" {
			return p
		}
		return r.define(label, p)
	}
	name := r.output(label)
	if !known(r.placeOf(name)) {
		r.places[name] = meet(r.saved.shape(r.parse(g.text)), r.saved.shape(r.parse(h.text)), nowhere())[0]
	}
	r.putOn(name, g, h, "", "")
	return r.record(label, value(point, name))
}

// putOn states that a point is on two paths, differs from some points, and meets a further clause.
func (r *reader) putOn(name string, c, d object, except, clause string) {
	first, clauses := r.limit(c, name)
	second, more := r.limit(d, name)
	if except != "" {
		except = " != " + except
	}
	r.add("let $1 on $2, $3$4$5", name, first, second, except, where(slices.Concat(clauses, more, []string{clause})...))
}

// intersect reports whether it can define the common points of two paths. An index or a point to start from, as a third
// argument, needs no reading: the saved point shows what came of it.
func (r *reader) intersect(labels []string, args []object) bool {
	path := func(o object) bool { return o.curve() || o.kind == polygon }
	switch {
	case crossing(args):
		r.crossing(labels[0], args[0], args[1])
		return true
	case len(args) < 2 || !path(args[0]) || !path(args[1]) || args[0].straight() && args[1].straight():
		return false
	case len(args) > 3 || len(args) == 3 && args[2].kind != point && (args[2].kind != number || !args[2].fixed()):
		return false
	}
	var siblings []string
	for _, label := range labels {
		if label != "" {
			r.attempt([]string{label}, func() {
				c, d := r.sideAt(label, args[0]), r.sideAt(label, args[1])
				if c.straight() && d.straight() {
					r.crossing(label, c, d)
				} else {
					siblings = append(siblings, r.root(label, c.cut(), d.cut(), siblings))
				}
			})
		}
	}
	return true
}

// sideAt returns a curve as it is, and of a polygon the side on which the file has a point.
func (r *reader) sideAt(label string, o object) object {
	if o.kind != polygon {
		return o
	}
	at := r.elements[label].place()
	for _, side := range o.sides() {
		from, to := r.at(side.points[0]), r.at(side.points[1])
		if r.negligible(straightShape(from, to-from).offset(at)) && drawn.Dot(at-from, at-to) <= tolerance*r.extent*r.extent {
			r.note(r.name(label), "$1 is taken to stay on the side from $2 to $3, where the saved drawing has it",
				r.name(label), side.points[0], side.points[1])
			return side
		}
	}
	r.fail("the intersection %q with a polygon is on none of its sides in the saved drawing", label)
	return o
}

// root defines a common point of two curves that are not both straight, and returns its name.
func (r *reader) root(label string, c, d object, siblings []string) string {
	name := r.output(label)
	r.choose(name, c, d, siblings)
	r.record(label, value(point, name))
	if c.ends() != nil || d.ends() != nil {
		r.points[len(r.points)-1].cuts = []string{c.text, d.text}
	}
	return name
}

// choose states that a point is the intersection that the drawing has it at. It is told from the others by a point that is on
// both curves by construction; failing that, by its order along the line or its side of the two centres, as in GeoGebra.
func (r *reader) choose(name string, c, d object, siblings []string) {
	if c.straight() {
		c, d = d, c
	}
	at, first, second := r.placeOf(name), r.parse(c.text), r.parse(d.text)
	roots := meet(r.saved.shape(first), r.saved.shape(second), at)
	others, same := r.landmarks(name, c, d, siblings)
	touching := func(s sketch) bool {
		roots := meet(s.shape(first), s.shape(second), at)
		return len(roots) == 2 && r.together(roots[0], roots[1])
	}
	cutting := func(s sketch) bool {
		roots := meet(s.shape(first), s.shape(second), at)
		return len(roots) == 2 && r.apart(roots[0], roots[1])
	}
	// Curves that were only dragged until they touch have two intersections, which differ.
	if r.byConstruction(touching) || touching(r.saved) && !r.byConstruction(cutting) {
		r.putOn(name, c, d, "", "")
		return
	}
	// another is the second of two intersections, wherever it lies.
	another := func(place complex128, except string) string {
		other := r.draft.Fresh("other_" + name)
		r.places[other] = place
		r.add("let $1 on $2, $3$4", other, c.text, d.text, except)
		return other
	}
	if others != nil || len(roots) != 2 || !known(at) || !r.apart(roots[0], roots[1]) {
		r.putOn(name, c, d, strings.Join(others, ", "), "")
		return
	}
	elsewhere := roots[0] + roots[1] - nearest(roots, at)
	switch {
	case same != "":
		r.putOn(name, c, d, another(elsewhere, " != "+same), "")
	case d.round():
		centre := r.at(c.center())
		r.putOn(name, c, d, "", turning(c.center(), d.center(), name, side(r.at(d.center())-centre, at-centre)))
	case d.direction == "":
		r.putOn(name, c, d, "", "")
	case c.round():
		r.putOn(name, c, d, "", ahead(name, c.center(), d.direction, agreement(at-elsewhere, r.at(d.direction))))
	default:
		other := another(elsewhere, "")
		r.putOn(name, c, d, other, ahead(name, other, d.direction, agreement(at-elsewhere, r.at(d.direction))))
	}
}

// landmarks returns the earlier points that are on two curves by construction: those that an intersection differs from in the
// drawing, and one that it coincides with, if there is one.
func (r *reader) landmarks(name string, c, d object, siblings []string) (others []string, same string) {
	at, first, second := r.placeOf(name), r.parse(c.text), r.parse(d.text)
	for _, q := range r.points {
		there, e := r.saved[q.name].at, geometry.Name(q.name, geometry.Point)
		repeated := slices.ContainsFunc(others, func(other string) bool { return r.together(r.saved[other].at, there) })
		sibling := slices.Contains(siblings, q.name)
		switch {
		case repeated, known(at) && slices.Contains(q.cuts, c.text) && slices.Contains(q.cuts, d.text):
		case sibling && q.cuts == nil && (known(there) || !known(at)), sibling && !known(at):
			others = append(others, q.name)
		case !r.liesOn(e, first) || !r.liesOn(e, second):
		case r.apart(at, there):
			others = append(others, q.name)
		case r.together(at, there):
			same = q.name
		}
	}
	return others, same
}

// turning returns the statement that p lies on that side of the line from a to b, or nothing if the side is not clear.
func turning(a, b, p string, side int) string {
	switch side {
	case 1:
		return text.Fill("counterclockwise($*)", a, b, p)
	case -1:
		return text.Fill("counterclockwise($*)", b, a, p)
	}
	return ""
}

// ahead returns the statement that p lies ahead of q in a direction, or behind it; or nothing if that is not clear.
func ahead(p, q, direction string, sense int) string {
	if sense == 0 {
		return ""
	}
	return text.Fill("dot($1 - $2, $3) $4 0", p, q, direction, map[int]string{1: ">", -1: "<"}[sense])
}
