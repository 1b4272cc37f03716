package prover_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

func proveText(t *testing.T, text string, options prover.Options) prover.Result {
	return prover.Prove(t.Context(), parseOne(t, "theorem t { "+text+" }"), options)
}

func TestFindListsEveryValue(t *testing.T) {
	const right = "triangle ABC; assume AB = 3 and BC = 4 and CA = 5; "
	for text, want := range map[string][]string{
		right + "find circumradius(ABC)": {"5/2"},
		right + "find ∠ABC":              {"90°"},
		right + "find ∠BAC":              {"arccos(3/5)"},
		right + "find ∠ACB - ∠BAC":       {"-arccos(24/25)"},
		right + "find 4 * ∠BAC":          {"360° - arccos(-527/625)"},
		// The mirror image has the other one.
		right + "find angle(BAC)": {"the angle whose tangent is 4/3", "the angle whose tangent is -4/3"},

		"triangle ABC; assume AB = 8 and BC = 7 and ∠BAC = 60°; find AC":                    {"3", "5"},
		"quadrilateral ABCD; assume square(ABCD) and AB = 2; find AC":                       {"2 * sqrt(2)"},
		"triangle ABC; assume AB = 3, BC = 4, CA = 5; let M = midpoint(AC); find ∠ABM + ∠A": {"arccos(-7/25)"},
		"parameters a, b; triangle ABC; assume CA ⊥ CB and CA = a and CB = b; find tan(∠A)": {"b / a"},
		"triangle ABC; assume ∠C = 90° and ∠A = 35° and AB = 10; find BC":                   {"10 * sin(35°)"},
		"triangle ABC; assume ∠C = 90° and ∠A = 40° and BC = 2.5; find AC":                  {"5 / (2 * tan(40°))"},
		"triangle ABC; assume ∠A = 40° and ∠B = 80° and AC = 7; find BC":                    {"7 / (2 * cos(40°))"},
		"triangle ABC; assume ∠A = 40° and AB = 3 and AC = 4; find BC":                      {"sqrt(25 - 24 * cos(40°))"},
		"triangle ABC; assume ∠C = 90° and ∠A = 40° and AB = 10; find AC - BC":              {"10 * (cos(40°) - sin(40°))"},
		"variables x; points A; assume x^3 = x + 1; find x":                                 {"the root of x^3 - x - 1 between 1 and 2"},
		"parameters a, b; triangle ABC; assume CA ⊥ CB and CA = a and CB = b; find AB":      {"sqrt(a^2 + b^2)"},
	} {
		result := proveText(t, text, prover.Options{Conditions: prover.Quick})
		require.Equal(t, dsl.True, result.Verdict, text)
		require.Len(t, result.Found, 1, text)
		var values []string
		for _, v := range result.Found[0].Values {
			values = append(values, v.Exact)
		}
		assert.Equal(t, want, values, text)
	}
}

func TestFindGivesNoValueThatIsNotFixed(t *testing.T) {
	for text, want := range map[string]dsl.Verdict{
		"triangle ABC; assume AB = 3 and AC = 4; find BC":               dsl.False,
		"triangle ABC; assume AB = 1 and BC = 1 and CA = 5; find [ABC]": dsl.Vacuous,
	} {
		result := proveText(t, text, prover.Options{})
		assert.Equal(t, want, result.Verdict, text)
		require.Len(t, result.Found, 1, text)
		assert.Empty(t, result.Found[0].Values, text)
	}
}

func TestAFalseEquationSaysTheValue(t *testing.T) {
	result := proveText(t, "triangle ABC; assume AB = 3 and BC = 4 and AB ⊥ BC; prove AC = 6", prover.Options{})
	assert.Equal(t, dsl.False, result.Verdict)
	require.Len(t, result.Found, 1)
	assert.Equal(t, "AC = 5", result.Found[0].String())
}

func TestFindingASignedAreaSaysHowToDropTheSign(t *testing.T) {
	const figure = "triangle ABC; assume AB = 13, BC = 14, CA = 15; "
	assert.Equal(t, []string{"area(..) is negative where its points run clockwise; without signs, write: find [ABC]"},
		proveText(t, figure+"find area(ABC)", prover.Options{}).NearMisses)
	assert.Empty(t, proveText(t, figure+"find area(ABC)^2", prover.Options{}).NearMisses)
	assert.Empty(t, proveText(t, figure+"find orientation(ABC)", prover.Options{}).NearMisses)
}

func TestNearMisses(t *testing.T) {
	for text, want := range map[string]string{
		"triangle ABC; assume AB = AC; prove angle(ABC) = angle(ACB)": "true with ordinary angles: prove ∠ABC = ∠ACB",
		"points B, C; let D = midpoint(BC); prove between(B, D, C)":   "true with the middle point of between first: prove between(D, B, C)",
	} {
		result := proveText(t, text, prover.Options{})
		assert.Equal(t, dsl.False, result.Verdict, text)
		assert.Equal(t, []string{want}, result.NearMisses, text)
		assert.Empty(t, proveText(t, text, prover.Options{Conditions: prover.Quick}).NearMisses, text)
	}
}

func TestAnExportOfAFindLineAsksForItsValue(t *testing.T) {
	theorems, err := dsl.Parse("t.geo", "theorem t { triangle ABC; assume AB = 5; find AB }")
	require.NoError(t, err)
	assert.ErrorContains(t, prover.Questions(t.Context(), theorems[0], false, nil), "a find line states no value")
}
