package geogebra

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// derived returns the values that no form can give, as they look inside an argument.
func (r *reader) derived(name string, args []object) (object, bool) {
	switch taken := kinds(args); {
	case len(args) == 0:
	case name == "Polygon" && len(args) >= 3 && strings.Trim(taken, "P") == "":
		return value(polygon, "", args...), true
	case name == "Centroid" && taken == "G" && len(args[0].points) == 3:
		return value(point, text.Fill("centroid($*)", texts(args[0].points)...)), true
	case name == "TriangleCenter" && taken == "PPPN":
		word := map[string]string{"1": "incenter", "2": "centroid", "3": "circumcenter", "4": "orthocenter"}[args[3].text]
		return value(point, text.Fill(word+"($1, $2, $3)", texts(args)...)), word != ""
	case (name == "AreEqual" || name == "≟") && taken == "LL" && len(args[0].points) > 0:
		return value(truth, text.Fill("(parallel($1, $2) and on-line($3, $2))",
			args[0].text, args[1].text, args[0].points[0].text)), true
	case slices.Contains([]string{"Mirror", "Rotate", "Translate", "Dilate"}, name) && args[0].kind != point:
		return r.image(name, args[0], args[1:])
	}
	return object{}, false
}

// image carries a figure by a similarity, through the points that define it.
func (r *reader) image(name string, o object, by []object) (object, bool) {
	carry := func(p object) object { return r.apply(name, append([]object{p}, by...)) }
	if name == "Mirror" && kinds(by) == "C" {
		return object{}, false // an inversion
	}
	if o.kind == circle {
		center, radius := carry(value(point, "center("+o.text+")")), "radius("+o.text+")"
		if name == "Dilate" {
			radius += " * " + by[0].as(number)
		}
		return value(circle, text.Fill("circle($*)", center.text, radius)), true
	}
	if o.kind == line && len(o.points) == 1 {
		p := carry(o.points[0])
		switch {
		case name == "Rotate":
			return value(line, text.Fill("inclined($*)", p.text, o.text, by[0].text), p), true
		case name == "Mirror" && by[0].straight():
			return value(line, text.Fill("inclined($1, $3, angle($2, $3))", p.text, o.text, by[0].text), p), true
		}
		return value(line, text.Fill("parallel($*)", p.text, o.text), p), true
	}
	tool := map[kind]string{line: "Line", segment: "Segment", ray: "Ray", polygon: "Polygon"}[o.kind]
	if tool == "" || len(o.points) < 2 {
		return object{}, false
	}
	images := make([]object, len(o.points))
	for i, p := range o.points {
		images[i] = carry(p)
	}
	return r.apply(tool, images), true
}
