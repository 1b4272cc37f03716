package ideal

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
)

// Relations returns the algebraic relations among polynomials modulo the ideal: all g of the ring target, which has a
// variable for each of them, for which g(polys[0], polys[1], …) is in the ideal. For the zero ideal these are the
// implicit equations of the image of a polynomial map.
func (i *Ideal[E]) Relations(target *groebner.Ring[E], polys []groebner.Poly[E]) *Ideal[E] {
	if i.Dimension() <= 0 {
		return New(target, fglm(i.graded, target, carry(i.graded.Ring(), i.ring, polys, nil))...)
	}
	graph := i.graph(polys)
	relations := graph.Eliminate(span(len(polys), graph.ring.Variables())...)
	return New(target, carry(target, graph.ring, relations.generators, nil)...)
}

// Inverse returns polynomials of the ring target, one for each variable of the ideal's ring, that undo the map given by
// polys modulo the ideal. The target has a variable for each of polys. It reports false if there are none.
func (i *Ideal[E]) Inverse(target *groebner.Ring[E], polys []groebner.Poly[E]) ([]groebner.Poly[E], bool) {
	graph := i.graph(polys)
	sources := span(len(polys), graph.ring.Variables())
	inverse := make([]groebner.Poly[E], len(sources))
	for k, v := range sources {
		inverse[k] = graph.Basis().Reduce(graph.ring.Var(v))
	}
	if len(freeOf(graph.ring, slices.Clone(inverse), sources)) < len(inverse) {
		return nil, false
	}
	return carry(target, graph.ring, inverse, nil), true
}

// graph returns the ideal of the graph of a map on the variety. The coordinates of the image come first in its ring,
// whose order eliminates the others.
func (i *Ideal[E]) graph(polys []groebner.Poly[E]) *Ideal[E] {
	sources := span(len(polys), len(polys)+i.ring.Variables())
	r := i.ring.WithOrder(groebner.Elimination(len(polys)+len(sources), sources...))
	generators := carry(r, i.ring, i.generators, sources)
	for k, p := range carry(r, i.ring, polys, sources) {
		generators = append(generators, r.Sub(r.Var(k), p))
	}
	return New(r, generators...)
}
