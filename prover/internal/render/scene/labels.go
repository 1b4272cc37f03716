package scene

import (
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// label is text beside one of its anchors.
type label struct {
	text    []run
	anchors []complex128
	kind    labelKind
	style   Style
	// at is the centre of the text, once it is placed.
	at complex128
}

type labelKind uint8

const (
	pointName labelKind = iota
	curveName
	// note is centred on an anchor, and not beside it.
	note
)

// run is text in one face.
type run struct {
	face face
	text string
}

type face uint8

const (
	italic face = iota
	upright
	subscript
)

// Sizes of text, in pixels.
const (
	pointSize = 19
	noteSize  = 15
	// subscriptScale is the size of a subscript relative to its letter.
	subscriptScale = 0.7
)

// spell sets a name as mathematics: O_2, A1 and Ma get subscripts, and A' a prime.
func spell(name string) []run {
	bare := strings.TrimRight(name, "'")
	_, first := utf8.DecodeRuneInString(bare)
	base, index, marked := strings.Cut(bare, "_")
	if !marked || base == "" || index == "" {
		base, index = bare[:first], bare[first:]
		if utf8.RuneCountInString(strings.TrimRight(index, "0123456789")) > 2 {
			base, index = bare, ""
		}
	}
	runs := []run{{italic, base}}
	if index != "" {
		runs = append(runs, run{subscript, index})
	}
	if primes := len(name) - len(bare); primes > 0 {
		runs = append(runs, run{upright, strings.Repeat("′", primes)})
	}
	return runs
}

// RespellPoints changes the letters of the labels of points, and leaves their subscripts.
func (s *Scene) RespellPoints(change func(letters string) string) {
	for _, l := range s.labels {
		for i, r := range l.text {
			if l.kind == pointName && r.face == italic {
				l.text[i].text = change(r.text)
			}
		}
	}
}

// Name adds the name of a line or a curve beside one of the anchors, the earlier the better.
func (s *Scene) Name(style Style, name string, anchors ...complex128) {
	s.addLabel(&label{text: spell(name), kind: curveName, style: style}, anchors)
}

// Note adds upright text at one of the anchors, the earlier the better.
func (s *Scene) Note(style Style, text string, anchors ...complex128) {
	s.addLabel(&label{text: []run{{upright, text}}, kind: note, style: style}, anchors)
}

// NoteBeside adds upright text next to one of the anchors, the earlier the better. It leans to the side away from a point.
func (s *Scene) NoteBeside(style Style, text string, along, awayFrom complex128, anchors ...complex128) {
	l := &label{text: []run{{upright, text}}, kind: note, style: style}
	normal := along * complex(0, 1/Length(along))
	if Inner(normal, anchors[0]-awayFrom) < 0 {
		normal = -normal
	}
	offset := normal * complex(7+math.Abs(real(normal))*real(l.half())+math.Abs(imag(normal))*imag(l.half()), 0)
	var places []complex128
	for _, anchor := range anchors {
		places = append(places, anchor+offset, anchor-offset)
	}
	s.addLabel(l, places)
}

// Footnote adds a line of upright text below all else, and makes the canvas as large as that needs.
func (s *Scene) Footnote(style Style, text string) {
	const lineHeight, indent = 21, 12
	l := &label{text: []run{{upright, text}}, kind: note, style: style}
	s.Width, s.Height = max(s.Width, math.Ceil(2*(real(l.half())+indent))), s.Height+lineHeight
	s.addLabel(l, []complex128{complex(s.Width/2, s.Height-15)})
}

func (s *Scene) addLabel(l *label, anchors []complex128) {
	l.anchors = slices.DeleteFunc(slices.Clone(anchors), func(x complex128) bool { return !s.Shows(x) })
	if len(l.anchors) > 0 {
		s.labels = append(s.labels, l)
	}
}

func (l *label) size() float64 {
	if l.kind == pointName {
		return pointSize
	}
	return noteSize
}

// half returns half the width and the height of the text, as in a Times-like font.
func (l *label) half() complex128 {
	width, height := 0.0, 0.72
	for _, r := range l.text {
		scale := 1.0
		if r.face == subscript {
			scale, height = subscriptScale, 0.95
		}
		for _, c := range r.text {
			switch {
			case strings.ContainsRune(" ′IJijl", c):
				width += 0.36 * scale
			case strings.ContainsRune("MW", c) || c > unicode.MaxLatin1 && !unicode.Is(unicode.Greek, c):
				width += 0.95 * scale
			case unicode.IsUpper(c):
				width += 0.72 * scale
			default:
				width += 0.52 * scale
			}
		}
	}
	return complex(width*l.size()/2, height*l.size()/2)
}

// baseline returns the middle of the line that the text stands on.
func (l *label) baseline() complex128 { return l.at + complex(0, 0.69*l.size()-imag(l.half())) }

// PlaceLabels moves each label to where it is clearest of the lines, the dots and the other labels. It is called
// when all else has been added.
func (s *Scene) PlaceLabels() {
	const rounds = 3
	strokes := s.strokes()
	options := make([][]option, len(s.labels))
	halves := make([]complex128, len(s.labels))
	for i, l := range s.labels {
		options[i], halves[i], l.at = s.options(l, strokes), l.half(), cmplx.Inf()
	}
	for range rounds {
		for i, l := range s.labels {
			least := math.Inf(1)
			for _, o := range options[i] {
				for j := 0; j < len(s.labels) && o.cost < least; j++ {
					if j != i {
						o.cost += 60 * crowding(boxDistance(s.labels[j].at-o.at, halves[i]+halves[j]), 5)
					}
				}
				if o.cost < least {
					l.at, least = o.at, o.cost
				}
			}
		}
	}
}

// option is a place for a label, with what speaks against it apart from the other labels.
type option struct {
	at   complex128
	cost float64
}

// stroke is a straight part of something drawn, and how bad it is to cover it.
type stroke struct {
	from, to complex128
	weight   float64
}

func (s *Scene) strokes() (all []stroke) {
	add := func(style Style, points []complex128) {
		weight := 6 * style.look().width
		for i := 1; i < len(points); i++ {
			all = append(all, stroke{points[i-1], points[i], weight})
		}
	}
	for style := Axis; style < styles; style++ {
		for _, p := range s.paths[style] {
			add(style, p.points)
		}
		for _, c := range s.circles[style] {
			add(style, Arc(c.center, c.radius, 0, 2*math.Pi))
		}
	}
	return all
}

func (s *Scene) options(l *label, strokes []stroke) (all []option) {
	const bearings = 24
	half, middle := l.half(), complex(s.Width/2, s.Height/2)
	gaps := []float64{7, 11, 17}
	if l.kind == curveName {
		gaps = []float64{4}
	}
	for rank, anchor := range l.anchors {
		var near []stroke
		for _, k := range strokes {
			if Distance(anchor, k.from, k.to) < 30+2*Length(half) {
				near = append(near, k)
			}
		}
		if l.kind == note {
			all = append(all, option{anchor, 0.5*float64(rank) + s.clash(anchor, half, anchor, near)})
			continue
		}
		outward := cmplx.Phase(anchor - middle)
		for i := range bearings {
			angle := 2 * math.Pi * float64(i) / bearings
			for _, gap := range gaps {
				at := anchor + beside(half, cmplx.Rect(1, angle), gap)
				cost := 0.35*gap + 0.15*float64(rank) - 0.6*math.Cos(angle-outward)
				all = append(all, option{at, cost + s.clash(at, half, anchor, near)})
			}
		}
	}
	return all
}

// beside returns how far along a direction a box must go to leave a gap to the origin.
func beside(half, direction complex128, gap float64) complex128 {
	offset := direction * complex(gap, 0)
	for range 6 {
		offset += direction * complex(gap-boxDistance(offset, half*0.9), 0)
	}
	return offset
}

// clash rates how a box covers strokes, leaves the canvas, or could be taken for the label of another dot.
func (s *Scene) clash(at, half, anchor complex128, strokes []stroke) (cost float64) {
	if !s.Shows(at-half) || !s.Shows(at+half) {
		cost += 200
	}
	worst := 0.0
	for _, k := range strokes {
		c := k.weight * crowding(k.clearance(at, half), 5)
		cost, worst = cost+0.3*c, max(worst, c)
	}
	own := boxDistance(anchor-at, half)
	for _, d := range s.dots {
		if Length(d.At-anchor) > 0.5 {
			distance := boxDistance(d.At-at, half)
			cost += 40*crowding(distance, 7) + 12*crowding(distance, own+8)
		}
	}
	return cost + worst
}

// clearance returns about how far the stroke passes from a box; it is negative if it goes through.
func (k stroke) clearance(at, half complex128) float64 {
	// Squeezed to a square, the box is nearly a disc.
	squeeze := func(x complex128) complex128 { return complex(real(x-at)*imag(half)/real(half), imag(x-at)) }
	return Distance(0, squeeze(k.from), squeeze(k.to)) - 1.12*imag(half)
}

// boxDistance returns the distance from x to a box about the origin.
func boxDistance(x, half complex128) float64 {
	return Length(complex(max(0, math.Abs(real(x))-real(half)), max(0, math.Abs(imag(x))-imag(half))))
}

// crowding is one at the distance zero, and falls to zero at a comfortable one.
func crowding(distance, comfortable float64) float64 {
	lack := max(0, 1-distance/comfortable)
	return min(lack*lack, 0.5+lack/2)
}
