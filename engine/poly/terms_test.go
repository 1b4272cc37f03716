package poly_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
)

func TestFormat(t *testing.T) {
	r := poly.NewRing(nil, 3)
	for _, text := range []string{"0", "-1", "3*x^2*y - 1", "-x + y*z^10 + 18446744073709551616*z + 1"} {
		require.Equal(t, text, r.Format(parse(r, text), []string{"x", "y", "z"}))
	}
}

func TestParts(t *testing.T) {
	r := poly.NewRing(nil, 3)
	p := parse(r, "-6*x*y^2*(y+z)*(x^2+z)")
	content, primitive := r.Primitive(p)
	require.EqualValues(t, -6, content.Int64())
	exponents, rest := r.MonomialContent(primitive)
	require.Equal(t, []int{1, 2, 0}, exponents)
	requireEqual(t, r, parse(r, "(y+z)*(x^2+z)"), rest)
	requireEqual(t, r, parse(r, "6*y^2*(y+z)"), r.ContentIn(p, 0))
	require.Equal(t, []int{3, 3, 2}, r.Degrees(p))
	require.Equal(t, 6, r.TotalDegree(p))
	wide := poly.NewRing(nil, 20)
	requireEqual(t, r, parse(r, "(x+y)*(z^2+y)"), r.Rename(wide, wide.Rename(r, rest, []int{2, 0, 1}), []int{0, 1, 2}))
}

func TestOperationsInOneVariable(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRing(t)
		if r.Variables() == 0 {
			return
		}
		a, b, v := drawPoly(t, r, 10, 2, 6), drawPoly(t, r, 3, 2, 20), rapid.IntRange(0, r.Variables()-1).Draw(t, "v")
		var sum, derivative poly.Poly
		for k, c := range r.Coefficients(a, v) {
			require.LessOrEqual(t, r.Degree(c, v), 0)
			sum = r.Add(sum, r.Mul(c, r.Pow(r.Var(v), k)))
			derivative = r.Add(derivative, r.Mul(r.Mul(c, r.Int(int64(k))), r.Pow(r.Var(v), max(k-1, 0))))
		}
		requireEqual(t, r, a, sum)
		requireEqual(t, r, derivative, r.Derivative(a, v))

		var q field.Rationals
		point := make([]field.Rat, r.Variables())
		for i := range point {
			point[i] = field.Int(int64(2*i - 5))
		}
		got := poly.Evaluate(q, r, r.Substitute(a, v, b), point)
		point[v] = poly.Evaluate(q, r, b, point)
		require.Equal(t, poly.Evaluate(q, r, a, point).String(), got.String())
	})
}
