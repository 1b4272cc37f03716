package geogebra

import (
	"math"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// compare states that two numeric objects are in a relation, which is written as the language does.
func (r *reader) compare(operator string, a, b object) object {
	x, y := r.number(a), r.number(b)
	if len(x.parts)+len(y.parts) == 0 {
		switch {
		case x.zero() || y.zero():
			x.power, y.power = 0, 0
		default:
			x.power, y.power = max(x.power-y.power, 0), max(y.power-x.power, 0)
		}
		return statement("$1 $2 $3", r.plain(x), operator, r.plain(y))
	}
	if x.factor != "" && y.factor != "" && x.power == y.power {
		return r.compareArcs(operator, x, y)
	}
	difference := r.sum(x, y.negative())
	if difference.factor != "" {
		difference = r.asAngle(difference)
	}
	if len(difference.parts) == 0 {
		return statement("$1 $2 0", difference.coefficient(), operator)
	}
	return compareAngles(operator, difference)
}

// compareArcs compares two products of a number and an angle, such as the lengths of arcs. A polynomial can say that only if
// the numbers are the same or the angles are. The statement includes that, so it does not rest on the drawing.
func (r *reader) compareArcs(operator string, x, y quantity) object {
	alike := func(a, b string) bool {
		e, f := r.parse(a), r.parse(b)
		return r.byConstruction(func(s sketch) bool { return math.Abs(s.shape(e).size/s.shape(f).size-1) < tolerance })
	}
	a, b := x, y
	a.factor, b.factor = "", ""
	switch {
	case !x.unsigned || !y.unsigned:
	case alike(x.factor, y.factor):
		return statement("$1 = $2 and $3", x.factor, y.factor, r.compare(operator, a.object(), b.object()).text)
	case alike(a.measure(), b.measure()) && (operator == "=" || a.whole() != nil):
		return statement("$1 $2 $3 and $4", x.factor, operator, y.factor, r.compare("=", a.object(), b.object()).text)
	}
	r.fail("arcs and sectors can only be compared if they have the same radius or the same angle by construction")
	return object{}
}

// equal returns the value of ≟, which compares numbers where it can.
func (r *reader) equal(a, b object) (object, bool) {
	switch {
	case a.numeric() && b.numeric():
		return r.compare("=", a, b), true
	case a.kind == truth && b.kind == truth:
		return statement("$1 and $2 or not $1 and not $2", a.text, b.text), true
	}
	return r.same(a, b)
}

// same returns the value of AreEqual: two objects are one set of points.
func (r *reader) same(a, b object) (object, bool) {
	if a.kind != b.kind {
		return object{}, false
	}
	switch a.kind {
	case number:
		return r.compare("=", a, b), true
	case point, line, circle:
		return statement("$1 = $2", a.text, b.text), true
	case vector:
		return statement("$1 = $2", a.direction, b.direction), true
	case ray:
		on, _ := contains(a, b.points[1])
		return statement("$1 = $2 and $3", a.start, b.start, on.text), true
	case segment, polygon:
		return matched(a.points, b.points, coincide)
	case arc, sector:
		return sameArcs(a, b), true
	}
	return object{}, false
}

// sameArcs states that two arcs have the same circle, the same ends, and the same side of their chord.
func sameArcs(a, b object) object {
	ends, _ := matched(a.points, b.points, coincide)
	beside := func(o object) string {
		if o.sense == 0 {
			return o.via
		}
		return text.Fill("($1 + perp($2 - $3))", o.points[0], o.points[(1-o.sense)/2], o.points[(1+o.sense)/2])
	}
	return statement("$1 = $2 and $3 and area$4 * unsigned-area$5 = unsigned-area$4 * area$5",
		a.text, b.text, ends.text, a.bulge(beside(a)), a.bulge(beside(b)))
}

// maxMatched bounds the vertices of polygons that are compared.
const maxMatched = 12

// matched states that some way round one list of vertices stands in a relation to another.
func matched(a, b []string, relation func(a, b []string) []string) (object, bool) {
	if len(a) != len(b) || len(a) > maxMatched {
		return object{}, false
	}
	backwards := slices.Clone(b)
	slices.Reverse(backwards)
	var ways []string
	for _, order := range [][]string{b, backwards} {
		for i := range order {
			if way := strings.Join(relation(a, slices.Concat(order[i:], order[:i])), " and "); !slices.Contains(ways, way) {
				ways = append(ways, way)
			}
		}
	}
	return statement("$1", strings.Join(ways, " or ")), true
}

func coincide(a, b []string) (equations []string) {
	for i := range a {
		equations = append(equations, a[i]+" = "+b[i])
	}
	return equations
}

func equidistant(a, b []string) (equations []string) {
	for i := range a {
		for j := range i {
			equations = append(equations, text.Fill("equal-length($*)", a[j], a[i], b[j], b[i]))
		}
	}
	return equations
}

func (r *reader) congruent(a, b object) (object, bool) {
	switch {
	case a.kind != b.kind:
	case a.kind == number && a.power == 1 && b.power == 1:
		return r.compare("=", a, b), true
	case a.kind == segment:
		return statement("equal-length($*)", a.text, b.text), true
	case a.kind == circle:
		return statement("radius($1) = radius($2)", a.text, b.text), true
	case a.kind == polygon:
		return matched(a.points, b.points, equidistant)
	}
	return object{}, false
}

// relation returns the value of a statement about two objects that no form can give.
func (r *reader) relation(name string, a, b object) (object, bool) {
	switch name {
	case "≟":
		return r.equal(a, b)
	case "≠":
		equal, ok := r.equal(a, b)
		return statement("not $1", equal.text), ok
	case "AreEqual":
		return r.same(a, b)
	case "AreCongruent":
		return r.congruent(a, b)
	case "∈":
		if a.kind == point {
			return contains(b, a.text)
		}
	default:
		if a.numeric() && b.numeric() {
			return r.compare(strings.NewReplacer("≤", "<=", "≥", ">=").Replace(name), a, b), true
		}
	}
	return object{}, false
}
