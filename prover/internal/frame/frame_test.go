package frame_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/translate"
)

var (
	rigid   = translate.Symmetry{Rigid: true}
	similar = translate.Symmetry{Rigid: true, Scaling: true}
)

func points(names string) (all []*circuit.Unknown) {
	c := circuit.New()
	for _, name := range names {
		all = append(all, c.NewUnknown(string(name), circuit.Declared, true))
	}
	return all
}

func named(points []*circuit.Unknown) (names string) {
	for _, u := range points {
		names += u.Name
	}
	return names
}

func describe(f frame.Frame) string {
	kinds := [...]string{"unpinned", "origin", "axis", "unit", "circumscribed", "inscribed", "trisected"}
	return strings.TrimSpace(kinds[f.Kind] + " " + named(f.Points))
}

// Motions have three degrees of freedom, and similarities four. A frame may take no more from its points.
func TestPinTakesWhatTheSymmetryGives(t *testing.T) {
	for _, c := range []struct {
		symmetry     translate.Symmetry
		points, want string
		removed      int
	}{
		{translate.Symmetry{}, "ABC", "unpinned", 0},
		{translate.Symmetry{Scaling: true, Mirror: true}, "ABC", "unpinned", 0},
		{similar, "", "unpinned", 0},
		{similar, "A", "origin A", 2},
		{rigid, "ABC", "axis AB", 3},
		{similar, "AB", "unit AB", 4},
		{similar, "CBA", "unit CB", 4},
	} {
		all := points(c.points)
		f := frame.Pin(c.symmetry, all...)
		assert.Equal(t, c.want, describe(f))
		assert.Equal(t, c.removed, 2*len(f.Points)-f.Parameters(), c.want)
		assert.True(t, f.Equal(frame.Of(f.Pinned())), c.want)
		for i, u := range all {
			assert.Equal(t, i < len(f.Points), f.Gives(u), c.want)
		}
	}
}

func TestFramesOfOtherPointsOrNumbersDiffer(t *testing.T) {
	p := points("ABC")
	frames := []frame.Frame{
		frame.Pin(similar, p[0], p[1]), frame.Pin(similar, p[1], p[0]), frame.Pin(rigid, p[0], p[1]),
		{Kind: frame.Inscribed, Points: p}, {Kind: frame.Inscribed, Points: p, Numbers: [3]*circuit.Unknown{{}}},
	}
	for i, f := range frames {
		for j, g := range frames {
			assert.Equal(t, i == j, f.Equal(g))
		}
	}
}

// Which points are at the first one is all that keeps a figure from a frame with a unit.
func TestCoverHasOneFrameForEveryFigure(t *testing.T) {
	for _, names := range []string{"A", "AB", "ABCDE"} {
		all := points(names)
		for coinciding := 1; coinciding < 1<<len(all); coinciding += 2 {
			atOrigin := func(u *circuit.Unknown) bool { return coinciding>>u.Index&1 == 1 }
			fitting := 0
			for f, collapsed := range frame.Cover(similar, all) {
				fits := f.Points[0] == all[0] && (f.Kind != frame.Unit || !atOrigin(f.Points[1]))
				for _, u := range collapsed {
					fits = fits && atOrigin(u)
				}
				if fits {
					fitting++
				}
			}
			assert.Equal(t, 1, fitting, "%s %b", names, coinciding)
		}
	}
}

func TestWithoutAUnitOneFrameCoversAll(t *testing.T) {
	for symmetry, want := range map[translate.Symmetry]string{rigid: "axis AB", {}: "unpinned"} {
		var got []string
		for f, collapsed := range frame.Cover(symmetry, points("ABC")) {
			got = append(got, describe(f)+named(collapsed))
		}
		assert.Equal(t, []string{want}, got)
	}
}

func general(t *testing.T, body string) (*translate.Problem, []frame.Frame) {
	t.Helper()
	p, err := translate.Translate(provertest.Theorem(t, body))
	require.NoError(t, err)
	plan, ok := p.Plan(translate.Strategy{})
	require.True(t, ok)
	return p, frame.General(p, p.Symmetry(), plan.Steps)
}

func TestGeneralFramesSuitTheSteps(t *testing.T) {
	const center = "points A, B, C; let O = circumcenter(A, B, C); "
	for body, want := range map[string]string{
		"variables x; prove x = 1":                                       "unpinned",
		"points A, B, C; prove A + B = C":                                "unpinned",
		"points A; let B on circle(A, 1); prove A = B":                   "origin A",
		"points A, B, C; prove dist(AB) + dist(BC) = 1":                  "axis AB",
		"points A, B, C; prove collinear(A, B, C)":                       "unit AB",
		"points A, B, C, D; assume midpoint(B, AC); prove B = D":         "unit AB",
		"points P, A, B, C; let I = incenter(A, B, C); prove I = P":      "inscribed ABC, inscribed PAB, inscribed PAC",
		"parameters k; points A, B, C; prove dist(AC) + dist(BC) = k":    "inscribed ABC, unit AB",
		"points A, B, C; let X on trisector(A, B, C); prove X = A":       "trisected ABC",
		"points A, B; let C on AB; prove dist(AC) + dist(BC) = dist(AB)": "unit AB",
		center + "prove O = A":                                           "unit AB, circumscribed ABC",
		center + "let P on circle(O, A); let Q = 2*O - P; prove P = Q":   "circumscribed ABC, unit AB",
		center + "let P on circle(O, A); prove area(O, P, A) = 1":        "axis AB",
		"points A, B, C, D; assume dist(AB) = dist(CD); prove A = D":     "unit AB",
		"points A, B, C; let M = midpoint(AB); prove dist(CM)^2 = 1/10":  "axis AB",
	} {
		_, frames := general(t, body)
		var got []string
		for _, f := range frames {
			got = append(got, describe(f))
			if len(f.Points) == 3 {
				assert.Equal(t, 2, f.Parameters(), "the shape of a triangle")
				assert.Zero(t, f.Pinned())
			}
		}
		assert.Equal(t, want, strings.Join(got, ", "), body)
	}
}

func TestAnInscribedFrameGivesTheOppositeSides(t *testing.T) {
	for goal, mirror := range map[string]bool{"dist(AB)^2": true, "area(A, B, C)": false} {
		p, frames := general(t, "points A, B, C; prove (dist(AB) + dist(BC))^2 = "+goal)
		f := frames[0]
		require.Equal(t, frame.Inscribed, f.Kind)
		assert.Equal(t, mirror, f.Mirror, goal)
		assert.Equal(t, "dist(BC)", p.Describe(f.Numbers[0]))
		assert.Nil(t, f.Numbers[1])
		assert.Equal(t, "dist(AB)", p.Describe(f.Numbers[2]))
		assert.True(t, f.Gives(f.Numbers[2]))
	}
}
