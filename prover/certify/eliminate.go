package certify

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// eliminate reads the facts, each with its last unknown, and solves for what it can. It reports whether that alone
// gives a contradiction.
func (d *deriver) eliminate(order []*circuit.Unknown, use []int) bool {
	rank := func(u *circuit.Unknown) int {
		given := u.Role == circuit.Algebraic || u.Role == circuit.Parameter
		return slices.Index([]bool{given, u == d.frame.Origin, u == d.frame.Axis, true}, true)
	}
	order = slices.SortedStableFunc(slices.Values(order), func(u, v *circuit.Unknown) int { return rank(u) - rank(v) })
	last := make([]*circuit.Unknown, len(d.facts))
	for _, i := range use {
		last[i] = lastUnknown(order, d.facts[i])
	}
	for _, u := range append([]*circuit.Unknown{nil}, order...) {
		s := &solver{deriver: d, unknown: u}
		for v, m := range d.meanings {
			if m.Unknown == u {
				s.own = append(s.own, v)
			}
		}
		for progress, apart := true, d.apart; progress && !d.closed; progress = len(s.own) > 0 && !d.closed && s.solve() {
			d.apart = apart
			s.zeros = d.read(slices.DeleteFunc(slices.Clone(use), func(i int) bool { return last[i] != u }))
		}
		d.live, d.equations = append(d.live, s.own...), append(d.equations, s.zeros...)
	}
	return d.closed
}

// read reads facts in the present coordinates, and returns their zeros without the factors that are none.
func (d *deriver) read(facts []int) (zeros []*line) {
	for _, i := range facts {
		if f := d.facts[i]; f.Relation != circuit.Zero && !d.closed {
			d.readInequality(i, f)
		}
	}
	for _, i := range facts {
		if f := d.facts[i]; f.Relation == circuit.Zero {
			v := d.values.Vector(f.Node)
			for axis, value := range []element{v.X, v.Y} {
				if !d.IsZero(value) {
					zeros = append(zeros, d.reduced(d.add(&line{rule: certificate.Read, of: i, axis: axis, value: value, isZero: true})))
				}
			}
		}
	}
	return zeros
}

func (d *deriver) readInequality(i int, f formula) {
	l := d.add(&line{rule: certificate.Read, of: i, value: d.values.Number(d.number(f))})
	constant, powers := d.Factors(l.value)
	if len(powers) == 0 {
		d.closed = constant.Sign() == 0 && f.ExcludesZero() || constant.Sign() < 0 && f.Ordered()
	}
	if f.ExcludesZero() {
		essential := (i == 0 || i > len(d.Hypotheses)) &&
			slices.ContainsFunc(slices.Collect(d.facts[0].Atoms), func(atom formula) bool { return atom.Node == f.Node })
		if v := d.values.Vector(f.Node); essential && d.apart == nil && !d.IsZero(v.X) && !d.IsZero(v.Y) {
			d.apart, essential = &v, false
		}
		d.learn(l, essential)
	}
	if f.Ordered() && len(d.factors(l.value, 1)) == 1 {
		if constant, powers = d.Factors(l.value); len(powers) == 1 && powers[0].Exponent == 1 {
			value := d.Mul(d.FromRat(big.NewRat(int64(constant.Sign()), 1)), d.FromFactor(powers[0].Factor))
			d.signs = append(slices.Clip(d.signs), signed{value, l})
		}
	}
}

// reduced returns a zero as the product of those of its irreducible factors that may be zero.
func (d *deriver) reduced(zero *line) *line {
	if d.closed {
		return zero
	}
	value, power := d.One(), 1
	for _, p := range d.factors(zero.value, 1) {
		if !d.known(p.Factor.Poly()) {
			value, power = d.Mul(value, d.FromFactor(p.Factor)), max(power, p.Exponent)
		}
	}
	if d.Equal(value, zero.value) {
		return zero
	}
	cofactor := d.Inv(zero.value)
	for range power {
		cofactor = d.Mul(cofactor, value)
	}
	l := d.combine(value, multiple{zero, cofactor})
	if power > 1 {
		l.power = power
	}
	return l
}

// solver eliminates the variables of one unknown.
type solver struct {
	*deriver
	unknown *circuit.Unknown
	own     []int
	zeros   []*line
}

// affine is a zero that is a·x + b·y + c + q·(x² + y²) in the own variables.
type affine struct {
	zero       *line
	a, b, c, q element
}

func (s *solver) affine(zero *line, value element) (e affine, ok bool) {
	num, den := s.Fraction(value)
	var table [3][3]poly.Poly
	for i, row := range s.ring.Coefficients(num, s.own[0]) {
		entries := []poly.Poly{row}
		if len(s.own) == 2 {
			entries = s.ring.Coefficients(row, s.own[1])
		}
		for j, c := range entries {
			if i+j > 2 && !c.IsZero() {
				return e, false
			} else if i+j <= 2 {
				table[i][j] = c
			}
		}
	}
	at := func(i, j int) element { return s.quotient(s.FromPoly(table[i][j]), s.FromPoly(den)) }
	return affine{zero, at(1, 0), at(0, 1), at(0, 0), at(2, 0)}, table[1][1].IsZero() && table[2][0].Equal(table[0][2])
}

// solve takes one step, and reports whether there was any.
func (s *solver) solve() bool {
	if s.unknown.Role == circuit.Parameter {
		return false
	}
	lines := s.linear()
	if len(s.own) == 1 {
		return slices.ContainsFunc(lines, func(l affine) bool { return s.isolate(l, 0, l.a) }) || s.commensurable()
	}
	for j, m := range lines {
		if slices.ContainsFunc(lines[:j], func(l affine) bool { return s.meet(l, m) }) {
			return true
		}
	}
	return slices.ContainsFunc(lines, func(l affine) bool {
		return s.isolate(l, 1, l.b) || s.isolate(l, 0, l.a) || s.onLine(l)
	})
}

// linear returns the zeros that are lines, and the radical axes of those that are circles.
func (s *solver) linear() (lines []affine) {
	var circles []affine
	for _, zero := range s.zeros {
		if e, ok := s.affine(zero, zero.value); ok && s.IsZero(e.q) {
			lines = append(lines, e)
		} else if ok {
			circles = append(circles, e)
		}
	}
	for i := 1; i < len(circles); i++ {
		first, next := circles[0], circles[i]
		from := []multiple{{first.zero, next.q}, {next.zero, s.Neg(first.q)}}
		if value := s.Sub(s.Mul(next.q, first.zero.value), s.Mul(first.q, next.zero.value)); !s.IsZero(value) {
			axis, _ := s.affine(s.combine(value, from...), value)
			lines = append(lines, axis)
		}
	}
	return lines
}

// shift changes the unknown by multiples of zeros, which take the variables out of it.
func (s *solver) shift(zeros []element, from [2][]multiple) {
	v := s.values.Vector(s.unknown.Node)
	for axis, coordinate := range []*element{&v.X, &v.Y} {
		for i, m := range from[axis] {
			*coordinate = s.Sub(*coordinate, s.Mul(m.cofactor, zeros[i]))
		}
		if multiples := slices.DeleteFunc(from[axis], func(m multiple) bool { return s.IsZero(m.cofactor) }); len(multiples) > 0 {
			s.add(&line{rule: certificate.Replace, of: s.unknown.Index, axis: axis, value: *coordinate, from: multiples})
		}
	}
	s.values.Set(s.unknown, v)
}

// isolate solves a line for one own variable, if its coefficient is not zero. The coordinates are linear in it.
func (s *solver) isolate(l affine, which int, coefficient element) bool {
	if !s.isUnit(coefficient) {
		return false
	}
	var from [2][]multiple
	v := s.values.Vector(s.unknown.Node)
	for axis, coordinate := range []element{v.X, v.Y} {
		e, _ := s.affine(nil, coordinate)
		from[axis] = []multiple{{l.zero, s.quotient([]element{e.a, e.b}[which], coefficient)}}
	}
	s.shift([]element{l.zero.value}, from)
	s.own = slices.Delete(s.own, which, which+1)
	return true
}

func (s *solver) meet(l, m affine) bool { return s.cramer(l, m, m.zero.value, nil) }

// cramer solves two lines for the coordinates of a point, which leaves it the given variables.
func (s *solver) cramer(l, m affine, second element, own []int) bool {
	determinant := s.Sub(s.Mul(l.a, m.b), s.Mul(l.b, m.a))
	if !s.isUnit(determinant) {
		return false
	}
	over := func(a element) element { return s.quotient(a, determinant) }
	s.shift([]element{l.zero.value, second}, [2][]multiple{
		{{l.zero, over(m.b)}, {m.zero, over(s.Neg(l.b))}}, {{l.zero, over(s.Neg(m.a))}, {m.zero, over(l.a)}},
	})
	s.own = own
	return true
}

// onLine gives a point a variable for its place on a line, counted from a point of the line if one is at hand. That
// variable has no words, and so is of no use to a proof that may need conditions.
func (s *solver) onLine(l affine) bool {
	normal := translate.Vector[element]{X: l.a, Y: l.b}
	norm := s.values.Dot(normal, normal)
	if s.permissive || len(s.example) >= s.ring.Variables()-spareVariables/2 || !s.isUnit(norm) {
		return false
	}
	place := s.values.Cross(normal, s.values.Vector(s.unknown.Node))
	for _, u := range s.order[:slices.Index(s.order, s.unknown)] {
		if k := s.values.Vector(u.Node); u.IsPoint() && s.isLive(k) && s.IsZero(s.Add(s.values.Dot(normal, k), l.c)) {
			place = s.Sub(place, s.values.Cross(normal, k))
			break
		}
	}
	place = s.quotient(place, norm)
	t, definition := s.define(place)
	zero := s.Sub(s.variable(t), place)
	m, _ := s.affine(definition, zero)
	return s.cramer(l, m, zero, []int{t})
}

func (s *solver) isLive(v translate.Vector[element]) bool {
	return s.within(s.numerator(v.X), s.live) && s.within(s.numerator(v.Y), s.live)
}

// within reports whether a polynomial has only some variables.
func (d *deriver) within(p poly.Poly, variables []int) bool {
	for v, degree := range d.ring.Degrees(p) {
		if degree > 0 && !slices.Contains(variables, v) {
			return false
		}
	}
	return true
}

// commensurable writes a length as a rational multiple of the unit or of an earlier length, if it is one.
func (s *solver) commensurable() bool {
	if s.unknown.Role != circuit.Length || !s.isPlain(s.variable(s.own[0])) {
		return false
	}
	x, square := s.variable(s.own[0]), s.values.Number(s.unknown.Radicand)
	for _, v := range append([]int{-1}, s.live...) {
		other, otherSquare, from := s.One(), s.One(), []multiple(nil)
		if v >= 0 && s.isPlain(s.variable(v)) {
			other, otherSquare = s.variable(v), s.Mul(s.variable(v), s.variable(v))
			if u := s.meanings[v].Unknown; u.Role == circuit.Length {
				otherSquare, from = s.values.Number(u.Radicand), []multiple{{zero: s.definition(u)}}
			}
		}
		if s.IsZero(otherSquare) || len(from) > 0 && from[0].zero == nil {
			continue
		}
		ratio, constant := s.Rational(s.quotient(square, otherSquare))
		if root, ok := squareRoot(ratio, constant); ok && s.definition(s.unknown) != nil {
			other = s.Mul(s.FromRat(root), other)
			for i := range from {
				from[i].cofactor = s.FromRat(ratio.Neg(ratio))
			}
			zero := s.balance([]element{x}, []element{other}, nil, append(from, multiple{s.definition(s.unknown), s.One()}))
			return s.isolate(affine{zero: zero}, 0, s.One())
		}
	}
	return false
}

func squareRoot(r *big.Rat, constant bool) (*big.Rat, bool) {
	if !constant || r.Sign() <= 0 {
		return nil, false
	}
	root, ok := field.Rationals{}.FromRat(r).Sqrt()
	return root.Big(), ok
}

// definition reads the equation of a length.
func (d *deriver) definition(u *circuit.Unknown) *line {
	equation := d.Circuit.Sub(d.Circuit.Mul(u.Node, u.Node), u.Radicand)
	i := slices.IndexFunc(d.facts, func(f formula) bool { return f.Relation == circuit.Zero && f.Node == equation })
	if i < 0 {
		return nil
	}
	return d.add(&line{rule: certificate.Read, of: i, value: d.values.Number(equation), isZero: true})
}
