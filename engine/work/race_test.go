package work_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/work"
)

func endless(m *work.Meter) work.Rival {
	return work.Rival{Share: 10, Run: func() bool {
		for {
			m.Tick(1)
		}
	}}
}

func failing(err error) work.Rival {
	return work.Rival{Share: 10, Run: func() bool {
		work.Abort(err)
		return true
	}}
}

func TestTheRivalThatFinishesWins(t *testing.T) {
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		won := false
		withdrawing := work.Rival{Share: 10, Run: func() bool { return false }}
		work.Race(m, endless(m), withdrawing, failing(errors.New("too large")), work.Rival{Share: 10, Run: func() bool {
			m.Tick(1000)
			won = true
			return true
		}})
		assert.True(t, won)
	}))
}

func TestOuterLimitsEndTheRace(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := work.Run(ctx, func(m *work.Meter) {
		assert.False(t, m.Within(5000, func() { work.Race(m, endless(m), endless(m)) }))
		cancel()
		work.Race(m, endless(m), endless(m))
	})
	assert.ErrorIs(t, err, context.Canceled)
}

func TestTheRaceFailsIfAllRivalsDo(t *testing.T) {
	limit := errors.New("too large")
	assert.ErrorIs(t, work.Catch(func() { work.Race(nil, failing(limit), failing(limit)) }), limit)
}

func TestTurnsGrowFourfoldAndNeverOverflow(t *testing.T) {
	var budgets []int64
	for budget := range work.Turns(5) {
		budgets = append(budgets, budget)
		if len(budgets) == 100 {
			break
		}
	}
	assert.Equal(t, []int64{5, 20, 80, 320}, budgets[:4])
	assert.True(t, slices.IsSorted(budgets))
	assert.Greater(t, budgets[99], work.Unlimited/2)
}

func TestTheRaceTellsWhetherARivalWon(t *testing.T) {
	// A rival needs so many units, after which it has solved the problem or withdraws.
	type rival struct {
		share, needs int
		solves       bool
	}
	for name, c := range map[string]struct {
		rivals []rival
		won    bool
		// turns names the rivals by letters, in the order in which they run.
		turns string
	}{
		"nobody":                        {nil, false, ""},
		"all withdraw":                  {[]rival{{10, 5, false}, {10, 20, false}}, false, "ab"},
		"the first wins a tie":          {[]rival{{10, 10, true}, {10, 1, true}}, true, "a"},
		"the cheaper wins":              {[]rival{{10, 161, true}, {10, 160, true}}, true, "ababab"},
		"a greater share wins":          {[]rival{{10, 100, true}, {30, 100, true}}, true, "abab"},
		"who withdraws is not recalled": {[]rival{{10, 40, true}, {10, 1, false}, {10, 99, true}}, true, "abca"},
		"the last one has no budget":    {[]rival{{10, 9999, true}, {10, 1, false}}, true, "aba"},
	} {
		require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
			var rivals []work.Rival
			turns := ""
			for i, r := range c.rivals {
				rivals = append(rivals, work.Rival{Share: int64(r.share), Run: func() bool {
					turns += string(rune('a' + i))
					tick(m, r.needs)()
					return r.solves
				}})
			}
			assert.Equal(t, c.won, work.Race(m, rivals...), name)
			assert.Equal(t, c.turns, turns, name)
		}))
	}
}

func TestAFailureCountsOnlyIfNobodyWins(t *testing.T) {
	limit := errors.New("too large")
	for _, solves := range []bool{true, false} {
		won := false
		err := work.Run(t.Context(), func(m *work.Meter) {
			won = work.Race(m, failing(limit), work.Rival{Share: 10, Run: func() bool { return solves }})
		})
		assert.Equal(t, solves, won)
		assert.Equal(t, !solves, errors.Is(err, limit))
	}
}
