package f4

import (
	"math"
	"slices"
)

// pair is a critical pair.
type pair struct {
	f, g   *element
	lcm    monomial
	mask   uint64
	degree int
}

// insert adds p to the basis and updates the pairs, by the criteria of Gebauer and Möller, "On an installation of
// Buchberger's algorithm" (1988).
func (b *basis) insert(p polynomial) {
	h := b.newElement(p)
	b.meter.Tick(len(b.pairs) + len(b.active))
	if b.degree(h.lead) == 0 {
		b.pairs, b.generators = nil, nil
		b.activate(h)
		return
	}
	b.pairs = slices.DeleteFunc(b.pairs, func(q pair) bool {
		return h.mask&^q.mask == 0 && b.divides(h.lead, q.lcm) &&
			!b.isLCM(q.lcm, q.f.lead, h.lead) && !b.isLCM(q.lcm, q.g.lead, h.lead)
	})
	for _, q := range b.minimalPairs(h) {
		if !b.coprime(q.f.lead, h.lead) {
			b.fillGrades(q.lcm)
			q.degree = b.degree(q.lcm)
			b.pairs = append(b.pairs, q)
		}
	}
	b.activate(h)
}

// minimalPairs returns one pair of h with an active element for each least common multiple that no other divides.
// Where there is a choice it takes a coprime pair, which need not be reduced.
func (b *basis) minimalPairs(h *element) []pair {
	var minimal []pair
	lcm := b.one()
	for _, f := range b.active {
		b.meter.Tick(b.stride + len(minimal))
		b.lcm(lcm, f.lead, h.lead)
		mask := f.mask | h.mask
		i := slices.IndexFunc(minimal, func(q pair) bool { return q.mask&^mask == 0 && b.divides(q.lcm, lcm) })
		if i < 0 {
			minimal = slices.DeleteFunc(minimal, func(q pair) bool { return mask&^q.mask == 0 && b.divides(lcm, q.lcm) })
			minimal = append(minimal, pair{f: f, g: h, lcm: slices.Clone(lcm), mask: mask})
		} else if slices.Equal(minimal[i].lcm, lcm) && b.coprime(f.lead, h.lead) {
			minimal[i].f = f
		}
	}
	return minimal
}

// pending reports whether pairs or generators remain.
func (b *basis) pending() bool { return len(b.pairs)+len(b.generators) > 0 }

// manyPairs is the number of pairs of one degree from which a quarter of them goes first.
const manyPairs = 200

// leastDegree returns that of the pairs and generators.
func (b *basis) leastDegree() int {
	b.meter.Tick(len(b.pairs) + len(b.generators))
	least := math.MaxInt
	for _, q := range b.pairs {
		least = min(least, q.degree)
	}
	for _, g := range b.generators {
		least = min(least, g.degree)
	}
	return least
}

// discard removes the pairs and generators of a degree, which are known to reduce to zero.
func (b *basis) discard(degree int) {
	b.pairs = slices.DeleteFunc(b.pairs, func(q pair) bool { return q.degree == degree })
	b.generators = slices.DeleteFunc(b.generators, func(g generator) bool { return g.degree == degree })
}

// selectPairs removes the pairs of a degree and returns them. Unless all are wanted, it takes of many at first only those
// with the least multiples. They need the fewest pivots and yet give most of the new elements; should these be of a lower
// degree, they make many of the other pairs needless.
func (b *basis) selectPairs(degree int, all bool) []pair {
	var selected []pair
	b.pairs = slices.DeleteFunc(b.pairs, func(q pair) bool {
		if q.degree == degree {
			selected = append(selected, q)
		}
		return q.degree == degree
	})
	if all || len(selected) < manyPairs || b.begun == degree {
		b.begun = 0
		return selected
	}
	b.begun = degree
	slices.SortStableFunc(selected, func(p, q pair) int { return b.compare(p.lcm, q.lcm) })
	b.pairs = append(b.pairs, selected[len(selected)/4:]...)
	return selected[:len(selected)/4]
}

// nextMatrix removes pairs and generators of the least degree (the normal strategy) and returns their matrix.
func (b *basis) nextMatrix(all bool) *matrix {
	least := b.leastDegree()
	b.builder.reset()
	for _, q := range b.selectPairs(least, all) {
		b.builder.addMultiple(q.lcm, q.f)
		b.builder.addMultiple(q.lcm, q.g)
	}
	b.generators = slices.DeleteFunc(b.generators, func(g generator) bool {
		if g.degree == least {
			b.builder.addRow(g.polynomial)
		}
		return g.degree == least
	})
	return b.builder.finish()
}
