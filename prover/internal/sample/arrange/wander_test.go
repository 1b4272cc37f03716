package arrange_test

import (
	"context"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/translate"
)

func TestAWalkKeepsToTheHypotheses(t *testing.T) {
	theorems, err := dsl.Parse("t.geo", "theorem t { points A, B, C; assume dist(AC)^2 = 2 * dist(BC)^2; prove A = B }")
	require.NoError(t, err)
	p, err := translate.Translate(theorems[0])
	require.NoError(t, err)
	seen := map[float64]bool{}
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		for f, holds := range arrange.Wander(m, p, sample.Coordinates{{}, {X: 1}, {X: 1, Y: 1}}, 10, sample.NewRandom()) {
			a, b, c := f[0], f[1], f[2]
			assert.InDelta(t, math.Sqrt2*math.Hypot(c.X-b.X, c.Y-b.Y), math.Hypot(c.X-a.X, c.Y-a.Y), 1e-9)
			assert.False(t, holds)
			seen[c.X] = true
		}
	}))
	assert.Len(t, seen, 10)
}
