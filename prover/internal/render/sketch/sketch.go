// Package sketch decides what the picture of a theorem shows, how good a figure is for it, and paints it.
//
// A [Sketch] is read off the words of the statement, once: the points, lines and curves that they mention, and the
// marks that they call for, all as nodes of the problem's circuit. The values of one figure make a layout of it, which
// can be rated or painted. A mark is only painted where the figure bears it out.
package sketch

import (
	"errors"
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

	spots  []*spot
	lines  []*straight
	rounds []*round
	conics []*conic
	// polygon is the triangle or other polygon that the theorem is about, if there is one.
	polygon []node
	regions [][]node
	// level is the direction of the axis or the directrix of a conic, which passes through levelFrom.
	level, levelFrom node

	rights, parallels []linePair
	lengths           []equalLengths
	angles            []equalAngles

	definitions map[string]expr
	read        map[reading]bool
	// triangles are those that a construction takes, and details the faint parts that explain each kind of centre.
	triangles [][]node
	details   []func()
}

// reading is an expression whose parts have been added in a style.
type reading struct {
	expr
	style scene.Style
}

// spot is a point that is shown.
type spot struct {
	node
	name string
	goal bool
}

// straight is a line, drawn from the first to the last of the places that it must reach.
type straight struct {
	// through and direction are nil for the line through the first anchors.
	through, direction node
	// anchors are reached by their feet, and meets where they cross.
	anchors []node
	meets   []*straight
	// touches is a conic whose point of contact it reaches, or nil.
	touches *conic
	// open lines have no ends of their own, and reach all points that lie on them.
	open bool
	// spans makes an open line reach the feet of all other points too.
	spans bool
	// overshoot is how far it goes on at both ends, in the size of the figure.
	overshoot float64
	// tentative lines are drawn only if their anchors are on them.
	tentative bool
	// dotted lines show where they meet.
	dotted bool
	style  scene.Style
	name   string
}

// round is a circle with the squared radius over/under, or else the circle through the first different points.
type round struct {
	center, over, under node
	through             []node
	style               scene.Style
	name                string
}

// conic holds the values of an equation at the probes.
type conic struct {
	values [len(probes)]node
	style  scene.Style
	name   string
}

type linePair struct {
	first, second *straight
	goal          bool
}

type equalLengths struct {
	segments [][2]node
	// halves are those of one segment, whose marks are the first to be given up.
	goal, halves bool
}

// equalAngles are said to be equal, to each other or to the text.
type equalAngles struct {
	corners []linePair
	text    string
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
	s := &Sketch{problem: p, meter: m, symmetry: p.Symmetry(), definitions: map[string]expr{}, read: map[reading]bool{}}
	for _, item := range p.Theorem.Items {
		s.item(item)
		if len(s.spots) > maxPoints || len(s.lines)+len(s.rounds)+len(s.conics) > maxElements {
			return nil, errors.New("the figure has too many parts to draw")
		}
	}
	if len(s.spots) == 0 {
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
		s.visit(item.Expr, scene.Plain)
	case dsl.Prove:
		s.visit(item.Expr, scene.Goal)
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
		if kind := item.Expr.Kind; kind != geometry.Truth && kind != geometry.Number && kind != geometry.Angle {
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

// show returns the spot of a point, which it adds if need be.
func (s *Sketch) show(x node) *spot {
	if s.spotAt(x) == nil {
		s.spots = append(s.spots, &spot{node: x})
	}
	return s.spotAt(x)
}

func (s *Sketch) spotAt(x node) *spot {
	for _, p := range s.spots {
		if p.node == x {
			return p
		}
	}
	return nil
}

// definition looks through names.
func (s *Sketch) definition(e expr) expr {
	for e.Name != "" && s.definitions[e.Name] != nil {
		e = s.definitions[e.Name]
	}
	return e
}

// firstReading reports whether the parts of an expression have yet to be added in a style.
func (s *Sketch) firstReading(e expr, style scene.Style) bool {
	const readingWork = 500
	s.meter.Tick(readingWork)
	seen := s.read[reading{e, style}]
	s.read[reading{e, style}] = true
	return !seen
}
