package ideal_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

// fixture is a ring with names. Its parameters follow its variables.
type fixture[E any] struct {
	*groebner.Ring[E]
	integers *poly.Ring
	names    []string
}

func newFixture[E any](kind groebner.Kind, variables, parameters string, f func(*poly.Ring) field.Field[E]) fixture[E] {
	var meter *work.Meter
	_ = work.Run(context.Background(), func(m *work.Meter) { meter = m })
	names := strings.Fields(variables + " " + parameters)
	integers := poly.NewRing(meter, len(names))
	return fixture[E]{groebner.NewRing(meter, f(integers), kind.On(len(strings.Fields(variables)))), integers, names}
}

func overQ(kind groebner.Kind, variables string) fixture[field.Rat] {
	return newFixture(kind, variables, "", func(*poly.Ring) field.Field[field.Rat] { return field.Rationals{} })
}

func overFractions(kind groebner.Kind, variables, parameters string) fixture[ratfun.Element] {
	return newFixture(kind, variables, parameters, func(r *poly.Ring) field.Field[ratfun.Element] { return ratfun.New(r) })
}

func (f fixture[E]) list(text string) []groebner.Poly[E] {
	return f.FromPolys(f.integers, polytest.ParseList(f.integers, f.names, text), nil)
}

func (f fixture[E]) poly(text string) groebner.Poly[E] { return f.list(text)[0] }

func (f fixture[E]) ideal(text string) *ideal.Ideal[E] { return ideal.New(f.Ring, f.list(text)...) }

func (f fixture[E]) text(polys ...groebner.Poly[E]) string {
	return polytest.FormatList(f.integers, f.names, f.ToPolys(f.integers, polys, nil))
}

// assertMultiples asserts that the polynomials are the wanted ones up to constant factors.
func (f fixture[E]) assertMultiples(t testing.TB, want string, got ...groebner.Poly[E]) {
	t.Helper()
	monic := func(polys []groebner.Poly[E]) (texts []string) {
		for _, p := range polys {
			if !p.IsZero() {
				texts = append(texts, f.text(f.Monic(p)))
			}
		}
		return texts
	}
	assert.ElementsMatch(t, monic(f.list(want)), monic(got))
}

func (f fixture[E]) assertBasis(t testing.TB, want string, got *ideal.Ideal[E]) {
	t.Helper()
	f.assertMultiples(t, want, got.Basis().Polys()...)
}

func checkAgainstSingular[E any](t *testing.T, f fixture[E], ring string, cases, degree int) {
	random := rand.New(rand.NewPCG(1, 2))
	script := fmt.Sprintf(`ring r = %s; ideal i, j; ring g = %s; ideal i, j; setring r;`,
		ring, strings.Replace(ring, "lp", "dp", 1))
	var ideals []*ideal.Ideal[E]
	var numbers []string
	for k := range cases {
		polys := polytest.Random(f.integers, random, 4, 2+k%2, degree)
		polys[0] = f.integers.Mul(polys[0], f.integers.Pow(polys[3], k%3))
		left := polytest.FormatList(f.integers, f.names, polys[:2+k%4/3])
		right := polytest.FormatList(f.integers, f.names, polys[3-k%5/4:])
		script += fmt.Sprintf(`i = %s; j = %s; show(i); show(eliminate(i, x)); show(intersect(i, j)); show(quotient(i, j));
			show(sat(i, j)[1]); setring g; i = std(imap(r, i)); string(dim(i), " ", mult(i) * (dim(i) >= 0)); setring r;`,
			left, right)
		i, j := f.ideal(left), f.ideal(right)
		ideals = append(ideals, i, i.Eliminate(0), i.Intersect(j), i.Quotient(j), i.Saturate(j))
		numbers = append(numbers, fmt.Sprint(i.Dimension(), i.Degree()))
	}
	lines := polytest.Singular(t, script)
	require.Len(t, lines, 6*cases)
	for k := range cases {
		for operation := range 5 {
			f.assertBasis(t, lines[6*k+operation], ideals[5*k+operation])
		}
		assert.Equal(t, lines[6*k+5], numbers[k])
	}
}

func TestRandomIdealsAgreeWithSingular(t *testing.T) {
	t.Run("Q", func(t *testing.T) { checkAgainstSingular(t, overQ(groebner.GrevLex, "x y z"), "0,(x,y,z),dp", 30, 3) })
	t.Run("Q lex", func(t *testing.T) { checkAgainstSingular(t, overQ(groebner.Lex, "x y z"), "0,(x,y,z),lp", 30, 2) })
	t.Run("Q(a)", func(t *testing.T) {
		checkAgainstSingular(t, overFractions(groebner.GrevLex, "x y z", "a"), "(0,a),(x,y,z),dp", 20, 2)
	})
	t.Run("F_101", func(t *testing.T) {
		prime, err := field.NewPrime(101)
		require.NoError(t, err)
		f := newFixture(groebner.Lex, "x y z", "", func(*poly.Ring) field.Field[uint64] { return prime })
		checkAgainstSingular(t, f, "101,(x,y,z),lp", 20, 3)
	})
}

func TestZeroAndUnitIdeals(t *testing.T) {
	f := overQ(groebner.Lex, "x y")
	zero, unit, line := f.ideal("0"), f.ideal("x, x-1"), f.ideal("x")
	assert.Equal(t, []int{2, -1}, []int{zero.Dimension(), unit.Dimension()})
	assert.Equal(t, "1 0 6 0", fmt.Sprint(zero.Degree(), unit.Degree(), zero.HilbertFunction(2), unit.HilbertFunction(2)))
	f.assertBasis(t, "1", line.Quotient(zero))
	f.assertBasis(t, "1", line.Saturate(zero))
	f.assertBasis(t, "x", line.Saturate(unit))
	f.assertBasis(t, "0", zero.Quotient(line))
	f.assertBasis(t, "0", line.Intersect(zero))
	f.assertBasis(t, "1", unit.Eliminate(0, 1))
	f.assertBasis(t, "0", f.ideal("x, y").Eliminate(0, 1))
	f.assertBasis(t, "x", line.Eliminate())
	monomials, err := unit.ResidueBasis()
	require.NoError(t, err)
	assert.Empty(t, monomials)
	_, err = line.MultiplicationTable()
	require.ErrorIs(t, err, ideal.ErrInfinite)
	_, err = f.ideal("x^30000, y^30000").ResidueBasis()
	require.ErrorIs(t, err, ideal.ErrTooLarge)
	_, err = f.ideal("x^50, y^50").MultiplicationTable()
	require.ErrorIs(t, err, ideal.ErrTooLarge)
	assert.False(t, line.Equal(zero) || zero.Equal(line))
	assert.True(t, line.With(f.poly("x+1")).Equal(unit))
}

func TestIndependentVariablesPreferTheLast(t *testing.T) {
	f := overQ(groebner.GrevLex, "x y z")
	assert.Equal(t, []int{1, 2}, f.ideal("x*y*z-1").IndependentVariables())
	assert.Equal(t, []int{0, 1}, f.ideal("x*z, y*z").IndependentVariables())
}

func TestHilbertFunctionCountsMonomials(t *testing.T) {
	f, random := overQ(groebner.GrevLex, "w x y z"), rand.New(rand.NewPCG(3, 4))
	for range 30 {
		i := ideal.New(f.Ring, f.FromPolys(f.integers, polytest.Random(f.integers, random, 6, 1, 6), nil)...)
		for d := range 8 {
			var standard int64
			for _, term := range f.Terms(f.Pow(f.poly("1+w+x+y+z"), d)) {
				if !i.Contains(f.Monomial(term.Exponents)) {
					standard++
				}
			}
			require.Equal(t, standard, i.HilbertFunction(d).Int64())
		}
		require.Equal(t, max(0, i.Dimension()), i.HilbertSeries().Dimension)
	}
}

func TestMinimalPolynomialOnACurve(t *testing.T) {
	f := overQ(groebner.GrevLex, "x y")
	coefficients, ok := f.ideal("2*x^2*y^2-1").MinimalPolynomial(f.poly("x*y"))
	require.True(t, ok)
	assert.Equal(t, "[-1/2 0 1]", fmt.Sprint(coefficients))
	_, ok = f.ideal("x*y-1").MinimalPolynomial(f.poly("x"))
	assert.False(t, ok)
}

func TestMapWithoutPolynomialInverse(t *testing.T) {
	f := overQ(groebner.GrevLex, "x y")
	_, ok := f.ideal("").Inverse(f.Ring, f.list("x, x*y"))
	assert.False(t, ok)
}

func TestSyzygiesGenerateThoseOfSingular(t *testing.T) {
	f, random := overQ(groebner.GrevLex, "x y z"), rand.New(rand.NewPCG(5, 6))
	script := "ring r = 0,(x,y,z),dp; module m, s;\n"
	for range 15 {
		polys := f.FromPolys(f.integers, polytest.Random(f.integers, random, 3, 2, 3), nil)
		vectors := []string{"[0]"}
		for _, s := range ideal.Syzygies(f.Ring, polys) {
			var entries []string
			for _, p := range s {
				num, den := f.Fraction(f.integers, p, nil)
				entries = append(entries, fmt.Sprintf("(%s)/%s", f.integers.Format(num, f.names), den.Constant()))
			}
			vectors = append(vectors, "[poly(1)*"+strings.Join(entries, ",poly(1)*")+"]")
		}
		script += fmt.Sprintf("m = %s; s = syz(ideal(%s)); size(reduce(m, std(s))) + size(reduce(s, std(m)));\n",
			strings.Join(vectors, ","), f.text(polys...))
	}
	assert.Equal(t, strings.Repeat("0", 15), strings.Join(polytest.Singular(t, script), ""))
}
