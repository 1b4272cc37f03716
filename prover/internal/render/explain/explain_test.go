package explain_test

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/theorems"
)

// flatten returns an explanation as one line.
func flatten(sections []prover.Section) string {
	var words []string
	for _, s := range sections {
		words = append(words, strings.Fields("["+s.Title+"] "+strings.Join(s.Lines, " "))...)
	}
	return strings.Join(words, " ")
}

func explained(t *testing.T, body string, options prover.Options) string {
	t.Helper()
	parsed, err := dsl.Parse("t.geo", "theorem t { "+body+"\n}")
	require.NoError(t, err)
	options.Explain = true
	return flatten(prover.Prove(t.Context(), parsed[0], options).Explanation)
}

const (
	altitudes = "points A, B, C\n let D = foot(A, BC)\n let E = foot(B, CA)\n let H = intersect(AD, BE)\n" +
		"prove perpendicular(CH, AB)"
	square = "points A, B, C, D\n assume equal-length(AB, BC) and perpendicular(AB, BC)\n" +
		"assume equal-length(AB, AD) and perpendicular(AB, AD)\n"
)

func TestExplanations(t *testing.T) {
	kapur := prover.Options{Method: prover.Kapur}
	for name, c := range map[string]struct {
		body    string
		options prover.Options
		want    []string
	}{
		"coordinates and origins": {altitudes, prover.Options{}, []string{
			"put A at (0, 0) and B at (1, 0)", "H = (C.x, -C.x*(C.x - 1)/C.y)",
			"the step for D (line 2), which divides by dist(BC)^2", "[Conditions that were dropped]",
		}},
		"the same by Kapur's test": {altitudes, kapur, []string{
			"[Elimination]", "H = (C.x, -C.x*(C.x - 1)/C.y)", "the step for H (line 4), which divides by",
		}},
		"branches": {square + "prove parallel(BC, AD)", prover.Options{}, []string{
			"Branch a: C = (1, ", "Branch bb: D = (0, ", "holds on 4 branches, and 0 are left out",
		}},
		"a root": {"points A, B, C\n assume dist(AB) = dist(BC) = dist(CA)\n let M = midpoint(A, B)\n" +
			"prove perpendicular(CM, AB)", prover.Options{}, []string{"C = (1/2, ", "r1/2) with r1^2 = 3 (any root"}},
		"a solution left out": {"points A, B\n let X = intersect(AB, circle(A, B)) != B\n prove midpoint(A, XB)",
			prover.Options{}, []string{"Left out: X = (1, 0), as it contradicts that X and B are distinct (line 2). X = (-1, 0)"}},
		"partly true": {square + "prove parallel(AB, CD)", prover.Options{}, []string{
			"Only one branch is followed", "[Counterexample]", "But it is not so that AB and CD are parallel (line 4)",
		}},
		"partly true by Kapur's test": {square + "prove parallel(AB, CD)", kapur, []string{
			"The equation (C.t - 1)*(C.t + 1) = 0 remains", "holds on some components",
		}},
		"false": {"points A, B\n let M = midpoint(A, B)\n prove dist(AM)^2 = dist(AB)^2", prover.Options{}, []string{
			"M = (1/2, 0)", "3/4.", "The statement is false",
		}},
		"false as written": {"points A, B, C, D\n assume collinear(A, B, C) and collinear(A, B, D)\n prove collinear(A, C, D)",
			prover.Options{Strict: true}, []string{"the degenerate cases", "false as it is written"}},
		"vacuous": {"points A, B, C\n let D = C + B - A\n let X = intersect(AB, CD)\n prove X = A", prover.Options{}, []string{
			"D = (C.x + 1, C.y)", "The branch ends", "line 3: X cannot be constructed",
		}},
		"families": {"variables x, y\n assume x^2 = y^2 or x = 0\n assume y^2 = 2\n prove x^3 = 2*x",
			prover.Options{}, []string{"Family 3, in which x equals 0", "x = -y", "y is a root of y^2 - 2"}},
		"unknown": {"variables x\n assume x^2 = 2\n prove x != 0", prover.Options{Budget: 1}, []string{
			"No method reached a verdict", "x^2 - 2 = 0", "budget",
		}},
		"given lengths": {"triangle ABC\n assume AB = 13 and BC = 14 and CA = 15\n prove [ABC] = 84", prover.Options{}, []string{
			"[Figure]", "then give: B = (0, 0) C = (14, 0) A = (5, 12) With these",
		}},
		"two figures": {"triangle ABC\n assume AB = 8 and BC = 7 and ∠BAC = 60°\n prove AC = 3 or AC = 5", prover.Options{}, []string{
			"A = (0, 0) C = (3, 0) B = (4, 4*sqrt(3))", "A = (0, 0) C = (5, 0) B = (4, 4*sqrt(3))",
		}},
		"given angles": {"triangle ABC\n assume ∠BAC = 50° and ∠ABC = 60°\n prove ∠ACB = 70°", prover.Options{}, []string{
			"B = (1, 0) C ≈ (0.592396, 0.70599)",
		}},
		"orientations": {"triangle ABC\n prove BC^2 = AB^2 + AC^2 - AB * AC\n assume ∠A = 60°", prover.Options{}, []string{
			"s1 is 1 if the triangle ABC turns counterclockwise", "the triangle ABC may turn either way (line 3). Branch a: s1 = 1",
		}},
		"names of the theorem stay its own": {"variables r1\n assume r1^2 = 2\n prove r1^4 = 4", prover.Options{}, []string{
			"r1 = r1' with r1'^2 = 2",
		}},
	} {
		text := explained(t, c.body, c.options)
		for _, want := range c.want {
			assert.Contains(t, text, want, name)
		}
	}
}

func TestAnExplanationEndsWithItsContext(t *testing.T) {
	parsed, err := dsl.Parse("t.geo", "theorem t { "+altitudes+" }")
	require.NoError(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	require.Contains(t, flatten(prover.Prove(ctx, parsed[0], prover.Options{Explain: true}).Explanation), "cut short")
}

// Every explanation is whole and short, traces each condition to its source, and leaves the result as it is.
func TestCorpus(t *testing.T) {
	stride, count := 3, 0
	if testing.Short() {
		stride = 20
	}
	for _, parsed := range provertest.Files(t, theorems.Files(), "*/*.geo") {
		for _, theorem := range parsed {
			if count++; count%stride != 0 {
				continue
			}
			plain := prover.Prove(t.Context(), theorem, prover.Options{})
			result := prover.Prove(t.Context(), theorem, prover.Options{Explain: true})
			explanation := flatten(result.Explanation)
			result.Explanation = nil
			assert.Equal(t, plain, result, theorem.Name)
			assert.Less(t, len(explanation), 40_000, theorem.Name)
			for _, flaw := range []string{"cut short", "It comes from .", "It comes from the elimination", "%!"} {
				assert.NotContains(t, explanation, flaw, theorem.Name)
			}
			for _, c := range result.Conditions {
				assert.Contains(t, explanation, c.Text+": It comes from", theorem.Name)
			}
		}
	}
}
