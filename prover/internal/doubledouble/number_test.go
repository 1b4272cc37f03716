package doubledouble_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover/internal/doubledouble"
)

var f doubledouble.Field

func TestIdentitiesCancelAndNearMissesDoNot(t *testing.T) {
	third := f.FromRat(big.NewRat(1, 3))
	root := f.Sqrt(third)
	assert.True(t, f.IsZero(f.Sub(f.Mul(root, root), third)))
	assert.True(t, f.IsZero(f.Sub(f.Inv(third), doubledouble.Of(3))))
	assert.True(t, f.IsZero(f.Sub(f.Mul(f.TwiceCosine(12), f.TwiceCosine(12)), doubledouble.Of(3))))
	assert.InEpsilon(t, 1e-18, f.Sub(f.Add(third, doubledouble.Of(1e-18)), third).Float(), 1e-9)
}

func TestRealRoots(t *testing.T) {
	roots := func(coefficients ...float64) (values []float64) {
		p := make([]doubledouble.Number, len(coefficients))
		for i, c := range coefficients {
			p[i] = doubledouble.Of(c)
		}
		for _, x := range f.RealRoots(p) {
			values = append(values, x.Float())
		}
		return values
	}
	assert.Empty(t, roots(1, 0, 1))
	assert.Equal(t, []float64{3}, roots(9, -6, 1))
	assert.Equal(t, []float64{-2, 1}, roots(2, -3, 0, 1), "a double root of a cubic")
	cosines := roots(-1, -3, 0, 1)
	require.Len(t, cosines, 3)
	for i, degrees := range []float64{140, 100, 20} {
		assert.InDelta(t, 2*math.Cos(degrees*math.Pi/180), cosines[i], 1e-15)
	}
}
