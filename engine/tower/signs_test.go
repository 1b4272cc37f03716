package tower_test

import (
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
)

// replay checks a proof by nothing but the arithmetic of the tower.
func (f fixture) replay(t *testing.T, premises tower.Premises, p *tower.SignProof) {
	t.Helper()
	known := map[int]int{}
	for i, atom := range p.Atoms {
		require.False(t, f.IsZero(atom))
		if i < len(premises.Positive) {
			require.True(t, f.IsZero(f.Sub(atom, premises.Positive[i])))
			known[i] = 1
		} else if sign, constant := f.Sign(atom); constant {
			known[i] = sign
		}
	}
	for i, relation := range p.Relations {
		var sum element
		for _, term := range relation {
			product := f.FromRat(term.Coefficient.Big())
			for atom, exponent := range term.Powers {
				require.Positive(t, exponent)
				for range exponent {
					product = f.Mul(product, p.Atoms[atom])
				}
			}
			sum = f.Add(sum, product)
		}
		require.True(t, f.IsZero(sum), "relation %d", i)
	}
	requireClosed(t, p, p.Cases, known)
}

// requireClosed checks that a case is absurd by the signs of the atoms that it says it depends on.
func requireClosed(t *testing.T, p *tower.SignProof, c *tower.SignCase, known map[int]int) {
	t.Helper()
	require.NotNil(t, c)
	given := map[int]int{}
	for _, atom := range c.Depends {
		require.Contains(t, known, atom)
		given[atom] = known[atom]
	}
	if c.Positive != nil || c.Negative != nil {
		for sign, subcase := range map[int]*tower.SignCase{1: c.Positive, -1: c.Negative} {
			chosen := maps.Clone(given)
			chosen[c.Index] = sign
			requireClosed(t, p, subcase, chosen)
		}
		return
	}
	total, relation := 0, p.Relations[c.Index]
	for _, term := range relation {
		sign := term.Coefficient.Sign()
		for atom, exponent := range term.Powers {
			if exponent%2 != 0 {
				sign *= given[atom]
			}
		}
		total += sign
	}
	require.NotZero(t, total)
	require.Equal(t, len(relation), max(total, -total), "the terms of relation %d differ in sign", c.Index)
}

// parse reads a list of polynomials in u, v and a root r.
func (f fixture) parse(text string, r element) (list []element) {
	ring := poly.NewRing(nil, 3)
	for _, p := range polytest.ParseList(ring, []string{"u", "v", "r"}, text) {
		list = append(list, poly.Evaluate[element](f.Tower, ring, p, []element{f.u, f.v, r}))
	}
	return list
}

func TestRefutationsReplay(t *testing.T) {
	for _, c := range []struct {
		// r is either square root of the radicand.
		radicand, positive, vector, mixed string
		// related asks for the help of [tower.Tower.Relations].
		related bool
		// example is a real solution, if there is one.
		example string
	}{
		{positive: "-3"},
		{positive: "u, v, -u*v"},
		{positive: "-u, -v, u*v", example: "u = v = -1"},
		{positive: "u*v, u*(v + 1), -v*(v + 1)"},
		{positive: "u^2 - v^2, u + v, v - u"},
		{positive: "-u^2 - v^4 - u^2*v^2 - 1"},
		{positive: "1 - u^2 - v^2", example: "u = v = 0"},
		{positive: "u*v, -u*(u + v)"},
		{positive: "u*v, -u*(u - v)", example: "u = 1, v = 2"},
		{positive: "-(u - 1)^2 - (u*v - 2)^2", vector: "u - 1, u*v - 2"},
		{positive: "(u - 1)^2 + (u*v - 2)^2", vector: "u - 1, u*v - 2", example: "u = v = 0"},
		{positive: "u - v, v - 1, 1 - u", mixed: "u - v, v - 1, 1 - u"},
		{positive: "u - v, v - 1", mixed: "u - v, v - 1, 1 - u", example: "u = 3, v = 2"},
		{positive: "u - v, v - 1, 1 - u", related: true},
		{positive: "u - v, v - 1, 2 - u", related: true, example: "u = 3/2, v = 5/4"},
		{radicand: "-u^2 - 1"},
		{radicand: "u", positive: "-u"},
		{radicand: "u", positive: "-r", example: "u = 1, r = -1"},
		{radicand: "u^2 + 1", positive: "r, u - r"},
		{radicand: "u^2 + 1", positive: "u - r", example: "u = 0, r = -1"},
		{radicand: "u^2 + 1", positive: "u - r, u + r"},
		{radicand: "u^2 - 1", positive: "u - r, u + r", example: "u = 5/4, r = 3/4"},
		{radicand: "2", positive: "r, 1 - r"},
		{radicand: "2", positive: "r, 2 - r", example: "r = √2"},
	} {
		t.Run(c.radicand+";"+c.positive, func(t *testing.T) {
			f := newFixture()
			check := func(r element) {
				premises := tower.Premises{Positive: f.parse(c.positive, r)}
				if c.vector != "" {
					premises.Vectors = [][2]element{[2]element(f.parse(c.vector, r))}
				}
				if c.mixed != "" {
					premises.Mixed = [][]element{f.parse(c.mixed, r)}
				}
				if c.related {
					premises.Mixed = f.Relations(premises.Positive)
				}
				p := f.Refute(premises)
				require.Equal(t, c.example == "", p != nil, c.example)
				if p != nil {
					f.replay(t, premises, p)
				}
			}
			if c.radicand == "" {
				check(element{})
			} else {
				assert.Equal(t, 1, f.withRoot(f.parse(c.radicand, element{})[0], check))
			}
		})
	}
}

func TestAPinnedConstantHasItsOwnSign(t *testing.T) {
	for _, root := range []float64{math.Sqrt2, -math.Sqrt2} {
		f := newFixture()
		f.RootNear(f.polynomial(-2, 0, 1), root, func(r element) bool {
			premises := tower.Premises{Positive: f.parse("u, u * (1 - r)", r)}
			p := f.Refute(premises)
			require.Equal(t, root > 1, p != nil)
			if p != nil {
				f.replay(t, premises, p)
			}
			return true
		})
	}
}

// Each premise takes the sign that makes it hold at a real point. With one sign turned, they are often refuted.
func TestPremisesThatHoldSomewhereAreNeverRefuted(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(list string) string {
		choices := strings.Split(list, ", ")
		return "(" + choices[random.IntN(len(choices))] + ")"
	}
	const (
		radicands = "u, v - u, u^2 + 1, u^2 - v^2, u*v + 2, 3"
		factors   = "u, v, r, u + v, u - v, u - 1, v + 1, u*v - 1, u^2 + v^2, u^2 + v, u + r, u - r, v*r - 1, u + v + r"
	)
	refuted := 0
	for range 120 {
		f := newFixture()
		u, v, side := 4*random.Float64()-2, 4*random.Float64()-2, float64(2*random.IntN(2)-1)
		f.Estimate = func(a ratfun.Element) float64 {
			at := []field.Rat{exactly(u), exactly(v)}
			numerator, denominator := f.Base().Fraction(a)
			value := func(p poly.Poly) *big.Rat {
				return poly.Evaluate[field.Rat](field.Rationals{}, f.Base().Ring(), p, at).Big()
			}
			quotient, _ := new(big.Rat).Quo(value(numerator), value(denominator)).Float64()
			return quotient
		}
		holding := func(a element) element {
			if f.Value(a) < 0 {
				return f.Neg(a)
			}
			return a
		}
		radicand := holding(f.parse(pick(radicands), element{})[0])
		f.RootNear([]element{f.Neg(radicand), {}, f.One()}, side*math.Sqrt(f.Value(radicand)), func(r element) bool {
			draw := func() element { return f.parse(pick(factors), r)[0] }
			premises := tower.Premises{Vectors: [][2]element{{draw(), draw()}}}
			for range 6 {
				premises.Positive = append(premises.Positive, holding(f.Mul(draw(), f.Inv(draw()))))
			}
			premises.Mixed = f.Relations(premises.Positive)
			for _, list := range premises.Mixed {
				var sum element
				for _, a := range list {
					sum = f.Add(sum, a)
				}
				require.True(t, f.IsZero(sum) && !slices.ContainsFunc(list, f.IsZero))
			}
			require.Nil(t, f.Refute(premises))
			premises.Positive[0] = f.Neg(premises.Positive[0])
			if p := f.Refute(premises); p != nil {
				refuted++
				f.replay(t, premises, p)
			}
			return true
		})
	}
	assert.Greater(t, refuted, 30)
}

func exactly(x float64) field.Rat { return field.Rationals{}.FromRat(new(big.Rat).SetFloat64(x)) }
