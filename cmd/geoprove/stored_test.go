package main

import (
	"archive/zip"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/suite"
)

// The sizes of testdata/release1, whose README describes the files.
const (
	storedCorpus       = 390
	storedVocabulary   = 10
	storedMessy        = 2
	storedConditions   = 560
	storedCertificates = 402
)

// stored is a folder with a copy of what the first release stored.
type stored struct {
	t   *testing.T
	dir string
}

func unpackStored(t *testing.T) stored {
	t.Helper()
	if testing.Short() {
		t.Skip("goes through a whole corpus")
	}
	archive, err := zip.OpenReader("testdata/release1/stored.zip")
	require.NoError(t, err)
	defer archive.Close()
	s := stored{t, t.TempDir()}
	require.NoError(t, os.CopyFS(s.dir, archive))
	return s
}

// run returns all that a command prints. The command must succeed.
func (s stored) run(command string) string {
	s.t.Helper()
	output, err := runIn(s.t, s.dir, "", strings.Fields(command)...)
	require.NoError(s.t, err, "geoprove %s:\n%s", command, output)
	return output
}

func (s stored) read(name string) string {
	s.t.Helper()
	content, err := os.ReadFile(filepath.Join(s.dir, name))
	require.NoError(s.t, err)
	return string(content)
}

func (s stored) outcomes(name string) (outcomes []suite.Outcome) {
	s.t.Helper()
	for line := range strings.Lines(s.read(name)) {
		var o suite.Outcome
		require.NoError(s.t, json.Unmarshal([]byte(line), &o))
		outcomes = append(outcomes, o)
	}
	return outcomes
}

func (s stored) verdicts(name string) map[string]dsl.Verdict {
	s.t.Helper()
	verdicts := map[string]dsl.Verdict{}
	for _, o := range s.outcomes(name) {
		verdicts[filepath.ToSlash(o.File)+": "+o.Name] = o.Verdict
	}
	return verdicts
}

// assertSameParagraphs compares long texts piece by piece, so that a failure shows only what differs.
func assertSameParagraphs(t *testing.T, want, got string) {
	t.Helper()
	wanted, found := strings.Split(want, "\n\n"), strings.Split(got, "\n\n")
	require.Equal(t, len(wanted), len(found), "the number of paragraphs")
	for i := range wanted {
		assert.Equal(t, wanted[i], found[i])
	}
}

func TestStoredTheoremsAreReadTheSame(t *testing.T) {
	s := unpackStored(t)
	statements := s.run("export --to geo theorems language")
	assert.Equal(t, storedCorpus+storedVocabulary+storedMessy, strings.Count("\n"+statements, "\ntheorem "))
	assertSameParagraphs(t, s.read("statements.geo"), statements)
}

// The conditions are not compared: a later release may find better ones.
func TestStoredTheoremsKeepTheirVerdicts(t *testing.T) {
	s := unpackStored(t)
	recorded := s.verdicts("results.json")
	require.Len(t, recorded, storedCorpus)
	s.run("prove theorems --format json -o today.json")
	assert.Equal(t, recorded, s.verdicts("today.json"))

	s.run("prove language/vocabulary.geo --format json -o vocabulary.json")
	assert.Len(t, s.outcomes("vocabulary.json"), storedVocabulary)
}

// The baseline is compared with the release's own results, so that nothing here depends on today's prover.
func TestStoredBaselineOpensWhole(t *testing.T) {
	s := unpackStored(t)
	const compare = "merge results.json --baseline theorems/baseline.txt --quiet"
	assert.NotContains(t, s.run(compare), "not in the baseline")
	s.assertBaselineHoldsResults()

	assert.Contains(t, s.run(compare+" --update --only ^simson$"), "0 added")
	s.assertBaselineHoldsResults()
}

// assertBaselineHoldsResults has the baseline tell all that it holds, as its differences from a run that decided nothing.
func (s stored) assertBaselineHoldsResults() {
	s.t.Helper()
	recorded := s.outcomes("results.json")
	require.Len(s.t, recorded, storedCorpus)
	var undecided strings.Builder
	for _, o := range recorded {
		o.Verdict, o.Conditions = dsl.Unknown, nil
		require.NoError(s.t, json.NewEncoder(&undecided).Encode(o))
	}
	output, err := runIn(s.t, s.dir, undecided.String(),
		"merge", "-", "--baseline", "theorems/baseline.txt", "--format", "json", "-o", "differences.json")
	require.EqualError(s.t, err, exitFailed.Error(), output)

	differences, conditions := s.outcomes("differences.json"), 0
	require.Len(s.t, differences, storedCorpus)
	for i, o := range recorded {
		want := []string{"- " + string(o.Verdict), "+ " + string(dsl.Unknown)}
		for _, c := range o.Conditions {
			want = append(want, "- provided "+c.Statement)
		}
		assert.ElementsMatch(s.t, want, differences[i].Changes, o.Name)
		conditions += len(o.Conditions)
	}
	assert.Equal(s.t, storedConditions, conditions)
}

// For each certificate, check prints the statement, the verdict and the conditions that it has verified.
func TestStoredCertificatesShowTheSame(t *testing.T) {
	s := unpackStored(t)
	checked := strings.ReplaceAll(s.run("check certificates"), "certificates"+string(filepath.Separator), "certificates/")
	assert.Equal(t, storedCertificates, strings.Count(checked, ".cert: valid\n"))
	properness := regexp.MustCompile(`(?m)^Its example .*\n`) // which the release did not tell
	assertSameParagraphs(t, s.read("checked.txt"), properness.ReplaceAllString(checked, ""))
}
