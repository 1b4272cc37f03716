// Package scene is a picture ready for the page: paths, dots and labels on a canvas, which it writes as SVG or TikZ.
//
// It knows no theorems. Positions are complex numbers, in pixels from the top left corner. Each path has a [Style],
// which both formats draw alike. Text from users is only ever written escaped.
package scene

import (
	"math"
	"math/cmplx"
	"slices"
)

// Style says what a path is to the reader. Later styles are drawn over earlier ones.
type Style uint8

// The styles.
const (
	Region     Style = iota // the inside of the main polygon
	GoalRegion              // an area or an angle that the conclusion speaks of
	Axis
	Faint     // a line that only explains a construction
	Auxiliary // what a proof adds
	Curve
	Part // an arc that a point is put on
	Plain
	Mark
	Main // a side of the main polygon
	Locus
	Failing // the conclusion, where it does not hold
	Goal
	GoalMark
	styles
)

// look is how a style is drawn.
type look struct {
	class, color string
	// width is zero for a style that fills.
	width  float64
	dashed bool
}

// Colours, as six hexadecimal digits.
const (
	ink     = "1d2733"
	blue    = "2f6db5"
	green   = "12866b"
	crimson = "cf2a4f"
)

func (s Style) look() look {
	return [styles]look{
		Region:     {"region", "f1f5fa", 0, false},
		GoalRegion: {"goal-region", crimson, 0, false},
		Axis:       {"axis", "c9d0d9", 1, false},
		Faint:      {"faint", "8e9aa9", 1, true},
		Auxiliary:  {"auxiliary", green, 1, true},
		Curve:      {"curve", blue, 1.3, false},
		Part:       {"part", blue, 2.8, false},
		Plain:      {"plain", "566373", 1.15, false},
		Mark:       {"mark", "3c4858", 1.15, false},
		Main:       {"main", ink, 1.8, false},
		Locus:      {"locus", green, 2.2, false},
		Failing:    {"failing", crimson, 2, true},
		Goal:       {"goal", crimson, 2.2, false},
		GoalMark:   {"goal-mark", crimson, 1.4, false},
	}[s]
}

// goalOpacity lets lines and other regions show through a goal's region.
const goalOpacity = "0.11"

// Scene is a picture.
type Scene struct {
	Title         string
	Width, Height float64

	paths   [styles][]path
	circles [styles][]circle
	dots    []Dot
	labels  []*label
	// beyond has the named points off the canvas, from which a page may still draw.
	beyond []Dot
}

type path struct {
	points []complex128
	closed bool
}

type circle struct {
	center complex128
	radius float64
}

// Dot is a point. One without a name is drawn small.
type Dot struct {
	At   complex128
	Name string
	// Goal points are coloured, and Movable ones hollow.
	Goal, Movable bool
	auxiliary     bool
}

func (d Dot) radius() float64 {
	switch {
	case d.Name == "" && !d.Goal:
		return 2.3
	case d.Movable:
		return 3.7
	default:
		return 3.1
	}
}

// Segment adds what the canvas shows of a segment.
func (s *Scene) Segment(style Style, from, to complex128) {
	low, high := 0.0, 1.0
	clip := func(start, step, size float64) {
		a, b := -start/step, (size-start)/step
		low, high = max(low, min(a, b)), min(high, max(a, b))
	}
	step := to - from
	clip(real(from), real(step), s.Width)
	clip(imag(from), imag(step), s.Height)
	if low < high {
		s.Path(style, from+step*complex(low, 0), from+step*complex(high, 0))
	}
}

// Path adds a line through the points, unless it reaches far beyond the canvas.
func (s *Scene) Path(style Style, points ...complex128) { s.add(style, path{points, false}) }

// Polygon adds a closed path.
func (s *Scene) Polygon(style Style, points ...complex128) { s.add(style, path{points, true}) }

func (s *Scene) add(style Style, p path) {
	if !slices.ContainsFunc(p.points, func(x complex128) bool { return !(cmplx.Abs(x) < reach) }) {
		s.paths[style] = append(s.paths[style], p)
	}
}

// reach bounds all coordinates that are written: TeX cannot count much further.
const reach = 4000

// Shows reports whether a point is on the canvas.
func (s *Scene) Shows(x complex128) bool {
	return real(x) >= 0 && real(x) <= s.Width && imag(x) >= 0 && imag(x) <= s.Height
}

// Circle adds a circle. A huge one is traced, as far as it shows.
func (s *Scene) Circle(style Style, center complex128, radius float64) {
	if cmplx.Abs(center)+radius < reach {
		s.circles[style] = append(s.circles[style], circle{center, radius})
	} else {
		s.Implicit(style, func(x complex128) float64 { return cmplx.Abs(x-center) - radius })
	}
}

// Arc returns points along a circle, from an angle and through a sweep.
func Arc(center complex128, radius, from, sweep float64) []complex128 {
	return arc(center, radius, from, sweep, 8)
}

// SmoothArc is [Arc] for a large circle.
func SmoothArc(center complex128, radius, from, sweep float64) []complex128 {
	return arc(center, radius, from, sweep, 24)
}

func arc(center complex128, radius, from, sweep, perRadian float64) []complex128 {
	points := make([]complex128, 2+int(math.Abs(sweep)*perRadian))
	for i := range points {
		points[i] = center + cmplx.Rect(radius, from+sweep*float64(i)/float64(len(points)-1))
	}
	return points
}

// Dot adds a point with its label. Points that coincide share a label.
func (s *Scene) Dot(d Dot) {
	if !s.Shows(d.At) {
		if d.Name != "" && cmplx.Abs(d.At) < reach*reach {
			s.beyond = append(s.beyond, d)
		}
		return
	}
	s.dots = append(s.dots, d)
	if d.Name == "" {
		return
	}
	for _, l := range s.labels {
		if l.kind == pointName && cmplx.Abs(l.anchors[0]-d.At) < 0.5 {
			l.text = slices.Concat(l.text, []run{{upright, " = "}}, spell(d.Name))
			return
		}
	}
	s.labels = append(s.labels, &label{text: spell(d.Name), anchors: []complex128{d.At}, style: Main})
}

// MarkAuxiliary gives the points of these names, and their labels, the colour of what a proof adds.
func (s *Scene) MarkAuxiliary(names []string) {
	for i, d := range s.dots {
		s.dots[i].auxiliary = slices.Contains(names, d.Name)
		for _, l := range s.labels {
			if s.dots[i].auxiliary && l.kind == pointName && l.anchors[0] == d.At {
				l.style = Auxiliary
			}
		}
	}
}

// Inner returns the inner product of two vectors.
func Inner(a, b complex128) float64 { return real(a)*real(b) + imag(a)*imag(b) }

// Cross returns the determinant of two vectors.
func Cross(a, b complex128) float64 { return real(a)*imag(b) - imag(a)*real(b) }

// Length is [cmplx.Abs] without its care for overflow, and much faster.
func Length(a complex128) float64 { return math.Sqrt(Inner(a, a)) }

// Distance returns the distance from x to the segment from a to b.
func Distance(x, a, b complex128) float64 {
	step := b - a
	t := max(0, min(1, Inner(x-a, step)/(Inner(step, step)+1e-300)))
	return Length(x - a - step*complex(t, 0))
}
