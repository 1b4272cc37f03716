package discover

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
)

// symbol is a variable of an equation: a coordinate of a point, a number, or the square root of a constant.
type symbol struct {
	unknown *circuit.Unknown
	axis    int
	// root and value are those of a constant.
	root  expr
	value float64
}

// elimination finds the equation of a curve by resultants. A component is irreducible, so of each resultant only the
// factor matters that is zero in one random figure.
//
// The variables of its ring are those of the branch and then the further symbols.
type elimination struct {
	*component
	ring   *poly.Ring
	figure *figure
	values []uint64
	// symbols holds the meaning of the variables that have one.
	symbols []*symbol
	moves   []bool
}

// curve returns an equation that the path of a point satisfies, in some of its coordinates and in those of the points
// that stay; or nil.
func (c *component) curve(traced, mover *circuit.Unknown, at *figure, axes ...int) *Curve {
	n := len(c.Variables)
	e := &elimination{
		component: c, ring: poly.NewRing(c.meter, 3*n+2), figure: at, values: make([]uint64, 3*n+2),
		symbols: make([]*symbol, n), moves: c.movesWith(mover),
	}
	copy(e.values, at.variables)
	coordinates := []poly.Poly{e.define(traced, 0), e.define(traced, 1)}
	var equations []poly.Poly
	for _, k := range c.cuts {
		equations = append(equations, e.sharpened(e.lift(k.Poly)))
	}
	for _, axis := range axes {
		equations = append(equations, coordinates[axis])
	}
	for v, variable := range slices.Backward(c.Variables) {
		if e.moves[v] {
			equations = e.eliminate(equations, e.lift(variable.Minimal), v)
		}
	}
	i := slices.IndexFunc(equations, e.placesPoint)
	if i < 0 {
		return nil
	}
	p := equations[i]
	for v := n - 1; v >= 0 && e.placesPoint(p); v-- {
		p = e.express(p, v)
	}
	if !e.placesPoint(p) {
		return nil
	}
	return e.newCurve(p, e.through(equations[i], traced))
}

// sharpened returns a cut, or in its place a zero of lower degree whose only roots are constants. The cut is then a
// product of conjugates, such as the two circles from which a segment is seen under ±60°.
func (e *elimination) sharpened(cut poly.Poly) poly.Poly {
	if len(e.cuts) != 1 {
		return cut
	}
	zero, constants := e.relevant(e.lift(e.zeros[0])), 0
	for v, degree := range e.ring.Degrees(zero)[:len(e.Variables)] {
		switch {
		case degree == 0 || e.Variables[v].Unknown != nil:
		case !e.constant(v):
			return cut
		default:
			constants++
		}
	}
	v := e.cuts[0].Variable
	if constants > 0 && e.ring.Degree(zero, v) > 0 && e.ring.Degree(zero, v) < e.ring.Degree(cut, v) {
		return zero
	}
	return cut
}

// placesPoint reports whether p has a coordinate of the traced point in it.
func (e *elimination) placesPoint(p poly.Poly) bool {
	return e.ring.Degree(p, len(e.Variables)) > 0 || e.ring.Degree(p, len(e.Variables)+1) > 0
}

// lift takes a polynomial of the branch into the larger ring.
func (e *elimination) lift(p poly.Poly) poly.Poly {
	if p.IsZero() {
		return p
	}
	return e.ring.FromTerms(e.Ring.Terms(p))
}

// define adds a symbol for a coordinate, and returns the equation between it and the variables of the branch.
func (e *elimination) define(u *circuit.Unknown, axis int) poly.Poly {
	v, f, value := len(e.symbols), e.Values[u.Node][axis], e.figure.Vector(u.Node)
	e.symbols, e.values[v] = append(e.symbols, &symbol{unknown: u, axis: axis}), [2]uint64{value.X, value.Y}[axis]
	return e.ring.Sub(e.ring.Mul(e.ring.Var(v), e.lift(f.Denominator)), e.lift(f.Numerator))
}

func (e *elimination) vanishes(p poly.Poly) bool {
	return poly.Evaluate(e.Prime, e.ring, p, e.values) == 0
}

// relevant returns a factor of p that is zero on the component, or zero if none is. It prefers one that has a coordinate
// of the traced point.
func (e *elimination) relevant(p poly.Poly) (best poly.Poly) {
	for _, f := range factor.Irreducibles(e.ring, p) {
		if e.vanishes(f) && !e.placesPoint(best) {
			best = f
		}
	}
	return best
}

// eliminate removes a variable by resultants with one polynomial: the minimal one of a root, or for a parameter, where
// that is zero, the equation of least degree. A linear equation is preferred to both, as it keeps the degrees low.
func (e *elimination) eliminate(equations []poly.Poly, by poly.Poly, v int) (rest []poly.Poly) {
	var with []poly.Poly
	for _, p := range equations {
		if e.ring.Degree(p, v) > 0 {
			with = append(with, p)
		} else {
			rest = append(rest, p)
		}
	}
	slices.SortStableFunc(with, func(p, q poly.Poly) int { return e.ring.Degree(p, v) - e.ring.Degree(q, v) })
	if !by.IsZero() && len(with) > 1 && e.ring.Degree(with[0], v) == 1 {
		with, by = append(with, by), poly.Poly{}
	}
	if by.IsZero() && len(with) > 0 {
		by, with = with[0], with[1:]
	}
	for _, p := range with {
		if q := e.relevant(e.ring.Resultant(p, by, v)); !q.IsZero() {
			rest = append(rest, q)
		}
	}
	return rest
}

// express rids p of a variable that users have no name for: it gives the variable a symbol, or replaces it by symbols.
func (e *elimination) express(p poly.Poly, v int) poly.Poly {
	variable := e.Variables[v]
	minimal := e.lift(variable.Minimal)
	if !minimal.IsZero() && e.ring.Degree(p, v) >= e.ring.Degree(minimal, v) {
		p = e.relevant(e.ring.PseudoRemainder(p, minimal, v))
	}
	u := variable.Unknown
	switch {
	case e.ring.Degree(p, v) <= 0:
		return p
	case u != nil && len(e.Values[u.Node]) == e.freedom[u.Index]:
		e.symbols[v] = &symbol{unknown: u, axis: variable.Axis}
		return p
	case e.radicand(v) != nil:
		if variable.Value < 0 {
			p, e.values[v] = e.ring.Substitute(p, v, e.ring.Neg(e.ring.Var(v))), e.minus(0, e.values[v])
		}
		e.symbols[v] = &symbol{root: call("sqrt", geometry.Literal(e.radicand(v))), value: math.Abs(variable.Value)}
		return p
	}
	definitions := e.definitions(v)
	switch {
	case len(definitions) > 0:
	case minimal.IsZero():
		return poly.Poly{}
	default:
		return e.relevant(e.ring.Resultant(p, minimal, v))
	}
	p = e.relevant(e.ring.Resultant(p, e.lowest(definitions, v), v))
	if len(definitions) == 2 {
		return e.shortened(p, e.relevant(e.ring.Resultant(definitions[0], definitions[1], v)))
	}
	return p
}

// shortened reduces p by the curve that the last point to get symbols lies on, if that leaves fewer terms.
func (e *elimination) shortened(p, curve poly.Poly) poly.Poly {
	best := p
	for _, v := range []int{len(e.symbols) - 1, len(e.symbols) - 2} {
		if e.ring.Degree(curve, v) < 1 || e.vanishes(e.ring.LeadingIn(curve, v)) {
			continue
		}
		if q := e.relevant(e.ring.PseudoRemainder(p, curve, v)); e.placesPoint(q) && q.Len() < best.Len() {
			best = q
		}
	}
	return best
}

// through returns the other named points that satisfy an equation in the variables of the branch, exactly.
func (e *elimination) through(equation poly.Poly, traced *circuit.Unknown) (names []string) {
	r, x := e.ring, len(e.Variables)
	for _, u := range e.Unknowns {
		values, at := slices.Clone(e.values), e.figure.Vector(u.Node)
		values[x], values[x+1] = at.X, at.Y
		if !u.IsPoint() || u.Name == "" || u == traced || poly.Evaluate(e.Prime, r, equation, values) != 0 {
			continue
		}
		p := equation
		for axis, f := range e.Values[u.Node] {
			p = r.PseudoRemainder(p, r.Sub(r.Mul(r.Var(x+axis), e.lift(f.Denominator)), e.lift(f.Numerator)), x+axis)
		}
		for _, root := range slices.Backward(e.equations()[len(e.cuts):]) {
			p = r.PseudoRemainder(p, e.lift(root.Poly), root.Variable)
		}
		if p.IsZero() {
			names = append(names, u.Name)
		}
	}
	return names
}

// definitions gives symbols to the first named point or number whose last variable is v, and returns the equations
// between them and v.
func (e *elimination) definitions(v int) []poly.Poly {
	for _, u := range e.Unknowns {
		last := -1
		for _, f := range e.Values[u.Node] {
			for w := range e.Variables {
				if e.Ring.Degree(f.Numerator, w) > 0 || e.Ring.Degree(f.Denominator, w) > 0 {
					last = max(last, w)
				}
			}
		}
		if u.Name == "" || last != v {
			continue
		}
		var equations []poly.Poly
		for axis := range e.Values[u.Node] {
			p := e.define(u, axis)
			if e.ring.Degree(p, v) > 0 {
				equations = append(equations, p)
			}
		}
		return equations
	}
	return nil
}

// lowest runs Euclid's algorithm on one equation or two, and returns the last that still tells something of v.
func (e *elimination) lowest(equations []poly.Poly, v int) poly.Poly {
	slices.SortStableFunc(equations, func(p, q poly.Poly) int { return e.ring.Degree(p, v) - e.ring.Degree(q, v) })
	low, high := equations[0], equations[len(equations)-1]
	for e.ring.Degree(low, v) > 1 {
		rest := e.relevant(e.ring.PseudoRemainder(high, low, v))
		if e.ring.Degree(rest, v) < 1 || e.vanishes(e.ring.LeadingIn(rest, v)) {
			break
		}
		low, high = rest, low
	}
	return low
}
