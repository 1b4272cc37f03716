package work_test

import (
	"context"
	"errors"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/work"
)

func tick(m *work.Meter, units int) func() {
	return func() {
		for range units {
			m.Tick(1)
		}
	}
}

func TestRunStopsWithTheCauseOfItsContext(t *testing.T) {
	cause := errors.New("interrupted")
	ctx, cancel := context.WithCancelCause(t.Context())
	err := work.Run(ctx, func(m *work.Meter) {
		tick(m, 100)()
		cancel(cause)
		m.Within(work.Unlimited, tick(m, 1<<16))
		t.Error("the computation went on")
	})
	require.ErrorIs(t, err, cause)
}

func TestBudgetIsExact(t *testing.T) {
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		require.True(t, m.Within(100, tick(m, 100)))
		require.False(t, m.Within(100, tick(m, 101)))
		tick(m, 1<<16)()
		require.EqualValues(t, 201+1<<16, m.Spent())
	}))
}

func TestBudgetsNest(t *testing.T) {
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		require.True(t, m.Within(100, func() { require.False(t, m.Within(10, tick(m, 50))) }))
		require.False(t, m.Within(10, func() {
			m.Within(100, tick(m, 50))
			t.Error("the inner budget caught the end of the outer one")
		}))
	}))
}

func TestOtherFailuresPassThroughBudgets(t *testing.T) {
	failure := errors.New("failure")
	err := work.Run(t.Context(), func(m *work.Meter) { m.Within(10, func() { work.Abort(failure) }) })
	require.ErrorIs(t, err, failure)
	require.PanicsWithValue(t, "bug", func() { _ = work.Catch(func() { panic("bug") }) })
}

func TestNilMeterNeverStops(t *testing.T) {
	var m *work.Meter
	require.NoError(t, work.Catch(tick(m, 1<<16)))
	require.NoError(t, m.Context().Err())
}

func TestResumeGoesOnUnderANewContext(t *testing.T) {
	first, cancel := context.WithCancel(t.Context())
	var meter *work.Meter
	err := work.Run(first, func(m *work.Meter) {
		meter = m
		cancel()
		m.Within(10, tick(m, 5))
	})
	require.ErrorIs(t, err, context.Canceled)

	// Neither the first context nor the budget that it interrupted has any say now.
	before := meter.Spent()
	require.NoError(t, meter.Resume(t.Context(), func(m *work.Meter) {
		require.Same(t, meter, m)
		require.Equal(t, t.Context(), m.Context())
		tick(m, 1<<16)()
	}))
	require.Equal(t, before+1<<16, meter.Spent())
}

func TestResumeHeedsAnEndedContextAtOnce(t *testing.T) {
	var meter *work.Meter
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		meter = m
		m.Tick(1)
	}))
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	require.ErrorIs(t, meter.Resume(ended, func(m *work.Meter) { m.Tick(1) }), context.Canceled)
}
