package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
)

const module = "github.com/geoprove/geoprove"

// imports returns the packages that each package of the module imports, both without the module's path. Tests may import
// any package, and are left out.
func imports(t *testing.T) map[string][]string {
	root, all := enginetest.Root(t), map[string][]string{}
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, name), nil, parser.ImportsOnly)
		require.NoError(t, err)
		own := all[path.Dir(name)]
		for _, spec := range file.Imports {
			imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module+"/")
			assert.NotEqual(t, "C", imported, "%s uses cgo", name)
			if ours && !slices.Contains(own, imported) {
				own = append(own, imported)
			}
		}
		all[path.Dir(name)] = own
		return nil
	})
	require.NoError(t, err)
	return all
}

func TestImportsRunOneWay(t *testing.T) {
	below := map[string][]string{
		"cmd":       {"prover", "translate", "dsl", "engine", "theorems"},
		"prover":    {"translate", "dsl", "engine"},
		"translate": {"dsl", "engine"},
		"dsl":       {},
		"engine":    {},
		"theorems":  {},
	}
	crossings := 0
	for pkg, imported := range imports(t) {
		layer, _, _ := strings.Cut(pkg, "/")
		assert.Contains(t, below, layer, "%s is outside the code folders", pkg)
		for _, other := range imported {
			if target, _, _ := strings.Cut(other, "/"); target != layer {
				crossings++
				assert.Contains(t, below[layer], target, "%s imports %s", pkg, other)
			}
		}
	}
	assert.Positive(t, crossings)
}

// A renderer may take a prover.Result, and so is not followed into package prover.
func TestMethodsAndRenderersKnowNothingOfEachOther(t *testing.T) {
	methods := regexp.MustCompile(`^prover/internal/(method|degenerate)\b`)
	renderers := regexp.MustCompile(`^prover/(internal/render/.*|certificate|coq|singular|figure|report|playground)$`)
	all := imports(t)
	var reach func(pkg string, seen map[string]bool) map[string]bool
	reach = func(pkg string, seen map[string]bool) map[string]bool {
		for _, other := range all[pkg] {
			if !seen[other] && other != "prover" {
				seen[other] = true
				reach(other, seen)
			}
		}
		return seen
	}
	for _, rule := range [][2]*regexp.Regexp{{methods, renderers}, {renderers, methods}} {
		checked := 0
		for pkg := range all {
			if !rule[0].MatchString(pkg) {
				continue
			}
			checked++
			for other := range reach(pkg, map[string]bool{}) {
				assert.NotRegexp(t, rule[1], other, "%s depends on it", pkg)
			}
		}
		assert.Greater(t, checked, 3)
	}
}

func TestTheArchitectureNamesEveryPackage(t *testing.T) {
	text, err := os.ReadFile(filepath.Join(enginetest.Root(t), "docs", "architecture.md"))
	require.NoError(t, err)
	for pkg := range imports(t) {
		short := strings.TrimPrefix(pkg, "prover/internal/")
		named := strings.Contains(string(text), "`"+pkg+"`") || strings.Contains(string(text), "`"+short+"`")
		assert.True(t, named || strings.Contains(pkg, "testdata"), pkg)
	}
}
