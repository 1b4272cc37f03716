package sign_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/sign"
)

var names = []string{"x", "y", "z"}

type point = []field.Rat

// grid has the small whole numbers, at which polynomials tend to be zero, and fractions between them.
var grid = func() (points []point) {
	var values []field.Rat
	for _, r := range [][2]int64{{-3, 1}, {-1, 1}, {0, 1}, {5, 8}, {1, 1}, {2, 1}} {
		values = append(values, field.Rationals{}.FromRat(big.NewRat(r[0], r[1])))
	}
	for _, x := range values {
		for _, y := range values {
			for _, z := range values {
				points = append(points, point{x, y, z})
			}
		}
	}
	return points
}()

// checker holds the answers of a table of primes in x, y and z against their witnesses and against values.
type checker struct {
	*sign.Primes
	t    *testing.T
	ring *poly.Ring
}

func newChecker(t *testing.T) checker {
	ring := poly.NewRing(enginetest.Meter(t), len(names))
	return checker{sign.NewPrimes(ratfun.New(ring)), t, ring}
}

func (c checker) parse(text string) poly.Poly { return polytest.Parse(c.ring, names, text) }

func (c checker) element(text string) ratfun.Element { return c.Field.FromPoly(c.parse(text)) }

func (c checker) prime(text string) *sign.Prime {
	_, powers := c.Of(c.element(text))
	require.Len(c.t, powers, 1, text)
	return powers[0].Prime
}

func (c checker) text(p poly.Poly) string { return c.ring.Format(p, names) }

func (c checker) signAt(p poly.Poly, at point) int {
	return poly.Evaluate[field.Rat](field.Rationals{}, c.ring, p, at).Sign()
}

// signed returns a polynomial with the sign of a, wherever a is defined.
func (c checker) signed(a ratfun.Element) poly.Poly { return c.ring.Mul(c.Field.Fraction(a)) }

// isSquare reports whether a is a positive multiple of a square.
func (c checker) isSquare(a ratfun.Element) bool {
	p := c.signed(a)
	_, primitive := c.ring.Primitive(p)
	_, ok := c.ring.Sqrt(primitive)
	return ok && p.Leading().Sign() > 0
}

func (c checker) sumOfSquares(squares []ratfun.Element) (sum ratfun.Element) {
	require.NotEmpty(c.t, squares)
	for _, square := range squares {
		require.True(c.t, c.isSquare(square), "%s is no square", c.text(c.signed(square)))
		sum = c.Field.Add(sum, square)
	}
	return sum
}

// requireNoZero follows the witnesses down to constants, which makes it a whole proof that p has no real zero. The
// primes in the witness of another must have fewer variables, or the argument would be circular.
func (c checker) requireNoZero(p poly.Poly, maxVariables int) {
	require.False(c.t, p.IsZero())
	_, powers := c.Of(c.Field.FromPoly(p))
	for _, power := range powers {
		require.LessOrEqual(c.t, variables(power.Prime), maxVariables)
		require.True(c.t, c.Definite(power.Prime), "%s may be zero", c.text(power.Poly))
		squares := c.decomposition(power.Prime)
		last, _ := c.Field.Fraction(squares[len(squares)-1])
		c.requireNoZero(last, variables(power.Prime)-1)
	}
}

func variables(p *sign.Prime) int {
	return len(slices.DeleteFunc(slices.Clone(p.Degrees), func(degree int) bool { return degree == 0 }))
}

// decomposition returns that of a prime, once it is seen to be squares that are defined everywhere, and whose sum is zero
// wherever the prime is.
func (c checker) decomposition(p *sign.Prime) []ratfun.Element {
	squares := c.Decompose(p)
	cofactor := c.Field.Mul(c.sumOfSquares(squares), c.Field.Inv(p.Element))
	_, denominator := c.Field.Fraction(cofactor)
	require.True(c.t, denominator.IsConstant(), "the squares add up to no multiple of %s", c.text(p.Poly))
	for _, square := range squares {
		_, denominator = c.Field.Fraction(square)
		c.requireNoZero(denominator, variables(p)-1)
	}
	return squares
}

// verify checks all that is said of a polynomial, on the grid and at some further points.
func (c checker) verify(p poly.Poly, further ...point) {
	a := c.Field.FromPoly(p)
	claimed, noZero := c.Sign(a), c.HasNoZero(p)
	assert.Equal(c.t, noZero, c.NeverZero(a), c.text(p))
	points := slices.Concat(further, grid)
	if claimed != 0 || noZero {
		wrong := func(at point) bool {
			actual := c.signAt(p, at)
			return actual*claimed < 0 || actual == 0 && noZero
		}
		require.False(c.t, slices.ContainsFunc(points, wrong), "%s is refuted by a value", c.text(p))
	}
	if noZero {
		c.requireNoZero(p, len(names))
	}
	if claimed < 0 {
		a = c.Field.Neg(a)
	}
	if claimed != 0 {
		squares := c.Squares(a)
		require.True(c.t, c.Field.Equal(a, c.sumOfSquares(squares)), "the squares of %s", c.text(p))
		for _, square := range squares {
			_, denominator := c.Field.Fraction(square)
			c.requireNoZero(denominator, len(names))
		}
	}
	if !p.IsZero() {
		_, powers := c.Of(a)
		for _, power := range powers {
			c.verifyRoot(power.Prime, points)
		}
	}
}

func (c checker) verifyRoot(p *sign.Prime, points []point) {
	root, ok := c.Root(p)
	if !ok {
		return
	}
	ratio, isConstant := c.Field.Rational(c.Field.Mul(c.Field.Mul(root, root), c.Field.Inv(c.decomposition(p)[0])))
	require.True(c.t, isConstant && ratio.Sign() > 0, "the first square of %s is not that of its root", c.text(p.Poly))
	numerator, _ := c.Field.Fraction(root)
	missed := func(at point) bool { return c.signAt(p.Poly, at) == 0 && c.signAt(numerator, at) != 0 }
	require.False(c.t, slices.ContainsFunc(points, missed), "the root of %s misses a zero", c.text(p.Poly))
}
