package geometry_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

func rounded(b ball) complex128 {
	return complex(math.Round(real(b.center)*1e6)/1e6, math.Round(imag(b.center)*1e6)/1e6)
}

func TestAnObjectIsOneUnknown(t *testing.T) {
	for statements, want := range map[string]int{
		"prove midpoint(AB) = midpoint(AB)":                     1,
		"prove circumcenter(A, B, C) = circumcenter(C, A, B)":   1,
		"prove foot(A, BC) = foot(B, AC)":                       2,
		"let M = midpoint(AB); prove M = midpoint(AB)":          1,
		"prove dist(AB) * dist(BC) = 2 * dist(AC)":              0,
		"prove dist(AB) + dist(BC) = dist(BA) * dist(CB) + 1":   2,
		"let X = intersect(AB, c); let Y = intersect(AB, c)":    2,
		"prove intersect(AB, c) = intersect(AB, circle(C, BC))": 1,
	} {
		p := pose(t, parse(t, "points A, B, C; let c = circle(C, B)\n"+statements))
		assert.Len(t, p.Unknowns, 3+want, statements)
	}
}

func TestHypothesesChooseAmongRoots(t *testing.T) {
	const secant = "let O = (1, 2); let P = (4, 6); let c = circle(O, P)\n"
	for let, want := range map[string][]complex128{
		"let X on OP, c":                         {4 + 6i, -2 - 2i},
		"let new X on OP, c":                     {-2 - 2i},
		"let X = intersect(OP, c) != P":          {-2 - 2i},
		"let X on OP, c where on-ray(X, O, P)":   {4 + 6i},
		"let X where midpoint(O, XP) and X != O": {-2 - 2i},
		"let X on OP where dot(OX, OP) = 25":     {4 + 6i},
	} {
		p := pose(t, parse(t, secant+let))
		x, all := p.PointOf(geometry.Name("X", geometry.Point)), figures(t, p.Builder)
		var got []complex128
		for _, f := range all {
			got = append(got, rounded(f.value(x)))
		}
		assert.ElementsMatch(t, want, got, let)
	}
}

// The circles in this right angle that touch the small circle and are not outside it go around it.
func TestNoMixtilinearCircleFitsInACircleAwayFromTheArms(t *testing.T) {
	p := pose(t, parse(t, "let c = mixtilinear((1, 0), (0, 0), (0, 1), circle((10, 10), 1))"))
	assert.Empty(t, solutions(t, p.Builder))
}

func TestADivisorIsAssumedNotToBeZero(t *testing.T) {
	p := pose(t, parse(t, "points A, B; parameters x; let v = 1 / (x * dist(AB))"))
	var assumed []*geometry.Expr
	for _, fact := range p.Hypotheses {
		require.Equal(t, circuit.NonZero, fact.Relation)
		assumed = append(assumed, p.ReadNonZero(fact.Node))
	}
	assert.Equal(t, "A != B; x != 0", sources(p, assumed))
}

// Two points fix a line and three a circle; each further one gives an equation, and the other subsets are spare.
func TestSpareEquations(t *testing.T) {
	for statement, want := range map[string][2]int{
		"collinear(A, B, C, D, E)": {3, 10}, "concyclic(A, B, C, D, E)": {2, 5}, "similar(A, B, C, C, D, E)": {2, 3},
	} {
		p, needed := pose(t, parse(t, "points A, B, C, D, E; assume "+statement)), 0
		for _, fact := range p.Hypotheses {
			if !fact.Spare {
				needed++
			}
		}
		assert.Equal(t, want, [2]int{needed, len(p.Hypotheses)}, statement)
	}
}

func TestShapesForDrawing(t *testing.T) {
	p := pose(t, parse(t, "let A = (1, 2); let B = (4, 6); let s = AB; let c = circle(A, 10 / dist(AB))\n"+
		"let k = parabola(B, line(A, (5, -1)))"))
	f := figures(t, p.Builder)[0]
	through, direction := p.LineOf(geometry.Name("s", geometry.Segment))
	assert.Equal(t, 1+2i, rounded(f.value(through)))
	assert.Equal(t, 3+4i, rounded(f.value(direction)))
	center, over, under := p.CircleOf(geometry.Name("c", geometry.Circle))
	assert.Equal(t, 1+2i, rounded(f.value(center)))
	assert.InDelta(t, 4, real(f.value(over).center/f.value(under).center), 1e-9)
	parabolaAt := func(point string) ball {
		return f.value(p.ConicAt(geometry.Name("k", geometry.Conic), nodeOf(p, expression(t, p.Theorem, point, geometry.Point))))
	}
	assert.True(t, parabolaAt("(A + B) / 2").isZero())
	assert.False(t, parabolaAt("B").isZero())
}

func TestProperCurveKnowsWhatKeepsAConicFromVanishing(t *testing.T) {
	p := pose(t, parse(t, "points F, A, B, X; assume on-conic(X, parabola(F, AB))"))
	equation := p.Hypotheses[0].Node
	numbers, ok := p.ProperCurve(equation, p.Unknowns[3].Node)
	require.True(t, ok)
	assert.Equal(t, "A != B", sources(p, p.NonZero(numbers[0], numbers[1:]...)))
	_, ok = p.ProperCurve(equation, p.Unknowns[0].Node)
	assert.False(t, ok)
}
