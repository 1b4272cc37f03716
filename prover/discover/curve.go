package discover

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

// Curve is a locus in Cartesian coordinates.
type Curve struct {
	// Equation is an irreducible polynomial set equal to zero, and Frame says what its names stand for.
	Equation string `json:"equation"`
	Frame    string `json:"frame"`
	Degree   int    `json:"degree"`
	// Through names the points of the theorem that the curve passes through.
	Through []string `json:"through,omitempty"`
	// Center is that of a circle, an ellipse or a hyperbola, and SquaredRadius that of a circle.
	Center        string `json:"center,omitempty"`
	SquaredRadius string `json:"squaredRadius,omitempty"`

	kind string
	// statement is the equation without coordinates.
	statement expr
	terms     []poly.Term
	symbols   []*symbol
	frame     translate.Frame
	// x is the variable of the traced point's abscissa; its ordinate comes next.
	x int
}

// plot is the polynomial of a curve while it is written down.
type plot struct {
	*elimination
	writer
	p poly.Poly
	x int
	// coefficients holds that of x^i·y^j at [i, j].
	coefficients map[[2]int]poly.Poly
	degree       int
}

func (e *elimination) newCurve(p poly.Poly, through []string) *Curve {
	r := e.ring
	t := plot{elimination: e, writer: writer{r, make([]expr, len(e.symbols))}, p: p, x: len(e.Variables)}
	t.coefficients = map[[2]int]poly.Poly{}
	for i, column := range r.Coefficients(p, t.x) {
		for j, c := range r.Coefficients(column, t.x+1) {
			t.coefficients[[2]int{i, j}] = c
			if !c.IsZero() {
				t.degree = max(t.degree, i+j)
			}
		}
	}
	for v, s := range e.symbols {
		if s != nil {
			t.names[v] = t.name(s)
		}
	}
	c := &Curve{
		Equation: t.equation(), Frame: t.frame(), Degree: t.degree, Through: through, kind: t.kind(),
		statement: t.statement(), terms: r.Terms(p), symbols: e.symbols, frame: e.Frame, x: t.x,
	}
	// The centre of a conic with more terms would fill the screen.
	const fewTerms = 24
	if t.degree == 2 && (t.round() || p.Len() <= fewTerms) {
		t.locate(c)
	}
	return c
}

func (t plot) name(s *symbol) expr {
	switch {
	case s.root != nil:
		return s.root
	case !s.unknown.IsPoint():
		return t.Read(s.unknown.Node)
	}
	name := [2]string{"x", "y"}[s.axis]
	if s.unknown != t.symbols[t.x].unknown {
		name += t.Describe(s.unknown)
	}
	return geometry.Name(notation.Fresh(t.Scope, name), geometry.Number)
}

// equation collects the terms by their powers of x and y.
func (t plot) equation() string {
	var summands []recognize.Summand
	for degree := t.degree; degree >= 0; degree-- {
		for j := range degree + 1 {
			summands = append(summands, t.factored(t.coefficient(degree-j, j), t.monomial(append(make([]int, t.x), degree-j, j))...)...)
		}
	}
	if summands[0].Negative {
		for i := range summands {
			summands[i].Negative = !summands[i].Negative
		}
	}
	return t.Scope.Source(recognize.Sum(summands...)) + " = 0"
}

// frame says where the points are whose coordinates the equation uses.
func (t plot) frame() string {
	var places []string
	r, traced := t.writer.ring, t.symbols[t.x].unknown
	for _, u := range t.Unknowns {
		occurs := u == traced || u == t.Frame.Origin || u == t.Frame.Axis
		for v, s := range t.symbols {
			occurs = occurs || s != nil && s.unknown == u && r.Degree(t.p, v) > 0
		}
		if !occurs || !u.IsPoint() {
			continue
		}
		xy := []string{"0", "0"}
		for axis := range t.Frame.Variables(u) {
			xy[axis] = t.name(&symbol{unknown: u, axis: axis}).Name
		}
		places = append(places, fmt.Sprintf("%s = (%s, %s)", t.Describe(u), xy[0], xy[1]))
	}
	return strings.Join(places, ", ")
}

// statement writes each coordinate with the points of the frame. Along an axis AB those are quotients by the length of
// AB, whose powers are multiplied out.
func (t plot) statement() expr {
	r, meanings := t.writer.ring, slices.Clone(t.names)
	// weights holds the power of the unit, the length of AB, that each variable has beside its meaning.
	weights := make([]int, len(meanings))
	var unit expr
	for v, s := range t.symbols {
		if s == nil || s.root != nil || !s.unknown.IsPoint() {
			continue
		}
		m := t.Coordinate(t.Frame, s.unknown, s.axis)
		switch {
		case m.Is("/"):
			meanings[v], weights[v], unit = m.Args[0], -1, m.Args[1]
		case s.unknown == t.Frame.Axis:
			meanings[v], weights[v] = nil, 1
		default:
			meanings[v] = m
		}
	}
	terms := r.Terms(t.p)
	if t.degree == 2 && t.round() && t.Frame.Origin != nil {
		// Written with a distance for x² + y², the equation is known for a circle.
		distance := call("dist", t.Read(t.Frame.Origin.Node), t.Read(t.symbols[t.x].unknown.Node))
		terms, meanings, weights = t.withDistance(terms), append(meanings, distance), append(weights, 0)
	}
	units := make([]int, len(terms))
	for i, term := range terms {
		for v, weight := range weights {
			units[i] += weight * term.Exponents[v]
			if weight > 0 {
				term.Exponents[v] = 0
			}
		}
	}
	least := slices.Min(units)
	summands := make([]recognize.Summand, len(terms))
	for i, term := range terms {
		factors := writer{r, meanings}.monomial(term.Exponents)
		if units[i] > least {
			factors = append(factors, recognize.Power(unit, units[i]-least))
		}
		summands[i] = recognize.Product(term.Coefficient, factors...)
	}
	return call("=", recognize.Sum(summands...), geometry.Integer(0))
}

// withDistance rewrites the terms of a circle with a further symbol, whose square is x² + y².
func (t plot) withDistance(terms []poly.Term) (rewritten []poly.Term) {
	for _, term := range terms {
		e := slices.Concat(term.Exponents[:len(t.symbols)], []int{0})
		if e[t.x] == 2 {
			e[t.x], e[len(t.symbols)] = 0, 2
		}
		if e[t.x+1] < 2 {
			rewritten = append(rewritten, poly.Term{Coefficient: term.Coefficient, Exponents: e})
		}
	}
	return rewritten
}

// words names the curve with an article.
func (c *Curve) words() string {
	if c.kind == "ellipse" {
		return "an ellipse"
	}
	return "a " + c.kind
}

func (c *Curve) guess(point string) guess {
	return guess{statement: c.statement, kind: c.kind, text: point + " lies on " + c.words(), curve: c}
}

// In returns the polynomial of the curve as a function of a position in a figure of the theorem.
func (c *Curve) In(figure prover.Figure) func(x, y float64) float64 {
	place := map[string]complex128{}
	for _, p := range figure {
		xy := slices.Concat(p.Coordinates, []float64{0, 0})
		place[p.Name] = complex(xy[0], xy[1])
	}
	origin, axis := complex128(0), complex128(1)
	if c.frame.Origin != nil {
		origin = place[c.frame.Origin.Name]
	}
	if c.frame.Axis != nil {
		axis = place[c.frame.Axis.Name] - origin
	}
	axis /= complex(math.Hypot(real(axis), imag(axis)), 0)
	framed := func(p complex128) [2]float64 {
		p = (p - origin) / axis
		return [2]float64{real(p), imag(p)}
	}
	values := make([]float64, len(c.symbols))
	for v, s := range c.symbols {
		switch {
		case s == nil:
		case s.root != nil:
			values[v] = s.value
		case s.unknown.IsPoint():
			values[v] = framed(place[s.unknown.Name])[s.axis]
		default:
			values[v] = real(place[s.unknown.Name])
		}
	}
	return func(x, y float64) float64 {
		xy := framed(complex(x, y))
		value, _ := evaluate(c.terms, func(v int) float64 {
			if v == c.x || v == c.x+1 {
				return xy[v-c.x]
			}
			return values[v]
		})
		return value
	}
}
