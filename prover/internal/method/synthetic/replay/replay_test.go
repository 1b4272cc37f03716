package replay

import (
	"go/build"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheCheckerSharesOnlyTheRules(t *testing.T) {
	for _, folder := range []string{".", "../rule"} {
		p, err := build.ImportDir(folder, 0)
		require.NoError(t, err)
		for _, path := range p.Imports {
			assert.True(t, !strings.Contains(path, ".") || strings.HasSuffix(path, "/synthetic/rule"), path)
		}
	}
}
