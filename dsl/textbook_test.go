package dsl_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
)

func TestANotationOfATextbookMeansItsPlainWords(t *testing.T) {
	read := func(t *testing.T, text string) string {
		theorems, err := dsl.Parse("t.geo", text)
		require.NoError(t, err)
		return theorems[0].String()
	}
	for typed, plain := range map[string]string{
		"prove AB = 2BC":                     "prove AB = 2 * BC",
		"prove ∠B = 1/2∠C":                   "prove ∠B = 1 / 2 * ∠C",
		"prove AB = 3√2/2":                   "prove AB = 3 * sqrt(2) / 2",
		"prove AB = √(1 + √2)":               "prove AB = sqrt(1 + sqrt(2))",
		"prove AB^2 = 2[ABC]":                "prove AB^2 = 2 * [ABC]",
		"prove |AB| = |BC - CA|":             "prove dist(AB) = abs(BC - CA)",
		"prove ∠A = 20DEG":                   "prove ∠A = 20°",
		"assume AB = 3, BC = 4":              "assume AB = 3; assume BC = 4",
		"prove AB : BC = 2 : 3":              "prove AB / BC = 2 / 3",
		"prove AB + BC : CA = 2":             "prove (AB + BC) / CA = 2",
		"find AB : BC":                       "find AB / BC",
		"prove AB:BC:CA = 2:3:4":             "prove AB / BC = 2 / 3 and BC / CA = 3 / 4",
		"prove 2 : 3 : 4 = ∠A : ∠B : ∠C":     "prove 3 * ∠A = 2 * ∠B and 4 * ∠B = 3 * ∠C",
		"prove △ABC ∼ △BCA":                  "prove similar(ABC, BCA)",
		"prove ABC ≅ ACB":                    "prove congruent(ABC, ACB)",
		"prove AB ≅ AC, ∠B ≅ ∠C":             "prove AB = AC; prove ∠B = ∠C",
		"let D on segment(BC)":               "let D on BC",
		"let l = bisector(∠A)":               "let l = bisector(CAB)",
		"Square PQRS":                        "quadrilateral PQRS; assume square(PQRS)",
		"Cyclic Convex quadrilateral PQRS":   "quadrilateral PQRS; assume cyclic(PQRS)",
		"acute triangle △PQR":                "triangle PQR; assume acute(PQR)",
		"regular pentagon P1, P2, P3, P4, A": "polygon P1, P2, P3, P4, A; assume regular(P1, P2, P3, P4, A)",
		"prove sin(A) = cos(B)":              "prove sin(∠A) = cos(∠B)",
		"let P, Q Inside △ABC where P != Q":  "let P where inside(P, ABC); let Q where inside(Q, ABC) and P != Q",
		"let P outside incircle(ABC)":        "let P where outside(P, incircle(ABC))",
		"let D, l = midpoint(BC), line(AD)":  "let D = midpoint(BC); let l = line(AD)",
		"let inside = 2; prove AB = inside":  "let inside = 2; prove dist(AB) = inside",
		"let square = 2; prove AB = square":  "let square = 2; prove dist(AB) = square",
	} {
		t.Run(typed, func(t *testing.T) {
			text := "theorem t { triangle ABC; " + typed + " }"
			want := read(t, "theorem t { triangle ABC; "+plain+" }")
			assert.Equal(t, want, read(t, text))
			formatted, err := dsl.Format("t.geo", text)
			require.NoError(t, err)
			assert.Equal(t, want, read(t, formatted), formatted)
		})
	}
}

func TestFormatKeepsBarsAndRootsWithTheirOperands(t *testing.T) {
	formatted, err := dsl.Format("t.geo", "theorem t { Regular Hexagon ABCDEF; prove | AB |:| BC |=2√ 3 }")
	require.NoError(t, err)
	assert.Equal(t, "theorem t {\n  regular hexagon ABCDEF\n  prove |AB| : |BC| = 2 * √3\n}\n", formatted)
}

func TestAVertexNamesItsAngleInTextThatIsReadLater(t *testing.T) {
	theorems, err := dsl.Parse("t.geo", "theorem t { triangle ABC; points P; prove AB = AC }")
	require.NoError(t, err)
	short, err := theorems[0].WithGoal("--goal", "∠B = ∠C")
	require.NoError(t, err)
	long, err := theorems[0].WithGoal("--goal", "∠ABC = ∠BCA")
	require.NoError(t, err)
	assert.Equal(t, long.String(), short.String())
	_, err = short.ParseStatement("later", "∠A < 90°")
	require.NoError(t, err)
	_, err = short.ParseStatement("later", "∠P < 90°")
	assert.ErrorContains(t, err, "P is not the vertex of exactly one declared polygon")
}
