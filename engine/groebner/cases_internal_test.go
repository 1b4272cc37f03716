package groebner

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// byCases decides by cases alone, which in a race would lose on small systems.
func byCases(r *poly.Ring, equations, nonZero []poly.Poly) *proof {
	s := NewSystem(r, Lex.On(r.Variables()).Variables(), equations)
	return (&cases{system: s}).decide(slices.Concat(s.equations, newConstraints(r, nonZero, nonZeroList)))
}

func contradictory(r *poly.Ring, constraints []constraint) bool {
	ring := NewRing(r.Meter(), field.Rationals{}, GrevLex.On(r.Variables()))
	var equations []Poly[field.Rat]
	product := ring.One()
	for _, c := range constraints {
		if p := ring.FromPoly(r, c.poly, nil); c.list == nonZeroList {
			product = ring.Mul(product, p)
		} else {
			equations = append(equations, p)
		}
	}
	return ring.Basis(equations, Options{}).RadicalContains(product)
}

func TestCasesAgreeWithOneBasis(t *testing.T) {
	random, refuted := rand.New(rand.NewPCG(9, 10)), 0
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		r := poly.NewRing(m, 4)
		for i := range 400 {
			equations, nonZero := polytest.Random(r, random, 2+i%2, 2, 2+i%5/4), polytest.Random(r, random, i%3, 1, 2)
			// A factor of a member of the ideal tends to vanish in general, but not in every case.
			member := r.Add(r.Mul(equations[0], r.Var(i%4)), equations[1])
			_, conclusion := r.MonomialContent(member)
			nonZero = append(nonZero, conclusion)
			all := slices.Concat(newConstraints(r, equations, equationList), newConstraints(r, nonZero, nonZeroList))
			found := byCases(r, equations, nonZero)
			require.Equal(t, contradictory(r, all), found != nil)
			if found != nil {
				refuted++
				require.True(t, contradictory(r, found.used), "the proof uses more than it names")
			}
		}
	}))
	assert.InDelta(t, 200, refuted, 190)
}

func TestDiagonalsOfAParallelogramByCases(t *testing.T) {
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		r := poly.NewRing(m, 7)
		list := func(text string) []poly.Poly { return polytest.ParseList(r, strings.Fields("b c d x y p q"), text) }
		// A = (0, 0), B = (b, 0), C = (c, d), D = (x, y), and (p, q) is on both diagonals.
		figure := list("b*(y-d), x*d-y*(c-b), p*d-q*c, (p-b)*y-q*(x-b)")
		assert.Nil(t, byCases(r, figure, list("2*p-c")))
		assert.Nil(t, byCases(r, figure, list("2*p-c, b")))
		assert.Nil(t, byCases(r, figure, list("2*p-c, d")))
		assert.NotNil(t, byCases(r, figure, list("2*p-c, b*d")))
	}))
}

func TestRegularStepsNeedNoConditions(t *testing.T) {
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		r := poly.NewRing(m, 4)
		list := func(text string) []poly.Poly { return polytest.ParseList(r, strings.Fields("a b x y"), text) }
		s := NewSystem(r, []int{2, 3}, list("a*x+b*y, b*x-a*y"))
		for nonZero, want := range map[string]bool{"a^2+b^2": true, "(a^2+b^2)^2+a*x+b*y": true, "a*b": false} {
			_, ok := s.regular(s.equations, newConstraints(r, list(nonZero), nonZeroList))
			assert.Equal(t, want, ok, nonZero)
		}
		_, ok := s.regular(s.equations[:1], newConstraints(r, list("a*b"), nonZeroList))
		assert.False(t, ok, "one equation does not determine two unknowns")
	}))
}
