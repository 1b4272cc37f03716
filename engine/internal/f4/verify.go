package f4

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/pipeline"
	"github.com/geoprove/geoprove/engine/work"
)

// The checks in this file are exact, over Q. Each takes a system g whose terms descend in the given order, and whose
// leading coefficients are not zero; for any other g it answers false.

// Reduces reports whether g reduces each of the members to zero, which proves that they lie in the ideal of g.
func (r Runner) Reduces(order Order, g, members System[*big.Int]) bool {
	return r.verify(order, g, members, func(b *basis, sources []int) { b.adopt(g.Shape, sources) })
}

// IsBasis reports whether g is a Gröbner basis, by Buchberger's criterion, of an ideal that contains the members.
func (r Runner) IsBasis(order Order, g, members System[*big.Int]) bool {
	return r.verify(order, g, members, func(b *basis, sources []int) {
		// Should g hold a constant, insert discards the pairs and members, and rightly so.
		for _, p := range b.load(g.Shape, sources) {
			b.insert(p)
		}
	})
}

func (r Runner) verify(order Order, g, members System[*big.Int], install func(*basis, []int)) (ok bool) {
	if !keepsLeads(r.Meter, order, g.Shape) ||
		slices.ContainsFunc(g.Coefficients, func(c []*big.Int) bool { return c[0].Sign() == 0 }) {
		return false
	}
	store := slices.Concat(g.Coefficients, members.Coefficients)
	withLayout(order, func(l *layout) {
		b := newBasis(r.Meter, l)
		b.enqueue(members.Shape, count(len(g.Supports), len(members.Supports)))
		install(b, count(0, len(g.Supports)))
		for ok = true; ok && b.pending(); {
			ok = r.vanishes(b.nextMatrix(true), store)
		}
	})
	return ok
}

// vanishes reports whether the pivots of x reduce all its rows to zero.
func (r Runner) vanishes(x *matrix, store [][]*big.Int) bool {
	pivots, rows := resolve(x.pivots, store), resolve(x.rows, store)
	workers := make([]exactRow, max(1, r.Threads))
	ok := true
	pipeline.Run(r.Meter, len(workers), len(rows),
		func(m *work.Meter, worker, i int) bool {
			return workers[worker].reduce(m, x.width, pivots, rows[i], 0).columns == nil
		},
		func(_ int, zero bool) bool {
			ok = zero
			return ok
		})
	return ok
}

// Derive replays the matrices of a trace exactly. The polynomials that it returns, those before any FGLM, are thereby
// proved to lie in the ideal of the generators. It fails if the computation takes another course than the learned one.
func (r Runner) Derive(t *Trace, generators [][]*big.Int) (System[*big.Int], bool) {
	store := slices.Clone(generators)
	var e exactRow
	for i := range t.steps {
		values, ok := conform(e.reduceMatrix(r.Meter, &t.steps[i].matrix, store), t.steps[i].reduced, new(big.Int))
		if !ok {
			return System[*big.Int]{}, false
		}
		store = append(store, values...)
	}
	return System[*big.Int]{t.last, pick(store, t.sources)}, true
}

// CoversLeads reports whether the first monomial of each polynomial of h is a multiple of the first of one in g.
func (r Runner) CoversLeads(order Order, g, h Shape) bool {
	b := newBasis(r.Meter, newLayout(order, 32))
	b.adopt(g, count(0, len(g.Supports)))
	return !slices.ContainsFunc(h.Supports, func(support []uint32) bool {
		return b.divisor(b.pack(h.Monomials[support[0]])) == nil
	})
}
