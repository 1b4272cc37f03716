package poly_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

func parse(r *poly.Ring, text string) poly.Poly {
	return polytest.Parse(r, []string{"x", "y", "z"}, text)
}

func TestExponentsWidenAndThenAbort(t *testing.T) {
	for _, variables := range []int{1, 2, 3, 10, 12, 13, 300} {
		r := poly.NewRing(nil, variables)
		last := variables - 1
		power := r.Var(last)
		for k := 1; k <= 30; k++ {
			square := r.Mul(power, power)
			require.Equal(t, 1<<k, r.Degree(square, last))
			require.Equal(t, 1<<k, r.TotalDegree(square))
			requireEqual(t, r, r.Int(-1), r.Sub(r.Mul(r.Add(power, r.Int(1)), r.Sub(power, r.Int(1))), square))
			power = square
		}
		for _, overflow := range []func(){
			func() { r.Mul(power, power) },
			func() { r.Mul(r.Add(power, r.Int(1)), r.Add(power, r.Int(2))) },
			func() { r.Pow(r.Var(0), 1<<62) },
			func() { r.FromTerms([]poly.Term{{Coefficient: big.NewInt(1), Exponents: []int{1 << 31}}}) },
		} {
			require.ErrorIs(t, work.Catch(overflow), poly.ErrExponent)
		}
	}
}

func TestLongOperationsStopAndLeaveTheRingUsable(t *testing.T) {
	free := poly.NewRing(nil, 3)
	a, b := parse(free, "(1+x+y+z)^14+1"), parse(free, "(1+3*x-y+5*z)^14+2")
	product, other := free.Mul(a, b), free.Mul(a, parse(free, "(2+x-y-z)^14+3"))
	square := free.Mul(a, a)
	for name, operation := range map[string]func(*poly.Ring){
		"mul":  func(r *poly.Ring) { r.Mul(a, b) },
		"div":  func(r *poly.Ring) { r.Div(product, b) },
		"gcd":  func(r *poly.Ring) { r.GCD(product, other) },
		"sqrt": func(r *poly.Ring) { r.Sqrt(square) },
	} {
		ctx, cancel := context.WithCancel(t.Context())
		err := work.Run(ctx, func(m *work.Meter) {
			r := poly.NewRing(m, 3)
			operation(r)
			whole := m.Spent()
			require.False(t, m.Within(whole/2, func() { operation(r) }), name)
			require.Less(t, m.Spent()-whole, whole*3/4, name)
			requireEqual(t, r, product, r.Mul(a, b))
			cancel()
			operation(r)
		})
		cancel()
		require.ErrorIs(t, err, context.Canceled, name)
	}
}

func TestQuotientWithLargerCoefficientsThanTheDividend(t *testing.T) {
	r := poly.NewRing(nil, 3)
	dividend, divisor := parse(r, "(x^200-y^200)^12"), parse(r, "(x-y)^12")
	quotient, ok := r.Div(dividend, divisor)
	require.True(t, ok)
	requireEqual(t, r, dividend, r.Mul(quotient, divisor))
	_, ok = r.Div(parse(r, "x^300+1"), parse(r, "x-3"))
	require.False(t, ok)
}

func TestGCDWithUnluckyPrimes(t *testing.T) {
	r := poly.NewRing(nil, 3)
	first := modular.LargestPrime
	both := fmt.Sprintf("%d*%d", first, modular.PreviousPrime(first))
	for _, c := range []struct{ gcd, a, b string }{
		{"1", "x+y+z", "x+y+z+%s"},                           // the images have a common divisor
		{"x*y+z+1", "x+y+z", "x+y+z+%s"},                     // and it is too large
		{"%s*x*y+1", "x+y+2", "x-y+3"},                       // the gcd vanishes from the images
		{"x^2+%s*x*y+y^2+z", "x^3+y^3+z^3", "x^3-y^3*z^3+1"}, // the images lack a term
		{"x+(%s+1)*y+z", "x+y+2*z", "x-y+3*z"},               // a coefficient looks small
		{"x^1000000-y^1000000", "x^1000000+z", "y^1000000+z"},
	} {
		read := func(text string) poly.Poly { return parse(r, strings.ReplaceAll(text, "%s", both)) }
		g := read(c.gcd)
		requireEqual(t, r, g, r.GCD(r.Mul(g, read(c.a)), r.Mul(g, read(c.b))))
	}
}
