package sketch

import (
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// visit adds what an expression of any kind speaks of. The style is that of a hypothesis or of the goal.
func (s *Sketch) visit(e expr, style scene.Style) {
	switch e.Kind {
	case geometry.Point:
		s.point(e)
	case geometry.Number, geometry.Angle, geometry.Measure, geometry.Truth:
		e = s.definition(e)
		if e.Word == nil || !s.firstMention(e, style) {
			return
		}
		if e.Kind != geometry.Truth {
			s.measure(e, style)
		} else if style == scene.Goal || !excludes(e) {
			s.statement(e, style)
		}
	default:
		s.curve(e, style)
	}
}

// excludes reports whether a hypothesis only rules figures out, and so has nothing to show.
func excludes(e expr) bool {
	ordered, found := e.Ordered()
	return e.Is("not") || e.Is("!=") || found && ordered == e && !slices.ContainsFunc([]string{
		"between", "on-ray", "convex", "acute", "on-line", "on-circle",
	}, e.Is)
}

func (s *Sketch) visitAll(args []expr, style scene.Style) {
	for _, arg := range args {
		s.visit(arg, style)
	}
}

// goalOvershoot draws a line of the conclusion past its last points, so that it stands out.
const goalOvershoot = 0.07

func (s *Sketch) statement(e expr, style scene.Style) {
	p, goal, last := s.points(e.Args), style == scene.Goal, e.Args[len(e.Args)-1]
	switch e.Word.Name {
	case "midpoint":
		s.halve(last, p[0], style)
	case "on-line", "on-circle", "on-conic":
		s.curve(last, style, p[0])
	case "collinear", "between", "on-ray":
		l := s.join(style, p...)
		if goal {
			l.overshoot = goalOvershoot
		}
	case "harmonic":
		s.join(style, p...).tentative = true
	case "concyclic":
		s.circles = append(s.circles, &shownCircle{through: p, style: curveStyle(style)})
	case "coconic":
		s.conic(geometry.Call("conic", e.Args[:5]...), style)
	case "similar", "congruent":
		s.outline(p[:3], style)
		s.outline(p[3:], style)
		return
	case "parallelogram", "convex", "acute":
		s.outline(p, style)
		return
	case "equilateral", "isosceles", "rectangle", "rhombus", "square", "regular", "cyclic":
		s.shape(e.Word.Name, p, style)
		return
	case "inside":
		s.outline(p[1:], style)
		p = p[:1]
	default:
		s.relation(e, style)
		if !e.Is("=") {
			return
		}
	}
	for _, x := range p {
		if shown := s.shownAt[x]; shown != nil && goal {
			shown.goal = true
		}
	}
}

// relation adds a statement about lines, circles, lengths or angles.
func (s *Sketch) relation(e expr, style scene.Style) {
	goal, first, last := style == scene.Goal, e.Args[0], e.Args[len(e.Args)-1]
	switch e.Word.Name {
	case "perpendicular":
		s.perpendicular(s.line(first, style), s.line(last, style), goal)
	case "parallel":
		s.parallels = append(s.parallels, linePair{s.line(first, style), s.line(last, style), goal})
	case "concurrent":
		s.concurrent(e.Args, style)
	case "tangent":
		s.tangent(first, last, style)
	case "equal-length":
		s.equalLengths(first, last, style)
	case "equal-angle":
		half := len(e.Args) / 2
		corners := []linePair{s.corner(e.Args[:half], style), s.corner(e.Args[half:], style)}
		s.angles = append(s.angles, equalAngles{corners: corners})
	case "=":
		s.equation(s.definition(first), s.definition(last), style)
	default:
		s.visitAll(e.Args, style)
	}
}

func (s *Sketch) concurrent(lines []expr, style scene.Style) {
	first := s.line(lines[0], style)
	first.concurrent = true
	for _, e := range lines[1:] {
		s.line(e, style).meet(first)
	}
}

func (s *Sketch) tangent(first, second expr, style scene.Style) {
	switch {
	case first.Kind != geometry.Circle:
		s.touch(s.line(first, style), second, style)
	case second.Kind != geometry.Circle:
		s.touch(s.line(second, style), first, style)
	default:
		s.visitAll([]expr{second, first}, style)
	}
}

func (s *Sketch) equalLengths(first, second expr, style scene.Style) {
	segments := [][2]node{s.line(first, style).ends(), s.line(second, style).ends()}
	s.lengths = append(s.lengths, equalLengths{segments: segments, goal: style == scene.Goal})
}

func (s *Sketch) equation(left, right expr, style scene.Style) {
	isLength := func(e expr) bool { return e.Is("dist") && len(e.Args) == 1 }
	if right.Is("angle") || s.isStated(left) {
		left, right = right, left
	}
	switch {
	case left.Is("measure") && right.Is("measure"):
		corners := []linePair{s.corner(left.Args, style), s.corner(right.Args, style)}
		s.angles = append(s.angles, equalAngles{corners: corners, ordinary: true})
	case left.Kind != geometry.Angle && s.isStated(right) && !s.isStated(left):
		s.given(left, right, style)
	case isLength(left) && isLength(right):
		s.equalLengths(left.Args[0], right.Args[0], style)
	case left.Is("angle") && right.Is("angle"):
		s.angles = append(s.angles, equalAngles{corners: []linePair{s.corner(left.Args, style), s.corner(right.Args, style)}})
	case left.Is("angle") && s.degrees(right) != nil:
		degrees, _ := s.degrees(right).Float64()
		s.angles = append(s.angles, equalAngles{corners: []linePair{s.corner(left.Args, style)}, text: degreesText(degrees)})
	default:
		s.visitAll([]expr{left, right}, style)
	}
}

func degreesText(degrees float64) string { return strconv.FormatFloat(degrees, 'g', 4, 64) + "°" }

// corner adds the arms of an angle, given by three points or two lines. The mark takes the colour, not the arms.
func (s *Sketch) corner(args []expr, style scene.Style) linePair {
	goal := style == scene.Goal
	p := s.points(args)
	if len(p) == 3 {
		return linePair{s.join(scene.Plain, p[1], p[0]), s.join(scene.Plain, p[1], p[2]), goal}
	}
	first, second := s.line(args[0], scene.Plain), s.line(args[1], scene.Plain)
	s.prolong(first).meet(s.prolong(second))
	return linePair{first, second, goal}
}

// measure adds what a number or an angle is measured on.
func (s *Sketch) measure(e expr, style scene.Style) {
	p := s.points(e.Args)
	switch {
	case e.Is("angle"), e.Is("measure"):
		s.angles = append(s.angles, equalAngles{corners: []linePair{s.corner(e.Args, style)}, ordinary: e.Is("measure")})
	case e.Is("area"), e.Is("unsigned-area"):
		s.outline(p, style)
	case e.Is("perimeter"):
		s.sides(p, style)
	case e.Is("inradius"):
		s.circle(geometry.Call("incircle", e.Args...), style)
	case e.Is("circumradius"):
		s.circle(geometry.Call("circle", e.Args...), style)
	case (e.Is("dist") || e.Is("signed-dist")) && len(p) == 1:
		l := s.line(e.Args[1], scene.Plain, p[0])
		drop := s.join(style, p[0])
		drop.through, drop.direction, drop.meets = p[0], s.problem.Perp(l.direction), []*shownLine{l}
		s.rights = append(s.rights, linePair{first: l, second: drop})
	case len(p) >= 3:
		s.join(style, p...).tentative = true
	default:
		s.visitAll(e.Args, style)
	}
}

// outline adds a polygon, which is shaded if the conclusion speaks of it.
func (s *Sketch) outline(corners []node, style scene.Style) {
	s.sides(corners, style)
	if style == scene.Goal {
		s.regions = append(s.regions, corners)
	}
}

// circlesOfEqualRadii shows three or more points that are equally far from another on a circle about it, in
// place of the radii.
func (s *Sketch) circlesOfEqualRadii() {
	for _, center := range s.shown {
		s.circleOfEqualRadii(center.node, scene.Plain, hidden)
		s.circleOfEqualRadii(center.node, scene.Goal, scene.Faint)
	}
}

func (s *Sketch) circleOfEqualRadii(center node, style, radii scene.Style) {
	var rim []node
	var used []int
	for i, l := range s.lengths {
		a, b := otherEnd(l.segments[0], center), otherEnd(l.segments[1], center)
		linked := len(rim) == 0 || slices.Contains(rim, a) != slices.Contains(rim, b)
		if l.goal == (style == scene.Goal) && !l.halves && !l.sides && a != nil && b != nil && linked {
			rim, used = append(rim, a, b), append(used, i)
		}
	}
	if len(used) < 2 {
		return
	}
	s.circleThrough(center, rim[0], curveStyle(style))
	for _, i := range slices.Backward(used) {
		s.restyle(s.lengths[i].segments[0], style, radii)
		s.restyle(s.lengths[i].segments[1], style, radii)
		s.lengths = slices.Delete(s.lengths, i, i+1)
	}
}

func otherEnd(segment [2]node, end node) node {
	if i := slices.Index(segment[:], end); i >= 0 {
		return segment[1-i]
	}
	return nil
}

// restyle changes the style of one line with these ends, among those that need not reach another line.
func (s *Sketch) restyle(ends [2]node, from, to scene.Style) {
	i := slices.IndexFunc(s.lines, func(l *shownLine) bool {
		return l.style == from && slices.Equal(l.anchors, ends[:]) && len(l.meets) == 0
	})
	if i >= 0 {
		s.lines[i].style = to
	}
}

// hidden is the style of a line that is not drawn. It is the weakest style, which otherwise only polygons have.
const hidden = scene.Region
