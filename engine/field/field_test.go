package field_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
)

// edgeFractions have numerators and denominators around the sizes where words overflow.
func edgeFractions() (fractions []*big.Rat) {
	integers := []*big.Int{new(big.Int).Lsh(big.NewInt(3), 70), new(big.Int).Lsh(big.NewInt(1), 63)}
	for _, n := range []int64{1, 2, 6, 35, 3037000500, 1 << 62, math.MaxInt64} {
		integers = append(integers, big.NewInt(n))
	}
	for _, num := range integers {
		for _, den := range integers {
			r := new(big.Rat).SetFrac(num, den)
			fractions = append(fractions, r, new(big.Rat).Neg(r))
		}
	}
	return append(fractions, new(big.Rat))
}

func checkAgainstBig[E any](t *testing.T, f field.Field[E], equal func(a, b E) bool) {
	fractions := edgeFractions()
	for _, x := range fractions {
		a := f.FromRat(x)
		require.Equal(t, x.Sign() == 0, f.IsZero(a))
		if x.Sign() != 0 {
			require.True(t, equal(f.FromRat(new(big.Rat).Inv(x)), f.Inv(a)), "1/%v", x)
		}
		for _, y := range fractions {
			b := f.FromRat(y)
			require.True(t, equal(f.FromRat(new(big.Rat).Add(x, y)), f.Add(a, b)), "%v + %v", x, y)
			require.True(t, equal(f.FromRat(new(big.Rat).Sub(x, y)), f.Sub(a, b)), "%v - %v", x, y)
			require.True(t, equal(f.FromRat(new(big.Rat).Mul(x, y)), f.Mul(a, b)), "%v * %v", x, y)
		}
	}
}

func TestRationals(t *testing.T) {
	var q field.Rationals
	checkAgainstBig(t, q, field.Rat.Equal)
	for _, x := range edgeFractions() {
		a := q.FromRat(x)
		require.Equal(t, x.RatString(), a.String())
		require.Equal(t, x.Sign(), a.Sign())
		root, ok := q.Mul(a, a).Sqrt()
		require.True(t, ok)
		require.Zero(t, root.Big().Cmp(new(big.Rat).Abs(x)))
		_, ok = q.Mul(field.Int(2), q.Mul(a, a)).Sqrt()
		require.Equal(t, x.Sign() == 0, ok)
	}
	require.Equal(t, "9223372036854775808", q.Neg(field.Int(math.MinInt64)).String())
}

func TestPrimeFields(t *testing.T) {
	for _, p := range []uint64{65521, 1<<31 - 1, 1<<62 - 57} {
		f, err := field.NewPrime(p)
		require.NoError(t, err)
		checkAgainstBig(t, f, func(a, b uint64) bool { return a == b && a < p })
		err = work.Catch(func() { f.FromRat(big.NewRat(1, int64(p))) })
		require.ErrorIs(t, err, field.ErrDenominator)
	}
}

func TestCharacteristicMustBeAWordPrime(t *testing.T) {
	// 3825123056546413051 is a strong pseudoprime to the first nine primes.
	for _, n := range []uint64{0, 1, 4, 561, 3825123056546413051, 1<<64 - 59} {
		_, err := field.NewPrime(n)
		require.ErrorContains(t, err, "is not a prime below 2^62")
	}
}

func TestRaise(t *testing.T) {
	var f field.Rationals
	for exponent, want := range map[int]string{-3: "-27/8", -1: "-3/2", 0: "1", 1: "-2/3", 4: "16/81"} {
		require.Equal(t, want, field.Raise[field.Rat](f, f.FromRat(big.NewRat(-2, 3)), exponent).Big().RatString())
	}
}
