package check_test

import (
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/check"
)

// fixtures returns the committed certificates by name. They are never written anew: files of each version must stay valid.
func fixtures(t testing.TB) map[string]string {
	paths, err := filepath.Glob("testdata/version?/*.cert")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	texts := map[string]string{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		texts[strings.TrimSuffix(filepath.Base(path), certificate.Extension)] = strings.ReplaceAll(string(text), "\r", "")
	}
	return texts
}

func verify(ctx context.Context, text string) error {
	c, err := certificate.Decode(strings.NewReader(text))
	if err == nil {
		_, err = check.Check(ctx, c, check.Options{})
	}
	return err
}

func TestEveryVersionStaysValid(t *testing.T) {
	for name, text := range fixtures(t) {
		assert.NoError(t, verify(t.Context(), text), name)
	}
}

// TestForgeries applies the edits of testdata/forgeries.txt.
func TestForgeries(t *testing.T) {
	table, err := os.ReadFile("testdata/forgeries.txt")
	require.NoError(t, err)
	texts := fixtures(t)
	for block := range strings.SplitSeq(strings.TrimSpace(strings.ReplaceAll(string(table), "\r", "")), "\n\n") {
		lines := strings.Split(block, "\n")
		if strings.HasPrefix(block, "#") {
			continue
		}
		fixture, title, _ := strings.Cut(lines[0], ": ")
		t.Run(title, func(t *testing.T) {
			text := texts[fixture]
			for _, edit := range lines[1 : len(lines)-1] {
				before, after, _ := strings.Cut(edit, " =>")
				require.Contains(t, text, before)
				text = strings.Replace(text, before, strings.TrimPrefix(after, " "), 1)
			}
			assert.ErrorContains(t, verify(t.Context(), text), lines[len(lines)-1])
		})
	}
}

// The facts of the number that constant angles share come first, even if only a condition has such an angle.
func TestConditionWithTheFirstConstantAngle(t *testing.T) {
	for condition, refusal := range map[string]string{
		"x > cos(45°)":         "the proof ends before all cases are closed",
		"x < cos(45°)":         "the example: it does not meet the condition x < cos(45°)",
		"x^2 = 2 * cos(45°)^2": "the condition x^2 = 2 * cos(45°)^2 is an equation",
	} {
		_, err := check.Check(t.Context(), &certificate.Certificate{
			Verdict: "true", Statement: []string{"theorem t { variables x; assume x = 1; prove x != 0 }"},
			Conditions: []string{condition},
			Example: &certificate.Figure{
				Generators: []certificate.Generator{{Relation: []certificate.Sum{"-2", "0"}, Between: []certificate.Sum{"7/5", "3/2"}}},
				Values:     []certificate.Vector{{"g0"}, {"1"}},
			},
		}, check.Options{})
		assert.EqualError(t, err, refusal)
	}
}

func TestTruncationIsRefused(t *testing.T) {
	for name, text := range fixtures(t) {
		for end := 40; end < len(text)-2; end += 37 {
			assert.ErrorContains(t, verify(t.Context(), text[:end]), "cut short", "%s at %d", name, end)
		}
	}
}

// Every value that the proofs of these certificates list is needed, so that adding 1 to any must be noticed.
func TestEveryChangedValueIsRefused(t *testing.T) {
	texts := fixtures(t)
	values := regexp.MustCompile(`"(?:value|base|offset|times|relation|pencil)":\[?"`)
	for _, name := range []string{"circumcenter", "chord", "radicals", "trisectors", "medians", "cube_root", "quotient", "cells", "surplus"} {
		text := texts[name]
		start := strings.Index(text, `"proof"`)
		places := values.FindAllStringIndex(text[start:], -1)
		require.NotEmpty(t, places)
		for _, place := range places {
			end := start + place[1] + strings.IndexByte(text[start+place[1]:], '"')
			assert.Error(t, verify(t.Context(), text[:end]+" + 1"+text[end:]), "%s: %s", name, text[start+place[0]:end])
		}
	}
}

// untrue returns certificates of statements that are false, though they hold in the example, with the proofs of the
// true statements that they were made from.
func untrue(t testing.TB) (texts []string) {
	all := fixtures(t)
	for _, edit := range [][3]string{
		{"circumcenter", "equal-length(OB, OC)", "equal-length(OB, OC) and 25 * dot(AB, AC) = -16 * dist(AB)^2"},
		{"ray", "on-ray(P, A, B)", "dot(AP, AB)^2 > 0"},
		{"cube_root", "x^3 = 1", "x^3 = x"},
		{"quotient", `"u != v"`, `"u != 0"`},
		{"near", `"partly-true"`, `"true"`},
		{"means", "z^4 >= x", "z^4 > x"},
		{"cells", "x^3 + y^3 < 2", "x^3 + y^3 < 3"},
	} {
		require.Contains(t, all[edit[0]], edit[1])
		text := strings.Replace(all[edit[0]], edit[1], edit[2], 1)
		texts = append(texts, regexp.MustCompile(`"counterexample": .*\n`).ReplaceAllString(text, ""))
	}
	return texts
}

func TestNoSmallChangeProvesAFalseStatement(t *testing.T) {
	random, numbers := rand.New(rand.NewPCG(1, 2)), regexp.MustCompile(`-?\d+`)
	for _, text := range untrue(t) {
		require.Error(t, verify(t.Context(), text))
		start := strings.Index(text, `"example"`)
		for range 300 {
			forged := text
			for range 1 + random.IntN(3) {
				places := numbers.FindAllStringIndex(forged[start:], -1)
				place := places[random.IntN(len(places))]
				forged = forged[:start+place[0]] + strconv.Itoa(random.IntN(8)-1) + forged[start+place[1]:]
			}
			require.Error(t, verify(t.Context(), forged), forged)
		}
	}
}

func FuzzCheck(f *testing.F) {
	var statements [][]string
	for _, text := range untrue(f) {
		c, err := certificate.Decode(strings.NewReader(text))
		require.NoError(f, err)
		statements = append(statements, slices.Concat(c.Statement, c.Conditions))
		f.Add(text)
	}
	for _, text := range fixtures(f) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		c, err := certificate.Decode(strings.NewReader(text))
		if err != nil {
			return
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if _, err := check.Check(ctx, c, check.Options{}); err == nil && c.Verdict == "true" {
			assert.NotContains(t, statements, slices.Concat(c.Statement, c.Conditions))
		}
	})
}

func TestImportsNoMethodOfProof(t *testing.T) {
	const module = "github.com/geoprove/geoprove/"
	output, err := exec.CommandContext(t.Context(), "go", "list", "-deps", ".").Output()
	require.NoError(t, err)
	allowed := regexp.MustCompile(`^(dsl(/circuit|/geometry|/internal/.*)?|translate|prover/(certificate|check)|` +
		`engine/(work|field|poly|internal/(integer|modular|zippel)))$`)
	require.Contains(t, string(output), module+"translate")
	for path := range strings.FieldsSeq(string(output)) {
		if own, ok := strings.CutPrefix(path, module); ok {
			assert.Regexp(t, allowed, own)
		}
	}
}

// The packages that the checker imports can do more than it may. Only cells and roots need resultants, and only cells quotients.
func TestCallsNoDivisionAndNoSolver(t *testing.T) {
	forbidden := strings.Fields("GCD Div Resultant Sqrt Squarefree ContentIn Plan Locus Similarity System Simplest ProperCurve")
	allowed := map[string][]string{"cells.go": {"Div", "Resultant"}, "roots.go": {"Resultant"}}
	paths, err := filepath.Glob("*.go")
	require.NoError(t, err)
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		require.NoError(t, err)
		for n := range ast.Preorder(file) {
			selector, ok := n.(*ast.SelectorExpr)
			if ok && !slices.Contains(allowed[path], selector.Sel.Name) {
				assert.NotContains(t, forbidden, selector.Sel.Name, path)
			}
		}
	}
}
