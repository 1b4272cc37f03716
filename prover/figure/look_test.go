package figure_test

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

func TestMeasurementsShowTheConclusion(t *testing.T) {
	const triangle = "triangle ABC; let M = midpoint(AB); let N = midpoint(AC); "
	for goal, want := range map[string]map[string]float64{
		"assume AB = 3; assume BC = 4; assume CA = 5; find MN":             {"MN": 2},
		"prove ∠ABC + ∠BCA + ∠CAB = 180°":                                  {"∠ABC + ∠BCA + ∠CAB": 180},
		"prove MN ∥ BC and [ABC] / [AMN] > 3":                              {"∡(MN, BC)": 0, "[ABC]/[AMN]": 4},
		"assume AB = 2; let m = AB; prove AB^2 * m = AB^3 / 2 * m":         {"AB² · m": 8, "AB^3/2 · m": 8},
		"assume ∠BAC = 90°; prove ∡BAC = 90°":                              {"∡BAC": 90},
		"prove collinear(A, M, B)":                                         {"∠AMB": 180},
		"assume AB = 6; let s = midpoint(M, AB); prove s":                  {"MA": 3, "MB": 3},
		"assume AB = 2; prove tangent(circle(A, B), perpendicular(B, AB))": {"radius(circle(A, B))": 2, "dist(A, perpendicular(B, AB))": 2},
	} {
		pictures, err := figure.Draw(t.Context(), provertest.Theorem(t, triangle+goal), prover.Result{}, figure.Options{})
		require.NoError(t, err, goal)
		all, err := pictures[0].Measurements(t.Context())
		require.NoError(t, err, goal)
		got, angles := map[string]float64{}, 0.0
		for _, m := range all {
			if m.Goal {
				got[m.Quantity] = *m.Value
			} else if m.Degrees {
				angles += *m.Value
			}
		}
		assert.InDeltaMapValues(t, want, got, 1e-6, "%s: %v", goal, got)
		assert.InDelta(t, 180, angles, 1e-6, goal)
	}
}

func TestMeasure(t *testing.T) {
	theorem := provertest.Theorem(t, "triangle ABC; assume AB = 3; assume BC = 4; assume CA = 5; find [ABC]")
	p := proveAndDraw(t, theorem, figure.Options{})["holds"]
	for quantity, want := range map[string]float64{"AB + BC": 7, "∠ABC": 90, "∡ABC": 90, "dist(B, incenter(ABC))": math.Sqrt2} {
		m, err := p.Measure(t.Context(), quantity)
		require.NoError(t, err, quantity)
		assert.InDelta(t, want, *m.Value, 1e-6, quantity)
	}
	_, err := p.Measure(t.Context(), "AQ")
	require.ErrorContains(t, err, "AQ")
}

func TestLookZoomsAndRefits(t *testing.T) {
	theorem := provertest.Theorem(t, "triangle ABC; prove AB = AC")
	pictures := proveAndDraw(t, theorem, figure.Options{Interactive: true, Narrow: true})
	view := func(s *figure.State) (v struct {
		View struct{ Scale, Width float64 }
	}) {
		data, err := json.Marshal(s)
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(data, &v))
		return v
	}
	first := pictures["fails"]
	assert.Less(t, view(first.State).View.Width, 500.0)
	for zoom, want := range map[float64]float64{2: 2, 1e30: 50, 1e-30: 0.1} {
		near, err := figure.Look(t.Context(), theorem, first.State, figure.Lens{Zoom: zoom, X: 5, Y: 5})
		require.NoError(t, err)
		assert.InDelta(t, want, view(near.State).View.Scale/view(first.State).View.Scale, 1e-9)
		assert.Contains(t, near.SVG(), `data-name="C"`, "a point off the canvas keeps its place")
		again, err := figure.Look(t.Context(), theorem, near.State, figure.Lens{})
		require.NoError(t, err)
		assert.Equal(t, first.SVG(), again.SVG())
	}

	still, err := figure.Look(t.Context(), theorem, pictures["counterexample"].Still, figure.Lens{Zoom: 2, X: 5, Y: 5})
	require.NoError(t, err)
	assert.Nil(t, still.State)
	_, err = figure.Drag(t.Context(), theorem, still.Still, "A", 9, 9)
	require.ErrorContains(t, err, "not a free point")
}
