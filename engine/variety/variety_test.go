package variety_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/variety"
)

var names = strings.Fields("x y z u v w a")

const x, y, z, u, v, w = 0, 1, 2, 3, 4, 5

func ExampleImplicitize() {
	r := poly.NewRing(nil, 3)
	s, one := r.Var(2), r.Int(1)
	norm := r.Add(one, r.Mul(s, s))
	circle := variety.Map{Sources: []int{2}, Values: []variety.Fraction{
		{Numerator: r.Sub(one, r.Mul(s, s)), Denominator: norm},
		{Numerator: r.Add(s, s), Denominator: norm},
	}}
	fmt.Println(r.Format(variety.Implicitize(r, circle, []int{0, 1})[0], []string{"x", "y", "s"}))
	// Output: x^2 + y^2 - 1
}

func ExampleNearest() {
	r := poly.NewRing(nil, 2)
	parabola := r.Sub(r.Var(1), r.Pow(r.Var(0), 2))
	closest, _ := variety.Nearest(r, []poly.Poly{parabola}, []*big.Rat{big.NewRat(0, 1), big.NewRat(1, 1)})
	fmt.Println(len(closest.Points), "points at distance", closest.Distance.Decimal(8))
	// Output: 2 points at distance 0.86602540
}

func parametrization(r *poly.Ring, numerators, denominator string, sources ...int) variety.Map {
	m := variety.Map{Sources: sources}
	for _, p := range polytest.ParseList(r, names, numerators) {
		m.Values = append(m.Values, variety.Fraction{Numerator: p, Denominator: polytest.Parse(r, names, denominator)})
	}
	return m
}

func assertEquations(t *testing.T, r *poly.Ring, want string, got []poly.Poly) {
	t.Helper()
	primitive := func(polys []poly.Poly) (texts []string) {
		for _, p := range polys {
			_, p = r.Primitive(p)
			texts = append(texts, r.Format(p, names))
		}
		return texts
	}
	assert.ElementsMatch(t, primitive(polytest.ParseList(r, names, want)), primitive(got))
}

func point(text string) []*big.Rat {
	var coordinates []*big.Rat
	for c := range strings.FieldsSeq(text) {
		value, _ := new(big.Rat).SetString(c)
		coordinates = append(coordinates, value)
	}
	return coordinates
}

func decimals(points []*solve.Point, variables int) []string {
	var texts []string
	for _, p := range points {
		var coordinates []string
		for k := range variables {
			coordinates = append(coordinates, p.Coordinate(k).Decimal(4))
		}
		texts = append(texts, strings.Join(coordinates, " "))
	}
	return texts
}

func TestImplicitize(t *testing.T) {
	r := poly.NewRing(enginetest.Meter(t), len(names))
	plane, space := []int{x, y}, []int{x, y, z}
	assertEquations(t, r, "x^4-y^2*z", variety.Implicitize(r, parametrization(r, "u*w, u*w^2, u^2", "1", u, w), space))
	assertEquations(t, r, "x^2+y^2-1", variety.Implicitize(r, parametrization(r, "1-w^2, 2*w", "1+w^2", w), plane))
	assertEquations(t, r, "x^2+y^2-a^2", variety.Implicitize(r, parametrization(r, "a-a*w^2, 2*a*w", "1+w^2", w), plane))
	// The base point u = v = 0 must not swallow the answer.
	assertEquations(t, r, "x^2*y-z^3", variety.Implicitize(r, parametrization(r, "u^3, v^3, u^2*v", "u*v", u, v), space))
	assertEquations(t, r, "", variety.Implicitize(r, parametrization(r, "u, v", "1", u, v), plane))
}

func TestInvert(t *testing.T) {
	r := poly.NewRing(enginetest.Meter(t), len(names))
	m := parametrization(r, "u*w, u*w^2, u^2", "1", u, w)
	inverse, err := variety.Invert(r, m, []int{x, y, z})
	require.NoError(t, err)
	for k, value := range inverse.Values {
		identity := r.Sub(value.Numerator, r.Mul(value.Denominator, r.Var(m.Sources[k])))
		for c, image := range m.Values {
			identity = r.Substitute(identity, c, image.Numerator)
			value.Denominator = r.Substitute(value.Denominator, c, image.Numerator)
		}
		assert.True(t, identity.IsZero())
		assert.False(t, value.Denominator.IsZero())
	}
	_, err = variety.Invert(r, parametrization(r, "w^2, w^4", "1", w), []int{x, y})
	assert.ErrorIs(t, err, variety.ErrNotInvertible)

	r = poly.NewRing(enginetest.Meter(t), 2)
	sources, err := solve.System(r, parametrization(r, "x*y, x*y^2, x^2", "1", x, y).Fibre(r, point("2 2 4")))
	require.NoError(t, err)
	assert.Equal(t, []string{"2 1"}, decimals(sources.Real, 2))
}

func TestSingularPoints(t *testing.T) {
	r := poly.NewRing(enginetest.Meter(t), 2)
	circles := polytest.ParseList(r, names, "(x^2+y^2-1)*((x-1)^2+y^2-1)*((x+1)^2+y^2-1)*(x^2+(y-1)^2-1)")
	s, err := solve.System(r, variety.SingularLocus(r, circles, []int{x, y}, 1))
	require.NoError(t, err)
	assert.Equal(t, []int{9, 14}, []int{s.Distinct, s.WithMultiplicity})
	assert.ElementsMatch(t, []string{"0 0", "1 1", "-1 1", "0.8660 0.5", "-0.8660 0.5",
		"0.5 0.8660", "0.5 -0.8660", "-0.5 0.8660", "-0.5 -0.8660"}, decimals(s.Real, 2))

	r = poly.NewRing(enginetest.Meter(t), 3)
	viviani := polytest.ParseList(r, names, "x^2+y^2+z^2-4, (x-1)^2+y^2-1")
	s, err = solve.System(r, variety.SingularLocus(r, viviani, []int{x, y, z}, 2))
	require.NoError(t, err)
	assert.Equal(t, []string{"2 0 0"}, decimals(s.Real, 3))
}

func TestOutlineOfATiltedTorus(t *testing.T) {
	r := poly.NewRing(enginetest.Meter(t), 3)
	torus := polytest.Parse(r, names, "25*(x^2+y^2+z^2+3)^2-16*(25*x^2+(3*y+4*z)^2)")
	assertEquations(t, r, `50625*x^8+382500*x^6*y^2+1003750*x^4*y^4+1062500*x^2*y^6+390625*y^8-585450*x^6
		-3919550*x^4*y^2-5378750*x^2*y^4-406250*y^6+1278601*x^4+10342450*x^2*y^2-5804375*y^4-1022560*x^2
		-6736800*y^2+278784`, variety.Outline(r, torus, []int{x, y, z}, z))
}

func TestProject(t *testing.T) {
	r := poly.NewRing(enginetest.Meter(t), len(names))
	project := func(curve, d, surface, q string) []poly.Poly {
		equations := variety.Project(r, parametrization(r, curve, d, w), parametrization(r, surface, q, u, v))
		require.Len(t, equations, 1)
		return equations
	}
	assertEquations(t, r, `u^7+u^6*v+2*u^5*v^2+2*u^4*v^3+u^3*v^4+u^2*v^5-6*u^5-6*u^4*v-6*u^3*v^2-7*u^2*v^3-v^5
		-u^3*v-u*v^3+9*u^3+9*u^2*v+3*v^3+3*u*v`, project("w, w^2, w^3", "w+1", "2*u, 2*v, u^2+v^2-5", "1"))

	p := project("w^3, w^2, w", "w+1", "u*v, u*v^2, u^2", "u+v")[0]
	monomial, _ := r.MonomialContent(p)
	assert.Equal(t, []int{59, 18, 2}, []int{p.Len(), r.TotalDegree(p), monomial[u]})

	p = project("w^3, w^2, 1", "w^2", "8*u, 8*v, 10*(u^2+v^2)", "(1+u^2)*(1+v^2)")[0]
	assert.Equal(t, []int{128, 18, 17}, []int{p.Len(), r.Degree(p, u), r.Degree(p, v)})
}

func TestNearest(t *testing.T) {
	for _, c := range []struct {
		equations, to, distance string
		points                  []string
	}{
		// The normal at (1, 2, 3) has the direction (6, 3, 2), of length 7.
		{"36*x^2+9*y^2+4*z^2-108", "4 7/2 4", "3.5", []string{"1 2 3"}},
		{"36*x^2+9*y^2+4*z^2-36", "0 0 0", "1", []string{"1 0 0", "-1 0 0"}},
		{"y^2-x^3, z", "-3 0 4", "5", []string{"0 0 0"}}, // a cusp, where no multiplier exists
		{"x^4+y^4+z^4-3", "2 2 2", "1.7321", []string{"1 1 1"}},
	} {
		r := poly.NewRing(enginetest.Meter(t), 3)
		closest, err := variety.Nearest(r, polytest.ParseList(r, names, c.equations), point(c.to))
		require.NoError(t, err)
		assert.Equal(t, c.distance, closest.Distance.Decimal(4))
		assert.ElementsMatch(t, c.points, decimals(closest.Points, 3))
	}
	r := poly.NewRing(enginetest.Meter(t), 2)
	_, err := variety.Nearest(r, polytest.ParseList(r, names, "x^2+y^2+1"), point("1 0"))
	assert.ErrorIs(t, err, variety.ErrNoRealPoint)
	_, err = variety.Nearest(r, polytest.ParseList(r, names, "x^2+y^2-1"), point("0 0"))
	assert.ErrorAs(t, err, new(*solve.InfiniteError))
}

func TestSuperellipsoidAgainstSpheres(t *testing.T) {
	r := poly.NewRing(enginetest.Meter(t), 3)
	// The normal at (1, 1, 1) has the direction (1, 2, 2), of length 3.
	solid := polytest.Parse(r, names, "x^4+2*y^4+2*z^4-5")
	for _, c := range []struct {
		centre, radius string
		want           bool
	}{{"2 3 3", "3", true}, {"2 3 3", "2.99999999999999999999999999", false}, {"0 0 0", "1/2", true}} {
		collide, _, err := variety.Collide(r, solid, point(c.centre), point(c.radius)[0])
		require.NoError(t, err)
		assert.Equal(t, c.want, collide, c)
	}
}
