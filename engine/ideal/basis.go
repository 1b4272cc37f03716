package ideal

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
)

// Basis returns the reduced Gröbner basis in the order of the ring.
func (i *Ideal[E]) Basis() *groebner.Basis[E] {
	if isGrevLex(i.ring.Order()) {
		return i.gradedBasis()
	}
	if i.basis == nil {
		i.basis = i.ring.Known(i.basisIn(i.ring, nil), groebner.Options{})
	}
	return i.basis
}

func isGrevLex(order groebner.Order) bool {
	return len(order) == 1 && order[0].Kind == groebner.GrevLex
}

// anyBasis returns a basis that is known, or else the cheapest.
func (i *Ideal[E]) anyBasis() *groebner.Basis[E] {
	if i.graded == nil && i.basis != nil {
		return i.basis
	}
	return i.gradedBasis()
}

func (i *Ideal[E]) gradedBasis() *groebner.Basis[E] {
	if i.graded == nil {
		r := i.ring
		if !isGrevLex(r.Order()) {
			r = r.WithOrder(groebner.Order{{Kind: groebner.GrevLex, Variables: r.Order().Variables()}})
		}
		i.graded = r.Basis(carry(r, i.ring, i.generators, nil), groebner.Options{})
	}
	return i.graded
}

// basisIn returns the polynomials of the reduced basis in r that are free of the eliminated variables, for which r
// must have an elimination order.
func (i *Ideal[E]) basisIn(r *groebner.Ring[E], eliminated []int) []groebner.Poly[E] {
	if i.Dimension() == 0 {
		return i.reorder(r, eliminated)
	}
	return freeOf(r, r.Basis(carry(r, i.ring, i.generators, nil), groebner.Options{}).Polys(), eliminated)
}

func freeOf[E any](r *groebner.Ring[E], polys []groebner.Poly[E], variables []int) []groebner.Poly[E] {
	return slices.DeleteFunc(polys, func(p groebner.Poly[E]) bool {
		return slices.ContainsFunc(variables, func(v int) bool { return r.Degree(p, v) > 0 })
	})
}

// reorder is basisIn for an ideal with finitely many zeros.
func (i *Ideal[E]) reorder(r *groebner.Ring[E], eliminated []int) []groebner.Poly[E] {
	kept := slices.DeleteFunc(span(0, r.Variables()), func(v int) bool { return slices.Contains(eliminated, v) })
	var order groebner.Order
	for _, b := range r.Order() {
		block := groebner.Block{Kind: b.Kind}
		for _, v := range b.Variables {
			if k := slices.Index(kept, v); k >= 0 {
				block.Variables = append(block.Variables, k)
			}
		}
		order = append(order, block)
	}
	images := make([]groebner.Poly[E], len(kept))
	for k, v := range kept {
		images[k] = i.graded.Ring().Var(v)
	}
	subring := r.WithOrder(order)
	return carry(r, subring, fglm(i.graded, subring, images), kept)
}
