package pipeline_test

import (
	"context"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/internal/pipeline"
	"github.com/geoprove/geoprove/engine/work"
)

func square(m *work.Meter, _, i int) int {
	m.Tick(10)
	return i * i
}

func TestOrderAndBudgetDoNotDependOnThreads(t *testing.T) {
	for threads := range 6 {
		var seen []int
		require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
			assert.False(t, m.Within(55, func() {
				pipeline.Run(m, threads, 100, square, func(_, result int) bool {
					seen = append(seen, result)
					return true
				})
			}))
			assert.EqualValues(t, 60, m.Spent())
		}))
		assert.Equal(t, []int{0, 1, 4, 9, 16}, seen)
	}
}

func TestStoppingEndsRunningTasks(t *testing.T) {
	calls := 0
	pipeline.Run(nil, 3, 9, func(m *work.Meter, _, i int) int {
		for i > 0 {
			m.Tick(1)
		}
		return i
	}, func(int, int) bool {
		calls++
		return false
	})
	assert.Equal(t, 1, calls)
}

func TestFailuresReachTheCaller(t *testing.T) {
	fault := errors.New("fault")
	run := func(ctx context.Context, threads int, fail func(*work.Meter)) error {
		return work.Run(ctx, func(m *work.Meter) {
			pipeline.Run(m, threads, 9, func(m *work.Meter, _, i int) int {
				if i == 4 {
					fail(m)
				}
				return i
			}, func(int, int) bool { return true })
		})
	}
	for _, threads := range []int{1, 3} {
		require.ErrorIs(t, run(t.Context(), threads, func(*work.Meter) { work.Abort(fault) }), fault)
		assert.PanicsWithValue(t, "bug", func() { _ = run(t.Context(), threads, func(*work.Meter) { panic("bug") }) })
		ctx, cancel := context.WithCancelCause(t.Context())
		require.ErrorIs(t, run(ctx, threads, func(m *work.Meter) {
			for cancel(fault); ; {
				m.Tick(1)
			}
		}), fault)
	}
}
