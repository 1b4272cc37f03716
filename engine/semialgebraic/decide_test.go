package semialgebraic_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
)

var names = []string{"w", "z", "y", "x"}

// parse reads constraints like "x^2 - y >, x + 1 !=", each of which compares a polynomial with zero.
func parse(r *poly.Ring, text string) (constraints []semialgebraic.Constraint) {
	for part := range strings.SplitSeq(text, ", ") {
		end := strings.LastIndex(part, " ")
		constraints = append(constraints, semialgebraic.Constraint{
			Poly: polytest.Parse(r, names, part[:end]),
			Signs: map[string]semialgebraic.Signs{
				"<": semialgebraic.Negative, "<=": semialgebraic.NonPositive, "=": semialgebraic.Zero,
				"!=": semialgebraic.NonZero, ">=": semialgebraic.NonNegative, ">": semialgebraic.Positive,
			}[part[end+1:]],
		})
	}
	return constraints
}

// decide answers within a budget, and requires of a point that it meets the constraints.
func decide(t *testing.T, allowed int64, build func(*poly.Ring) []semialgebraic.Constraint) (answer semialgebraic.Answer) {
	t.Helper()
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		r := poly.NewRing(m, len(names))
		constraints := build(r)
		m.Within(allowed, func() { answer = semialgebraic.Decide(r, constraints) })
		for i := 0; answer.Point != nil && i < len(constraints); i++ {
			p := answer.Point
			sign, known := p.Tower.Sign(poly.Evaluate[tower.Element](p.Tower, r, constraints[i].Poly, p.Values))
			require.True(t, known && constraints[i].Signs.Has(semialgebraic.SignOf(sign)), r.Format(constraints[i].Poly, names))
		}
	}))
	return answer
}

const ample = 200_000_000

func TestSystemsWithoutARealPoint(t *testing.T) {
	for _, text := range []string{
		"x^2 + 1 =",
		"x^2 + y^2 - 2*x*y <",
		"x >=, y >=, z >=, x^3 + y^3 + z^3 - 3*x*y*z <",
		"x + y - z >, y + z - x >, z + x - y >, x*y*z - (x + y - z)*(y + z - x)*(z + x - y) <",
		"x^4*y^2 + x^2*y^4 + 1 - 3*x^2*y^2 <", // Motzkin's polynomial is no sum of squares
		"x^2 + y^2 + z^2 - x*y - y*z - z*x =, x - y !=",
		"x^4 + y^4 + 2 - 4*x*y =, x >, x - 1 !=",
		"z^2 - x =, w^2 - y =, z >=, w >=, 2*z*w - x - y >",
		"x^2 + y^2 - 1 <, x*y - 1 >",
		"x >, y >, x^3 + y^3 - 2 <, x^5 + 3*y^5 - 10 >=",
		"(x^2 - 2)^2 + (y - x)^2 <=, y^2 - 2 !=",
	} {
		answer := decide(t, ample, func(r *poly.Ring) []semialgebraic.Constraint { return parse(r, text) })
		assert.NotNil(t, answer.Proof, text)
	}
}

func TestSystemsWithFewRealPoints(t *testing.T) {
	for _, text := range []string{
		"x^2 + y^2 - 2*x*y <=, x >",
		"x >, y >, z >, x^3 + y^3 + z^3 - 3*x*y*z <=",
		"x^4*y^2 + x^2*y^4 + 1 - 3*x^2*y^2 <=",
		"(x^2 - 2)^2 + (y - x)^2 <=",
		"x >, y >, 1000000*(x^2 + y^2) - 2000001*x*y <",
		"x - 1000000 >, x*y - 1 =, 1000001*y - 1 >",
		"x^3 - 2 =, y^2 - x =, y <",
	} {
		answer := decide(t, ample, func(r *poly.Ring) []semialgebraic.Constraint { return parse(r, text) })
		assert.NotNil(t, answer.Point, text)
	}
}

// The constraints are made to hold at a point, many of them only just.
func TestASystemWithAPointIsNeverRefuted(t *testing.T) {
	random, found := rand.New(rand.NewPCG(3, 4)), 0
	const systems = 400
	for range systems {
		var text string
		answer := decide(t, 1_000_000, func(r *poly.Ring) (constraints []semialgebraic.Constraint) {
			var q field.Rationals
			at := make([]field.Rat, len(names))
			for v := range at {
				at[v] = field.Int(random.Int64N(5) - 2)
			}
			through := func(p poly.Poly) poly.Poly { return r.Sub(p, r.Const(poly.Evaluate(q, r, p, at).Big().Num())) }
			for range 1 + random.IntN(4) {
				drawn := polytest.Random(r, random, 2, 3, 2)
				p := [...]poly.Poly{
					drawn[0], through(drawn[0]), r.Mul(drawn[0], drawn[1]),
					r.Add(r.Pow(through(drawn[0]), 2), r.Scale(r.Pow(through(drawn[1]), 2), big.NewInt(random.Int64N(3)))),
				}[random.IntN(4)]
				signs := semialgebraic.SignOf(poly.Evaluate(q, r, p, at).Sign()) | 1<<random.IntN(3)
				constraints, text = append(constraints, semialgebraic.Constraint{Poly: p, Signs: signs}), text+r.Format(p, names)+"; "
			}
			return constraints
		})
		require.Nil(t, answer.Proof, text)
		if answer.Point != nil {
			found++
		}
	}
	assert.Greater(t, found, systems*3/4)
}

func TestAWeakeningMustHaveTrueModuli(t *testing.T) {
	weakened := func(im string) func(*poly.Ring) []semialgebraic.Constraint {
		return func(r *poly.Ring) []semialgebraic.Constraint {
			constraints := parse(r, "z^2 - x^2 - y^2 =, z >=, x - z >")
			parts := polytest.ParseList(r, names, "z, x, "+im)
			constraints[2].Weakening = &semialgebraic.Weakening{Moduli: [][]semialgebraic.Modulus{{{Length: parts[0], Re: parts[1], Im: parts[2]}}}}
			return constraints
		}
	}
	assert.NotNil(t, decide(t, ample, weakened("y")).Proof)
	assert.Equal(t, semialgebraic.Answer{}, decide(t, ample, weakened("2*y")))
}

func TestAnEndingGivesTheFirstVariablesInTheLast(t *testing.T) {
	text := "x + y - z >, y + z - x >, z + x - y >, x^2 + y^2 + z^2 - 2*(x*y + y*z + z*x) >="
	proof := decide(t, ample, func(r *poly.Ring) []semialgebraic.Constraint { return parse(r, text) }).Proof
	require.NotNil(t, proof)
	require.Len(t, proof.Endings(), 1)
	ending := proof.Endings()[0]
	assert.Equal(t, 1, proof.Unmet(ending))
	assert.Equal(t, 3, ending.Clash[0].Len())
	s := proof.Substitution(ending)
	for _, side := range s.Values[:3] {
		num, _ := s.Field.Fraction(side)
		assert.Equal(t, [2]int{2, 1}, [2]int{num.Len(), s.Field.Ring().TotalDegree(num)}, "Ravi's substitution")
	}
}
