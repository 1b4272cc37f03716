package tower_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/enginetest"
	algebraic "github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// decide returns the recorded proof of a theorem.
func decide(t *testing.T, theorem *dsl.Theorem) *proof.Proof {
	t.Helper()
	problem, err := translate.Translate(theorem)
	require.NoError(t, err)
	p := tower.Method{}.Decide(provertest.Task(enginetest.Meter(t), problem))
	p.Problem = problem
	return p
}

func requireFigure(t *testing.T, p *translate.Problem, figure *sample.Figure, also circuit.Formula) {
	t.Helper()
	require.NotNil(t, figure)
	exact := figure.Exact()
	require.NotNil(t, exact)
	require.True(t, exact.Tower.Real() && exact.Meets(p.Circuit, also))
	for _, h := range p.Hypotheses {
		require.True(t, exact.Meets(p.Circuit, h.Formula), "line %d", h.Pos.Line)
	}
}

func TestVerdictsAndTheirCauses(t *testing.T) {
	const (
		line = "points A, B; let P on AB; "
		// The quartic q has no real root.
		quartic = "variables x; let q = x^4 - x + 1; assume (x^2 - 1) * q = 0; "
		// With a = -1 the curve loses its term in y^3, and the tower cannot put a point on it.
		cubic = "variables a; assume a^2 = 1; points P; let x = abscissa(P); let y = ordinate(P)\n" +
			"assume (a + 1) * y^3 + x * y = 1; "
	)
	for _, c := range []struct {
		verdict dsl.Verdict
		cause   proof.Cause
		body    string
	}{
		{dsl.True, proof.NoCause, "points A, B; let C on diameter-circle(AB); prove perpendicular(CA, CB)"},
		{dsl.True, proof.NoCause, line + "assume between(P, A, B); prove dist(AP) + dist(PB) = dist(AB)"},
		{dsl.True, proof.NoCause, "points O, A; let B = rotate(A, O, 60°); prove equal-length(AB, OA)"},
		{dsl.True, proof.NoCause, "variables x; assume x^2 = 4; prove x = 2 or x = -2"},
		{dsl.False, proof.NoCause, "points A, B, C; prove collinear(A, B, C)"},
		{dsl.False, proof.NoCause, "points A, B; let M = divide(AB, 1/2 + 1/10^60); prove equal-length(AM, MB)"},
		{dsl.False, proof.NoCause, "variables x; assume x^2 = 4; prove x = 3"},
		{dsl.PartlyTrue, proof.NoCause, "variables x; assume x^2 = 4; prove x = 2"},
		{dsl.PartlyTrue, proof.NoCause, line + "prove dist(AP) + dist(PB) = dist(AB)"},
		{dsl.PartlyTrue, proof.NoCause, "parameters t; prove abs(t^2 - 1/1000) = t^2 - 1/1000"},

		// These two are true. Without an order hypothesis the tower leaves the argument over the reals to the families.
		{dsl.PartlyTrue, proof.UnrealBranch, quartic + "prove x^2 = 1"},
		{dsl.True, proof.NoCause, quartic + "assume x > 0; prove x^2 = 1"},
		// Leaving out ±i needs simple roots, and 0 is a double one.
		{dsl.Unknown, proof.NoSampleWithConditions, "variables x; assume x^4 + x^2 = 0; prove x = 0"},
		{dsl.Unknown, proof.NoPlan, "variables x, y; assume x^2 + y = 1 and x * y = 2; prove x = y"},
		{dsl.Unknown, proof.NotAnEquation, "variables x; assume x^2 = 4; prove x != 0"},
		{dsl.Unknown, proof.NoSampledFigure, "parameters u; assume u > 10^9; prove u = 0"},
		{dsl.Unknown, proof.SurplusEquations, "variables x; assume x^2 = 4 and x^3 = 8; prove x = 3"},
		{dsl.Unknown, proof.SurplusEquations, quartic + "assume (x - 1) * (x - 5) * q = 0; prove x = 1"},
		{dsl.Unknown, proof.BeyondTower, cubic + "prove (a + 1) * y^3 = 1 - x * y"},
		{dsl.Unknown, proof.BeyondTower, cubic + "prove x = y"},

		{dsl.Vacuous, proof.UnmetHypothesis, "points A, B; let M = midpoint(AB); assume not collinear(A, B, M); prove A = B"},
		{dsl.Vacuous, proof.NotNew, "points A, B, C; let new X on AB, AC; prove X = B"},
		{dsl.Vacuous, proof.UnmetPivot, "points A, B; let O = circumcenter(A, B, midpoint(AB)); prove O = A"},
		{dsl.Vacuous, proof.NoIntersection, "points A, B, C; let X on AB, parallel(C, AB); prove X = C"},
		{dsl.Vacuous, proof.NoPosition, "points A, B; let X on circle(A, dist(AB) / 3), circle(B, dist(AB) / 3); prove X = A"},

		// These are not vacuous: they have figures with u = 0.
		{dsl.Unknown, proof.NoSampledFigure, "parameters u; variables x; assume x^2 + u^2 * (u^2 + 1) = 0; prove x = 1"},
		{dsl.Unknown, proof.NoSampledFigure, "parameters u; assume u >= 0 and -u >= 0; prove u = 1"},
		{
			dsl.Unknown, proof.NoSampledFigure,
			"parameters u; let O = (0, 0); let X on circle(O, 1), line((1 + u^2, 0), (1 + u^2, 1)); prove X = O",
		},
	} {
		t.Run(c.body, func(t *testing.T) {
			p := decide(t, provertest.Theorem(t, c.body))
			require.Equal(t, c.verdict, p.Verdict, p.Reason)
			assert.Equal(t, c.cause, p.Reason.Cause, p.Reason)
			problem := p.Problem
			if c.verdict == dsl.True || c.verdict == dsl.PartlyTrue {
				requireFigure(t, problem, p.Example, problem.Goal())
			}
			if c.verdict == dsl.False || c.verdict == dsl.PartlyTrue && c.cause == proof.NoCause {
				requireFigure(t, problem, p.Counterexample, problem.Not(problem.Goal()))
			} else {
				assert.Nil(t, p.Counterexample)
			}
			for _, f := range p.Families {
				checkTree(t, f.Construction)
			}
		})
	}
}

func TestAVacuousVerdictNamesItsLine(t *testing.T) {
	p := decide(t, provertest.Theorem(t, `points A, B, C
		let M = midpoint(AB)
		let new X on CM, AB
		let Y on AX
		prove Y = B`))
	assert.Equal(t, proof.Because(proof.NotNew, "4", "X"), p.Reason)
	assert.Empty(t, p.Free)
}

func role(pivot proof.Pivot) string {
	roles := [...]string{
		proof.Divisor: "divisor", proof.ProperFrame: "frame", proof.ProperCurve: "curve", proof.RealLimit: "limit",
	}
	if pivot.Unknown == nil {
		return roles[pivot.Role]
	}
	return roles[pivot.Role] + " of " + pivot.Unknown.Name
}

func TestPivotsBecomeConditions(t *testing.T) {
	for _, c := range []struct {
		body               string
		pivots, conditions []string
		free               string
	}{
		{"points A, B; let M = midpoint(AB); prove equal-length(AM, MB)", nil, nil, "AB"},
		{
			"points A, B, C, D; let X on AB, CD; prove collinear(X, A, B)",
			[]string{"divisor of X: not parallel(AB, CD)"}, []string{"not parallel(AB, CD)"}, "ABCD",
		},
		{
			"points A, B, C, D; assume not parallel(AB, CD); let X on AB, CD; prove collinear(X, A, B)",
			[]string{"divisor of X: not parallel(AB, CD)"}, nil, "ABCD",
		},
		// The conclusion does not depend on X.
		{"points A, B, C, D; let X on AB, CD; let M = midpoint(AB); prove collinear(M, A, B)", nil, nil, "ABCD"},
		{
			"points A, B; let P on AB; prove area(A, B, P) = 0",
			[]string{"divisor of P: A != B"}, []string{"A != B"}, "ABP",
		},
		{
			"parameters a, b; variables x; assume a * x^2 = b; prove a^2 * x^4 = b^2",
			[]string{"divisor of x: a != 0"}, []string{"a != 0"}, "ab",
		},
		{
			"points A, B, C; let k = cot-third(A, B, C); prove (k^3 - 3*k) * cross(BA, BC) = (3*k^2 - 1) * dot(BA, BC)",
			[]string{"frame: not collinear(A, B, C)"}, []string{"not collinear(A, B, C)"}, "ABC",
		},
	} {
		t.Run(c.body, func(t *testing.T) {
			p := decide(t, provertest.Theorem(t, c.body))
			require.Equal(t, dsl.True, p.Verdict, p.Reason)
			var pivots, conditions []string
			for _, pivot := range p.Families[0].Pivots {
				for _, statement := range p.Problem.NonZero(pivot.Node) {
					pivots = append(pivots, role(pivot)+": "+p.Problem.Scope.Source(statement))
				}
			}
			for _, condition := range p.Conditions {
				conditions = append(conditions, p.Problem.Scope.Source(condition))
			}
			free := ""
			for _, u := range p.Problem.Unknowns {
				if p.Free[u] > 0 {
					free += u.Name
				}
			}
			assert.ElementsMatch(t, c.pivots, pivots)
			assert.ElementsMatch(t, c.conditions, conditions)
			assert.Equal(t, c.free, free)
		})
	}
}

// Each figure meets the hypotheses and not the conclusion, so a pivot must be zero in it and a condition fail.
func TestPivotsExcludeTheSpecialFigures(t *testing.T) {
	for _, c := range []struct {
		body string
		// figure lists the coordinates of all unknowns.
		figure []int64
		role   string
	}{
		{"parameters a; variables x; assume a * x = a; prove x = 1", []int64{0, 2}, "divisor of x"},
		{"points A, B, C; let X on AB, AC; prove X = A", []int64{0, 0, 1, 1, 2, 2, 3, 3}, "divisor of X"},
		{
			"parameters a; let P where a * ordinate(P)^3 = a * abscissa(P); prove ordinate(P)^3 = abscissa(P)",
			[]int64{0, 2, 1}, "curve of P",
		},
		// Complex roots become real where they meet.
		{"parameters u; variables x; assume (x - 1) * (x^2 + u^2) = 0; prove x = 1", []int64{0, 0}, "limit of x"},
		{
			"parameters u; variables s; assume s^2 = 1; let P on circle((0, 0), 1)\n" +
				"where ordinate(P) = (1 + s) * (1 + u^2) / 2; prove ordinate(P) = 0",
			[]int64{0, 1, 0, 1}, "limit of P",
		},
		// A weak inequality lets in a branch where it is an equation.
		{"parameters u; variables x; assume x^2 = 1 and u^2 * x >= 0; prove x = 1", []int64{0, -1}, "limit"},
	} {
		t.Run(c.body, func(t *testing.T) {
			p := decide(t, provertest.Theorem(t, c.body))
			require.Equal(t, dsl.True, p.Verdict, p.Reason)
			exact, coordinates := &sample.Exact{Tower: sample.Reals(nil)}, c.figure
			for _, u := range p.Problem.Unknowns {
				var v [2]algebraic.Element
				for axis := range translate.Dimension(u.Node) {
					v[axis], coordinates = exact.Tower.FromRat(big.NewRat(coordinates[0], 1)), coordinates[1:]
				}
				exact.Values = append(exact.Values, translate.Vector[algebraic.Element]{X: v[0], Y: v[1]})
			}
			figure := sample.NewFigure(nil, frame.Frame{}, func() *sample.Exact { return exact })
			requireFigure(t, p.Problem, figure, p.Problem.Not(p.Problem.Goal()))
			var vanishing []string
			for _, pivot := range p.Families[0].Pivots {
				if exact.Meets(p.Problem.Circuit, circuit.Atom(circuit.Zero, pivot.Node)) {
					vanishing = append(vanishing, role(pivot))
				}
			}
			assert.Equal(t, []string{c.role}, vanishing)
			conditions, err := translate.Translate(p.Problem.Theorem.Without(dsl.Prove).With(dsl.Prove, p.Conditions...))
			require.NoError(t, err)
			assert.False(t, exact.Meets(conditions.Circuit, conditions.Goal()))
		})
	}
}
