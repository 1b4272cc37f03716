package tower

import (
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// eachSolver calls f with a solver for every problem of a shared JGEX file.
func eachSolver(t *testing.T, name string, f func(*solver)) {
	t.Helper()
	file, err := os.Open(enginetest.Shared(t, "problems/jgex/"+name))
	require.NoError(t, err)
	defer file.Close()
	for entry := range source.Read(name, file, source.Options{}) {
		theorem, err := entry.Theorem()
		require.NoError(t, err)
		problem, err := translate.Translate(theorem)
		require.NoError(t, err)
		require.NoError(t, work.Run(t.Context(), func(m *work.Meter) { f(&solver{Sampler: sample.New(m, problem)}) }))
	}
}

// The probe normally stops a false statement before a proof is tried. Here it does not, so the proof must fail alone.
func TestNoFrameProvesAFalseStatement(t *testing.T) {
	t.Parallel()
	finished := 0
	eachSolver(t, "false.txt", func(s *solver) {
		pt := s.relevant()
		for _, f := range s.Frames(pt.rules) {
			s.Meter.Within(budget.FrameTurn, func() {
				assert.True(t, s.attempt(pt, f, nil).failed, s.Theorem.Name)
				finished++
			})
		}
	})
	assert.Greater(t, finished, 400)
}

func TestEveryFrameSatisfiesTheEquationsOfEveryStep(t *testing.T) {
	finished := 0
	eachSolver(t, "jgex_ag_231.txt", func(s *solver) {
		var equations []circuit.Formula
		for _, r := range s.Rules {
			for _, e := range r.Equations {
				equations = append(equations, e.Formula)
			}
		}
		s.Goal = circuit.All(equations...)
		for _, f := range s.Frames(s.Rules) {
			s.Meter.Within(budget.FrameTurn, func() {
				p := s.attempt(s.whole(), f, nil)
				assert.True(t, p.proved > 0 && !p.failed, s.Theorem.Name)
				finished++
			})
		}
	})
	assert.Greater(t, finished, 230)
}

func TestPointsThatMeetByAccidentDoNotChangeThePlan(t *testing.T) {
	text := "theorem feet {\npoints A, B\n"
	for i := range 80 {
		text += fmt.Sprintf("points P%[1]d, F%[1]d\nassume collinear(F%[1]d, A, B) and perpendicular(P%[1]d, F%[1]d, AB)\n", i)
	}
	theorems, err := dsl.Parse("feet.geo", text+"prove A = B\n}")
	require.NoError(t, err)
	problem, err := translate.Translate(theorems[0])
	require.NoError(t, err)
	for _, r := range sample.New(nil, problem).Rules {
		assert.Equal(t, r.Unknown.Name[0] == 'F', r.Freedom() == 0, r.Unknown.Name)
		assert.NotEqual(t, 1, r.Freedom(), r.Unknown.Name)
	}
}
