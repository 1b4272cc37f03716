package theorems_test

import (
	"context"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/theorems"
)

// entry is a theorem of the corpus.
type entry struct {
	*dsl.Theorem
	// above is the line of the file before the theorem.
	above string
	// result proves the theorem once for all tests.
	result func() prover.Result
}

var load = sync.OnceValues(func() ([]entry, error) {
	files, err := fs.Glob(theorems.Files(), "*/*.geo")
	if err != nil {
		return nil, err
	}
	var entries []entry
	for _, file := range files {
		content, err := fs.ReadFile(theorems.Files(), file)
		if err != nil {
			return nil, err
		}
		parsed, err := dsl.Parse(file, string(content))
		if err != nil {
			return nil, err
		}
		lines := strings.Split("\n"+string(content), "\n")
		for _, theorem := range parsed {
			result := sync.OnceValue(func() prover.Result { return prove(theorem) })
			entries = append(entries, entry{theorem, lines[theorem.Pos.Line-1], result})
		}
	}
	return entries, nil
})

func corpus(t *testing.T) []entry {
	t.Helper()
	entries, err := load()
	require.NoError(t, err)
	require.NotEmpty(t, entries)
	return entries
}

// prove decides a theorem. The limit only turns a hang into a failure with a name.
func prove(theorem *dsl.Theorem) prover.Result {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	return prover.Prove(ctx, theorem, prover.Options{})
}

// each runs a subtest for every theorem that expects one of the verdicts, or for all if none is given. A short run
// takes a sample.
func each(t *testing.T, test func(*testing.T, entry), verdicts ...dsl.Verdict) {
	t.Helper()
	const sample = 10
	for i, e := range corpus(t) {
		if (verdicts == nil || slices.Contains(verdicts, e.Expect)) && (!testing.Short() || i%sample == 0) {
			t.Run(e.Name, func(t *testing.T) {
				t.Parallel()
				test(t, e)
			})
		}
	}
}

func count(entries []entry, is func(entry) bool) int {
	return len(slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return !is(e) }))
}

func TestVerdictsAreTheExpectedOnes(t *testing.T) {
	each(t, func(t *testing.T, e entry) {
		assert.Equal(t, e.Expect, e.result().Verdict, e.result().Reason)
	})
}

func TestTheoremsAreNamedAndExplained(t *testing.T) {
	snakeCase, sentence := regexp.MustCompile(`^[a-z][a-z0-9]*(_[a-z0-9]+)*$`), regexp.MustCompile(`^# .*\.$`)
	seen := map[string]bool{}
	for _, e := range corpus(t) {
		assert.Regexp(t, snakeCase, e.Name)
		assert.Regexp(t, sentence, e.above, "the comment above %s", e.Name)
		assert.NotEmpty(t, e.Expect, "the expect line of %s", e.Name)
		assert.NotEmpty(t, e.Title, "the title of %s", e.Name)
		for _, label := range []string{e.Name, e.Title} {
			assert.False(t, seen[label], "%q is used twice", label)
			seen[label] = true
		}
	}
}

// declarative reports whether a theorem constructs no named point, and says by assumptions where its points are.
func declarative(e entry) bool {
	scope, assumes := e.Scope(), false
	for _, item := range e.Items {
		if item.Kind == dsl.Let && scope[item.Names[0]] == geometry.Point {
			return false
		}
		assumes = assumes || item.Kind == dsl.Assume
	}
	return assumes
}

func TestCorpusIsBroad(t *testing.T) {
	entries := corpus(t)
	expecting := func(v dsl.Verdict) int { return count(entries, func(e entry) bool { return e.Expect == v }) }
	assert.GreaterOrEqual(t, expecting(dsl.True), 300)
	assert.GreaterOrEqual(t, 3*count(entries, declarative), len(entries), "a third are declarative")
	assert.GreaterOrEqual(t, expecting(dsl.False)+expecting(dsl.PartlyTrue)+expecting(dsl.Vacuous), 30)
	for _, verdict := range []dsl.Verdict{dsl.False, dsl.PartlyTrue, dsl.Vacuous} {
		assert.GreaterOrEqual(t, expecting(verdict), 5, verdict)
	}
	for _, subject := range []string{
		"triangle-centres", "circles", "quadrilaterals", "projective", "conics", "metric", "transformations",
		"regular-polygons", "converses", "olympiad", "inequalities",
	} {
		within := count(entries, func(e entry) bool { return path.Dir(e.Pos.File) == subject })
		assert.GreaterOrEqual(t, within, 15, subject)
	}
}

func TestTwentyTheoremsNeedTheGeneralMethod(t *testing.T) {
	if testing.Short() {
		t.Skip("proves the whole corpus")
	}
	general := func(e entry) bool { return e.Expect == dsl.True && e.result().Method == prover.Kapur }
	assert.GreaterOrEqual(t, count(corpus(t), general), 20)
}

func TestClassicsArePresent(t *testing.T) {
	var names []string
	for _, e := range corpus(t) {
		names = append(names, e.Name)
	}
	for classic := range strings.FieldsSeq(`
		apollonius apollonius_circle simson pappus desargues pascal ceva menelaus euler_line nine_point_circle feuerbach
		butterfly napoleon morley brianchon miquel brocard_point brocard_quadrilateral thebault steiner_lehmus casey monge
		newton_gauss van_aubel brahmagupta brahmagupta_formula stewart routh lester conway_circle poncelet_triangles
		ptolemy van_schooten viviani segment_addition pentagon_golden_ratio langley euler_inequality weitzenboeck
		hadwiger_finsler gerretsen neuberg_pedoe ptolemy_inequality`) {
		assert.True(t, slices.Contains(names, classic), "%s is missing", classic)
	}
}

func TestConditionsNameNoAxisAndAreShort(t *testing.T) {
	each(t, func(t *testing.T, e entry) {
		for _, c := range e.result().Conditions {
			assert.NotRegexp(t, `\((0, 1|1, 0)\)|#`, c.Statement)
			assert.LessOrEqual(t, max(len(c.Statement), len(c.Text)), 300, c.Statement)
		}
	}, dsl.True, dsl.PartlyTrue)
}

func TestSchoolProblemsHaveTheirAnswersAndNeedNoConditions(t *testing.T) {
	inSchool := func(e entry) bool { return path.Dir(e.Pos.File) == "school" }
	assert.GreaterOrEqual(t, count(corpus(t), inSchool), 40)
	for _, e := range corpus(t) {
		if !inSchool(e) {
			continue
		}
		assert.Empty(t, e.result().Conditions, e.Name)
		for _, found := range e.result().Found {
			var values []string
			for _, v := range found.Values {
				values = append(values, v.Exact)
			}
			assert.Equal(t, e.above, "# The answer is "+strings.Join(values, " or ")+".", e.Name)
		}
	}
}
