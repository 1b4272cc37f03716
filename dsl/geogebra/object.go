package geogebra

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// kind is the type of an object, as a letter in the table of tools.
type kind = byte

const (
	point   kind = 'P'
	line    kind = 'L'
	segment kind = 'S'
	ray     kind = 'R'
	vector  kind = 'V'
	circle  kind = 'C'
	conic   kind = 'K'
	arc     kind = 'B'
	sector  kind = 'Z'
	polygon kind = 'G'
	number  kind = 'N'
	truth   kind = 'T'
	plane   kind = 'E'
	// No object has these two kinds. A tool takes an angle, which is a number to turn by, and makes a magnitude, which is
	// a number that is never negative.
	angle     kind = 'A'
	magnitude kind = 'M'
)

const origin = "(0, 0)"

// object is a labelled object, or the value of an expression. Its strings are names or expressions of the language.
type object struct {
	kind kind
	// text is the whole line of a ray and the whole circle of an arc. A polygon and a number have none.
	text string
	// points are the vertices of a polygon, the two points that give a straight object, or the ends of an arc.
	points []string
	course
	// quantity is the value of a number, and the angle at the centre of an arc.
	quantity
	// sense is 1 for an arc that runs counterclockwise and -1 for one that runs clockwise. Any other runs through via.
	sense int
	via   string
	// unlimited tells that intersections may lie beyond the ends.
	unlimited bool
	fault     *geometry.Error
}

// course is a point of a straight object and a vector along it. Both are empty if the language has no words for them.
type course struct {
	start, direction string
	// oriented tells that GeoGebra's direction is this one, and not its opposite.
	oriented bool
}

func value(k kind, text string) object { return object{kind: k, text: text} }

func statement(template string, args ...string) object {
	return value(truth, "("+text.Fill(template, args...)+")")
}

// joining returns the straight object from one point to another.
func joining(k kind, from, to string) object {
	word := "line($*)"
	if k == segment || k == vector {
		word = "segment($*)"
	}
	return object{kind: k, text: text.Fill(word, from, to), points: []string{from, to},
		course: course{from, text.Fill("($2 - $1)", from, to), true}}
}

// tip returns the point that the direction of a straight object leads to from a point.
func (o object) tip(from string) string {
	if len(o.points) == 2 && o.points[0] == from {
		return o.points[1]
	}
	return text.Fill("($1 + $2)", from, o.direction)
}

func (o object) reversed() object {
	o.points, o.direction = nil, "(-"+o.direction+")"
	return o
}

func (o object) center() string { return "center(" + o.text + ")" }

// sides returns those of a polygon.
func (o object) sides() []object {
	sides := make([]object, len(o.points))
	for i, p := range o.points {
		sides[i] = joining(segment, p, o.points[(i+1)%len(o.points)])
	}
	return sides
}

func (o object) is(kinds ...kind) bool { return slices.Contains(kinds, o.kind) }

func (o object) straight() bool { return o.is(line, segment, ray) }

func (o object) round() bool { return o.is(circle, arc) }

func (o object) curve() bool { return o.straight() || o.round() || o.kind == conic }

// numeric reports whether an object serves as a number: a segment or an arc by its length, a region by its area.
func (o object) numeric() bool { return o.is(number, segment, arc, sector, polygon) }

func texts(objects []object) []string {
	list := make([]string, len(objects))
	for i, o := range objects {
		list[i] = o.text
	}
	return list
}

func nouns(args ...object) string {
	names := map[kind]string{
		point: "point", line: "line", segment: "segment", ray: "ray", vector: "vector", circle: "circle", conic: "conic",
		arc: "arc", sector: "sector", polygon: "polygon", number: "number", truth: "statement", plane: "plane",
	}
	list := make([]string, len(args))
	for i, arg := range args {
		list[i] = names[arg.kind]
	}
	return strings.Join(list, ", ")
}

func kinds(args []object) string {
	letters := make([]kind, len(args))
	for i, arg := range args {
		letters[i] = arg.kind
	}
	return string(letters)
}
