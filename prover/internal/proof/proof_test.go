package proof_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// causes returns the names of all causes in order. They are read from the source, so that a new one cannot be missed.
func causes(t *testing.T) (names []string) {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "reason.go", nil, 0)
	require.NoError(t, err)
	for n := range ast.Preorder(file) {
		if d, ok := n.(*ast.GenDecl); ok && d.Tok == token.CONST && d.Specs[0].(*ast.ValueSpec).Names[0].Name == "NoCause" {
			for _, spec := range d.Specs {
				names = append(names, spec.(*ast.ValueSpec).Names[0].Name)
			}
		}
	}
	require.Greater(t, len(names), int(proof.NoSolution))
	return names
}

// filled returns the sentence of a cause with a mark in each gap.
func filled(c proof.Cause) string {
	return proof.Because(c, slices.Repeat([]string{mark}, 9)...).String()
}

const mark = "□"

func TestEveryCauseHasASentenceOfItsOwn(t *testing.T) {
	seen := map[string]string{"": "NoCause"}
	for c, name := range causes(t)[1:] {
		sentence := filled(proof.Cause(c + 1))
		assert.NotContains(t, seen, sentence, name)
		seen[sentence] = name
	}
}

// A reason with too few details would panic only when it is printed, and some causes are rare.
func TestEveryReasonHasADetailForEachGap(t *testing.T) {
	names, files, calls := causes(t), token.NewFileSet(), 0
	selected := func(e ast.Expr) string {
		if s, ok := e.(*ast.SelectorExpr); ok {
			return s.Sel.Name
		}
		return ""
	}
	root := filepath.Join(enginetest.Root(t), "prover")
	require.NoError(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		require.NoError(t, err)
		for n := range ast.Preorder(file) {
			call, ok := n.(*ast.CallExpr)
			if !ok || selected(call.Fun) != "Because" || call.Ellipsis.IsValid() {
				continue
			}
			if c := slices.Index(names, selected(call.Args[0])); c >= 0 {
				calls++
				assert.Len(t, call.Args[1:], strings.Count(filled(proof.Cause(c)), mark), files.Position(call.Pos()))
			}
		}
		return nil
	}))
	assert.Greater(t, calls, 10)
}

func TestReasonsInWords(t *testing.T) {
	noPlan := proof.Because(proof.NoPlan)
	guessing := func(g proof.Guess) proof.Reason {
		return proof.Reason{Cause: proof.Stopped, Details: []string{"timeout"}, Guess: g}
	}
	for _, c := range []struct {
		reason proof.Reason
		want   string
	}{
		{proof.Reason{}, ""},
		{proof.Because(proof.UnmetHypothesis, "7", "A != A"), "line 7: the hypothesis A != A cannot hold"},
		{proof.Because(proof.Stopped, "a $ is no gap in a detail"), "a $ is no gap in a detail"},
		{
			proof.Reason{Cause: proof.OpenCase, Inner: &noPlan},
			"the conclusion fails in one case of the hypotheses, and in another " + noPlan.String(),
		},
		{guessing(proof.Guess{Holding: true}), "timeout; as a guess, the conclusion holds in every sampled figure"},
		{guessing(proof.Guess{Failing: true}), "timeout; as a guess, the conclusion fails in every sampled figure"},
		{
			guessing(proof.Guess{Holding: true, Failing: true}),
			"timeout; as a guess, the conclusion holds in some sampled figures and fails in others",
		},
	} {
		assert.Equal(t, c.want, c.reason.String())
	}
}

func TestPseudoDivision(t *testing.T) {
	names := []string{"a", "x", "b"}
	ring := poly.NewRing(nil, len(names))
	parse := func(text string) poly.Poly { return polytest.Parse(ring, names, text) }
	for _, c := range []struct {
		dividend, divisor, remainder string
		power                        int
	}{
		{"x^2 + 1", "a*x - b", "a^2 + b^2", 2},
		{"x^3", "x - b", "b^3", 3},
		{"x^4", "a*x^2 - b", "b^2", 2}, // the odd powers are missing, and cost no factor
		{"x^3 + x + 1", "-2*x^2 + 1", "-3*x - 2", 1},
		{"(a*x - b) * (x + 1)", "a*x - b", "0", 2},
		{"a*x + b", "x^2 - 2", "a*x + b", 0},
		{"0", "x - 1", "0", 0},
	} {
		dividend, divisor := parse(c.dividend), parse(c.divisor)
		remainder, power := proof.PseudoDivide(ring, dividend, divisor, 1)
		assert.Equal(t, ring.Format(parse(c.remainder), names), ring.Format(remainder, names), c)
		assert.Equal(t, c.power, power, c)
		scaled := ring.Mul(ring.Pow(ring.LeadingIn(divisor, 1), power), dividend)
		_, exact := ring.Div(ring.Sub(scaled, remainder), divisor)
		assert.True(t, exact, c)
	}
}
