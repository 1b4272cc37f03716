package baseline_test

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/baseline"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

const (
	diagonals = `theorem t { points A, B, C, D, X
		assume parallel(AB, DC) and parallel(AD, BC); assume on-line(X, AC) and on-line(X, BD); prove midpoint(X, AC) }`
	// cancel needs u != 0 and no more.
	cancel = "theorem t { parameters u, v; variables x; assume u * x = u; prove x = 1 }"
	// roots needs u != 0, and the choice x > 0.
	roots = "theorem t { parameters u, v; variables x; assume u * x^2 = u; prove x = 1 }"
	// unordered needs u != 0, and has no choice: no sign parts the roots that it wants from those between them.
	unordered = `theorem t { parameters u, v; variables x
		assume u * (x - 11) * (x - 12) * (x - 13) * (x - 14) = 0; prove (x - 11) * (x - 13) = 0 }`
	jgex = "t\na b c = triangle a b c; d = on_tline d b a c, on_tline d c a b ? perp a d b c\n"

	suffices = "the recorded conditions are proved still to suffice"
)

// reported is the outcome of a theorem in a folder. The result is given, so that no test depends on which conditions
// the prover chooses.
func reported(t *testing.T, folder, text string, verdict dsl.Verdict, conditions ...string) *suite.Outcome {
	t.Helper()
	o := outcome(filepath.Join(folder, "a.geo"), "t", verdict, conditions...)
	for entry := range source.Read(o.File, strings.NewReader(text), source.Options{}) {
		var err error
		o.Theorem, err = entry.Theorem()
		require.NoError(t, err)
	}
	return o
}

// record returns a baseline that holds the outcomes.
func record(t *testing.T, folder string, outcomes ...*suite.Outcome) *baseline.Baseline {
	t.Helper()
	path := filepath.Join(folder, "baseline.txt")
	b := open(t, path, suite.Selection{})
	for _, o := range outcomes {
		b.Compare(o)
	}
	require.NoError(t, b.Update())
	return open(t, path, suite.Selection{})
}

func compare(ctx context.Context, b *baseline.Baseline, o *suite.Outcome) baseline.Difference {
	b.Examine(ctx, o.Theorem, o.Result)
	return b.Compare(o)
}

func TestRecordedConditions(t *testing.T) {
	type list = []string
	for name, c := range map[string]struct {
		text          string
		verdict       dsl.Verdict
		recorded, now list
		choice        string
		passes        bool
		says          string
	}{
		"more":     {cancel, dsl.True, list{"u != 0", "v != 0"}, list{"u != 0"}, "", true, suffices},
		"stronger": {cancel, dsl.True, list{"u * v != 0"}, list{"u != 0"}, "", true, suffices},
		"fewer":    {diagonals, dsl.True, list{"not collinear(A, B, C)"}, list{"not collinear(A, B, C)", "X != 2 * A"}, "", true, suffices},
		"imported": {jgex, dsl.True, list{"not collinear(c, b, a)"}, list{"a != d"}, "", true, suffices},

		"weaker": {diagonals, dsl.True, list{"A != B"}, list{"not collinear(A, B, C)"}, "", false, "do not suffice"},
		"none":   {cancel, dsl.True, nil, list{"u != 0"}, "", false, "do not suffice"},
		// As a goal, the new condition would hold in every figure, because it divides by u.
		"a new one that divides": {cancel, dsl.True, nil, list{"1 / u != 0"}, "", false, "do not suffice"},
		"contradictory": {
			diagonals, dsl.True, list{"not collinear(A, B, C)", "not on-line(X, AC)"}, list{"not collinear(A, B, C)"}, "",
			false, "contradict the hypotheses",
		},
		"unreadable": {cancel, dsl.True, list{"u != 0", "u !="}, list{"u != 0"}, "", false, `"u !=" cannot be read`},

		"partly, stronger":   {roots, dsl.PartlyTrue, list{"u * v != 0"}, list{"u != 0"}, "", true, suffices},
		"partly, by choice":  {roots, dsl.PartlyTrue, list{"u != 0"}, list{"u != 0", "v != 0"}, "x > 0", true, suffices},
		"partly, once again": {unordered, dsl.PartlyTrue, list{"u != 0"}, list{"u != 0", "v != 0"}, "", true, suffices},
		"partly, new choice": {
			roots, dsl.PartlyTrue, nil, list{"u != 0"}, "x > 0", true, suffices + " for the verdict; the choice may need more",
		},
		"partly, too few":        {unordered, dsl.PartlyTrue, nil, list{"u != 0"}, "", false, "not proved to suffice"},
		"partly, the wrong root": {roots, dsl.PartlyTrue, list{"x < 0"}, list{"u != 0"}, "x > 0", false, "not proved to suffice"},
	} {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			b := record(t, folder, reported(t, folder, c.text, c.verdict, c.recorded...))
			now := reported(t, folder, c.text, c.verdict, c.now...)
			if c.choice != "" {
				now.Choice = &prover.Condition{Statement: c.choice}
			}
			d := compare(t.Context(), b, now)
			require.NotEmpty(t, d.Notes)
			if last := d.Notes[len(d.Notes)-1]; c.passes {
				assert.Empty(t, d.Changes)
				assert.Equal(t, c.says, last)
			} else {
				assert.NotEmpty(t, d.Changes)
				assert.Contains(t, last, c.says)
			}
		})
	}
}

func TestWhatIsNotProvedInTimeFails(t *testing.T) {
	folder := t.TempDir()
	before, now := reported(t, folder, cancel, dsl.True, "u * v != 0"), reported(t, folder, cancel, dsl.True, "u != 0")
	ctx, stop := context.WithCancelCause(t.Context())
	stop(errors.New("timeout after 1s"))
	d := compare(ctx, record(t, folder, before), now)
	assert.Len(t, d.Changes, 2)
	assert.Contains(t, strings.Join(d.Notes, "\n"), ": timeout after 1s")
	assert.Len(t, record(t, folder, before).Compare(now).Changes, 2, "without an examination")
}

func TestAChangedVerdictOrStatementIsNoNote(t *testing.T) {
	folder := t.TempDir()
	before := reported(t, folder, cancel, dsl.True, "u != 0", "v != 0")
	assert.Equal(t, baseline.Difference{Changes: []string{"- true", "- provided v != 0", "+ partly-true"}},
		compare(t.Context(), record(t, folder, before), reported(t, folder, cancel, dsl.PartlyTrue, "u != 0")))
	edited := strings.Replace(cancel, "x = 1", "x^2 = 1", 1)
	assert.Equal(t, baseline.Difference{Changes: []string{"- provided v != 0"}, Notes: []string{"the statement has changed"}},
		compare(t.Context(), record(t, folder, before), reported(t, folder, edited, dsl.True, "u != 0")))
}

func TestEachUseOfANameIsJudgedByItsOwnRecord(t *testing.T) {
	folder := t.TempDir()
	b := record(t, folder, reported(t, folder, cancel, dsl.True, "v != 0"), reported(t, folder, cancel, dsl.True, "u * v != 0"))
	assert.NotEmpty(t, compare(t.Context(), b, reported(t, folder, cancel, dsl.True, "u != 0")).Changes)
	assert.Empty(t, compare(t.Context(), b, reported(t, folder, cancel, dsl.True, "u != 0")).Changes)
}
