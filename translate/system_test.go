package translate_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/translate"
)

func framedSystem(t *testing.T, body string) *translate.System {
	t.Helper()
	theorems, err := dsl.Parse("test.geo", "theorem t {\n"+body+"\n}")
	require.NoError(t, err)
	p, err := translate.Translate(theorems[0])
	require.NoError(t, err)
	return p.System(nil, p.Frame())
}

func TestTheFrameFollowsTheSymmetry(t *testing.T) {
	for body, want := range map[string][]string{
		"points A, B, C; prove collinear(A, B, C)":                  {"C.x", "C.y"},
		"points A, B, C; prove area(A, B, C) = 1":                   {"B.x", "C.x", "C.y"},
		"points A, B; prove abscissa(A) = abscissa(B)":              {"A.x", "A.y", "B.x", "B.y"},
		"points A, B, C; assume A = B; prove collinear(A, B, C)":    {"B.x", "B.y"},
		"parameters r; points A, B; prove dist(AB)^2 = r^2":         {"r", "B.x"},
		"points A, B, C; prove dist(AC) + dist(BC) = dist(AC) * 2 ": {"C.x", "C.y", "#1", "#2"},
	} {
		assert.Equal(t, want, framedSystem(t, body).Names(), body)
	}
}

func TestFractionsAreClearedByPositiveNumbers(t *testing.T) {
	s := framedSystem(t, "variables x, y; assume 1/4 - x/6 > y/2 * x/3; prove x = y")
	assert.Equal(t, "-2*x*y - 2*x + 3", s.Ring.Format(s.Polys(s.Hypotheses[0].Formula)[0], s.Names()))
}
