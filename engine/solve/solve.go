// Package solve solves polynomial systems over Q exactly.
//
// [System] takes a system with finitely many complex solutions. From its Gröbner basis it builds the residue ring,
// and from traces in that ring a rational univariate representation: the solutions correspond to the roots of one
// polynomial f(t), and the value of any polynomial at a solution is a quotient of polynomials in t. The real roots of
// f are isolated in intervals that shrink on demand. A sign is read from interval arithmetic, and a zero is proved by
// a gcd; nothing rests on floating point or on a prime. [Parametric] solves systems with symbolic coefficients.
//
// Results keep the meter of the ring they came from: use them in its goroutine, below [work.Run].
package solve

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/poly"
)

// InfiniteError reports a system with infinitely many complex solutions.
type InfiniteError struct {
	// Dimension is the dimension of the set of solutions, at least 1.
	Dimension int
	// Free lists as many variables that can be chosen freely on a component of that dimension.
	Free []int
}

func (e *InfiniteError) Error() string {
	return fmt.Sprintf("the system has infinitely many complex solutions: they form a set of dimension %d", e.Dimension)
}

// maxSolutions bounds the side of the square matrices that solving needs.
const maxSolutions = 2000

// ErrTooMany reports a system whose solutions are finitely many, but too many to compute with.
var ErrTooMany = fmt.Errorf("the system has more than %d complex solutions, counted with multiplicity", maxSolutions)

// Solutions are all the solutions of a system.
type Solutions struct {
	// Distinct and WithMultiplicity count the complex solutions, the real ones included.
	Distinct, WithMultiplicity int
	// Real holds each real solution once.
	Real []*Point

	ring     *poly.Ring
	residues *residueRing
	trace    vector
	rur      *projection
	count    vector // the numerator of 1, by which all others are divided
}

// Point is a real solution.
type Point struct {
	of   *Solutions
	root *root
}

// System solves equations = 0 in all the variables of r, leaving out the solutions where one of nonZero vanishes.
// It fails with an [*InfiniteError] or with [ErrTooMany].
func System(r *poly.Ring, equations []poly.Poly, nonZero ...poly.Poly) (*Solutions, error) {
	q := groebner.NewRing(r.Meter(), field.Rationals{}, groebner.GrevLex.On(r.Variables()))
	i, err := finiteIdeal(q, r, q.Order().Variables(), equations, nonZero)
	if err != nil {
		return nil, err
	}
	if i.IsUnit() {
		return &Solutions{}, nil
	}
	if i.Degree().Cmp(big.NewInt(maxSolutions)) > 0 {
		return nil, ErrTooMany
	}
	s := &Solutions{ring: r, residues: newResidueRing(r.Meter(), r.Variables(), integerTerms(i.Basis()))}
	s.trace = s.residues.trace()
	s.rur = separate(s.residues, s.trace)
	s.Distinct, s.WithMultiplicity = s.rur.f.Degree(), s.residues.size()
	s.count = s.rur.numerator(unitVector(s.WithMultiplicity, 0))
	for _, root := range isolate(r.Meter(), s.rur.f) {
		s.Real = append(s.Real, &Point{s, root})
	}
	return s, nil
}

// integerTerms returns the terms of each polynomial of a basis, in its order and without denominators.
func integerTerms(b *groebner.Basis[field.Rat]) [][]poly.Term {
	var basis [][]poly.Term
	for _, g := range b.Polys() {
		terms := b.Ring().Terms(g)
		coefficients := make([]vector, len(terms))
		for i, t := range terms {
			c := t.Coefficient.Big()
			coefficients[i] = vector{univariate.Poly{c.Num()}, c.Denom()}
		}
		_, factors := commonDenominator(b.Ring().Meter(), coefficients)
		scaled := make([]poly.Term, len(terms))
		for i, t := range terms {
			c := factors[i].Mul(factors[i], coefficients[i].entries[0])
			scaled[i] = poly.Term{Coefficient: c, Exponents: t.Exponents}
		}
		basis = append(basis, scaled)
	}
	return basis
}

// Coordinate returns the value of a variable.
func (x *Point) Coordinate(v int) *Number { return x.Value(x.of.ring.Var(v)) }

// Sign returns the exact sign of p at the point.
func (x *Point) Sign(p poly.Poly) int { return x.Value(p).Sign() }

// Value returns the value of p at the point.
func (x *Point) Value(p poly.Poly) *Number { return x.value(x.of.numerator(p), x.of.count) }

// Quotient returns the value of p/q at the point, where q must not vanish.
func (x *Point) Quotient(p, q poly.Poly) *Number {
	return x.value(x.of.numerator(p), x.of.numerator(q))
}

func (s *Solutions) numerator(p poly.Poly) vector {
	return s.rur.numerator(s.residues.element(s.ring.Terms(p)))
}

func (x *Point) value(p, q vector) *Number {
	return x.root.quotient(p.entries.Scale(q.denominator), q.entries.Scale(p.denominator))
}

// Multiplicity returns how often the point counts as a solution.
func (x *Point) Multiplicity() int {
	s := x.of
	if s.Distinct == s.WithMultiplicity {
		return 1
	}
	// The count is the multiplicity times f'; a bound within less than 1 settles an integer.
	_, high := x.root.quotient(s.count.entries.Trim(), s.rur.f.Derivative().Scale(s.count.denominator)).Interval(1)
	return int(floor(high, 0).Int64())
}

// Level is a value that a polynomial takes, and the real solutions where it does.
type Level struct {
	Value  *Number
	Points []*Point
}

// Levels groups the real solutions by the value of p, least first. Ties are decided exactly.
func (s *Solutions) Levels(p poly.Poly) []Level {
	if len(s.Real) == 0 {
		return nil
	}
	numerator := s.numerator(p)
	var levels []Level
	for _, x := range s.Real {
		levels = append(levels, Level{x.value(numerator, s.count), []*Point{x}})
	}
	c := &comparison{solutions: s, p: p}
	slices.SortStableFunc(levels, func(a, b Level) int { return c.compare(a.Value, b.Value) })
	merged := levels[:1]
	for _, level := range levels[1:] {
		if last := &merged[len(merged)-1]; c.compare(last.Value, level.Value) == 0 {
			last.Points = append(last.Points, level.Points...)
		} else {
			merged = append(merged, level)
		}
	}
	return merged
}

// Roots returns the distinct real roots of p in increasing order. It must not be zero, nor have a variable but v.
func Roots(r *poly.Ring, p poly.Poly, v int) []*Number {
	if p.IsConstant() {
		return nil
	}
	var numbers []*Number
	for _, root := range isolate(r.Meter(), squarefree(r.Meter(), univariate.FromPoly(r, p, v))) {
		numbers = append(numbers, root.number())
	}
	return numbers
}
