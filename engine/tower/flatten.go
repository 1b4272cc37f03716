package tower

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// Flattening writes elements with polynomials in which the generators are variables, like the parameters.
type Flattening struct {
	Ring *poly.Ring
	// Parameters and Generators hold the variable of Ring that stands for each.
	Parameters, Generators []int
}

// Fraction returns a as a quotient whose denominator is free of generators.
func (t *Tower) Fraction(f Flattening, a Element) (num, den poly.Poly) {
	if a.over != nil {
		return t.flatten(f, a.over.coefficients, a.over.level)
	}
	num, den = t.base.Fraction(a.base)
	return f.Ring.Rename(t.base.Ring(), num, f.Parameters), f.Ring.Rename(t.base.Ring(), den, f.Parameters)
}

// Defining returns the polynomial of a generator, counted from 0, without denominators, and its value if it is pinned.
func (t *Tower) Defining(f Flattening, generator int) (poly.Poly, float64) {
	g := t.generators[generator]
	num, _ := t.flatten(f, g.minimal, generator+1)
	return num, g.value
}

func (t *Tower) flatten(f Flattening, p polynomial, level int) (num, den poly.Poly) {
	r := f.Ring
	den = r.Int(1)
	for _, c := range slices.Backward(p) {
		n, d := t.Fraction(f, c)
		common := r.GCD(den, d)
		ours, _ := r.Div(den, common)
		theirs, _ := r.Div(d, common)
		num = r.Add(r.Mul(r.Mul(num, r.Var(f.Generators[level-1])), theirs), r.Mul(n, ours))
		den = r.Mul(den, theirs)
	}
	return num, den
}
