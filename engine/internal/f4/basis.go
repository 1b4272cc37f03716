package f4

import (
	"slices"
	"sort"

	"github.com/geoprove/geoprove/engine/work"
)

// polynomial is the symbolic half of a polynomial. Its coefficients are kept elsewhere, under the number source.
type polynomial struct {
	terms  []uint32
	source int
}

// element is a member of a basis. Its terms descend.
type element struct {
	polynomial
	lead monomial
	mask uint64
}

// basis is the symbolic state of a computation: it knows monomials and no coefficients, so that it serves the
// arithmetic modulo a prime and the exact one alike.
type basis struct {
	*hashtable
	meter      *work.Meter
	active     []*element // those whose leading monomial no later element divides
	reducers   []reducer  // the same, shortest first
	pairs      []pair
	generators []generator // not yet reduced
	begun      int         // the degree of which the latest matrix took only some pairs, or 0
	builder    builder
}

// reducer keeps the mask of an element where a search need not follow a pointer to it.
type reducer struct {
	mask uint64
	of   *element
}

// generator is an input polynomial, which waits for its degree as a pair does.
type generator struct {
	polynomial
	degree int
}

func newBasis(m *work.Meter, l *layout) *basis {
	b := &basis{hashtable: newHashtable(l), meter: m}
	b.builder = builder{basis: b, columns: newHashtable(l), factor: l.one(), products: products{factors: newHashtable(l)}}
	return b
}

// load interns the polynomials of s, whose coefficients have the given numbers.
func (b *basis) load(s Shape, sources []int) []polynomial {
	numbers := make([]uint32, len(s.Monomials))
	for i, exponents := range s.Monomials {
		b.meter.Tick(len(exponents))
		numbers[i] = b.intern(b.pack(exponents))
	}
	polynomials := make([]polynomial, len(s.Supports))
	for i, support := range s.Supports {
		b.meter.Tick(len(support))
		polynomials[i] = polynomial{make([]uint32, len(support)), sources[i]}
		for j, t := range support {
			polynomials[i].terms[j] = numbers[t]
		}
	}
	return polynomials
}

// unload is the inverse of load. It numbers the monomials as they appear, so equal polynomials give equal shapes.
func (b *basis) unload(polynomials []polynomial) (s Shape, sources []int) {
	numbers := make([]uint32, b.size)
	for _, p := range polynomials {
		b.meter.Tick(len(p.terms))
		support := make([]uint32, len(p.terms))
		for i, t := range p.terms {
			if numbers[t] == 0 {
				s.Monomials = append(s.Monomials, b.unpack(b.at(t)))
				numbers[t] = uint32(len(s.Monomials))
			}
			support[i] = numbers[t] - 1
		}
		s.Supports, sources = append(s.Supports, support), append(sources, p.source)
	}
	return s, sources
}

// enqueue adds generators to the rows that remain to be reduced.
func (b *basis) enqueue(s Shape, sources []int) {
	for i, p := range b.load(s, sources) {
		if len(p.terms) > 0 {
			b.generators = append(b.generators, generator{p, s.degree(s.Supports[i])})
		}
	}
}

// adopt takes polynomials with descending terms for a Gröbner basis: it forms no pairs and drops redundant ones.
func (b *basis) adopt(s Shape, sources []int) {
	polynomials := b.load(s, sources)
	slices.SortStableFunc(polynomials, func(p, q polynomial) int { return b.compare(b.at(p.terms[0]), b.at(q.terms[0])) })
	for _, p := range polynomials {
		if e := b.newElement(p); b.divisor(e.lead) == nil {
			b.activate(e)
		}
	}
}

func (b *basis) newElement(p polynomial) *element {
	lead := b.at(p.terms[0])
	return &element{p, slices.Clone(lead), b.mask(lead)}
}

// activate makes h an active element, in place of those whose leading monomials it divides.
func (b *basis) activate(h *element) {
	b.meter.Tick(len(b.active) / 2)
	redundant := func(e *element) bool { return h.mask&^e.mask == 0 && b.divides(h.lead, e.lead) }
	if slices.ContainsFunc(b.active, redundant) {
		b.active = slices.DeleteFunc(b.active, redundant)
		b.reducers = slices.DeleteFunc(b.reducers, func(r reducer) bool { return redundant(r.of) })
	}
	longer := sort.Search(len(b.reducers), func(i int) bool { return len(b.reducers[i].of.terms) > len(h.terms) })
	b.active, b.reducers = append(b.active, h), slices.Insert(b.reducers, longer, reducer{h.mask, h})
}

// divisor returns the shortest active element whose leading monomial divides m, or nil.
func (b *basis) divisor(m monomial) *element {
	b.meter.Tick(len(b.places) + len(b.reducers)/16)
	absent := ^b.mask(m)
	for _, r := range b.reducers {
		if r.mask&absent == 0 && b.divides(r.of.lead, m) {
			return r.of
		}
	}
	return nil
}

// leads returns the leading monomials of the active elements, ascending.
func (b *basis) leads() []monomial {
	leads := make([]monomial, len(b.active))
	for i, e := range b.active {
		leads[i] = e.lead
	}
	slices.SortFunc(leads, b.compare)
	return leads
}

// count returns the n numbers that start at from.
func count(from, n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = from + i
	}
	return numbers
}
