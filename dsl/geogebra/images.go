package geogebra

import "github.com/geoprove/geoprove/dsl/internal/text"

// similarity returns the text of a map, in which $1 is what it carries. It is empty for arguments that give none.
func (r *reader) similarity(name string, by []object) string {
	center := origin
	if last := len(by) - 1; last == 1 && by[last].kind == point && (name == "Rotate" || name == "Dilate") {
		center, by = by[last].text, by[:last]
	}
	switch {
	case len(by) != 1:
	case name == "Mirror" && (by[0].kind == point || by[0].straight()):
		return "reflect($1, " + by[0].text + ")"
	case name == "Translate" && by[0].is(vector, point):
		return "translate($1, " + r.apply("Vector", by[0]).text + ")"
	case name == "Rotate" && by[0].kind == number:
		return "rotate($1, " + center + ", " + r.directed(by[0].quantity) + ")"
	case name == "Dilate" && by[0].numeric():
		return "dilate($1, " + center + ", " + r.plain(r.number(by[0])) + ")"
	}
	return ""
}

// image carries an object by a similarity.
func (r *reader) image(name string, o object, by []object) (object, bool) {
	template := r.similarity(name, by)
	if template == "" {
		return object{}, false
	}
	carry := func(p string) string { return text.Fill(template, p) }
	points := make([]string, len(o.points))
	for i, p := range o.points {
		points[i] = carry(p)
	}
	switch o.kind {
	case point, circle:
		return value(o.kind, carry(o.text)), true
	case segment, ray, vector:
		return joining(o.kind, points[0], points[1]), true
	case polygon:
		return object{kind: polygon, points: points}, true
	case line:
		l := value(line, carry(o.text))
		if o.direction != "" {
			l.course = course{start: carry(o.start), direction: text.Fill("($1 - $2)", carry(o.tip(o.start)), carry(o.start))}
		}
		return l, true
	case arc, sector:
		if o.text, o.points = carry(o.text), points; o.sense == 0 {
			o.via = carry(o.via)
		} else if name == "Mirror" && by[0].straight() {
			o.sense = -o.sense
		}
		return o, true
	}
	return object{}, false
}
