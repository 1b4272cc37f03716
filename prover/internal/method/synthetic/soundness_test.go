package synthetic

import (
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/replay"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/scene"
)

// Shared returns the problems of a shared file whose names match a pattern.
func Shared(t *testing.T, name, pattern string) (theorems []*dsl.Theorem) {
	t.Helper()
	file, err := os.Open(enginetest.Shared(t, "problems/jgex/"+name))
	require.NoError(t, err)
	defer file.Close()
	wanted := regexp.MustCompile(pattern)
	for entry := range source.Read(name, file, source.Options{}) {
		if theorem, err := entry.Theorem(); err == nil && wanted.MatchString(entry.Name) {
			theorems = append(theorems, theorem)
		}
	}
	require.NotEmpty(t, theorems)
	return theorems
}

// small is an effort for searches that are meant to fail.
var small = budget.Synthesis{Figure: 100_000, Samples: 200_000, Search: 400_000, Trace: 2_000_000}

func TestNothingFalseIsProved(t *testing.T) {
	for _, theorem := range Shared(t, "false.txt", "") {
		_, err := Prove(t.Context(), theorem, Options{Effort: small, Auxiliary: true})
		assert.Error(t, err, theorem.Name)
	}
}

// weakened returns the theorems that lack one curve of a point, or all that is said of it.
func weakened(theorem *dsl.Theorem) (weaker []*dsl.Theorem) {
	for i, item := range theorem.Items {
		if item.Kind != dsl.Let {
			continue
		}
		other := *theorem
		other.Items = slices.Clone(theorem.Items)
		if other.Items[i] = (dsl.Item{Kind: dsl.Points, Names: item.Names}); len(item.On) == 2 {
			other.Items[i] = dsl.Item{Kind: dsl.Let, Names: item.Names, On: item.On[i%2 : i%2+1]}
		}
		weaker = append(weaker, &other)
	}
	return weaker
}

func newSearch(m *work.Meter, theorem *dsl.Theorem) (*search, *scene.Scene) {
	read, _ := scene.Read(theorem)
	return &search{Effort: small, Auxiliary: true, meter: m, theorem: theorem}, read
}

func TestTheFigureSuppliesNoHypothesis(t *testing.T) {
	theorems, needed := Shared(t, "imo_ag_30.txt", `2000_p1|2004_p1|2010_p2|2012_p5|2013_p4|2018_p1`), 0
	for i, theorem := range Shared(t, "jgex_ag_231.txt", "") {
		if i%12 == 0 {
			theorems = append(theorems, theorem)
		}
	}
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		for _, theorem := range theorems {
			whole, read := newSearch(m, theorem)
			figure := whole.draw(read).problem.Figure
			for _, weaker := range weakened(theorem) {
				s, less := newSearch(m, weaker)
				// The hypothesis is needed if the conclusion fails in the weaker theorem's own figures.
				if seen := s.sample(less, small.Samples); len(seen) < 10 || !slices.Equal(less.Names, read.Names) ||
					slices.ContainsFunc(seen, func(f rule.Figure) bool { return less.GoalsAt(f) != nil }) {
					continue
				}
				s.first = &setting{scene: less}
				s.first.problem, s.first.goals = less.At(figure)
				require.NotNil(t, s.first.problem, "the old figure shows the conclusion")
				s.run()
				assert.Nil(t, s.best, weaker.String())
				needed++
			}
		}
	}))
	assert.Greater(t, needed, 100)
}

func TestTheCheckerRefusesWhatDoesNotAddUp(t *testing.T) {
	var a *attempt
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		s, read := newSearch(m, Shared(t, "imo_ag_30.txt", "2013_p4")[0])
		s.first = s.draw(read)
		s.run()
		a = s.best
	}))
	check := func(givens []rule.Given) error {
		_, err := replay.Check(givens, a.problem.Goals, a.derivation)
		return err
	}
	require.NoError(t, check(a.problem.Givens))
	assert.ErrorContains(t, check(nil), "it is not given")
	for i, step := range a.derivation.Steps {
		for _, sum := range step.Premises {
			for j, use := range sum.Uses {
				sum.Uses[j].Times++
				assert.ErrorContains(t, check(a.problem.Givens), "do not add up")
				sum.Uses[j] = rule.Use{Step: i, Row: use.Row, Times: use.Times}
				assert.ErrorContains(t, check(a.problem.Givens), "not yet known")
				sum.Uses[j] = use
			}
		}
	}
	goal := a.problem.Goals[0]
	a.problem.Goals[0] = rule.Inclined(goal.Terms[0].Segment, goal.Terms[1].Segment, 90)
	assert.ErrorContains(t, check(a.problem.Givens), "do not add up", "the constants count")
}
