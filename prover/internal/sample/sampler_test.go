package sample_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

func problem(t *testing.T, body string) *translate.Problem {
	t.Helper()
	p, err := translate.Translate(provertest.Theorem(t, body))
	require.NoError(t, err)
	return p
}

// sampled returns a sampler that has tried some choices, with the figures that it kept.
func sampled(t *testing.T, body string) (*sample.Sampler, []*sample.Sighting) {
	t.Helper()
	s := sample.New(enginetest.Meter(t), problem(t, body))
	require.NotNil(t, s, body)
	s.Probe.Search(20, func() bool { return false })
	return s, slices.Concat(s.Probe.Holding, s.Probe.Failing)
}

func TestSightingsAreConfirmedForWhatTheyShow(t *testing.T) {
	for body, want := range map[string]struct{ holding, failing bool }{
		"points A, B, C; prove collinear(A, B, C)":                                     {false, true},
		"points A, B; let C on diameter-circle(AB); prove perpendicular(CA, CB)":       {true, false},
		"points A, B; let P on AB; prove dist(AP) + dist(PB) = dist(AB)":               {true, true},
		"points A, B, C; let I = incenter(A, B, C); prove dist(I, AB) = dist(I, BC)":   {true, false},
		"points A, B, C; let X on trisector(A, B, C); prove 3*angle(ABX) = angle(ABC)": {true, false},
		"points O, A; let B = rotate(A, O, 36°); prove dist(OA) = 2 * dist(AB)":        {false, true},
		"points A, B; let X on circle(A, B), AB; prove X = B":                          {true, true},
		"variables x; assume x^3 - 3*x + 1 = 0; prove abs(x) = x":                      {true, true},
		"points A, B, C; assume dist(AC) > 15 * dist(AB); prove B = C":                 {false, true},
	} {
		s, seen := sampled(t, body)
		assert.Equal(t, want.holding, s.Probe.SawHolding(), body)
		assert.Equal(t, want.failing, s.Probe.SawFailing(), body)
		for _, sighting := range seen {
			shown, denied := s.Goal, s.Not(s.Goal)
			if slices.Contains(s.Probe.Failing, sighting) {
				shown, denied = denied, shown
			}
			assert.Nil(t, s.Confirm(sighting, denied), body)
			figure := s.Confirm(sighting, shown)
			require.NotNil(t, figure, body)
			assert.True(t, figure.Exact().Meets(s.Circuit, shown), body)
			for _, h := range s.Hypotheses {
				assert.True(t, figure.Exact().Meets(s.Circuit, h.Formula), body)
			}
			for i, v := range figure.Rounded {
				rough := sighting.Rounded[i]
				assert.Less(t, math.Hypot(v.X-rough.X, v.Y-rough.Y), 1e-9*(1+math.Hypot(v.X, v.Y)), body)
			}
		}
	}
}

func TestConfirmRefusesWhatOnlyRoundingMeets(t *testing.T) {
	for _, body := range []string{
		"points A, B; let M = midpoint(AB); assume dist(AM)^2 = (1 + 1/10^60) * dist(MB)^2; prove A = B",
		"variables x; assume x^2 = 2; assume x^4 = 4 + 1/10^60; prove x = 0",
		"variables x; assume x^2 = 2; assume x^2 >= 2 + 1/10^60; prove x = 0",
		// The double root of floating point is a pair of complex ones.
		"variables x; assume (x - 1)^2 + 1/10^60 = 0; prove x = 0",
	} {
		s, seen := sampled(t, body)
		require.NotEmpty(t, seen, body)
		for _, sighting := range seen {
			assert.Nil(t, s.Confirm(sighting, circuit.All()), body)
		}
	}
}

// The steps are not trusted: a hypothesis that they do not know of is tested like the others.
func TestConfirmTestsTheHypothesesThemselves(t *testing.T) {
	s, seen := sampled(t, "points A, B, C; prove collinear(A, B, C)")
	require.NotNil(t, s.Confirm(seen[0], circuit.All()))
	s.Hypotheses = append(s.Hypotheses, s.Goals...)
	assert.Nil(t, s.Confirm(seen[0], circuit.All()))
}

func TestAConclusionThatFailsBelowRoundingHasNoExample(t *testing.T) {
	for ratio, holds := range map[string]bool{"1/2": true, "1/2 + 1/10^60": false} {
		s, _ := sampled(t, "points A, B; let M = divide(AB, "+ratio+"); prove equal-length(AM, MB)")
		require.True(t, s.Probe.SawHolding())
		seen := s.Probe.Holding[0]
		assert.Equal(t, holds, s.Example(seen).Exact() != nil, ratio)
		assert.Equal(t, !holds, s.Confirm(seen, s.Not(s.Goal)) != nil, ratio)
	}
}

func TestHoldsAtSomeRootLooksAtComplexRootsToo(t *testing.T) {
	const cubeRoots = "variables x, y; assume x^3 = 2; assume y^3 = 2; "
	for body, want := range map[string]bool{
		cubeRoots + "prove x^2 + x*y + y^2 = 0":                     true,
		cubeRoots + "prove x + y = 0":                               false,
		"variables x; assume x^2 = 4; assume x != 2; prove x = 2":   false,
		"variables x; assume x^3 = -x; assume x >= 0; prove x^2=-1": true,
	} {
		s, _ := sampled(t, body)
		require.False(t, s.Probe.SawHolding(), body)
		holds, complete := s.HoldsAtSomeRoot(s.Probe.Failing[0], s.Rules, func(*geometry.Fact) bool { return true }, s.Goal)
		assert.Equal(t, want, holds, body)
		assert.True(t, complete, body)
	}
}

func TestHypothesesThatCannotBeTakenInTurnHaveNoSampler(t *testing.T) {
	assert.Nil(t, sample.New(nil, problem(t, "variables x, y; assume x^2 + y = 1; assume x * y = 2; prove x = y")))
}

func TestFiguresAtGivenChoices(t *testing.T) {
	s, _ := sampled(t, "points O, P; let X on circle(O, 13), circle(P, 15); prove area(O, P, X) = 84")
	figures := func(choices sample.Choices) map[translate.Vector[float64]]bool {
		found := map[translate.Vector[float64]]bool{}
		s.Figures(choices, func(figure sample.Coordinates, holds bool) bool {
			found[figure[2]] = holds
			return true
		})
		return found
	}
	want := map[translate.Vector[float64]]bool{{X: 6, Y: 13}: true, {X: 6, Y: -11}: false}
	assert.Equal(t, want, figures(sample.Choices{1 + 1i, 15 + 1i, 0}))
	assert.Empty(t, figures(sample.Choices{0, 29, 0}))
	seeds := s.Seeds(false)
	require.NotEmpty(t, seeds)
	for _, seed := range seeds {
		assert.Len(t, figures(seed), 2)
	}
}
