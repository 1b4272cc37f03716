package suite_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover/suite"
)

func TestPatterns(t *testing.T) {
	for pattern, want := range map[string]string{
		"euler":       "euler euler_line not_euler",
		"^euler$":     "euler",
		"euler*":      "euler euler_line",
		"*_line":      "euler_line",
		"e?ler":       "euler",
		"n.*r|simson": "not_euler simson",
	} {
		only, err := suite.ParsePattern(pattern)
		require.NoError(t, err)
		runner := suite.Runner{Prove: byName, Selection: suite.Selection{Only: only}}
		outcomes := run(t, runner, named("euler", "euler_line", "not_euler", "simson"))
		assert.Equal(t, want, strings.Join(namesOf(outcomes), " "), pattern)
	}
}

func TestBadShardsAreRefused(t *testing.T) {
	for _, text := range []string{"", "1", "0/2", "3/2", "1/0", "-1/2", "a/b", "1/2/3"} {
		_, err := suite.ParseShard(text)
		assert.ErrorContains(t, err, "write I/N", text)
	}
}

// shards returns the JSON lines of each shard of a run.
func shards(t *testing.T, count int, names []string) []string {
	t.Helper()
	results := make([]string, count)
	for i := range results {
		var lines strings.Builder
		runner := suite.Runner{Prove: byName, Selection: suite.Selection{Shard: suite.Shard{Index: i + 1, Count: count}}}
		for _, o := range run(t, runner, named(names...)) {
			assert.True(t, runner.Selection.Picks("another/folder/a.geo", o.Name))
			require.NoError(t, json.NewEncoder(&lines).Encode(o))
		}
		results[i] = lines.String()
	}
	return results
}

func merge(files ...string) (names []string, err error) {
	var merger suite.Merger
	for _, text := range files {
		if err := merger.Read("part.json", strings.NewReader(text)); err != nil {
			return nil, err
		}
	}
	var outcomes []*suite.Outcome
	err = merger.Emit(collect(&outcomes))
	return namesOf(outcomes), err
}

func TestShardsAreEvenAndMergeBackInOrder(t *testing.T) {
	s := shards(t, 3, numbers(600))
	for _, lines := range s {
		assert.InDelta(t, 200, strings.Count(lines, "\n"), 40)
	}
	names, err := merge(s[2], s[1]+s[0])
	require.NoError(t, err)
	assert.Equal(t, numbers(600), names)
}

func TestMergeRestoresTheTheorems(t *testing.T) {
	merger := suite.Merger{Theorems: true}
	require.NoError(t, merger.Read("part.json", strings.NewReader(shards(t, 1, []string{"simson"})[0])))
	var outcomes []*suite.Outcome
	require.NoError(t, merger.Emit(collect(&outcomes)))
	assert.Equal(t, "simson", outcomes[0].Theorem.Name)
}

func TestShardsMayBeEmpty(t *testing.T) {
	names, err := merge(shards(t, 9, numbers(2))...)
	require.NoError(t, err)
	assert.Equal(t, numbers(2), names)
}

func TestMergeNoticesWhatIsWrong(t *testing.T) {
	s := shards(t, 3, numbers(30))
	firstLine, otherLines, _ := strings.Cut(s[1], "\n")
	for want, files := range map[string][]string{
		"missing shard 2/3":                   {s[0], s[2]},
		"missing shard 1/3, 3/3":              {"", s[1]},
		"shard 2/3 is given twice":            {s[0], s[1], s[1], s[2]},
		"shard 2/3 is incomplete":             {s[0], firstLine, s[2]},
		"there are results for 29 of 30":      {s[0], otherLines, s[2]},
		"different numbers of shards":         {s[0], shards(t, 2, numbers(30))[1]},
		"ran on different input":              {s[0], s[1], shards(t, 3, append(numbers(29), "other"))[2]},
		"part.json:1: not a result of prove":  {firstLine[:20]},
		"part.json:2: not a result of prove ": {"\n{}"},
		"no results":                          {""},
	} {
		names, err := merge(files...)
		assert.ErrorContains(t, err, want)
		assert.Empty(t, names)
	}
}
