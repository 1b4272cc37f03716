package ideal_test

import (
	"context"
	"fmt"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

func show[E any](r *groebner.Ring[E], polys []groebner.Poly[E], names ...string) {
	integers := poly.NewRing(nil, len(names))
	for _, p := range r.ToPolys(integers, polys, nil) {
		fmt.Println(integers.Format(p, names))
	}
}

// The equation of the surface x = rt, y = rt², z = r². A meter lets the context stop the work, and lets several
// methods race.
func Example() {
	err := work.Run(context.Background(), func(m *work.Meter) {
		q := groebner.NewRing(m, field.Rationals{}, groebner.GrevLex.On(5))
		r, t, x, y, z := q.Var(0), q.Var(1), q.Var(2), q.Var(3), q.Var(4)
		graph := ideal.New(q, q.Sub(x, q.Mul(r, t)), q.Sub(y, q.Mul(r, q.Pow(t, 2))), q.Sub(z, q.Pow(r, 2)))
		show(q, graph.Eliminate(0, 1).Generators(), "r", "t", "x", "y", "z")
	})
	if err != nil {
		fmt.Println(err)
	}
	// Output: x^4 - y^2*z
}

// The line y = ux meets the unit circle, over Q(u).
func ExampleIdeal_Basis() {
	z := poly.NewRing(nil, 3)
	x, y, u := z.Var(0), z.Var(1), z.Var(2)
	equations := []poly.Poly{z.Sub(y, z.Mul(u, x)), z.Sub(z.Add(z.Mul(x, x), z.Mul(y, y)), z.Int(1))}
	r := groebner.NewRing(nil, ratfun.New(z), groebner.Lex.On(2))
	for _, g := range ideal.New(r, r.FromPolys(z, equations, nil)...).Basis().Polys() {
		fmt.Println(z.Format(r.ToPoly(z, g, nil), []string{"x", "y", "u"}))
	}
	// Output:
	// y^2*u^2 + y^2 - u^2
	// x*u - y
}

func ExampleIdeal_Saturate() {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(2))
	x, y := r.Var(0), r.Var(1)
	i := ideal.New(r, r.Mul(r.Pow(x, 2), y))
	show(r, i.Quotient(ideal.New(r, x)).Generators(), "x", "y")
	show(r, i.Saturate(ideal.New(r, x)).Generators(), "x", "y")
	fmt.Println(i.Contains(r.Mul(x, y)), i.RadicalContains(r.Mul(x, y)))
	// Output:
	// x*y
	// y
	// false true
}

// The twisted cubic meets a general plane in three points.
func ExampleIdeal_HilbertSeries() {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(3))
	x, y, z := r.Var(0), r.Var(1), r.Var(2)
	cubic := ideal.New(r, r.Sub(y, r.Pow(x, 2)), r.Sub(z, r.Pow(x, 3)))
	fmt.Println(cubic.Dimension(), cubic.Degree(), cubic.HilbertSeries().Numerator, cubic.HilbertFunction(10))
	// Output: 1 3 [1 2] 31
}

// √2 + √3 is a root of t⁴ - 10t² + 1.
func ExampleIdeal_MinimalPolynomial() {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(2))
	x, y := r.Var(0), r.Var(1)
	roots := ideal.New(r, r.Sub(r.Pow(x, 2), r.Const(field.Int(2))), r.Sub(r.Pow(y, 2), r.Const(field.Int(3))))
	fmt.Println(roots.MinimalPolynomial(r.Add(x, y)))
	// Output: [1 0 -10 0 1] true
}

// The complex numbers have the basis 1, i.
func ExampleIdeal_MultiplicationTable() {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(1))
	table, err := ideal.New(r, r.Add(r.Pow(r.Var(0), 2), r.One())).MultiplicationTable()
	if err != nil {
		fmt.Println(err)
		return
	}
	show(r, table[1], "i")
	// Output:
	// i
	// -1
}

func ExampleIdeal_Relations() {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(2))
	x, y := r.Var(0), r.Var(1)
	target := r.WithOrder(groebner.Lex.On(3))
	squares := []groebner.Poly[field.Rat]{r.Mul(x, x), r.Mul(x, y), r.Mul(y, y)}
	show(target, ideal.New(r).Relations(target, squares).Basis().Polys(), "a", "b", "c")
	// Output: a*c - b^2
}

// The map a = x + y², b = y has a polynomial inverse.
func ExampleIdeal_Inverse() {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(2))
	x, y := r.Var(0), r.Var(1)
	if inverse, ok := ideal.New(r).Inverse(r, []groebner.Poly[field.Rat]{r.Add(x, r.Pow(y, 2)), y}); ok {
		show(r, inverse, "a", "b")
	}
	// Output:
	// a - b^2
	// b
}

func ExampleSyzygies() {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(2))
	x, y := r.Var(0), r.Var(1)
	for _, syzygy := range ideal.Syzygies(r, []groebner.Poly[field.Rat]{r.Mul(x, x), r.Mul(x, y)}) {
		show(r, syzygy, "x", "y")
	}
	// Output:
	// y
	// -x
}
