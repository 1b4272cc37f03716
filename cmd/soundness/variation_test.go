package main

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

func TestAVerdictMustSurviveEveryVariation(t *testing.T) {
	// No sample meets these hypotheses, so only the variations can find a fault.
	theorem := &dsl.Theorem{Name: "test", Items: parse("let A = (5, 6); points B, C", "assume dist(AB) = 17", "assume collinear(A, B, C)",
		"prove not perpendicular(AB, AC) or midpoint(C, AB)")}
	notices := map[fault]func(string, prover.Options) bool{
		errMethod: func(_ string, o prover.Options) bool { return o.Method != prover.Auto },
		errOrder: func(text string, _ prover.Options) bool {
			return strings.Index(text, "collinear") < strings.Index(text, "dist")
		},
		errSides:   func(text string, _ prover.Options) bool { return strings.Contains(text, "17 = ") },
		errShift:   func(text string, _ prover.Options) bool { return !strings.Contains(text, "(5, 6)") },
		errPremise: func(text string, _ prover.Options) bool { return strings.Contains(text, "assume perpendicular") },
	}
	for kind, varied := range notices {
		for verdict, want := range map[dsl.Verdict][]fault{dsl.False: nil, dsl.Unknown: nil, dsl.PartlyTrue: {kind}} {
			c := usualCampaign()
			c.variations = len(notices)
			c.prove = func(_ context.Context, theorem *dsl.Theorem, options prover.Options) prover.Result {
				if varied(theorem.String(), options) {
					return answer(verdict)
				}
				return answer(dsl.False)
			}
			assert.ElementsMatch(t, want, faultsOf(c.given(t.Context(), theorem)), "%s, to %s", kind, verdict)
		}
	}
}

func TestWhichVerdictsAgree(t *testing.T) {
	provided := answer(dsl.True, "dist(AB) != dist(AC)")
	for _, test := range []struct {
		a, b          prover.Result
		strict, agree bool
	}{
		{provided, answer(dsl.PartlyTrue), false, true},
		{provided, answer(dsl.False), false, false},
		{provided, answer(dsl.Vacuous), false, false},
		{answer(dsl.True), answer(dsl.PartlyTrue), false, false},
		{answer(dsl.True), answer(dsl.Unknown), false, true},
		{answer(dsl.False), answer(dsl.PartlyTrue), true, true},
		{answer(dsl.False), answer(dsl.True), true, false},
	} {
		assert.Equal(t, test.agree, agree(test.a, test.b, test.strict), "%+v", test)
		assert.Equal(t, test.agree, agree(test.b, test.a, test.strict), "%+v", test)
	}
}

func TestAStatementAboutTheOriginIsNotShifted(t *testing.T) {
	for _, goal := range []string{"abscissa(A) = 1", "B = 2*A", "dot(A, B) = 0"} {
		_, ok := shifted(seeded(1), question{items: parse("let A = (1, 2); points B; prove " + goal)})
		assert.False(t, ok, goal)
	}
}
