package geogebra

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
)

// step reads the commands that have several outputs, a free choice or a root to choose, and reports whether this is one.
func (r *reader) step(name string, args []object, labels []string) bool {
	switch taken := kinds(args); {
	case name == "Point" && len(args) > 0 && args[0].curve():
		r.pointOn(labels[0], args[0])
	case name == "Intersect" && len(args) >= 2 && args[0].curve() && args[1].curve() &&
		(!args[0].straight() || !args[1].straight()):
		r.intersections(labels, args[0], args[1])
	case name == "Polygon" && taken == "PPN":
		r.regularPolygon(labels, args)
	case name == "Polygon":
		r.sides(labels, r.apply(name, args))
	case name == "Tangent" && len(args) == 2 && args[0].kind == point && args[1].is(circle, conic):
		return r.tangentsFrom(labels, args[0], args[1])
	case name == "Tangent" && len(args) == 2 && args[0].straight() && args[1].kind == circle:
		r.parallelTangents(labels, args[0], args[1])
	case name == "AngularBisector" && len(args) == 2 && args[0].straight() && args[1].straight():
		r.bisectors(labels, args[0], args[1])
	case name == "Angle" && taken == "PPP":
		r.define(labels[0], r.apply(name, r.asShown(labels[0], args)))
	default:
		return false
	}
	return true
}

func (r *reader) pointOn(label string, path object) {
	switch path.kind {
	case segment:
		r.place(label, "let $1 where between($*)", texts(path.points)...)
	case ray:
		r.place(label, "let $1 where on-ray($*)", texts(path.points)...)
	default:
		r.place(label, "let $1 on $2", path.text)
	}
}

// labelled returns the labels whose elements have that type.
func (r *reader) labelled(labels []string, elementType string) []string {
	return slices.DeleteFunc(slices.Clone(labels), func(label string) bool {
		return r.elements[label] == nil || r.elements[label].Type != elementType
	})
}

// sides defines a polygon, which is the first label, and its sides.
func (r *reader) sides(labels []string, shape object) {
	r.define(labels[0], shape)
	vertices, sides := shape.points, r.labelled(labels, "segment")
	for i, label := range sides[:min(len(sides), len(vertices))] {
		r.define(label, r.apply("Segment", []object{vertices[i], vertices[(i+1)%len(vertices)]}))
	}
}

func (r *reader) regularPolygon(labels []string, args []object) {
	n, err := strconv.Atoi(args[2].text)
	corners := r.labelled(labels, "point")
	if err != nil || n < 3 || len(corners) < n-2 {
		r.fail("a regular polygon needs a fixed number of vertices")
	}
	vertices, turn := slices.Clone(args[:2]), fmt.Sprintf("(-%d/%d)°", 180*(n-2), n)
	for i, label := range corners[:n-2] {
		vertices = append(vertices, r.place(label, "let $1 = rotate($2, $3, $4)", vertices[i].text, vertices[i+1].text, turn))
	}
	r.sides(labels, value(polygon, "", vertices...))
}

// tangentsFrom reports whether it can draw the tangents. Those from a point on the curve are one.
func (r *reader) tangentsFrom(labels []string, from, curve object) bool {
	if curve.passes(from.at) {
		r.define(labels[0], value(line, "tangent-at("+from.text+", "+curve.text+")", from))
		return true
	}
	if curve.kind != circle {
		return false
	}
	center, touch := "center("+curve.text+")", r.draft.Fresh("T")
	at := saved(r.elements[labels[0]]).foot(curve.center())
	r.add("let $1 = touch-point($2, $3)$4", touch, from.text, curve.text,
		turning(center, from.text, touch, side(from.at-curve.center(), at-curve.center())))
	r.tangentsAt(labels, curve, []object{from}, touch, "reflect("+touch+", "+center+", "+from.text+")")
	return true
}

func (r *reader) parallelTangents(labels []string, to, curve object) {
	center, touch := "center("+curve.text+")", r.draft.Fresh("T")
	r.add("let $1 on $2, perpendicular($3, $4)", touch, curve.text, center, to.text)
	r.tangentsAt(labels, curve, nil, touch, "reflect("+touch+", "+center+")")
}

func (r *reader) tangentsAt(labels []string, curve object, through []object, touches ...string) {
	for i, label := range labels[:min(len(labels), len(touches))] {
		points := append(slices.Clone(through), value(point, touches[i]))
		r.define(label, value(line, "tangent-at("+touches[i]+", "+curve.text+")", points...))
	}
}

// bisectors defines those of two lines. If each line is drawn through a point other than the vertex, the drawing tells
// which is the internal one of the angle between these points; else the first is either.
func (r *reader) bisectors(labels []string, g, h object) {
	vertex := value(point, "intersect("+g.text+", "+h.text+")")
	var first string
	if i, j := offLine(g.points, h), offLine(h.points, g); i >= 0 && j >= 0 {
		word := "bisector"
		if drawn := saved(r.elements[labels[0]]); drawn.offset(g.points[i].at)*drawn.offset(h.points[j].at) > 0 {
			word = "external-bisector"
		}
		first = word + "(" + strings.Join([]string{g.points[i].text, vertex.text, h.points[j].text}, ", ") + ")"
	} else {
		u, v := r.draft.Fresh("U"), r.draft.Fresh("V")
		r.add("let $1 on $3; let $2 on $4, circle($5, $1)", u, v, g.text, h.text, vertex.text)
		first = "perpendicular-bisector(" + u + ", " + v + ")"
	}
	bisector := r.define(labels[0], value(line, first, vertex))
	if len(labels) > 1 {
		r.define(labels[1], r.apply("OrthogonalLine", []object{vertex, bisector}))
	}
}

// offLine returns the index of a point that is clearly off the line, or -1.
func offLine(points []object, l object) int {
	return slices.IndexFunc(points, func(p object) bool { return apart(p.at, l.foot(p.at)) })
}

// asShown returns the points of an angle in the order that gives its saved size: GeoGebra can show the lesser of the two
// angles between the arms, whichever way they turn.
func (r *reader) asShown(label string, points []object) []object {
	if r.elements[label] == nil {
		return points
	}
	turn := cmplx.Phase((points[2].at - points[1].at) / (points[0].at - points[1].at))
	size := r.elements[label].Value.number("val")
	if math.Abs(math.Remainder(size+turn, 2*math.Pi)) < math.Abs(math.Remainder(size-turn, 2*math.Pi)) {
		return []object{points[2], points[1], points[0]}
	}
	return points
}
