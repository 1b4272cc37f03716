package simplex_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/internal/simplex"
)

func sum(constant int64, weights []int64, variables []simplex.Form) simplex.Form {
	f := simplex.Constant(big.NewRat(constant, 1))
	for i, w := range weights {
		f = f.Plus(big.NewRat(w, 1), variables[i])
	}
	return f
}

func TestNoSolutionIsBelowABound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const n = 6
		point, weights := rapid.SliceOfN(rapid.Int64Range(0, 3), n, n).Draw(t, "point"), rapid.SliceOfN(rapid.Int64Range(-2, 2), n, n)
		value := func(w []int64) (v int64) {
			for i := range w {
				v += w[i] * point[i]
			}
			return v
		}
		var s simplex.System
		var x []simplex.Form
		for _, coordinate := range point {
			x = append(x, s.Variable(coordinate > 0))
		}
		for _, w := range append(rapid.SliceOfN(weights, 0, 4).Draw(t, "equations"), []int64{1, 1, 1, 1, 1, 1}) {
			s.Equate(sum(-value(w), w, x))
		}
		w := weights.Draw(t, "form")
		bound, ok := s.Least(sum(0, w, x))
		require.True(t, ok, "the variables have a fixed sum")
		order := bound.Value.Cmp(big.NewRat(value(w), 1))
		require.True(t, order < 0 || order == 0 && !bound.Strict)
	})
}

func TestABoundIsTheGreatest(t *testing.T) {
	var s simplex.System
	x := []simplex.Form{s.Variable(true), s.Variable(true), s.Variable(false)}
	require.True(t, s.Equate(sum(-180, []int64{1, 1, 1}, x)))
	require.True(t, s.Equate(sum(0, []int64{1, -2, 0}, x)))
	require.False(t, s.Equate(sum(0, []int64{2, -4, 0}, x)))
	assert.Nil(t, s.Value(x[0]))
	assert.Equal(t, "180", s.Value(sum(0, []int64{0, 3, 1}, x)).RatString())
	for want, weights := range map[string][]int64{"0 strict": {1, 0, 0}, "-120": {-1, 0, 0}, "-180 strict": {0, 0, -1}} {
		bound, ok := s.Least(sum(0, weights, x))
		require.True(t, ok)
		assert.Equal(t, want, bound.Value.RatString()+map[bool]string{true: " strict"}[bound.Strict])
	}
}
