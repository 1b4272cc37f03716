package recognize_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

func problem(t *testing.T, body string) *translate.Problem {
	t.Helper()
	p, err := translate.Translate(provertest.Theorem(t, body))
	require.NoError(t, err)
	return p
}

func TestPolynomialsInAFrameAreRead(t *testing.T) {
	// A is (0, 0), B is (1, 0), C is (a, b) and D is (c, d).
	for text, want := range map[string][]string{
		"-3*b^2":                            {"not collinear(A, B, C)"},
		"a^2 + b^2":                         {"A != C"},
		"(a^2 + 1) * (b^2 + b + 1)":         nil,
		"b - d":                             {"not parallel(AB, CD)"},
		"a * (2*a - 1)":                     {"not perpendicular(AB, AC)", "not equal-length(AC, BC)"},
		"a*c + b*d":                         {"not perpendicular(AC, AD)"},
		"d*(a^2+b^2-a) - b*(c^2+d^2-c)":     {"not concyclic(A, B, C, D)"},
		"3*a - b^2 - 2":                     {"3 * dot(AB, AC) * dist(AB)^2 != cross(AB, AC)^2 + 2 * dist(AB)^4"},
		"((a-c)^2 + (b-d)^2) * (a*d - b*c)": {"not collinear(A, C, D)", "C != D"},
	} {
		p := problem(t, "points A, B, C, D; prove collinear(A, C, D)")
		s := p.System(nil, p.Frame())
		readings, ok := recognize.OfSystem(s).Read(polytest.Parse(s.Ring, []string{"a", "b", "c", "d"}, text))
		require.True(t, ok, text)
		var got []string
		for _, r := range readings {
			got = append(got, p.Scope.Source(r.NonZero))
			assert.True(t, r.Exact, text)
		}
		assert.ElementsMatch(t, want, got, text)
	}
}

func TestANodeIsReadByItsFactors(t *testing.T) {
	for body, want := range map[string][]string{
		"points A, B, C; prove area(A, B, C) * dist(AB)^2 = area(A, B, C) * dist(AC)^2": {
			"A != B", "not collinear(A, B, C)", "not equal-length(AB, AC)",
		},
		"points A, B, C; prove dist(AB)^2 = 2 * dist(AC)^2": {"2 * dist(AC)^2 != dist(AB)^2"},
		"variables x, y; prove x^4 + x^2 = y^2 * (x^2 + 1)": {"x != y", "x + y != 0"},
	} {
		p := problem(t, body)
		var got []string
		require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
			for _, statement := range recognize.NonZero(m, p, p.Goals[0].Node) {
				got = append(got, p.Scope.Source(statement))
			}
		}))
		assert.ElementsMatch(t, want, got, body)
	}
}
