package sketch

import (
	"math"
	"math/cmplx"

	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// exact is the relative error up to which a relation counts as holding in a figure.
const exact = 1e-6

// Pose turns a figure about the origin, after mirroring it in the x axis if that is set.
type Pose struct {
	Mirror bool    `json:"mirror"`
	Turn   float64 `json:"turn"`
}

func (p Pose) apply() func(complex128) complex128 {
	turn := cmplx.Rect(1, p.Turn)
	return func(x complex128) complex128 {
		if p.Mirror {
			x = cmplx.Conj(x)
		}
		return x * turn
	}
}

func (p Pose) inverse() Pose {
	if p.Mirror {
		return p
	}
	return Pose{Turn: -p.Turn}
}

// layout is a sketch with the values of one figure, in a pose.
type layout struct {
	*Sketch
	// at gives the posed value of a vector, and number the value of a number.
	at       Values
	number   func(node) float64
	places   []complex128 // of the shown points
	segments []segment
	discs    []disc
	quadrics []quadric
	// pointBox bounds the points, and box all that should be in view.
	pointBox, box box
}

// segment is the part of a line that is drawn.
type segment struct {
	*shownLine
	from, to complex128
	// prolonged is set if it goes beyond its first two anchors.
	prolonged bool
}

// disc is a circle with its place and size in the figure.
type disc struct {
	*shownCircle
	at     complex128
	radius float64
}

// The room for a picture, in pixels, margins included.
const (
	canvasWidth  = 640
	canvasHeight = 520
	margin       = 34
)

type box struct{ low, high complex128 }

func emptyBox() box { return box{cmplx.Inf(), -cmplx.Inf()} }

// with returns the box grown to hold another, given by its centre and half its diagonal.
func (b box) with(x, half complex128) box {
	if !finite(x) || !finite(half) {
		return b
	}
	return box{
		complex(min(real(b.low), real(x-half)), min(imag(b.low), imag(x-half))),
		complex(max(real(b.high), real(x+half)), max(imag(b.high), imag(x+half))),
	}
}

// size is the length that fills the height of the canvas when the box just fits.
func (b box) size() float64 {
	const aspect = float64(canvasWidth-2*margin) / (canvasHeight - 2*margin)
	return max(real(b.high-b.low)/aspect, imag(b.high-b.low))
}

func (b box) middle() complex128 { return (b.low + b.high) / 2 }

func finite(x complex128) bool { return math.Abs(real(x))+math.Abs(imag(x)) < 1e100 }

func times(k float64, x complex128) complex128 { return complex(k*real(x), k*imag(x)) }

func unit(x complex128) complex128 { return times(1/scene.Length(x), x) }

func (s *Sketch) layOut(values Values, pose Pose) *layout {
	s.meter.Tick(20 * len(s.shown) * (len(s.shown) + len(s.lines) + len(s.circles)))
	posed := pose.apply()
	l := &layout{
		Sketch: s, pointBox: emptyBox(), places: make([]complex128, len(s.shown)), segments: make([]segment, 0, len(s.lines)),
		at: func(x node) complex128 { return posed(values(x)) }, number: func(x node) float64 { return real(values(x)) },
	}
	for i, p := range s.shown {
		l.places[i] = l.at(p.node)
		l.pointBox = l.pointBox.with(l.places[i], 0)
	}
	for _, r := range s.circles {
		l.addDisc(r)
	}
	back := pose.inverse().apply()
	for _, k := range s.conics {
		q := interpolate(func(i int) float64 { return l.number(k.values[i]) })
		l.quadrics = append(l.quadrics, interpolate(func(i int) float64 { return q.at(back(knots[i])) }))
	}
	l.fitCurves()
	size := l.box.size()
	for _, line := range s.lines {
		l.addSegment(line, size)
	}
	return l
}

func (l *layout) addDisc(r *shownCircle) {
	d := disc{shownCircle: r, at: cmplx.NaN()}
	if r.center != nil {
		d.at, d.radius = l.at(r.center), math.Sqrt(l.number(r.over)/l.number(r.under))
	} else if p := l.different(r.through, 3); len(p) == 3 {
		u, v := p[1]-p[0], p[2]-p[0]
		offset := 1i * times(0.5/scene.Cross(u, v), times(scene.Inner(v, v), u)-times(scene.Inner(u, u), v))
		d.at, d.radius = p[0]+offset, scene.Length(offset)
	}
	if !finite(d.at) || !(d.radius < 1e9) {
		return
	}
	for i, known := range l.discs {
		if scene.Length(known.at-d.at)+math.Abs(known.radius-d.radius) < exact*d.radius {
			l.discs[i].shownCircle = &shownCircle{style: max(known.style, r.style), name: max(known.name, r.name)}
			return
		}
	}
	l.discs = append(l.discs, d)
}

// different returns the places of up to n of the points that exist and differ.
func (l *layout) different(points []node, n int) []complex128 {
	places := make([]complex128, 0, n)
	for _, p := range points {
		x, fresh := l.at(p), len(places) < n
		for _, known := range places {
			fresh = fresh && scene.Length(x-known) > exact*l.pointBox.size()
		}
		if fresh && finite(x) {
			places = append(places, x)
		}
	}
	return places
}

// roomForCurves is how many times the size of its points a figure may grow so as to show a circle or an ellipse whole.
const roomForCurves = 2.6

// fitCurves sets the box to hold the points, and the curves that are not too large.
func (l *layout) fitCurves() {
	if !finite(l.pointBox.low) {
		l.pointBox = box{}
	}
	l.box = l.pointBox
	room := roomForCurves * scene.Length(l.pointBox.high-l.pointBox.low)
	include := func(center, half complex128, room float64) {
		if l.pointBox.with(center, half).size() < room || room == 0 {
			l.box = l.box.with(center, half)
		}
	}
	for _, d := range l.discs {
		half := complex(d.radius, d.radius)
		switch d.style {
		case scene.Faint:
			include(d.at, half, room/2)
		case scene.Goal:
			include(d.at, half, 2*room)
		default:
			include(d.at, half, room)
		}
	}
	for _, q := range l.quadrics {
		if center, half, ok := q.bounds(); ok {
			include(center, half, room)
		} else {
			l.box = l.box.with(l.pointBox.middle(), times(0.62, l.pointBox.high-l.pointBox.low))
		}
	}
	if l.box.size() == 0 {
		l.box = l.box.with(l.box.low, 1+1i)
	}
}
