package certify

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/evidence"
	"github.com/geoprove/geoprove/translate"
)

// spareVariables are those that lines may define.
const spareVariables = 16

// deriver looks for a derivation. It eliminates the unknowns that are linear, as far as the facts allow, and leaves
// the rest to Kapur's test.
type deriver struct {
	*claim
	*ratfun.Field
	ring   *poly.Ring
	frame  translate.Frame
	values *translate.Evaluator[element]
	// meanings tell what the first variables stand for.
	meanings    []translate.Variable
	irreducible map[*ratfun.Factor]bool
	state
}

// state is what is known in the present case.
type state struct {
	lines []*line
	// closed is set once the last line is a contradiction.
	closed    bool
	equations []*line
	nonZero   []inequation
	signs     []signed
	// apart is a vector that the denied conclusion keeps from being zero, until its coordinates are taken in turn.
	apart *translate.Vector[element]
	// related is set once relations among the signed numbers have been looked for.
	related bool
	// solved are the equations that have been substituted in the others.
	solved []poly.Poly
	// live are the variables that the coordinates are written in, in the order of solving; example holds the value of
	// every variable at the example, if there is one.
	live    []int
	example []doubledouble.Number
}

// inequation is an irreducible polynomial that a line shows not to be zero.
type inequation struct {
	poly.Poly
	by *line
	// essential ones deny the conclusion, or choose its component.
	essential bool
}

// signed is an irreducible polynomial or its negative, which a line keeps from being negative; or the frame does.
type signed struct {
	value element
	by    *line
}

// derive returns a derivation from the atoms among some facts, or nil.
func (c *claim) derive(use []int) *certificate.Derivation {
	use = slices.DeleteFunc(slices.Clone(use), func(i int) bool { return c.facts[i].Node == nil })
	order := slices.DeleteFunc(slices.Clone(c.order), func(u *circuit.Unknown) bool {
		return !slices.ContainsFunc(use, func(i int) bool { return c.facts[i].Node.Mentions(u) })
	})
	for _, frame := range c.frames(order, c.symmetry(use)) {
		missing := len(c.missing)
		if d := c.newDeriver(frame); d.eliminate(order, use) || d.finish() {
			return d.write()
		}
		c.missing = c.missing[:missing]
	}
	return nil
}

// frames returns the frames to try. A second one has no unit, in which conditions can always be put into words.
func (c *claim) frames(order []*circuit.Unknown, symmetry translate.Symmetry) []translate.Frame {
	points := slices.DeleteFunc(slices.Clone(order), func(u *circuit.Unknown) bool { return !u.IsPoint() })
	if c.options.Unpinned || !symmetry.Rigid || len(points) == 0 {
		return []translate.Frame{{}}
	}
	if c.near != nil {
		return []translate.Frame{c.frameOfExample(points, symmetry)}
	}
	frame := translate.Frame{Origin: points[0]}
	for _, u := range points[1:] {
		gap := c.Norm(c.Sub(u.Node, points[0].Node))
		says := func(relation func(formula) bool) bool {
			return slices.ContainsFunc(c.facts, func(f formula) bool { return f.Node != nil && relation(f) && c.number(f) == gap })
		}
		if says(func(f formula) bool { return f.Relation == circuit.Zero }) {
			continue
		}
		if frame.Axis = u; !symmetry.Scaling || !says(formula.ExcludesZero) {
			break
		}
		unit := translate.Frame{Origin: points[0], Axis: u, Unit: true}
		if c.permissive {
			return []translate.Frame{unit, frame}
		}
		return []translate.Frame{unit}
	}
	return []translate.Frame{frame}
}

func (c *claim) frameOfExample(points []*circuit.Unknown, symmetry translate.Symmetry) (frame translate.Frame) {
	for _, u := range points {
		switch at := c.near[u.Index]; {
		case at.Y != 0:
		case at.X == 0 && frame.Origin == nil:
			frame.Origin = u
		case at.X > 0 && frame.Origin != nil && frame.Axis == nil:
			frame.Axis, frame.Unit = u, at.X == 1 && symmetry.Scaling
		}
	}
	return frame
}

func (c *claim) newDeriver(frame translate.Frame) *deriver {
	d := &deriver{claim: c, frame: frame, irreducible: map[*ratfun.Factor]bool{}}
	for _, u := range c.Unknowns {
		for axis := range frame.Variables(u) {
			d.meanings = append(d.meanings, translate.Variable{Unknown: u, Axis: axis})
		}
	}
	d.ring = poly.NewRing(c.meter, len(d.meanings)+spareVariables)
	d.Field = ratfun.New(d.ring)
	d.values = translate.NewEvaluator[element](c.Circuit, d.Field)
	coordinates := make([][2]element, len(c.Unknowns))
	d.example = make([]doubledouble.Number, len(d.meanings))
	for v, m := range d.meanings {
		if coordinates[m.Unknown.Index][m.Axis] = d.variable(v); m.Unknown == frame.Axis {
			d.signs = []signed{{value: d.variable(v)}}
		}
		if c.near != nil {
			d.example[v] = doubledouble.Of([]float64{c.near[m.Unknown.Index].X, c.near[m.Unknown.Index].Y}[m.Axis])
		}
	}
	if frame.Unit {
		coordinates[frame.Axis.Index][0] = d.One()
	}
	for i, u := range c.Unknowns {
		d.values.Set(u, translate.Vector[element]{X: coordinates[i][0], Y: coordinates[i][1]})
	}
	return d
}

func (d *deriver) write() *certificate.Derivation {
	keepCase(d.lines)
	written := &certificate.Derivation{Chart: certificate.Chart{Variables: len(d.meanings) + variablesUsed(d.lines)}}
	switch f := d.frame; {
	case f.Unit:
		written.Frame = certificate.Frame{Kind: certificate.Unit, Points: []int{f.Origin.Index, f.Axis.Index}}
	case f.Axis != nil:
		written.Frame = certificate.Frame{Kind: certificate.Axis, Points: []int{f.Origin.Index, f.Axis.Index}}
	case f.Origin != nil:
		written.Frame = certificate.Frame{Kind: certificate.Origin, Points: []int{f.Origin.Index}}
	}
	written.Lines = writeCase(nil, evidence.NewPool(d.Field, &written.Chart), d.lines, 0)
	return written
}

func (d *deriver) variable(v int) element { return d.FromPoly(d.ring.Var(v)) }

func (d *deriver) quotient(a, b element) element { return d.Mul(a, d.Inv(b)) }

func (d *deriver) numerator(a element) poly.Poly {
	num, _ := d.Fraction(a)
	return num
}

// factors returns the irreducible factors of the numerator (side 1) or the denominator (side -1) of a value, and has
// the field write it in them from now on.
func (d *deriver) factors(a element, side int) (powers []ratfun.Power) {
	_, before := d.Factors(a)
	for _, p := range before {
		if p.Exponent*side < 0 || d.irreducible[p.Factor] {
			continue
		}
		_, parts := factor.Poly(d.ring, p.Factor.Poly())
		pieces := []element{d.FromFactor(p.Factor)}
		for _, part := range parts {
			pieces = append(pieces, d.FromPoly(part.Factor))
		}
		d.Refine(pieces...)
	}
	_, after := d.Factors(a)
	for _, p := range after {
		if p.Exponent*side > 0 {
			d.irreducible[p.Factor], powers = true, append(powers, p)
		}
	}
	return powers
}

// add appends a line, unless the case is closed. Its denominators must be known not to be zero.
func (d *deriver) add(l *line) *line {
	if d.closed {
		return l
	}
	values := slices.Concat(slices.Concat(l.parts...), []element{l.value})
	for _, m := range l.from {
		values = append(values, m.cofactor)
	}
	for _, value := range values {
		for _, p := range d.factors(value, -1) {
			if by := d.reason(p.Factor.Poly()); by != nil {
				l.needs = append(l.needs, by)
			}
		}
	}
	constant, isConstant := d.Rational(l.value)
	d.lines, d.closed = append(d.lines, l), l.isZero && isConstant && constant.Sign() != 0
	return l
}

func (d *deriver) combine(value element, from ...multiple) *line {
	return d.add(&line{rule: certificate.Combine, value: value, from: from, isZero: true})
}

// define gives a value the next variable, and returns that and the zero that says so.
func (d *deriver) define(value element) (int, *line) {
	v, l := len(d.example), d.add(&line{rule: certificate.Define, value: value})
	at := doubledouble.Number{}
	if d.near != nil {
		at = evidence.Evaluate(doubledouble.Field{}, d.Field, value, d.point())
	}
	d.example = append(slices.Clip(d.example), at)
	l.isZero = true
	return v, l
}

func (d *deriver) point() []doubledouble.Number {
	return slices.Concat(d.example, make([]doubledouble.Number, d.ring.Variables()-len(d.example)))
}

// learn notes that the factors of a line's value are not zero.
func (d *deriver) learn(l *line, essential bool) {
	for _, p := range d.factors(l.value, 1) {
		d.nonZero = append(slices.Clip(d.nonZero), inequation{p.Factor.Poly(), l, essential})
	}
}

// reason returns the line that keeps an irreducible polynomial from being zero, or nil.
func (d *deriver) reason(p poly.Poly) *line {
	if i := slices.IndexFunc(d.nonZero, func(n inequation) bool { return n.Equal(p) }); i >= 0 {
		return d.nonZero[i].by
	}
	return nil
}

// known reports whether an irreducible polynomial is not zero, for a reason that takes no search.
func (d *deriver) known(p poly.Poly) bool {
	switch {
	case d.reason(p) != nil:
		return true
	case d.near != nil && d.isApparent(p):
		d.learn(d.add(&line{rule: certificate.Near, value: d.FromPoly(p)}), false)
		return true
	}
	return d.definite(p)
}

// isApparent reports whether a polynomial is clearly not zero at the example, whose coordinates are rounded.
func (d *deriver) isApparent(p poly.Poly) bool {
	const tolerance = 1e-9
	at := d.point()
	value := poly.Evaluate(doubledouble.Field{}, d.ring, p, at).Float()
	scale := 0.0
	for _, t := range d.ring.Terms(p) {
		scale += math.Abs(poly.Evaluate(doubledouble.Field{}, d.ring, d.ring.FromTerms([]poly.Term{t}), at).Float())
	}
	return math.Abs(value) > tolerance*scale
}

func (d *deriver) isUnit(a element) bool {
	return !d.IsZero(a) && !slices.ContainsFunc(d.factors(a, 1), func(p ratfun.Power) bool { return !d.known(p.Factor.Poly()) })
}

// suppose shows that a value is not zero, by an argument that closes the case in which it is.
func (d *deriver) suppose(value element, essential bool, argument func(zero *line) bool) (refuted bool) {
	before, l := d.state, &line{rule: certificate.Suppose, value: value}
	func() {
		defer func() { d.state = before }()
		d.lines, d.equations = nil, slices.Clone(d.equations)
		refuted = argument(l)
		l.lines = d.lines
	}()
	if refuted {
		d.learn(d.add(l), essential)
	}
	return refuted
}
