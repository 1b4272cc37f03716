package prover_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// TestVerdictsOfTestdata proves the file; this test keeps it complete.
func TestEveryWordHasAWorkedFigure(t *testing.T) {
	used := map[string]bool{}
	var visit func(e *geometry.Expr)
	visit = func(e *geometry.Expr) {
		if e == nil || e.Word == nil {
			return
		}
		used[e.Word.Signature()] = true
		for _, arg := range e.Args {
			visit(arg)
		}
	}
	theorems, _ := readFile(t, "testdata/vocabulary.geo")
	for _, theorem := range theorems {
		for _, item := range theorem.Items {
			visit(item.Expr)
		}
	}
	for _, word := range geometry.Words() {
		assert.True(t, used[word.Signature()], word.Signature())
	}
}
