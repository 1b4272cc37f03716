package ratfun

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// telescope adds up 1/((x+k*y)*(x+(k+1)*y)) for k below n, with expanded denominators, and returns the work.
func telescope(t testing.TB, n int64) (spent int64) {
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		r := poly.NewRing(m, 2)
		f := New(r)
		linear := func(k int64) poly.Poly { return r.Add(r.Var(0), r.Mul(r.Int(k), r.Var(1))) }
		var sum Element
		for k := range n {
			sum = f.Add(sum, f.Inv(f.FromPoly(r.Mul(linear(k), linear(k+1)))))
		}
		num, den := f.Fraction(sum)
		require.True(t, num.Equal(r.Int(n)))
		require.True(t, den.Equal(r.Mul(linear(0), linear(n))))
		require.LessOrEqual(t, len(f.pool.young)+len(f.pool.old), 2*generationWeight/factorWeight)
		spent = m.Spent()
	}))
	return spent
}

func TestWorkPerSumDoesNotGrowWithThePool(t *testing.T) {
	if testing.Short() {
		t.Skip("fills the pool twice over")
	}
	require.Less(t, telescope(t, 40000), 21*telescope(t, 2000))
}

func TestFieldSurvivesASpentBudget(t *testing.T) {
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		r := poly.NewRing(m, 2)
		x, y := r.Var(0), r.Var(1)
		g := r.Add(r.Mul(x, y), r.Int(1))
		for budget, finished := int64(0), false; !finished; budget += 17 {
			f := New(r)
			a, b := f.Inv(f.FromPoly(r.Mul(g, r.Add(x, y)))), f.Inv(f.FromPoly(r.Mul(g, r.Sub(x, y))))
			finished = m.Within(budget, func() { f.Add(a, b) })
			num, den := f.Fraction(f.Add(a, b))
			require.True(t, num.Equal(r.Add(x, x)))
			require.True(t, den.Equal(r.Mul(g, r.Mul(r.Add(x, y), r.Sub(x, y)))))
		}
	}))
}

func TestHugeDegreesHaveNoImage(t *testing.T) {
	r := poly.NewRing(nil, 1)
	f := New(r)
	power := f.FromPoly(r.Pow(r.Var(0), 1e6))
	quotient := f.Mul(f.Sub(f.Mul(power, power), f.One()), f.Inv(f.Add(power, f.One())))
	require.True(t, f.Equal(f.Sub(power, f.One()), quotient))
	require.ErrorIs(t, work.Catch(func() {
		for range 64 {
			power = f.Mul(power, power)
		}
	}), poly.ErrExponent)
}
