package main

import (
	"slices"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// nondegeneracy brackets what makes a figure of a theorem proper. Which points are given depends on the family, and
// the judge cannot always tell; so it blames the prover only by the bound that is in the prover's favour.
type nondegeneracy struct {
	// necessary statements hold in every proper figure, except those that no figure meets.
	necessary []expr
	// further statements, with the necessary ones, are enough.
	further []expr

	// given are the points that were declared, or are free on a curve.
	given []string
}

// nondegeneracyOf reads the statements off the words of a theorem. known is [knowledge.given].
func nondegeneracyOf(items []dsl.Item, known []string) nondegeneracy {
	var n nondegeneracy
	var earlier []expr
	var variables []string
	for _, item := range items {
		if item.Kind == dsl.Variables {
			variables = append(variables, item.Names...)
		}
		if item.Kind != dsl.Points && (item.Kind != dsl.Let || item.Expr != nil && item.Expr.Kind != geometry.Point) {
			continue
		}
		for _, name := range item.Names {
			x := geometry.Name(name, geometry.Point)
			if item.Expr == nil && len(item.On) < 2 {
				n.given = append(n.given, name)
				n.separate(x, earlier, known)
			} else if slices.ContainsFunc(namesIn(item.Expr), func(name string) bool { return slices.Contains(variables, name) }) {
				// It may be free on the curve along which a variable moves it.
				n.separate(x, earlier, nil)
			}
			earlier = append(earlier, x)
		}
	}
	for e := range subexpressions(items) {
		n.add(e)
	}
	for e := range subexpressions(items) {
		// Points that the author lets coincide may take any line or triangle with them.
		if e.Is("or") && slices.ContainsFunc(e.Args, func(part expr) bool { return part.Is("=") && part.Args[0].Kind == geometry.Point }) {
			n.necessary, n.further = nil, slices.Concat(n.necessary, n.further)
		}
	}
	return n
}

// separate keeps a point that may be given off the earlier ones.
func (n *nondegeneracy) separate(x expr, earlier []expr, known []string) {
	for _, y := range earlier {
		if known == nil {
			n.further = append(n.further, call("!=", x, y))
		} else if slices.Contains(known, x.Name) && slices.Contains(known, y.Name) {
			n.necessary = append(n.necessary, call("!=", x, y))
		}
	}
}

// measures are the words that keep their meaning for a segment of length zero.
var measures = []string{"dist", "equal-length", "midpoint", "dot", "cross"}

// add notes what one word needs to keep its meaning.
func (n *nondegeneracy) add(e expr) {
	if e.Word == nil {
		return
	}
	switch {
	case e.Is("parabola"):
		n.further = append(n.further, call("not", call("on-line", e.Args...)))
	case e.Kind == geometry.Line:
		n.further = append(n.further, hasDirection(e))
	case e.Kind == geometry.Circle:
		n.further = append(n.further, call("!=", call("radius", e), geometry.Integer(0)))
	}
	var points []expr
	for i, arg := range e.Args {
		switch {
		case arg.Kind == geometry.Point:
			points = append(points, arg)
		case arg.Is("segment") && takesLine(e, i):
			n.require(named(arg.Args), call("!=", arg.Args...))
		case arg.Kind == geometry.Segment && !slices.ContainsFunc(measures, e.Is):
			n.further = append(n.further, hasDirection(arg))
		}
	}
	n.addCorners(e.Word.Name, points)
}

// addCorners notes what a word needs of its points.
func (n *nondegeneracy) addCorners(word string, points []expr) {
	switch word {
	case "=", "!=", "distinct", "+", "-", "segment", "collinear", "midpoint", "reflect", "centroid":
	case "angle", "measure", "equal-angle":
		for p := range slices.Chunk(points, 3) {
			n.require(named(p), call("and", call("!=", p[0], p[1]), call("!=", p[2], p[1])))
			n.require(n.allGiven(p), notFlat(p...))
		}
	case "similar", "congruent":
		for p := range slices.Chunk(points, 3) {
			n.require(named(p), notFlat(p...))
		}
	case "circumcenter", "orthocenter", "incenter", "excenter", "incircle", "excircle", "circumcircle":
		n.require(named(points), notFlat(points...))
	case "area", "unsigned-area":
		if len(points) == 3 {
			n.require(n.allGiven(points), notFlat(points...))
			break
		}
		fallthrough
	default:
		// Any two of the points may span a line, and any three a triangle.
		for i, p := range points {
			for j, q := range points[:i] {
				n.further = append(n.further, call("!=", p, q))
				for _, r := range points[:j] {
					n.further = append(n.further, notFlat(p, q, r))
				}
			}
		}
	}
}

func (n *nondegeneracy) require(necessary bool, statement expr) {
	if necessary {
		n.necessary = append(n.necessary, statement)
	} else {
		n.further = append(n.further, statement)
	}
}

func (n *nondegeneracy) allGiven(points []expr) bool {
	return !slices.ContainsFunc(points, func(p expr) bool { return !slices.Contains(n.given, p.Name) })
}

// takesLine reports whether a word takes one of its arguments as a line.
func takesLine(e expr, i int) bool {
	return e.Word.Params[min(i, len(e.Word.Params)-1)] == geometry.Line
}

func named(points []expr) bool {
	return !slices.ContainsFunc(points, func(p expr) bool { return p.Name == "" })
}

func notFlat(corners ...expr) expr { return call("not", call("collinear", corners...)) }

// hasDirection uses that only a line without one is perpendicular to itself.
func hasDirection(line expr) expr { return call("not", call("perpendicular", line, line)) }

// surelyProper reports whether a figure is proper on any reading. It does not look at parameters.
func (n *nondegeneracy) surelyProper(f *oracle.Figure) bool {
	return !f.Undetermined && f.Meets(n.necessary...) && f.Meets(n.further...)
}
