package sketch

import (
	"cmp"
	"math"
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// quantity is a length, an area, an angle or another number whose value the picture shows.
type quantity struct {
	// name is how the statement writes it.
	name  string
	gauge geometry.Gauge
	// values are those that it may have. Only the one that it has in the figure is shown.
	values []value
	goal   bool
	// At most one of these is set: the ends of a length, the corners of an area, an angle, or the centre of a radius.
	// Without any, it is written below the figure.
	ends, corners []node
	angle         *linePair
	center        node
}

// value is a text with the number that it stands for.
type value struct {
	text  string
	gauge geometry.Gauge
}

// Answer is a value that was found for a quantity.
type Answer struct {
	// Exact is .geo text. Decimal is nil for a formula.
	Exact   string   `json:"exact"`
	Decimal *float64 `json:"decimal,omitempty"`
}

// SetAnswers gives the quantities of the find lines their values, in order. One without any is shown as a question.
func (s *Sketch) SetAnswers(answers [][]Answer) {
	for i, q := range s.asked[:min(len(s.asked), len(answers))] {
		q.values = nil
		for _, a := range answers[i] {
			switch {
			case a.Decimal != nil:
				text := typeset(a.Exact)
				if utf8.RuneCountInString(text) > longestValue || strings.Contains(a.Exact, ",") {
					text = "≈ " + strconv.FormatFloat(*a.Decimal, 'g', 5, 64) + map[bool]string{true: "°"}[q.angle != nil]
				}
				q.values = append(q.values, value{text, func(func(node) complex128) float64 { return *a.Decimal }})
			case len(answers[i]) == 1:
				q.values = append(q.values, value{typeset(a.Exact), q.gauge})
			}
		}
	}
}

// Answered returns which of its values the quantity of the first find line has in a figure, or -1.
func (s *Sketch) Answered(at Values) int { return s.asked[0].which(at) }

func (q *quantity) which(at Values) int {
	size := q.gauge(at)
	return slices.IndexFunc(q.values, func(v value) bool { return math.Abs(v.gauge(at)-size) <= 10*exact*max(math.Abs(size), exact) })
}

func isQuantity(e expr) bool {
	return e.Kind == geometry.Number || e.Kind == geometry.Angle || e.Kind == geometry.Measure
}

// isStated reports whether a quantity is written with numbers and letters alone, and is not measured on the figure.
func (s *Sketch) isStated(e expr) bool {
	s.meter.Tick(1)
	e = s.definition(e)
	return isQuantity(e) && !slices.ContainsFunc(e.Args, func(arg expr) bool { return !s.isStated(arg) })
}

// stated returns the value that an expression writes.
func (s *Sketch) stated(e expr) []value {
	return []value{{typeset(s.problem.Scope.Source(e)), s.problem.GaugeOf(e)}}
}

// given adds a quantity that an equation gives a value.
func (s *Sketch) given(measured, stated expr, style scene.Style) {
	q := s.quantity(measured, style)
	q.values = s.stated(stated)
	if measured.Kind == geometry.Measure && stated.Kind == geometry.Number {
		q.values[0].text += "°"
	}
}

// quantity adds one with what it is measured on.
func (s *Sketch) quantity(e expr, style scene.Style) *quantity {
	q := &quantity{name: s.problem.Scope.Source(e), gauge: s.problem.GaugeOf(e), goal: style == scene.Goal}
	s.quantities = append(s.quantities, q)
	switch e = s.definition(e); {
	case e.Is("measure"):
		corner := s.corner(e.Args, style)
		q.angle = &corner
	case e.Is("dist") && len(e.Args) == 1:
		ends := s.line(e.Args[0], style).ends()
		q.ends = ends[:]
	case e.Is("unsigned-area"):
		q.corners = s.points(e.Args)
		s.outline(q.corners, style)
	default:
		s.visit(e, style)
	}
	q.name = typeset(q.name)
	return q
}

// Limits on texts, in characters: of a value that stands in the figure, and of a line below it.
const (
	longestValue = 24
	longestNote  = 70
)

var (
	simpleRoot    = regexp.MustCompile(`sqrt\(([0-9]+|\pL)\)`)
	simpleProduct = regexp.MustCompile(`([0-9]) \* (√|\pL\b)`)
	simpleSquare  = regexp.MustCompile(`\^2\b`)
	lengthOf      = regexp.MustCompile(`\bdist\(([\pL0-9_']+)\)`)
)

// typeset writes .geo text as a textbook would: 3 * sqrt(2) becomes 3√2.
func typeset(source string) string {
	text := strings.ReplaceAll(simpleRoot.ReplaceAllString(source, "√$1"), "sqrt(", "√(")
	text = simpleProduct.ReplaceAllString(lengthOf.ReplaceAllString(text, "$1"), "$1$2")
	return strings.NewReplacer(" * ", " · ", " / ", "/").Replace(simpleSquare.ReplaceAllString(text, "²"))
}

// paintQuantities writes the values that hold in the figure, and a question mark for what is asked and not answered.
func (p *painter) paintQuantities(at Values) {
	var written []string
	for _, q := range p.quantities {
		text := ""
		if i := q.which(at); i >= 0 {
			text = q.values[i].text
		} else if slices.Contains(p.asked, q) {
			text = "?"
		}
		w := p.markAngle(q)
		line := q.name + " = " + text
		if strings.HasPrefix(text, "≈") {
			line = q.name + " " + text
		}
		if text == "" || q.name != "" && slices.Contains(written, line) {
			continue
		}
		written = append(written, line)
		fits := utf8.RuneCountInString(text) <= longestValue && p.noteInFigure(q, w, at, text, line)
		if !fits && q.name != "" && utf8.RuneCountInString(line) <= longestNote {
			p.scene.Footnote(markStyle(q.goal), line)
		}
	}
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
		return &arcedWedge{w, 1.5 * squareSide}
	case p.arcOf(w) == nil:
		p.arcs(w, p.arcRadius(w, true), 1, q.goal)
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
		return p.noteArea(q, line)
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

// noteArea writes in the middle of a polygon, if no line comes too near.
func (p *painter) noteArea(q *quantity, line string) bool {
	var middle complex128
	for _, corner := range p.pixels(q.corners) {
		middle += corner / complex(float64(len(q.corners)), 0)
	}
	half := complex(3.4*float64(utf8.RuneCountInString(line)), 0)
	for _, x := range []complex128{middle - half, middle - half/2, middle, middle + half/2, middle + half} {
		if slices.ContainsFunc(p.inked, func(g [2]complex128) bool { return scene.Distance(x, g[0], g[1]) < 9 }) {
			return false
		}
	}
	p.scene.Note(markStyle(q.goal), line, middle)
	return true
}
