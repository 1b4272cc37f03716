package scene

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
)

var call = geometry.Call

// normal writes out the names of all but points, and of the several ways to say one thing takes one.
func (r *reader) normal(e expr) expr {
	if value := r.values[e.Name]; value != nil {
		r.values[e.Name] = r.normal(value)
		return r.values[e.Name]
	}
	if e.Word == nil || e.Kind == geometry.Number || e.Kind == geometry.Angle || e.Kind == geometry.Measure {
		return e
	}
	n := *e
	n.Args = make([]expr, len(e.Args))
	for i, arg := range e.Args {
		if n.Args[i] = arg; arg.Kind != geometry.Number {
			n.Args[i] = r.normal(arg)
		}
	}
	return r.simplified(&n)
}

func (r *reader) simplified(e expr) expr {
	a := e.Args
	switch word := e.Word.Name; {
	case word == "line" && len(a) == 2:
		return call("segment", a...)
	case word == "line", word == "side", word == "ray", word == "extension":
		return a[0]
	case word == "minor-arc", word == "major-arc":
		return a[slices.IndexFunc(a, func(x expr) bool { return x.Kind == geometry.Circle })]
	case word == "circumcircle":
		return call("circle", a...)
	case word == "altitude":
		return call("segment", a[0], call("foot", a...))
	case word == "median":
		return call("segment", a[0], call("midpoint", a[1]))
	case word == "center" && centreOf(a[0]) != nil:
		return centreOf(a[0])
	case word == "intersect" && r.touches(a[0], a[1]):
		return call("foot", centreOf(a[1]), a[0])
	case word == "intersect" && r.touches(a[1], a[0]):
		return call("foot", centreOf(a[0]), a[1])
	case slices.Contains([]string{"reflect", "rotate", "translate", "dilate"}, word) && a[0].Is("segment"):
		image := func(p expr) expr { return call(word, append([]expr{p}, a[1:]...)...) }
		return call("segment", image(a[0].Args[0]), image(a[0].Args[1]))
	}
	return e
}

// centreOf returns the plainest expression for the centre of a circle, or nil.
func centreOf(c expr) expr {
	switch {
	case c.Is("circle") && len(c.Args) == 3:
		return call("circumcenter", c.Args...)
	case c.Is("circle"):
		return c.Args[0]
	case c.Is("diameter-circle"):
		return call("midpoint", c.Args...)
	case c.Is("incircle"):
		return call("incenter", c.Args...)
	case c.Is("excircle"):
		return call("excenter", c.Args...)
	}
	return nil
}

// touches reports whether a line is a side of the triangle of an incircle or an excircle.
func (r *reader) touches(l, c expr) bool {
	vertex := func(p expr) bool {
		return slices.ContainsFunc(c.Args, func(q expr) bool { return r.key(p) == r.key(q) })
	}
	return l.Is("segment") && (c.Is("incircle") || c.Is("excircle")) && vertex(l.Args[0]) && vertex(l.Args[1])
}

// key is a text that two expressions share only if they denote one object. For a named point it is the name.
func (r *reader) key(e expr) string {
	e = r.normal(e)
	if e.Word == nil || e.Kind == geometry.Number || e.Kind == geometry.Angle || e.Kind == geometry.Measure {
		return r.scope.Source(e)
	}
	word, parts := e.Word.Name, make([]string, len(e.Args))
	for i, arg := range e.Args {
		if word == "translate" || word == "divide" {
			parts[i] = r.scope.Source(arg) // these read the sense of a segment
			continue
		}
		if parts[i] = r.key(arg); arg.Kind == geometry.Point {
			if p, known := r.points[parts[i]]; known {
				parts[i] = r.Names[p]
			}
		}
	}
	switch {
	case word == "circle" && len(parts) == 3, slices.Contains(unordered, word):
		slices.Sort(parts)
	case word == "excenter" || word == "excircle":
		slices.Sort(parts[1:])
	}
	return word + "(" + strings.Join(parts, ",") + ")"
}

var unordered = []string{"segment", "circumcenter", "orthocenter", "centroid", "incenter", "incircle", "intersect"}
