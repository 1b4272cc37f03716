package modular

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestResiduesAgreeWithBigIntegers(t *testing.T) {
	var random Sequence
	for _, p := range []uint64{2, 3, 65521, 1<<61 - 1, LargestPrime} {
		m, prime := New(p), new(big.Int).SetUint64(p)
		for range 500 {
			a, b := random.Next(m), random.Next(m)
			product := new(big.Int).Mul(big.NewInt(int64(a)), big.NewInt(int64(b)))
			want := new(big.Int).Mod(product, prime).Uint64()
			require.Equal(t, want, m.Mul(a, b))
			require.Equal(t, want, m.Times(m.Multiplier(a), b))
			require.Equal(t, m.Neg(want), m.Big(product.Neg(product)))
			require.EqualValues(t, 1, m.Mul(a, m.Inv(a)))
		}
	}
}

func TestPrimesAgreeWithBigIntegers(t *testing.T) {
	for i := range uint64(2000) {
		for _, n := range []uint64{i, LargestPrime - i} {
			require.Equal(t, new(big.Int).SetUint64(n).ProbablyPrime(0), IsPrime(n), n)
		}
	}
	require.EqualValues(t, 1<<62-87, PreviousPrime(LargestPrime))
}

func TestDivisionAndGCD(t *testing.T) {
	m := New(LargestPrime)
	var random Sequence
	draw := func(degree int) Poly {
		a := make(Poly, degree+1)
		for i := range a {
			a[i] = random.Next(m)
		}
		return a
	}
	for _, degree := range []int{1, 2, 7, 150} {
		a, b, g := draw(degree), draw(degree-1), draw(degree/2)
		quotient, remainder := m.DivMod(m.Combine(m.Product(a, g), 1, b), a)
		require.Equal(t, g, quotient)
		require.Equal(t, b, remainder)
		require.Equal(t, m.Monic(g), m.GCD(m.Product(a, g), m.Product(b, g)))
		x := random.Next(m)
		require.Equal(t, m.Evaluate(a, m.Multiplier(x)), m.Dot(a, m.Powers(x, degree)))
	}
}
