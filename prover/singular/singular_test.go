package singular_test

import (
	"cmp"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/singular"
)

const statements = `
theorem simson { points A, B, C; let P on circle(A, B, C); prove collinear(foot(P, BC), foot(P, CA), foot(P, AB)) }
theorem other_root { points O, P, A; let B on circle(O, A), circle(P, A) != A; prove B = reflect(A, OP) }
theorem either_root {
  points O, P, A; let B on circle(O, A), circle(P, A); prove B = reflect(A, OP); expect partly-true
}
theorem vertical { points A, B; let P on perpendicular(A, AB); prove dist(PB)^2 = dist(PA)^2 + dist(AB)^2 }
theorem vertical_fails { points A, B; let P on perpendicular(A, AB); prove equal-length(PA, AB); expect false }
theorem converse { points A, B, C, P; assume collinear(foot(P, BC), foot(P, CA), foot(P, AB)); prove concyclic(A, B, C, P) }
theorem diagonals { points A, B, C, D; assume parallel(AB, CD) and parallel(AD, BC); prove midpoint(AC) = midpoint(BD) }
theorem one_line { points A, B, C, D; assume on-line(C, AB) and on-line(D, AB); prove collinear(A, C, D) }
theorem alternatives { variables x, y; assume x = 0 or y = 0; prove x * y = 0 }
theorem one_alternative { variables x, y; assume x = 0 or y = 0; prove x = 0; expect partly-true }
theorem constant { prove 1 + 1 = 3; expect false }
`

// run returns the lines that Singular prints for the theorems.
func run(t *testing.T, strict bool, theorems ...*dsl.Theorem) []string {
	t.Helper()
	var script strings.Builder
	for _, theorem := range theorems {
		require.NoError(t, singular.Write(t.Context(), &script, theorem, strict))
	}
	return polytest.Singular(t, script.String())
}

func line(theorem *dsl.Theorem, proved bool) string {
	return theorem.Name + map[bool]string{true: ": true", false: ": not proved"}[proved]
}

func TestSingularProvesExactlyTheTrueStatements(t *testing.T) {
	chou, err := os.ReadFile(enginetest.Shared(t, "problems/chou.geo"))
	require.NoError(t, err)
	theorems := provertest.Parse(t, statements+string(chou))
	want := make([]string, len(theorems))
	for i, theorem := range theorems {
		want[i] = line(theorem, cmp.Or(theorem.Expect, dsl.True) == dsl.True)
	}
	assert.Equal(t, want, run(t, false, theorems...))
}

func TestTheStrictTestNeedsTheConditionsAndNoMore(t *testing.T) {
	var theorems []*dsl.Theorem
	var want []string
	for _, theorem := range provertest.Parse(t, statements) {
		// More effort drops conditions that only complex figures need.
		result := prover.Prove(t.Context(), theorem, prover.Options{Method: prover.Kapur, Conditions: prover.Quick})
		if result.Verdict != dsl.True {
			continue
		}
		assumed := ""
		for _, c := range result.Conditions {
			assumed += "assume " + c.Statement + "\n"
		}
		theorems = append(theorems, provertest.Parse(t, strings.Replace(theorem.String(), "prove ", assumed+"prove ", 1))[0])
		want = append(want, line(theorem, true))
		if theorem.Name == "diagonals" || theorem.Name == "one_line" {
			theorems, want = append(theorems, theorem), append(want, line(theorem, false))
		}
	}
	assert.Len(t, want, 9)
	assert.Equal(t, want, run(t, true, theorems...))
}

func TestNamesStayText(t *testing.T) {
	theorem := provertest.Parse(t, "theorem t { variables ring, quit, Ω; assume ring = quit * Ω; prove ring^2 = quit^2 * Ω^2 }")[0]
	theorem.Name = "a\"); print(1); } // \\\nprint(2); \\"
	assert.Equal(t, []string{`a"); print(1); } // \ print(2); \: true`}, run(t, false, theorem))
}
