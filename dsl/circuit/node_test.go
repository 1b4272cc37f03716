package circuit_test

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/circuit"
)

func collectLeaves(n *circuit.Node, indices map[int]bool) {
	if n == nil {
		return
	}
	if n.Op == circuit.Variable {
		indices[n.Unknown.Index] = true
	}
	collectLeaves(n.A, indices)
	collectLeaves(n.B, indices)
}

func TestUnknownsAreTheLeaves(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPool(t)
		for _, n := range slices.Concat(p.nodes['n'], p.nodes['v']) {
			leaves := map[int]bool{}
			collectLeaves(n, leaves)
			require.Equal(t, slices.Sorted(maps.Keys(leaves)), n.Unknowns())
			for _, u := range p.Unknowns {
				require.Equal(t, leaves[u.Index], n.Mentions(u))
			}
		}
	})
}

func TestOperandsAreNumberedFirst(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPool(t)
		for _, n := range slices.Concat(p.nodes['n'], p.nodes['v']) {
			require.Less(t, n.ID, p.Len())
			require.True(t, n.A == nil || n.A.ID < n.ID)
			require.True(t, n.B == nil || n.B.ID < n.ID)
		}
	})
}

func TestConstantsAreSharedByValue(t *testing.T) {
	c := circuit.New()
	// 2^64 + 3 has the low word of 3.
	huge := func() *big.Rat { return plus(new(big.Rat).SetUint64(1<<64-1), big.NewRat(4, 1)) }
	assert.Same(t, c.Int(3), c.Rat(big.NewRat(6, 2)))
	assert.Same(t, c.Rat(big.NewRat(1, 2)), c.Rat(big.NewRat(-2, -4)))
	assert.Same(t, c.Rat(huge()), c.Rat(huge()))
	assert.Equal(t, "18446744073709551619", c.Rat(huge()).Value.RatString())
}

func TestShapesAreRecognised(t *testing.T) {
	p := newPool()
	x, y, a, b := p.Unknowns[0], p.Unknowns[1], p.Unknowns[3], p.Unknowns[4]
	assert.True(t, a.IsPoint())
	assert.False(t, x.IsPoint())
	assert.True(t, p.Norm(a.Node).IsNorm())
	assert.False(t, p.Dot(a.Node, b.Node).IsNorm())
	assert.False(t, p.Mul(x.Node, x.Node).IsNorm())
	assert.Same(t, x.Node, p.Neg(x.Node).Unsigned())
	assert.Same(t, x.Node, x.Node.Unsigned())

	from, to, ok := p.Sub(b.Node, a.Node).Ends()
	require.True(t, ok)
	assert.Same(t, a, from)
	assert.Same(t, b, to)
	for _, n := range []*circuit.Node{a.Node, p.Add(a.Node, b.Node), p.Sub(y.Node, x.Node), p.Sub(p.Perp(b.Node), a.Node)} {
		_, _, ok := n.Ends()
		assert.False(t, ok)
	}
}

func TestLengthCountsTheExpressionWrittenOut(t *testing.T) {
	c := circuit.New()
	n, want := c.NewUnknown("x", circuit.Declared, false).Node, 1
	for range 70 {
		// n·(n + 1) holds n twice, two signs and a digit.
		n, want = c.Mul(n, c.Add(n, c.Int(1))), min(2*want+3, 1_000_000_000)
		require.Equal(t, want, n.Length)
	}
	bulk, longest := c.Extent()
	assert.Equal(t, c.Len(), bulk)
	assert.Equal(t, want, longest)
}

func TestBulkCountsLongConstantsAndLongListsOfUnknowns(t *testing.T) {
	c := circuit.New()
	surplus := func() int { bulk, _ := c.Extent(); return bulk - c.Len() }
	c.Rat(new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(399), nil)))
	require.Equal(t, 400/4, surplus())
	sum := c.Int(0)
	for range 31 {
		sum = c.Add(sum, c.NewUnknown("", circuit.Declared, false).Node)
	}
	assert.Equal(t, 400/4+16, surplus(), "the sums of 16 to 31 unknowns count once more")
}
