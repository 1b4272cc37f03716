package geometry_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// compass has the points about O at the multiples of 45°, so that flat angles and flat partial sums are common.
const compass = `let O = (0, 0); let P0 = (1, 0); let P1 = (1, 1); let P2 = (0, 1); let P3 = (-1, 1)
let P4 = (-1, 0); let P5 = (-1, -1); let P6 = (0, -1); let P7 = (1, -1)
`

// drawRelation returns a relation between a sum of angles and a constant, whether it holds, and whether all its angles are flat.
func drawRelation(t *rapid.T) (text string, holds, flat bool) {
	text, twice, flat := "0°", 0, true
	for range rapid.IntRange(1, 4).Draw(t, "angles") {
		from, steps := rapid.IntRange(0, 7).Draw(t, "from"), rapid.IntRange(-4, 4).Draw(t, "steps")
		halves := rapid.SampledFrom([]int{2, -2, 1, -1}).Draw(t, "halves")
		text += fmt.Sprintf(" + %d/2 * ∠P%dOP%d", halves, from, (from+steps+8)%8)
		twice, flat = twice+halves*45*max(steps, -steps), flat && steps%4 == 0
	}
	excess := rapid.SampledFrom([]int{0, 180, -180, 360, -360, 90, -90, 45, -45, 30, -30}).Draw(t, "excess")
	relation := rapid.SampledFrom([]string{"=", "!=", "<", "<=", ">", ">="}).Draw(t, "relation")
	truth := map[string]bool{"=": excess == 0, "!=": excess != 0, "<": excess < 0, "<=": excess <= 0, ">": excess > 0, ">=": excess >= 0}
	return fmt.Sprintf("%s %s (%d/2)°", text, relation, twice-2*excess), truth[relation], flat
}

func TestAHypothesisAboutOrdinaryAnglesKeepsExactlyItsFigures(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, holds, _ := drawRelation(t)
		require.Equal(t, holds, len(solutions(t, pose(t, parse(t, compass+"assume "+text)).Builder)) > 0, text)
	})
}

func TestAConclusionAboutOrdinaryAnglesIsRightInEveryOrientation(t *testing.T) {
	theorem := parse(t, compass)
	rapid.Check(t, func(t *rapid.T) {
		text, holds, flat := drawRelation(t)
		p := pose(t, theorem, expression(t, theorem, text, geometry.Truth))
		all := solutions(t, p.Builder)
		require.False(t, slices.ContainsFunc(all, func(f figure) bool { return f.holds(p.Goal()) != holds }), text)
		require.True(t, len(all) > 0 || flat, "only flat angles may be presupposed away: %s", text)
	})
}
