package sketch

import (
	"math"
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
	unit  string // of a value that is rounded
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
				crowded := q.angle != nil && utf8.RuneCountInString(text) > longestAngle
				if crowded || utf8.RuneCountInString(text) > longestValue || strings.Contains(a.Exact, ",") {
					text = "≈ " + strconv.FormatFloat(*a.Decimal, 'g', 5, 64) + q.unit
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
	if e.Kind != geometry.Number {
		q.unit = "°"
	}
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

// Limits on texts, in characters: of a value that stands in the figure, of one that fits in an angle, and of a line below it.
const (
	longestValue = 24
	longestAngle = 8
	longestNote  = 70
)

var (
	simpleRoot = regexp.MustCompile(`sqrt\(([0-9]+|\pL)\)`)
	// A number stands before its factor only if it is no exponent, no divisor, and no end of a name.
	simpleProduct = regexp.MustCompile(`((?:^|[(√-]|[^/] )[0-9.]+) \* (√|\pL\b)`)
	simpleSquare  = regexp.MustCompile(`\^2\b`)
	lengthOf      = regexp.MustCompile(`\bdist\(([\pL0-9_']+)\)`)
)

// typeset writes .geo text as a textbook would: 3 * sqrt(2) becomes 3√2.
func typeset(source string) string {
	text := strings.ReplaceAll(simpleRoot.ReplaceAllString(source, "√$1"), "sqrt(", "√(")
	text = simpleProduct.ReplaceAllString(lengthOf.ReplaceAllString(text, "$1"), "$1$2")
	return strings.NewReplacer(" * ", " · ", " / ", "/").Replace(simpleSquare.ReplaceAllString(text, "²"))
}
