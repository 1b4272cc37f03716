package prover_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

func TestARatioOfSegmentsThatAreNotParallelIsRefused(t *testing.T) {
	theorem := parseOne(t, `theorem projection {
  points A, B, C
  let D = foot(C, AB)
  prove ratio(AD, AB) = ratio(AC, AB)
}`)
	for _, result := range []prover.Result{
		decide(t, theorem, prover.Options{}),
		decide(t, theorem, prover.Options{Strict: true, Method: prover.Kapur}),
		prover.Cases(t.Context(), theorem, prover.Auto).Result,
	} {
		require.Equal(t, dsl.Invalid, result.Verdict)
		assert.NotNil(t, result.Fault)
		assert.Equal(t, "test.geo:4:25: ratio(AC, AB) needs that AC and AB are parallel, which fails in a general figure; "+
			"assume that, or write dist(..) / dist(..) for a ratio of lengths, or dot(..) for a projection", result.Reason)
	}
}

func TestAWordOutOfPositionIsRefused(t *testing.T) {
	for body, cause := range map[string]string{
		"assume ratio(A, C, B) = 1; prove equal-length(CA, CB)":                      "A, C and B are collinear",
		"let x = cross-ratio(A, B, C, D); prove x = x":                               "A, B, C and D are collinear",
		"prove cross-ratio(AB, BC, CD, DA) = cross-ratio(BC, AB, DA, CD)":            "AB, BC, CD and DA are concurrent",
		"prove perpendicular(tangent-at(C, circle(A, B)), AC)":                       "C lies on the circle",
		"let P on tangent-at(D, ellipse(A, B, C)); prove P = P":                      "D lies on the ellipse",
		"prove ratio(AB, CD) = 1 or ratio(AB, CD) != 1":                              "AB and CD are parallel",
		"prove A = B or ratio(AB, CD) = 1":                                           "AB and CD are parallel",
		"let X on circle(A, B), circle(C, B); prove ratio(AX, AB) * dist(AB)^2 != 0": "fails on some branches",
	} {
		result := decide(t, theoremOf(t, "points A, B, C, D; "+body), prover.Options{})
		assert.Equal(t, dsl.Invalid, result.Verdict, body)
		assert.Contains(t, result.Reason, cause, body)
	}
}

func TestAWordInPositionIsAccepted(t *testing.T) {
	for _, body := range []string{
		"let D = midpoint(AB); let E = midpoint(AC); prove ratio(DE, BC) = 1/2",
		"prove ratio(AC, AB) + ratio(CB, AB) = 1; assume collinear(A, B, C)",
		"prove not collinear(A, B, C) or ratio(AC, AB) * (B - A) = C - A",
		"prove not (collinear(A, B, C) and ratio(AC, AB) * (B - A) != C - A)",
		"let X = intersect(AB, circle(C, A)); prove ratio(AX, AB) * (B - A) = X - A",
		"prove perpendicular(tangent-at(reflect(B, AC), circle(A, B)), line(A, reflect(B, AC)))",
		// The segments are parallel only where the root in the conclusion is real.
		"parameters u; let X = A + perp(B - A) * (abs(u) - u); prove ratio(XB, AB) = 1 + sqrt(u) - sqrt(u)",
	} {
		result := decide(t, theoremOf(t, "points A, B, C; "+body), prover.Options{})
		assert.Equal(t, dsl.True, result.Verdict, "%s: %s", body, result.Reason)
	}
}

func TestAnOpenRequirementGivesNoVerdict(t *testing.T) {
	// The budget is enough for the conclusion, but not for Pappus' theorem.
	theorem := theoremOf(t, `points A, B, D, E; let C on AB; let F on DE
		let X = intersect(AE, BD); let Y = intersect(AF, CD); let Z = intersect(BF, CE)
		let r = ratio(X, Y, Z); prove A = B`)
	for allowed := int64(1000); allowed < 1_000_000; allowed += allowed / 4 {
		if result := decide(t, theorem, prover.Options{Budget: allowed}); result.Verdict != dsl.False {
			require.Equal(t, dsl.Unknown, result.Verdict)
			if result.Reason == "line 3: ratio(X, Y, Z) needs that X, Y and Z are collinear, which could be neither proved nor refuted" {
				return
			}
		}
	}
	t.Error("no budget left the requirement open")
}
