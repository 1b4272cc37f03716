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
		b.active, b.pairs, b.generators = []*element{h}, nil, nil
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
	b.active = slices.DeleteFunc(b.active, func(e *element) bool { return b.divides(h.lead, e.lead) })
	b.active = append(b.active, h)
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

// nextMatrix removes the pairs and generators of least degree (the normal strategy) and returns their matrix.
func (b *basis) nextMatrix() *matrix {
	least := math.MaxInt
	for _, q := range b.pairs {
		least = min(least, q.degree)
	}
	for _, g := range b.generators {
		least = min(least, g.degree)
	}
	b.meter.Tick(len(b.pairs) + len(b.generators))
	b.builder.reset()
	b.pairs = slices.DeleteFunc(b.pairs, func(q pair) bool {
		if q.degree == least {
			b.builder.addMultiple(q.lcm, q.f)
			b.builder.addMultiple(q.lcm, q.g)
		}
		return q.degree == least
	})
	b.generators = slices.DeleteFunc(b.generators, func(g generator) bool {
		if g.degree == least {
			b.builder.addRow(g.polynomial)
		}
		return g.degree == least
	})
	return b.builder.finish()
}
