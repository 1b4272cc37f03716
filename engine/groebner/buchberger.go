package groebner

import (
	"slices"
	"sort"
)

// Options steer the computation of a basis. They never change its polynomials.
type Options struct {
	// OneByOne completes the basis of each generator and its predecessors before it looks at the next. This suits
	// equations listed in the sequence in which they can be solved.
	OneByOne bool
	// Normal takes the pair with the least lcm next, instead of the one with the least sugar.
	Normal bool
	// Cofactors records every step of reduction, which [Basis.Cofactors] needs.
	Cofactors bool
}

// completion is the state of Buchberger's algorithm.
type completion[E any] struct {
	ring       *Ring[E]
	options    Options
	generators []Poly[E]
	basis      []*element[E] // no leading monomial divides another; lightest first
	queue      queue[E]
}

// Basis returns the reduced Gröbner basis of the ideal of the generators, by Buchberger's algorithm.
func (r *Ring[E]) Basis(generators []Poly[E], options Options) *Basis[E] {
	return (&Basis[E]{ring: r, options: options}).Extend(generators...)
}

// Extend returns the basis of the ideal with more generators, computed with the same options. No work is repeated.
func (b *Basis[E]) Extend(generators ...Poly[E]) *Basis[E] {
	c := completion[E]{
		ring: b.ring, options: b.options, generators: slices.Concat(b.generators, generators),
		basis: slices.Clone(b.elements), queue: queue[E]{ring: b.ring, bySugar: !b.options.Normal},
	}
	for i := len(b.generators); i < len(c.generators); i++ {
		c.enqueue(i)
		if c.options.OneByOne {
			c.complete()
		}
	}
	c.complete()
	return &Basis[E]{ring: c.ring, options: c.options, generators: c.generators, elements: c.basis}
}

func (c *completion[E]) enqueue(generator int) {
	if p := c.generators[generator]; !p.IsZero() {
		c.queue.push([]pair[E]{{generator: generator, lcm: c.ring.monomial(p, 0), sugar: c.ring.TotalDegree(p)}})
	}
}

// complete empties the queue and leaves a reduced basis.
func (c *completion[E]) complete() {
	if len(c.queue.pairs) == 0 {
		return
	}
	var batch []*element[E] // the elements found since the sugar last rose
	for len(c.queue.pairs) > 0 && !isUnit(c.basis) {
		if c.queue.bySugar && len(batch) > 0 && c.queue.next().sugar > batch[0].sugar {
			c.tidy(batch)
			batch = batch[:0]
		}
		x := c.start(c.queue.pop())
		if p := x.reduce(c.basis); !p.IsZero() {
			batch = append(batch, c.ring.newElement(p, x.derivation))
			c.insert(batch[len(batch)-1])
		}
	}
	c.queue.pairs = nil
	c.interreduce()
}

func isUnit[E any](basis []*element[E]) bool { return len(basis) == 1 && basis[0].lead.isOne() }

// start returns a reduction whose sum is the polynomial of the pair.
func (c *completion[E]) start(p pair[E]) *reduction[E] {
	x := c.ring.newReduction(c.options.Cofactors)
	x.sugar = p.sugar
	if p.first == nil {
		x.generator = p.generator
		x.sum.add(c.generators[p.generator])
		return x
	}
	one := c.ring.field.One()
	x.addTail(one, p.lcm, p.first)
	x.addTail(c.ring.field.Neg(one), p.lcm, p.second)
	return x
}

func (c *completion[E]) insert(e *element[E]) {
	c.queue.update(c.basis, e)
	c.basis = slices.DeleteFunc(c.basis, func(g *element[E]) bool {
		return e.mask&^g.mask == 0 && e.lead.divides(g.lead)
	})
	at := sort.Search(len(c.basis), func(i int) bool { return c.basis[i].weight > e.weight })
	c.basis = slices.Insert(c.basis, at, e)
}

// tidy reduces the tails of a batch by the elements that were found after them. Otherwise their coefficients depend on
// the sequence in which they were found, and swell from one degree to the next.
func (c *completion[E]) tidy(batch []*element[E]) {
	c.ring.sortByLead(batch)
	for _, e := range batch {
		at := slices.Index(c.basis, e)
		if at < 0 {
			continue
		}
		if reduced := c.ring.reduceTail(e, c.basis, c.options.Cofactors); reduced != e {
			c.basis[at] = reduced
			c.queue.replace(e, reduced)
		}
	}
	sortByWeight(c.basis)
}

// interreduce reduces the tails, least leading monomial first, so that the reducers are already reduced.
func (c *completion[E]) interreduce() {
	c.ring.sortByLead(c.basis)
	for i, e := range c.basis {
		c.basis[i] = c.ring.reduceTail(e, c.basis[:i], c.options.Cofactors)
	}
	sortByWeight(c.basis)
}

func sortByWeight[E any](elements []*element[E]) {
	slices.SortStableFunc(elements, func(a, b *element[E]) int { return a.weight - b.weight })
}

func (r *Ring[E]) sortByLead(elements []*element[E]) {
	slices.SortFunc(elements, func(a, b *element[E]) int { return r.compare(a.lead, b.lead) })
}
