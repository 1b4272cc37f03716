package discover

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/reading"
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

func (e *elimination) newCurve(p poly.Poly) *Curve {
	r := e.ring
	t := plot{elimination: e, writer: writer{r, make([]expr, len(e.symbols))}, p: p, x: len(e.Variables)}
	t.coefficients = map[[2]int]poly.Poly{}
	for i, column := range r.Coefficients(p, t.x) {
		for j, c := range r.Coefficients(column, t.x+1) {
			if t.coefficients[[2]int{i, j}] = c; !c.IsZero() {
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
		Equation: t.equation(), Frame: t.frame(), Degree: t.degree, Through: t.through(), kind: t.kind(),
		statement: t.statement(), terms: r.Terms(p), symbols: e.symbols, frame: e.Frame, x: t.x,
	}
	if t.degree == 2 {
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
	return geometry.Name(fresh(t.Scope, name), geometry.Number)
}

// equation collects the terms by their powers of x and y.
func (t plot) equation() string {
	var summands []signed
	for degree := t.degree; degree >= 0; degree-- {
		for j := range degree + 1 {
			if c := t.coefficients[[2]int{degree - j, j}]; !c.IsZero() {
				summands = append(summands, t.factored(c, t.monomial(append(make([]int, t.x), degree-j, j))...))
			}
		}
	}
	if summands[0].negative {
		for i := range summands {
			summands[i].negative = !summands[i].negative
		}
	}
	return t.Scope.Source(sum(summands...)) + " = 0"
}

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
	weights := make([]int, len(meanings))
	var unit expr
	for v, s := range t.symbols {
		if s == nil || s.root != nil || !s.unknown.IsPoint() {
			continue
		}
		switch m := t.Coordinate(t.Frame, s.unknown, s.axis); {
		case m.Is("/"):
			meanings[v], weights[v], unit = m.Args[0], -1, m.Args[1]
		case s.unknown == t.Frame.Axis:
			meanings[v], weights[v] = nil, 1
		default:
			meanings[v] = m
		}
	}
	terms := r.Terms(t.p)
	units := make([]int, len(terms))
	for i, term := range terms {
		for v, weight := range weights {
			if units[i] += weight * term.Exponents[v]; weight > 0 {
				term.Exponents[v] = 0
			}
		}
	}
	least := slices.Min(units)
	summands := make([]signed, len(terms))
	for i, term := range terms {
		factors := writer{r, meanings}.monomial(term.Exponents)
		if units[i] > least {
			factors = append(factors, power(unit, units[i]-least))
		}
		summands[i] = product(term.Coefficient, factors...)
	}
	return call("=", sum(summands...), geometry.Integer(0))
}

// through returns the named points whose coordinates satisfy the equation identically.
func (t plot) through() (names []string) {
	r := t.writer.ring
	for _, u := range t.Unknowns {
		if !u.IsPoint() || u.Name == "" || u == t.symbols[t.x].unknown {
			continue
		}
		values, at := slices.Clone(t.values), t.elimination.figure.Vector(u.Node)
		values[t.x], values[t.x+1] = at.X, at.Y
		if poly.Evaluate(t.Prime, r, t.p, values) != 0 {
			continue
		}
		p := t.p
		for axis, f := range t.Values[u.Node] {
			p = r.Resultant(p, r.Sub(r.Mul(r.Var(t.x+axis), t.lift(f.Denominator)), t.lift(f.Numerator)), t.x+axis)
			if p.IsZero() {
				names = append(names, u.Name)
				break
			}
		}
	}
	return names
}

func (t plot) coefficient(i, j int) poly.Poly { return t.coefficients[[2]int{i, j}] }

// determinant returns k·a·d - b·c.
func (t plot) determinant(k int64, a, d, b, c poly.Poly) poly.Poly {
	r := t.writer.ring
	return r.Sub(r.Scale(r.Mul(a, d), big.NewInt(k)), r.Mul(b, c))
}

// center returns that of a conic over the common denominator 4ac - b², and twice its equation's value there likewise.
func (t plot) center() (x, y, value, denominator poly.Poly) {
	r := t.writer.ring
	a, b, c, d, e := t.coefficient(2, 0), t.coefficient(1, 1), t.coefficient(0, 2), t.coefficient(1, 0), t.coefficient(0, 1)
	x, y, denominator = r.Neg(t.determinant(2, c, d, b, e)), r.Neg(t.determinant(2, a, e, b, d)), t.determinant(4, a, c, b, b)
	return x, y, r.Add(t.determinant(2, t.coefficient(0, 0), denominator, r.Neg(d), x), r.Mul(e, y)), denominator
}

func (t plot) round() bool {
	return t.coefficient(1, 1).IsZero() && t.coefficient(2, 0).Equal(t.coefficient(0, 2))
}

func (t plot) kind() string {
	r := t.writer.ring
	switch {
	case t.degree == 1:
		return lineKind
	case t.degree > 2:
		return "curve"
	case t.round():
		return circleKind
	}
	_, _, value, discriminant := t.center()
	switch sign := t.sign(discriminant); {
	case value.IsZero():
		return "pair of lines"
	case discriminant.IsZero():
		return "parabola"
	case t.coefficient(2, 0).Equal(r.Neg(t.coefficient(0, 2))):
		return "rectangular hyperbola"
	case sign > 0:
		return "ellipse"
	case sign < 0:
		return "hyperbola"
	default:
		return conicKind
	}
}

// sign returns the one that p has wherever it is not zero, or 0 if its factors do not show one.
func (t plot) sign(p poly.Poly) int {
	r := t.writer.ring
	content, powers := factor.Poly(r, p)
	for _, f := range powers {
		squares := !slices.ContainsFunc(r.Terms(f.Factor), func(term poly.Term) bool {
			return term.Coefficient.Sign() < 0 || slices.ContainsFunc(term.Exponents, func(e int) bool { return e%2 == 1 })
		})
		if f.Exponent%2 == 1 && !squares && reading.Definite(r, f.Factor) <= 0 {
			return 0
		}
	}
	return content.Sign()
}

func (t plot) locate(c *Curve) {
	r := t.writer.ring
	x, y, value, denominator := t.center()
	if denominator.IsZero() {
		return
	}
	if c.Center = fmt.Sprintf("(%s, %s)", t.quotient(x, denominator), t.quotient(y, denominator)); t.round() {
		c.SquaredRadius = t.quotient(value, r.Scale(r.Mul(denominator, t.coefficient(2, 0)), big.NewInt(-2)))
	}
}

func (t plot) quotient(over, under poly.Poly) string {
	r := t.writer.ring
	common := r.GCD(over, under)
	over, _ = r.Div(over, common)
	under, _ = r.Div(under, common)
	if mostlyNegative(r, under) {
		over, under = r.Neg(over), r.Neg(under)
	}
	if over.IsZero() || under.Equal(r.Int(1)) {
		return t.Scope.Source(sum(t.factored(over)))
	}
	return t.Scope.Source(call("/", sum(t.factored(over)), sum(t.factored(under))))
}

// words names the curve with an article.
func (c *Curve) words() string {
	switch {
	case c.Degree > 2:
		return fmt.Sprint("a curve of degree ", c.Degree)
	case c.kind == "ellipse":
		return "an ellipse"
	default:
		return "a " + c.kind
	}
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
