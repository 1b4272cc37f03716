package zippel

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestVandermondeRecoversTheWeightsOfPowerSums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes := rapid.SliceOfNDistinct(units(), 1, 20, rapid.ID).Draw(t, "nodes")
		system, ok := newVandermonde(modulus, nodes)
		require.True(t, ok)
		// One system serves many right-hand sides.
		for range 2 {
			weights := rapid.SliceOfN(residues(), len(nodes), len(nodes)).Draw(t, "weights")
			sums := make([]uint64, len(nodes)+1)
			for k := range sums {
				for i, node := range nodes {
					sums[k] = (sums[k] + times(weights[i], power(node, k+1))) % prime
				}
			}
			found := make([]uint64, len(nodes))
			system.solve(modulus, found, sums)
			require.Equal(t, weights, found)
			require.True(t, system.consistent(modulus, sums))
			sums[len(nodes)] = (sums[len(nodes)] + units().Draw(t, "error")) % prime
			require.False(t, system.consistent(modulus, sums))
		}
	})
}

func TestVandermondeRefusesSingularSystems(t *testing.T) {
	for _, nodes := range [][]uint64{{5, 5}, {2, 3, 7, 3}, {0}, {4, 0, 9}} {
		_, ok := newVandermonde(modulus, nodes)
		assert.False(t, ok, "%v", nodes)
	}
}
