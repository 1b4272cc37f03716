package factor

import "math/rand/v2"

// degreeClass is the product of all the irreducible factors of one degree.
type degreeClass struct {
	product dense
	degree  int
}

func (c degreeClass) count() int { return c.product.Degree() / c.degree }

// distinctDegrees splits the monic squarefree f by the degrees of its irreducible factors.
func (k primeRing) distinctDegrees(f dense) []degreeClass {
	var classes []degreeClass
	x := dense{0, 1}
	frobenius := x
	for degree := 1; 2*degree <= f.Degree(); degree++ {
		frobenius = k.powerMod(frobenius, k.P, f)
		if common := k.GCD(f, k.sub(frobenius, x)); common.Degree() > 0 {
			classes = append(classes, degreeClass{common, degree})
			f = k.quo(f, common)
		}
	}
	if f.Degree() > 0 {
		classes = append(classes, degreeClass{f, f.Degree()})
	}
	return classes
}

// equalDegrees returns the monic irreducible factors of a class, for an odd prime (Cantor and Zassenhaus, 1981).
func (k primeRing) equalDegrees(c degreeClass, random *rand.Rand) []dense {
	if c.count() == 1 {
		return []dense{c.product}
	}
	for {
		a := make(dense, c.product.Degree())
		for i := range a {
			a[i] = random.Uint64N(k.P)
		}
		// The norm of a lies in F_p modulo each factor, and is a square there half of the time.
		conjugate, norm := a.Trim(), a.Trim()
		for range c.degree - 1 {
			conjugate = k.powerMod(conjugate, k.P, c.product)
			norm = k.rem(k.Product(norm, conjugate), c.product)
		}
		part := k.GCD(c.product, k.sub(k.powerMod(norm, k.P/2, c.product), dense{1}))
		if part.Degree() > 0 && len(part) < len(c.product) {
			return append(k.equalDegrees(degreeClass{part, c.degree}, random),
				k.equalDegrees(degreeClass{k.quo(c.product, part), c.degree}, random)...)
		}
	}
}
