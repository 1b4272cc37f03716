package sketch

import (
	"maps"
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// FindPolygon settles which polygon the theorem is about, given a figure in general position. Unless it is declared, its
// vertices by custom have names in a row, as A, B, C or P1, P2, P3, P4; failing that, they come first.
func (s *Sketch) FindPolygon(at Values) {
	if s.declared != nil {
		s.polygon = s.declared
		return
	}
	var named []node
	byName := map[string]node{}
	for _, p := range s.shown {
		if p.name != "" {
			named, byName[p.name] = append(named, p.node), p.node
		}
	}
	l := s.layOut(at, Pose{})
	for i, run := range [][]node{namesInARow(byName), named} {
		for n := len(run); n >= 3; n-- {
			if l.isPolygon(run[:n], i == 0) {
				s.polygon = run[:n]
				s.outline(s.polygon, scene.Main)
				return
			}
		}
	}
}

// Polygon returns the corners of the polygon, as the indices of their unknowns.
func (s *Sketch) Polygon() (corners []int) {
	for _, corner := range s.polygon {
		corners = append(corners, corner.Unknown.Index)
	}
	return corners
}

// SetPolygon takes over what [Sketch.Polygon] returned, and reports whether those are points of this sketch.
func (s *Sketch) SetPolygon(corners []int) bool {
	for _, i := range corners {
		if i < 0 || i >= len(s.problem.Unknowns) || !s.problem.Unknowns[i].IsPoint() || len(corners) > len(s.shown) {
			return false
		}
		s.polygon = append(s.polygon, s.problem.Unknowns[i].Node)
	}
	s.outline(s.polygon, scene.Main)
	return true
}

// namesInARow returns the first run of at least three points whose names count up in their last character.
func namesInARow(byName map[string]node) []node {
	for _, first := range slices.Sorted(maps.Keys(byName)) {
		var run []node
		for name := []rune(first); byName[string(name)] != nil; name[len(name)-1]++ {
			run = append(run, byName[string(name)])
		}
		if len(run) >= 3 {
			return run
		}
	}
	return nil
}

// isPolygon asks that no angle be straight, and that enough of the sides lie on lines of the statement.
func (l *layout) isPolygon(corners []node, inARow bool) bool {
	sides, at := 0, l.at
	for i, corner := range corners {
		next := corners[(i+1)%len(corners)]
		u, v := at(next)-at(corner), at(corners[(i+2)%len(corners)])-at(next)
		if !(math.Abs(sine(u, v)) > exact) {
			return false
		}
		if l.passes(at(corner), u) && l.passes(at(next), u) {
			sides++
		}
	}
	if len(corners) > 3 {
		return sides == len(corners)
	}
	return sides == 3 || sides == 2 && inARow || slices.ContainsFunc(l.triangles, func(t []node) bool {
		return slices.Contains(t, corners[0]) && slices.Contains(t, corners[1]) && slices.Contains(t, corners[2])
	})
}

// passes reports whether a line of the statement goes through a point along a side.
func (l *layout) passes(x, side complex128) bool {
	return slices.ContainsFunc(l.segments, func(g segment) bool {
		return g.style != scene.Faint && scene.Distance(x, g.from, g.to) < exact*scene.Length(side) &&
			math.Abs(sine(side, g.to-g.from)) < exact
	})
}

// Hints returns places for the corners of the polygon that make it a pleasant one.
func (s *Sketch) Hints() map[*circuit.Unknown]complex128 {
	hints := map[*circuit.Unknown]complex128{}
	n := float64(len(s.polygon))
	for i, corner := range s.polygon {
		hints[corner.Unknown] = cmplx.Rect(0.9, math.Pi*((2*float64(i)-1)/n-0.5))
		if n == 3 {
			hints[corner.Unknown] = [...]complex128{-0.35 + 0.75i, -0.8 - 0.5i, 0.8 - 0.5i}[i]
		}
	}
	return hints
}

// upright returns the pose that puts a base at the bottom, as far as the statement's symmetry allows.
func (s *Sketch) upright(at Values) Pose {
	if !s.symmetry.Rigid {
		return Pose{}
	}
	base, above := s.base(at)
	if !(scene.Length(base) > 0) {
		return Pose{}
	}
	pose := Pose{Turn: -cmplx.Phase(base)}
	if sine(base, above) < -exact {
		if s.symmetry.Mirror {
			return Pose{Mirror: true, Turn: -pose.Turn}
		}
		pose.Turn += math.Pi
	}
	return pose
}

// base returns what should point to the right, and something that should point up.
func (s *Sketch) base(at Values) (base, above complex128) {
	var middle complex128
	for _, p := range s.shown {
		middle += at(p.node) / complex(float64(len(s.shown)), 0)
	}
	from, to := s.shown[0].node, s.shown[min(1, len(s.shown)-1)].node
	switch {
	case s.level != nil:
		return at(s.level), middle - at(s.levelFrom)
	case len(s.polygon) == 3:
		apex := s.apex(at)
		from, to, middle = s.polygon[(apex+1)%3], s.polygon[(apex+2)%3], at(s.polygon[apex])
	case len(s.polygon) > 3:
		from, to, middle = s.polygon[0], s.polygon[1], (at(s.polygon[2])+at(s.polygon[3]))/2
	case len(s.lines) > 0 && len(s.lines[0].anchors) >= 2:
		from, to = s.lines[0].anchors[0], s.lines[0].anchors[1]
	}
	return at(to) - at(from), middle - at(from)
}

// apex returns the corner of the triangle at which it is isosceles or right-angled, or else the first.
func (s *Sketch) apex(at Values) int {
	for i, corner := range s.polygon {
		u, v := at(s.polygon[(i+1)%3])-at(corner), at(s.polygon[(i+2)%3])-at(corner)
		if math.Abs(scene.Length(u)/scene.Length(v)-1) < exact || math.Abs(sine(u, v*1i)) < exact {
			return i
		}
	}
	return 0
}

// sine returns the sine of the angle from u to v.
func sine(u, v complex128) float64 {
	return scene.Cross(u, v) / math.Sqrt(scene.Inner(u, u)*scene.Inner(v, v))
}
