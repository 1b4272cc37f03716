package groebner

import "slices"

// Basis is the reduced Gröbner basis of an ideal. It is immutable.
type Basis[E any] struct {
	ring       *Ring[E]
	options    Options
	generators []Poly[E]
	elements   []*element[E] // lightest first
}

// Known wraps polynomials that are already a reduced Gröbner basis in r, up to constant factors; this is not checked.
// They count as the generators.
func (r *Ring[E]) Known(basis []Poly[E], options Options) *Basis[E] {
	b := &Basis[E]{ring: r, options: options, generators: slices.Clone(basis)}
	for i, p := range basis {
		b.elements = append(b.elements, r.newElement(p, derivation[E]{generator: i, sugar: r.TotalDegree(p)}))
	}
	sortByWeight(b.elements)
	return b
}

// Ring returns the ring of the basis.
func (b *Basis[E]) Ring() *Ring[E] { return b.ring }

// Polys returns the monic polynomials of the basis, least leading monomial first.
func (b *Basis[E]) Polys() []Poly[E] {
	elements := slices.Clone(b.elements)
	b.ring.sortByLead(elements)
	polys := make([]Poly[E], len(elements))
	for i, e := range elements {
		polys[i] = e.poly
	}
	return polys
}

// IsUnit reports whether the ideal contains 1, that is, whether its generators have no common zero.
func (b *Basis[E]) IsUnit() bool { return isUnit(b.elements) }

// Reduce returns the normal form of p, which is zero exactly when p is in the ideal.
func (b *Basis[E]) Reduce(p Poly[E]) Poly[E] {
	x := b.ring.newReduction(false)
	x.sum.add(p)
	return x.reduce(b.elements)
}

// RadicalContains reports whether some power of p is in the ideal: by Rabinowitsch's trick, whether 1 is in the ideal
// extended by z·p - 1 for a new variable z.
func (b *Basis[E]) RadicalContains(p Poly[E]) bool {
	if p = b.Reduce(p); p.IsZero() {
		return true
	}
	// With z last in the last block the order of the old monomials stays, so the basis stays one.
	z := b.ring.Variables()
	order := slices.Clone(b.ring.order)
	if len(order) == 0 {
		return false
	}
	last := &order[len(order)-1]
	last.Variables = append(slices.Clone(last.Variables), z)
	r := b.ring.WithOrder(order)
	polys := b.Polys()
	for i, g := range polys {
		polys[i] = r.Import(b.ring, g, nil)
	}
	inverse := r.Sub(r.Mul(r.Var(z), r.Import(b.ring, p, nil)), r.One())
	return r.Known(polys, Options{}).Extend(inverse).IsUnit()
}
