// Package groebner computes Gröbner bases over any field of the engine: Q, F_p and Q(u).
//
// A [Ring] fixes the field and the monomial order. Its polynomials are immutable, with terms in descending order, and
// mean nothing in a ring with another order: [Ring.Import] carries them over. A [Basis] is always reduced and monic,
// hence unique. It remembers how each element was derived, which tells the coefficients that were inverted on the way
// (over Q(u), where the result may fail to specialize) and, on request, the cofactors that express it in the
// generators.
//
// No strategy of Buchberger's algorithm suits every ideal, so two layers choose for the caller: package ideal for
// bases, and [System] for the question whether equations and inequations have a solution.
//
// A ring serves one goroutine. All work is reported to its meter, which may abort it; see package work.
package groebner

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
)

// Ring is a ring of polynomials over a field, with a monomial order.
type Ring[E any] struct {
	layout
	meter   *work.Meter
	field   field.Field[E]
	order   Order
	size    func(E) int
	cost    func(E) int // of the operation that yielded a coefficient, unless the field reports it
	scratch accumulator[E]
	clock   int // numbers derivations, and with them their results
}

// Poly is an immutable polynomial of some [Ring]. The zero value is 0.
type Poly[E any] struct {
	coefficients []E
	monomials    []uint64
}

// Term is a coefficient times a power of each variable.
type Term[E any] struct {
	Coefficient E
	Exponents   []int
}

// NewRing returns the polynomials over f in the variables of the order. If f has a method Size(E) int, reduction
// prefers small coefficients.
func NewRing[E any](m *work.Meter, f field.Field[E], order Order) *Ring[E] {
	r := &Ring[E]{layout: newLayout(order), meter: m, field: f, order: order}
	r.size = func(E) int { return 1 }
	r.cost = r.size
	if sized, ok := f.(interface{ Size(E) int }); ok {
		r.size = sized.Size
	}
	if _, ok := any(f).(field.Rationals); ok {
		r.cost = func(c E) int { return rationalCost(r.size(c)) }
	}
	return r
}

// rationalCost is the work of bringing a fraction of so many words to lowest terms.
func rationalCost(words int) int {
	if words == 1 {
		return 8
	}
	return 100 + words*(50+words/2)
}

// WithOrder returns the ring over the same field with another order, which may have more or fewer variables.
func (r *Ring[E]) WithOrder(order Order) *Ring[E] { return NewRing(r.meter, r.field, order) }

// Variables returns the number of variables.
func (r *Ring[E]) Variables() int { return len(r.position) }

// Field returns the field of coefficients.
func (r *Ring[E]) Field() field.Field[E] { return r.field }

// Order returns the monomial order, which must not be modified.
func (r *Ring[E]) Order() Order { return r.order }

// Meter returns the meter to which the ring reports.
func (r *Ring[E]) Meter() *work.Meter { return r.meter }

// Len returns the number of terms.
func (p Poly[E]) Len() int { return len(p.coefficients) }

// IsZero reports whether p is 0.
func (p Poly[E]) IsZero() bool { return p.Len() == 0 }

// IsConstant reports whether p lies in the field.
func (p Poly[E]) IsConstant() bool { return monomial(p.monomials).isOne() }

func (p *Poly[E]) push(c E, m monomial) {
	p.coefficients, p.monomials = append(p.coefficients, c), append(p.monomials, m...)
}

func (r *Ring[E]) monomial(p Poly[E], i int) monomial { return p.monomials[i*r.words:][:r.words] }

func (r *Ring[E]) tail(p Poly[E]) Poly[E] { return Poly[E]{p.coefficients[1:], p.monomials[r.words:]} }

// Const returns c as a polynomial.
func (r *Ring[E]) Const(c E) Poly[E] {
	if r.field.IsZero(c) {
		return Poly[E]{}
	}
	return Poly[E]{[]E{c}, r.one()}
}

// One returns 1.
func (r *Ring[E]) One() Poly[E] { return r.Const(r.field.One()) }

// Var returns variable v.
func (r *Ring[E]) Var(v int) Poly[E] {
	p := r.One()
	r.multiplyByPower(p.monomials, v, 1)
	return p
}

// Monomial returns the product of the variables raised to the exponents.
func (r *Ring[E]) Monomial(exponents []int) Poly[E] {
	return Poly[E]{[]E{r.field.One()}, r.pack(exponents)}
}

// FromTerms returns the sum of terms given in any order. Missing trailing exponents are 0.
func (r *Ring[E]) FromTerms(terms []Term[E]) Poly[E] {
	a := r.accumulate()
	for _, t := range terms {
		a.addTerm(t.Coefficient, r.pack(t.Exponents))
		r.meter.Tick(len(t.Exponents))
	}
	return a.poly()
}

// Terms returns the terms of p, greatest first.
func (r *Ring[E]) Terms(p Poly[E]) []Term[E] {
	terms := make([]Term[E], p.Len())
	for i, c := range p.coefficients {
		terms[i] = Term[E]{c, r.unpack(r.monomial(p, i))}
	}
	r.meter.Tick(len(p.monomials))
	return terms
}

// Lead returns the greatest term of p, which must not be zero.
func (r *Ring[E]) Lead(p Poly[E]) Term[E] {
	return Term[E]{p.coefficients[0], r.unpack(r.monomial(p, 0))}
}

// Import returns the polynomial p of the ring from as an element of r. Variable v becomes variable rename[v], or stays
// v if rename is nil; only the variables that occur in p need a place in r.
func (r *Ring[E]) Import(from *Ring[E], p Poly[E], rename []int) Poly[E] {
	a, m := r.accumulate(), r.one()
	for i, c := range p.coefficients {
		clear(m)
		for v, f := range from.position {
			if e := from.monomial(p, i).get(f); e != 0 {
				if rename != nil {
					v = rename[v]
				}
				r.multiplyByPower(m, v, e)
			}
		}
		a.addTerm(c, m)
		r.meter.Tick(len(from.position))
	}
	return a.poly()
}

// Degree returns the degree of p in variable v, or -1 if p is zero.
func (r *Ring[E]) Degree(p Poly[E], v int) int {
	degree := -1
	for m := range slices.Chunk(p.monomials, r.words) {
		degree = max(degree, monomial(m).get(r.position[v]))
	}
	return degree
}

// TotalDegree returns the greatest degree of a term of p, or -1 if p is zero.
func (r *Ring[E]) TotalDegree(p Poly[E]) int {
	degree := -1
	for m := range slices.Chunk(p.monomials, r.words) {
		degree = max(degree, r.degree(m))
	}
	return degree
}

// Compare orders two non-zero polynomials by their leading monomials, returning -1, 0 or 1.
func (r *Ring[E]) Compare(p, q Poly[E]) int { return r.compare(r.monomial(p, 0), r.monomial(q, 0)) }
