package jgex_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/dsl/jgex"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover"
)

func TestAlphaGeometry2ProblemsAreTrue(t *testing.T) {
	path := enginetest.Shared(t, "declarative/alphageometry2.txt")
	theorems := dsltest.Sound(t, path, dsltest.File(t, path), "")
	require.Len(t, theorems, 11)
	for _, theorem := range theorems {
		result := prover.Prove(dsltest.Context(t), theorem, prover.Options{Conditions: prover.Quick})
		assert.Equal(t, dsl.True, result.Verdict, "%s%s", theorem, result.Reason)
	}
}

// The name of each problem begins with its verdict.
func TestCoordinatesChooseTheFamily(t *testing.T) {
	const path = "testdata/drawings.txt"
	for _, theorem := range dsltest.Sound(t, path, dsltest.File(t, path), "") {
		want, _, _ := strings.Cut(theorem.Name, ":")
		result := prover.Prove(dsltest.Context(t), theorem, prover.Options{Conditions: prover.Quick})
		assert.Equal(t, want, string(result.Verdict), "%s%s", theorem, result.Reason)
	}
}

func TestChoicesAreShown(t *testing.T) {
	theorem, err := read(jgex.Unnamed, "m@3_-1 = ; a@1_3 = ; b@0_0 = ; c@6_0 = ; o@3_0.667 = ; x@3_-2.407 = "+
		"cong o a o b, cong o b o c, cong o x o a, cong x b x c, eqangle b c b x c x c b ? eqangle a b a x a x a c")
	require.NoError(t, err)
	assert.Equal(t, `theorem "line 1" {
  points m, a, b, c
  let o where equal-length(oa, ob) and equal-length(ob, oc)
  let x where equal-length(ox, oa) and equal-length(xb, xc) and opposite-side(x, a, bc)
  assume equal-angle(bc, bx, cx, cb)
  prove equal-angle(ab, ax, ax, ac)
}
`, theorem.String())
	assert.Equal(t, []string{"the verdict is about the family of the drawing, in which x and a are on opposite sides of bc"},
		theorem.Notes)

	theorem, err = read(jgex.Unnamed, "a b = segment; c@0_1 = eq_triangle a b ? aconst a b a c 60")
	require.NoError(t, err)
	assert.Equal(t, "let new c on perpendicular-bisector(ab), circle(a, b)", theorem.Items[1].Source(theorem.Scope()))
	assert.Contains(t, theorem.Notes[0], "no use is made of the position of c")
}

func TestPositionOnAnEarlierPointChoosesNothing(t *testing.T) {
	theorem, err := read(jgex.Unnamed, "a@0_0 b@4_0 c@0_4 = triangle; d@0_4 = on_circle a b, on_line a c ? obtuse_angle d a c")
	require.NoError(t, err)
	require.Len(t, theorem.Notes, 1)
	assert.Contains(t, theorem.Notes[0], "no use is made of the position of d")
}
