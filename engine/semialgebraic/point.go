package semialgebraic

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
)

// Point is a real point in exact numbers.
type Point struct {
	Tower *tower.Tower
	// Values holds each variable of the ring. One that no constraint has is zero.
	Values []tower.Element
}

// point is one in the variables that its trail leads back from.
type point struct {
	Point
	ring  *poly.Ring
	trail *change
}

// pointAt returns the point with some values of the free variables, or nil if a root is not real. Of a root, only the sign
// is read. A variable without a value is 1 or -1.
func (st *state) pointAt(values []*big.Rat) *point {
	p := st.freePoint(values)
	for _, v := range slices.Backward(st.byRank(st.roots())) {
		if !p.takeRoot(v, st.variables[v].radicand.Poly, p.signOf(p.Values[v]) == Negative) {
			return nil
		}
	}
	return p
}

func (st *state) freePoint(values []*big.Rat) *point {
	t := tower.New(ratfun.New(poly.NewRing(st.meter, 0)))
	p := &point{Point{t, make([]tower.Element, len(st.variables))}, st.ring, st.trail}
	for v := range st.inUse().all {
		switch signs := st.signOfVariable(v); {
		case values[v] != nil:
			p.Values[v] = t.FromRat(values[v])
		case signs&Positive != 0:
			p.Values[v] = t.One()
		case signs&Negative != 0:
			p.Values[v] = t.Neg(t.One())
		}
	}
	return p
}

// solving returns the points at which a variable is a real root of an equation, and the others have given values. There
// must be no roots among the variables.
func (st *state) solving(equation poly.Poly, v int, values []*big.Rat) (points []*point) {
	r := st.ring
	for u, x := range values {
		if u != v && x != nil {
			equation = substitute(r, equation, u, r.Const(x.Num()), r.Const(x.Denom()))
		}
	}
	for _, f := range st.factors(equation).powers {
		for _, root := range solve.Roots(r, f.Factor, v) {
			p := st.freePoint(values)
			var coefficients []tower.Element
			for _, c := range r.Coefficients(f.Factor, v) {
				coefficients = append(coefficients, p.value(c))
			}
			if p.adjoin(v, coefficients, root.Float64()) {
				points = append(points, p)
			}
		}
	}
	return points
}

// workable runs a computation at a point, and reports false if its tower turns out to be no field.
func (p *point) workable(compute func() bool) (ok bool) {
	if err := work.Catch(func() { ok = compute() }); err != nil && !tower.IsReducible(err) {
		work.Abort(err)
	}
	return ok
}

func (p *point) value(q poly.Poly) tower.Element {
	return poly.Evaluate[tower.Element](p.Tower, p.ring, q, p.Values)
}

func (p *point) signOf(x tower.Element) Signs {
	var sign int
	if !p.workable(func() (known bool) {
		sign, known = p.Tower.Sign(x)
		return known
	}) {
		return Any
	}
	return SignOf(sign)
}

// adjoin gives a variable the real root of a polynomial that is near a number, and reports whether there is one.
func (p *point) adjoin(v int, coefficients []tower.Element, near float64) (found bool) {
	t := p.Tower
	return p.workable(func() bool {
		t.RootNear(coefficients, near, func(root tower.Element) bool {
			if found = t.Real(); found {
				p.Tower, p.Values[v] = t.Snapshot(), root
			}
			return !found
		})
		return found
	})
}

func (p *point) takeRoot(v int, radicand poly.Poly, negative bool) bool {
	square := p.value(radicand)
	if signs := p.signOf(square); signs != Positive {
		p.Values[v] = tower.Element{}
		return signs == Zero
	}
	rough, _ := p.Tower.Float(square)
	near := math.Sqrt(rough)
	if negative {
		near = -near
	}
	return p.adjoin(v, []tower.Element{p.Tower.Neg(square), {}, p.Tower.One()}, near)
}

// backTo takes the point to the variables of an earlier case, and reports whether it has values in them. It may not if it
// fails constraints that were left out.
func (p *point) backTo(trail *change) bool { return p.workable(func() bool { return p.undo(trail) }) }

func (p *point) undo(trail *change) bool {
	for ; p.trail != trail; p.trail = p.trail.previous {
		t, c := p.Tower, p.trail
		switch c.kind {
		case solved:
			den := p.value(c.den)
			if t.IsZero(den) {
				return false
			}
			p.Values[c.variable] = t.Mul(p.value(c.num), t.Inv(den))
		case dropped:
			if !p.takeRoot(c.variable, c.num, c.negative) {
				return false
			}
		case homogenizing:
			if t.IsZero(p.Values[c.variable]) {
				return false
			}
			inverse := t.Inv(p.Values[c.variable])
			for v, x := range p.Values {
				p.Values[v] = t.Mul(x, inverse)
			}
		}
	}
	return true
}

// unmet returns those of some atoms whose signs the point does not have.
func (st *state) unmet(p *point, atoms []int) []int {
	return slices.DeleteFunc(slices.Clone(atoms), func(i int) bool {
		return p.signOf(p.value(st.atoms[i].Poly)).Within(st.atoms[i].signs)
	})
}

// meets reports whether a point, which may be nil, meets the constraints and the signs of the variables.
func (st *state) meets(p *point) bool {
	atoms := st.constraints()
	for v := range st.inUse().all {
		atoms = append(atoms, st.variables[v].atom)
	}
	return p != nil && len(st.unmet(p, atoms)) == 0
}

// in returns the point in the caller's ring, or nil unless it meets the constraints.
func (p *point) in(r *poly.Ring, from []int, constraints []Constraint) *Point {
	if !p.backTo(nil) || slices.ContainsFunc(constraints, func(c Constraint) bool { return !p.signOf(p.value(c.Poly)).Within(c.Signs) }) {
		return nil
	}
	found := &Point{p.Tower, make([]tower.Element, r.Variables())}
	for v, own := range from {
		if own >= 0 {
			found.Values[own] = p.Values[v]
		}
	}
	return found
}
