package jgex_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/dsl/jgex"
	"github.com/geoprove/geoprove/prover"
)

func read(dialect jgex.Dialect, problem string) (*dsl.Theorem, error) {
	return slices.Collect(dialect.Split("p.txt", strings.Lines(problem)))[0].Theorem()
}

func prove(t *testing.T, dialect jgex.Dialect, problem string) prover.Result {
	t.Helper()
	theorem, err := read(dialect, problem)
	require.NoError(t, err)
	return prover.Prove(dsltest.Context(t), theorem, prover.Options{Conditions: prover.Quick})
}

func TestDialects(t *testing.T) {
	const (
		thirty   = "a b = segment a b; c = s_angle b a c 30 ? "
		figure   = "a b c = triangle; d = reflect a b c; m = midpoint a b; n = midpoint a c; p = parallelogram a b c ? "
		yes, no  = dsl.True, dsl.False
		reversed = "with --dialect alphageometry, where aconst a b c d turns cd to ab, the verdict is "
		oriented = "with --dialect newclid, where simtri and contri keep the orientation, the verdict is false"
	)
	for problem, want := range map[string]struct {
		unnamed, alphaGeometry, newclid dsl.Verdict
		note                            string
	}{
		thirty + "aconst a b a c 5pi/6":                                      {no, yes, no, reversed + "true"},
		thirty + "aconst a b a c 1pi/6":                                      {yes, no, yes, reversed + "false"},
		figure + "aconst a d b c 1pi/2":                                      {yes, yes, yes, ""},
		figure + "simtri a b c d b c":                                        {yes, yes, no, oriented},
		figure + "contri a b c d b c":                                        {yes, yes, no, oriented},
		figure + "simtri a b c a m n":                                        {yes, yes, yes, ""},
		figure + "contri a b c c p a":                                        {yes, yes, yes, ""},
		figure + "simtrir a b c a m n":                                       {no, dsl.Invalid, no, ""},
		figure + "contrir a b c c p a":                                       {no, dsl.Invalid, no, ""},
		figure + "contrir a b c d b c":                                       {yes, dsl.Invalid, yes, ""},
		"a b c = r_triangle; d = reflect a b c ? simtri a b c d b c":         {yes, yes, no, oriented},
		"a@0_0 = ; b@1_0 = ; c@1_1 = aconst a c a b 45 ? aconst a b a c 135": {yes, yes, dsl.Invalid, ""},
	} {
		result := prove(t, jgex.Unnamed, problem)
		assert.Equal(t, want.unnamed, result.Verdict, problem)
		assert.Equal(t, want.note, strings.Join(result.Notes, "\n"), problem)
		for dialect, verdict := range map[jgex.Dialect]dsl.Verdict{jgex.AlphaGeometry: want.alphaGeometry, jgex.Newclid: want.newclid} {
			if _, err := read(dialect, problem); verdict == dsl.Invalid {
				assert.ErrorContains(t, err, "Newclid's")
				continue
			}
			result := prove(t, dialect, problem)
			assert.Equal(t, verdict, result.Verdict, "%s as %s", problem, dialect)
			assert.Empty(t, result.Notes)
		}
	}
}

func TestGoalsThatAskForAValue(t *testing.T) {
	theorem, err := read(jgex.Unnamed, "u v = segment; w = s_angle v u w 30, on_dia u v ? acompute u v u w; rcompute v w u v")
	require.NoError(t, err)
	assert.Contains(t, theorem.String(), "  find angle(uv, uw)\n  find dist(vw) / dist(uv)\n")
	result := prover.Prove(dsltest.Context(t), theorem, prover.Options{})
	require.Len(t, result.Found, 2)
	assert.Contains(t, result.Found[0].String(), "30°")
	assert.Contains(t, result.Found[1].String(), "1/2")
}

func TestSumsCanFail(t *testing.T) {
	for goal := range strings.SplitSeq("lequation 1/1 a c -1/1 a b 0; aequation 1/1 a b a c 150; distseq a b b c 1 -1; "+
		"distmeq a b b c 1 -1 2; angeq a b a c 1 -1 -30; s_angle c a b 30; s_angle a b a c 30; r2const a b b c 2; "+
		"cyclic_with_centers a b c 1; overlap a c; nperp a c b c", "; ") {
		assert.Equal(t, dsl.False, prove(t, jgex.Unnamed, "a b = segment; c = s_angle b a c 30, on_dia a b ? "+goal).Verdict, goal)
	}
}

func TestOrderGoalsAreReportedApart(t *testing.T) {
	const figure = "a b c = triangle; m = midpoint a b; d = on_line a c ? cong m a m b; "
	proved := prove(t, jgex.Unnamed, figure+"obtuse_angle a m b; ncoll a b c; diff d c; npara a b a c")
	assert.Equal(t, dsl.True, proved.Verdict)
	assert.Empty(t, proved.Notes)
	picking := prove(t, jgex.Unnamed, figure+"obtuse_angle a c b")
	assert.Equal(t, dsl.False, picking.Verdict)
	assert.Contains(t, picking.Notes, "for the equations among the goals alone, the verdict is true")
	assert.Equal(t, dsl.False, prove(t, jgex.Unnamed, figure+"ncoll a m b").Verdict)
}

func TestAStepThatCannotBeTakenIsNamed(t *testing.T) {
	const nested = "p = free; q = lconst p 1; u = lconst p 9; v = lconst q 3; "
	result := prove(t, jgex.Unnamed, nested+"e f g h = cc_tangent p u q v ? perp e f e p")
	assert.Equal(t, dsl.Vacuous, result.Verdict)
	assert.Equal(t, "line 1: no real position of e (of cc_tangent) meets the hypotheses", result.Reason)
}
