package sketch

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// View carries a figure onto a canvas: the posed point (X, Y) goes to its middle, and a unit is Scale pixels.
type View struct {
	Pose
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Scale  float64 `json:"scale"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// Fit returns the view that shows a figure upright and at a part of the full size. The canvas is cropped to the figure
// if asked. The view also holds the further points.
func (s *Sketch) Fit(values Values, part float64, crop bool, further ...complex128) View {
	pose := s.upright(values)
	b := s.layOut(values, pose).box
	for _, x := range further {
		b = b.with(pose.apply()(x), 0)
	}
	scale := part * (canvasHeight - 2*margin) / b.size()
	v := View{pose, real(b.middle()), imag(b.middle()), scale, canvasWidth, canvasHeight}
	if crop {
		const least = 120
		extent := times(v.Scale, b.high-b.low)
		v.Width, v.Height = max(least, math.Round(real(extent)+2*margin)), max(least, math.Round(imag(extent)+2*margin))
	}
	return v
}

// Refit returns the view that fills the canvas of another with a figure, in the same pose.
func (s *Sketch) Refit(values Values, v View) View {
	b := s.layOut(values, v.Pose).box
	extent := b.high - b.low
	v.X, v.Y = real(b.middle()), imag(b.middle())
	v.Scale = min((v.Width-2*margin)/real(extent), (v.Height-2*margin)/imag(extent))
	return v
}

// Narrowed returns the view on a canvas that a phone shows with legible labels. It has yet to be refitted.
func (v View) Narrowed() View {
	v.Width, v.Height = 420, 370
	return v
}

// Zoomed returns the view that has a pixel of this one in its middle, and a multiple of its scale as far as that is within bounds.
func (v View) Zoomed(pixel complex128, factor, least, greatest float64) View {
	scale := max(min(least, v.Scale), min(max(greatest, v.Scale), factor*v.Scale))
	// A zoom that is refused must not shift the figure either.
	if scale != v.Scale || factor == 1 {
		middle := v.posed(pixel)
		v.X, v.Y, v.Scale = real(middle), imag(middle), scale
	}
	return v
}

// Valid reports whether the view is one that Fit could have returned.
func (v View) Valid() bool {
	return finite(complex(v.X, v.Y)) && v.Scale > 0 && v.Scale < math.Inf(1) &&
		v.Width >= 1 && v.Width <= canvasWidth && v.Height >= 1 && v.Height <= canvasHeight
}

// canvas returns the pixel of a posed point.
func (v View) canvas(x complex128) complex128 {
	return complex(v.Width/2, v.Height/2) + cmplx.Conj(times(v.Scale, x-complex(v.X, v.Y)))
}

func (v View) posed(pixel complex128) complex128 {
	return complex(v.X, v.Y) + times(1/v.Scale, cmplx.Conj(pixel-complex(v.Width/2, v.Height/2)))
}

// Point returns the point of the figure that a pixel shows.
func (v View) Point(pixel complex128) complex128 { return v.inverse().apply()(v.posed(pixel)) }

// painter draws a layout. All its own positions are pixels.
type painter struct {
	*layout
	view  View
	scene *scene.Scene
	holds bool
	// inked are the straight strokes drawn, marked the places that have a mark, and arced the angles that have an arc.
	inked  [][2]complex128
	marked []complex128
	arced  []arcedWedge
}

// Paint returns the picture of a figure, whose labels have yet to be placed. Movable points are drawn hollow.
func (s *Sketch) Paint(values Values, view View, holds bool, movable func(*circuit.Unknown) bool) *scene.Scene {
	p := &painter{
		layout: s.layOut(values, view.Pose), view: view, holds: holds,
		scene: &scene.Scene{Width: view.Width, Height: view.Height},
	}
	p.paintRegions()
	p.paintLines()
	for i, point := range s.shown {
		p.scene.Dot(scene.Dot{
			At: view.canvas(p.places[i]), Name: point.name, Goal: point.goal, Movable: point.name != "" && movable(point.Unknown),
		})
	}
	p.paintCurves()
	p.nameLines()
	p.paintMarks()
	p.paintQuantities(values)
	return p.scene
}

func (p *painter) pixel(x node) complex128 { return p.view.canvas(p.at(x)) }

func (p *painter) pixels(points []node) []complex128 {
	all := make([]complex128, len(points))
	for i, x := range points {
		all[i] = p.pixel(x)
	}
	return all
}

// pen returns the style to draw in: the conclusion is dashed where it fails.
func (p *painter) pen(style scene.Style) scene.Style {
	if style == scene.Goal && !p.holds {
		return scene.Failing
	}
	return style
}

func (p *painter) paintRegions() {
	if len(p.polygon) > 0 && len(p.regions) == 0 {
		p.scene.Polygon(scene.Region, p.pixels(p.polygon)...)
	}
	for _, corners := range p.regions {
		p.scene.Polygon(scene.GoalRegion, p.pixels(corners)...)
	}
	if !p.symmetry.Rigid {
		origin := p.view.canvas(0)
		p.scene.Segment(scene.Axis, complex(0, imag(origin)), complex(p.view.Width, imag(origin)))
		p.scene.Segment(scene.Axis, complex(real(origin), 0), complex(real(origin), p.view.Height))
	}
}

// paintLines draws each stretch of each line once, in the strongest style that covers it.
func (p *painter) paintLines() {
	for rest := slices.Clone(p.segments); len(rest) > 0; {
		p.meter.Tick(len(rest))
		first := rest[0]
		direction := unit(first.to - first.from)
		var along []segment
		rest = slices.DeleteFunc(rest, func(g segment) bool {
			off := math.Abs(scene.Cross(direction, g.from-first.from)) + math.Abs(scene.Cross(direction, g.to-first.from))
			same := g == first || off*p.view.Scale < 0.05
			if same {
				along = append(along, g)
			}
			return same
		})
		p.paintLine(first.from, direction, along)
	}
}

func (p *painter) paintLine(origin, direction complex128, along []segment) {
	span := func(g segment) (low, high float64) {
		a, b := scene.Inner(direction, g.from-origin), scene.Inner(direction, g.to-origin)
		return min(a, b), max(a, b)
	}
	var stops []float64
	for _, g := range along {
		low, high := span(g)
		stops = append(stops, low, high)
	}
	slices.Sort(stops)
	stops = slices.CompactFunc(stops, func(a, b float64) bool { return math.Abs(a-b)*p.view.Scale < 0.05 })
	start, current := stops[0], hidden
	for i, stop := range stops {
		style := hidden
		for _, g := range along {
			low, high := span(g)
			if i+1 < len(stops) && low < (stop+stops[i+1])/2 && (stop+stops[i+1])/2 < high {
				style = max(style, g.style)
			}
		}
		if style == current {
			continue
		}
		if current != hidden {
			from, to := p.view.canvas(origin+times(start, direction)), p.view.canvas(origin+times(stop, direction))
			p.scene.Segment(p.pen(current), from, to)
			p.inked = append(p.inked, [2]complex128{from, to})
		}
		start, current = stop, style
	}
}

// nameLines adds the names of lines, and a dot on the common point of those that the conclusion finds concurrent.
func (p *painter) nameLines() {
	named := map[string]bool{"": true}
	for _, g := range slices.Backward(p.segments) {
		if g.concurrent && g.style == scene.Goal && p.holds {
			p.scene.Dot(scene.Dot{At: p.view.canvas(p.crossing(g.shownLine, g.meets[len(g.meets)-1])), Goal: true})
		}
		if named[g.name] {
			continue
		}
		named[g.name] = true
		var anchors []complex128
		for _, t := range []float64{0.93, 0.07, 0.8, 0.2, 0.65, 0.35, 0.5} {
			anchors = append(anchors, p.view.canvas(g.from+times(t, g.to-g.from)))
		}
		p.scene.Name(g.style, g.name, anchors...)
	}
}

func (p *painter) paintCurves() {
	for _, d := range p.discs {
		center, radius := p.view.canvas(d.at), d.radius*p.view.Scale
		p.scene.Circle(p.pen(d.style), center, radius)
		if d.name != "" {
			p.scene.Name(d.style, d.name, someOf(scene.Arc(center, radius, -math.Pi/4, 2*math.Pi))...)
		}
	}
	for _, a := range p.Sketch.arcs {
		center := p.pixel(a.center)
		from, to := p.pixel(a.ends[0])-center, p.pixel(a.ends[1])-center
		sweep := cmplx.Phase(to / from)
		if a.major {
			sweep -= math.Copysign(2*math.Pi, sweep)
		}
		if finite(complex(sweep, 0)) {
			p.scene.Path(p.pen(a.style), scene.SmoothArc(center, scene.Length(from), cmplx.Phase(from), sweep)...)
		}
	}
	// A conic that is mentioned several times is drawn once, in its strongest style.
	for i, k := range p.conics {
		stronger := func(other *conic) bool { return other.values == k.values && other.style > k.style }
		same := func(other *conic) bool { return other.values == k.values && other.style == k.style }
		if slices.ContainsFunc(p.conics, stronger) || slices.ContainsFunc(p.conics[:i], same) {
			continue
		}
		p.meter.Tick(canvasWidth * canvasHeight)
		points := p.scene.Implicit(p.pen(k.style), func(x complex128) float64 { return p.quadrics[i].at(p.view.posed(x)) })
		if k.name != "" {
			p.scene.Name(k.style, k.name, someOf(points)...)
		}
	}
}

// someOf returns about a dozen points of a curve.
func someOf(points []complex128) (few []complex128) {
	for i := 0; i < len(points); i += 1 + len(points)/12 {
		few = append(few, points[i])
	}
	return few
}

// Shows reports whether a view has all the points of a figure on its canvas.
func (s *Sketch) Shows(values Values, view View) bool {
	canvas := scene.Scene{Width: view.Width, Height: view.Height}
	return !slices.ContainsFunc(s.layOut(values, view.Pose).places, func(x complex128) bool {
		return !canvas.Shows(view.canvas(x))
	})
}
