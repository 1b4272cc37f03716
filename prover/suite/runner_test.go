package suite_test

import (
	"context"
	"errors"
	"iter"
	"runtime"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

func problem(name string) dsl.Entry {
	return dsl.Entry{
		Name: name, Pos: geometry.Position{File: "a.geo", Line: 1, Column: 1},
		Theorem: func() (*dsl.Theorem, error) { return &dsl.Theorem{Name: name}, nil },
	}
}

func named(names ...string) iter.Seq[dsl.Entry] {
	return func(yield func(dsl.Entry) bool) {
		for _, name := range names {
			if !yield(problem(name)) {
				return
			}
		}
	}
}

func numbers(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = strconv.Itoa(i)
	}
	return names
}

// byName behaves as the name of the theorem says.
func byName(ctx context.Context, t *dsl.Theorem) prover.Result {
	switch t.Name {
	case "panics":
		_ = t.Items[len(t.Name)]
	case "ignores its context":
		time.Sleep(time.Hour)
	case "never ends":
		<-ctx.Done()
		return prover.Result{Verdict: dsl.Unknown, Reason: context.Cause(ctx).Error()}
	}
	return prover.Result{Verdict: dsl.True}
}

func run(t *testing.T, r suite.Runner, problems iter.Seq[dsl.Entry]) []*suite.Outcome {
	t.Helper()
	var outcomes []*suite.Outcome
	require.NoError(t, r.Run(t.Context(), problems, collect(&outcomes)))
	return outcomes
}

func collect(outcomes *[]*suite.Outcome) func(*suite.Outcome) error {
	return func(o *suite.Outcome) error {
		*outcomes = append(*outcomes, o)
		return nil
	}
}

func namesOf(outcomes []*suite.Outcome) []string {
	var names []string
	for _, o := range outcomes {
		names = append(names, o.Name)
	}
	return names
}

func verdictsOf(outcomes []*suite.Outcome) []string {
	var lines []string
	for _, o := range outcomes {
		lines = append(lines, string(o.Verdict)+" "+o.Reason)
	}
	return lines
}

func TestOutcomesKeepInputOrderWhileJobsOverlap(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		earlierIsSlower := func(_ context.Context, theorem *dsl.Theorem) prover.Result {
			i, _ := strconv.Atoi(theorem.Name)
			time.Sleep(time.Duration(8-i) * time.Second)
			return prover.Result{Verdict: dsl.True}
		}
		start := time.Now()
		outcomes := run(t, suite.Runner{Prove: earlierIsSlower, Jobs: 8}, named(numbers(8)...))
		assert.Equal(t, numbers(8), namesOf(outcomes))
		assert.Equal(t, 8*time.Second, time.Since(start))
	})
}

func TestATimeoutStopsOneTheorem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		runner := suite.Runner{Prove: byName, Jobs: 2, Timeout: time.Minute}
		outcomes := run(t, runner, named("never ends", "ignores its context", "fine"))
		assert.Equal(t, []string{"unknown timeout after 1m0s", "unknown timeout after 1m0s", "true "}, verdictsOf(outcomes))
		assert.Less(t, time.Since(start), time.Minute+time.Second)
		time.Sleep(time.Hour)
	})
}

func TestAFaultIsOneTheoremsError(t *testing.T) {
	unreadable, crashing := problem("unreadable"), problem("crashes the reader")
	unreadable.Theorem = func() (*dsl.Theorem, error) { return nil, errors.New("no such word") }
	crashing.Theorem = func() (*dsl.Theorem, error) { panic("lost") }
	outcomes := run(t, suite.Runner{Prove: byName},
		slices.Values([]dsl.Entry{problem("panics"), unreadable, crashing, problem("fine")}))
	verdicts := verdictsOf(outcomes)
	assert.Regexp(t, `^error internal error in suite_test.byName, line \d+: runtime error: index out of range`, verdicts[0])
	assert.Equal(t, "error no such word", verdicts[1])
	assert.Regexp(t, `^error internal error .*: lost;`, verdicts[2])
	assert.Equal(t, "true ", verdicts[3])
}

func TestAnInterruptKeepsWhatIsFinished(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		stopped := errors.New("stopped")
		ctx, cancel := context.WithTimeoutCause(t.Context(), time.Second, stopped)
		defer cancel()
		blockedPipe := func(yield func(dsl.Entry) bool) {
			named("first", "never ends", "finished early", "never ends", "not started")(yield)
			<-t.Context().Done()
		}
		var outcomes []*suite.Outcome
		err := suite.Runner{Prove: byName, Jobs: 2}.Run(ctx, blockedPipe, collect(&outcomes))
		require.ErrorIs(t, err, stopped)
		assert.Equal(t, []string{"true ", "unknown stopped", "true ", "unknown stopped"}, verdictsOf(outcomes))
	})
}

func TestEndlessInputIsReadOnlyALittleAhead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var read atomic.Int64
		endless := func(yield func(dsl.Entry) bool) {
			for yield(problem("fine")) {
				read.Add(1)
			}
		}
		full := errors.New("the disk is full")
		err := suite.Runner{Prove: byName, Jobs: 2}.Run(t.Context(), endless, func(*suite.Outcome) error {
			synctest.Wait()
			return full
		})
		require.ErrorIs(t, err, full)
		assert.Less(t, read.Load(), int64(2000))
	})
}

func TestOnlyTheTheoremThatFillsMemoryIsStopped(t *testing.T) {
	for _, names := range [][]string{{"hog", "modest", "fine"}, {"modest", "hog", "fine"}, {"hog", "hog", "modest"}} {
		hogStopped := make(chan struct{}, 8)
		prove := func(ctx context.Context, theorem *dsl.Theorem) prover.Result {
			var held [][]byte
			for theorem.Name == "hog" && ctx.Err() == nil {
				held = append(held, make([]byte, 1<<20))
				time.Sleep(100 * time.Microsecond)
			}
			runtime.KeepAlive(held)
			switch theorem.Name {
			case "hog":
				hogStopped <- struct{}{}
			case "modest": // is still running when the heap fills
				select {
				case <-hogStopped:
				case <-ctx.Done():
				}
			}
			if ctx.Err() != nil {
				return prover.Result{Verdict: dsl.Unknown, Reason: context.Cause(ctx).Error()}
			}
			return prover.Result{Verdict: dsl.True}
		}
		for _, o := range run(t, suite.Runner{Prove: prove, Jobs: 3, MaxMemory: 32 << 20}, named(names...)) {
			if o.Name == "hog" {
				assert.Equal(t, "memory limit of 32 MB reached", o.Reason, names)
			} else {
				assert.Equal(t, dsl.True, o.Verdict, names)
			}
		}
	}
}

func TestExpectations(t *testing.T) {
	for _, c := range []struct {
		theorem dsl.Theorem
		want    []dsl.Verdict
	}{
		{dsl.Theorem{}, []dsl.Verdict{dsl.True}},
		{dsl.Theorem{Imported: true}, []dsl.Verdict{dsl.True, dsl.PartlyTrue}},
		{dsl.Theorem{Expect: dsl.False}, []dsl.Verdict{dsl.False}},
	} {
		p := dsl.Entry{Name: "t", Theorem: func() (*dsl.Theorem, error) { return &c.theorem, nil }}
		o := run(t, suite.Runner{Prove: byName}, slices.Values([]dsl.Entry{p}))[0]
		assert.Equal(t, c.want, o.Expected)
		assert.Equal(t, c.theorem.Expect == "", o.Passed())
	}
}

func TestTheSummaryKeepsTheSlowest(t *testing.T) {
	var s suite.Summary
	for _, seconds := range []int{3, 1, 4, 9, 2, 6, 5, 0, 8} {
		s.Add(&suite.Outcome{Name: strconv.Itoa(seconds), Seconds: float64(seconds)})
	}
	assert.Equal(t, []string{"9", "8", "6", "5", "4"}, namesOf(s.Slowest))
}
