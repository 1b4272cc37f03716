package sign_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/sign"
)

func TestSignsOfPolynomials(t *testing.T) {
	text, err := os.ReadFile("testdata/polynomials.txt")
	require.NoError(t, err)
	for line := range strings.Lines(string(text)) {
		taken, polynomial, _ := strings.Cut(line, " ")
		if polynomial == "" || taken == "#" {
			continue
		}
		t.Run(strings.TrimSpace(polynomial), func(t *testing.T) {
			c := newChecker(t)
			p := c.parse(polynomial)
			assert.Equal(t, strings.Count(taken, "+")-strings.Count(taken, "-"), c.Sign(c.Field.FromPoly(p)))
			assert.Equal(t, !strings.Contains(taken, "0"), c.HasNoZero(p))
			c.verify(p)
		})
	}
}

// None of these is ever negative, but none need be shown so. An answer would still need its witness.
func TestHardPolynomialsGetNoAnswerWithoutAWitness(t *testing.T) {
	for _, text := range []string{
		"x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1", // Motzkin's, which is no sum of squares of polynomials
		"(x*y + 1)^2 + x^2*z^2",             // completing the square in x divides by y^2 + z^2
		"(x*y - 1)^2 + (y - 1)^2",
		"x^4 + y^4 - x*y + 1",
	} {
		c := newChecker(t)
		c.verify(c.parse(text))
	}
}

// planter writes random polynomials around a rational point, in the forms that can be shown to keep their sign.
type planter struct {
	*rand.Rand
	at point
	// zeros holds, for each variable, a linear polynomial in it that is zero at the point.
	zeros []string
}

func newPlanter(random *rand.Rand) planter {
	p := planter{Rand: random}
	for _, name := range names {
		numerator, denominator := random.Int64N(7)-3, 1+random.Int64N(2)
		p.at = append(p.at, field.Rationals{}.FromRat(big.NewRat(numerator, denominator)))
		p.zeros = append(p.zeros, fmt.Sprintf("(%d*%s - %d)", denominator, name, numerator))
	}
	return p
}

// vanishing returns a polynomial in the first few variables that is zero at the point.
func (p planter) vanishing(variables int) string {
	factor := []string{"1", "1", "2", "-1", names[p.IntN(variables)]}[p.IntN(5)]
	return fmt.Sprintf("(%s*%s + %d*%s)", factor, p.zeros[p.IntN(variables)], p.IntN(3), p.zeros[p.IntN(variables)])
}

// squares returns a sum of squares that is zero at the point.
func (p planter) squares() string {
	variables := 1 + p.IntN(len(names))
	terms := make([]string, 1+p.IntN(3))
	for i := range terms {
		terms[i] = fmt.Sprintf("%d*%s^2", 1+p.IntN(3), p.vanishing(variables))
	}
	return "(" + strings.Join(terms, " + ") + ")"
}

func TestPlantedZerosAndSignChangesAreNeverMissed(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	nonNegative, definite := 0, 0
	for range 120 {
		c, planted := newChecker(t), newPlanter(random)
		sum := planted.squares()
		touching, dipping, lifted := c.parse(sum), c.parse("1000*"+sum+" - 1"), c.parse(sum+" + 1")
		if touching.IsZero() {
			continue
		}
		crossing := c.parse(sum + " + " + planted.zeros[0])
		for _, p := range []poly.Poly{touching, dipping, crossing} {
			require.False(t, c.HasNoZero(p), c.text(p))
		}
		for _, p := range []poly.Poly{dipping, crossing} {
			require.Zero(t, c.Sign(c.Field.FromPoly(p)), c.text(p))
		}
		for _, p := range []poly.Poly{touching, dipping, crossing, lifted} {
			c.verify(p, planted.at)
		}
		nonNegative += c.Sign(c.Field.FromPoly(touching))
		if c.HasNoZero(lifted) {
			definite++
		}
	}
	// The polynomials must be near ones that are shown, or refusing them would say little.
	assert.Greater(t, nonNegative, 60)
	assert.Greater(t, definite, 60)
}

func TestRootsVanishAtTheRealZeros(t *testing.T) {
	for prime, want := range map[string]string{
		"x^2 + y^2":             "x",
		"3*x^4*y^2 + z^2":       "x^2*y",
		"(x - 1)^2 + (y - 2)^2": "x - 1",
		"x^2 + x*y + y^2":       "2*x + y",
		"(x*y - 1)^2 + y^4*z^4": "y * (x*y - 1)",
		"x^2 + y^2 - 1":         "",
		"x^2 - 2":               "",
		"x + y":                 "",
	} {
		c := newChecker(t)
		root, ok := c.Root(c.prime(prime))
		require.Equal(t, want != "", ok, prime)
		if ok {
			_, proportional := c.Field.Rational(c.Field.Mul(root, c.Field.Inv(c.element(want))))
			assert.True(t, proportional, prime)
			c.verify(c.parse(prime))
		}
	}
}

func TestSignsOfQuotients(t *testing.T) {
	for _, q := range []struct {
		numerator, denominator string
		sign                   int
		neverZero              bool
	}{
		{"x^2 + 1", "y^2 + y + 1", 1, true},
		{"3", "(x^2 + x*y + y^2 + 1)^3", 1, true},
		{"x^2 + y^2", "(x - y)^2", 1, false},
		{"1", "x^2 + y^2", 1, false},
		{"x^2 - y^2", "(x + y) * (y - x)^3", -1, false},
		{"x^2 + 1", "x", 0, false},
	} {
		c := newChecker(t)
		a := c.Field.Mul(c.element(q.numerator), c.Field.Inv(c.element(q.denominator)))
		assert.Equal(t, q.sign, c.Sign(a), q)
		assert.Equal(t, q.neverZero, c.NeverZero(a), q)
		if q.sign > 0 {
			assert.True(t, c.Field.Equal(a, c.sumOfSquares(c.Squares(a))), q)
		}
	}
}

func TestPrimesAreSharedAndCountedOnce(t *testing.T) {
	c := newChecker(t)
	// The field is not asked to split x^2 - y^2, so x - y comes from two of its factors.
	constant, powers := c.Of(c.Field.Mul(c.element("3*y^2 - 3*x^2"), c.element("(x - y) * (z + 1)")))
	assert.Equal(t, "-3", constant.RatString())
	assert.ElementsMatch(t, []sign.Power{{c.prime("y - x"), 2}, {c.prime("x + y"), 1}, {c.prime("z + 1"), 1}}, powers)
	assert.Same(t, c.prime("2*y - 2*x"), c.Intern(c.parse("x - y")))
	assert.Equal(t, 1, c.prime("y*z + 1").Main)
}

func (c checker) elements(polynomials []poly.Poly) (values []ratfun.Element) {
	for _, p := range polynomials {
		values = append(values, c.Field.FromPoly(p))
	}
	return values
}

func TestInequalitiesThatContradictEachOther(t *testing.T) {
	for list, want := range map[string][]int{
		"-1":                                 {0},
		"x, -x^2 - y^2":                      {1},
		"x, z, y, -x*y":                      {0, 2, 3},
		"x*y, y*z, -x*z":                     {0, 1, 2},
		"x*y*z, x*y, y, -z*y^3":              {0, 1, 2, 3},
		"x - y, (y - x) * (z^2 + z + 1)":     {0, 1},
		"x^2 - y^2, x + y, z, (y - x)^3*z^2": {0, 1, 3},
		"x*y, y*z, x*z":                      nil,
		"-x, -y, x*y":                        nil,
		"x, -x*(y^2 - 2)":                    nil,
		"-x, -x^3, x^2":                      nil,
		"":                                   nil,
	} {
		c := newChecker(t)
		assert.ElementsMatch(t, want, c.Inconsistent(c.elements(polytest.ParseList(c.ring, names, list))), list)
	}
}

// The signs of x, y and z are independent, so products of them are inconsistent just if no octant has all positive.
func TestInconsistentAgreesWithTheOctants(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	refuted := 0
	for range 200 {
		c := newChecker(t)
		products := make([]poly.Poly, 1+random.IntN(5))
		for i := range products {
			products[i] = c.parse(fmt.Sprintf("%d * x^%d * y^%d * z^%d * (x^2 + y^2 + y + 1)^%d",
				4*random.IntN(2)-2, random.IntN(4), random.IntN(4), random.IntN(4), random.IntN(2)))
		}
		allPositive := func(at point) bool {
			return !slices.ContainsFunc(products, func(p poly.Poly) bool { return c.signAt(p, at) <= 0 })
		}
		indices := c.Inconsistent(c.elements(products))
		require.Equal(t, slices.ContainsFunc(grid, allPositive), indices == nil)
		if indices == nil {
			continue
		}
		refuted++
		opposite := c.ring.Int(-1)
		for _, i := range indices {
			opposite = c.ring.Mul(opposite, products[i])
		}
		a := c.Field.FromPoly(opposite)
		require.True(t, c.Field.Equal(a, c.sumOfSquares(c.Squares(a))))
	}
	assert.InDelta(t, 100, refuted, 70)
}

func TestPositiveSumsAmongQuantities(t *testing.T) {
	tags := []string{"a", "b", "c"}
	for _, q := range []struct {
		equations, quantities, sums string
		// solution gives x, y and z on the solutions of the equations, which are rational.
		solution string
	}{
		{"x^2 - y^2", "x, y", "a + b", "x, -x, z"},
		{"(x - y) * (x*y + z + 2)", "x, y, z", "a*b + c + 2", "x, y, -x*y - 2"},
		{"x + y + z", "x + y, z", "a + b", "x, y, -x - y"},
		{"", "x^2, -x*y, y^2", "", ""},
		{"x - y", "x, y", "", ""},
		{"x * y", "x, y", "", ""},
		{"x + y", "x, z", "", ""},
		{"x + y", "", "", ""},
	} {
		c := newChecker(t)
		quantities := polytest.ParseList(c.ring, names, q.quantities)
		var found []string
		for _, s := range sign.PositiveSums(c.ring, polytest.ParseList(c.ring, names, q.equations), quantities) {
			found = append(found, s.Ring.Format(s.Sum, tags[:len(quantities)]))
			_, divides := s.Ring.Div(s.Relation, s.Sum)
			assert.True(t, divides && !s.Relation.IsZero(), q)
			solution := c.elements(polytest.ParseList(c.ring, names, q.solution))
			values := make([]ratfun.Element, len(quantities))
			for i, quantity := range quantities {
				values[i] = poly.Evaluate[ratfun.Element](c.Field, c.ring, quantity, solution)
			}
			assert.True(t, c.Field.IsZero(poly.Evaluate[ratfun.Element](c.Field, s.Ring, s.Relation, values)), q)
		}
		assert.Equal(t, q.sums, strings.Join(found, ", "), q)
	}
}
