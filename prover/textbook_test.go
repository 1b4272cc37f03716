package prover_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certify"
)

// certified proves each theorem of a file, and requires a certificate that checks and conditions without arithmetic.
func certified(t *testing.T, file string, check func(*testing.T, *dsl.Theorem, prover.Result)) {
	theorems, _ := readFile(t, file)
	for _, theorem := range theorems {
		t.Run(theorem.Name, func(t *testing.T) {
			t.Parallel()
			result := prover.Prove(t.Context(), theorem, prover.Options{Record: true})
			check(t, theorem, result)
			_, err := certify.Write(t.Context(), theorem, result, certify.Options{})
			require.NoError(t, err)
			for _, c := range result.Conditions {
				assert.NotRegexp(t, `orientation|abs|cos`, c.Statement)
			}
		})
	}
}

func TestTheProblemsOfATextbookHaveTheirVerdictsAndValues(t *testing.T) {
	answer := regexp.MustCompile(`find .* # ([\d. ]*)`)
	certified(t, "testdata/textbook/school.geo", func(t *testing.T, theorem *dsl.Theorem, result prover.Result) {
		if !theorem.Has(dsl.Find) {
			assert.Equal(t, theorem.Expect, result.Verdict, result.Reason)
			return
		}
		want := strings.Fields(answer.FindStringSubmatch(theorem.Source.Text)[1])
		assert.Equal(t, len(want) > 0, result.Verdict == dsl.True, result.Reason)
		require.Len(t, result.Found[0].Values, len(want))
		for i, text := range want {
			value, err := strconv.ParseFloat(text, 64)
			require.NoError(t, err)
			assert.InDelta(t, value, *result.Found[0].Values[i].Decimal, 1e-8)
		}
	})
}

func TestOlympiadProblemsAreProvedWithTheirAnglesAsPrinted(t *testing.T) {
	certified(t, "testdata/textbook/contest.geo", func(t *testing.T, _ *dsl.Theorem, result prover.Result) {
		assert.Equal(t, dsl.True, result.Verdict, result.Reason)
	})
}

func TestAFlatAngleIsNotBoundedByASumThatWasSolvedWithIt(t *testing.T) {
	for hypotheses, want := range map[string]string{
		"∠ABC + ∠DEF = 30°, ∠ABC = 0°":    "1",
		"∠ABC = 0°, ∠ABC + ∠DEF = 30°":    "1",
		"∠ABC - ∠DEF = 150°, ∠ABC = 180°": "3",
	} {
		result := proveText(t, "points A, B, C, D, E, F; assume AB = 1, BC = 2, "+hypotheses+"; find AC", prover.Options{})
		require.Len(t, result.Found[0].Values, 1, hypotheses)
		assert.Equal(t, want, result.Found[0].Values[0].Exact, hypotheses)
	}
}

func TestSumsOfOrdinaryAngles(t *testing.T) {
	const opposite = "triangle ABC; points D; assume opposite-side(D, A, BC); "
	for text, want := range map[string]dsl.Verdict{
		"hexagon ABCDEF; prove ∠A + ∠B + ∠C + ∠D + ∠E + ∠F = 720°":                                                       dsl.True,
		"pentagon ABCDE; prove ∠A + ∠B + ∠C + ∠D + ∠E = 180°":                                                            dsl.False,
		"pentagon ABCDE; prove ∠A + ∠B + ∠C + ∠D + ∠E = 720°":                                                            dsl.False,
		"triangle ABC; assume ∠B = 3∠C; prove ∠A = 180° - 4∠C":                                                           dsl.True,
		"triangle ABC; let P where inside(P, ABC); prove ∠APB + ∠BPC + ∠CPA = 360°":                                      dsl.True,
		"triangle ABC; let P where inside(P, ABC); prove ∠APB + ∠BPC = ∠CPA":                                             dsl.False,
		"triangle ABC; let J = excenter(ABC); prove ∠BJC = 90° - ∠A / 2":                                                 dsl.True,
		"triangle ABC; let H = orthocenter(ABC); prove ∠BHC = 180° - ∠A":                                                 dsl.PartlyTrue,
		"triangle ABC; let D = foot(A, BC); prove ∠BAD + ∠DAC = ∠A":                                                      dsl.PartlyTrue,
		"triangle ABC; assume ∠A = 47° and ∠B = 58°; prove ∠C = 76°":                                                     dsl.False,
		"triangle ABC; assume AB = AC and ∠A = 38°; prove ∠B = 72°":                                                      dsl.False,
		"triangle ABC; assume ∠A = 2∠B and ∠B = 2∠C and ∠A = 3∠C; prove AB = AC":                                         dsl.Vacuous,
		"triangle ABC; assume ∠A = 50° and ∠B = 60° and ∠C = 70°; prove AB > AC":                                         dsl.True,
		"triangle ABC; let p = ∠A = 50°; assume ∠B = 60°; prove ∠C = 70°":                                                dsl.False,
		"triangle ABC; assume ∠A = 50° or ∠A = 60°; assume ∠B = 60°; prove ∠C = 70°":                                     dsl.PartlyTrue,
		"points A, B, C, D; assume ∠BDA != 2 * ∠DBC; prove collinear(B, D, A)":                                           dsl.False,
		"points O, A; let c = circle(O, A); let B on c; let C on major-arc(AB, c); assume ∠AOB = 86°; prove ∠ACB = 43°":  dsl.True,
		"points O, A; let c = circle(O, A); let B on c; let C on minor-arc(c, AB); assume ∠AOB = 86°; prove ∠ACB = 137°": dsl.True,
		"points O, A; let c = circle(O, A); let B on c; let C on minor-arc(AB, c); assume ∠AOB = 86°; prove ∠ACB = 43°":  dsl.False,
		opposite + "prove ∠ABC + ∠CBD = ∠ABD":                                                                            dsl.PartlyTrue,
		opposite + "assume ∠ABC = 100° and ∠CBD = 120°; prove ∠ABD = 140°":                                               dsl.True,
	} {
		assert.Equal(t, want, proveText(t, text, prover.Options{Conditions: prover.Quick}).Verdict, text)
	}
}
