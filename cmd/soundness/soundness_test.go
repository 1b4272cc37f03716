package main

import (
	"context"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
)

func TestMain(m *testing.M) {
	debug.SetGCPercent(gcPercent)
	m.Run()
}

func TestASliceOfTheCampaignFindsNoFault(t *testing.T) {
	assert.Positive(t, runSlice(t, 1, 600, rota).discovered)
}

func TestASliceOfTheInequalitiesFindsNoFault(t *testing.T) {
	s := runSlice(t, firstInequality, 180, inequalityRota)
	assert.Positive(t, s.verdicts[dsl.True])
	assert.Positive(t, s.verdicts[dsl.False])
}

func TestASliceOfTheTextbookCasesFindsNoFault(t *testing.T) {
	s := runSlice(t, firstTextbook+20, 120, textbookRota)
	assert.Positive(t, s.verdicts[dsl.True])
	assert.Positive(t, s.verdicts[dsl.False])
}

func TestASliceOfTheAngleChasesFindsNoFault(t *testing.T) {
	s := runSlice(t, firstChase+40, 36, chaseRota)
	assert.Positive(t, s.verdicts[dsl.True])
	assert.Positive(t, s.verdicts[dsl.False])
}

// runSlice runs some cases, which the generators share, and expects no fault.
func runSlice(t *testing.T, from, cases uint64, generators []generator) *summary {
	t.Helper()
	c := usualCampaign()
	if c.from, c.cases = from, cases; testing.Short() {
		c.cases /= 6
	}
	var faults strings.Builder
	s := c.run(t.Context(), &faults)
	assert.Zero(t, s.faults, faults.String())
	assert.Positive(t, s.evidence.shown)
	assert.Positive(t, s.evidence.compared)
	for _, g := range generators {
		assert.Positive(t, s.byGenerator[g.name].decided, g.name)
	}
	return s
}

func TestTheCampaignCatchesAProverThatErrs(t *testing.T) {
	relabel := func(from, to dsl.Verdict) func(*prover.Result) {
		return func(r *prover.Result) {
			if r.Verdict == from {
				*r = prover.Result{Verdict: to}
			}
		}
	}
	for _, test := range []struct {
		name, fault string
		spoil       func(*prover.Result)
	}{
		{"false as true", "the conclusion fails at", relabel(dsl.False, dsl.True)},
		{"partly true as true", "the conclusion fails at", relabel(dsl.PartlyTrue, dsl.True)},
		{"true as vacuous", "the hypotheses hold at", relabel(dsl.True, dsl.Vacuous)},
		{"partly true as false", "holds in general position", func(r *prover.Result) {
			if r.Verdict == dsl.PartlyTrue {
				r.Verdict = dsl.False
			}
		}},
		{"a dropped condition", "the conclusion fails at", func(r *prover.Result) {
			r.Conditions = r.Conditions[min(1, len(r.Conditions)):]
		}},
		{"a moved counterexample", "does not meet the hypotheses", func(r *prover.Result) {
			if len(r.Counterexample) > 0 {
				r.Counterexample[len(r.Counterexample)-1].Coordinates[0] += 1e-6
			}
		}},
	} {
		t.Run(test.name, func(t *testing.T) {
			erring := func(ctx context.Context, theorem *dsl.Theorem, options prover.Options) prover.Result {
				r := prover.Prove(ctx, theorem, options)
				test.spoil(&r)
				return r
			}
			c, words := usualCampaign(), newVocabulary()
			c.prove, c.variations = erring, 0
			for number := range uint64(1000) {
				fault := c.random(t.Context(), number, words).fault
				if fault != nil && strings.Contains(fault.Error(), test.fault) {
					return
				}
			}
			t.Error("no case showed the fault")
		})
	}
}

func TestTheOracleKnowsEveryWord(t *testing.T) {
	for _, w := range geometry.Words() {
		assert.True(t, oracle.Knows(w), w.Signature())
	}
}

// A line that was named after a choice of roots must be spoken of by that name, or a condition means another line.
func TestConditionsSpeakOfTheRootThatWasChosen(t *testing.T) {
	for _, steps := range []string{
		"let l = tangent(P, circle(O, A)); let X = intersect(l, AQ); let Y = foot(Q, l); prove perpendicular(QY, XY) or Q = P",
		"let l = tangent(P, circle(O, A)); let X on l, AQ; let Y on l, AQ; prove X = Y",
		"let X on tangent(P, circle(O, A)), AQ; let Y on tangent(P, circle(O, A)), AQ; prove X = Y",
		"let k = mixtilinear(A, P, Q, circle(O, A)); let X on AO, polar(Q, k); let Y on AO, polar(Q, k); prove X = Y",
	} {
		theorems, err := dsl.Parse("test.geo", "theorem t { points O, A, P, Q; "+steps+" }")
		require.NoError(t, err)
		result := prover.Prove(t.Context(), theorems[0], prover.Options{})
		require.Equal(t, dsl.True, result.Verdict, steps)
		for _, c := range result.Conditions {
			assert.NotRegexp(t, "touch-point|mixtilinear", c.Statement)
		}
		c := usualCampaign()
		c.samples, c.variations, c.budget = 100, 0, 0
		assert.NoError(t, c.given(t.Context(), theorems[0]).fault)
	}
}
