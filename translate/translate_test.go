package translate_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/translate"
)

func translated(t *testing.T, body string) (*translate.Problem, error) {
	t.Helper()
	theorems, err := dsl.Parse("test.geo", "theorem t {\n"+body+"\n}")
	require.NoError(t, err)
	return translate.Translate(theorems[0])
}

func TestSymmetryIsReadOffTheFacts(t *testing.T) {
	similar := translate.Symmetry{Rigid: true, Scaling: true, Mirror: true}
	for goal, want := range map[string]translate.Symmetry{
		"collinear(A, B, C)":                similar,
		"C = (A + B) / 2":                   similar,
		"dist(AB) + dist(BC) = k":           similar,
		"dist(AB) = 1":                      {Rigid: true, Mirror: true},
		"dist(AB) = dist(BC)^2":             {Rigid: true, Mirror: true},
		"angle(A, B, C) = 30°":              {Rigid: true, Scaling: true},
		"area(A, B, C) = dist(AB)^2":        {Rigid: true, Scaling: true},
		"C = A + B":                         {},
		"C = k * A":                         {},
		"abscissa(A) = abscissa(B)":         {},
		"dot(A, B) = 0":                     {},
		"k = dist(AB) and k = dist(AC)^2":   {Rigid: true, Mirror: true},
		"k = area(A, B, C) and k^2 = k * k": similar,
	} {
		p, err := translated(t, "parameters k\npoints A, B, C\nprove "+goal)
		require.NoError(t, err)
		assert.Equal(t, want, p.Symmetry(), goal)
	}
	p, err := translated(t, "points A, B, C\nassume counterclockwise(A, B, C)\nprove A = B")
	require.NoError(t, err)
	assert.False(t, p.Symmetry().Mirror)
}

func TestEarlierPointsStayFree(t *testing.T) {
	p, err := translated(t, `points A, B, C, D, O
		assume equal-length(OA, OD)
		assume equal-length(OA, OB) and equal-length(OA, OC)
		prove concyclic(A, B, C, D)`)
	require.NoError(t, err)
	plan, ok := p.Plan(translate.Strategy{})
	require.True(t, ok)
	var order []string
	var freedom []int
	for _, step := range plan.Steps {
		order, freedom = append(order, step.Unknown.Name), append(freedom, step.Freedom())
	}
	assert.Equal(t, []string{"A", "B", "C", "O", "D"}, order)
	assert.Equal(t, []int{2, 2, 2, 0, 1}, freedom)
}

func TestSimultaneousEquationsHaveNoPlan(t *testing.T) {
	p, err := translated(t, "variables x, y\nassume x + y = 1\nassume x * y = 2\nprove x = y")
	require.NoError(t, err)
	_, ok := p.Plan(translate.Strategy{})
	assert.False(t, ok)
}

func TestExpressionsWithoutMeaningAreRefusedInPlace(t *testing.T) {
	for goal, cause := range map[string]string{
		"x / (x - x) = 1":            "division by zero",
		"angle(A, B, C) = x * 10°":   "an angle can only be multiplied by a whole number",
		"angle(A, B, C) = (1/1001)°": "above the limit of 1440",
	} {
		_, err := translated(t, "variables x\npoints A, B, C\nprove "+goal)
		assert.ErrorContains(t, err, "test.geo:4:")
		assert.ErrorContains(t, err, cause)
	}
}
