package prover_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/theorems"
)

func TestVerdictsOfTestdata(t *testing.T) {
	files, err := filepath.Glob("testdata/*.geo")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		theorems, refused := readFile(t, file)
		require.Empty(t, refused)
		for _, theorem := range theorems {
			t.Run(theorem.Name, func(t *testing.T) {
				result := judge(t, theorem, prover.Options{})
				assert.Equal(t, expected(theorem), result.Verdict, result.Reason)
			})
		}
	}
}

func TestABranchThatSamplingMissesIsStillABranch(t *testing.T) {
	theorem := parseOne(t, "theorem thin { parameters t\n prove abs(t^2 - 1/10^30) = t^2 - 1/10^30 }")
	assert.Contains(t, []dsl.Verdict{dsl.PartlyTrue, dsl.Unknown}, judge(t, theorem, prover.Options{}).Verdict)
}

func TestCounterexampleMeetsTheHypotheses(t *testing.T) {
	result := decide(t, parseOne(t, `theorem median_is_no_altitude {
		points A, B, C
		let M = midpoint(BC)
		prove perpendicular(AM, BC)
	}`), prover.Options{})
	require.Equal(t, dsl.False, result.Verdict)
	require.Len(t, result.Counterexample, 4)
	a, b, c, m := result.Counterexample[0].Coordinates, result.Counterexample[1].Coordinates,
		result.Counterexample[2].Coordinates, result.Counterexample[3].Coordinates
	assert.InDeltaSlice(t, []float64{(b[0] + c[0]) / 2, (b[1] + c[1]) / 2}, m, 1e-12)
	assert.Greater(t, math.Abs((m[0]-a[0])*(c[0]-b[0])+(m[1]-a[1])*(c[1]-b[1])), 1e-6)

	text, err := json.Marshal(result)
	require.NoError(t, err)
	var again prover.Result
	require.NoError(t, json.Unmarshal(text, &again))
	assert.Equal(t, result, again)
}

func TestAStepThatCannotBeBuiltIsNamed(t *testing.T) {
	result := decide(t, parseOne(t, `theorem parallels {
		points A, B, C
		let D = translate(C, AB)
		let X = intersect(AB, CD)
		prove X = A
	}`), prover.Options{})
	assert.Equal(t, dsl.Vacuous, result.Verdict)
	assert.Contains(t, result.Reason, "line 4: X cannot be constructed")
	assert.Contains(t, result.Reason, "AB and CD are not parallel")
}

func TestAnEndedContextGivesItsCause(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(errors.New("stopped by the test"))
	result := prover.Prove(ctx, parseOne(t, "theorem t { points A, B\n prove on-line(midpoint(AB), AB) }"), prover.Options{})
	assert.Equal(t, dsl.Unknown, result.Verdict)
	assert.Contains(t, result.Reason, "stopped by the test")
}

func ExampleProve() {
	theorems, err := dsl.Parse("thales.geo", `theorem thales {
		points A, B
		let C on diameter-circle(AB)
		prove perpendicular(CA, CB)
	}`)
	if err != nil {
		panic(err)
	}
	fmt.Println(prover.Prove(context.Background(), theorems[0], prover.Options{}).Verdict)
	// Output: true
}

func TestRecordingDoesNotChangeAResult(t *testing.T) {
	t.Parallel()
	for i, file := range provertest.Files(t, theorems.Files(), "*/*.geo") {
		if i%3 != 0 || testing.Short() && i%8 != 0 {
			continue
		}
		for _, theorem := range file {
			plain := prover.Prove(t.Context(), theorem, prover.Options{})
			recorded := prover.Prove(t.Context(), theorem, prover.Options{Record: true})
			require.Nil(t, plain.Proof())
			require.NotNil(t, recorded.Proof())
			assert.Equal(t, plain, recorded.WithoutProof(), theorem.Name)
		}
	}
}

func TestAFaultKeepsItsPlace(t *testing.T) {
	result := prover.Prove(t.Context(), parseOne(t, "theorem t {\n  variables x\n}"), prover.Options{})
	require.Equal(t, dsl.Invalid, result.Verdict)
	require.NotNil(t, result.Fault)
	assert.Equal(t, 1, result.Fault.Pos.Line)
	assert.Equal(t, result.Reason, result.Fault.Error())
}
