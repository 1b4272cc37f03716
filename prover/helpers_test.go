package prover_test

import (
	"cmp"
	"context"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/prover"
)

// readFile returns the theorems of a file that can be read, and the names of those that cannot.
func readFile(t *testing.T, path string) (theorems []*dsl.Theorem, refused []string) {
	t.Helper()
	file, err := os.Open(path)
	require.NoError(t, err)
	defer file.Close()
	for entry := range source.Read(path, file, source.Options{}) {
		if theorem, err := entry.Theorem(); err == nil {
			theorems = append(theorems, theorem)
		} else {
			refused = append(refused, entry.Name)
		}
	}
	return theorems, refused
}

func parseOne(t *testing.T, text string) *dsl.Theorem {
	t.Helper()
	theorems, err := dsl.Parse("test.geo", text)
	require.NoError(t, err)
	require.Len(t, theorems, 1)
	return theorems[0]
}

// decide proves a theorem within the command line's default timeout.
func decide(t *testing.T, theorem *dsl.Theorem, options prover.Options) prover.Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	return prover.Prove(ctx, theorem, options)
}

// judge is decide for a test that does not read the conditions or the choice.
func judge(t *testing.T, theorem *dsl.Theorem, options prover.Options) prover.Result {
	t.Helper()
	options.Conditions = prover.Quick
	return decide(t, theorem, options)
}

func expected(theorem *dsl.Theorem) dsl.Verdict { return cmp.Or(theorem.Expect, dsl.True) }
