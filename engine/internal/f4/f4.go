// Package f4 computes reduced Gröbner bases modulo a prime below 2³¹, by the algorithm of Faugère, "A new efficient
// algorithm for computing Gröbner bases (F4)" (1999).
//
// Each round takes the critical pairs of least degree, writes them and all their reducers as a sparse matrix, and
// brings it to echelon form; the new leading monomials extend the basis. Most rows reduce to zero. They are spared where a
// bound on the Hilbert function shows that nothing is left to find; only [Runner.ProbableBasis] trusts chance instead.
//
// Monomials and coefficients are kept apart. The symbolic side (hashtable, basis, pairs, matrix) refers to a
// polynomial's coefficients only by a number, its source. So the matrices of one run form a [Trace] that can be
// replayed for another prime, and the same matrices can be reduced exactly over the integers to verify a basis.
//
// Only graded orders are computed directly. For the others a grevlex basis comes first, and is converted by FGLM if
// it has few solutions, else by a second run on its homogenization.
//
// Everything here is metered, and stops through [work.Abort].
package f4

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// Runner says how to run computations.
type Runner struct {
	Meter   *work.Meter
	Threads int
}

// Basis returns the monic reduced Gröbner basis of the generators modulo the prime p.
func (r Runner) Basis(order Order, p uint32, generators System[uint32]) System[uint32] {
	return r.combining(order, p, generators, false)
}

// ProbableBasis is [Runner.Basis] with fewer rows reduced to zero. Its polynomials lie in the ideal, but with a
// probability below 2⁻⁶⁴ they are no Gröbner basis of it.
func (r Runner) ProbableBasis(order Order, p uint32, generators System[uint32]) System[uint32] {
	return r.combining(order, p, generators, true)
}

func (r Runner) combining(order Order, p uint32, generators System[uint32], trusted bool) System[uint32] {
	run := r.newRun(p, generators, nil)
	run.combiner = newCombiner(p, generators, trusted)
	return run.compute(order, generators.Shape)
}

// run is the state of one computation modulo a prime.
type run struct {
	*eliminator
	store [][]uint32 // the coefficients by source: the generators, then every reduced row
	trace *Trace     // or nil
}

func (r Runner) newRun(p uint32, generators System[uint32], t *Trace) *run {
	return &run{newEliminator(r.Meter, p, r.Threads), slices.Clone(generators.Coefficients), t}
}

func (r *run) compute(order Order, generators Shape) System[uint32] {
	first := order
	if !order.graded() {
		first = Order{{GrevLex, order.Variables()}}
	}
	shape, sources := r.complete(first, generators, count(0, len(generators.Supports)))
	if !order.graded() {
		if !keepsLeads(r.meter, order, shape) {
			if converted, ok := r.fglm(order, System[uint32]{shape, pick(r.store, sources)}); ok {
				r.trace.finish(shape, sources, order, converted.Shape)
				return converted
			}
		}
		// The homogenized grevlex basis generates the homogenized ideal, where F4 can go degree by degree.
		shape, sources = r.complete(append(slices.Clip(order), Block{Lex, 1}), shape.Homogenize(), sources)
		shape, sources = r.stage(order, func(b *basis) { b.adopt(shape.Dehomogenize(), sources) })
	}
	r.trace.finish(shape, sources, nil, shape)
	return System[uint32]{shape, pick(r.store, sources)}
}

// complete returns the reduced basis of the generators.
func (r *run) complete(order Order, generators Shape, sources []int) (Shape, []int) {
	return r.stage(order, func(b *basis) {
		b.enqueue(generators, sources)
		for bound := newHilbertBound(order, b.generators); b.pending(); {
			degree := b.leastDegree()
			lacking, bounded := bound.lacking(b, degree)
			if bounded && lacking == 0 {
				b.discard(degree)
				continue
			}
			// A bound can only be reached by all the pairs of its degree.
			x := b.nextMatrix(bounded)
			x.rankBound = lacking
			found := r.step(b, x)
			if len(found) < lacking {
				bound.abandon()
			}
			// Leading monomials descend, so one that divides another comes later and the basis stays minimal.
			for _, p := range found {
				if b.degree(b.at(p.terms[0])) < degree {
					bound.abandon()
				}
				b.insert(p)
			}
		}
	})
}

// stage lets fill make a minimal Gröbner basis, and returns it reduced.
func (r *run) stage(order Order, fill func(*basis)) (shape Shape, sources []int) {
	stored := len(r.store)
	withLayout(order, func(l *layout) {
		r.store = r.store[:stored]
		r.trace.rewind(stored)
		b := newBasis(r.meter, l)
		fill(b)
		shape, sources = b.unload(r.step(b, b.builder.tailMatrix(b.leads())))
	})
	return shape, sources
}

// step reduces a matrix and stores the results.
func (r *run) step(b *basis, x *matrix) []polynomial {
	reduced, useful := r.reduce(x, r.store)
	rows := make([]row, len(reduced))
	for i, v := range reduced {
		rows[i] = row{v.columns, len(r.store)}
		r.store = append(r.store, v.values)
	}
	r.trace.record(r.meter, x, useful, rows)
	return b.builder.polynomials(rows)
}

func pick[T any](from []T, indices []int) []T {
	picked := make([]T, len(indices))
	for i, index := range indices {
		picked[i] = from[index]
	}
	return picked
}
