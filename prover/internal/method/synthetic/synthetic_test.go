package synthetic_test

import (
	"context"
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

var update = flag.Bool("update", false, "write testdata/proofs.txt anew")

func plainly(t *testing.T, theorem *dsl.Theorem) prover.Result {
	t.Helper()
	return prover.Prove(t.Context(), theorem, prover.Options{Synthetic: true, NoAuxiliary: true, Record: true, Conditions: prover.Quick})
}

func deciding(t *testing.T) func(*dsl.Theorem, int64) (dsl.Verdict, int64) {
	return func(lemma *dsl.Theorem, allowed int64) (dsl.Verdict, int64) {
		return prover.Prove(t.Context(), lemma, prover.Options{Conditions: prover.Quick, Budget: allowed}).Verdict, 0
	}
}

// confirm proves each step by itself, from the text that a user has.
func confirm(t *testing.T, theorem *dsl.Theorem, s *prover.Synthetic) {
	t.Helper()
	figures := theorem.Without(dsl.Prove).Without(dsl.Find)
	figures.Expect = ""
	text := strings.TrimSuffix(figures.String(), "}\n") + strings.Join(s.Points, "\n") + "\n"
	for _, assumed := range s.Case {
		text += "assume " + assumed + "\n"
	}
	used := map[int]bool{len(s.Steps): true}
	for i, step := range s.Steps {
		whole := text + "prove " + step.Statement + "\n}"
		result := prover.Prove(t.Context(), provertest.Parse(t, whole)[0], prover.Options{Conditions: prover.Quick})
		assert.Equal(t, dsl.True, result.Verdict, whole)
		assert.False(t, i > 0 && step.Statement == s.Steps[i-1].Statement, "step %d repeats the one before", i+1)
		for _, n := range step.Uses {
			assert.True(t, n >= 1 && n <= i, "step %d uses %d", i+1, n)
			used[n] = true
		}
	}
	assert.Len(t, used, len(s.Steps), "every step serves a later one")
}

func TestTheProverConfirmsEveryStep(t *testing.T) {
	theorems := slices.Concat(provertest.Files(t, os.DirFS("testdata"), "*.geo")...)
	theorems = append(theorems, synthetic.Shared(t, "imo_ag_30.txt", `2000_p1|2004_p1|2012_p1|2013_p4`)...)
	for i, theorem := range synthetic.Shared(t, "jgex_ag_231.txt", "") {
		if i%12 == 0 {
			theorems = append(theorems, theorem)
		}
	}
	missed := 0
	for _, theorem := range theorems {
		t.Run(theorem.Name, func(t *testing.T) {
			if s := plainly(t, theorem).Synthetic; s != nil {
				confirm(t, theorem, s)
			} else {
				missed++
				assert.True(t, theorem.Imported, "no proof")
			}
		})
	}
	assert.LessOrEqual(t, missed, 3, "few need auxiliary points")
}

func TestAuxiliaryPointsCloseTheGap(t *testing.T) {
	theorem := synthetic.Shared(t, "imo_ag_30.txt", "2018_p1")[0]
	assert.Contains(t, plainly(t, theorem).Proof().NoSynthetic, "without auxiliary points")
	result := prover.Prove(t.Context(), theorem, prover.Options{Synthetic: true, Conditions: prover.Quick})
	require.NotNil(t, result.Synthetic)
	assert.NotEmpty(t, result.Synthetic.Points)
	confirm(t, theorem, result.Synthetic)
}

func TestSchoolProofsReadAsTheyShould(t *testing.T) {
	var text strings.Builder
	for _, theorem := range provertest.Files(t, os.DirFS("testdata"), "school.geo")[0] {
		result := prover.Prove(t.Context(), theorem, prover.Options{Synthetic: true, Conditions: prover.Quick})
		text.WriteString("# " + theorem.Name + "\n" + strings.Join(result.Explanation[0].Lines, "\n") + "\n\n")
	}
	if *update {
		require.NoError(t, os.WriteFile("testdata/proofs.txt", []byte(text.String()), 0o600))
	}
	want, err := os.ReadFile("testdata/proofs.txt")
	require.NoError(t, err)
	assert.Equal(t, string(want), text.String())
	assert.NotContains(t, text.String(), "∡")
}

const eitherArc = "triangle ABC; let D on circumcircle(ABC); prove ∠ACB = ∠ADB"

func TestAFamilyWithoutAStatedPointRefutesNothing(t *testing.T) {
	theorem := synthetic.Shared(t, "jgex_ag_231.txt", "ex160_204")[0]
	s := plainly(t, theorem).Synthetic
	require.NotNil(t, s)
	confirm(t, theorem, s)
}

func TestASignThatVariesIsTheCase(t *testing.T) {
	s := plainly(t, provertest.Theorem(t, eitherArc)).Proof().Synthetic
	require.Len(t, s.Case, 1)
	assert.Equal(t, "same-side(C, D, AB)", s.Case[0].Statement)
	assert.Equal(t, proof.SomeFamilies, s.Coverage)
}

func TestASignIsProvedOrPrinted(t *testing.T) {
	theorem := provertest.Theorem(t, "triangle ABC; let O = circumcenter(ABC); assume ∠BAC < 90°; prove ∠BOC = 2 * ∠BAC")
	proved := plainly(t, theorem).Proof().Synthetic
	assert.Empty(t, proved.Case)
	assert.Equal(t, proof.EveryFamily, proved.Coverage)
	alone, err := synthetic.Prove(t.Context(), theorem, synthetic.Options{Effort: budget.QuickSynthesis})
	require.NoError(t, err)
	require.NotEmpty(t, alone.Case)
	assert.Equal(t, "same-side(A, O, BC)", alone.Case[0].Statement)
}

func TestAMultipleOfAHalfTurnIsProvedOrPrinted(t *testing.T) {
	// The angles at the corners of a pentagram are alike in sense too, and add up to 180°.
	theorem := provertest.Theorem(t, "convex pentagon ABCDE; prove ∠EAB + ∠ABC + ∠BCD + ∠CDE + ∠DEA = 540°")
	assert.Empty(t, plainly(t, theorem).Proof().Synthetic.Case)
	alone, err := synthetic.Prove(t.Context(), theorem, synthetic.Options{Effort: budget.QuickSynthesis})
	require.NoError(t, err)
	require.Len(t, alone.Case, 1)
	assert.Regexp(t, `^(∠\w+( \+ )?){5} > 450°$`, alone.Case[0].Text)
	assert.NotEqual(t, proof.EveryFamily, alone.Coverage)
}

func TestOnlyTheProverShowsThatNoFamilyIsDegenerate(t *testing.T) {
	theorem := provertest.Theorem(t, `triangle ABC; let P on circumcircle(ABC)
		let D = foot(P, BC); let E = foot(P, CA); let F = foot(P, AB); prove collinear(D, E, F)`)
	assert.Equal(t, proof.EveryFamily, plainly(t, theorem).Proof().Synthetic.Coverage)
	alone, err := synthetic.Prove(t.Context(), theorem, synthetic.Options{Effort: budget.QuickSynthesis})
	require.NoError(t, err)
	assert.Empty(t, alone.Case)
	assert.NotEqual(t, proof.EveryFamily, alone.Coverage)
}

func TestTheCaseLeavesOutWhatItsOtherLinesImply(t *testing.T) {
	theorem := provertest.Theorem(t, `triangle ABC; assume ∠ABC = 2 * ∠ACB; let D on side(BC); assume ∠BAD = ∠DAC
		let U = reflect(C, AD); prove AB + BD = AC`)
	s, err := synthetic.Prove(t.Context(), theorem, synthetic.Options{Effort: budget.QuickSynthesis, Decide: deciding(t)})
	require.NoError(t, err)
	var lines []string
	for _, assumed := range s.Case {
		lines = append(lines, assumed.Text)
	}
	assert.Contains(t, lines, "B lies between A and U")
	assert.NotContains(t, lines, "A does not lie between B and U")
	assert.NotContains(t, lines, "U does not lie between A and B")
}

func TestAnExtensionIsALine(t *testing.T) {
	s := plainly(t, provertest.Theorem(t, "triangle ABC; let D on extension(BC); prove ∠ACD = ∠CAB + ∠ABC")).Synthetic
	require.NotNil(t, s)
	assert.Equal(t, "exterior angle of triangle ABC", s.Steps[0].Reason)
}

func TestEverythingThatIsSaidHasObjectsInTheFigure(t *testing.T) {
	for _, theorem := range provertest.Files(t, os.DirFS("testdata"), "words.geo")[0] {
		s, err := synthetic.Prove(t.Context(), theorem, synthetic.Options{Effort: budget.QuickSynthesis, Auxiliary: true})
		require.NoError(t, err, theorem.Name)
		for _, c := range s.Claims {
			assert.NotEmpty(t, c.Objects, "%s: %s", theorem.Name, c.Text)
			assert.NotEmpty(t, c.Reason, "%s: %s", theorem.Name, c.Text)
			for _, o := range c.Objects {
				for _, name := range o.Points {
					assert.True(t, slices.ContainsFunc(s.Figure, func(p proof.Position) bool { return p.Name == name }), name)
				}
			}
		}
	}
}

func TestALemmaByComputationIsMarked(t *testing.T) {
	o := synthetic.Options{Effort: budget.QuickSynthesis, Decide: deciding(t)}
	o.Effort.Lemma = budget.FullSynthesis.Lemma
	theorem := provertest.Theorem(t, `triangle ABC; let G = centroid(ABC); let O = circumcenter(ABC); let H = 3 * G - 2 * O
		let D = intersect(AH, BC); let E = foot(B, CA); prove concyclic(A, B, D, E)`)
	s, err := synthetic.Prove(t.Context(), theorem, o)
	require.NoError(t, err)
	assert.False(t, s.Whole())
	assert.False(t, s.Claims[len(s.Claims)-1].Computed)

	o.Decide = func(*dsl.Theorem, int64) (dsl.Verdict, int64) { return dsl.Unknown, 0 }
	_, err = synthetic.Prove(t.Context(), theorem, o)
	assert.ErrorContains(t, err, "its rules cannot use 3 * G - 2 * O")
}

func TestAFailureSaysWhy(t *testing.T) {
	for body, why := range map[string]string{
		"triangle ABC; let D on side(BC); prove [ABD] + [ADC] = [ABC]": "its rules cannot express [ABD] + [ADC] = [ABC]",
		"triangle ABC; prove AB = AC":                                  "no figure was found",
	} {
		_, err := synthetic.Prove(t.Context(), provertest.Theorem(t, body), synthetic.Options{Effort: budget.QuickSynthesis})
		var failure *synthetic.Failure
		require.ErrorAs(t, err, &failure)
		assert.Contains(t, failure.Reason, why)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := synthetic.Prove(ended, provertest.Theorem(t, eitherArc), synthetic.Options{Effort: budget.QuickSynthesis})
	assert.ErrorContains(t, err, "the search was stopped")

	late, stop := context.WithCancel(t.Context())
	defer stop()
	stopping := func(*dsl.Theorem, int64) (dsl.Verdict, int64) {
		stop()
		return dsl.Unknown, 0
	}
	_, err = synthetic.Prove(late, provertest.Theorem(t, eitherArc), synthetic.Options{Effort: budget.QuickSynthesis, Decide: stopping})
	assert.ErrorContains(t, err, "the search was stopped", "while the case was settled")
}
