package f4

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// products finds the columns of the rows of a matrix, each a monomial factor times a polynomial. The polynomials of a
// basis share most of their terms, so rows with one factor share most of their columns. Rows are therefore ordered
// first and delivered together, factor by factor, and a product is looked up in the hashtable only the first time.
type products struct {
	factors *hashtable
	rows    []product
	// waiting holds a factor's number and, in the low half, the index of a row that has no columns yet.
	waiting []uint64
	known   []knownProduct // by the number of a term
	stamp   uint32         // marks what is known for the present factor
	missing []uint32       // scratch
	arena   arena
}

type product struct{ terms, columns []uint32 }

type knownProduct struct{ stamp, column uint32 }

func (p *products) reset() {
	p.factors.reset()
	p.arena.reset()
	p.rows, p.known, p.stamp = p.rows[:0], p.known[:0], 0
}

// order returns the list in which deliver will put the columns of factor times each term.
func (p *products) order(factor monomial, terms []uint32) []uint32 {
	columns := p.arena.take(len(terms))
	p.waiting = append(p.waiting, uint64(p.factors.intern(factor))<<32|uint64(len(p.rows)))
	p.rows = append(p.rows, product{terms, columns})
	return columns
}

// deliver fills the waiting rows with numbers in columns, and reports whether there were any. Their terms are numbers in from.
func (p *products) deliver(m *work.Meter, columns, from *hashtable) bool {
	p.known = append(p.known, make([]knownProduct, from.size-len(p.known))...)
	slices.Sort(p.waiting)
	for i, w := range p.waiting {
		if i == 0 || w>>32 != p.waiting[i-1]>>32 {
			p.stamp++
		}
		r, factor := p.rows[uint32(w)], p.factors.at(uint32(w>>32))
		m.Tick(len(r.terms) * columns.stride / 2)
		missing := p.recall(r)
		columns.multiply(r.columns, factor, from, r.terms, missing)
		for _, j := range missing {
			p.known[r.terms[j]] = knownProduct{p.stamp, r.columns[j]}
		}
	}
	delivered := len(p.waiting) > 0
	p.waiting = p.waiting[:0]
	return delivered
}

// recall fills in the known products of r, and returns the places of the others.
func (p *products) recall(r product) []uint32 {
	known, stamp, columns := p.known, p.stamp, r.columns[:len(r.terms)]
	missing, n := resize(&p.missing, len(r.terms)), 0
	for j, term := range r.terms {
		k := known[term]
		// Both stores are unconditional, which spares the processor a branch that it cannot foresee.
		columns[j], missing[n] = k.column, uint32(j)
		n += int(min(k.stamp^stamp, 1))
	}
	return missing[:n]
}

// renumber replaces each column of each row by its position.
func (p *products) renumber(m *work.Meter, position []uint32) {
	for _, r := range p.rows {
		m.Tick(len(r.columns) / 4)
		for i, c := range r.columns {
			r.columns[i] = position[c]
		}
	}
}

// arena hands out the column lists of a matrix from chunks that the next matrix uses again.
type arena struct {
	chunks [][]uint32
	next   int
	free   []uint32
}

func (a *arena) reset() { a.next, a.free = 0, nil }

func (a *arena) take(n int) []uint32 {
	for ; len(a.free) < n; a.next++ {
		if a.next == len(a.chunks) {
			a.chunks = append(a.chunks, make([]uint32, max(n, 256<<min(a.next, 12))))
		}
		a.free = a.chunks[a.next]
	}
	taken := a.free[:n:n]
	a.free = a.free[n:]
	return taken
}
