package poly_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
)

// Since a and a*c+1 are coprime, the gcd of their multiples by g is known.
func TestGCDOfCoprimeCofactors(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRing(t)
		a, c, g := drawPoly(t, r, 6, 1, 3), drawPoly(t, r, 3, 1, 2), drawPoly(t, r, 12, 1, 3, 9)
		if g.Leading().Sign() < 0 {
			g = r.Neg(g)
		}
		b := r.Add(r.Mul(a, c), r.Int(1))
		requireEqual(t, r, g, r.GCD(r.Mul(a, g), r.Mul(b, g)))
		requireEqual(t, r, g, r.GCD(r.Mul(b, g), r.Mul(a, g)))
	})
}

func TestGCDIsMultiplicative(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRing(t)
		a, b := drawPoly(t, r, 4, 1, 3), drawPoly(t, r, 4, 1, 3)
		g := r.Mul(drawPoly(t, r, 4, 1, 2), drawPoly(t, r, 4, 1, 2))
		if g.Leading().Sign() < 0 {
			g = r.Neg(g)
		}
		requireEqual(t, r, r.Mul(g, r.GCD(a, b)), r.GCD(r.Mul(a, g), r.Mul(b, g)))
	})
}

func TestSquarefree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRing(t)
		a, b := drawPoly(t, r, 3, 1, 2), drawPoly(t, r, 3, 1, 2)
		_, p := r.Primitive(r.Mul(a, r.Pow(b, rapid.IntRange(1, 3).Draw(t, "power"))))
		if p.IsZero() {
			return
		}
		product, radical := r.Int(1), r.Int(1)
		for k, part := range r.Squarefree(p) {
			product, radical = r.Mul(product, r.Pow(part, k+1)), r.Mul(radical, part)
		}
		requireEqual(t, r, p, product)
		repeated := radical
		for v := range r.Variables() {
			repeated = r.GCD(repeated, r.Derivative(radical, v))
		}
		require.True(t, repeated.IsConstant())
	})
}

func TestGCDOfLongPolynomials(t *testing.T) {
	r := poly.NewRing(nil, len(benchmarkNames))
	for _, c := range benchmarks {
		if testing.Short() && c.name != "geometric" {
			continue
		}
		read := func(text string) poly.Poly { return polytest.Parse(r, benchmarkNames, text) }
		g := read(c.a)
		requireEqual(t, r, g, r.GCD(r.Mul(g, read(c.b)), r.Mul(g, read(c.c))))
	}
}
