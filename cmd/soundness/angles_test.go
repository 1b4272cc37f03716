package main

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
)

// This also holds the known sums against the oracle.
func TestTrueIsAFaultExactlyOfTheSumsOfAnglesThatWereMadeFalse(t *testing.T) {
	for _, g := range []generator{angleSums, anglePremises, angleGrids} {
		drawn := map[bool]int{}
		for number := range uint64(60) {
			p := g.draw(&composer{Rand: seeded(number)})
			drawn[p.valid]++
			tried := judged(t, p, answer(dsl.True))
			if p.valid {
				assert.NotErrorIs(t, tried.fault, errRefuted, "%v", tried)
			} else {
				assert.ErrorIs(t, tried.fault, errRefuted, "%v", tried)
			}
		}
		assert.Len(t, drawn, 2, g.name)
	}
}

func TestTheOracleMeasuresAnglesToItsFullPrecision(t *testing.T) {
	const figure = "let A = (2, 0); let B = (0, 0); let C = (-1, -sqrt(3)); let D = (-5, 0)"
	for goal, want := range map[string]bool{
		"∠ABC = 120° and ∠ABD = 180° and ∠BAD = 0° and arccos(1/2) = ∠CBD":   true,
		"cos(∠ABC / 2) = 1/2 and sin(∠ABD) = 0 and tan(4 * ∠ABC) = -sqrt(3)": true,
		"∠ABC = 480°":                 false,
		"∠ABC = ∠CBD * (2 + 1/10^50)": false,
		"cos(∠CBD) = 1/2 + 1/10^50":   false,
	} {
		figures := slices.Collect(oracle.General(seeded(1)).Extend(parse(figure, "prove "+goal)...))
		require.Len(t, figures, 1)
		assert.Equal(t, want, holds(figures[0]), goal)
	}
}
