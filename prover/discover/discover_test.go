package discover_test

import (
	"context"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/discover"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

const (
	triangle = "points A, B, C; "
	centres  = triangle + "let O = circumcenter(A, B, C); let H = orthocenter(A, B, C); let G = centroid(A, B, C); "
	cevians  = triangle + "let D on BC; let E on CA; let F on AB; "
	feet     = "points A, B, C, X; prove collinear(foot(X, BC), foot(X, CA), foot(X, AB))"
)

// statements requires a search that ended with a full proof of everything that it guessed.
func statements(t *testing.T, report *discover.Report, err error) (all []string) {
	t.Helper()
	require.NoError(t, err)
	assert.Empty(t, report.Stopped)
	assert.Zero(t, report.Unproved)
	for _, a := range report.Answers {
		assert.Equal(t, dsl.True, a.Verdict, a.Statement)
		all = append(all, a.Statement)
	}
	return all
}

func TestMissingHypotheses(t *testing.T) {
	const equilateral = "equal-length(AB, AC) and equal-length(BA, BC)"
	for name, c := range map[string]struct {
		body string
		want []string
	}{
		"Simson":             {feet, []string{"concyclic(A, B, C, X)"}},
		"centre on one side": {centres + "prove collinear(O, A, B)", []string{"perpendicular(CA, CB)"}},
		"centre on any side": {
			centres + "prove collinear(O, A, B) or collinear(O, B, C) or collinear(O, C, A)",
			[]string{"perpendicular(AB, AC)", "perpendicular(BA, BC)", "perpendicular(CA, CB)"},
		},
		"two equations":  {centres + "prove O = G", []string{equilateral}},
		"sum of squares": {centres + "prove dist(OH) = 0", []string{equilateral}},
		"AO = AH":        {centres + "prove dist(AO) = dist(AH)", []string{"4 * dot(AB, AC)^2 = dist(AB)^2 * dist(AC)^2"}},
		"incentre on the Euler line": {
			centres + "prove collinear(O, H, incenter(A, B, C))",
			[]string{"equal-length(AB, AC)", "equal-length(BA, BC)", "equal-length(CA, CB)"},
		},
		"sides in progression": {
			triangle + "prove parallel(centroid(A, B, C), incenter(A, B, C), BC)", []string{"dist(AB) + dist(AC) = 2 * dist(BC)"},
		},
		"perpendicular medians": {
			triangle + "prove perpendicular(A, midpoint(BC), B, midpoint(CA))",
			[]string{"5 * dist(AB)^2 = dist(AC)^2 + dist(BC)^2"},
		},
		"Ceva":      {cevians + "prove concurrent(AD, BE, CF)", []string{"ratio(B, D, C) * ratio(C, E, A) * ratio(A, F, B) = 1"}},
		"Menelaus":  {cevians + "prove collinear(D, E, F)", []string{"ratio(B, D, C) * ratio(C, E, A) * ratio(A, F, B) = -1"}},
		"diagonals": {"points A, B, C, D; prove midpoint(AC) = midpoint(BD)", []string{"parallelogram(A, B, C, D)"}},
		"Pascal": {
			"points A, B, C, D, E, F; prove collinear(intersect(AB, DE), intersect(BC, EF), intersect(CD, FA))",
			[]string{"coconic(A, B, C, D, E, F)"},
		},
		"a parameter": {"parameters k; " + triangle + "prove parallel(divide(AB, k), midpoint(AC), BC)", []string{"k = 1/2"}},
		"a place":     {"points A, B, C, P; prove dist(PA) = dist(PB) = dist(PC)", []string{"P = circumcenter(A, B, C)"}},
		"never":       {triangle + "prove midpoint(AB) = A", nil},
	} {
		t.Run(name, func(t *testing.T) {
			report, err := discover.Find(t.Context(), provertest.Theorem(t, c.body))
			assert.ElementsMatch(t, c.want, statements(t, report, err))
			assert.Equal(t, dsl.False, report.Verdict)
		})
	}
}

func TestAnAnswerCompletesTheTheorem(t *testing.T) {
	report, err := discover.Hypotheses(t.Context(), provertest.Theorem(t, feet))
	require.NoError(t, err)
	require.Len(t, report.Answers, 1)
	assert.Equal(t, "X lies on the circumcircle of ABC", report.Answers[0].Text)
	require.Len(t, report.Degenerate, 1)
	assert.Equal(t, "collinear(A, B, C)", report.Degenerate[0].Statement)

	completed := feet + "; assume " + report.Answers[0].Statement
	for _, c := range report.Answers[0].Conditions {
		completed += "; assume " + c.Statement
	}
	assert.Equal(t, dsl.True, prover.Prove(t.Context(), provertest.Theorem(t, completed), prover.Options{Strict: true}).Verdict)
}

func TestLoci(t *testing.T) {
	const onCircle = "points O, A; let P on circle(O, A); "
	for name, c := range map[string]struct{ body, kind, words, equation string }{
		"Simson": {feet, "circle", "on-circle(X, circle(A, B, C))", ""},
		"midpoints of chords": {
			"points O, A, P; let k = circle(O, A); let Q on k; let R = intersect(PQ, k) != Q; let X = midpoint(QR)",
			"circle", "on-circle(X, diameter-circle(OP))", "x^2 + y^2 - xP * x - yP * y = 0",
		},
		"orthocentre on the circumcircle": {
			"points O, A; let B on circle(O, A); let C on circle(O, A); let X = orthocenter(A, B, C)",
			"circle", "on-circle(X, circle(reflect(O, AB), A))",
			"x^2 + y^2 - 2 * (xA + xB) * x - 2 * yB * y + xA * (xA + 2 * xB) = 0",
		},
		"orthocentre on a parallel": {
			"points A, B, D; let C on parallel(D, AB); let X = orthocenter(A, B, C)", "parabola", "", "x^2 - xB * x + yD * y = 0",
		},
		"orthocentre on a line": {"points A, B, D, E; let C on DE; let X = orthocenter(A, B, C)", "hyperbola", "", ""},
		"Apollonius": {
			"points X, A, B; assume dist(XA) = 2 * dist(XB)",
			"circle", "on-circle(X, circle(divide(AB, 4/3), 2/3 * dist(AB)))", "3 * x^2 + 3 * y^2 - 8 * xB * x + 4 * xB^2 = 0",
		},
		"ladder": {
			"parameters l, k; points O, U; let A on OU; let B on perpendicular(O, OU), circle(A, l); let X = divide(AB, k)",
			"ellipse", "", "k^2 * x^2 + (k - 1)^2 * y^2 - l^2 * k^2 * (k - 1)^2 = 0",
		},
		"ladder by a constraint": {
			"variables t, s; let A = (t, 0); let B = (0, s); assume dist(AB) = 3; let X = divide(AB, 1/3)",
			"ellipse", "", "x^2 + 4 * y^2 - 4 = 0",
		},
		"cissoid": {
			"points O, A; let P on diameter-circle(OA); let X = translate(O, P, intersect(OP, perpendicular(A, OA)))",
			"circular cubic", "", "x^3 + x * y^2 - xA * y^2 = 0",
		},
		// (x² + y² - 2x)² = x² + y², the pedal curve of a unit circle about (2, 0).
		"limaçon": {
			"let O = (2, 0); let P on circle(O, 1); let X = foot((0, 0), perpendicular(P, OP))", "bicircular quartic", "",
			"x^4 + 2 * x^2 * y^2 + y^4 - 4 * x^3 - 4 * x * y^2 + 3 * x^2 - y^2 = 0",
		},
		"parabola": {
			"points A, B, F; let P on AB; let X = intersect(perpendicular(P, AB), perpendicular-bisector(PF))",
			"parabola", "on-conic(X, parabola(F, AB))", "",
		},
		"foci": {
			onCircle + "points G; let X = intersect(OP, perpendicular-bisector(PG))", "conic", "on-conic(X, conic(O, G, dist(OA)))", "",
		},
		"inversion": {
			"points O, A; let P on circle(A, O); let X = invert(P, circle(O, A))",
			"line", "on-line(X, perpendicular-bisector(OA))", "2 * x - xA = 0",
		},
		"inscribed angle": {"points A, B, X; prove angle(A, X, B) = 60°", "circle", "on-circle(X, arc(A, B, 60°))", ""},
		"bisectors": {
			"points A, B, C, X; prove dist(X, AB) = dist(X, AC)", "pair of lines", "equal-angle(B, A, X, X, A, C)", "",
		},
		"under a goal": {
			triangle + "let X = centroid(A, B, C); prove perpendicular(CA, CB)",
			"circle", "on-circle(X, circle(midpoint(AB), 1/6 * dist(AB)))", "",
		},
		"a fixed point": {"points A, B; let P on AB; let X = midpoint(reflect(P, midpoint(AB)), P)", "point", "X = midpoint(AB)", ""},
	} {
		t.Run(name, func(t *testing.T) {
			report, err := discover.Locus(t.Context(), provertest.Theorem(t, c.body), "X", "")
			require.Len(t, statements(t, report, err), 1)
			a := report.Answers[0]
			assert.Equal(t, c.kind, a.Kind)
			if c.words != "" {
				assert.Equal(t, c.words, a.Statement)
			}
			if c.equation != "" {
				assert.Equal(t, c.equation, a.Curve.Equation)
			}
		})
	}
}

func TestTheMoverCanBeChosen(t *testing.T) {
	theorem := provertest.Theorem(t, triangle+"let P on AB; let Q on AC; let X = midpoint(PQ)")
	for moving, want := range map[string]string{
		"": "on-line(X, parallel(midpoint(AP), AC))", "P": "on-line(X, parallel(midpoint(AQ), AB))",
	} {
		report, err := discover.Locus(t.Context(), theorem, "X", moving)
		assert.Equal(t, []string{want}, statements(t, report, err))
	}
	_, err := discover.Locus(t.Context(), theorem, "P", "Q")
	require.EqualError(t, err, `P does not move with "Q", only with A, B and P`)
	_, err = discover.Locus(t.Context(), theorem, "X", "C")
	require.ErrorContains(t, err, "C is free in the plane")
	_, err = discover.Locus(t.Context(), theorem, "Y", "")
	require.EqualError(t, err, `there is no point "Y"`)
}

func TestACurveFollowsItsFigure(t *testing.T) {
	report, err := discover.Locus(t.Context(), provertest.Theorem(t, feet), "X", "")
	require.NoError(t, err)
	// The three points are 5 from (1, 1).
	f := report.Answers[0].Curve.In(prover.Figure{
		{Name: "A", Coordinates: []float64{4, 5}}, {Name: "B", Coordinates: []float64{-4, 1}},
		{Name: "C", Coordinates: []float64{1, -4}},
	})
	assert.InDelta(t, 0, f(1+5*math.Cos(1), 1+5*math.Sin(1)), 1e-9)
	assert.Negative(t, f(1, 1)*f(9, 9))
}

func TestFormulas(t *testing.T) {
	const (
		sides  = triangle + "let a = dist(BC); let b = dist(CA); let c = dist(AB); "
		euler  = triangle + "let O = circumcenter(A, B, C); let I = incenter(A, B, C); let d = dist(OI); let R = dist(OA); "
		cevian = sides + "let D on BC where between(D, B, C); let d = dist(AD); let m = dist(BD); let n = dist(DC)"
		cyclic = triangle + `let D on circle(A, B, C); let S = area(A, B, C, D); let p = dist(AC); let e = dist(AC) * dist(BD)
			let a = dist(AB); let b = dist(BC); let c = dist(CD); let d = dist(DA); `
		convex  = cyclic + "assume convex(A, B, C, D)"
		stewart = "(m + n) * d^2 = b^2 * m + c^2 * n - m^2 * n - m * n^2"
	)
	for name, c := range map[string]struct {
		body, quantities string
		want, conjugates []string
	}{
		"Heron": {
			sides + "let S = area(A, B, C)", "S a b c",
			[]string{"16 * S^2 = (b + c - a) * (a + c - b) * (a + b - c) * (a + b + c)"}, nil,
		},
		"median":       {sides + "let m = dist(A, midpoint(BC))", "m a b c", []string{"4 * m^2 = 2 * b^2 + 2 * c^2 - a^2"}, nil},
		"Euler":        {euler + "let r = dist(I, AB)", "d R r", []string{"d^2 = R * (R - 2 * r)"}, []string{"d^2 = R * (R + 2 * r)"}},
		"Stewart":      {cevian, "d a b c m n", []string{stewart, "a = m + n"}, nil},
		"independence": {sides, "a b c", nil, nil},
		"Brahmagupta": {
			convex, "S a b c d", []string{"16 * S^2 = (b + c + d - a) * (a + c + d - b) * (a + b + d - c) * (a + b + c - d)"},
			[]string{"16 * S^2 = (a + d - b - c) * (a + c - b - d) * (c + d - a - b) * (a + b + c + d)"},
		},
		"Ptolemy": {
			convex, "e a b c d", []string{"e = a * c + b * d"}, []string{"e = -a * c - b * d", "e = a * c - b * d", "e = b * d - a * c"},
		},
		"Ptolemy in any order": {
			cyclic, "e a b c d", []string{"e = a * c + b * d", "e = a * c - b * d", "e = b * d - a * c"}, []string{"e = -a * c - b * d"},
		},
		"a constraint": {
			sides + "let M = midpoint(BC); let N = midpoint(CA); assume perpendicular(AM, BN)", "c a b",
			[]string{"5 * c^2 = a^2 + b^2"}, nil,
		},
	} {
		t.Run(name, func(t *testing.T) {
			var quantities []*geometry.Expr
			for name := range strings.FieldsSeq(c.quantities) {
				quantities = append(quantities, geometry.Name(name, geometry.Number))
			}
			report, err := discover.Formula(t.Context(), provertest.Theorem(t, c.body), quantities)
			assert.ElementsMatch(t, c.want, statements(t, report, err))
			assert.ElementsMatch(t, c.conjugates, report.Conjugates)
		})
	}
}

func facts(t *testing.T, body string) (texts []string) {
	t.Helper()
	report, err := discover.Find(t.Context(), provertest.Theorem(t, body))
	statements(t, report, err)
	for _, a := range report.Answers {
		texts = append(texts, a.Text)
	}
	return texts
}

func TestFacts(t *testing.T) {
	for name, c := range map[string]struct {
		body string
		want []string
	}{
		"midpoints": {triangle + "let K = midpoint(BC); let L = midpoint(CA); let M = midpoint(AB)", []string{
			"AB and KL are parallel", "AC and KM are parallel", "BC and LM are parallel",
			"BK = CK = LM", "AL = CL = KM", "KL = AM = BM", "AK, BL and CM are concurrent",
		}},
		"Pappus": {
			`points A, B, D, E; let C on AB; let F on DE
			let X = intersect(AE, BD); let Y = intersect(AF, CD); let Z = intersect(BF, CE)`,
			[]string{"X, Y and Z are collinear"},
		},
		"Thales": {"points A, B; let O = midpoint(AB); let C on circle(O, A)", []string{"AC is perpendicular to BC"}},
		"one point twice": {
			triangle + "let O = circumcenter(A, B, C); let P = intersect(perpendicular-bisector(AB), perpendicular-bisector(BC))",
			[]string{"O and P coincide"},
		},
		"named lines": {
			triangle + "let a = perpendicular(A, BC); let b = perpendicular(B, CA); let c = perpendicular(C, AB)",
			[]string{"a, b and c are concurrent"},
		},
		"only restatements": {
			triangle + `let k = diameter-circle(AB); let P on k; let Q on k; let l = parallel(C, AB); let S on l; let T on l
			let O = circumcenter(A, B, C); let U on circle(O, A); let V on circle(A, B, C)`, nil,
		},
		"no points": {"parameters u", nil},
	} {
		t.Run(name, func(t *testing.T) { assert.ElementsMatch(t, c.want, facts(t, c.body)) })
	}
}

func TestFactsAreMaximal(t *testing.T) {
	found := facts(t, triangle+`let D = foot(A, BC); let E = foot(B, CA); let F = foot(C, AB); let H = intersect(AD, BE)
		let K = midpoint(BC); let L = midpoint(CA); let M = midpoint(AB)
		let P = midpoint(AH); let Q = midpoint(BH); let R = midpoint(CH); let O = circumcenter(A, B, C); let N = midpoint(OH)`)
	assert.Subset(t, found, []string{
		"C, F, H and R are collinear", "D, E, F, K, L, M, P, Q and R are concyclic", "AK, BL, CM and HO are concurrent",
		"DN = EN = FN = KN = LN = MN = PN = QN = RN", "EF is perpendicular to KP and AO",
	})
	assert.NotContains(t, found, "D, E, F and K are concyclic")
	assert.NotContains(t, found, "A, D, H and P are collinear")
}

// ABCD is an isosceles trapezium on one branch, and on the other a parallelogram, whose sides meet at infinity.
func TestLinesMayMeetAtInfinityOnOneBranch(t *testing.T) {
	found := facts(t, `points B, C, D; let A on parallel(B, CD), circle(D, dist(BC))
		let E = midpoint(CD); let F = midpoint(AB)`)
	assert.Contains(t, found, "BC, DA and EF are concurrent")
}

func TestAStoppedSearchSaysSo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	report, err := discover.Find(ctx, provertest.Theorem(t, feet))
	require.NoError(t, err)
	assert.Empty(t, report.Answers)
	assert.Equal(t, context.Canceled.Error(), report.Stopped)
}
