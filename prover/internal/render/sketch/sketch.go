// Package sketch decides what the picture of a theorem shows, how good a figure is for it, and paints it.
//
// A [Sketch] is read off the words of the statement, once: the points, lines and curves that they mention, and the
// marks (of right angles, equal lengths and so on) that they call for, all as nodes of the problem's circuit. The values
// of one figure make a layout of it, which can be rated or painted. A mark is only painted if it is true of the figure.
package sketch

import (
	"errors"
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
	"github.com/geoprove/geoprove/translate"
)

type (
	node = *circuit.Node
	expr = *geometry.Expr
)

// Values gives the value of any node in one figure.
type Values func(*circuit.Node) complex128

// Sketch is what to draw for a theorem.
type Sketch struct {
	problem  *translate.Problem
	meter    *work.Meter
	symmetry translate.Symmetry

	shown   []*shownPoint
	shownAt map[node]*shownPoint
	lines   []*shownLine
	circles []*shownCircle
	conics  []*conic
	// polygon is the triangle or other polygon that the theorem is about, if there is one.
	polygon []node
	// declared is the first polygon that the theorem declares, if it does.
	declared []node
	// regions are the polygons that the conclusion speaks of, which are shaded.
	regions [][]node
	// level is the direction of the axis or the directrix of a conic, to be drawn horizontal. It passes through levelFrom.
	level, levelFrom node

	rights, parallels []linePair
	lengths           []equalLengths
	angles            []equalAngles
	arcs              []arc
	// quantities are those that are given a value or asked for, and asked those among them of the find lines.
	quantities, asked []*quantity

	definitions map[string]expr
	mentioned   map[mention]bool
	// triangles are the arguments of constructions such as incenter. Each of the details adds the faint lines or the
	// circle that explain one such centre; they wait until it is known that there are few.
	triangles [][]node
	details   []func()
}

// mention is an expression with the style in which the statement calls for it.
type mention struct {
	expr
	style scene.Style
}

// shownPoint is a point that is shown.
type shownPoint struct {
	node
	name string
	goal bool
}

// shownLine is a line, drawn from the first to the last of the places that it must reach.
type shownLine struct {
	// through and direction are nil for the line through the first anchors.
	through, direction node
	// It reaches the foot of each anchor, and the point where it crosses each line that it meets.
	anchors []node
	meets   []*shownLine
	// touches is a conic whose point of contact it reaches, or nil.
	touches *conic
	// open lines have no ends of their own, and reach all points that lie on them.
	open bool
	// spans makes an open line reach the feet of all other points too.
	spans bool
	// overshoot is how far it goes on at both ends, relative to the size of the figure.
	overshoot float64
	// ray makes it go on at its far end.
	ray bool
	// tentative lines are drawn only if their anchors are on them.
	tentative bool
	// concurrent lines get a dot where they meet the others.
	concurrent bool
	style      scene.Style
	name       string
}

// shownCircle is a circle with the squared radius over/under, or else the circle through the first different points.
type shownCircle struct {
	center, over, under node
	through             []node
	style               scene.Style
	name                string
}

// arc is the shorter or the longer way from one point of a circle to another.
type arc struct {
	center node
	ends   [2]node
	major  bool
	style  scene.Style
}

// conic holds the values of its equation at the knots, from which a figure gives its coefficients.
type conic struct {
	values [len(knots)]node
	style  scene.Style
	name   string
}

// linePair is two lines that are perpendicular or parallel, or the arms of an angle.
type linePair struct {
	first, second *shownLine
	goal          bool
}

type equalLengths struct {
	segments [][2]node
	// halves is set for the two halves of one segment, whose marks are left out first if there are too many.
	goal, halves bool
	// sides is set for those of a shape, which are never shown as radii.
	sides bool
}

// equalAngles are said to be equal, to each other or to the text.
type equalAngles struct {
	corners []linePair
	text    string
	// ordinary angles are marked between their arms as written, and never by their supplements.
	ordinary bool
}

// Limits on what is worth drawing.
const (
	maxPoints   = 200
	maxElements = 2000
	// maxDetails is the number of triangle centres up to which their construction is shown, if they share a triangle.
	maxDetails = 3
)

// ErrNoPoints is the error for a statement about numbers alone.
var ErrNoPoints = errors.New("the statement has no points to draw")

// New reads the sketch off a problem's theorem, and adds nodes to its circuit.
func New(m *work.Meter, p *translate.Problem) (*Sketch, error) {
	s := &Sketch{
		problem: p, meter: m, symmetry: p.Symmetry(),
		shownAt: map[node]*shownPoint{}, definitions: map[string]expr{}, mentioned: map[mention]bool{},
	}
	for _, item := range p.Theorem.Items {
		s.item(item)
		if len(s.shown) > maxPoints || len(s.lines)+len(s.circles)+len(s.conics) > maxElements {
			return nil, fmt.Errorf("the figure has more than %d points or %d lines and curves, which is too many to draw", maxPoints, maxElements)
		}
	}
	if len(s.shown) == 0 {
		return nil, ErrNoPoints
	}
	ofAnother := func(t []node) bool { return !slices.Equal(t, s.triangles[0]) }
	if n := len(s.details); n < maxDetails || n == maxDetails && !slices.ContainsFunc(s.triangles, ofAnother) {
		for _, add := range s.details {
			add()
		}
	}
	s.circlesOfEqualRadii()
	return s, nil
}

func (s *Sketch) item(item dsl.Item) {
	switch item.Kind {
	case dsl.Points:
		for _, name := range item.Names {
			s.named(name)
		}
	case dsl.Let:
		s.let(item)
	case dsl.Assume:
		if !s.declaration(item) {
			s.visit(item.Expr, scene.Plain)
		}
	case dsl.Prove:
		s.visit(item.Expr, scene.Goal)
	case dsl.Find:
		s.asked = append(s.asked, s.quantity(item.Expr, scene.Goal))
	case dsl.Parameters, dsl.Variables:
	}
}

func (s *Sketch) let(item dsl.Item) {
	name := item.Names[0]
	if item.Expr == nil || item.Expr.Kind == geometry.Point {
		x := s.named(name)
		if item.Expr != nil {
			s.construction(item.Expr, x)
		}
		for _, curve := range item.On {
			s.curve(curve, scene.Plain, x)
		}
	} else {
		s.definitions[name] = item.Expr
		if kind := item.Expr.Kind; kind != geometry.Truth && !isQuantity(item.Expr) {
			s.visit(geometry.Name(name, kind), scene.Plain)
		}
	}
	if item.Where != nil {
		s.visit(item.Where, scene.Plain)
	}
}

func (s *Sketch) named(name string) node {
	x := s.problem.PointOf(geometry.Name(name, geometry.Point))
	s.show(x).name = name
	return x
}

// Suggest adds, in faint dashes, the circle through some points that are shown. It leaves out one with any other point.
func (s *Sketch) Suggest(names []string) {
	circle := &shownCircle{style: scene.Faint}
	for _, p := range s.shown {
		if slices.Contains(names, p.name) {
			circle.through = append(circle.through, p.node)
		}
	}
	if len(circle.through) == len(names) {
		s.circles = append(s.circles, circle)
	}
}

// show adds a point, unless it is there already.
func (s *Sketch) show(x node) *shownPoint {
	if s.shownAt[x] == nil {
		s.shownAt[x] = &shownPoint{node: x}
		s.shown = append(s.shown, s.shownAt[x])
	}
	return s.shownAt[x]
}

// definition returns what a name stands for, and any other expression as it is.
func (s *Sketch) definition(e expr) expr {
	for e.Name != "" && s.definitions[e.Name] != nil {
		e = s.definitions[e.Name]
	}
	return e
}

// firstMention notes an expression, and reports whether its parts have yet to be added in that style.
func (s *Sketch) firstMention(e expr, style scene.Style) bool {
	const mentionWork = 500
	s.meter.Tick(mentionWork)
	seen := s.mentioned[mention{e, style}]
	s.mentioned[mention{e, style}] = true
	return !seen
}
