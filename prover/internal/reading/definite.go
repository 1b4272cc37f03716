package reading

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
)

// maxDiscriminantTerms bounds the polynomials whose discriminant is worth taking.
const maxDiscriminantTerms = 40

// Definite returns the sign of a polynomial that it shows to have no real zero, and otherwise 0.
func Definite(r *poly.Ring, p poly.Poly) int {
	sign := p.Constant().Sign()
	if sign == 0 || IsSumOfSquares(r, p) {
		return sign
	}
	degrees := r.Degrees(p)
	occurs := func(d int) bool { return d > 0 }
	first, quadratic := slices.IndexFunc(degrees, occurs), slices.Index(degrees, 2)
	definite := false
	switch {
	case slices.ContainsFunc(degrees, func(d int) bool { return d%2 == 1 }):
	case !slices.ContainsFunc(degrees[first+1:], occurs):
		definite = len(solve.Roots(r, p, first)) == 0
	case quadratic >= 0 && p.Len() <= maxDiscriminantTerms:
		c := r.Coefficients(p, quadratic)
		definite = Definite(r, r.Sub(r.Mul(c[1], c[1]), r.Scale(r.Mul(c[0], c[2]), big.NewInt(4)))) < 0
	}
	if definite {
		return sign
	}
	return 0
}

// IsSumOfSquares reports whether the terms of p have one sign and even exponents, so that p is only zero where all are.
func IsSumOfSquares(r *poly.Ring, p poly.Poly) bool {
	sign := p.Leading().Sign()
	return !slices.ContainsFunc(r.Terms(p), func(t poly.Term) bool {
		return t.Coefficient.Sign() != sign || slices.ContainsFunc(t.Exponents, func(e int) bool { return e%2 == 1 })
	})
}
