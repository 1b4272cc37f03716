package sketch

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// mostNotes bounds the lines below a figure.
const mostNotes = 6

// paintQuantities writes the values that hold in the figure, and a question mark for what is asked and not answered.
func (p *painter) paintQuantities(at Values) {
	var written []string
	room := map[bool]int{true: mostNotes, false: mostNotes} // for the goal, and for what is given
	for _, q := range p.quantities {
		w, text := p.markAngle(q), p.valueText(q, at)
		line := q.name + " = " + text
		if strings.HasPrefix(text, "≈") || strings.HasPrefix(text, "≠") {
			line = q.name + " " + text
		}
		if text == "" || q.name != "" && slices.Contains(written, line) {
			continue
		}
		written = append(written, line)
		fits := utf8.RuneCountInString(text) <= longestValue && p.noteInFigure(q, w, at, text, line)
		if !fits && q.name != "" && utf8.RuneCountInString(line) <= longestNote && room[q.goal] > 0 {
			room[q.goal]--
			p.scene.Footnote(markStyle(q.goal), line)
		}
	}
}

// valueText returns what is to be said of a quantity, which may be nothing.
func (p *painter) valueText(q *quantity, at Values) string {
	switch i := q.which(at); {
	case i >= 0:
		return q.values[i].text
	case slices.Contains(p.asked, q):
		return "?"
	case q.goal && !p.holds:
		return "≠ " + q.values[0].text
	}
	return ""
}

// markAngle gives the angle of a quantity its arc or its square, and returns that. It is nil if there is none to show.
func (p *painter) markAngle(q *quantity) *arcedWedge {
	if q.angle == nil {
		return nil
	}
	w, ok := p.wedge(*q.angle)
	switch {
	case !ok:
		return nil
	case w.isRight():
		p.square(w, q.goal)
		return &arcedWedge{wedge: w, radius: 1.5 * squareSide}
	case p.arcOf(w) == nil:
		p.arcs(w, p.arcRadius(w, false), 1, q.goal)
	}
	return p.arcOf(w)
}

// noteInFigure writes the value of a quantity where it is measured, and reports whether there is such a place.
func (p *painter) noteInFigure(q *quantity, w *arcedWedge, at Values, text, line string) bool {
	style := markStyle(q.goal)
	switch {
	case w != nil:
		// A square says all that is given of a right angle.
		if q.goal || !w.isRight() {
			w.noted = true
			p.noteAngle(w.wedge, w.radius, q.goal, text)
		}
	case q.ends != nil && p.length([2]node(q.ends)) > 1:
		return p.noteLength(style, text, p.pixel(q.ends[0]), p.pixel(q.ends[1]))
	case q.center != nil:
		center := p.pixel(q.center)
		outward := cmp.Or(center-p.view.canvas(p.pointBox.middle()), 1)
		rim := center + cmplx.Rect(q.gauge(at)*p.view.Scale, cmplx.Phase(outward)+0.9)
		p.scene.Segment(scene.Faint, center, rim)
		return p.noteLength(style, text, center, rim)
	case q.corners != nil:
		// A bare number could be taken for a length, if the picture has any.
		isLength := func(other *quantity) bool { return other.ends != nil || other.center != nil }
		return p.noteArea(q, line) || !q.goal && !slices.ContainsFunc(p.quantities, isLength) && p.noteArea(q, text)
	default:
		return false
	}
	return true
}

// noteLength writes beside a segment, unless a point on it would leave in doubt which part is meant.
func (p *painter) noteLength(style scene.Style, text string, from, to complex128) bool {
	for _, place := range p.places {
		x := p.view.canvas(place)
		if scene.Distance(x, from, to) < 0.2 && min(scene.Length(x-from), scene.Length(x-to)) > 1 {
			return false
		}
	}
	var anchors []complex128
	for _, t := range []float64{0.5, 0.42, 0.58, 0.33, 0.67} {
		anchors = append(anchors, from+times(t, to-from))
	}
	var middle complex128
	for _, place := range p.places {
		middle += p.view.canvas(place) / complex(float64(len(p.places)), 0)
	}
	p.scene.NoteBeside(style, text, to-from, middle, anchors...)
	return true
}

// noteArea writes in the middle of a polygon, if no line or circle comes too near.
func (p *painter) noteArea(q *quantity, line string) bool {
	var middle complex128
	for _, corner := range p.pixels(q.corners) {
		middle += corner / complex(float64(len(q.corners)), 0)
	}
	half := complex(3.4*float64(utf8.RuneCountInString(line)), 0)
	for x := middle - half; real(x) <= real(middle+half); x += 4 {
		if !p.isClear(x) {
			return false
		}
	}
	p.scene.Note(markStyle(q.goal), line, middle)
	return true
}

// isClear reports whether a line of text through a pixel would keep off all lines and circles.
func (p *painter) isClear(x complex128) bool {
	const gap = 9
	return !slices.ContainsFunc(p.inked, func(g [2]complex128) bool { return scene.Distance(x, g[0], g[1]) < gap }) &&
		!slices.ContainsFunc(p.discs, func(d disc) bool {
			return math.Abs(scene.Length(x-p.view.canvas(d.at))-d.radius*p.view.Scale) < gap
		})
}
