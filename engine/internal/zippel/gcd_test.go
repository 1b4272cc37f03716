package zippel

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/work"
)

// planted is the problem of the gcd of g·u and g·v, for coprime u and v.
type planted struct {
	variables  int
	g, u, v    polynomial
	extra      polynomial // the scale is this times the leading coefficient of g
	cofactor   bool
	descending bool
	slack      int // how far the bounds are above the degrees of the answer
}

func (p planted) answer() polynomial {
	if p.cofactor {
		return p.u.times(p.g.leading())
	}
	return p.g.times(p.extra)
}

const seed modular.Sequence = 1

func (p planted) problem() *Problem {
	random := seed
	sparse := func(q polynomial) *Sparse { return q.sparse(p.variables, p.descending) }
	problem := &Problem{Modulus: modulus, Random: &random, Cofactor: p.cofactor, Degree: p.g.degree(0),
		A: sparse(p.g.times(p.u)), B: sparse(p.g.times(p.v)), Scale: sparse(p.g.leading().times(p.extra))}
	for v := range p.variables {
		problem.Bounds = append(problem.Bounds, p.answer().degree(v)+p.slack)
	}
	return problem
}

func (p planted) requireSolved(t require.TestingT, problem *Problem) {
	answer, ok := problem.Solve()
	require.True(t, ok)
	require.Equal(t, p.answer().sparse(p.variables, false), answer)
	require.Equal(t, p.g.degree(0), problem.Degree)
}

func drawPlanted(t *rapid.T) planted {
	n := rapid.SampledFrom([]int{3, 4, 2, 1}).Draw(t, "variables")
	p := planted{variables: n, g: drawPolynomial(t, n), u: drawPolynomial(t, n), extra: drawPolynomial(t, n).leading(),
		cofactor: rapid.Bool().Draw(t, "cofactor"), descending: rapid.Bool().Draw(t, "descending"),
		slack: rapid.IntRange(0, 3).Draw(t, "slack")}
	// A common divisor of u and a multiple of u plus 1 divides 1.
	p.v = p.u.times(drawPolynomial(t, n)).times(polynomial{{1}: 1}).plus(one)
	if rapid.Bool().Draw(t, "swap") {
		p.u, p.v = p.v, p.u
	}
	return p
}

func TestSolveFindsThePlantedFactor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPlanted(t)
		p.requireSolved(t, p.problem())
	})
}

func TestCoprimeInputsLowerTheDegreeToZero(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPlanted(t)
		p.g = one
		problem := p.problem()
		problem.Degree = 2
		_, ok := problem.Solve()
		require.False(t, ok)
		require.Zero(t, problem.Degree)
		p.requireSolved(t, problem)
	})
}

func TestLooseDegreeIsLoweredToTheTrueOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPlanted(t)
		problem := p.problem()
		problem.Degree++
		_, ok := problem.Solve()
		require.False(t, ok)
		p.requireSolved(t, problem)
	})
}

func TestSolveOnFindsTheCoefficients(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPlanted(t)
		want := p.answer().sparse(p.variables, p.descending)
		answer, ok := p.problem().SolveOn(&Sparse{p.variables, want.Exponents, make([]uint64, len(want.Coefficients))})
		require.True(t, ok)
		require.Equal(t, want, answer)
	})
}

func TestSolveOnRefusesASkeletonThatLacksAnyMonomial(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPlanted(t)
		for m := range p.answer() {
			skeleton := p.answer()
			delete(skeleton, m)
			_, ok := p.problem().SolveOn(skeleton.sparse(p.variables, false))
			require.False(t, ok, "without %v", m)
		}
	})
}

// nonMonic has g = (y + z)x² + yz + 3, u = yx + 1 and v = yx + 2, so that the gcd of the leading coefficients of the
// inputs is y times that of g.
func nonMonic() planted {
	return planted{variables: 3, g: polynomial{{2, 1, 0}: 1, {2, 0, 1}: 1, {0, 1, 1}: 1, {}: 3},
		u: polynomial{{1, 1}: 1, {}: 1}, v: polynomial{{1, 1}: 1, {}: 2}, extra: polynomial{{0, 1}: 1}}
}

func TestNonMonicAnswersCarryTheLeadingCoefficient(t *testing.T) {
	p := nonMonic()
	answer, ok := p.problem().Solve()
	require.True(t, ok)
	assert.Equal(t, polynomial{{2, 2, 0}: 1, {2, 1, 1}: 1, {0, 2, 1}: 1, {0, 1, 0}: 3}.sparse(3, false), answer)

	p.cofactor = true
	answer, ok = p.problem().Solve()
	require.True(t, ok)
	assert.Equal(t, polynomial{{1, 2, 0}: 1, {1, 1, 1}: 1, {0, 1, 0}: 1, {0, 0, 1}: 1}.sparse(3, false), answer)
}

func TestSolveOnGivesZeroToSpareMonomials(t *testing.T) {
	p := nonMonic()
	skeleton, want := p.answer(), p.answer()
	for _, spare := range []monomial{{2, 0, 3}, {1, 1, 1}} {
		skeleton[spare], want[spare] = 1, 0
	}
	answer, ok := p.problem().SolveOn(skeleton.sparse(3, false))
	require.True(t, ok)
	assert.Equal(t, want.sparse(3, false), answer)
}

// vanishing returns variable v minus the nth number that a problem draws. In two variables, the first is the value of
// y that gives the skeleton, the next two are the sampler's point, and the later ones are further values of y.
func vanishing(v, n int) polynomial {
	random, value := seed, uint64(0)
	for range n {
		value = random.Next(modulus)
	}
	var m monomial
	m[v] = 1
	return polynomial{m: 1, {}: prime - value}
}

func TestUnluckyPointsFailAndTheNextTrySucceeds(t *testing.T) {
	x, g := polynomial{{1}: 1}, polynomial{{2}: 1, {1, 2}: 5, {0, 1}: 7}
	first, later := vanishing(1, 1), vanishing(1, 4)
	for name, p := range map[string]planted{
		"the cofactors meet at the first point": {g: g, u: x, v: x.plus(first), extra: one},
		"the cofactors meet at a later point":   {g: g, u: x, v: x.plus(later), extra: one},
		"A drops its degree at the first point": {g: g, u: x.times(first).plus(one), v: x, extra: one},
		"A drops its degree at a later point":   {g: g, u: x.times(later).plus(one), v: x, extra: one},
		"the gcd drops its degree":              {g: x.times(first).plus(one), u: x, v: one, extra: one, cofactor: true},
		"the scale vanishes":                    {g: g, u: x, v: one, extra: first},
		"the skeleton lacks a power of x":       {g: x.plus(first), u: x, v: one, extra: one},
	} {
		t.Run(name, func(t *testing.T) {
			p.variables = 2
			problem := p.problem()
			_, ok := problem.Solve()
			require.False(t, ok)
			require.Equal(t, p.g.degree(0), problem.Degree, "bad luck proves nothing about the degree")
			p.requireSolved(t, problem)
		})
	}
}

func TestBMayDropItsDegree(t *testing.T) {
	x := polynomial{{1}: 1}
	p := planted{variables: 2, g: polynomial{{1}: 1, {0, 2}: 3}, u: x, v: x.times(vanishing(1, 1)).plus(one), extra: one}
	p.requireSolved(t, p.problem())
}

// Modulo 3 every point has y² = 1, so that no samples tell y² from 1.
func TestSmallPrimeCannotSeparateMonomials(t *testing.T) {
	g := polynomial{{1}: 1, {0, 2}: 1, {}: 1}
	problem := planted{variables: 2, g: g, u: one, v: one, extra: one}.problem()
	problem.Modulus = modular.New(3)
	_, ok := problem.SolveOn(g.sparse(2, false))
	assert.False(t, ok)
}

func TestWorkStopsAtTheDegreesOfTheAnswer(t *testing.T) {
	spent := func(slack int) (units int64) {
		p := nonMonic()
		p.slack = slack
		require.NoError(t, work.Run(t.Context(), func(meter *work.Meter) {
			problem := p.problem()
			problem.Meter = meter
			p.requireSolved(t, problem)
			units = meter.Spent()
		}))
		return units
	}
	assert.Less(t, spent(0), spent(1), "a sharp bound saves the point that confirms")
	assert.Equal(t, spent(1), spent(1000), "a loose bound costs only that point")
}
