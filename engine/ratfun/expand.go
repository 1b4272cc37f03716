package ratfun

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

const (
	expansionSlots = 64
	// cachedTerms bounds the length of a remembered expansion, and so the memory of the cache.
	cachedTerms = 1 << 15
	// groupTerms is the length up to which short factors are multiplied together first: a pass over a long polynomial
	// costs as much for each term as many products do.
	groupTerms = 64
)

// expansions remembers recent products of factors, since the same denominators are cleared again and again.
type expansions struct {
	slots   *[expansionSlots]expansion
	key     []Power
	pending []poly.Poly
}

type expansion struct {
	powers  []Power
	product poly.Poly
}

// expand returns the constant c times a product of positive powers.
func (f *Field) expand(c poly.Poly, powers []Power) poly.Poly {
	e := &f.expansions
	e.key = e.key[:0]
	for _, p := range powers {
		if p.Factor.isVariable() {
			c = f.ring.Mul(c, f.ring.Pow(p.Factor.poly, p.Exponent))
		} else {
			e.key = append(e.key, p)
		}
	}
	switch {
	case len(e.key) == 0:
		return c
	case len(e.key) == 1 && e.key[0].Exponent == 1:
		return f.ring.Mul(c, e.key[0].Factor.poly)
	}
	slot := e.slot()
	if slices.Equal(slot.powers, e.key) {
		return f.ring.Mul(c, slot.product)
	}
	product := f.multiplyOut(e.key)
	if product.Len() <= cachedTerms {
		slot.powers, slot.product = append(slot.powers[:0], e.key...), product
	}
	return f.ring.Mul(c, product)
}

func (e *expansions) slot() *expansion {
	if e.slots == nil {
		e.slots = new([expansionSlots]expansion)
	}
	var hash uint64
	for _, p := range e.key {
		hash = (hash + uint64(p.Factor.id)<<8 + uint64(p.Exponent)) * 0x9e3779b97f4a7c15
		hash ^= hash >> 32
	}
	return &e.slots[hash%expansionSlots]
}

// multiplyOut groups the short factors, and then multiplies from the longest down, so that each long partial product
// meets only a short multiplier.
func (f *Field) multiplyOut(powers []Power) poly.Poly {
	pending := f.expansions.pending[:0]
	for _, p := range powers {
		if p.Exponent > groupTerms {
			pending = append(pending, f.ring.Pow(p.Factor.poly, p.Exponent))
			continue
		}
		for range p.Exponent {
			pending = append(pending, p.Factor.poly)
		}
	}
	f.expansions.pending = pending
	byLength := func(a, b poly.Poly) int { return cmp.Compare(a.Len(), b.Len()) }
	slices.SortStableFunc(pending, byLength)
	groups := pending[:1]
	for _, p := range pending[1:] {
		if last := &groups[len(groups)-1]; last.Len()*p.Len() <= groupTerms {
			*last = f.ring.Mul(*last, p)
		} else {
			groups = append(groups, p)
		}
	}
	slices.SortStableFunc(groups, byLength)
	product := groups[len(groups)-1]
	for _, p := range slices.Backward(groups[:len(groups)-1]) {
		product = f.ring.Mul(product, p)
	}
	return product
}
