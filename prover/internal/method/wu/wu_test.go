package wu_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/translate"
)

// ask looks for a figure of a theorem's body in which its conclusion fails.
func ask(t *testing.T, body string, budget int64) (answer wu.Answer) {
	t.Helper()
	p, err := translate.Translate(provertest.Theorem(t, body))
	require.NoError(t, err)
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		answer = wu.New(m, p).Ask(wu.Question{Case: circuit.All(), Scope: wu.Failing}, budget)
	}))
	return answer
}

func TestOutcomes(t *testing.T) {
	for body, want := range map[string]wu.Outcome{
		"variables x, y; assume x^2 + y^2 = 0; prove x = 0":                                 wu.Holds,
		"variables x, y; assume x^2 - x*y + y^2 = 0; prove y = 0":                           wu.Holds,
		"variables x, y; assume x^2 - 3*x*y + y^2 = 0; prove y = 0":                         wu.Found,
		"variables x, y; assume x^4 + y^4 + 1 = 0; prove x = 5":                             wu.Impossible,
		"variables x, y; assume x > 0 and y < 0 and x*y^3 > 0; prove x = 5":                 wu.Impossible,
		"variables x, y; assume x >= 0 and y <= 0 and x*y >= 0; prove x*y = 0":              wu.Holds,
		"variables x, y; assume x >= 0 and y <= 0 and x*y >= 0; prove x = 0":                wu.Found,
		"variables x, y; assume x^2 = 2 and y^2 = 2 and x != y; prove x + y = 0":            wu.Holds,
		"variables x, y; assume x^2 = 2 and y^2 = 2; prove x + y = 0":                       wu.Found,
		"variables a, x; assume a*x^2 + x = 1 and a*x = 0; prove x = 1":                     wu.Holds,
		"variables x; assume x = 1; prove x != 2":                                           wu.Holds,
		"variables x, y; assume x^2 = 2 and y^2 = 2; prove x = y or x = -y":                 wu.Holds,
		"variables x; assume x = 1 or x = 2; prove x != 2":                                  wu.Found,
		"points A, B, C; assume on-line(C, AB); prove on-line(B, AC)":                       wu.Holds,
		"points A, B, C, D; assume on-line(C, AB) and on-line(D, AB); prove on-line(D, AC)": wu.Found,
		"points A, B; assume dist(AB) = 2; prove dist(AB) = 1":                              wu.Found,
		// The only counterexamples have a vertical chord, or one of no length.
		"let O = (0, 0); let A = (3, 4); let P on circle(O, A); prove ordinate(P) != -4 or abscissa(P) != 3": wu.Found,
		"points O, A; let P on circle(O, A); assume O != A; prove P != A":                                    wu.Found,
	} {
		assert.Equal(t, want, ask(t, body, work.Unlimited).Outcome, body)
	}
}

func TestASpentBudgetLeavesTheQuestionOpen(t *testing.T) {
	const simson = "points A, B, C; let P on circle(A, B, C); prove collinear(foot(P, BC), foot(P, CA), foot(P, AB))"
	assert.Equal(t, wu.Open, ask(t, simson, 1000).Outcome)
	assert.Equal(t, wu.Found, ask(t, simson, work.Unlimited).Outcome)
}

// Each system is built around a point at which its conclusion fails, and at which many coefficients are zero.
func TestAPlantedFigureIsNeverRefuted(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	names, found := []string{"x", "y", "z", "w"}, 0
	const systems = 400
	for range systems {
		at := []int{random.IntN(3) - 1, random.IntN(3) - 1, random.IntN(3) - 1, random.IntN(3) - 1}
		polynomial := func(excess int) string {
			var terms []string
			value := 0
			for range 1 + random.IntN(3) {
				product := []int{1, 1, -1, 2}[random.IntN(4)]
				term := fmt.Sprint(product)
				for range 1 + random.IntN(3) {
					v := random.IntN(len(names))
					term, product = term+"*"+names[v], product*at[v]
				}
				terms, value = append(terms, "("+term+")"), value+product
			}
			return fmt.Sprintf("%s - (%d)", strings.Join(terms, " + "), value-excess)
		}
		body := "variables x, y, z, w"
		for range 2 + random.IntN(4) {
			relation := []string{"=", "=", "=", "=", ">=", "!=", ">"}[random.IntN(7)]
			excess := map[string]int{"!=": 1, ">": 1}[relation]
			body += fmt.Sprintf("; assume %s %s 0", polynomial(excess), relation)
		}
		body += "; prove " + polynomial(1) + " = 0"
		answer := ask(t, body, 1_000_000)
		assert.False(t, answer.Refuted(), "%s fails at %v", body, at)
		if answer.Outcome == wu.Found {
			found++
		}
	}
	assert.Greater(t, found, systems*8/10)
}
