// Package provertest reads theorems for the tests of the prover's packages. Text that does not parse fails the test.
package provertest

import (
	"io/fs"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
)

// Parse returns the theorems of a text.
func Parse(t testing.TB, text string) []*dsl.Theorem {
	t.Helper()
	theorems, err := dsl.Parse("test.geo", text)
	require.NoError(t, err)
	return theorems
}

// Theorem returns the theorem that has this text between its braces, from line 2 on.
func Theorem(t testing.TB, body string) *dsl.Theorem {
	t.Helper()
	return Parse(t, "theorem test {\n"+body+"\n}")[0]
}

// Files returns the theorems of each file that matches a pattern. There must be such a file.
func Files(t testing.TB, folder fs.FS, pattern string) [][]*dsl.Theorem {
	t.Helper()
	names, err := fs.Glob(folder, pattern)
	require.NoError(t, err)
	require.NotEmpty(t, names, pattern)
	files := make([][]*dsl.Theorem, len(names))
	for i, name := range names {
		text, err := fs.ReadFile(folder, name)
		require.NoError(t, err)
		files[i], err = dsl.Parse(name, string(text))
		require.NoError(t, err)
	}
	return files
}
