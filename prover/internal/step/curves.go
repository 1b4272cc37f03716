package step

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/translate"
)

// Substitution gives an unknown as Anchor + Offset/Pivot, in terms of earlier ones. The node of the unknown itself stands
// for any variables of its own. Without an offset, those variables are its value.
type Substitution struct{ Anchor, Offset, Pivot *circuit.Node }

// Substitute gives an unknown its value. It fails if the pivot has no inverse.
func Substitute[E any](
	values *translate.Evaluator[E], u *circuit.Unknown, s Substitution, variables [2]E, invert func(E) (E, bool),
) bool {
	values.Set(u, translate.Vector[E]{X: variables[0], Y: variables[1]})
	if s.Offset == nil {
		return true
	}
	inverse, ok := invert(values.Number(s.Pivot))
	if ok {
		values.Set(u, values.Sum(values.Vector(s.Anchor), values.Scale(inverse, values.Vector(s.Offset))))
	}
	return ok
}

// Inverter returns the inversion of a field, for [Substitute].
func Inverter[E any](f field.Field[E]) func(E) (E, bool) {
	return func(a E) (E, bool) {
		if f.IsZero(a) {
			return a, false
		}
		return f.Inv(a), true
	}
}

// Image solves a vector equation m·(x - anchor) + c = 0, for a complex number m. It returns nil for any other.
func Image(p *translate.Problem, equation node, x *circuit.Unknown, anchor node) *Substitution {
	s, ok := p.Similarity(equation, x, anchor)
	switch {
	case !ok:
		return nil
	case s.Im.IsZero():
		return &Substitution{anchor, p.Neg(s.Constant), s.Re}
	}
	pivot := p.Add(p.Mul(s.Re, s.Re), p.Mul(s.Im, s.Im))
	return &Substitution{anchor, p.Neg(p.Turn(s.Re, p.Neg(s.Im), s.Constant)), pivot}
}

// Locus expands an equation about an anchor, if it is a line or a circle by its form, or a line by its coordinates.
func Locus(p *translate.Problem, equation node, x *circuit.Unknown, anchor node) (translate.Locus, bool) {
	if l, ok := p.Locus(equation, x, anchor); ok {
		return l, true
	}
	slopes := [2]node{p.Int(0), p.Int(0)}
	for i := range slopes {
		polynomial, ok := p.Taylor(equation, x, x.Node, p.Axis(i))
		if !ok || len(polynomial) > 2 || len(polynomial) == 2 && polynomial[1].Mentions(x) {
			return translate.Locus{}, false
		}
		if len(polynomial) == 2 {
			slopes[i] = polynomial[1]
		}
	}
	constant := p.Substitute(equation, x, anchor)
	return translate.Locus{Quadratic: p.Int(0), Gradient: p.Pair(slopes[0], slopes[1]), Constant: constant}, true
}

// RadicalAxis returns the line through the common points of two circles that are expanded about one anchor.
func RadicalAxis(c *circuit.Circuit, p, q translate.Locus) translate.Locus {
	eliminate := func(a, b node) node { return c.Sub(c.Mul(q.Quadratic, a), c.Mul(p.Quadratic, b)) }
	return translate.Locus{
		Quadratic: c.Int(0), Gradient: eliminate(p.Gradient, q.Gradient), Constant: eliminate(p.Constant, q.Constant),
	}
}

// Anchor returns the point in the equations that satisfies most of them as they are written.
func Anchor(c *translate.Problem, x *circuit.Unknown, equations []*circuit.Node) *circuit.Node {
	best, most := c.ZeroVector(), -1
	for _, candidate := range candidates(c, x, equations) {
		satisfied := 0
		for _, e := range equations {
			if !e.Vector && c.Substitute(e, x, candidate).IsZero() {
				satisfied++
			}
		}
		if satisfied > most {
			best, most = candidate, satisfied
		}
		if most == len(equations) || equations[0].Vector {
			break
		}
	}
	return best
}

// OtherPoints returns the points in some equations, but for one.
func OtherPoints(p *translate.Problem, x *circuit.Unknown, equations ...*circuit.Node) (points []*circuit.Node) {
	for _, e := range equations {
		for _, i := range e.Unknowns() {
			if u := p.Unknowns[i]; u != x && u.IsPoint() && !slices.Contains(points, u.Node) {
				points = append(points, u.Node)
			}
		}
	}
	return points
}

func candidates(c *translate.Problem, x *circuit.Unknown, equations []node) []node {
	points := OtherPoints(c, x, equations...)
	// The circle |X - O|² = |w|² passes through O + w.
	left, right := sides(c.Circuit, equations[0])
	if right.Mentions(x) {
		left, right = right, left
	}
	if len(equations) == 1 && left.IsNorm() && right.IsNorm() && !right.Mentions(x) {
		if p, q, ok := left.A.Ends(); ok {
			if p == x {
				p = q
			}
			points = append(points, c.Add(p.Node, right.A))
		}
	}
	return points
}

func sides(c *circuit.Circuit, equation node) (left, right node) {
	equation = equation.Unsigned()
	if equation.Op == circuit.Sub {
		return equation.A, equation.B
	}
	return equation, c.ZeroLike(equation)
}
