package chirotope_test

import (
	"cmp"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/internal/chirotope"
)

type triple = chirotope.Triple

// A small grid has many flat triangles and equal points.
func TestWhatFollowsFromTrueFactsIsTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const n = 6
		at := rapid.SliceOfN(rapid.SliceOfN(rapid.IntRange(-2, 2), 2, 2), n-3, n-3).Draw(t, "points")
		at = append([][]int{{0, 0}, {1, 0}, {0, 1}}, at...)
		sign := func(c triple) chirotope.Sign {
			p, q, r := at[c[0]], at[c[1]], at[c[2]]
			return chirotope.Sign(cmp.Compare((q[0]-p[0])*(r[1]-p[1]), (q[1]-p[1])*(r[0]-p[0])))
		}
		corners := rapid.Custom(func(t *rapid.T) triple {
			return triple(rapid.SliceOfN(rapid.IntRange(0, n-1), 3, 3).Draw(t, "corners"))
		})
		facts, reference := chirotope.Facts{Points: n}, triple{0, 1, 2}
		for _, c := range rapid.SliceOfN(corners, 10, 40).Draw(t, "stated") {
			switch sign(c) {
			case 0:
				facts.Flat = append(facts.Flat, c)
			case 1:
				facts.Links = append(facts.Links, chirotope.Link{First: reference, Second: c})
			default:
				facts.Proper = append(facts.Proper, c)
			}
		}
		signs := facts.Against(reference)
		require.NotNil(t, signs)
		for _, c := range rapid.SliceOfN(corners, 20, 20).Draw(t, "asked") {
			require.Contains(t, []chirotope.Sign{sign(c), chirotope.Unknown}, signs.Settle(c))
		}
	})
}

func TestTheDiagonalsOfAConvexQuadrilateralCrossInsideIt(t *testing.T) {
	const a, b, c, d, x = 0, 1, 2, 3, 4
	facts := chirotope.Facts{Points: 5, Flat: []triple{{a, c, x}, {b, d, x}}}
	for _, other := range []triple{{a, b, d}, {a, c, d}, {b, c, d}} {
		facts.Links = append(facts.Links, chirotope.Link{First: triple{a, b, c}, Second: other})
	}
	signs := facts.Against(triple{a, b, c})
	for _, side := range [][2]int{{a, b}, {b, c}, {c, d}, {d, a}} {
		require.EqualValues(t, 1, signs.Settle(triple{side[0], side[1], x}))
	}
	facts.Flat = append(facts.Flat, triple{a, b, x})
	require.Nil(t, facts.Against(triple{a, b, c}), "the point cannot be on a side as well")
}
