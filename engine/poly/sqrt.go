package poly

import (
	"slices"

	"github.com/geoprove/geoprove/engine/internal/integer"
)

// Sqrt returns the square root of a with a positive leading coefficient, if a is the square of a polynomial.
func (r *Ring) Sqrt(a Poly) (Poly, bool) {
	if a.IsZero() {
		return a, true
	}
	lead, ok := integer.Sqrt(a.Leading())
	degrees := r.Degrees(a)
	if !ok || slices.ContainsFunc(degrees, func(d int) bool { return d%2 == 1 }) {
		return Poly{}, false
	}
	v := slices.IndexFunc(degrees, func(d int) bool { return d > 0 })
	if v < 0 {
		return r.Const(lead), true
	}
	top, ok := r.Sqrt(r.leadingIn(a, v, degrees[v]))
	if !ok {
		return Poly{}, false
	}
	// The schoolbook method in the variable v: rest = a - root^2, and each step cancels its leading coefficient.
	x, half := r.Var(v), degrees[v]/2
	root, twiceTop := r.Mul(top, r.Pow(x, half)), r.Add(top, top)
	for rest := r.Sub(a, r.Mul(root, root)); !rest.IsZero(); {
		d := r.layouts[rest.level].field(v).of(rest.monomial(0))
		if d < half {
			return Poly{}, false
		}
		step, ok := r.Div(r.leadingIn(rest, v, d), twiceTop)
		if !ok {
			return Poly{}, false
		}
		for w, e := range r.Degrees(step) {
			if 2*e > degrees[w] {
				return Poly{}, false
			}
		}
		step = r.Mul(step, r.Pow(x, d-half))
		next := r.Add(root, step)
		rest, root = r.Sub(rest, r.Mul(step, r.Add(root, next))), next
	}
	return root, true
}
