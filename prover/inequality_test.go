package prover_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover"
)

const sides = "points A, B, C; let a = dist(BC); let b = dist(CA); let c = dist(AB); "

func TestCasesOfEquality(t *testing.T) {
	for statement, want := range map[string][]string{
		sides + "prove a^2 + b^2 + c^2 >= a * b + b * c + c * a": {"exactly when A, B and C form an equilateral triangle"},
		sides + "prove a + c >= b":                               {"exactly when B lies between A and C"},
		sides + "prove b * c >= 2 * area(ABC) and a^2 + b^2 + 1 >= 0": {
			"", "in no proper figure",
		},
		sides + "prove (b^2 - c^2)^2 * (a^2 - b^2 - c^2)^2 >= 0": {
			"exactly when AB and AC are equal in length; or when AB and AC are perpendicular",
		},
		sides + "let l = line(centroid(ABC), incenter(ABC)); prove a^2 + b^2 + c^2 >= a * b + b * c + c * a": {
			"exactly when A, B and C form an equilateral triangle",
		},
		sides + "points P; prove 3 * (dist(PA)^2 + dist(PB)^2 + dist(PC)^2) >= a^2 + b^2 + c^2": {
			"exactly when P and the centroid of A, B and C coincide",
		},
		"triangle ABC; prove ∠ABC >= 0° and ∠ABC <= 180°":                        {},
		sides + "prove a + b + c > 0":                                            {},
		"points A, B; prove dist(A, midpoint(AB)) >= dist(AB) / 2":               {"in every proper figure"},
		"variables x, y; assume x > 0 and y > 0; prove 2 * sqrt(x * y) <= x + y": {"exactly when x equals y"},
		"variables x; prove (x^2 - 2)^2 >= 0":                                    {"in some figures"},
		"points A, B, C, D; prove dist(AB)^2 + dist(BC)^2 + dist(CD)^2 + dist(DA)^2 >= dist(AC)^2 + dist(BD)^2": {
			"exactly when A, B, C and D form a parallelogram",
		},
	} {
		result := decide(t, parseOne(t, "theorem t { "+statement+" }"), prover.Options{})
		require.Equal(t, dsl.True, result.Verdict, statement)
		require.Len(t, result.Equality, len(want), statement)
		for i, e := range result.Equality {
			if want[i] != "" {
				assert.Equal(t, want[i], e.Text, statement)
			}
		}
	}
}

// Where the cases are complete, the inequality is strict without them, and an equation in each.
func TestCasesOfEqualityAreTheorems(t *testing.T) {
	const figure = sides + "assume not collinear(A, B, C); points P; "
	const left, right = "a * dist(PA)^2 + b * dist(PB)^2 + c * dist(PC)^2", "a * b * c"
	verdict := func(rest string) prover.Result {
		return decide(t, parseOne(t, "theorem t { "+figure+rest+" }"), prover.Options{})
	}
	found := verdict("prove " + left + " >= " + right).Equality
	require.Len(t, found, 1)
	require.True(t, found[0].Complete)
	require.Len(t, found[0].Cases, 1)
	statement := found[0].Cases[0].Statement
	assert.Equal(t, dsl.True, verdict("assume "+statement+"; prove "+left+" = "+right).Verdict)
	assert.Equal(t, dsl.True, verdict("assume not ("+statement+"); prove "+left+" > "+right).Verdict)
	assert.Equal(t, dsl.False, verdict("prove "+left+" > "+right).Verdict)
}

func TestAnInequalityIsExplainedByItsSubstitution(t *testing.T) {
	theorem := parseOne(t, "theorem t { "+sides+"assume not collinear(A, B, C); prove a^2 + b^2 + c^2 < 2 * (a * b + b * c + c * a) }")
	sections := decide(t, theorem, prover.Options{Explain: true}).Explanation
	i := slices.IndexFunc(sections, func(s prover.Section) bool { return s.Title == "Signs" })
	require.GreaterOrEqual(t, i, 0)
	text := strings.Join(sections[i].Lines, "\n")
	assert.Regexp(t, `dist\(BC\) = \(u\d \+ u\d\)/2`, text)
	assert.Contains(t, text, "u1*u2 + u1*u3 + u2*u3 <= 0,\nbut this is a sum of terms that are not negative, and some are positive.")
}

func TestSharedInequalitiesAndOrderHypotheses(t *testing.T) {
	t.Parallel()
	beyond := strings.Fields(`pts_barrow pts_six_inradii pts_inner_path pts_quadrilateral_area pts_quadrilateral_isoperimetric
		imo_1991_5 imo_1995_5 imo_2005_1 imo_2018_6`)
	for _, file := range []string{"inequalities.geo", "contest.geo"} {
		theorems, refused := readFile(t, enginetest.Shared(t, "statements/"+file))
		require.Empty(t, refused)
		for _, theorem := range theorems {
			if !slices.Contains(beyond, theorem.Name) {
				assert.Equal(t, expected(theorem), judge(t, theorem, prover.Options{}).Verdict, theorem.Name)
			} else {
				assert.Contains(t, []dsl.Verdict{dsl.Unknown, expected(theorem)},
					judge(t, theorem, prover.Options{Budget: 30_000_000}).Verdict, theorem.Name)
			}
		}
	}
}
