package geometry_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// example is a case of testdata/vocabulary.txt. All its statements but the first are near misses.
type example struct {
	name       string
	theorem    *dsl.Theorem
	statements []*geometry.Expr
}

func examples(t *testing.T) (all []example) {
	table, err := os.ReadFile("testdata/vocabulary.txt")
	require.NoError(t, err)
	lets := ""
	for line := range strings.Lines(string(table)) {
		line = strings.TrimSpace(line)
		switch {
		case line == "":
			lets = ""
		case strings.HasPrefix(line, "#"):
		case strings.HasPrefix(line, "let "):
			lets += line + "\n"
		default:
			texts := strings.Split(line, " | ")
			require.Greater(t, len(texts), 1, "%s has no near miss", line)
			e := example{name: texts[0], theorem: parse(t, lets)}
			for _, text := range texts {
				e.statements = append(e.statements, expression(t, e.theorem, text, geometry.Truth))
			}
			all = append(all, e)
		}
	}
	return all
}

func forEachExample(t *testing.T, check func(*testing.T, example)) {
	for _, e := range examples(t) {
		t.Run(e.name, func(t *testing.T) { check(t, e) })
	}
}

func TestStatementsHoldAndNearMissesFail(t *testing.T) {
	forEachExample(t, func(t *testing.T, e example) {
		for i, statement := range e.statements {
			p := pose(t, e.theorem, statement)
			fails := slices.ContainsFunc(figures(t, p.Builder), func(f figure) bool { return !f.holds(p.Goal()) })
			assert.Equal(t, i > 0, fails, "whether %s fails", p.Scope.Source(statement))
		}
	})
}

func signatures(statements ...*geometry.Expr) (used []string) {
	for _, e := range statements {
		if e.Word != nil {
			used = append(append(used, e.Word.Signature()), signatures(e.Args...)...)
		}
	}
	return used
}

func TestEveryWordHasACase(t *testing.T) {
	tested := map[string]bool{}
	for _, e := range examples(t) {
		missed := signatures(e.statements[1:]...)
		for _, signature := range signatures(e.statements[0]) {
			tested[signature] = tested[signature] || slices.Contains(missed, signature)
		}
	}
	for _, w := range geometry.Words() {
		assert.True(t, tested[w.Signature()], "testdata/vocabulary.txt has no case for %s", w.Signature())
	}
}

func TestOnlyWordsThatStateInequalitiesAreOrdered(t *testing.T) {
	forEachExample(t, func(t *testing.T, e example) {
		_, ordered := e.statements[0].Ordered()
		assert.Equal(t, pose(t, e.theorem, e.statements[0]).Goal().Ordered(), ordered)
	})
}
