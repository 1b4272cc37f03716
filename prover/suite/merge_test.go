package suite_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover/suite"
)

func FuzzMerge(f *testing.F) {
	f.Add(`{"name":"t","file":"a.geo","verdict":"false","expected":["true"],"conditions":[],"counterexample":{"A":[0,1],"x":2}}`)
	f.Fuzz(func(t *testing.T, lines string) {
		merger := suite.Merger{Theorems: true}
		if err := merger.Read("results", strings.NewReader(lines)); err != nil {
			require.ErrorContains(t, err, "results:")
			return
		}
		// A missing shard is an error, and no fault.
		_ = merger.Emit(func(o *suite.Outcome) error {
			require.NotEmpty(t, o.Verdict)
			return nil
		})
	})
}
