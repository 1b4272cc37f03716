package poly_test

import (
	"flag"
	"fmt"
	"math/big"
	"os"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/poly"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// drawRing returns rings whose monomials take one word or many.
func drawRing(t *rapid.T) *poly.Ring {
	return poly.NewRing(nil, rapid.SampledFrom([]int{3, 2, 1, 4, 6, 10, 12, 13, 40, 0}).Draw(t, "variables"))
}

// drawPoly favours coefficients at the edges of limbs, and exponents at the edges of fields.
func drawPoly(t *rapid.T, r *poly.Ring, maxTerms int, degrees ...int) poly.Poly {
	height := rapid.SampledFrom([]uint{2, 8, 29, 31, 32, 58, 62, 63, 64, 127, 128, 200}).Draw(t, "height")
	degree := rapid.SampledFrom(degrees).Draw(t, "degree")
	terms := make([]poly.Term, rapid.IntRange(0, maxTerms).Draw(t, "terms"))
	for i := range terms {
		c := big.NewInt(rapid.Int64().Draw(t, "c"))
		if rapid.Bool().Draw(t, "edge") {
			c.SetInt64(int64(c.Sign())).Lsh(c, height).Sub(c, big.NewInt(rapid.Int64Range(0, 1).Draw(t, "less")))
		} else {
			c.Exp(c, big.NewInt(5), nil).Rem(c, new(big.Int).Lsh(big.NewInt(1), height))
		}
		terms[i] = poly.Term{Coefficient: c, Exponents: make([]int, r.Variables())}
		for range min(r.Variables(), 4) {
			v := r.Variables() - 1 - rapid.IntRange(0, r.Variables()-1).Draw(t, "v")
			terms[i].Exponents[v] = rapid.IntRange(0, degree).Draw(t, "e")
		}
	}
	return r.FromTerms(terms)
}

func format(r *poly.Ring, p poly.Poly) string {
	names := make([]string, r.Variables())
	for v := range names {
		names[v] = fmt.Sprint("x", v)
	}
	return r.Format(p, names)
}

func requireEqual(t require.TestingT, r *poly.Ring, want, got poly.Poly) {
	if !want.Equal(got) {
		require.Failf(t, "polynomials differ", "want %s\ngot  %s", format(r, want), format(r, got))
	}
}

func schoolbook(r *poly.Ring, a, b poly.Poly) poly.Poly {
	var terms []poly.Term
	for _, s := range r.Terms(a) {
		for _, u := range r.Terms(b) {
			u.Coefficient.Mul(u.Coefficient, s.Coefficient)
			for v, e := range s.Exponents {
				u.Exponents[v] += e
			}
			terms = append(terms, u)
		}
	}
	return r.FromTerms(terms)
}

func TestRingLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRing(t)
		a, b, c := drawPoly(t, r, 30, 2, 5, 31, 600), drawPoly(t, r, 30, 2, 5, 15), drawPoly(t, r, 5, 2, 1<<20)
		requireEqual(t, r, r.FromTerms(append(r.Terms(a), r.Terms(b)...)), r.Add(a, b))
		requireEqual(t, r, schoolbook(r, a, b), r.Mul(a, b))
		requireEqual(t, r, a, r.Sub(r.Add(a, c), c))
		requireEqual(t, r, r.Sub(a, b), r.Add(r.Neg(b), a))
		requireEqual(t, r, r.Mul(r.Mul(a, b), c), r.Mul(a, r.Mul(c, b)))
		requireEqual(t, r, r.Mul(a, r.Add(b, c)), r.Add(r.Mul(a, b), r.Mul(a, c)))
		requireEqual(t, r, r.Mul(c, r.Mul(c, c)), r.Pow(c, 3))
	})
}

func TestDivision(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRing(t)
		a, b, c := drawPoly(t, r, 30, 2, 5, 31, 600), drawPoly(t, r, 30, 2, 5, 15), drawPoly(t, r, 2, 2, 5)
		product := r.Mul(a, b)
		q, ok := r.Div(product, b)
		require.Equal(t, !b.IsZero(), ok)
		if ok {
			requireEqual(t, r, a, q)
		}
		_, want := r.Div(c, b)
		q, ok = r.Div(r.Add(product, c), b)
		require.Equal(t, want, ok)
		if ok {
			requireEqual(t, r, r.Add(product, c), r.Mul(q, b))
		}
	})
}

func TestSquareRoot(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRing(t)
		a := drawPoly(t, r, 15, 2, 5, 40)
		if a.Leading().Sign() < 0 {
			a = r.Neg(a)
		}
		root, ok := r.Sqrt(r.Mul(a, a))
		require.True(t, ok)
		requireEqual(t, r, a, root)
		_, ok = r.Sqrt(r.Add(r.Mul(a, a), r.Int(1)))
		require.Equal(t, a.IsZero(), ok)
	})
}
