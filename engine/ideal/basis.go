package ideal

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/work"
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

func (i *Ideal[E]) gradedRing() *groebner.Ring[E] {
	if isGrevLex(i.ring.Order()) {
		return i.ring
	}
	return i.ring.WithOrder(groebner.Order{{Kind: groebner.GrevLex, Variables: i.ring.Order().Variables()}})
}

// fromGraded returns the ideal of i's ring that has the given reduced graded basis, written in the ring from.
func (i *Ideal[E]) fromGraded(from *groebner.Ring[E], basis []groebner.Poly[E]) *Ideal[E] {
	j, r := New(i.ring, carry(i.ring, from, basis, nil)...), i.gradedRing()
	j.graded = r.Known(carry(r, from, basis, nil), groebner.Options{})
	return j
}

// share is the first budget of a method for finding a basis. No method always wins: degrees and coefficients swell
// unpredictably, so they race.
const share = 1 << 18

func (i *Ideal[E]) gradedBasis() *groebner.Basis[E] {
	if i.graded != nil {
		return i.graded
	}
	r := i.gradedRing()
	generators := carry(r, i.ring, i.generators, nil)
	var polys []groebner.Poly[E]
	work.Race(r.Meter(),
		rival(share, &polys, func() []groebner.Poly[E] { return r.Basis(generators, groebner.Options{}).Polys() }),
		modular(r, generators, &polys),
		rival(share/8, &polys, func() []groebner.Poly[E] { return homogeneousBasis(r, generators) }),
	)
	i.graded = r.Known(polys, groebner.Options{})
	return i.graded
}

// basisIn returns the polynomials of the reduced basis in r that are free of the eliminated variables, for which r
// must have an elimination order.
func (i *Ideal[E]) basisIn(r *groebner.Ring[E], eliminated []int) (polys []groebner.Poly[E]) {
	generators := carry(r, i.ring, i.generators, nil)
	direct := func(options groebner.Options) func() []groebner.Poly[E] {
		return func() []groebner.Poly[E] { return r.Basis(generators, options).Polys() }
	}
	work.Race(r.Meter(),
		rival(share, &polys, func() []groebner.Poly[E] {
			if i.Dimension() == 0 {
				return i.reorder(r, eliminated)
			}
			return homogeneousBasis(r, carry(r, i.graded.Ring(), i.graded.Polys(), nil))
		}),
		rival(share/2, &polys, direct(groebner.Options{})),
		modular(r, generators, &polys),
		rival(share/4, &polys, direct(groebner.Options{Normal: true})),
	)
	return freeOf(r, polys, eliminated)
}

func rival[T any](share int64, result *T, find func() T) work.Rival {
	return work.Rival{Share: share, Run: func() bool {
		*result = find()
		return true
	}}
}

// modular is F4, with a proof over Q. It withdraws over other fields.
func modular[E any](r *groebner.Ring[E], generators []groebner.Poly[E], result *[]groebner.Poly[E]) work.Rival {
	return work.Rival{Share: 12 * share, Run: func() bool {
		b, ok := r.Modular(generators, groebner.ModularOptions{Certify: true})
		if ok {
			*result = b.Polys()
		}
		return ok
	}}
}

// homogeneousBasis returns the reduced basis by way of the homogenized generators. That computation rises degree by
// degree, which keeps the coefficients small.
func homogeneousBasis[E any](r *groebner.Ring[E], generators []groebner.Poly[E]) []groebner.Poly[E] {
	n := r.Variables()
	cone := r.WithOrder(append(slices.Clone(r.Order()), groebner.Block{Variables: []int{n}}))
	forms := make([]groebner.Poly[E], len(generators))
	for k, p := range generators {
		terms, d := r.Terms(p), r.TotalDegree(p)
		for j, t := range terms {
			terms[j].Exponents = append(terms[j].Exponents, d-degree(t.Exponents))
		}
		forms[k] = cone.FromTerms(terms)
	}
	// The least leading monomials come first, so a divisor comes before its multiples.
	var polys []groebner.Poly[E]
	var leading [][]int
	for _, form := range cone.Basis(forms, groebner.Options{}).Polys() {
		terms := cone.Terms(form)
		for j := range terms {
			terms[j].Exponents = terms[j].Exponents[:n]
		}
		if !anyDivides(leading, terms[0].Exponents) {
			_, p := r.Divide(r.FromTerms(terms), polys)
			polys, leading = append(polys, p), append(leading, terms[0].Exponents)
		}
	}
	return polys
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
