package conditions_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/translate"
)

// With no effort, only the form of a condition counts.
func TestASumOfVectorsIsSaidOfItsEnds(t *testing.T) {
	theorem := provertest.Theorem(t, "points A, B, C; let M = midpoint(BC); prove collinear(M, B, C)")
	problem, err := translate.Translate(theorem)
	require.NoError(t, err)
	for text, want := range map[string]string{
		"(0, 0) != (B - A) + (C - B)":             "A != C",
		"(0, 0) != perp(B - A) + perp(C - B)":     "A != C",
		"(0, 0) != 2 * perp(M - A) - perp(B - A)": "A != C",
		"(0, 0) != perp(B - A) + perp(C - A)":     "",
		"(0, 0) != perp(B - A) + (C - B)":         "",
		"(0, 0) != perp(B) + perp(C)":             "",
	} {
		e, err := theorem.ParseStatement("condition", text)
		require.NoError(t, err)
		if want == "" {
			want = theorem.Scope().Source(e)
		}
		p := &proof.Proof{Verdict: dsl.True, Conditions: []*geometry.Expr{e}}
		require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
			conditions.Minimize(provertest.Task(m, problem), p, budget.Effort{})
		}))
		assert.Equal(t, []string{want}, exhausted{theorem, p}.statements(), text)
	}
}
