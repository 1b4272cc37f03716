package jgex

import (
	"math/cmplx"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/drawn"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// stepWriter writes the steps of a declarative problem as .geo text. Most keep their predicates. Two kinds would need an
// equation of degree four, and are written by the words of the language that mean the drawn root: a bisector, and the
// ends of a common tangent.
type stepWriter struct {
	problem
	hypotheses []hypothesis
	// free are points that wait for their points line, and choices say in words which roots were taken.
	free, choices []string
}

func (w *stepWriter) add(pos geometry.Position, statements string) {
	w.flush()
	syntax.Raise(w.draft.Add(pos, statements))
}

func (w *stepWriter) flush() {
	if w.free != nil {
		syntax.Raise(w.draft.Add(w.draft.Theorem().Pos, "points "+strings.Join(w.free, ", ")))
		w.free = nil
	}
}

func (w *stepWriter) at(name string) complex128 { return drawn.At(w.draft.Theorem().Drawing, name) }

func (w *stepWriter) write(step drawn.Step) {
	var equations []hypothesis
	for _, i := range step.Equations {
		equations = append(equations, w.hypotheses[i])
	}
	assumed := step.Further
	switch tangent, isTangent := asCommonTangent(step.Points, equations); {
	case equations == nil:
		w.free = append(w.free, step.Points...)
	case len(step.Points) == 1:
		w.point(step.Points[0], equations)
	case isTangent:
		w.commonTangent(equations[0].pos, tangent)
	default:
		w.add(equations[0].pos, "points "+strings.Join(step.Points, ", "))
		assumed = slices.Concat(step.Equations, step.Further)
	}
	for _, i := range assumed {
		w.add(w.hypotheses[i].pos, "assume "+w.hypotheses[i].text)
	}
}

func (w *stepWriter) point(x string, equations []hypothesis) {
	var curves, statements []string
	for _, h := range equations {
		from, vertex, to, ok := h.bisected(x)
		if !ok {
			statements = append(statements, h.text)
			continue
		}
		word, kind := "bisector", "internal"
		if o := w.at(vertex); real((w.at(from)-o)*(w.at(to)-o)*cmplx.Conj((w.at(x)-o)*(w.at(x)-o))) < 0 {
			word, kind = "external-bisector", "external"
		}
		curves = append(curves, text.Fill(word+"($*)", from, vertex, to))
		w.choices = append(w.choices, text.Fill("$1 is on the $2 bisector of angle $3$4$5", x, kind, from, vertex, to))
	}
	w.add(equations[0].pos, onLoci(x, false, curves, statements))
}

// arm returns the other end of the i-th segment of a hypothesis, or nothing if the segment does not end in the point.
func (h hypothesis) arm(i int, point string) string {
	switch ends := h.points[2*i:]; point {
	case ends[0]:
		return ends[1]
	case ends[1]:
		return ends[0]
	}
	return ""
}

// bisected returns the angle that a hypothesis has x on one of the bisectors of.
func (h hypothesis) bisected(x string) (from, vertex, to string, ok bool) {
	if h.name != "eqangle" && h.name != "eqangle6" {
		return "", "", "", false
	}
	for _, places := range [][4]int{{0, 1, 2, 3}, {1, 0, 3, 2}} {
		vertex = h.arm(places[1], x)
		from, to = h.arm(places[0], vertex), h.arm(places[3], vertex)
		if vertex == h.arm(places[2], x) && !slices.Contains([]string{from, to}, "") && from != x && to != x {
			return from, vertex, to, true
		}
	}
	return "", "", "", false
}

// contact is a point of the circle about a centre through a rim point.
type contact struct{ point, center, rim string }

// contactOf finds the hypotheses that x is on a circle, and that the segment from x to y is perpendicular to its radius.
func contactOf(x, y string, hypotheses []hypothesis) (contact, bool) {
	for _, right := range hypotheses {
		for i := range 2 {
			if right.name != "perp" || right.arm(i, x) != y {
				continue
			}
			center := right.arm(1-i, x)
			for _, h := range hypotheses {
				for j := range 2 {
					if h.name == "cong" && center != y && h.arm(j, x) == center && !slices.Contains([]string{"", x, y}, h.arm(1-j, center)) {
						return contact{x, center, h.arm(1-j, center)}, true
					}
				}
			}
		}
	}
	return contact{}, false
}

func asCommonTangent(points []string, hypotheses []hypothesis) (ends [2]contact, ok bool) {
	if len(points) != 2 {
		return ends, false
	}
	first, touchesFirst := contactOf(points[0], points[1], hypotheses)
	second, touchesSecond := contactOf(points[1], points[0], hypotheses)
	return [2]contact{first, second}, touchesFirst && touchesSecond
}

// tangentEnds returns the pairs of points that may be the ends of a common tangent.
func tangentEnds(hypotheses []hypothesis) (pairs [][2]string) {
	for _, h := range hypotheses {
		for i := 0; h.name == "perp" && i < 2; i++ {
			if _, ok := asCommonTangent(h.points[2*i:][:2], hypotheses); ok {
				pairs = append(pairs, [2]string(h.points[2*i:]))
			}
		}
	}
	return pairs
}

func (w *stepWriter) commonTangent(pos geometry.Position, ends [2]contact) {
	x, y := ends[0], ends[1]
	template, kind := externalTangent, "external"
	if real((w.at(x.point)-w.at(x.center))/(w.at(y.point)-w.at(y.center))) < 0 {
		template, kind = internalTangent, "internal"
	}
	values := map[string]string{"x": x.point, "o": x.center, "a": x.rim, "y": y.point, "w": y.center, "b": y.rim}
	w.add(pos, w.expand(strings.Replace(template, "let new", "let", 1), values))
	w.choices = append(w.choices, text.Fill("$1$2 is an $3 common tangent", x.point, y.point, kind))
}
