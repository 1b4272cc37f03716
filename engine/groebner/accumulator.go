package groebner

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// accumulator is a polynomial under construction that gives up its terms greatest first. A hash table finds the slot
// of a monomial and a heap orders the slots, so adding a multiple of a polynomial costs that polynomial's length,
// whatever has been gathered. Once a term has been taken, only smaller ones may be added.
type accumulator[E any] struct {
	ring         *Ring[E]
	monomials    []uint64
	coefficients []E
	cells        []uint32 // the table cell of each slot
	table        []int32  // slot+1, or 0
	heap         []int32
	product      monomial
}

// accumulate returns the ring's only accumulator, emptied.
func (r *Ring[E]) accumulate() *accumulator[E] {
	a := &r.scratch
	if a.ring == nil {
		a.ring, a.table, a.product = r, make([]int32, 64), r.one()
	}
	for _, cell := range a.cells {
		a.table[cell] = 0
	}
	clear(a.coefficients)
	a.monomials, a.coefficients, a.cells, a.heap = a.monomials[:0], a.coefficients[:0], a.cells[:0], a.heap[:0]
	return a
}

func (a *accumulator[E]) monomial(slot int32) monomial {
	w := len(a.product)
	return a.monomials[int(slot)*w:][:w]
}

// add adds p.
func (a *accumulator[E]) add(p Poly[E]) {
	for i, c := range p.coefficients {
		a.addTerm(c, a.ring.monomial(p, i))
	}
}

// addMultiple adds c·m·p.
func (a *accumulator[E]) addMultiple(c E, m monomial, p Poly[E]) {
	r := a.ring
	for i, d := range p.coefficients {
		var all uint64
		for k, x := range r.monomial(p, i) {
			x += m[k]
			a.product[k] = x
			all |= x
		}
		if all&guardBits != 0 {
			work.Abort(ErrExponent)
		}
		a.addTerm(r.field.Mul(c, d), a.product)
	}
}

// termWork is the work of placing one term in the table and the heap.
const termWork = 8

func (a *accumulator[E]) addTerm(c E, m monomial) {
	r := a.ring
	r.meter.Tick(termWork + r.words + r.cost(c))
	cell := a.find(m)
	if slot := a.table[cell]; slot != 0 {
		r.meter.Tick(r.cost(a.coefficients[slot-1]))
		a.coefficients[slot-1] = r.field.Add(a.coefficients[slot-1], c)
		return
	}
	slot := int32(len(a.cells))
	a.table[cell] = slot + 1
	a.monomials, a.coefficients, a.cells = append(a.monomials, m...), append(a.coefficients, c), append(a.cells, cell)
	a.heap = append(a.heap, slot)
	a.siftUp(len(a.heap)-1, slot)
	if 2*len(a.cells) > len(a.table) {
		a.grow()
	}
}

// find returns the cell that holds m, or the empty one where it belongs.
func (a *accumulator[E]) find(m monomial) uint32 {
	var hash uint64
	for _, x := range m {
		hash = (hash ^ x ^ (hash^x)>>29) * 0x9e3779b97f4a7c15
	}
	last := uint32(len(a.table) - 1)
	cell := uint32((hash^hash>>31)*0xbf58476d1ce4e5b9>>32) & last
	for a.table[cell] != 0 && !slices.Equal(a.monomial(a.table[cell]-1), m) {
		cell = (cell + 1) & last
	}
	return cell
}

func (a *accumulator[E]) grow() {
	a.table = make([]int32, 4*len(a.table))
	for slot := range int32(len(a.cells)) {
		a.cells[slot] = a.find(a.monomial(slot))
		a.table[a.cells[slot]] = slot + 1
	}
}

func (a *accumulator[E]) siftUp(hole int, slot int32) {
	m := a.monomial(slot)
	for hole > 0 && a.ring.compare(a.monomial(a.heap[(hole-1)/2]), m) < 0 {
		a.heap[hole] = a.heap[(hole-1)/2]
		hole = (hole - 1) / 2
	}
	a.heap[hole] = slot
}

// take removes the greatest non-zero term. The monomial is valid until the accumulator is emptied.
func (a *accumulator[E]) take() (c E, m monomial, ok bool) {
	for len(a.heap) > 0 {
		slot := a.pop()
		var zero E
		c, a.coefficients[slot] = a.coefficients[slot], zero
		if !a.ring.field.IsZero(c) {
			return c, a.monomial(slot), true
		}
	}
	return c, nil, false
}

func (a *accumulator[E]) pop() int32 {
	top, n := a.heap[0], len(a.heap)-1
	hole := 0
	for child := 1; child < n; child = 2*hole + 1 {
		if child+1 < n && a.ring.compare(a.monomial(a.heap[child]), a.monomial(a.heap[child+1])) < 0 {
			child++
		}
		a.heap[hole], hole = a.heap[child], child
	}
	a.siftUp(hole, a.heap[n])
	a.heap = a.heap[:n]
	return top
}

// poly removes all terms.
func (a *accumulator[E]) poly() Poly[E] {
	var p Poly[E]
	for c, m, ok := a.take(); ok; c, m, ok = a.take() {
		p.push(c, m)
	}
	return p
}
