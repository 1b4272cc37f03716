package solve_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
)

func ExampleParametric() {
	r, names := poly.NewRing(nil, 3), []string{"x", "y", "t"}
	x, y, t := r.Var(0), r.Var(1), r.Var(2)
	form, _ := solve.Parametric(r, []int{0, 1}, []poly.Poly{r.Sub(r.Mul(x, y), r.Int(1)), r.Sub(x, r.Mul(t, y))})
	for _, p := range form.Equations {
		fmt.Println(r.Format(p, names), "= 0")
	}
	fmt.Println(form.WithMultiplicity, "solutions unless", r.Format(form.Denominators[0], names), "= 0")
	// Output:
	// y^2*t - 1 = 0
	// x - y*t = 0
	// 2 solutions unless t = 0
}

func TestParametric(t *testing.T) {
	for name, c := range map[string]struct {
		unknowns, parameters, equations, nonZero string
		length, solutions                        int
		start, denominators, exceptions          string
	}{
		"no denominator": {"x y", "t", "x+t*y, x+y", "", 2, 1, "y, x", "", "t-1"},
		"no solution":    {"x", "t", "x-t, x-1", "", 1, 0, "1", "", "t-1"},
		// At t = 0 the solution x = t becomes the excluded one.
		"excluded": {"x", "t", "x*(x-t)", "x", 1, 1, "x-t", "t", ""},
		"arm with three joints": {"s3 c3 s2 c2 s1 c1", "a b c L2 L3",
			"a+s1*(L2*c2+L3*c3), b-c1*(L2*c2+L3*c3), c-L2*s2-L3*s3, c1^2+s1^2-1, c2^2+s2^2-1, c3^2+s3^2-1", "",
			6, 4, "(a^2+b^2)*c1^2-b^2, b*s1+a*c1", "b, c, L2, L3, a^2+b^2, a^2+b^2+c^2", ""},
		"arm with Euler angles": {"sp st sf cp ct cf py s2 s1 c2 c1", "l1 l2 px pz",
			`c1*c2-cf*ct*cp+sf*sp, s1*c2-sf*ct*cp-cf*sp, s2+st*cp, -c1*s2-cf*ct*sp+sf*cp, -s1*s2+sf*ct*sp-cf*cp,
			c2-st*sp, s1-cf*st, -c1-sf*st, ct, l2*c1*c2-px, l2*s1*c2-py, l2*s2+l1-pz,
			c1^2+s1^2-1, c2^2+s2^2-1, cf^2+sf^2-1, ct^2+st^2-1, cp^2+sp^2-1`, "",
			11, 8, "((pz-l1)^2-l2^2)*c1^2+px^2", "l2, px, pz-l1-l2, pz-l1+l2, (pz-l1)^2+px^2-l2^2", ""},
		// With x = A·a²/(a² + L) and its like put in, the ellipsoid's equation is the first of the form.
		"nearest point of an ellipsoid": {"x y z L", "a b c A B C",
			`x^2*b^2*c^2+y^2*a^2*c^2+z^2*a^2*b^2-a^2*b^2*c^2, a^2*(x-A)+L*x, b^2*(y-B)+L*y, c^2*(z-C)+L*z`, "a*b*c", 4, 6,
			`(A*a*(b^2+L)*(c^2+L))^2+(B*b*(a^2+L)*(c^2+L))^2+(C*c*(a^2+L)*(b^2+L))^2-((a^2+L)*(b^2+L)*(c^2+L))^2`,
			"a, b, c, A, B, C, a-b, a+b, a-c, a+c, b-c, b+c", ""},
	} {
		t.Run(name, func(t *testing.T) {
			names := strings.Fields(c.unknowns + " " + c.parameters)
			r := poly.NewRing(enginetest.Meter(t), len(names))
			parse := func(text string) []poly.Poly { return polytest.ParseList(r, names, text) }
			unsigned := func(polys []poly.Poly) (texts []string) {
				for _, p := range polys {
					_, p = r.Primitive(p)
					texts = append(texts, r.Format(p, names))
				}
				return texts
			}
			unknowns := groebner.Lex.On(len(strings.Fields(c.unknowns))).Variables()
			form, err := solve.Parametric(r, unknowns, parse(c.equations), parse(c.nonZero)...)
			require.NoError(t, err)
			require.Len(t, form.Equations, c.length)
			assert.Equal(t, c.solutions, form.WithMultiplicity)
			assert.Equal(t, unsigned(parse(c.start)), unsigned(form.Equations[:len(parse(c.start))]))
			assert.ElementsMatch(t, unsigned(parse(c.denominators)), unsigned(form.Denominators))
			assert.Equal(t, unsigned(parse(c.exceptions)), unsigned(slices.Concat(form.Exceptions...)))
		})
	}
}

func TestParametricWithInfinitelyManySolutions(t *testing.T) {
	r := poly.NewRing(nil, 3)
	_, err := solve.Parametric(r, []int{1, 2}, polytest.ParseList(r, names, "y-x*z"))
	assert.Equal(t, &solve.InfiniteError{Dimension: 1, Free: []int{2}}, err)
}
