package groebner_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

func metered(t testing.TB, variables int, f func(r *poly.Ring)) {
	t.Helper()
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) { f(poly.NewRing(m, variables)) }))
}

func TestChouVerdicts(t *testing.T) {
	theorems := readTheorems(t, enginetest.Shared(t, "problems/chou.geo"))
	require.Len(t, theorems, 58)
	for _, th := range theorems {
		metered(t, len(th.names), func(r *poly.Ring) {
			s, verdict := groebner.NewSystem(r, th.unknowns, th.hypotheses), "true"
			for _, c := range th.conclusions {
				if _, refuted := s.Refute(nil, []poly.Poly{c}); !refuted {
					verdict = "partly-true"
				}
			}
			if _, refuted := s.Refute(th.conclusions, nil); refuted {
				verdict = "false"
			}
			assert.Equal(t, th.expected, verdict, th.name)
		})
	}
}

func TestRefutationNamesConditionsAndHypotheses(t *testing.T) {
	metered(t, 4, func(r *poly.Ring) {
		list := func(text string) []poly.Poly { return polytest.ParseList(r, strings.Fields("x y w t"), text) }
		s := groebner.NewSystem(r, []int{0, 1, 2}, list("x+t*y, w^2-t, x+y"))
		refutation, refuted := s.Refute(nil, list("w, y"))
		require.True(t, refuted)
		assert.Equal(t, "t - 1", polytest.FormatList(r, strings.Fields("x y w t"), refutation.Conditions))
		assert.Equal(t, []int{0, 2}, refutation.Equations)
		assert.Equal(t, []int{1}, refutation.NonZero)

		_, refuted = groebner.NewSystem(r, []int{0, 1, 2, 3}, list("x+t*y, x+y")).Refute(nil, list("y"))
		assert.False(t, refuted, "y need not be zero for t = 1")
		_, refuted = groebner.NewSystem(r, nil, nil).Refute(list("t"), nil)
		assert.True(t, refuted, "a parameter is not zero")
	})
}

// The guide works modulo 2^62-57, so it sees other equations than these.
func TestUnluckyGuideMisleadsNobody(t *testing.T) {
	metered(t, 2, func(r *poly.Ring) {
		list := func(text string) []poly.Poly {
			return polytest.ParseList(r, []string{"x", "t"}, strings.ReplaceAll(text, "P", "(2^62-57)"))
		}
		for _, unknowns := range [][]int{{0}, {0, 1}} {
			for _, c := range []struct {
				equations, nonZero string
				refuted            bool
			}{
				{"P*x-1", "", false}, {"x-P", "x", false}, {"P*x^2+x", "x", false},
				{"x, x-P", "", true}, {"P*x", "x", true}, {"P", "", true},
			} {
				_, refuted := groebner.NewSystem(r, unknowns, list(c.equations)).Refute(nil, list(c.nonZero))
				assert.Equal(t, c.refuted, refuted, "%v in %v", c, unknowns)
			}
		}
	})
}

func TestRefuteAgreesWithPlainBases(t *testing.T) {
	random, refutations := rand.New(rand.NewPCG(7, 8)), 0
	for i := range 150 {
		metered(t, 4, func(r *poly.Ring) {
			equations, nonZero := polytest.Random(r, random, 2+i%2, 2, 2), polytest.Random(r, random, 2, 1+i%3/2, 2)
			unknowns := []int{0, 1, 2, 3}[:2+i%3]
			refutation, refuted := groebner.NewSystem(r, unknowns, equations[1:]).Refute(equations[:1], nonZero)
			isRefuted := func(unknowns []int, nonZero []poly.Poly) bool {
				ring := groebner.NewRing(r.Meter(), ratfun.New(r), groebner.GrevLex.On(len(unknowns)))
				product := ring.One()
				for _, d := range ring.FromPolys(r, nonZero, unknowns) {
					product = ring.Mul(product, d)
				}
				return ring.Basis(ring.FromPolys(r, equations, unknowns), groebner.Options{}).RadicalContains(product)
			}
			require.Equal(t, isRefuted(unknowns, nonZero), refuted)
			if refuted {
				refutations++
				require.True(t, isRefuted([]int{0, 1, 2, 3}, slices.Concat(nonZero, refutation.Conditions)))
			}
		})
	}
	assert.Greater(t, refutations, 20)
}
