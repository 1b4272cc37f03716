package certify

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/evidence"
	"github.com/geoprove/geoprove/prover/internal/reading"
)

// Budgets of Kapur's test without parameters when there is a proof with some, and of a case that may be left to a
// condition.
const (
	plainBudget     = 1_000_000
	conditionBudget = 10_000_000
)

// finish refutes the equations that are left. It works over the field of some of the variables, and then refutes in
// the same way each case in which a denominator is zero; that has fewer free variables.
func (d *deriver) finish() bool {
	if d.simplify(); d.closed {
		return true
	}
	if d.apart != nil {
		return d.byCoordinates()
	}
	t := d.test(d.bound())
	if t == nil && d.near != nil && d.separate() {
		t = d.test(d.bound())
	}
	if t == nil {
		return d.overReals()
	}
	if len(d.doubtful(t)) > 0 {
		d.meter.Within(plainBudget, func() {
			if plain := d.test(d.live); plain != nil {
				t = plain
			}
		})
	}
	for _, p := range d.doubtful(t) {
		if !d.known(p) && !d.secureFactor(p) {
			return false
		}
	}
	d.follow(t)
	return d.closed
}

// simplify reduces the equations, and takes apart those that are sums of squares.
func (d *deriver) simplify() {
	waiting := d.equations
	for d.equations = nil; len(waiting) > 0 && !d.closed; waiting = waiting[1:] {
		zero := d.reduced(waiting[0])
		p := d.numerator(zero.value)
		if terms, ok := d.squares(p); ok && len(terms) > 1 {
			for i := range terms {
				waiting = append(slices.Clip(waiting), d.summand(zero, terms, i, i+1))
			}
		} else if !slices.ContainsFunc(d.equations, func(l *line) bool { return d.Equal(l.value, zero.value) }) {
			d.equations = append(d.equations, zero)
		}
	}
}

func (d *deriver) polys() []poly.Poly {
	polys := make([]poly.Poly, len(d.equations))
	for i, l := range d.equations {
		polys[i] = d.numerator(l.value)
	}
	return polys
}

// bound returns the latest variables that can each be given an equation of its own.
func (d *deriver) bound() (variables []int) {
	var degrees [][]int
	for _, p := range d.polys() {
		degrees = append(degrees, d.ring.Degrees(p))
	}
	owners := slices.Repeat([]int{-1}, len(degrees))
	var assign func(v int, seen []bool) bool
	assign = func(v int, seen []bool) bool {
		for i := range owners {
			if degrees[i][v] > 0 && !seen[i] {
				if seen[i] = true; owners[i] < 0 || assign(owners[i], seen) {
					owners[i] = v
					return true
				}
			}
		}
		return false
	}
	for _, v := range slices.Backward(d.live) {
		if assign(v, make([]bool, len(owners))) {
			variables = append(variables, v)
		}
	}
	slices.Reverse(variables)
	return variables
}

// test is a refutation, with the inequations that it was offered.
type test struct {
	*groebner.Derivation
	nonZero []poly.Poly
}

// test runs Kapur's test: with the denied conclusion, and if that fails with all inequations.
func (d *deriver) test(unknowns []int) *test {
	parameters := slices.DeleteFunc(slices.Clone(d.live), func(v int) bool { return slices.Contains(unknowns, v) })
	system, offered := groebner.NewSystem(d.ring, unknowns, d.polys()), -1
	for _, all := range []bool{false, true} {
		t := new(test)
		for _, n := range d.nonZero {
			if (all || n.essential) && d.within(n.Poly, d.live) && !d.within(n.Poly, parameters) &&
				!slices.ContainsFunc(t.nonZero, n.Equal) {
				t.nonZero = append(t.nonZero, n.Poly)
			}
		}
		if len(t.nonZero) > offered && len(unknowns) > 0 {
			if t.Derivation, offered = system.Derive(t.nonZero, len(d.example)), len(t.nonZero); t.Derivation != nil {
				return t
			}
		}
	}
	return nil
}

// doubtful returns the factors of a refutation's denominators that might be zero.
func (d *deriver) doubtful(t *test) (factors []poly.Poly) {
	for _, deduction := range t.Deductions {
		for _, m := range deduction.From {
			for _, p := range d.factors(d.FromPoly(m.Den), 1) {
				if q := p.Factor.Poly(); !slices.ContainsFunc(factors, q.Equal) && !d.known(q) {
					factors = append(factors, q)
				}
			}
		}
	}
	slices.SortStableFunc(factors, func(p, q poly.Poly) int { return p.Len() - q.Len() })
	return factors
}

// follow adds the lines of a refutation whose denominators are not zero.
func (d *deriver) follow(t *test) {
	zeros := make([]multiple, len(d.equations))
	for i, l := range d.equations {
		zeros[i] = multiple{l, d.quotient(d.FromPoly(d.numerator(l.value)), l.value)}
	}
	for _, i := range t.Inverted {
		_, definition := d.define(d.Inv(d.FromPoly(t.nonZero[i])))
		zeros = append(zeros, multiple{definition, d.FromPoly(t.nonZero[i])})
	}
	for _, deduction := range t.Deductions {
		from := make([]multiple, len(deduction.From))
		for i, m := range deduction.From {
			cofactor := d.quotient(d.FromPoly(m.Num), d.FromPoly(m.Den))
			from[i] = multiple{zeros[m.Zero].zero, d.Mul(cofactor, zeros[m.Zero].cofactor)}
		}
		if len(from) == 1 && !deduction.Zero.IsConstant() {
			zeros = append(zeros, from[0])
		} else {
			zeros = append(zeros, multiple{d.combine(d.FromPoly(deduction.Zero), from...), d.One()})
		}
	}
}

// refuteZero refutes the case in which an irreducible polynomial is zero.
func (d *deriver) refuteZero(p poly.Poly) bool {
	return d.suppose(d.FromPoly(p), false, func(zero *line) bool {
		d.equations = append(slices.DeleteFunc(d.equations, func(l *line) bool {
			_, multiple := d.ring.Div(d.numerator(l.value), p)
			return multiple
		}), zero)
		return d.finish()
	})
}

// secureFactor shows that an irreducible polynomial is not zero, or in a permissive proof makes that a condition.
func (d *deriver) secureFactor(p poly.Poly) (refuted bool) {
	if !d.permissive {
		return d.refuteZero(p)
	}
	func() {
		defer func() { d.permissive = true }()
		d.permissive = false
		d.meter.Within(conditionBudget, func() { refuted = d.refuteZero(p) })
	}()
	if refuted {
		return true
	}
	readings, ok := reading.New(d.Problem, reading.Chart{Field: d.Field, Value: d.values.Vector, Meaning: d.meaning}).Read(p)
	if !ok || !d.lack(reading.Denials(readings)) {
		return false
	}
	d.learn(&line{value: d.FromPoly(p)}, false)
	return true
}

func (d *deriver) meaning(v int) *geometry.Expr {
	switch m := d.meanings[v]; {
	case m.Unknown.IsPoint():
		return d.Coordinate(d.frame, m.Unknown, m.Axis)
	case d.frame.Unit && m.Unknown.Role != circuit.Algebraic:
		return nil // it is measured in an unknown power of the unit
	default:
		return d.Read(m.Unknown.Node)
	}
}

// byCoordinates refutes in turn that the ordinate and the abscissa of the denied vector are not zero.
func (d *deriver) byCoordinates() bool {
	v := *d.apart
	d.apart = nil
	norm := d.values.Dot(v, v)
	return d.suppose(v.X, true, func(x *line) bool {
		return d.suppose(v.Y, true, func(y *line) bool {
			d.combine(d.One(), multiple{x, d.quotient(v.X, norm)}, multiple{y, d.quotient(v.Y, norm)})
			return true
		}) && d.finish()
	}) && d.finish()
}

// overReals goes on with equations that have complex solutions. A positive sum, or a factor of an equation, may have no
// real zeros among them.
func (d *deriver) overReals() bool {
	if len(d.solved) < len(d.live) && d.substitute() {
		return d.finish()
	}
	if !d.related {
		if d.related = true; d.excludePositiveSums() {
			return d.finish()
		}
	}
	for _, l := range d.equations {
		if powers := d.factors(l.value, 1); len(powers) > 1 {
			return d.secureFactor(powers[0].Factor.Poly()) && d.finish()
		}
	}
	return false
}

// substitute takes a variable out of the other equations, if one gives its value. Sums of squares may appear so.
func (d *deriver) substitute() bool {
	polys := d.polys()
	for _, v := range slices.Backward(d.live) {
		i := slices.IndexFunc(polys, func(p poly.Poly) bool {
			return d.ring.Degree(p, v) == 1 && d.ring.Coefficients(p, v)[1].IsConstant() && !slices.ContainsFunc(d.solved, p.Equal)
		})
		if i < 0 {
			continue
		}
		d.solved = append(slices.Clip(d.solved), polys[i])
		at, zero := make([]element, d.ring.Variables()), d.equations[i]
		for other := range at {
			at[other] = d.variable(other)
		}
		c := d.ring.Coefficients(polys[i], v)
		at[v] = d.Neg(d.quotient(d.FromPoly(c[0]), d.FromPoly(c[1])))
		for j, l := range d.equations {
			if j != i && d.ring.Degree(polys[j], v) > 0 {
				value := evidence.Evaluate[element](d.Field, d.Field, l.value, at)
				cofactor := d.quotient(d.Sub(value, l.value), zero.value)
				d.equations[j] = d.combine(value, multiple{l, d.One()}, multiple{zero, cofactor})
			}
		}
		d.equations = slices.DeleteFunc(d.equations, func(l *line) bool { return d.IsZero(l.value) })
		return true
	}
	return false
}

// separate finds a polynomial that is zero on the components where the conclusion fails, and not at the example.
func (d *deriver) separate() bool {
	unknowns := d.bound()
	slices.Reverse(unknowns)
	r := groebner.NewRing(d.meter, d.Field, groebner.GrevLex.On(len(unknowns)))
	failing := ideal.New(r, r.FromPolys(d.ring, d.polys(), unknowns)...)
	for _, n := range d.nonZero {
		if n.essential && d.within(n.Poly, d.live) {
			failing = failing.Saturate(ideal.New(r, r.FromPoly(d.ring, n.Poly, unknowns)))
		}
	}
	for _, p := range r.ToPolys(d.ring, failing.Basis().Polys(), unknowns) {
		if value := d.FromPoly(p); d.isUnit(value) {
			for _, power := range d.factors(value, 1) {
				q := power.Factor.Poly()
				d.nonZero = append(slices.Clip(d.nonZero), inequation{q, d.reason(q), true})
			}
			return true
		}
	}
	return false
}
