package prover_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// The number that constant angles share, and the orientations, are no hypotheses that a user could mend.
func TestAContradictionCitesOnlyWhatWasWritten(t *testing.T) {
	for hypothesis, want := range map[string]string{
		"cos(20°) > 1":                "cos(20°) > 1 (line 3)",
		"cos(20°) = 1":                "cos(20°) = 1 (line 3)",
		"∠ABC = 120° and ∠BCA = 120°": "∠BCA = 120° (line 3)",
	} {
		theorems, err := dsl.Parse("t.geo", "theorem t {\npoints A, B, C\nassume "+hypothesis+"\nprove A = B\n}")
		require.NoError(t, err)
		result := prover.Prove(t.Context(), theorems[0], prover.Options{})
		assert.Equal(t, dsl.Vacuous, result.Verdict, hypothesis)
		assert.Contains(t, result.Reason, want)
		assert.NotRegexp(t, `line 0|2 \* cos|abs\(`, result.Reason)
	}
}
