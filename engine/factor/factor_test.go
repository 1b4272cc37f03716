package factor_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

var names = strings.Fields("x y z w a b c d e f g h i j k l m n o p")

func Example() {
	r := poly.NewRing(nil, 2)
	x, y := r.Var(0), r.Var(1)
	p := r.Mul(r.Sub(r.Pow(y, 3), r.Pow(x, 3)), r.Sub(r.Add(x, x), r.Add(y, y)))
	content, powers := factor.Poly(r, p)
	fmt.Println(content)
	for _, power := range powers {
		fmt.Printf("(%s)^%d\n", r.Format(power.Factor, []string{"x", "y"}), power.Exponent)
	}
	// Output:
	// -2
	// (x - y)^2
	// (x^2 + x*y + y^2)^1
}

// factored returns the factors of p as text, each as often as it divides, after checking that they multiply to p.
func factored(t *testing.T, r *poly.Ring, p poly.Poly) []string {
	t.Helper()
	content, powers := factor.Poly(r, p)
	product := r.Const(content)
	var texts []string
	for _, power := range powers {
		product = r.Mul(product, r.Pow(power.Factor, power.Exponent))
		require.NotContains(t, texts, r.Format(power.Factor, names))
		for range power.Exponent {
			texts = append(texts, r.Format(power.Factor, names))
		}
	}
	require.True(t, product.Equal(p))
	return texts
}

func normalized(r *poly.Ring, polys []poly.Poly) []string {
	var texts []string
	for _, p := range polys {
		if _, p = r.Primitive(p); !p.IsConstant() {
			texts = append(texts, r.Format(p, names))
		}
	}
	return texts
}

// swinnertonDyer has the roots ±√2 ±√3 ±√5. It is irreducible, but splits modulo every prime.
const swinnertonDyer = "x^8-40*x^6+352*x^4-960*x^2+576"

func TestProductsOfIrreducibles(t *testing.T) {
	for name, list := range map[string]string{
		"zero":               "0",
		"constant":           "-12",
		"monomial":           "-6, x, x, z",
		"cyclotomic":         "x-1, x+1, x^2+1, x^2+x+1, x^2-x+1, x^4-x^2+1",
		"splits everywhere":  swinnertonDyer + ", x^4+1, x^4-10*x^2+1",
		"homogeneous":        "x^4+y^4, x^2+y^2, x+y, x-y",
		"Heron":              "a+b+c, a+b-c, a-b+c, -a+b+c",
		"Vandermonde":        "a-b, a-c, a-d, a-e, b-c, b-d, b-e, c-d, c-e, d-e",
		"repeated":           "x^2+y, x^2+y, x^2+y, y^2+x*z+1, y^2+x*z+1, z^2-x, y",
		"content":            "y^3+z^5, x^2*y-z, x^2*z+y+1",
		"leading":            "(y^2+z^2)*x^2+y*z+1, (y^2+z^2)*x^2-y^3*z^3+x, (y-z)*x+y^2*z^2",
		"big coefficients":   "10^40*x^2*y+3^90*y^2-7, 7^50*x^2-(10^30+1)*x*y^2+2^200",
		"the first prime":    "(2^62-57)*x^2+y^2+1, x^2+(2^62-57)*y^3+x*y",
		"square mod a prime": "x^2-(2^62-57), x-29*31*37, x+29*31*37",
		"twenty variables":   "x^2*a+y^2*b+z^2*c+w^2*d+e*f*g+h*i*j+k*l*m+n*o*p, a*x+b*y+c*z+d*w+e+f+g+h+i+j+k+l+m+n+o*p",
		"high degree":        "x^60+y+1, x^61*y-y^80+2",
	} {
		t.Run(name, func(t *testing.T) {
			r := poly.NewRing(nil, len(names))
			p := polytest.Parse(r, names, "("+strings.ReplaceAll(list, ",", ")*(")+")")
			assert.ElementsMatch(t, normalized(r, polytest.ParseList(r, names, list)), factored(t, r, p))
		})
	}
}

// sumOfRoots returns the minimal polynomial of the sum of the square roots of coprime squarefree numbers, which has
// only factors of degree 1 and 2 modulo every prime.
func sumOfRoots(r *poly.Ring, radicands ...int64) poly.Poly {
	p := r.Var(0)
	for _, radicand := range radicands {
		var parts [2]poly.Poly // p(x + √radicand) = parts[0] + parts[1]·√radicand
		for k, c := range r.Coefficients(r.Substitute(p, 0, r.Add(r.Var(0), r.Var(1))), 1) {
			parts[k%2] = r.Add(parts[k%2], r.Mul(c, r.Pow(r.Int(radicand), k/2)))
		}
		p = r.Sub(r.Pow(parts[0], 2), r.Mul(r.Int(radicand), r.Pow(parts[1], 2)))
	}
	return p
}

func TestManyModularFactors(t *testing.T) {
	r := poly.NewRing(nil, 2)
	assert.Len(t, factored(t, r, sumOfRoots(r, 2, 3, 5, 7, 11, 13)), 1)
	assert.Len(t, factored(t, r, polytest.Parse(r, names, "x^240-1")), 20, "one factor for each divisor")
	factors := []poly.Poly{
		sumOfRoots(r, 2, 3, 5, 7), sumOfRoots(r, -1, 3, 11, 13, 2),
		r.Substitute(sumOfRoots(r, 2, -3, 5, 17), 0, polytest.Parse(r, names, "3*x+1")),
	}
	assert.ElementsMatch(t, normalized(r, factors), factored(t, r, r.Mul(factors[0], r.Mul(factors[1], factors[2]))))
}

func TestAgreesWithSingular(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	script := "ring r = 0, (" + strings.Join(names[:6], ",") + "), lp; short = 0; list u; int s, t; ideal v;\n"
	r := poly.NewRing(nil, 6)
	var cases []poly.Poly
	for len(cases) < 300 {
		small := poly.NewRing(nil, 1+len(cases)%6)
		p := r.Int(1)
		for _, q := range polytest.Random(small, random, 1+random.IntN(4), 2+random.IntN(4), 2+random.IntN(4)) {
			p = r.Mul(p, r.Pow(r.Rename(small, q, []int{0, 1, 2, 3, 4, 5}), 1+random.IntN(5)/4))
		}
		if !p.IsZero() {
			cases = append(cases, p)
			script += "u = factorize(" + r.Format(p, names) + "); v = 1;\n" +
				"for (s = 1; s <= ncols(u[1]); s++) { for (t = 1; t <= u[2][s]; t++) { v = v, cleardenom(u[1][s]); } }\n" +
				"print(string(v));\n"
		}
	}
	lines := polytest.Singular(t, script)
	require.Len(t, lines, len(cases))
	for i, p := range cases {
		assert.ElementsMatch(t, normalized(r, polytest.ParseList(r, names, lines[i])), factored(t, r, p))
	}
}

func TestStopsAtTheBudget(t *testing.T) {
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		r := poly.NewRing(m, 1)
		p := polytest.Parse(r, names, "x^20000+x+1")
		assert.False(t, m.Within(1e6, func() { factor.Poly(r, p) }))
		assert.Less(t, m.Spent(), int64(1e7))
	}))
}

func BenchmarkPoly(b *testing.B) {
	for name, text := range map[string]string{
		"linear":      "(a-c)*(d-f)-(b-d)*(c-e)",
		"irreducible": "((a-c)^2+(b-d)^2)*((e-g)^2+(f-h)^2)-((a-e)^2+(b-f)^2)*((c-g)^2+(d-h)^2)+1",
		"product":     "((a-c)^2+(b-d)^2+x*y)*((a-e)^2+(b-f)^2-x^2-y^2)*(a*b*c+d*e*f+x+y)",
		"dense":       "((x+y+z+w+1)^8+1)*((x+y+z+w+1)^8+2)",
	} {
		b.Run(name, func(b *testing.B) {
			r := poly.NewRing(nil, len(names))
			p := polytest.Parse(r, names, text)
			for b.Loop() {
				factor.Poly(r, p)
			}
		})
	}
}
