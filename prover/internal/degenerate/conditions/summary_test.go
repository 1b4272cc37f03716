package conditions_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Each prove line is a condition, and the first so many are necessary.
func TestSummary(t *testing.T) {
	const figure = "points A, B, C, D; let X = intersect(AB, CD); let Y on AC, line(D, B); "
	for _, c := range []struct {
		statements string
		necessary  int
		want       []string
	}{
		{"prove B != A; prove C != B; prove A != C", 0, []string{"A, B and C are distinct"}},
		{"prove A != B; prove A != C; prove B != C", 1, []string{"A and B are distinct (necessary)", "C is distinct from A and B"}},
		{
			"prove not collinear(A, B, C); prove not collinear(A, B, D); prove not collinear(A, C, D); prove not collinear(D, C, B)",
			4, []string{"no three of A, B, C and D are collinear (necessary)"},
		},
		{
			"prove not collinear(A, B, C); prove not collinear(A, B, D); prove not collinear(A, C, D)", 0,
			[]string{"A, B and C are not collinear", "A, B and D are not collinear", "A, C and D are not collinear"},
		},
		{
			"prove not parallel(BD, CA); prove not parallel(AD, BC); prove not parallel(AB, DC)", 0,
			[]string{"the intersections X and Y exist and are unique", "AD and BC are not parallel"},
		},
		{
			"prove not tangent(circle(A, B, midpoint(CD)), circle(X, Y, midpoint(CD)))", 0,
			[]string{
				"ω and Ω are not tangent", "where Z is the midpoint of CD", "and ω is the circle through A, B and Z",
				"and Ω is the circle through X, Y and Z",
			},
		},
	} {
		theorem := provertest.Theorem(t, figure+c.statements)
		problem, err := translate.Translate(theorem)
		require.NoError(t, err)
		p := &proof.Proof{Problem: problem, Witnesses: map[*geometry.Expr]*sample.Figure{}}
		for _, item := range theorem.Items {
			if item.Kind == dsl.Prove {
				p.Conditions = append(p.Conditions, item.Expr)
			}
		}
		for _, e := range p.Conditions[:c.necessary] {
			p.Witnesses[e] = &sample.Figure{}
		}
		assert.Equal(t, c.want, conditions.Summary(p), c.statements)
	}
}
