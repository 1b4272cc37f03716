package prover_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

func TestEveryProperFamilyCounts(t *testing.T) {
	theorems, _ := readFile(t, "testdata/declarative/families.geo")
	require.Len(t, theorems, 20)
	for _, method := range []prover.Method{prover.Auto, prover.Kapur} {
		for _, theorem := range theorems {
			result := judge(t, theorem, prover.Options{Method: method})
			assert.Equal(t, theorem.Expect, result.Verdict, "%s by %s: %s", theorem.Name, method, result.Reason)
		}
	}
}

func TestTextbookStatementsAreTrue(t *testing.T) {
	t.Parallel()
	theorems, _ := readFile(t, "testdata/declarative/textbook.geo")
	require.Len(t, theorems, 85)
	for _, theorem := range theorems {
		result := judge(t, theorem, prover.Options{Budget: 200_000_000})
		assert.Equal(t, dsl.True, result.Verdict, "%s: %s", theorem.Name, result.Reason)
	}
}

// Each converse holds on the family of its direct theorem.
func TestNoConverseIsFalse(t *testing.T) {
	t.Parallel()
	theorems, _ := readFile(t, enginetest.Shared(t, "declarative/converses.geo"))
	require.Len(t, theorems, 581)
	for _, theorem := range theorems {
		verdict := judge(t, theorem, prover.Options{Budget: 400_000_000}).Verdict
		assert.Contains(t, []dsl.Verdict{dsl.True, dsl.PartlyTrue}, verdict, theorem.Name)
	}
}

// In the order of its points this figure has independent roots, and takes a hundred times the budget.
func TestAFigureIsBuiltWithFewerRoots(t *testing.T) {
	theorem := provertest.Theorem(t, `points P, Q, R, Z
		let U on QR; let U2 on QR, circle(Z, U) != U
		let V on RP, circle(Z, U); let V2 on RP, circle(Z, U) != V
		let W on PQ, circle(Z, U); let W2 on PQ, circle(Z, U) != W
		let F = intersect(line(U, W2), line(U2, V))
		let G = intersect(line(V, U2), line(V2, W))
		let H = intersect(line(W, V2), line(W2, U))
		prove collinear(intersect(PF, QG), R, H)`)
	result := judge(t, theorem, prover.Options{Budget: 10_000_000})
	assert.Equal(t, dsl.True, result.Verdict, result.Reason)
}

// The two methods share nothing here: one splits the figures, and the other never solves the assumed equation.
func TestAnAssumedEquationIsTracedToItsFactors(t *testing.T) {
	theorems, _ := readFile(t, "testdata/declarative/factors.geo")
	for _, theorem := range theorems {
		result := judge(t, theorem, prover.Options{Record: true})
		assert.Equal(t, expected(theorem), result.Verdict, theorem.Name)
		assert.Equal(t, result.Verdict == dsl.True, result.Proof().HasSurplus(), theorem.Name)
		assert.Equal(t, result.Verdict, judge(t, theorem, prover.Options{Method: prover.Kapur}).Verdict, theorem.Name)
	}
}

func TestDegenerateFamiliesAreNamed(t *testing.T) {
	const equiangular = "points A, B, C; assume angle(ABC) = angle(BCA) and angle(BCA) = angle(CAB); "
	for text, want := range map[string][]string{
		equiangular + "prove dist(AB) = dist(AC)":                                   {"collinear(A, B, C)"},
		equiangular + "prove dist(AB) = 2 * dist(AC)":                               {"collinear(A, B, C)"},
		"points A, B, C; let H = orthocenter(A, B, C); prove perpendicular(AH, BC)": nil,
	} {
		theorem := parseOne(t, "theorem t { "+text+" }")
		for _, result := range []prover.Result{decide(t, theorem, prover.Options{}), prover.Cases(t.Context(), theorem, prover.Auto).Result} {
			var named []string
			for _, c := range result.SetAside {
				named = append(named, c.Statement)
			}
			assert.Equal(t, want, named, text)
		}
	}
}

func TestDenials(t *testing.T) {
	for text, want := range map[string]dsl.Verdict{
		"parameters a, b; prove a != b":                                       dsl.False,
		"parameters a; assume a > 1; prove a != 0":                            dsl.True,
		"points A, B, C; prove not collinear(A, B, C)":                        dsl.False,
		"points A, B, C; let M = midpoint(BC); prove not parallel(AM, BC)":    dsl.False,
		"points A, B, C; let G = centroid(A, B, C); prove not on-line(G, AB)": dsl.True,
	} {
		assert.Equal(t, want, judge(t, parseOne(t, "theorem t { "+text+" }"), prover.Options{}).Verdict, text)
	}
}

// With the major axis as long as FG, the conic is a line, which is a tangent of every line.
func TestAConicThatIsALineIsDegenerate(t *testing.T) {
	result := judge(t, parseOne(t, `theorem t { points F, G, P, X; parameters a; let k = conic(F, G, a)
		assume tangent(PX, k); prove dist(foot(F, PX), midpoint(FG))^2 = a^2 / 4 }`), prover.Options{})
	assert.Equal(t, dsl.True, result.Verdict)
}

func TestFiguresAreWellShaped(t *testing.T) {
	theorems, _ := readFile(t, enginetest.Shared(t, "problems/jgex/imo_ag_30.txt"))
	seen := 0
	for _, theorem := range theorems {
		result := judge(t, theorem, prover.Options{})
		for _, placed := range slices.Concat(result.Example, result.Counterexample) {
			seen++
			for _, x := range placed.Coordinates {
				assert.Less(t, math.Abs(x), 100.0, "%s in %s", placed.Name, theorem.Name)
			}
		}
	}
	assert.Positive(t, seen)
}

func TestMisleadingFamilies(t *testing.T) {
	for name, c := range map[string]struct {
		body string
		want dsl.Verdict
	}{
		"a conic that nothing speaks of leaves the unit of length free": {
			"points A, B, C; let k = conic(B, A, 1); assume midpoint(A, BC); prove collinear(A, B, C)", dsl.True,
		},
		"a line that is a part of its conic determines no point": {
			"points A, B, C; let X = intersect(ellipse(B, A, B), AB); prove on-line(X, AB)", dsl.Vacuous,
		},
		"two equal lines determine no point": {
			"points A, B, C; let X = intersect(parallel(C, BC), BC); let D = reflect(C, A); prove midpoint(A, CD)", dsl.Vacuous,
		},
		"the arm of an angle in the goal is still a line": {
			`points A, B, C, E; assume perpendicular(CE, perpendicular-bisector(BC)); assume equal-length(EB, EC)
			prove equal-angle(AE, BC, CB, BC)`, dsl.False,
		},
	} {
		for _, method := range []prover.Method{prover.Auto, prover.Kapur} {
			assert.Equal(t, c.want, judge(t, theoremOf(t, c.body), prover.Options{Method: method}).Verdict, "%s, by %s", name, method)
		}
	}
}

// D is the midpoint of BC wherever the conic is proper, so no condition may say that AD and BC are not perpendicular.
func TestPlainerConditionsKeepTheProperFigures(t *testing.T) {
	result := decide(t, theoremOf(t, `points A, B, C; let D = center(conic(C, B, 1))
		prove equal-length(AC, AB) or not perpendicular(AD, BD)`), prover.Options{})
	require.Equal(t, dsl.True, result.Verdict)
	assert.Equal(t, []string{"dist(BC)^2 != 1"}, statementsOf(result))
}
