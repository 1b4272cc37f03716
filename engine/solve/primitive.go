package solve

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/poly"
)

// Primitive returns a real number τ in which every value at the point is a rational function, and a squarefree
// polynomial that has it as a root, in variable 0 of r.
func (x *Point) Primitive(r *poly.Ring) (tau *Number, f poly.Poly) {
	return x.root.number(), x.of.rur.f.ToPoly(r, 0)
}

// InPrimitive returns the value of p at the point as a quotient of polynomials in τ, which is variable 0 of r.
func (x *Point) InPrimitive(r *poly.Ring, p poly.Poly) (num, den poly.Poly) {
	scaled := func(v vector, by *big.Int) poly.Poly { return v.entries.Scale(by).Trim().ToPoly(r, 0) }
	value, count := x.of.numerator(p), x.of.count
	return scaled(value, count.denominator), scaled(count, value.denominator)
}
