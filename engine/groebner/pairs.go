package groebner

import (
	"cmp"
	"slices"
)

// pair is a polynomial that awaits reduction: the S-polynomial of two elements or, if they are nil, a generator.
type pair[E any] struct {
	first, second *element[E]
	generator     int
	lcm           monomial
	mask          uint64
	sugar         int
	coprime       bool
}

// queue holds the waiting pairs, the next one last.
type queue[E any] struct {
	ring    *Ring[E]
	bySugar bool
	pairs   []pair[E]
}

// later orders pairs by the sugar strategy of Giovini, Mora, Niesi, Robbiano and Traverso, or by the normal strategy.
func (q *queue[E]) later(a, b pair[E]) int {
	if q.bySugar && a.sugar != b.sugar {
		return cmp.Compare(b.sugar, a.sugar)
	}
	return q.ring.compare(b.lcm, a.lcm)
}

// push merges fresh pairs into the queue, behind the waiting pairs of equal rank.
func (q *queue[E]) push(fresh []pair[E]) {
	slices.SortStableFunc(fresh, q.later)
	i := len(q.pairs) - 1
	q.pairs = append(q.pairs, fresh...)
	for j := len(fresh) - 1; j >= 0; {
		if i >= 0 && q.later(q.pairs[i], fresh[j]) >= 0 {
			q.pairs[i+j+1] = q.pairs[i]
			i--
		} else {
			q.pairs[i+j+1] = fresh[j]
			j--
		}
	}
}

// replace puts into the pairs of an element another one with the same leading monomial.
func (q *queue[E]) replace(old, fresh *element[E]) {
	q.ring.meter.Tick(len(q.pairs))
	for i := range q.pairs {
		if p := &q.pairs[i]; p.first == old {
			p.first = fresh
		} else if p.second == old {
			p.second = fresh
		}
	}
}

func (q *queue[E]) next() pair[E] { return q.pairs[len(q.pairs)-1] }

func (q *queue[E]) pop() pair[E] {
	p := q.next()
	q.pairs = q.pairs[:len(q.pairs)-1]
	return p
}

// update adds the pairs of a new element e with the basis, and drops those that the criteria of Gebauer and Möller
// show to be superfluous.
func (q *queue[E]) update(basis []*element[E], e *element[E]) {
	r := q.ring
	r.meter.Tick(len(q.pairs) + 4*len(basis)*r.words)
	scratch := r.one()
	isLCM := func(m monomial, other *element[E]) bool {
		r.lcm(scratch, other.lead, e.lead)
		return slices.Equal(scratch, m)
	}
	q.pairs = slices.DeleteFunc(q.pairs, func(p pair[E]) bool {
		return e.mask&^p.mask == 0 && p.first != nil && e.lead.divides(p.lcm) &&
			!isLCM(p.lcm, p.first) && !isLCM(p.lcm, p.second)
	})
	q.push(q.minimalPairs(basis, e))
}

// minimalPairs returns one pair of e for each minimal least common multiple that no coprime pair has.
func (q *queue[E]) minimalPairs(basis []*element[E], e *element[E]) []pair[E] {
	r := q.ring
	candidates, degrees := make([]pair[E], len(basis)), make([]int, len(basis))
	rank, storage := make([]int, len(basis)), make([]uint64, len(basis)*r.words)
	degree := r.degree(e.lead)
	for i, g := range basis {
		lcm := storage[i*r.words:][:r.words]
		r.lcm(lcm, g.lead, e.lead)
		d, other := r.degree(lcm), r.degree(g.lead)
		candidates[i] = pair[E]{
			first: g, second: e, lcm: lcm, mask: g.mask | e.mask,
			sugar: d + max(e.sugar-degree, g.sugar-other), coprime: d == degree+other,
		}
		rank[i], degrees[i] = i, 2*d+1
		if candidates[i].coprime {
			degrees[i]--
		}
	}
	slices.SortFunc(rank, func(i, j int) int { return cmp.Or(degrees[i]-degrees[j], i-j) })
	var minimal []pair[E]
	for _, i := range rank {
		if p := &candidates[i]; !p.multipleOfAny(minimal) {
			minimal = append(minimal, *p)
		}
	}
	r.meter.Tick(len(minimal) * len(basis) / 4)
	minimal = slices.DeleteFunc(minimal, func(p pair[E]) bool { return p.coprime })
	for i := range minimal {
		minimal[i].lcm = slices.Clone(minimal[i].lcm)
	}
	return minimal
}

func (p *pair[E]) multipleOfAny(pairs []pair[E]) bool {
	for i := range pairs {
		if pairs[i].mask&^p.mask == 0 && pairs[i].lcm.divides(p.lcm) {
			return true
		}
	}
	return false
}
