package prover_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certify"
)

const (
	squareOfRoot = "parameters u; prove sqrt(u)^2 = u"
	twoCircles   = "points A, B, C, D; let c = circle(A, B); let d = circle(C, D); "
	lineAndRing  = "points O, R, A, B; let k = circle(O, R); "
)

// presupposing lists true theorems with all their conditions.
var presupposing = []struct {
	body       string
	conditions []string
}{
	{squareOfRoot, []string{"u >= 0"}},
	{"parameters u; prove abs(u) = u; prove sqrt(u)^2 = u", []string{"u >= 0"}},
	{"parameters u; prove sqrt(u) = -1 or abs(u) = u", []string{"u >= 0"}},
	{"parameters u; variables x; assume x = sqrt(u) or x = 0; prove abs(u) = u", []string{"u >= 0"}},
	{"parameters u; assume not sqrt(u) = 1; prove abs(u) = u", []string{"u >= 0"}},
	{"parameters u, v; prove sqrt(u / v)^2 * v = u", []string{"v != 0", "u / v >= 0"}},
	{"variables x; assume x^3 = x; prove sqrt(x) = x", []string{"x >= 0"}},
	{"variables x; assume x^3 = x; prove sqrt(-x) = -x", []string{"-x >= 0"}},
	{"parameters x; prove x != 0; prove x / x = 1", []string{"x != 0"}},
	{"points A, B; prove A != B; prove dist(AB) / dist(BA) = 1", []string{"A != B"}},
	{"points A, B, C; prove dist(AC) / dist(AB) = 1 or dist(AB) != dist(AC)", []string{"A != B"}},
	{"parameters x; prove x^-1 * x = 1", []string{"x != 0"}},
	{"points A, B; parameters r; prove tangent-length(circle(A, r), circle(B, 0))^2 = dist(AB)^2 - r^2",
		[]string{"dist(segment(center(circle(A, r)), center(circle(B, 0))))^2 - (radius(circle(A, r)) - radius(circle(B, 0)))^2 >= 0"}},

	// Constructions.
	{"points A, B; parameters x, y; prove (x + y) * divide(AB, x, y) = y * A + x * B", []string{"x + y != 0"}},
	{lineAndRing + "prove on-circle(intersect(AB, k), k)", []string{"dist(segment(intersect(AB, k), intersect(AB, k))) < 1"}},
	{twoCircles + "prove on-circle(intersect(c, d), c)", []string{"dist(segment(intersect(c, d), intersect(c, d))) < 1"}},
	{lineAndRing + "prove on-circle(touch-point(A, k), k)", []string{"not inside(A, k)"}},
	{lineAndRing + "prove on-line(A, tangent(A, k))", []string{"not inside(A, k)"}},

	// Two presuppositions do not vouch for each other, and none is said twice.
	{"parameters x, y; prove 1 / x = y / (x * y)", []string{"x != 0", "y != 0"}},
	{"parameters u; prove sqrt(u)^2 = u; prove sqrt(4 * u)^2 = 4 * u", []string{"u >= 0"}},

	// A plain line states what its words presuppose, wherever it stands.
	{"parameters u; let r = sqrt(u); prove sqrt(u)^2 = u", nil},
	{"parameters u; prove sqrt(u)^2 = u; let r = sqrt(u)", nil},
	{"parameters x; prove x / x = 1; assume 1 / x != 2", nil},
	{lineAndRing + "let X = intersect(AB, k); prove on-circle(intersect(AB, k), k)", nil},

	// What follows is not said.
	{"parameters u; assume u > 0; prove sqrt(u)^2 = u", nil},
	{"parameters u; assume u > 1; prove sqrt(u)^2 = u", nil},
	{"parameters u; prove sqrt(u^2 + 1)^2 / (u^2 + 1) = 1", nil},
	{"prove 1 / (sqrt(2) - 1) = sqrt(2) + 1 and tan(60°) = sqrt(3)", nil},
	{"points A, B, C; assume not collinear(A, B, C); let p = dist(AB) + dist(BC); prove p / p = 1", nil},
	{"points O, A, B; assume A != B; prove on-line(intersect(AB, circle(O, A)), AB)", nil},
}

// defined lists true theorems whose conclusions have no meaning in some degenerate figures.
var defined = []struct {
	body       string
	statements []string
}{
	{"points A, B; prove dist(AB) / dist(BA) = 1", []string{"A != B"}},
	{"points A, B, C; prove dist(C, AB) * dist(AB) = 2 * abs(area(ABC))", []string{"A != B"}},
	{"points A, B, C; prove tan(angle(A, B, C)) * dot(BA, BC) = cross(BA, BC)", []string{"not perpendicular(AB, BC)"}},
	{"points A, B, C; prove cot(angle(A, B, C)) * cross(BA, BC) = dot(BA, BC)", []string{"not collinear(A, B, C)"}},
	{"points A, B, C; prove cos(angle(A, B, C))^2 + sin(angle(A, B, C))^2 = 1", []string{"A != B and B != C"}},
	{"points A, B, C, D; prove on-line(intersect(AB, CD), AB)", []string{"not parallel(AB, CD)"}},
	{"points A, B, C; prove on-circle(B, circle(A, B, C))", []string{"not collinear(A, B, C)"}},
	{"points A, B, C; prove perpendicular(line(A, orthocenter(A, B, C)), BC)", []string{"not collinear(A, B, C)"}},
	{"points A, B, C; prove dist(AB) / dist(AB) = area(ABC) / area(ABC)", []string{"not collinear(A, B, C)"}},
}

func TestWhereAConclusionHasNoMeaningIsSaid(t *testing.T) {
	for _, c := range defined {
		for _, strict := range []bool{false, true} {
			result := decide(t, theoremOf(t, c.body), prover.Options{Strict: strict})
			require.Equal(t, dsl.True, result.Verdict, c.body)
			assert.Empty(t, result.Conditions, c.body)
			assert.Equal(t, c.statements, statementsOf(prover.Result{Conditions: result.Defined}), c.body)
		}
	}
}

func theoremOf(t *testing.T, body string) *dsl.Theorem {
	t.Helper()
	return parseOne(t, "theorem t { "+body+" }")
}

func statementsOf(result prover.Result) (statements []string) {
	for _, c := range result.Conditions {
		statements = append(statements, c.Statement)
	}
	return statements
}

func TestWhatAWordPresupposesIsACondition(t *testing.T) {
	for _, c := range presupposing {
		t.Run(c.body, func(t *testing.T) {
			theorem := theoremOf(t, c.body)
			result := decide(t, theorem, prover.Options{Record: true, Explain: true})
			require.Equal(t, dsl.True, result.Verdict, result.Reason)
			assert.Equal(t, c.conditions, statementsOf(result))
			for _, section := range result.Explanation {
				for _, line := range section.Lines {
					assert.NotContains(t, line, "It comes from .")
				}
			}

			certificate, err := certify.Write(t.Context(), theorem, result, certify.Options{})
			if assert.NoError(t, err) {
				assert.Equal(t, c.conditions, certificate.Conditions)
			}

			strict := decide(t, theorem, prover.Options{Strict: true})
			assert.Equal(t, c.conditions == nil, strict.Verdict == dsl.True, strict.Reason)
			body := c.body
			for _, condition := range c.conditions {
				body += "; assume " + condition
			}
			strict = decide(t, theoremOf(t, body), prover.Options{Strict: true})
			assert.Equal(t, dsl.True, strict.Verdict, strict.Reason)
		})
	}
}

func TestEveryWayToAVerdictShowsAPresupposition(t *testing.T) {
	theorem, want := theoremOf(t, squareOfRoot), []string{"u >= 0"}
	assert.Equal(t, want, statementsOf(decide(t, theorem, prover.Options{Method: prover.Kapur})))
	assert.Equal(t, want, statementsOf(prover.Cases(t.Context(), theorem, prover.Auto).Result))

	partly := decide(t, theoremOf(t, "parameters u; variables x; assume x^2 = 1; prove x * u / u = 1"), prover.Options{})
	assert.Equal(t, dsl.PartlyTrue, partly.Verdict)
	assert.Equal(t, []string{"u != 0"}, statementsOf(partly))

	strict := decide(t, theorem, prover.Options{Strict: true})
	assert.Equal(t, dsl.Unknown, strict.Verdict)
	assert.Equal(t, "line 1: sqrt(u) presupposes that u >= 0, which was not shown to follow from the hypotheses; "+
		"add: assume u >= 0", strict.Reason)
}

func TestAnIntersectionIsSaidToExist(t *testing.T) {
	result := decide(t, theoremOf(t, twoCircles+"prove on-circle(intersect(c, d), c)"), prover.Options{})
	require.Len(t, result.Conditions, 1)
	assert.Equal(t, "an intersection of c and d exists", result.Conditions[0].Text)
}

// expiring is a context that ends after some looks at it.
type expiring struct {
	context.Context
	looks  int
	cancel context.CancelFunc
}

func (c *expiring) Err() error {
	if c.looks--; c.looks < 0 {
		c.cancel()
	}
	return c.Context.Err()
}

func TestATimeoutHidesNoPresupposition(t *testing.T) {
	for looks := range 20 {
		ctx, cancel := context.WithCancel(t.Context())
		result := prover.Prove(&expiring{ctx, looks, cancel}, theoremOf(t, squareOfRoot), prover.Options{})
		cancel()
		if result.Verdict != dsl.Unknown {
			assert.Equal(t, []string{"u >= 0"}, statementsOf(result))
		}
	}
}
