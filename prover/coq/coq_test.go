package coq_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/certify"
	"github.com/geoprove/geoprove/prover/coq"
	"github.com/geoprove/geoprove/theorems"
)

func read(t *testing.T, folder fs.FS, pattern string) (all []*dsl.Theorem) {
	t.Helper()
	files, err := fs.Glob(folder, pattern)
	require.NoError(t, err)
	for _, file := range files {
		text, err := fs.ReadFile(folder, file)
		require.NoError(t, err)
		parsed, err := dsl.Parse(file, string(text))
		require.NoError(t, err)
		all = append(all, parsed...)
	}
	return all
}

func classics(t *testing.T, names ...string) []*dsl.Theorem {
	t.Helper()
	found := slices.DeleteFunc(read(t, theorems.Files(), "*/*.geo"), func(c *dsl.Theorem) bool {
		return !slices.Contains(names, c.Name)
	})
	require.Len(t, found, len(names))
	return found
}

func certified(t *testing.T, theorem *dsl.Theorem, options certify.Options) *certificate.Certificate {
	t.Helper()
	c, err := certify.Write(t.Context(), theorem, prover.Prove(t.Context(), theorem, prover.Options{}), options)
	require.NoError(t, err, theorem.Name)
	return c
}

var identities = certify.Options{Identities: true}

// coqc checks a file, and returns what Coq prints.
func coqc(t *testing.T, text string) (string, error) {
	t.Helper()
	if testing.Short() {
		t.Skip("Coq takes seconds")
	}
	path := filepath.Join(t.TempDir(), "exported.v")
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	output, err := exec.CommandContext(ctx, enginetest.Tool(t, "coqc"), "-noglob", path).CombinedOutput()
	return string(output), err
}

func TestCoqAcceptsTheoremsWithoutAxiomsOfOurs(t *testing.T) {
	var file coq.File
	var text strings.Builder
	all := classics(t, "pythagoras", "law_of_cosines", "thales", "altitudes_concur", "pappus_affine", "desargues_affine",
		"heron", "intersecting_chords", "simson", "angle_bisector_theorem")
	all = append(all, read(t, os.DirFS("testdata"), "*.geo")...)
	for _, theorem := range all {
		require.NoError(t, file.Write(t.Context(), &text, certified(t, theorem, identities)), theorem.Name)
	}
	// A second theorem of one name, in no frame.
	unpinned := certified(t, classics(t, "thales")[0], certify.Options{Identities: true, Unpinned: true})
	require.NoError(t, file.Write(t.Context(), &text, unpinned))
	for _, use := range []string{"(unit_frame u", "(axis_frame u", "(stretch m (1) u", "(balance _"} {
		require.Contains(t, text.String(), use, "the theorems no longer try this part of the export")
	}

	everything := "I"
	stated := regexp.MustCompile(`(?m)^Theorem (\S+) :`).FindAllStringSubmatch(text.String(), -1)
	require.Len(t, stated, len(all)+1)
	for _, match := range stated {
		everything = "(conj " + match[1] + " " + everything + ")"
	}
	bare, err := os.ReadFile("testdata/thales.v")
	require.NoError(t, err)
	output, err := coqc(t, fmt.Sprintf("%s%sDefinition everything := %s.\nPrint Assumptions everything.\nFail Check bad.\n",
		&text, bare, everything))
	require.NoError(t, err, output)

	var axioms []string
	for _, match := range regexp.MustCompile(`(?m)^([\w.]+)\s+:`).FindAllStringSubmatch(output, -1) {
		axioms = append(axioms, match[1][strings.LastIndex(match[1], ".")+1:])
	}
	require.Contains(t, axioms, "sig_forall_dec", output)
	require.Subset(t, []string{"sig_forall_dec", "sig_not_dec", "functional_extensionality_dep"}, axioms,
		"only the axioms of Coq's own real numbers may be used")
}

func doubled(t *testing.T, sum certificate.Sum) certificate.Sum {
	t.Helper()
	terms, err := sum.Terms()
	require.NoError(t, err)
	terms[0].Coefficient = field.Rationals{}.Mul(terms[0].Coefficient, field.Int(2))
	return certificate.NewSum(terms...)
}

func lastDerivation(c *certificate.Certificate) *certificate.Derivation {
	return c.Proof[len(c.Proof)-1].Derivation
}

func TestCoqRefusesForgeries(t *testing.T) {
	thales := classics(t, "thales")[0]
	export := func(file *coq.File, forge func(*certificate.Certificate)) string {
		c := certified(t, thales, identities)
		forge(c)
		var text strings.Builder
		require.NoError(t, file.Write(t.Context(), &text, c))
		return text.String()
	}
	reword := func(from, to string) func(*certificate.Certificate) {
		return func(c *certificate.Certificate) {
			text := strings.Join(c.Statement, "\n")
			require.Contains(t, text, from)
			c.Statement = strings.Split(strings.Replace(text, from, to, 1), "\n")
		}
	}
	var file coq.File
	text := export(&file, func(*certificate.Certificate) {})
	for i, forge := range []func(*certificate.Certificate){
		reword("perpendicular(PA, PB)", "perpendicular(PA, PO)"),
		reword("equal-length(OP, OA)", "equal-length(AP, OA)"),
		func(c *certificate.Certificate) {
			factors := lastDerivation(c).Chart.Factors
			factors[0] = doubled(t, factors[0])
		},
	} {
		path := filepath.Join(t.TempDir(), fmt.Sprintf("forged%d.v", i))
		require.NoError(t, os.WriteFile(path, []byte(export(&file, forge)), 0o600))
		text += fmt.Sprintf("Fail Load \"%s\".\n", filepath.ToSlash(path))
	}
	text += "Check geo_thales.\n" + export(&file, func(c *certificate.Certificate) {
		lines := lastDerivation(c).Lines
		multiple := &lines[slices.IndexFunc(lines, func(l certificate.Line) bool { return len(l.From) > 0 })].From[0]
		multiple.Cofactor = doubled(t, multiple.Cofactor)
	})
	output, err := coqc(t, text)
	require.Error(t, err)
	require.Contains(t, output, "geo_thales\n", "all before the forged cofactor must go through")
	require.Contains(t, output, "not a valid field equation")
}

func TestWhatCannotBeExportedIsRefused(t *testing.T) {
	simson := classics(t, "simson")[0]
	lines := func(change func([]certificate.Line) []certificate.Line) func(*certificate.Certificate) {
		return func(c *certificate.Certificate) { lastDerivation(c).Lines = change(lastDerivation(c).Lines) }
	}
	first := func(line certificate.Line) func(*certificate.Certificate) {
		return lines(func(l []certificate.Line) []certificate.Line { return slices.Insert(l, 0, line) })
	}
	for reason, damage := range map[string]func(*certificate.Certificate){
		"this one is false":            func(c *certificate.Certificate) { c.Verdict = dsl.False },
		"argues by continuity":         func(c *certificate.Certificate) { *c = *certified(t, simson, certify.Options{}) },
		"before all cases are closed":  func(c *certificate.Certificate) { c.Proof = nil },
		"the proof goes on":            func(c *certificate.Certificate) { c.Proof = slices.Repeat(c.Proof, 2) },
		"cannot take the frame":        func(c *certificate.Certificate) { lastDerivation(c).Frame.Kind = certificate.Inscribed },
		"ends without a contradiction": lines(func(l []certificate.Line) []certificate.Line { return l[:1] }),
		"there is no fact 99":          first(certificate.Line{Rule: certificate.Read, Of: 99}),
		"there is no zero 0":           first(certificate.Line{Rule: certificate.Combine, From: []certificate.Multiple{{}}}),
		`there is no "x99"`:            first(certificate.Line{Rule: certificate.Define, Value: "x99"}),
		"x1 is not shown":              first(certificate.Line{Rule: certificate.Define, Value: "x1^-1"}),
		"cannot read the term":         first(certificate.Line{Rule: certificate.Define, Value: "1). Admitted. (*"}),
		"has no place":                 first(certificate.Line{Rule: certificate.Near, Value: "x1"}),
	} {
		c := certified(t, simson, identities)
		damage(c)
		var text bytes.Buffer
		require.ErrorContains(t, new(coq.File).Write(t.Context(), &text, c), reason)
		require.Zero(t, text.Len(), reason)
	}
}

func TestSharedPartsCannotFillTheMemory(t *testing.T) {
	long := strings.Repeat("y", 60)
	statement := []string{"theorem nested {", "variables x, " + long, "let t0 = x + " + long}
	for i := range 15 {
		statement = append(statement, fmt.Sprintf("let t%d = t%d * x + t%[2]d * %s", i+1, i, long))
	}
	c := &certificate.Certificate{Verdict: dsl.True, Statement: append(statement, "prove t15 = 0", "}")}
	require.ErrorContains(t, new(coq.File).Write(t.Context(), io.Discard, c), "too large")
}
