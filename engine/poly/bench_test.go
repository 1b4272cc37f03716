package poly_test

import (
	"testing"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
)

var benchmarkNames = []string{"x", "y", "z", "t", "u", "v"}

// Each case has polynomials a, b and c: it times a*b, (a*b)/b and gcd(a*b, a*c).
var benchmarks = []struct{ name, a, b, c string }{
	{"tiny", "x^2+y^2-2*x+1", "x*z-y*t+z-3", "x*t+y*z-1"},
	{"small", "(x*z-y*t+z-3)*(x^2+y^2-u)*(t+v+1)", "(x*v-y*u+t)^2+(z-x)^2+1", "(x*t+y*z-1)^2+u"},
	{"geometric", "((x*t-y*z+u-1)^2+(x*v+y*u-z)^2+t)^2", "((x-z)^2+(y-t)^2+u*v+1)^3+x", "(x*u+y*v+z*t+1)^4+y"},
	{"dense", "(1+x+y+z+t)^12+1", "(1+x+y+z+t)^12+2", "(1+x-y+z-t)^12+3"},
	{"wide", "(1+3*x+5*y+7*z)^17+1", "(2+7*x-5*y+3*z)^17+2", "(1+x-y+z)^17+3"},
	{"long", "(101+303*x+505*y+707*z)^15+1", "(202+707*x-505*y+303*z)^15+2", "(1+x-y+z)^15+3"},
	{"sparse", "(1+x+y+2*z^2+3*t^3+5*u^5)^6+1", "(1+u+t+2*z^2+3*y^3+5*x^5)^6+2", "(1+x^3+y*u+z^4+t)^5+3"},
}

func BenchmarkRing(b *testing.B) {
	r := poly.NewRing(nil, len(benchmarkNames))
	for _, c := range benchmarks {
		x, y := polytest.Parse(r, benchmarkNames, c.a), polytest.Parse(r, benchmarkNames, c.b)
		product, other := r.Mul(x, y), r.Mul(x, polytest.Parse(r, benchmarkNames, c.c))
		run := func(name string, operation func()) {
			b.Run(name+"/"+c.name, func(b *testing.B) {
				for b.Loop() {
					operation()
				}
			})
		}
		run("mul", func() { r.Mul(x, y) })
		run("div", func() { r.Div(product, y) })
		run("gcd", func() { r.GCD(product, other) })
	}
}
