package prover_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// Each of these has real figures, though none in general position, and the conclusion holds in them.
func TestHypothesesThatOnlySpecialFiguresMeetAreNotVacuous(t *testing.T) {
	for _, text := range []string{
		"points A, B, C; assume area(ABC) <= 0; assume area(ABC) >= 0; prove collinear(A, B, C)",
		"points A, B, C; assume dist(AB) + dist(BC) <= dist(AC); prove collinear(A, B, C)",
		"parameters t; prove sqrt(-t^2) = 0",
	} {
		result := decide(t, parseOne(t, "theorem t { "+text+" }"), prover.Options{Method: prover.Tower})
		assert.Contains(t, []dsl.Verdict{dsl.True, dsl.Unknown}, result.Verdict, text)
	}
}

// Morley's triangle turns like ABC. Clockwise triangles are allowed here, but are too thin for sampling to find; so
// the proof must tell the √3 of 60° from the one that the trisectors bring.
func TestAConstantAngleKeepsItsSenseBesideTrisectors(t *testing.T) {
	for _, sense := range []string{"1", "-1"} {
		theorem := parseOne(t, `theorem t {
			points A, B, C
			let X = intersect(trisector(C, B, A), trisector(B, C, A))
			let Y = intersect(trisector(A, C, B), trisector(C, A, B))
			let Z = intersect(trisector(B, A, C), trisector(A, B, C))
			assume `+sense+` * area(ABC) > 0 or 10^12 * dist(AC)^2 < dist(AB)^2
			prove angle(Y, X, Z) = `+sense+` * 60°
		}`)
		assert.NotEqual(t, dsl.True, judge(t, theorem, prover.Options{Method: prover.Tower}).Verdict)
	}
}

// With D on B the conclusion holds, but only if CD is a line.
func TestAChoiceBringsItsOwnConditions(t *testing.T) {
	const text = `points A, B, C, X; let D on circle(A, B), AB; let E = foot(X, CD); prove on-line(E, CB)`
	result := decide(t, parseOne(t, "theorem t { "+text+" }"), prover.Options{})
	require.Equal(t, dsl.PartlyTrue, result.Verdict)
	require.NotNil(t, result.Choice)
	assumed := text + "; assume " + result.Choice.Statement
	for _, c := range result.Conditions {
		assumed += "; assume " + c.Statement
	}
	assert.Equal(t, dsl.True, decide(t, parseOne(t, "theorem t { "+assumed+" }"), prover.Options{Strict: true}).Verdict)
}

// Forty square roots give 2^40 solutions to every draw of a figure.
func TestTooManySolutionsAreAReasonAndNoCrash(t *testing.T) {
	text := "theorem t { points P0"
	var lengths []string
	for i := range 40 {
		text += fmt.Sprintf("; points P%d", i+1)
		lengths = append(lengths, fmt.Sprintf("dist(P%d, P%d)", i, i+1))
	}
	text += "; let s = " + strings.Join(lengths, " + ") + "; prove (s + 1)^2 = s^2 + 2*s + 1 }"
	result := decide(t, parseOne(t, text), prover.Options{Method: prover.Kapur})
	assert.Contains(t, []dsl.Verdict{dsl.True, dsl.Unknown}, result.Verdict)
}

// These hold in general, and fail where two points coincide, which is made to look like the general case.
func TestACollapsedFigureDoesNotMakeATheoremFalse(t *testing.T) {
	for method, text := range map[prover.Method]string{
		prover.Auto: `points B, E, A, D, C; assume concyclic(D, A, C, B); assume concyclic(E, D, C, A)
			assume equal-length(CE, CD); prove concyclic(C, D, B, E)`,
		prover.Tower: `points B, C, A, D, E, F; let k = excircle(A, B, C); assume collinear(D, C, B); assume collinear(E, D, B)
			assume midpoint(F, DA); prove parallel(ED, EC)`,
		prover.Kapur: `points A, B, C; let D = intersect(circle(C, B), BA); let G on ellipse(B, D, D); prove collinear(A, G, D)`,
	} {
		result := decide(t, parseOne(t, "theorem t { "+text+" }"), prover.Options{Method: method})
		assert.Contains(t, []dsl.Verdict{dsl.True, dsl.Unknown}, result.Verdict, text)
	}
}

// With E on A the conic is the whole plane, a larger family than the two lines, on one of which the conclusion holds.
func TestALargerComponentDoesNotHideAPartlyTrueOne(t *testing.T) {
	result := decide(t, parseOne(t, `theorem t { points A, B, C, D; let E = intersect(DA, diameter-circle(BA))
		let F on conic(C, E, B, D, A); prove collinear(F, D, A) }`), prover.Options{Method: prover.Kapur})
	assert.Contains(t, []dsl.Verdict{dsl.PartlyTrue, dsl.Unknown}, result.Verdict)
}
