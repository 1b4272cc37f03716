package baseline_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/baseline"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

// version1 is never edited: files of this version must open in every later release.
const version1 = "testdata/version1.txt"

func outcome(file, name string, verdict dsl.Verdict, conditions ...string) *suite.Outcome {
	o := &suite.Outcome{Name: name, File: file, Verdict: verdict}
	for _, c := range conditions {
		o.Conditions = append(o.Conditions, prover.Condition{Statement: c})
	}
	return o
}

// recorded returns the outcomes that version1 holds, in another order, for a baseline in folder.
func recorded(folder string) []*suite.Outcome {
	a, b := filepath.Join(folder, "a.geo"), filepath.Join(folder, "sub folder", "b.txt")
	return []*suite.Outcome{
		outcome(b, "broken", dsl.Invalid),
		outcome(b, "IMO 2000: P1", dsl.PartlyTrue),
		outcome(b, `"quoted"`, dsl.Vacuous),
		outcome(a, "twice", dsl.False),
		outcome(a, "simson", dsl.True, "not collinear(A, B, C)", "A != B"),
		outcome(a, "twice", dsl.Unknown),
	}
}

func open(t *testing.T, path string, selection suite.Selection) *baseline.Baseline {
	t.Helper()
	b, err := baseline.Open(path, selection, true)
	require.NoError(t, err)
	return b
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

// upgraded is version1 as it is written today, for outcomes without theorems.
func upgraded(t *testing.T) string {
	t.Helper()
	return strings.Replace(content(t, version1), "baseline 1", "baseline 2", 1)
}

func scratch(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "baseline.txt")
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func TestVersion1Opens(t *testing.T) {
	savedOnWindows := scratch(t, "\ufeff"+strings.ReplaceAll(content(t, version1), "\n", "\r\n"))
	for _, path := range []string{version1, savedOnWindows} {
		b := open(t, path, suite.Selection{})
		assert.Len(t, b.Gone(), 6)
		for _, o := range recorded(filepath.Dir(path)) {
			assert.Empty(t, b.Compare(o))
		}
		assert.Empty(t, b.Gone())
		assert.Zero(t, b.Added())
	}
}

func TestShardsThatUpdateAtOnceWriteTheWholeFileSorted(t *testing.T) {
	path := filepath.Join(t.TempDir(), "baseline.txt")
	var shards errgroup.Group
	for index := 1; index <= 4; index++ {
		selection := suite.Selection{Shard: suite.Shard{Index: index, Count: 4}}
		b := open(t, path, selection)
		for _, o := range recorded(filepath.Dir(path)) {
			if selection.Picks(o.File, o.Name) {
				b.Compare(o)
			}
		}
		shards.Go(b.Update)
	}
	require.NoError(t, shards.Wait())
	assert.Equal(t, upgraded(t), content(t, path))
}

func TestDifferences(t *testing.T) {
	b := open(t, version1, suite.Selection{})
	assert.Equal(t, []string{"- provided not collinear(A, B, C)", "+ provided B != C"},
		b.Compare(outcome("testdata/a.geo", "simson", dsl.True, "A != B", "B != C")).Changes)
	assert.Equal(t, []string{"- false", "+ true"}, b.Compare(outcome("./testdata/a.geo", "twice", dsl.True)).Changes)
	assert.Empty(t, b.Compare(outcome("testdata/a.geo", "new", dsl.True)))
	assert.Equal(t, 1, b.Added())
	assert.Equal(t, []string{"- unknown"}, b.Gone()[0].Changes)
}

func TestOnlyTheSelectionIsTouched(t *testing.T) {
	path := scratch(t, content(t, version1))
	only, err := suite.ParsePattern("twice")
	require.NoError(t, err)
	b := open(t, path, suite.Selection{Only: only})
	b.Compare(outcome(filepath.Join(filepath.Dir(path), "a.geo"), "twice", dsl.True))
	assert.Len(t, b.Gone(), 1)
	require.NoError(t, b.Update())
	assert.Equal(t, strings.Replace(upgraded(t), "false\ntheorem twice: unknown", "true", 1), content(t, path))
}

func TestBadFilesAreRefusedEvenForUpdating(t *testing.T) {
	const head = "geoprove baseline 1\nfile a.geo\n"
	const theorem, statement = "theorem t: true\n", "  statement 0123456789abcdef\n"
	for text, want := range map[string]string{
		"theorem t {}":                         ":1: not a baseline",
		"geoprove baseline 3\n":                ":1: baseline version 3 needs a newer geoprove",
		head + "<<<<<<< HEAD\n":                `:3: unexpected "<<<<<<< HEAD"`,
		head + "  provided A != B\n":           ":3: unexpected",
		head + "theorem t\n":                   `:3: expected "theorem NAME: VERDICT"`,
		head + "theorem t: probably\n":         `:3: "probably" is not a verdict`,
		head + statement:                       ":3: unexpected",
		head + theorem + "  statement 0123\n":  `:4: "0123" is not the digest of a statement`,
		head + theorem + statement + statement: ":5: the theorem has a statement line already",
	} {
		_, err := baseline.Open(scratch(t, text), suite.Selection{}, true)
		assert.ErrorContains(t, err, want)
	}
}
