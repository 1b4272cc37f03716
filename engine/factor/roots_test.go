package factor_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
)

func TestRootsModuloAPrime(t *testing.T) {
	f, err := field.NewPrime(11)
	require.NoError(t, err)
	assert.Equal(t, []uint64{5, 6}, factor.Roots(nil, f, []uint64{8, 0, 1}), "x² = 3")
	assert.Empty(t, factor.Roots(nil, f, []uint64{1, 0, 1}), "x² = -1")
	assert.Equal(t, []uint64{0, 10}, factor.Roots(nil, f, []uint64{0, 0, 2, 2, 0}), "2x²(x + 1)")
	assert.Equal(t, []uint64{4}, factor.Roots(nil, f, []uint64{3, 2}), "2x + 3")
	assert.Empty(t, factor.Roots(nil, f, []uint64{7}))
}
