package conditions_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/singular"
)

// examples returns theorems whose titles list their conditions.
func examples(t *testing.T, file string) []*dsl.Theorem {
	t.Helper()
	text, err := os.ReadFile("testdata/" + file)
	require.NoError(t, err)
	parsed, err := dsl.Parse(file, string(text))
	require.NoError(t, err)
	return parsed
}

func TestProveReportsTheConditionsAGeometerWould(t *testing.T) {
	for _, theorem := range append(examples(t, "complex.geo"), examples(t, "real.geo")...) {
		t.Run(theorem.Name, func(t *testing.T) {
			result := prover.Prove(t.Context(), theorem, prover.Options{})
			require.Equal(t, dsl.True, result.Verdict)
			assert.Equal(t, theorem.Title, strings.Join(statementsOf(result), "; "))
			for _, c := range result.Conditions {
				assert.True(t, c.Necessary, c.Statement)
			}
			assertStrictlyTrue(t, theorem, statementsOf(result))
			bare := prover.Prove(t.Context(), theorem, prover.Options{Strict: true})
			assert.Equal(t, theorem.Title != "", bare.Verdict == dsl.False && bare.Counterexample != nil)
		})
	}
}

func TestSingularAgreesWhereNoArgumentNeedsTheReals(t *testing.T) {
	var script strings.Builder
	var want []string
	for _, theorem := range examples(t, "complex.geo") {
		reported := statementsOf(prover.Prove(t.Context(), theorem, prover.Options{}))
		require.NoError(t, singular.Write(t.Context(), &script, assuming(t, theorem, reported...), true))
		want = append(want, theorem.Name+": true")
		if len(reported) > 0 {
			require.NoError(t, singular.Write(t.Context(), &script, theorem, true))
			want = append(want, theorem.Name+": not proved")
		}
	}
	assert.Equal(t, want, polytest.Singular(t, script.String()))
}
