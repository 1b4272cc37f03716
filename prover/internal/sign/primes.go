// Package sign tells the signs of polynomials and rational functions over the reals, each answer with its witness.
//
// A rational function is a constant times powers of irreducible polynomials, its primes. A prime that keeps its sign
// is written as a sum of squares. The signs of the others multiply, and so inequalities can contradict each other.
// Numbers with roots in them are left to [tower.Tower.Refute], which argues in the same way.
package sign

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

type element = ratfun.Element

// Prime is an irreducible polynomial with a positive leading coefficient. Equal ones of one table are one object.
type Prime struct {
	poly.Poly
	Element ratfun.Element
	Degrees []int
	// Main is its first variable.
	Main int

	shape *shape // once it is examined
}

// Power is a prime with its exponent, which is negative in a denominator.
type Power struct {
	*Prime
	Exponent int
}

// Primes factors the elements of a field, each factor once.
type Primes struct {
	Field  *ratfun.Field
	ring   *poly.Ring
	byHash map[uint64][]*Prime
	known  map[*ratfun.Factor][]Power
	// algebraic, unless it is nil, is the long minimal polynomial of one variable.
	algebraic *Prime
}

// NewPrimes returns an empty table.
func NewPrimes(f *ratfun.Field) *Primes {
	return &Primes{Field: f, ring: f.Ring(), byHash: map[uint64][]*Prime{}, known: map[*ratfun.Factor][]Power{}}
}

// primeWork is charged for the bookkeeping of a new prime.
const primeWork = 1500

func (ps *Primes) find(p poly.Poly) *Prime {
	for _, q := range ps.byHash[p.Hash()] {
		if q.Equal(p) {
			return q
		}
	}
	return nil
}

// Intern returns a polynomial that is known to be a prime.
func (ps *Primes) Intern(p poly.Poly) *Prime {
	if q := ps.find(p); q != nil {
		return q
	}
	ps.ring.Meter().Tick(primeWork)
	q := &Prime{Poly: p, Element: ps.Field.FromPoly(p), Degrees: ps.ring.Degrees(p)}
	q.Main = slices.IndexFunc(q.Degrees, func(d int) bool { return d > 0 })
	ps.byHash[p.Hash()] = append(ps.byHash[p.Hash()], q)
	return q
}

// Known returns the primes of a factor if they have been found, and otherwise nil.
func (ps *Primes) Known(f *ratfun.Factor) []Power {
	if ps.known[f] == nil {
		if p := ps.find(f.Poly()); p != nil {
			ps.known[f] = []Power{{p, 1}}
		}
	}
	return ps.known[f]
}

// OfFactor returns the primes of a factor of the field.
func (ps *Primes) OfFactor(f *ratfun.Factor) []Power {
	parts := ps.Known(f)
	if parts == nil {
		var rest poly.Poly
		parts, rest = ps.algebraicPart(f.Poly())
		_, irreducibles := factor.Poly(ps.ring, rest)
		for _, p := range irreducibles {
			parts = append(parts, Power{ps.Intern(p.Factor), p.Exponent})
		}
		ps.known[f] = parts
	}
	return parts
}

// Of returns the constant of an element that is not zero, and its different primes.
func (ps *Primes) Of(a element) (constant *big.Rat, powers []Power) {
	constant, factors := ps.Field.Factors(a)
	for _, f := range factors {
		for _, p := range ps.OfFactor(f.Factor) {
			p.Exponent *= f.Exponent
			if i := slices.IndexFunc(powers, func(q Power) bool { return q.Prime == p.Prime }); i >= 0 {
				powers[i].Exponent += p.Exponent
			} else {
				powers = append(powers, p)
			}
		}
	}
	return constant, powers
}

// Changing returns the sign of a's constant, and the primes with an odd exponent that may change their sign. Without
// any, that is the sign of a wherever a is not zero.
func (ps *Primes) Changing(a element) (sign int, odd []*Prime) {
	constant, powers := ps.Of(a)
	for _, p := range powers {
		if p.Exponent%2 != 0 && !ps.examine(p.Prime).nonNegative {
			odd = append(odd, p.Prime)
		}
	}
	return constant.Sign(), odd
}

// Inconsistent returns the indices of some values whose product is never positive, or nil. So these cannot all be
// positive. Signs multiply, which makes this a linear system modulo 2.
func (ps *Primes) Inconsistent(values []element) []int {
	type row struct {
		primes   []*Prime
		negative bool
		values   []int
	}
	var echelon []row
	for i, value := range values {
		sign, odd := ps.Changing(value)
		next := row{odd, sign < 0, []int{i}}
		for _, pivot := range echelon {
			if slices.Contains(next.primes, pivot.primes[0]) {
				next = row{toggled(next.primes, pivot.primes), next.negative != pivot.negative, toggled(next.values, pivot.values)}
			}
		}
		if len(next.primes) > 0 {
			echelon = append(echelon, next)
		} else if next.negative {
			return next.values
		}
	}
	return nil
}

// toggled changes a set into its symmetric difference with another.
func toggled[T comparable](set, other []T) []T {
	for _, member := range other {
		if i := slices.Index(set, member); i >= 0 {
			set = slices.Delete(set, i, i+1)
		} else {
			set = append(set, member)
		}
	}
	return set
}
