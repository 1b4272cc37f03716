package circuit_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/circuit"
)

func (p *pool) requireValue(t require.TestingT, want exact, n *circuit.Node, context ...any) {
	require.Equal(t, want.String(), p.value(n).String(), context...)
	require.Equal(t, want.y != nil, n.Vector, context...)
}

func TestOperationsKeepTheValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := newPool()
		for range 30 {
			op, a, b, result := p.grow(t)
			p.requireValue(t, compute(op, p.value(a), p.value(b)), result)
		}
	})
}

// Most rules need operands that share a part, which random operands seldom do.
func TestOperationsKeepTheValueOfEveryPairOfShapes(t *testing.T) {
	p := newPool()
	x, y := p.nodes['n'][0], p.nodes['n'][1]
	for _, kind := range []byte("nv") {
		unknowns := slices.Clone(p.nodes[kind][:3])
		for i, u := range unknowns {
			v := unknowns[(i+1)%3]
			p.keep(p.Neg(u), p.Add(u, v), p.Sub(u, v), p.Sub(v, u), p.Mul(p.Int(2), u), p.Mul(p.Int(-3), u), p.Mul(x, u))
		}
	}
	a, b := p.nodes['v'][0], p.nodes['v'][1]
	p.keep(p.Perp(a), p.Perp(b), p.Perp(p.Mul(y, b)), p.Pair(x, y), p.Dot(a, b), p.Cross(a, b))
	// A difference is kept as the later node minus the earlier, so chains of them need four nodes.
	p.keep(p.Sub(p.Perp(a), b), p.Sub(p.Dot(a, b), y))
	for _, f := range forms {
		seconds := []*circuit.Node{nil}
		if len(f.operands) == 2 {
			seconds = p.nodes[f.operands[1]]
		}
		for i, a := range p.nodes[f.operands[0]] {
			for j, b := range seconds {
				p.requireValue(t, compute(f.op, p.value(a), p.value(b)), p.Apply(f.op, a, b), "%v of %d and %d", f, i, j)
			}
		}
	}
}

func TestPowIsRepeatedMultiplication(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPool(t)
		base, want := p.draw(t, 'n'), big.NewRat(1, 1)
		for n := range 8 {
			p.requireValue(t, exact{x: want}, p.Pow(base, n))
			want = times(want, p.value(base).x)
		}
	})
}

func TestPowTakesLogarithmicallyManyNodes(t *testing.T) {
	p := newPool()
	before := p.Len()
	p.Pow(p.Unknowns[0].Node, 1023)
	assert.LessOrEqual(t, p.Len()-before, 2*9)
}

func TestTurnIsTheComplexProduct(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPool(t)
		re, im, v := p.draw(t, 'n'), p.draw(t, 'n'), p.draw(t, 'v')
		a, b, z := p.value(re).x, p.value(im).x, p.value(v)
		p.requireValue(t, exact{minus(times(a, z.x), times(b, z.y)), plus(times(a, z.y), times(b, z.x))}, p.Turn(re, im, v))
		p.requireValue(t, exact{x: plus(times(z.x, z.x), times(z.y, z.y))}, p.Norm(v))
	})
}

func TestAxes(t *testing.T) {
	p := newPool()
	assert.Equal(t, "(1, 0)", p.value(p.Axis(0)).String())
	assert.Equal(t, "(0, 1)", p.value(p.Axis(1)).String())
}

func TestSubstituteIsEvaluationAtTheValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPool(t)
		for _, u := range p.Unknowns {
			by := p.draw(t, "nv"[u.Index/3])
			at := slices.Clone(p.at)
			at[u.Index] = p.value(by)
			for _, n := range []*circuit.Node{p.draw(t, 'n'), p.draw(t, 'v')} {
				result := p.Substitute(n, u, by)
				p.requireValue(t, evaluate(n, at), result)
				require.True(t, by.Mentions(u) || !result.Mentions(u))
				require.True(t, n.Mentions(u) || result == n)
			}
		}
	})
}

func TestSubstituteVisitsASharedPartOnce(t *testing.T) {
	c := circuit.New()
	x := c.NewUnknown("x", circuit.Declared, false)
	// The map n → n·(n + 1) fixes 0, and written out its hundredth iterate has 2^100 leaves.
	n := x.Node
	for range 100 {
		n = c.Mul(n, c.Add(n, c.Int(1)))
	}
	assert.Same(t, c.Int(0), c.Substitute(n, x, c.Int(0)))
}

func TestEqualExpressionsAreOneNode(t *testing.T) {
	p := newPool()
	x, y := p.nodes['n'][0], p.nodes['n'][1]
	a, b, c := p.nodes['v'][0], p.nodes['v'][1], p.nodes['v'][2]
	two := p.Int(2)
	for law, sides := range map[string][2]*circuit.Node{
		"a + b = b + a":             {p.Add(a, b), p.Add(b, a)},
		"a + a = 2a":                {p.Add(a, a), p.Mul(two, a)},
		"a - a = 0":                 {p.Sub(a, a), p.ZeroVector()},
		"x + -x = 0":                {p.Add(x, p.Neg(x)), p.Int(0)},
		"a - b = -(b - a)":          {p.Sub(a, b), p.Neg(p.Sub(b, a))},
		"(c - b) + (b - a) = c - a": {p.Add(p.Sub(c, b), p.Sub(b, a)), p.Sub(c, a)},
		"(c - a) - (b - a) = c - b": {p.Sub(p.Sub(c, a), p.Sub(b, a)), p.Sub(c, b)},
		"a + (b - a) = b":           {p.Add(a, p.Sub(b, a)), b},
		"(a + b) - a = b":           {p.Sub(p.Add(a, b), a), b},
		"2a + 2b = 2(a + b)":        {p.Add(p.Mul(two, a), p.Mul(two, b)), p.Mul(two, p.Add(a, b))},
		"xy = yx":                   {p.Mul(x, y), p.Mul(y, x)},
		"(-x)(-y) = xy":             {p.Mul(p.Neg(x), p.Neg(y)), p.Mul(x, y)},
		"x(ya) = y(xa)":             {p.Mul(x, p.Mul(y, a)), p.Mul(y, p.Mul(x, a))},
		"2(x/2) = x":                {p.Mul(two, p.Mul(p.Rat(big.NewRat(1, 2)), x)), x},
		"a·b = b·a":                 {p.Dot(a, b), p.Dot(b, a)},
		"a·xb = x(a·b)":             {p.Dot(a, p.Mul(x, b)), p.Mul(x, p.Dot(a, b))},
		"a×b = -(b×a)":              {p.Cross(a, b), p.Neg(p.Cross(b, a))},
		"a×xa = 0":                  {p.Cross(a, p.Mul(x, a)), p.Int(0)},
		"a·ia = 0":                  {p.Dot(a, p.Perp(a)), p.Int(0)},
		"|ia|² = |a|²":              {p.Norm(p.Perp(a)), p.Norm(a)},
		"|a - b|² = |b - a|²":       {p.Norm(p.Sub(a, b)), p.Norm(p.Sub(b, a))},
		"i(ia) = -a":                {p.Perp(p.Perp(a)), p.Neg(a)},
		"(0, 0) = 0":                {p.Pair(p.Int(0), p.Int(0)), p.ZeroVector()},
	} {
		assert.Same(t, sides[0], sides[1], law)
	}
}

func TestRepeatingAnOperationAddsNoNode(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPool(t)
		op, a, b, result := p.grow(t)
		size := p.Len()
		require.Same(t, result, p.Apply(op, a, b))
		require.Equal(t, size, p.Len())
	})
}
