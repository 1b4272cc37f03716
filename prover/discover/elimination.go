package discover

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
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
	figure *sample
	values []uint64
	// symbols holds the meaning of the variables that have one.
	symbols []*symbol
	moves   []bool
}

// curve returns the equation of the path of a point, in the coordinates of the points that stay, or nil.
func (c *component) curve(traced, mover *circuit.Unknown, at *sample) *Curve {
	return c.curveOn(traced, mover, at, 0, 1)
}

// curveOn is curve for the given coordinates of the point.
func (c *component) curveOn(traced, mover *circuit.Unknown, at *sample, axes ...int) *Curve {
	n := len(c.Variables)
	e := &elimination{
		component: c, ring: poly.NewRing(c.meter, 3*n+2), figure: at, values: make([]uint64, 3*n+2),
		symbols: make([]*symbol, n), moves: c.movesWith(mover),
	}
	copy(e.values, at.variables)
	coordinates := []poly.Poly{e.define(traced, 0), e.define(traced, 1)}
	var equations []poly.Poly
	for _, k := range c.cuts {
		equations = append(equations, e.lift(k.Poly))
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
	return e.newCurve(p)
}

// placesPoint reports whether p has a coordinate of the traced point in it.
func (e *elimination) placesPoint(p poly.Poly) bool {
	return e.ring.Degree(p, len(e.Variables)) > 0 || e.ring.Degree(p, len(e.Variables)+1) > 0
}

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

func (e *elimination) vanishes(p poly.Poly) bool { return poly.Evaluate(e.Prime, e.ring, p, e.values) == 0 }

// relevant returns a factor of p that is zero on the component, if it can one that places the point, or zero.
func (e *elimination) relevant(p poly.Poly) (best poly.Poly) {
	for _, f := range irreducibles(e.ring, nil, p) {
		if e.vanishes(f) && !e.placesPoint(best) {
			best = f
		}
	}
	return best
}

// eliminate removes a variable by a pivot, or if that is zero by the equation of least degree in it.
func (e *elimination) eliminate(equations []poly.Poly, pivot poly.Poly, v int) (rest []poly.Poly) {
	var with []poly.Poly
	for _, p := range equations {
		if e.ring.Degree(p, v) > 0 {
			with = append(with, p)
		} else {
			rest = append(rest, p)
		}
	}
	slices.SortStableFunc(with, func(p, q poly.Poly) int { return e.ring.Degree(p, v) - e.ring.Degree(q, v) })
	if !pivot.IsZero() && len(with) > 1 && e.ring.Degree(with[0], v) == 1 {
		with, pivot = append(with, pivot), poly.Poly{}
	}
	if pivot.IsZero() && len(with) > 0 {
		pivot, with = with[0], with[1:]
	}
	for _, p := range with {
		if q := e.relevant(e.ring.Resultant(p, pivot, v)); !q.IsZero() {
			rest = append(rest, q)
		}
	}
	return rest
}

// express gives a variable that stays a meaning, or replaces it in p by symbols that have one.
func (e *elimination) express(p poly.Poly, v int) poly.Poly {
	variable := e.Variables[v]
	minimal := e.lift(variable.Minimal)
	if !minimal.IsZero() && e.ring.Degree(p, v) >= e.ring.Degree(minimal, v) {
		p = e.relevant(e.ring.PseudoRemainder(p, minimal, v))
	}
	switch u := variable.Unknown; {
	case e.ring.Degree(p, v) <= 0:
		return p
	case u != nil && len(e.Values[u.Node]) == e.freedom[u.Index]:
		e.symbols[v] = &symbol{unknown: u, axis: variable.Axis}
		return p
	case minimal.Len() == 2 && e.ring.Degree(minimal, v) == 2 && e.ring.LeadingIn(minimal, v).IsConstant() &&
		minimal.Constant().Sign() != 0:
		square := new(big.Rat).SetFrac(minimal.Constant(), minimal.Leading())
		if variable.Value < 0 {
			p, e.values[v] = e.ring.Substitute(p, v, e.ring.Neg(e.ring.Var(v))), e.minus(0, e.values[v])
		}
		e.symbols[v] = &symbol{root: call("sqrt", geometry.Literal(square.Neg(square))), value: math.Abs(variable.Value)}
		return p
	}
	pivot := e.witness(v)
	if pivot.IsZero() {
		pivot = minimal
	}
	if pivot.IsZero() {
		return pivot
	}
	return e.relevant(e.ring.Resultant(p, pivot, v))
}

// witness returns an equation of low degree between a variable and the coordinates of the first named point or number
// whose last variable it is, or zero.
func (e *elimination) witness(v int) poly.Poly {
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
			if p := e.define(u, axis); e.ring.Degree(p, v) > 0 {
				equations = append(equations, p)
			}
		}
		return e.lowest(equations, v)
	}
	return poly.Poly{}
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
