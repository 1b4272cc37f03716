package main

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// judged returns the faults of a prover that always gives one result.
func judged(t *testing.T, p problem, result prover.Result) trial {
	t.Helper()
	c, tried := usualCampaign(), trial{problem: p}
	c.variations = 0
	c.prove = func(context.Context, *dsl.Theorem, prover.Options) prover.Result { return result }
	c.settle(t.Context(), &tried, &dsl.Theorem{Name: "test", Items: p.items}, seeded(1))
	return tried
}

// This also holds the tables of the generators against the oracle.
func TestTrueIsAFaultExactlyOfWhatWasMadeFalse(t *testing.T) {
	for _, g := range []generator{bounds, booleans, orders, signs} {
		drawn := map[bool]int{}
		for number := range uint64(200) {
			p := g.draw(&composer{Rand: seeded(number)})
			drawn[p.valid]++
			result := answer(dsl.True)
			if points := p.items[0].Names; p.items[0].Kind == dsl.Points {
				result = answer(dsl.True, "distinct("+strings.Join(points, ", ")+")")
			}
			tried := judged(t, p, result)
			if p.valid {
				assert.NoError(t, tried.fault, "%v", tried)
				assert.Positive(t, tried.evidence.figures, "%v", tried)
				assert.ErrorIs(t, judged(t, p, answer(dsl.False)).fault, errDenied, "%v", tried)
			} else {
				assert.ErrorIs(t, tried.fault, errRefuted, "%v", tried)
			}
		}
		assert.Len(t, drawn, 2, g.name)
	}
}

func TestEveryBoundIsSharpWhereItsExtremumSays(t *testing.T) {
	c := &composer{Rand: seeded(1)}
	for _, x := range slices.Concat(triangleExtrema, pointExtrema, []extremum{means, c.squaresOfSides(), c.squaresOfNumbers()}) {
		for _, b := range x.bounds {
			goal := "prove " + b.small + " < " + b.large + " and " + b.large + " < (1 + 1/10^9)*(" + b.small + ")"
			if x.tie != "" {
				goal += " and not " + x.tie
			}
			j := judge{random: seeded(1), extremes: [][]dsl.Item{parse(x.at(hair))}}
			figures := slices.Collect(j.extreme(parse(x.figures, withElements(goal))))
			require.NotEmpty(t, figures, goal)
			assert.False(t, slices.ContainsFunc(figures, fails), goal)
		}
	}
}

func TestAWrongTrueOfARandomArrangementIsCaught(t *testing.T) {
	words, refuted, caught := newVocabulary(), 0, 0
	for number := range uint64(40) {
		p := arrangements.draw(&composer{Rand: seeded(number), words: words})
		options := prover.Options{Conditions: prover.Quick, Budget: usualCampaign().budget}
		if prover.Prove(t.Context(), &dsl.Theorem{Name: "test", Items: p.items}, options).Verdict == dsl.False {
			if refuted++; errors.Is(judged(t, p, answer(dsl.True)).fault, errRefuted) {
				caught++
			}
		}
	}
	// Nothing tells the judge where these fail, so it may miss a small region.
	assert.Greater(t, 4*caught, 3*refuted)
}

func TestVerdictsOnInequalitiesAreHeldAgainstSingleFigures(t *testing.T) {
	euler := func(relation string) problem {
		return triangleExtrema[0].problem("prove R "+relation+" 2*r", false)
	}
	refuted := func(x, y float64) prover.Result {
		return prover.Result{Verdict: dsl.False, Counterexample: prover.Figure{
			{Name: "A", Coordinates: []float64{0, 0}}, {Name: "B", Coordinates: []float64{2, 0}}, {Name: "C", Coordinates: []float64{x, y}},
		}}
	}
	sides := known(knowledge{}, "points A, B, C; prove dist(AB) < dist(BC) + dist(CA)")
	sides.extremes = [][]dsl.Item{parse("points A, B; let C = midpoint(AB)")}
	altitudes := known(knowledge{}, "points A, B, C; prove dist(A, BC) + dist(B, CA) + dist(C, AB) > 0")
	area := known(knowledge{}, "points A, B, C; prove area(A, B, C)^2 > 0")
	for _, test := range []struct {
		name    string
		problem problem
		result  prover.Result
		want    error
	}{
		{"a tie overlooked", euler(">"), answer(dsl.True), errRefuted},
		{"a tie excluded", euler(">"), answer(dsl.True, "dist(AB) != dist(AC)"), errFigureExcluded},
		{"a tie shown", euler(">"), refuted(1, math.Sqrt(3)), nil},
		{"a tie missed by a little", euler(">"), refuted(1, 1.732), errFigure},
		{"a tie held against a weak inequality", euler(">="), refuted(1, math.Sqrt(3)), errFigure},
		{"a failure below the error of rounding", known(knowledge{}, "points A, B, C; prove ordinate(C) <= 1"), refuted(1, 1+0x1p-52), nil},
		{"partly true", euler(">"), answer(dsl.PartlyTrue), errMalformed},
		{"vacuous", euler(">"), answer(dsl.Vacuous), errNotVacuous},
		{"a flat triangle overlooked", altitudes, answer(dsl.True), errRefuted},
		{"a flat triangle excluded", altitudes, answer(dsl.True, "not collinear(A, B, C)"), nil},
		{"three points taken for a triangle", sides, answer(dsl.True, "not collinear(A, B, C)"), errFigureExcluded},
		{"a flat triangle as a counterexample", area, refuted(1, 0), errFigure},
	} {
		assert.ErrorIs(t, judged(t, test.problem, test.result).fault, test.want, test.name)
	}
}

func TestAnInequalityMustSurviveTheTurnOfItsComparisons(t *testing.T) {
	theorem := &dsl.Theorem{Name: "test", Items: parse("variables x; prove x^2 >= 0")}
	c := usualCampaign()
	c.prove = func(_ context.Context, asked *dsl.Theorem, _ prover.Options) prover.Result {
		if asked.String() == theorem.String() {
			return answer(dsl.True)
		}
		return answer(dsl.False)
	}
	assert.Equal(t, []fault{errComparison}, faultsOf(c.given(t.Context(), theorem)))
}
