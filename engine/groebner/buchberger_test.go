package groebner_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

// testOrders returns orders on three variables under their names in Singular.
func testOrders() map[string]groebner.Order {
	return map[string]groebner.Order{
		"lp": groebner.Lex.On(3), "Dp": groebner.GrLex.On(3), "dp": groebner.GrevLex.On(3),
		"(dp(1),dp(2))": groebner.Elimination(3, 0), "(dp(2),dp(1))": groebner.Elimination(3, 0, 1),
	}
}

func combination[E any](r *groebner.Ring[E], cofactors, polys []groebner.Poly[E], sum groebner.Poly[E]) groebner.Poly[E] {
	for i, c := range cofactors {
		sum = r.Add(sum, r.Mul(c, polys[i]))
	}
	return sum
}

func sPolynomial[E any](r *groebner.Ring[E], p, q groebner.Poly[E]) groebner.Poly[E] {
	a, b := r.Lead(p).Exponents, r.Lead(q).Exponents
	for v := range a {
		a[v], b[v] = max(0, b[v]-a[v]), max(0, a[v]-b[v])
	}
	return r.Sub(r.Mul(r.Monomial(a), r.Monic(p)), r.Mul(r.Monomial(b), r.Monic(q)))
}

// checkBasis checks that b is a reduced basis, by Buchberger's criterion, of exactly the ideal of the generators.
func checkBasis[E any](t *testing.T, b *groebner.Basis[E], generators []groebner.Poly[E]) {
	t.Helper()
	r, polys := b.Ring(), b.Polys()
	for i, p := range polys {
		for _, q := range polys[:i] {
			_, remainder := r.Divide(sPolynomial(r, p, q), polys)
			require.True(t, remainder.IsZero(), "an S-polynomial does not reduce to zero")
		}
		_, remainder := r.Divide(p, slices.Delete(slices.Clone(polys), i, i+1))
		require.True(t, r.Equal(r.Monic(p), remainder), "the basis is not reduced and monic")
		cofactors, remainder := b.Cofactors(p)
		require.True(t, remainder.IsZero())
		require.True(t, r.Equal(p, combination(r, cofactors, generators, remainder)), "wrong cofactors")
	}
	for _, g := range generators {
		require.True(t, b.Reduce(g).IsZero(), "a generator is not in the ideal of the basis")
	}
}

func requireSame[E any](t *testing.T, r *groebner.Ring[E], want, got []groebner.Poly[E], context string) {
	t.Helper()
	slices.SortFunc(want, r.Compare)
	require.True(t, slices.EqualFunc(want, got, func(p, q groebner.Poly[E]) bool { return r.Equal(r.Monic(p), q) }), context)
}

// checkRandomSystems checks bases in three variables; further variables of pr are parameters of the field.
func checkRandomSystems[E any](t *testing.T, f field.Field[E], pr *poly.Ring, singularField string) {
	names := []string{"x", "y", "z", "a", "b"}[:pr.Variables()]
	for name, order := range testOrders() {
		r, random := groebner.NewRing(nil, f, order), rand.New(rand.NewPCG(1, 2))
		script := fmt.Sprintf("ring r = %s, (x,y,z), %s;\n", singularField, name)
		var bases []*groebner.Basis[E]
		for i := range 12 {
			system := polytest.Random(pr, random, 2+i%2, 3, 3-i%2)
			script += fmt.Sprintf("show(ideal(%s));\n", polytest.FormatList(pr, names, system))
			generators := r.FromPolys(pr, system, nil)
			b := r.Basis(generators, groebner.Options{Cofactors: true, Normal: true})
			checkBasis(t, b, generators)
			other := r.Basis(generators[:1], groebner.Options{OneByOne: true, Normal: name == "lp"}).Extend(generators[1:]...)
			requireSame(t, r, b.Polys(), other.Polys(), "the strategy changed the basis")
			bases = append(bases, b)
		}
		t.Run("Singular "+name, func(t *testing.T) {
			lines := polytest.Singular(t, script)
			require.Len(t, lines, len(bases))
			for i, line := range lines {
				requireSame(t, r, r.FromPolys(pr, polytest.ParseList(pr, names, line), nil), bases[i].Polys(), line)
			}
		})
	}
}

func TestRandomSystemsOverQ(t *testing.T) {
	checkRandomSystems(t, field.Rationals{}, poly.NewRing(nil, 3), "0")
}

func TestRandomSystemsModuloAPrime(t *testing.T) {
	f, err := field.NewPrime(101)
	require.NoError(t, err)
	checkRandomSystems(t, f, poly.NewRing(nil, 3), "101")
}

func TestKnownBases(t *testing.T) {
	pr, names := poly.NewRing(nil, 3), []string{"x", "y", "z"}
	for _, c := range []struct {
		kind              groebner.Kind
		generators, basis string
	}{
		{groebner.GrLex, "x^2*y+z, x*z+y", "x*z+y, y^3+z^3, x*y^2-z^2, x^2*y+z"},
		{groebner.Lex, "z-x^3, y-x^2", "y^3-z^2, x*z-y^2, x*y-z, x^2-y"},
		{groebner.Lex, "x^3-2*x*y, x^2*y-2*y^2+x", "y^3, x-2*y^2"},
		{groebner.Lex, "x^3-3*x+2, x^4-1, x^6-1", "x-1"},
		{groebner.GrevLex, "x+x*y^2-1, x^2*y+y-1, x^2+y^2-1", "1"},
		{groebner.Lex, "x^2+y^2+z^2-1, x^2+y^2+z^2-2*x, 2*x-3*y-z", "40*z^2-8*z-23, 3*y+z-1, 2*x-1"},
		{groebner.Lex, "0, 0", ""},
	} {
		r := groebner.NewRing(nil, field.Rationals{}, c.kind.On(3))
		b := r.Basis(r.FromPolys(pr, polytest.ParseList(pr, names, c.generators), nil), groebner.Options{})
		requireSame(t, r, r.FromPolys(pr, polytest.ParseList(pr, names, c.basis), nil), b.Polys(), c.generators)
		assert.Equal(t, c.basis == "1", b.IsUnit())
	}
}

func TestDivisionIdentity(t *testing.T) {
	pr, random := poly.NewRing(nil, 3), rand.New(rand.NewPCG(3, 4))
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrLex.On(3))
	for range 30 {
		p := r.FromPoly(pr, polytest.Random(pr, random, 1, 9, 6)[0], nil)
		divisors := r.FromPolys(pr, polytest.Random(pr, random, 3, 3, 2), nil)
		quotients, remainder := r.Divide(p, divisors)
		require.True(t, r.Equal(p, combination(r, quotients, divisors, remainder)))
		cofactors, remainder := r.Basis(divisors, groebner.Options{Cofactors: true}).Cofactors(p)
		require.True(t, r.Equal(p, combination(r, cofactors, divisors, remainder)))
	}
}

func TestRadicalMembership(t *testing.T) {
	pr, names := poly.NewRing(nil, 3), strings.Fields("x y z")
	for _, order := range testOrders() {
		r := groebner.NewRing(nil, field.Rationals{}, order)
		b := r.Basis(r.FromPolys(pr, polytest.ParseList(pr, names, "(x-y)^3, y^2*(z-1)^2"), nil), groebner.Options{})
		for text, want := range map[string]bool{"x-y": true, "x*z-y": true, "0": true, "y": false, "z-1": false, "1": false} {
			assert.Equal(t, want, b.RadicalContains(r.FromPoly(pr, polytest.Parse(pr, names, text), nil)), text)
		}
	}
}

func TestHundredsOfVariables(t *testing.T) {
	const n = 300
	for _, kind := range []groebner.Kind{groebner.Lex, groebner.GrLex, groebner.GrevLex} {
		r := groebner.NewRing(nil, field.Rationals{}, kind.On(n))
		var chain []groebner.Poly[field.Rat]
		for v := range n - 1 {
			chain = append(chain, r.Sub(r.Var(v), r.Add(r.Var(v+1), r.One())))
		}
		difference := r.Basis(chain, groebner.Options{}).Reduce(r.Sub(r.Var(0), r.Var(n-1)))
		assert.True(t, r.Equal(r.Const(field.Int(n-1)), difference))
	}
}

func TestExponentOverflowAborts(t *testing.T) {
	lex := groebner.NewRing(nil, field.Rationals{}, groebner.Lex.On(2))
	graded := lex.WithOrder(groebner.GrevLex.On(2))
	for name, overflow := range map[string]func(){
		"packing": func() { lex.Monomial([]int{1 << 16}) },
		"product": func() { lex.Pow(lex.Var(1), 1<<15) },
		"degree":  func() { graded.Mul(graded.Monomial([]int{20000}), graded.Monomial([]int{0, 20000})) },
		"reduction": func() {
			b := lex.Basis([]groebner.Poly[field.Rat]{lex.Sub(lex.Var(0), lex.Monomial([]int{0, 256}))}, groebner.Options{})
			b.Reduce(lex.Monomial([]int{256}))
		},
	} {
		assert.ErrorIs(t, work.Catch(overflow), groebner.ErrExponent, name)
	}
}

func TestRingSurvivesASpentBudget(t *testing.T) {
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		pr := poly.NewRing(m, 3)
		r := groebner.NewRing(m, field.Rationals{}, groebner.GrevLex.On(3))
		generators := r.FromPolys(pr, polytest.Random(pr, rand.New(rand.NewPCG(5, 6)), 3, 5, 3), nil)
		var b *groebner.Basis[field.Rat]
		budget := int64(1)
		for !m.Within(budget, func() { b = r.Basis(generators, groebner.Options{Cofactors: true}) }) {
			budget *= 2
		}
		assert.Greater(t, budget, int64(1000))
		checkBasis(t, b, generators)
	}))
}

func TestRandomSystemsWithParameters(t *testing.T) {
	pr := poly.NewRing(nil, 5)
	checkRandomSystems(t, ratfun.New(pr), pr, "(0,a,b)")
}
