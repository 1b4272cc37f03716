package sketch

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// point adds a point with its construction. A sum of vectors is not shown, as it may be a direction and not a place.
func (s *Sketch) point(e expr) node {
	x := s.problem.PointOf(e)
	if e.Word != nil && (e.Word.English != "" || e.Is("pair")) && s.firstMention(e, scene.Plain) {
		s.show(x)
		s.construction(e, x)
	}
	return x
}

// points adds the leading arguments that are points.
func (s *Sketch) points(args []expr) (all []node) {
	for _, e := range args {
		if e.Kind != geometry.Point {
			break
		}
		all = append(all, s.point(e))
	}
	return all
}

// construction adds what shows how the point x comes from e.
func (s *Sketch) construction(e expr, x node) {
	if e.Word == nil {
		return
	}
	p, last := s.points(e.Args), e.Args[len(e.Args)-1]
	switch e.Word.Name {
	case "midpoint":
		s.halve(last, x, scene.Plain)
	case "foot":
		s.rights = append(s.rights, linePair{first: s.line(last, scene.Plain, x), second: s.join(scene.Plain, x, p[0])})
	case "pole":
		chord := s.line(e.Args[0], scene.Plain)
		if !chord.open {
			s.join(scene.Faint, x, chord.anchors[0])
			s.join(scene.Faint, x, chord.anchors[1])
		}
		s.circle(last, scene.Plain)
	case "intersect", "center", "divide":
		for _, curve := range e.Args {
			s.curve(curve, scene.Plain, x)
		}
	case "reflect":
		s.reflection(p, last, x)
	case "invert":
		s.join(scene.Faint, s.circle(last, scene.Plain).center, p[0], x)
	case "antipode":
		s.join(scene.Faint, p[0], x)
		s.circle(last, scene.Plain)
	case "touch-point":
		s.circle(last, scene.Plain)
		s.join(scene.Plain, p[0], x)
	case "rotate":
		s.rotation(p[0], p[1], last, x)
	case "translate":
		s.line(last, scene.Plain)
		s.join(scene.Plain, p[0], x)
	case "dilate":
		s.join(scene.Faint, p[1], p[0], x)
	case "circumcenter", "orthocenter", "centroid", "incenter", "excenter", "barycentric", "isogonal-conjugate":
		s.center(e.Word.Name, p, x)
	}
}

func (s *Sketch) halve(segment expr, x node, style scene.Style) {
	ends := s.line(segment, style, x).ends()
	s.lengths = append(s.lengths, equalLengths{segments: [][2]node{{ends[0], x}, {x, ends[1]}}, goal: style == scene.Goal, halves: true})
}

func (l *shownLine) ends() [2]node { return [2]node(l.anchors) }

func (s *Sketch) reflection(p []node, mirror expr, x node) {
	across := s.join(scene.Faint, p[0], x)
	if len(p) == 2 {
		across.style = scene.Plain
		s.lengths = append(s.lengths, equalLengths{segments: [][2]node{{p[0], p[1]}, {p[1], x}}, halves: true})
		return
	}
	s.rights = append(s.rights, linePair{first: s.line(mirror, scene.Plain, x), second: across})
}

func (s *Sketch) rotation(p, center node, angle expr, x node) {
	s.rights = append(s.rights, linePair{first: s.join(scene.Plain, center, p), second: s.join(scene.Plain, center, x)})
	if degrees := s.degrees(angle); degrees != nil && degrees.Cmp(big.NewRat(60, 1)) == 0 {
		s.join(scene.Plain, p, x)
	}
}

// degrees returns the size of an angle that is written as a number, or nil.
func (s *Sketch) degrees(e expr) *big.Rat {
	for e = s.definition(e); e.Is("°") || e.Is("-") && len(e.Args) == 1; {
		e = s.definition(e.Args[0])
	}
	if e.Value == nil {
		return nil
	}
	return new(big.Rat).Abs(e.Value)
}

// center notes that x is a centre of the triangle whose corners are the last three of p.
func (s *Sketch) center(word string, p []node, x node) {
	if word == "centroid" && len(p) > 3 {
		return
	}
	c, triangle := s.problem.Circuit, p[len(p)-3:]
	s.triangles = append(s.triangles, triangle)
	a, side := triangle[0], c.Sub(triangle[2], triangle[1])
	s.details = append(s.details, func() {
		switch word {
		case "circumcenter":
			s.circleThrough(x, a, scene.Faint)
		case "incenter", "excenter":
			height := c.Cross(side, c.Sub(x, triangle[1]))
			s.circleAbout(x, c.Mul(height, height), c.Norm(side), scene.Faint)
		case "orthocenter", "centroid":
			s.cevians(triangle, x, word == "orthocenter")
		}
	})
}

func (s *Sketch) cevians(triangle []node, x node, altitudes bool) {
	for i, vertex := range triangle {
		cevian, side := s.join(scene.Faint, vertex, x), s.join(scene.Faint, triangle[(i+1)%3], triangle[(i+2)%3])
		cevian.meet(side)
		if altitudes {
			s.rights = append(s.rights, linePair{first: side, second: cevian})
		}
	}
}

func (l *shownLine) meet(m *shownLine) { l.meets, m.meets = append(l.meets, m), append(m.meets, l) }

// join adds the segment between two points, prolonged to any others.
func (s *Sketch) join(style scene.Style, points ...node) *shownLine {
	l := &shownLine{anchors: slices.Clone(points), style: style}
	s.lines = append(s.lines, l)
	return l
}

// prolong adds a faint copy of a line, which can reach further than the line itself.
func (s *Sketch) prolong(l *shownLine) *shownLine {
	faint := s.join(scene.Faint, l.anchors...)
	faint.through, faint.direction = l.through, l.direction
	return faint
}

// curve adds a line, a circle or a conic that passes through some points.
func (s *Sketch) curve(e expr, style scene.Style, through ...node) {
	switch e.Kind {
	case geometry.Segment, geometry.Line:
		s.line(e, style, through...)
	case geometry.Circle:
		s.circle(e, style)
	case geometry.Conic:
		s.conic(e, style)
	default:
	}
}

// label returns the name of a line or a curve, unless the theorem is from a format that names every one.
func (s *Sketch) label(e expr) string {
	if s.problem.Theorem.Imported {
		return ""
	}
	return e.Name
}

// tangentOvershoot lets a tangent be seen as one.
const tangentOvershoot = 0.1

func (s *Sketch) line(e expr, style scene.Style, through ...node) *shownLine {
	l, made := s.join(style), s.definition(e)
	l.through, l.direction = s.problem.LineOf(e)
	if e.Kind == geometry.Line {
		l.name = s.label(e)
	}
	for made.Is("line") && len(made.Args) == 1 || made.Is("side") || made.Is("ray") || made.Is("extension") {
		l.ray = l.ray || made.Is("ray")
		made = s.definition(made.Args[0])
	}
	switch {
	case made.Is("segment") || made.Is("line"):
		l.anchors = s.points(made.Args)
		l.open = s.shownAt[l.anchors[1]] == nil && made.Is("line")
		if l.open {
			l.anchors = l.anchors[:1]
		}
	case made.Is("altitude"):
		l.anchors = []node{s.point(made.Args[0]), s.point(geometry.Call("foot", made.Args...))}
	case made.Is("median"):
		l.anchors = []node{s.point(made.Args[0]), s.point(geometry.Call("midpoint", made.Args[1]))}
	case made.Kind == geometry.Segment:
		l.anchors = []node{l.through, s.problem.Add(l.through, l.direction)}
		s.show(l.anchors[0])
		s.show(l.anchors[1])
		s.sources(made)
	default:
		l.open = true
		s.lineConstruction(made, l)
	}
	l.anchors = append(l.anchors, through...)
	return l
}

// lineConstruction adds what shows how the line l comes from e.
func (s *Sketch) lineConstruction(e expr, l *shownLine) {
	if e.Is("common-tangent") || e.Is("outer-tangent") || e.Is("inner-tangent") {
		s.touch(l, e.Args[0], scene.Plain)
		s.touch(l, e.Args[1], scene.Plain)
		return
	}
	if !s.firstMention(e, scene.Plain) {
		return
	}
	p, last := s.points(e.Args), e.Args[len(e.Args)-1]
	switch e.Word.Name {
	case "parallel":
		s.parallels = append(s.parallels, linePair{first: l, second: s.line(last, scene.Plain)})
	case "perpendicular", "perpendicular-bisector":
		s.perpendicular(l, s.line(last, scene.Plain), false)
	case "bisector":
		first, second := s.join(scene.Plain, p[1], p[0]), s.join(scene.Plain, p[1], p[2])
		s.angles = append(s.angles, equalAngles{corners: []linePair{{first: first, second: l}, {first: l, second: second}}})
	case "external-bisector", "trisector":
		s.join(scene.Plain, p[1], p[0])
		s.join(scene.Plain, p[1], p[2])
	case "tangent", "tangent-at":
		s.touch(l, last, scene.Plain)
	default:
		s.sources(e)
	}
}

// sources adds the points and the curves that a line or a circle is made from.
func (s *Sketch) sources(e expr) {
	for _, arg := range e.Args {
		if !isQuantity(arg) {
			s.visit(arg, scene.Plain)
		}
	}
}

// touch adds a circle or a conic, and draws a tangent to it past the point of contact.
func (s *Sketch) touch(l *shownLine, curve expr, style scene.Style) {
	l.overshoot = tangentOvershoot
	if curve.Kind == geometry.Circle {
		l.anchors = append(l.anchors, s.circle(curve, style).center)
	} else {
		l.touches = s.conic(curve, style)
	}
}

func (s *Sketch) perpendicular(l, m *shownLine, goal bool) {
	if l.open {
		l.meets = append(l.meets, m)
	}
	if m.open {
		m.meets = append(m.meets, l)
	}
	s.prolong(l).meet(s.prolong(m))
	s.rights = append(s.rights, linePair{l, m, goal})
}

func curveStyle(style scene.Style) scene.Style {
	if style == scene.Plain {
		return scene.Curve
	}
	return style
}

func (s *Sketch) circle(e expr, style scene.Style) *shownCircle {
	if made := s.definition(e); made.Is("minor-arc") || made.Is("major-arc") {
		return s.arc(made, style)
	}
	r := &shownCircle{style: curveStyle(style), name: s.label(e)}
	r.center, r.over, r.under = s.problem.CircleOf(e)
	s.circles = append(s.circles, r)
	made := s.definition(e)
	if !s.firstMention(made, scene.Plain) {
		return r
	}
	p := s.points(made.Args)
	switch made.Word.Name {
	case "incircle", "excircle":
		s.triangles = append(s.triangles, p)
		for i := range p {
			s.join(scene.Plain, p[i], p[(i+1)%3], r.center)
		}
	case "mixtilinear":
		s.join(scene.Plain, p[1], p[0], r.center)
		s.join(scene.Plain, p[1], p[2], r.center)
		s.circle(made.Args[3], scene.Plain)
	case "diameter-circle":
		s.line(made.Args[0], scene.Plain)
	case "circle":
		if len(p) == 1 && s.isStated(made.Args[1]) {
			s.quantities = append(s.quantities, &quantity{center: r.center, gauge: s.problem.GaugeOf(made.Args[1]), values: s.stated(made.Args[1])})
		}
	case "reflect", "rotate", "translate", "dilate":
		s.sources(made)
	}
	return r
}

// arc adds a part of a circle, and returns the whole.
func (s *Sketch) arc(e expr, style scene.Style) *shownCircle {
	chord, round := e.Args[0], e.Args[1]
	if chord.Kind == geometry.Circle {
		chord, round = round, chord
	}
	whole := s.circle(round, scene.Plain)
	if style != scene.Goal {
		style = scene.Part
	}
	s.arcs = append(s.arcs, arc{whole.center, s.line(chord, hidden).ends(), e.Is("major-arc"), style})
	return whole
}

func (s *Sketch) circleAbout(center, over, under node, style scene.Style) {
	s.circles = append(s.circles, &shownCircle{center: center, over: over, under: under, style: style})
}

func (s *Sketch) circleThrough(center, through node, style scene.Style) {
	c := s.problem.Circuit
	s.circleAbout(center, c.Norm(c.Sub(through, center)), c.Int(1), style)
}

func (s *Sketch) conic(e expr, style scene.Style) *conic {
	c, k := s.problem.Circuit, &conic{style: curveStyle(style), name: s.label(e)}
	for i, x := range knots {
		k.values[i] = s.problem.ConicAt(e, c.Pair(c.Int(int64(real(x))), c.Int(int64(imag(x)))))
	}
	s.conics = append(s.conics, k)
	made := s.definition(e)
	if !s.firstMention(made, scene.Plain) {
		return k
	}
	p := s.points(made.Args)
	switch len(p) {
	case 1:
		directrix := s.line(made.Args[1], scene.Plain)
		directrix.open, directrix.spans, directrix.overshoot = true, true, tangentOvershoot
		s.levelFrom, s.level = directrix.through, directrix.direction
	case 2, 3:
		s.levelFrom, s.level = p[0], c.Sub(p[1], p[0])
	}
	return k
}
