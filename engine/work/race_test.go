package work_test

import (
	"context"
	"errors"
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
