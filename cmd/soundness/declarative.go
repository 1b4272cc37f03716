package main

import (
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// declarative restates a construction: it declares all points first, and says in shuffled assume lines what holds of
// them. Every figure of the construction meets these, and some of them allow more.
func declarative(random *rand.Rand, items []dsl.Item) []dsl.Item {
	var declarations, assumptions, goals []dsl.Item
	var points []string
	for _, item := range items {
		switch {
		case item.Kind == dsl.Points:
			points = append(points, item.Names...)
		case item.Kind == dsl.Assume:
			assumptions = append(assumptions, item)
		case item.Kind == dsl.Prove:
			goals = append(goals, item)
		case item.Kind != dsl.Let || item.Expr != nil && item.Expr.Kind != geometry.Point:
			declarations = append(declarations, item)
		default:
			for _, e := range hypotheses(item, points) {
				assumptions = append(assumptions, assumption(e))
			}
			points = append(points, item.Names...)
		}
	}
	random.Shuffle(len(assumptions), func(i, j int) { assumptions[i], assumptions[j] = assumptions[j], assumptions[i] })
	if random.IntN(5) == 0 {
		random.Shuffle(len(points), func(i, j int) { points[i], points[j] = points[j], points[i] })
	}
	return slices.Concat([]dsl.Item{{Kind: dsl.Points, Names: points}}, declarations, assumptions, goals)
}

// hypotheses returns what a let says of its point.
func hypotheses(item dsl.Item, earlier []string) []expr {
	x := geometry.Name(item.Names[0], geometry.Point)
	var list []expr
	if item.Expr != nil {
		list = properties(x, item.Expr)
	}
	for _, curve := range item.On {
		list = append(list, liesOn(x, curve))
	}
	for _, other := range item.Except {
		list = append(list, call("!=", x, other))
	}
	for _, name := range earlier {
		if item.New {
			list = append(list, call("!=", x, geometry.Name(name, geometry.Point)))
		}
	}
	if item.Where != nil {
		list = append(list, item.Where)
	}
	return list
}

// properties returns statements that hold of the point x which e constructs.
func properties(x, e expr) []expr {
	switch a := e.Args; {
	case e.Is("midpoint"):
		return []expr{call("midpoint", x, a[0])}
	case e.Is("foot"):
		return []expr{liesOn(x, a[1]), call("perpendicular", a[0], x, a[1])}
	case e.Is("intersect"):
		return []expr{liesOn(x, a[0]), liesOn(x, a[1])}
	case e.Is("circumcenter"):
		return []expr{call("equal-length", x, a[0], x, a[1]), call("equal-length", x, a[1], x, a[2])}
	case e.Is("orthocenter"):
		return []expr{call("perpendicular", x, a[0], a[1], a[2]), call("perpendicular", x, a[1], a[0], a[2])}
	case e.Is("incenter"), e.Is("excenter"):
		return []expr{call("equal-angle", a[1], a[0], x, x, a[0], a[2]), call("equal-angle", a[0], a[1], x, x, a[1], a[2])}
	case e.Is("reflect") && a[1].Kind == geometry.Point:
		return []expr{call("midpoint", a[1], a[0], x)}
	case e.Is("translate") && a[1].Is("segment"):
		return []expr{call("parallelogram", a[1].Args[0], a[1].Args[1], x, a[0])}
	case e.Is("touch-point"):
		return []expr{liesOn(x, a[1]), call("perpendicular", x, a[0], x, call("center", a[1]))}
	default:
		return []expr{call("=", x, e)}
	}
}

func liesOn(x, curve expr) expr {
	switch a := curve.Args; {
	case curve.Is("segment"):
		return call("collinear", x, a[0], a[1])
	case curve.Is("parallel"), curve.Is("perpendicular"):
		return call(curve.Word.Name, a[0], x, a[1])
	case curve.Is("perpendicular-bisector") && a[0].Is("segment"):
		return call("equal-length", x, a[0].Args[0], x, a[0].Args[1])
	case curve.Is("bisector"), curve.Is("external-bisector"):
		return call("equal-angle", a[0], a[1], x, x, a[1], a[2])
	case curve.Is("diameter-circle") && a[0].Is("segment"):
		return call("perpendicular", x, a[0].Args[0], x, a[0].Args[1])
	case curve.Is("circle") && len(a) == 3:
		return call("concyclic", x, a[0], a[1], a[2])
	case curve.Is("circle") && a[1].Kind == geometry.Point:
		return call("equal-length", a[0], x, a[0], a[1])
	case curve.Kind == geometry.Circle:
		return call("on-circle", x, curve)
	case curve.Kind == geometry.Conic:
		return call("on-conic", x, curve)
	default:
		return call("on-line", x, curve)
	}
}
