package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
)

const module = "github.com/geoprove/geoprove"

// Tests may import any package, and are not checked.
func TestImportsRunOneWay(t *testing.T) {
	below := map[string][]string{
		"cmd":       {"prover", "translate", "dsl", "engine", "theorems"},
		"prover":    {"translate", "dsl", "engine"},
		"translate": {"dsl", "engine"},
		"dsl":       {},
		"engine":    {},
		"theorems":  {},
	}
	root, crossings := enginetest.Root(t), 0
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		layer, _, _ := strings.Cut(path, "/")
		assert.Contains(t, below, layer, "%s is outside the code folders", path)
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, path), nil, parser.ImportsOnly)
		require.NoError(t, err)
		for _, spec := range file.Imports {
			imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module+"/")
			assert.NotEqual(t, "C", imported, "%s uses cgo", path)
			if target, _, _ := strings.Cut(imported, "/"); ours && target != layer {
				crossings++
				assert.True(t, slices.Contains(below[layer], target), "%s imports %s", path, imported)
			}
		}
		return nil
	})
	require.NoError(t, err)
	assert.Positive(t, crossings)
}
