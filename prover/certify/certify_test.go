package certify_test

import (
	"bytes"
	"context"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/certify"
	"github.com/geoprove/geoprove/prover/check"
	"github.com/geoprove/geoprove/prover/singular"
	"github.com/geoprove/geoprove/theorems"
)

// read returns every theorem in a folder that has a goal, or with -short every so many.
func read(t *testing.T, files fs.FS, shortStride int) (all []*dsl.Theorem) {
	count := 0
	require.NoError(t, fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !slices.Contains([]string{".geo", ".txt", ".gcl", ".ggb"}, path.Ext(name)) ||
			path.Base(name) == "defs.txt" {
			return err
		}
		content, err := fs.ReadFile(files, name)
		for entry := range source.Read(name, bytes.NewReader(content), source.Options{}) {
			if count++; testing.Short() && count%shortStride != 0 {
				continue
			}
			if theorem, err := entry.Theorem(); err == nil && theorem.HasGoal() {
				all = append(all, theorem)
			}
		}
		return err
	}))
	require.NotEmpty(t, all)
	return all
}

func write(
	t *testing.T, theorem *dsl.Theorem, how prover.Options, options certify.Options,
) (*certificate.Certificate, prover.Result) {
	result := prover.Prove(t.Context(), theorem, how)
	if !certify.Certifiable(result.Verdict) {
		return nil, result
	}
	c, err := certify.Write(t.Context(), theorem, result, options)
	if !assert.NoError(t, err, theorem.Name) {
		return nil, result
	}
	text, err := c.Text()
	require.NoError(t, err)
	c, err = certificate.Decode(bytes.NewReader(text))
	require.NoError(t, err)
	stated, err := check.Check(t.Context(), c, check.Options{})
	require.NoError(t, err, theorem.Name)
	if theorem.Has(dsl.Find) {
		// The certificate has a goal in place of each find line.
		assert.Equal(t, theorem.Without(dsl.Find).Without(dsl.Prove).String(), stated.Without(dsl.Prove).String())
	} else {
		assert.Equal(t, theorem.String(), stated.String())
	}
	assert.Equal(t, result.Verdict, c.Verdict, theorem.Name)
	return c, result
}

// certifyAll also holds the writer to the reported conditions.
func certifyAll(t *testing.T, all []*dsl.Theorem, how prover.Options) {
	how.Record = true
	for _, theorem := range all {
		c, result := write(t, theorem, how, certify.Options{})
		if c == nil || c.Verdict != dsl.True {
			continue
		}
		var reported []string
		for _, condition := range result.Conditions {
			reported = append(reported, condition.Statement)
		}
		assert.Equal(t, reported, c.Conditions, theorem.Name)
	}
}

func TestCorpus(t *testing.T) {
	t.Parallel()
	certifyAll(t, read(t, theorems.Files(), 16), prover.Options{})
}

func TestSharedProblems(t *testing.T) {
	t.Parallel()
	certifyAll(t, read(t, os.DirFS(enginetest.Shared(t, "problems")), 32), prover.Options{})
}

func TestEdges(t *testing.T) {
	edges := read(t, os.DirFS("testdata"), 1)
	certifyAll(t, edges, prover.Options{})
	edges = slices.DeleteFunc(edges, func(theorem *dsl.Theorem) bool { return strings.HasPrefix(theorem.Name, "morley") })
	certifyAll(t, edges, prover.Options{Method: prover.Kapur, Strict: true})
}

func TestDeclarativeStatements(t *testing.T) {
	t.Parallel()
	certifyAll(t, read(t, os.DirFS("../internal/method/family/testdata"), 4), prover.Options{})
}

func TestFiguresWithoutFreedom(t *testing.T) {
	const isosceles = "triangle ABC; assume AB = AC; "
	for text, goal := range map[string]string{
		isosceles + "let D on side(BC); assume AD = BD and CA = CD; find ∠B":                          "prove ∠ABC = 36°",
		isosceles + "let D on side(AC); let E on side(AB); assume BC = BD, BD = DE, DE = EA; find ∠A": "prove ∠CAB = (180/7)°",
		// The refutation needs a guard that the probe does not find zero.
		"points A, B, C, D; assume AB = AC = AD and BC = BD and BC^3 = 2 * AB^3; prove AB ⊥ CD": "prove perpendicular(AB, CD)",
	} {
		c, _ := write(t, parse(t, "theorem t { "+text+" }"), prover.Options{Record: true}, certify.Options{})
		require.NotNil(t, c, text)
		assert.Equal(t, dsl.True, c.Verdict, text)
		assert.Contains(t, c.Statement, "  "+goal)
	}
}

// A result that was stored, or proved for another purpose, has no proof with it.
func TestAResultWithoutItsProofGetsTheSameCertificate(t *testing.T) {
	for _, theorem := range read(t, os.DirFS("testdata"), 1) {
		recorded, _ := write(t, theorem, prover.Options{Record: true}, certify.Options{})
		plain, _ := write(t, theorem, prover.Options{}, certify.Options{})
		assert.Equal(t, recorded, plain, theorem.Name)
	}
}

func TestTheProofOutlivesItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	theorem := parse(t, altitudes)
	result := prover.Prove(ctx, theorem, prover.Options{Record: true})
	cancel()
	_, err := certify.Write(t.Context(), theorem, result, certify.Options{})
	assert.NoError(t, err)
}

func TestConditionsThatDoNotSufficeGetNoCertificate(t *testing.T) {
	theorem := parse(t, "theorem cancel { parameters u; variables x; assume u * x = 0; prove x = 0 }")
	result := prover.Prove(t.Context(), theorem, prover.Options{Record: true})
	require.Len(t, result.Conditions, 1)
	result.Conditions[0].Statement = "u != 1"
	_, err := certify.Write(t.Context(), theorem, result, certify.Options{})
	assert.Error(t, err)
}

func TestTheProofOfAnotherTheoremIsNotUsed(t *testing.T) {
	other := prover.Prove(t.Context(), parse(t, "theorem two { variables x; assume 2 * x = 4; prove x = 2 }"), prover.Options{Record: true})
	_, err := certify.Write(t.Context(), parse(t, "theorem one { prove 1 + 1 = 2 }"), other, certify.Options{})
	assert.NoError(t, err)
}

func parse(t *testing.T, text string) *dsl.Theorem {
	all, err := dsl.Parse("test.geo", text)
	require.NoError(t, err)
	return all[0]
}

const altitudes = `theorem altitudes {
  points A, B, C
  let H = intersect(perpendicular(A, BC), perpendicular(B, CA))
  prove perpendicular(CH, AB)
}`

func TestIdentitiesOnly(t *testing.T) {
	c, _ := write(t, parse(t, altitudes), prover.Options{}, certify.Options{Identities: true, Unpinned: true})
	require.NotNil(t, c)
	for _, inference := range c.Proof {
		assert.Nil(t, inference.Construction)
		if inference.Derivation != nil {
			assert.Equal(t, certificate.Unpinned, inference.Derivation.Frame.Kind)
		}
	}
}

func TestAWrongVerdictGetsNoCertificate(t *testing.T) {
	right, wrong := parse(t, altitudes), parse(t, strings.Replace(altitudes, "(CH, AB)", "(CH, AC)", 1))
	for _, method := range []prover.Method{prover.Tower, prover.Kapur} {
		_, err := certify.Write(t.Context(), wrong, prover.Result{Verdict: dsl.True, Method: method}, certify.Options{})
		assert.Error(t, err)
		_, err = certify.Write(t.Context(), right, prover.Result{Verdict: dsl.False, Method: method}, certify.Options{})
		assert.Error(t, err)
	}
}

func TestStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := certify.Write(ctx, parse(t, altitudes), prover.Result{Verdict: dsl.True, Method: prover.Tower}, certify.Options{})
	assert.ErrorIs(t, err, context.Canceled)
}

func TestSingularAgrees(t *testing.T) {
	enginetest.Tool(t, "Singular")
	paths, err := fs.Glob(os.DirFS("../check/testdata/version1"), "*.cert")
	require.NoError(t, err)
	var script strings.Builder
	var want []string
	export := func(text, answer string) {
		c, err := certificate.Decode(strings.NewReader(text))
		require.NoError(t, err)
		require.NoError(t, singular.WriteCertificate(t.Context(), &script, c))
		want = append(want, strings.Split(answer, "\n")...)
	}
	forgeries := map[string][3]string{
		"medians": {"-4/3*x0^-1", "-2/3*x0^-1", "fails in a derivation: line 14"},
		"ray":     {"a0 + 1", "a0 + 2", "fails in the construction: step 2"},
		"chord":   {`{"fails":4}`, `{"fails":0}`, "fails in the construction: step 3"},
	}
	for _, file := range paths {
		text, err := os.ReadFile("../check/testdata/version1/" + file)
		require.NoError(t, err)
		name := strings.TrimSuffix(file, certificate.Extension)
		export(string(text), name+": identities hold")
		if edit, forged := forgeries[name]; forged {
			export(strings.Replace(string(text), edit[0], edit[1], 1), edit[2]+"\n"+name+": identities FAIL")
		}
	}
	assert.Equal(t, want, polytest.Singular(t, script.String()))
}

func TestExamplesOfDeclarativeStatementsAreProper(t *testing.T) {
	t.Parallel()
	for _, theorem := range read(t, os.DirFS("../testdata/declarative"), 4) {
		c, _ := write(t, theorem, prover.Options{Record: true, Budget: 100_000_000}, certify.Options{})
		if c == nil || c.Verdict == dsl.False {
			continue
		}
		var judged []check.Properness
		_, err := check.Check(t.Context(), c, check.Options{Judge: func(p check.Properness) { judged = append(judged, p) }})
		require.NoError(t, err)
		assert.Equal(t, []check.Properness{{}}, judged, theorem.Name)
	}
}

func TestConverses(t *testing.T) {
	t.Parallel()
	const stride = 24
	byDirectTheorem := 0
	text, err := os.ReadFile(enginetest.Shared(t, "declarative/converses.geo"))
	require.NoError(t, err)
	all, err := dsl.Parse("converses.geo", string(text))
	require.NoError(t, err)
	for some := range slices.Chunk(all, stride) {
		c, _ := write(t, some[0], prover.Options{Record: true, Budget: 100_000_000}, certify.Options{})
		if c != nil && c.Converse {
			byDirectTheorem++
		}
	}
	assert.Positive(t, byDirectTheorem)
}
