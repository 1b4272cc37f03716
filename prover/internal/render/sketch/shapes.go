package sketch

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// declaration adds the polygon of a triangle, quadrilateral or polygon line, and reports whether the item is one. Such a
// line becomes a hypothesis whose points have no place of their own in the text.
func (s *Sketch) declaration(item dsl.Item) bool {
	e := item.Expr
	if e.Is("not") && e.Args[0].Is("collinear") {
		e = e.Args[0]
	} else if !e.Is("convex") {
		return false
	}
	written := func(vertex expr) bool { return vertex.Name == "" || vertex.Pos != item.Pos }
	if s.problem.Theorem.Imported || slices.ContainsFunc(e.Args, written) {
		return false
	}
	corners := s.points(e.Args)
	if s.declared == nil {
		s.declared = corners
	}
	s.sides(corners, scene.Main)
	return true
}

// sides adds those of a polygon.
func (s *Sketch) sides(corners []node, style scene.Style) (all [][2]node) {
	for i, corner := range corners {
		all = append(all, s.join(style, corner, corners[(i+1)%len(corners)]).ends())
	}
	return all
}

// shape adds a polygon with the marks of the word that describes it.
func (s *Sketch) shape(word string, corners []node, style scene.Style) {
	if word == "cyclic" {
		s.sides(corners, scene.Plain)
		s.circles = append(s.circles, &shownCircle{through: corners, style: curveStyle(style)})
		return
	}
	sides, goal := s.sides(corners, style), style == scene.Goal
	if word != "rectangle" && word != "isosceles" {
		s.lengths = append(s.lengths, equalLengths{segments: sides, goal: goal, sides: true})
	}
	for i, side := range sides {
		next := sides[(i+1)%len(sides)]
		switch word {
		case "isosceles":
			s.lengths = append(s.lengths, equalLengths{segments: [][2]node{side, next}, goal: goal, sides: true})
		case "rectangle", "square":
			corner := linePair{s.join(hidden, side[1], side[0]), s.join(hidden, next[:]...), goal}
			s.angles = append(s.angles, equalAngles{corners: []linePair{corner}, ordinary: true})
		}
	}
}
