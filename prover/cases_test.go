package prover_test

import (
	"context"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

func fates(cases []prover.Case) map[string]prover.Fate {
	byStatement := map[string]prover.Fate{}
	for _, c := range cases {
		byStatement[c.Statement] = c.Fate
	}
	return byStatement
}

func TestCasesOfSimsonsTheorem(t *testing.T) {
	a := prover.Cases(t.Context(), parseOne(t, `theorem simson {
		points A, B, C
		let P on circle(A, B, C)
		prove collinear(foot(P, BC), foot(P, CA), foot(P, AB))
	}`), prover.Auto)
	assert.Equal(t, map[string]prover.Fate{
		"A = B": prover.HoldsInPart, "A = C": prover.Holds, "B = C": prover.Holds, "collinear(A, B, C)": prover.NoFigure,
		"": prover.Holds,
	}, fates(a.Cases))
	assert.Equal(t, []string{"B.x", "C.x", "C.y", "P.x"}, a.Space.Parameters)
	// Only when all three vertices coincide are the three feet free.
	for _, piece := range a.Space.Pieces {
		assert.Equal(t, piece.Statement == "A = B and A = C", piece.Counterexample != nil, piece.Where)
		assert.NotEqual(t, prover.Unsettled, piece.Fate, piece.Where)
	}
}

func TestABadSpecializationWithoutADenominator(t *testing.T) {
	a := prover.Cases(t.Context(), parseOne(t, `theorem lines {
		parameters t; variables x, y
		assume x + t*y = 0 and x + y = 0
		prove x = 0
	}`), prover.Auto)
	assert.Equal(t, &prover.Specializations{Denominators: []string{}, Colons: [][]string{{"t - 1"}}}, a.Space.Specializations)
	require.Len(t, a.Space.Pieces, 2)
	assert.Equal(t, []string{"t - 1 != 0"}, a.Space.Pieces[0].Where)
	assert.Equal(t, prover.Holds, a.Space.Pieces[0].Fate)
	assert.Equal(t, []string{"t - 1 = 0"}, a.Space.Pieces[1].Where)
	assert.Equal(t, prover.HoldsInPart, a.Space.Pieces[1].Fate)
}

func TestACaseInWhichTheConclusionAlwaysFails(t *testing.T) {
	a := prover.Cases(t.Context(), parseOne(t, `theorem cancel {
		parameters t; variables x
		assume t*x = t and x != t + 1
		prove x = 1
	}`), prover.Auto)
	assert.Equal(t, map[string]prover.Fate{"t = 0": prover.Fails, "": prover.Holds}, fates(a.Cases))
}

func TestCasesSayWhyTheyStopped(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(errors.New("stopped by the test"))
	a := prover.Cases(ctx, parseOne(t, "theorem t { points A, B; prove on-line(midpoint(AB), AB) }"), prover.Auto)
	assert.Equal(t, "stopped by the test", a.Stopped)
	for _, c := range a.Cases {
		assert.Equal(t, prover.Unsettled, c.Fate)
	}
}

// No plan finds figures of these, so the verdict has only one of each kind to learn from.
func TestAConverseGetsAChoice(t *testing.T) {
	for _, body := range []string{
		`points A, B, C; let D = intersect(external-bisector(B, A, C), BC); let E = intersect(external-bisector(A, B, C), CA)
		assume equal-length(AD, BE); prove equal-length(CA, CB)`,
		`points A, B, C; let I = incenter(A, B, C); let D = intersect(BI, AC); let E = intersect(CI, AB)
		assume equal-length(ID, IE); prove equal-length(AB, AC)`,
	} {
		result := decide(t, parseOne(t, "theorem t { "+body+" }"), prover.Options{})
		require.Equal(t, dsl.PartlyTrue, result.Verdict, body)
		require.NotNil(t, result.Choice, body)
		chosen := parseOne(t, "theorem t { "+body+"; assume "+result.Choice.Statement+" }")
		assert.Equal(t, dsl.True, decide(t, chosen, prover.Options{}).Verdict, body)
	}
}

// Solving for H divides by a number that is zero on a curve of high degree, which no single predicate has as a factor.
func TestASpecialPositionIsNamedByAPredicate(t *testing.T) {
	result := decide(t, parseOne(t, `theorem t {
		points O, A, P
		let E on circle(O, A)
		let new F on PE, circle(O, A)
		let M = midpoint(EF)
		let T on circle(O, A), diameter-circle(OP)
		let new H on TM, circle(O, T)
		assume perpendicular(OM, AH)
		prove equal-length(PA, PT)
	}`), prover.Options{Conditions: prover.Quick})
	require.Equal(t, dsl.True, result.Verdict)
	for _, c := range result.Conditions {
		assert.Less(t, len(c.Statement), 80, c.Statement)
	}
}

func TestPartlyTrueNamesTheChoiceThatMakesItTrue(t *testing.T) {
	for body, want := range map[string]prover.Condition{
		"points A, B, P; assume on-line(P, AB); prove dist(AP) + dist(PB) = dist(AB)": {
			Statement: "between(P, A, B)", Text: "P lies between A and B",
		},
		"points A, B, C; let F = intersect(perpendicular-bisector(BC), circle(A, B, C)); prove on-line(F, bisector(B, A, C))": {
			Statement: "opposite-side(F, A, BC)", Text: "F is the midpoint of the arc from B to C that does not contain A",
		},
		"points A, B, P; let C = rotate(B, A, 60°); prove dist(P, BC) + dist(P, CA) + dist(P, AB) = dist(A, BC)": {
			Statement: "inside(P, A, B, C)", Text: "P is inside the triangle ABC",
		},
		"parameters u; variables x; assume x^2 = u^2; prove x = u": {Statement: "u * x > 0", Text: "u * x > 0"},
	} {
		result := decide(t, parseOne(t, "theorem t { "+body+" }"), prover.Options{})
		assert.Equal(t, dsl.PartlyTrue, result.Verdict, body)
		assert.Equal(t, &want, result.Choice, body)
		chosen := parseOne(t, "theorem t { "+body+"; assume "+want.Statement+" }")
		assert.Equal(t, dsl.True, decide(t, chosen, prover.Options{}).Verdict, body)
	}
}
