package ratfun

import "slices"

// separate reports whether two factors are the same or coprime. If not, it has split at least one of them.
func (f *Field) separate(a, b *Factor) bool {
	if a.id < b.id {
		a, b = b, a
	}
	if a == b || a.shape&b.shape == 0 || a.isVariable() || b.isVariable() || a.coprimeEarly>>uint(b.id)&1 == 1 {
		return true
	}
	place, known := slices.BinarySearch(a.coprimeLater, b.id)
	switch {
	case known:
	case !f.coprimeImages(a, b) && f.splitByGCD(a, b):
		return false
	case b.id < 64:
		a.coprimeEarly |= 1 << b.id
	default:
		a.coprimeLater = slices.Insert(a.coprimeLater, place, b.id)
	}
	return true
}

// coprimeImages reports true only if the factors are coprime.
func (f *Field) coprimeImages(a, b *Factor) bool {
	if a.degree < b.degree {
		a, b = b, a
	}
	if b.degree == 1 {
		return !f.line.mayDivide(b, &a.restricted)
	}
	return a.image != nil && b.image != nil && f.line.GCD(a.image, b.image).Degree() == 0
}

// splitByGCD splits two factors by their greatest common divisor, and reports whether there is one. Parts always have
// a lower degree than the whole, or the same degree and a lower ID, so splitting ends.
func (f *Field) splitByGCD(newer, older *Factor) bool {
	if newer.poly.Equal(older.poly) {
		newer.parts = []Power{{older, 1}}
		return true
	}
	small, large := older, newer
	if small.degree > large.degree {
		small, large = large, small
	}
	if f.line.mayDivide(small, &large.restricted) && f.splitBy(large, &small.restricted, []Power{{small, 1}}) {
		return true
	}
	g := f.ring.GCD(small.poly, large.poly)
	if g.IsConstant() {
		return false
	}
	divisor := f.line.restrict(g)
	powers := f.split(divisor)
	f.splitBy(small, &divisor, powers)
	f.splitBy(large, &divisor, powers)
	return true
}

// splitBy splits a factor if the divisor, which is the product of the powers and not the factor itself, divides it.
func (f *Field) splitBy(factor *Factor, divisor *restricted, powers []Power) bool {
	q, ok := f.ring.Div(factor.poly, divisor.poly)
	if ok {
		factor.parts = merge(powers, f.split(f.line.quotient(q, &factor.restricted, divisor)), 1)
	}
	return ok
}

// makeSquarefree reports whether a factor is squarefree. If not, it has split it.
func (f *Field) makeSquarefree(factor *Factor) bool {
	image := factor.image
	if factor.squarefree || image != nil && f.line.GCD(image, f.line.Derivative(image)).Degree() == 0 {
		factor.squarefree = true
		return true
	}
	if root, ok := f.ring.Sqrt(factor.poly); ok {
		factor.parts = merge(nil, f.split(f.line.restrict(root)), 2)
		return false
	}
	layers := f.ring.Squarefree(factor.poly)
	if factor.squarefree = len(layers) == 1; factor.squarefree {
		return true
	}
	var parts []Power
	for k, layer := range layers {
		parts = merge(parts, f.FromPoly(layer).powers, k+1)
	}
	factor.parts = parts
	return false
}

// Refine splits the factors of the elements until they are all squarefree and pairwise coprime.
func (f *Field) Refine(elements ...Element) {
	for !f.refined(support(elements)) {
		f.ring.Meter().Tick(operationCost * len(elements))
	}
}

// support returns the distinct factors of the elements.
func support(elements []Element) []*Factor {
	var factors []*Factor
	for _, a := range elements {
		for _, p := range current(a.powers) {
			factors = append(factors, p.Factor)
		}
	}
	slices.SortFunc(factors, func(a, b *Factor) int { return a.id - b.id })
	return slices.Compact(factors)
}

// refined reports whether the factors are squarefree and pairwise coprime. If not, it has split some.
func (f *Field) refined(factors []*Factor) bool {
	ok := true
	for i, a := range factors {
		f.ring.Meter().Tick(i)
		for _, b := range factors[:i] {
			if a.parts == nil && b.parts == nil && !f.separate(a, b) {
				ok = false
			}
		}
		if a.parts == nil && !f.makeSquarefree(a) {
			ok = false
		}
	}
	return ok
}
