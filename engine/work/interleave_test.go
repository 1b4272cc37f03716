package work_test

import (
	"context"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/work"
)

// counting is a rival that ends after some work, and counts how often it is begun.
func counting(m *work.Meter, units int, begun *int) work.Rival {
	return work.Rival{Share: 10, Run: func() bool {
		*begun++
		for range units {
			m.Tick(1)
		}
		return true
	}}
}

func TestAPausedRivalDoesNoWorkTwice(t *testing.T) {
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		begun, unwound := 0, false
		loser := endless(m)
		run := loser.Run
		loser.Run = func() bool {
			defer func() { unwound = true }()
			return work.Catch(func() { run() }) != nil
		}
		assert.True(t, work.Interleave(m, loser, failing(errors.New("too large")), counting(m, 1000, &begun)))
		assert.Equal(t, 1, begun)
		assert.True(t, unwound)
		assert.InDelta(t, 2000, m.Spent(), 20)
	}))
}

func TestTheBudgetOfARivalCountsOnlyItsOwnWork(t *testing.T) {
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		begun := 0
		nested := func(allowed int64) work.Rival {
			return work.Rival{Share: 7, Run: func() bool {
				return m.Within(allowed, func() { work.Interleave(m, endless(m), counting(m, 100, &begun)) })
			}}
		}
		assert.False(t, work.Interleave(m, nested(150)))
		assert.True(t, work.Interleave(m, endless(m), endless(m), nested(250)))
	}))
}

func TestOuterLimitsEndInterleavedRivals(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := work.Run(ctx, func(m *work.Meter) {
		patient := endless(m)
		patient.Share = work.Unlimited
		assert.False(t, m.Within(5000, func() { work.Interleave(m, endless(m), patient) }))
		assert.EqualValues(t, 5001, m.Spent())
		cancel()
		work.Interleave(m, endless(m), endless(m))
	})
	assert.ErrorIs(t, err, context.Canceled)
}

func TestAHopelessRivalWithdraws(t *testing.T) {
	for _, race := range []func(*work.Meter, ...work.Rival) bool{work.Race, work.Interleave} {
		tooLarge := errors.New("too large")
		err := work.Run(t.Context(), func(m *work.Meter) {
			first, second := endless(m), endless(m)
			first.Hopeless = func() bool { return m.Spent() > 0 }
			second.Hopeless = first.Hopeless
			race(m, first, second, failing(tooLarge))
		})
		assert.ErrorIs(t, err, tooLarge)
	}
}
