package groebner

import "slices"

// ancestors returns the elements and all that they were derived from, parents before their children.
func ancestors[E any](elements []*element[E]) []*element[E] {
	var all []*element[E]
	seen := map[*element[E]]bool{}
	for stack := slices.Clone(elements); len(stack) > 0; {
		e := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if !seen[e] {
			seen[e] = true
			all, stack = append(all, e), append(stack, e.parents...)
		}
	}
	slices.SortFunc(all, func(a, b *element[E]) int { return a.serial - b.serial })
	return all
}

// inverted returns the leading coefficients by which the elements of the basis and their ancestors were divided. Over
// Q(u), at a point where these and the generators are defined and none of these vanishes, the basis specializes to the
// reduced basis of the specialized generators.
func (b *Basis[E]) inverted() []E {
	var inverted []E
	for _, e := range ancestors(b.elements) {
		inverted = append(inverted, b.ring.field.Inv(e.inverse))
	}
	return inverted
}

// usedGenerators returns the indices of the generators from which the basis was derived, in ascending order. They
// generate the ideal. Generators are numbered on through [Basis.Extend].
func (b *Basis[E]) usedGenerators() []int {
	var used []int
	for _, e := range ancestors(b.elements) {
		if e.generator != noGenerator {
			used = append(used, e.generator)
		}
	}
	slices.Sort(used)
	return used
}

// Cofactors returns the normal form of p and a cofactor for each generator, with
// p = Σ cofactors[i]·generators[i] + remainder. The basis must have been computed with [Options.Cofactors].
//
// The derivations are unfolded from the last to the first, so only the ancestors of the reducers of p cost anything.
func (b *Basis[E]) Cofactors(p Poly[E]) (cofactors []Poly[E], remainder Poly[E]) {
	if !b.options.Cofactors {
		panic("groebner: Cofactors needs a basis computed with Options.Cofactors")
	}
	r := b.ring
	x := r.newReduction(true)
	x.sum.add(p)
	remainder = x.reduce(b.elements)

	type share struct {
		step[E]
		times Poly[E]
	}
	shares := map[*element[E]][]share{}
	distribute := func(steps []step[E], times Poly[E]) {
		for _, s := range steps {
			shares[s.by] = append(shares[s.by], share{s, times})
		}
	}
	distribute(x.steps, r.Neg(r.One()))
	cofactors = make([]Poly[E], len(b.generators))
	for _, e := range slices.Backward(ancestors(x.parents)) {
		sum := r.accumulate()
		for _, s := range shares[e] {
			sum.addMultiple(s.coefficient, s.multiplier, s.times)
		}
		delete(shares, e)
		cofactor := r.Scale(sum.poly(), e.inverse)
		distribute(e.steps, cofactor)
		if e.generator != noGenerator {
			cofactors[e.generator] = cofactor
		}
	}
	return cofactors, remainder
}
