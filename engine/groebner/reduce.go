package groebner

import "slices"

// element is a monic polynomial of an ideal together with its origin.
type element[E any] struct {
	derivation[E]
	poly    Poly[E]
	inverse E // of the leading coefficient of the sum that the derivation describes
	lead    monomial
	mask    uint64
	weight  int // the size of all coefficients: what reducing by it costs
	serial  int // greater than that of every parent
	usedAt  int // the ring's clock when it last became a parent
}

// derivation describes a sum of at most one generator and of multiples of earlier elements.
type derivation[E any] struct {
	generator int // or noGenerator
	sugar     int
	parents   []*element[E]
	steps     []step[E] // only if traced
	opening   int       // how many steps, with the coefficients 1 and -1, come before those that cancel a term
}

const noGenerator = -1

// step is the summand coefficient·multiplier·by.
type step[E any] struct {
	coefficient E
	multiplier  monomial
	by          *element[E]
}

// newElement makes the non-zero sum p of a derivation monic.
func (r *Ring[E]) newElement(p Poly[E], d derivation[E]) *element[E] {
	r.clock++
	e := &element[E]{derivation: d, inverse: r.field.Inv(p.coefficients[0]), serial: r.clock}
	e.poly = r.Scale(p, e.inverse)
	e.lead = r.monomial(p, 0)
	e.mask = r.mask(e.lead)
	for _, c := range e.poly.coefficients {
		e.weight += r.size(c)
	}
	return e
}

// reduction is a derivation in progress. It occupies the ring's accumulator.
type reduction[E any] struct {
	derivation[E]
	ring       *Ring[E]
	sum        *accumulator[E]
	multiplier monomial
	traced     bool
}

func (r *Ring[E]) newReduction(traced bool) *reduction[E] {
	r.clock++
	return &reduction[E]{derivation[E]{generator: noGenerator}, r, r.accumulate(), r.one(), traced}
}

// addTail adds the multiple of e whose leading term is c·m, except for that term, which the caller accounts for.
func (x *reduction[E]) addTail(c E, m monomial, e *element[E]) {
	r := x.ring
	x.multiplier.quotient(m, e.lead)
	x.sum.addMultiple(c, x.multiplier, r.tail(e.poly))
	x.sugar = max(x.sugar, e.sugar+r.degree(x.multiplier))
	if e.usedAt != r.clock {
		e.usedAt = r.clock
		x.parents = append(x.parents, e)
	}
	if x.traced {
		x.steps = append(x.steps, step[E]{c, slices.Clone(x.multiplier), e})
	}
}

// reduce returns the remainder of the sum, cancelling each term with the first reducer that fits.
func (x *reduction[E]) reduce(reducers []*element[E]) Poly[E] {
	x.opening = len(x.steps)
	var remainder Poly[E]
	for c, m, ok := x.sum.take(); ok; c, m, ok = x.sum.take() {
		if e := x.ring.findReducer(m, reducers); e != nil {
			x.addTail(x.ring.field.Neg(c), m, e)
		} else {
			remainder.push(c, m)
		}
	}
	return remainder
}

func (r *Ring[E]) findReducer(m monomial, reducers []*element[E]) *element[E] {
	r.meter.Tick(termWork + len(reducers)/4)
	absent := ^r.mask(m)
	for _, e := range reducers {
		if e.mask&absent == 0 && e.lead.divides(m) {
			return e
		}
	}
	return nil
}

// reduceTail returns e with no term but the first a multiple of a reducer's leading monomial.
func (r *Ring[E]) reduceTail(e *element[E], reducers []*element[E], traced bool) *element[E] {
	reducible := false
	for i := 1; i < e.poly.Len() && !reducible; i++ {
		reducible = r.findReducer(r.monomial(e.poly, i), reducers) != nil
	}
	if !reducible {
		return e
	}
	x := r.newReduction(traced)
	x.addTail(r.field.One(), e.lead, e)
	tail := x.reduce(reducers)
	var p Poly[E]
	p.push(r.field.One(), e.lead)
	p.coefficients, p.monomials = append(p.coefficients, tail.coefficients...), append(p.monomials, tail.monomials...)
	return r.newElement(p, x.derivation)
}
