// Package ideal offers the operations on polynomial ideals, over Q, F_p or Q(u).
//
// An [Ideal] is a list of generators in a [groebner.Ring]. It is immutable as a set, and computes the Gröbner bases
// that a question needs when it is first asked. Every answer is exact. Varieties are taken over the algebraic closure
// of the field. Operations on several ideals need them in the same ring, and their results are in that ring.
//
// Like its ring, an ideal serves one goroutine, and its work can be aborted by the ring's meter.
package ideal

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
)

// Ideal is an ideal of a polynomial ring.
type Ideal[E any] struct {
	ring       *groebner.Ring[E]
	generators []groebner.Poly[E]
	basis      *groebner.Basis[E] // in ring, once known
	graded     *groebner.Basis[E] // in the graded reverse lexicographic order, once known
}

// New returns the ideal that the polynomials generate in r.
func New[E any](r *groebner.Ring[E], generators ...groebner.Poly[E]) *Ideal[E] {
	return &Ideal[E]{ring: r, generators: slices.DeleteFunc(slices.Clone(generators), groebner.Poly[E].IsZero)}
}

// Ring returns the ring of the ideal.
func (i *Ideal[E]) Ring() *groebner.Ring[E] { return i.ring }

// Generators returns non-zero polynomials that generate the ideal.
func (i *Ideal[E]) Generators() []groebner.Poly[E] { return slices.Clone(i.generators) }

// With returns the ideal with further generators.
func (i *Ideal[E]) With(generators ...groebner.Poly[E]) *Ideal[E] {
	return New(i.ring, slices.Concat(i.bestGenerators(i.ring), generators)...)
}

// bestGenerators returns, in the ring r, the graded basis if it is known, and else the generators.
func (i *Ideal[E]) bestGenerators(r *groebner.Ring[E]) []groebner.Poly[E] {
	if i.graded == nil {
		return carry(r, i.ring, i.generators, nil)
	}
	return carry(r, i.graded.Ring(), i.graded.Polys(), nil)
}

// IsUnit reports whether the ideal is the whole ring, so that its variety is empty.
func (i *Ideal[E]) IsUnit() bool { return i.anyBasis().IsUnit() }

// Contains reports whether p is in the ideal.
func (i *Ideal[E]) Contains(p groebner.Poly[E]) bool {
	b := i.anyBasis()
	return b.Reduce(b.Ring().Import(i.ring, p, nil)).IsZero()
}

// RadicalContains reports whether a power of p is in the ideal, so that p vanishes on its variety.
func (i *Ideal[E]) RadicalContains(p groebner.Poly[E]) bool {
	b := i.gradedBasis()
	if p = b.Reduce(b.Ring().Import(i.ring, p, nil)); p.IsZero() {
		return true
	}
	return i.localized(i.ring.Import(b.Ring(), p, nil)).IsUnit()
}

// Includes reports whether j is a subset of the ideal.
func (i *Ideal[E]) Includes(j *Ideal[E]) bool {
	return !slices.ContainsFunc(j.generators, func(p groebner.Poly[E]) bool { return !i.Contains(p) })
}

// Equal reports whether the two ideals are the same set.
func (i *Ideal[E]) Equal(j *Ideal[E]) bool { return i.Includes(j) && j.Includes(i) }

// carry imports polynomials into a ring.
func carry[E any](to, from *groebner.Ring[E], polys []groebner.Poly[E], rename []int) []groebner.Poly[E] {
	carried := make([]groebner.Poly[E], len(polys))
	for k, p := range polys {
		carried[k] = to.Import(from, p, rename)
	}
	return carried
}

// span returns from, from+1, …, to-1.
func span(from, to int) []int {
	numbers := make([]int, to-from)
	for k := range numbers {
		numbers[k] = from + k
	}
	return numbers
}
