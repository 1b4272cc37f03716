package poly

import "slices"

// Squarefree returns the squarefree decomposition of the primitive part of the non-zero p: it is the product of
// entry k to the power k+1. The entries are primitive, squarefree and pairwise coprime, and the last is not 1.
// The algorithm is Yun's ("On square-free decomposition algorithms", 1976), one variable at a time.
func (r *Ring) Squarefree(p Poly) (parts []Poly) {
	for _, p = r.Primitive(p); !p.IsConstant(); {
		v := slices.IndexFunc(r.Degrees(p), func(d int) bool { return d > 0 })
		derivative := r.Derivative(p, v)
		repeated := r.GCD(p, derivative)
		rest, slope := r.quotient(p, repeated), r.quotient(derivative, repeated)
		for k := 0; !rest.IsConstant(); k++ {
			slope = r.Sub(slope, r.Derivative(rest, v))
			g := r.GCD(rest, slope)
			rest, slope = r.quotient(rest, g), r.quotient(slope, g)
			if k == len(parts) {
				parts = append(parts, r.Int(1))
			}
			parts[k] = r.Mul(parts[k], g)
		}
		p = r.ContentIn(repeated, v)
	}
	return parts
}
