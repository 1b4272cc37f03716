package translate_test

import (
	"slices"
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

func TestBeforeTellsWhatEachItemAdds(t *testing.T) {
	items := []struct {
		text string
		adds translate.Extent
	}{
		{"points A, B, C", translate.Extent{Unknowns: 3}},
		{"assume A != B and A != C", translate.Extent{Hypotheses: 2}},
		{"let P on AB", translate.Extent{Unknowns: 1, Hypotheses: 1}},
		{"prove collinear(A, B, P) and P = C", translate.Extent{Goals: 2}},
		{"parameters u", translate.Extent{Unknowns: 1}},
		// A length is an unknown that has a given square and is not negative.
		{"prove dist(AB) = u", translate.Extent{Unknowns: 1, Hypotheses: 2, Goals: 1}},
		{"assume dist(AB) > 1", translate.Extent{Hypotheses: 1}},
	}
	body := ""
	for _, item := range items {
		body += item.text + "\n"
	}
	p, err := translated(t, body)
	require.NoError(t, err)
	var want translate.Extent
	for i, item := range items {
		assert.Equal(t, want, p.Before(i), item.text)
		want.Unknowns += item.adds.Unknowns
		want.Hypotheses += item.adds.Hypotheses
		want.Goals += item.adds.Goals
	}
	assert.Equal(t, want, p.Before(len(items)))
}

// A constant angle makes the builder start again, with a finer division of the turn.
func TestBeforeAgreesWithThePlacesOfTheFacts(t *testing.T) {
	p, err := translated(t, `points O, A
		let B = rotate(A, O, 72°)
		prove dist(OB) = dist(OA)
		let C = rotate(B, O, 40°)
		assume A != C`)
	require.NoError(t, err)
	for i, item := range p.Theorem.Items {
		from, to := p.Before(i), p.Before(i+1)
		for _, f := range slices.Concat(p.Hypotheses[from.Hypotheses:to.Hypotheses], p.Goals[from.Goals:to.Goals]) {
			assert.Equal(t, item.Pos, f.Pos)
			for atom := range f.Atoms {
				assert.Less(t, slices.Max(atom.Node.Unknowns()), to.Unknowns)
			}
		}
	}
	assert.Equal(t, 1, p.Before(0).Unknowns, "the number that all constant angles share comes first")
}
