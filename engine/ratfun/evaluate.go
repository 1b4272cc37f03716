package ratfun

import (
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
)

// Evaluate returns the value of a rational function in another field, unless its denominator is zero there.
func Evaluate[E any](to field.Field[E], f *Field, a Element, at []E) (value E, defined bool) {
	constant, powers := f.Factors(a)
	value = to.FromRat(constant)
	for _, p := range powers {
		base := poly.Evaluate(to, f.Ring(), p.Factor.Poly(), at)
		if p.Exponent < 0 && to.IsZero(base) {
			return base, false
		}
		value = to.Mul(value, field.Raise(to, base, p.Exponent))
	}
	return value, true
}
