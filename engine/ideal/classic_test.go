package ideal_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
)

// classics are worked problems, each a test and a benchmark.
var classics = map[string]func(testing.TB){
	"twisted cubic": func(t testing.TB) {
		f := overQ(groebner.Lex, "x y z")
		i := f.ideal("z-x^3, y-x^2")
		f.assertBasis(t, "y^3-z^2, x*z-y^2, x*y-z, x^2-y", i)
		assert.Equal(t, "1 3", fmt.Sprint(i.Dimension(), i.Degree()))
		assert.Len(t, ideal.Syzygies(f.Ring, f.list("x*z-y^2, x*y-z, x^2-y")), 2)
	},
	"three quadrics": func(t testing.TB) {
		f := overQ(groebner.Lex, "x y z")
		f.assertMultiples(t, "z^6-4*z^4+4*z^3-z^2", f.ideal("x^2+y+z-1, x+y^2+z-1, x+y+z^2-1").Basis().Polys()[0])
	},
	"intersection": func(t testing.TB) {
		f := overQ(groebner.GrevLex, "x y")
		f.assertBasis(t, "x^2*y^2", f.ideal("x^2*y").Intersect(f.ideal("x*y^2")))
	},
	"implicit surface": func(t testing.TB) {
		f := overQ(groebner.GrevLex, "r t x y z")
		i := f.ideal("x-r*t, y-r*t^2, z-r^2")
		f.assertBasis(t, "x^4-y^2*z", i.Eliminate(0, 1))
		f.assertBasis(t, "r-2, t-1", i.With(f.list("x-2, y-2, z-4")...).Eliminate(2, 3, 4))
	},
	"implicit circle": func(t testing.TB) {
		f := overQ(groebner.GrevLex, "s x y")
		f.assertBasis(t, "x^2+y^2-1", f.ideal("x*(1+s^2)-1+s^2, y*(1+s^2)-2*s").Saturate(f.ideal("1+s^2")).Eliminate(0))
	},
	"singular points": func(t testing.TB) {
		f := overQ(groebner.GrevLex, "x y")
		curve := f.poly("(x^2+y^2-1)*((x-1)^2+y^2-1)*((x+1)^2+y^2-1)*(x^2+(y-1)^2-1)")
		points := ideal.New(f.Ring, curve, derivative(f, curve, 0), derivative(f, curve, 1))
		assert.Equal(t, "0 14", fmt.Sprint(points.Dimension(), points.Degree()))
	},
	"nearest point": func(t testing.TB) {
		f := overFractions(groebner.GrevLex, "x y z l", "a b c A B C")
		i := f.ideal("x^2*b^2*c^2+y^2*a^2*c^2+z^2*a^2*b^2-a^2*b^2*c^2, (x-A)*a^2+l*x, (y-B)*b^2+l*y, (z-C)*c^2+l*z")
		assert.Equal(t, "0 6", fmt.Sprint(i.Dimension(), i.Degree()))
	},
	"nearest point in lex": func(t testing.TB) {
		f := overFractions(groebner.Lex, "x y z l", "a b c A B C")
		i := f.ideal("x^2*b^2*c^2+y^2*a^2*c^2+z^2*a^2*b^2-a^2*b^2*c^2, (x-A)*a^2+l*x, (y-B)*b^2+l*y, (z-C)*c^2+l*z")
		f.assertMultiples(t, `a^2*A^2*(l+b^2)^2*(l+c^2)^2 + b^2*B^2*(l+a^2)^2*(l+c^2)^2 + c^2*C^2*(l+a^2)^2*(l+b^2)^2
			- (l+a^2)^2*(l+b^2)^2*(l+c^2)^2`, i.Basis().Polys()[0])
	},
	"arm with three joints": func(t testing.TB) {
		f := overFractions(groebner.Lex, "s3 c3 s2 c2 s1 c1", "a b c L2 L3")
		i := f.ideal("a+s1*(L2*c2+L3*c3), b-c1*(L2*c2+L3*c3), c-L2*s2-L3*s3, c1^2+s1^2-1, c2^2+s2^2-1, c3^2+s3^2-1")
		require.Len(t, i.Basis().Polys(), 6)
		f.assertMultiples(t, "(a^2+b^2)*c1^2-b^2, b*s1+a*c1", i.Basis().Polys()[:2]...)
		assert.EqualValues(t, 4, i.Degree().Int64())
	},
	"arm with Euler angles": func(t testing.TB) {
		f := overFractions(groebner.Lex, "sp st sf cp ct cf py s2 s1 c2 c1", "l1 l2 px pz")
		i := f.ideal(`c1*c2-cf*ct*cp+sf*sp, s1*c2-sf*ct*cp-cf*sp, s2+st*cp, -c1*s2-cf*ct*sp+sf*cp, -s1*s2+sf*ct*sp-cf*cp,
			c2-st*sp, s1-cf*st, -c1-sf*st, ct, l2*c1*c2-px, l2*s1*c2-py, l2*s2+l1-pz,
			c1^2+s1^2-1, c2^2+s2^2-1, cf^2+sf^2-1, ct^2+st^2-1, cp^2+sp^2-1`)
		require.Len(t, i.Basis().Polys(), 11)
		f.assertMultiples(t, "((pz-l1)^2-l2^2)*c1^2+px^2", i.Basis().Polys()[0])
		assert.EqualValues(t, 8, i.Degree().Int64())
	},
	"projection on a paraboloid": func(t testing.TB) {
		f, curve := project(t, "t, t^2, t^3, t+1", "2*u, 2*v, u^2+v^2-5, 1")
		f.assertMultiples(t, `u^7+u^6*v+2*u^5*v^2+2*u^4*v^3+u^3*v^4+u^2*v^5-6*u^5-6*u^4*v-6*u^3*v^2-7*u^2*v^3-v^5-u^3*v-u*v^3
			+9*u^3+9*u^2*v+3*v^3+3*u*v`, curve)
	},
	"projection on a cubic": func(t testing.TB) {
		f, curve := project(t, "t^3, t^2, t, t+1", "u*v, u*v^2, u^2, u+v")
		assert.Equal(t, []int{59, 18}, []int{curve.Len(), f.TotalDegree(curve)})
		assert.True(t, f.ideal("u^2").Contains(curve))
	},
	"projection on a quartic": func(t testing.TB) {
		f, curve := project(t, "t^3, t^2, 1, t^2", "8*u, 8*v, 10*(u^2+v^2), (1+u^2)*(1+v^2)")
		assert.Equal(t, []int{128, 18, 17}, []int{curve.Len(), f.Degree(curve, 1), f.Degree(curve, 2)})
	},
	"outline of a torus": func(t testing.TB) {
		f := overQ(groebner.GrevLex, "z x y")
		torus := f.poly("25*(x^2+y^2+z^2+3)^2-16*(25*x^2+(3*y+4*z)^2)")
		f.assertBasis(t, `50625*x^8+382500*x^6*y^2+1003750*x^4*y^4+1062500*x^2*y^6+390625*y^8-585450*x^6-3919550*x^4*y^2
			-5378750*x^2*y^4-406250*y^6+1278601*x^4+10342450*x^2*y^2-5804375*y^4-1022560*x^2-6736800*y^2+278784`,
			ideal.New(f.Ring, torus, derivative(f, torus, 0)).Eliminate(0))
	},
	"Apollonius": func(t testing.TB) {
		f := overQ(groebner.GrevLex, "y10 y9 y8 y7 y6 y5 y4 y3 y2 y1")
		i := f.ideal(`2*y3-y1, 2*y4-y1, 2*y5-y2, 2*y6-y2, (y7-y3)^2+y8^2-(y7-y4)^2-(y8-y5)^2,
			(y7-y3)^2+y8^2-(y8-y6)^2-y7^2, (y9-y1)*y2+y1*y10, -y1*y9+y2*y10`)
		conclusion := f.poly("(y7-y3)^2+y8^2-(y7-y9)^2-(y8-y10)^2")
		assert.False(t, i.RadicalContains(conclusion))
		general, failing := i.Saturate(f.ideal("y1, y2")), i.Saturate(ideal.New(f.Ring, conclusion))
		assert.True(t, general.RadicalContains(conclusion))
		assert.True(t, failing.RadicalContains(f.poly("y1")) && failing.RadicalContains(f.poly("y2")))
		assert.Equal(t, []int{2, 4}, []int{general.Dimension(), failing.Dimension()})
	},
}

func derivative(f fixture[field.Rat], p groebner.Poly[field.Rat], v int) groebner.Poly[field.Rat] {
	return f.FromPoly(f.integers, f.integers.Derivative(f.ToPoly(f.integers, p, nil), v), nil)
}

// project returns the orthogonal projection of a curve on a surface, each given by three numerators and a denominator.
func project(t testing.TB, curve, surface string) (fixture[field.Rat], groebner.Poly[field.Rat]) {
	f := overQ(groebner.GrevLex, "t u v")
	c, s := f.list(curve), f.list(surface)
	normal := make([]groebner.Poly[field.Rat], 2)
	for v := range normal {
		for k := range 3 {
			difference := f.Sub(f.Mul(s[k], c[3]), f.Mul(c[k], s[3]))
			tangent := f.Sub(f.Mul(derivative(f, s[k], v+1), s[3]), f.Mul(s[k], derivative(f, s[3], v+1)))
			normal[v] = f.Add(normal[v], f.Mul(difference, tangent))
		}
	}
	projection := ideal.New(f.Ring, normal...).Saturate(ideal.New(f.Ring, f.Mul(c[3], s[3]))).Eliminate(0).Generators()
	require.Len(t, projection, 1)
	return f, projection[0]
}

func TestClassics(t *testing.T) {
	for _, name := range slices.Sorted(maps.Keys(classics)) {
		t.Run(name, func(t *testing.T) { classics[name](t) })
	}
}

func BenchmarkClassics(b *testing.B) {
	for _, name := range slices.Sorted(maps.Keys(classics)) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				classics[name](b)
			}
		})
	}
}
