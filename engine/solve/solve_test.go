package solve_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/work"
)

var names = strings.Fields("x y z w")

func ExampleSystem() {
	r := poly.NewRing(nil, 2)
	x, y := r.Var(0), r.Var(1)
	circle := r.Sub(r.Add(r.Mul(x, x), r.Mul(y, y)), r.Int(1))
	solutions, _ := solve.System(r, []poly.Poly{circle, r.Sub(y, r.Mul(x, x))})
	fmt.Println(solutions.Distinct, "complex solutions")
	for _, level := range solutions.Levels(x) {
		point := level.Points[0]
		golden := r.Sub(r.Add(r.Mul(y, y), y), r.Int(1))
		fmt.Println(level.Value.Decimal(12), point.Coordinate(1).Decimal(12), point.Sign(golden))
	}
	// Output:
	// 4 complex solutions
	// -0.786151377757 0.618033988750 0
	// 0.786151377757 0.618033988750 0
}

func solved(t testing.TB, variables int, equations string) (*poly.Ring, *solve.Solutions) {
	t.Helper()
	r := poly.NewRing(enginetest.Meter(t), variables)
	s, err := solve.System(r, polytest.ParseList(r, names, equations))
	require.NoError(t, err)
	return r, s
}

func TestSolutions(t *testing.T) {
	for _, c := range []struct {
		equations                  string
		variables, distinct, total int
		real                       []string // coordinates, then the multiplicity
	}{
		{"x+x*y^2-1, x^2*y+y-1, x^2+y^2-1", 2, 0, 0, nil},
		{"x^2+y+z-1, x+y^2+z-1, x+y+z^2-1", 3, 5, 8, []string{"1 0 0 2", "0 1 0 2", "0 0 1 2",
			"0.414214 0.414214 0.414214 1", "-2.414214 -2.414214 -2.414214 1"}},
		// z = (2 ± 3√26)/20 and y = (1 - z)/3.
		{"x^2+y^2+z^2-1, x^2+y^2+z^2-2*x, 2*x-3*y-z", 3, 2, 2,
			[]string{"0.5 0.045049 0.864853 1", "0.5 0.554951 -0.664853 1"}},
		{"3*x-1, 8*y+1", 2, 1, 1, []string{"0.333333 -0.125 1"}},
		{"x^2+1, y-x", 2, 2, 2, nil},
		{"x^2, x*y, y^2", 2, 1, 3, []string{"0 0 3"}},
		{"x^2-x, y^2-y", 2, 4, 4, []string{"0 0 1", "0 1 1", "1 0 1", "1 1 1"}},
		{"(x^2-2)^3*(x^2+1), (y-x)^2", 2, 4, 16, []string{"1.414214 1.414214 6", "-1.414214 -1.414214 6"}},
		{"", 0, 1, 1, []string{"1"}},
	} {
		t.Run(c.equations, func(t *testing.T) {
			_, s := solved(t, c.variables, c.equations)
			assert.Equal(t, []int{c.distinct, c.total}, []int{s.Distinct, s.WithMultiplicity})
			var points []string
			for _, x := range s.Real {
				text := ""
				for v := range c.variables {
					text += x.Coordinate(v).Decimal(6) + " "
				}
				points = append(points, text+strconv.Itoa(x.Multiplicity()))
			}
			assert.ElementsMatch(t, c.real, points)
		})
	}
}

func TestInfinitelyManySolutions(t *testing.T) {
	r := poly.NewRing(enginetest.Meter(t), 3)
	_, err := solve.System(r, polytest.ParseList(r, names, "x*z, y*z"))
	assert.Equal(t, &solve.InfiniteError{Dimension: 2, Free: []int{0, 1}}, err)

	s, err := solve.System(r, polytest.ParseList(r, names, "x*z, y*z, z^2-z"), r.Var(2))
	require.NoError(t, err)
	assert.Equal(t, 1, s.Distinct)
}

func TestTooManySolutions(t *testing.T) {
	r := poly.NewRing(nil, 3)
	_, err := solve.System(r, polytest.ParseList(r, names, "x^900-y, y^900-z, z^900-x"))
	assert.ErrorIs(t, err, solve.ErrTooMany)
}

func TestSignsTellTinyFromZero(t *testing.T) {
	r, s := solved(t, 3, "x^2-2, y^2-3, z^2-6")
	require.Len(t, s.Real, 8)
	for _, p := range s.Real {
		sign := func(text string) int { return p.Sign(polytest.Parse(r, names, text)) }
		if sign("x")*sign("y") == sign("z") {
			assert.Equal(t, []int{0, 1, -1}, []int{sign("x*y-z"), sign("10^200*(x*y-z)+1"), sign("10^200*(x*y-z)-1")})
		} else {
			assert.Equal(t, -sign("z"), sign("x*y-z"))
		}
		assert.Equal(t, 1, sign("(x-1)^400"))
	}
}

func TestQuotientAtARationalPoint(t *testing.T) {
	r, s := solved(t, 2, "x^2-x, y-3*x-7")
	var values []string
	for _, p := range s.Real {
		values = append(values, p.Quotient(r.Int(1), polytest.Parse(r, names, "y+x")).Decimal(30))
	}
	assert.ElementsMatch(t, []string{"0." + strings.Repeat("142857", 5), "0." + strings.Repeat("09", 15)}, values)
}

// Dyadic roots are hit exactly, yet the enclosures of other values at them must go on gaining precision.
func TestManyDigitsAtExactRoots(t *testing.T) {
	r, s := solved(t, 1, "(2^20*x-1)*(x^8+3)")
	require.Len(t, s.Real, 1)
	want := new(big.Rat).SetFrac(new(big.Int).Lsh(big.NewInt(1), 20), big.NewInt(17))
	assert.Equal(t, want.FloatString(300), s.Real[0].Quotient(r.Int(1), polytest.Parse(r, names, "17*x")).Decimal(300))
}

func TestLevels(t *testing.T) {
	r, s := solved(t, 2, "x^2-2, y^2-2")
	for text, want := range map[string][]int{"x+y": {1, 2, 1}, "10^60*(x+y)+x": {1, 1, 1, 1}, "x*y": {2, 2}, "7": {4}} {
		var sizes []int
		for _, level := range s.Levels(polytest.Parse(r, names, text)) {
			sizes = append(sizes, len(level.Points))
		}
		assert.Equal(t, want, sizes, text)
	}
	r, s = solved(t, 2, "x^2-2, 10^80*y-x")
	levels := s.Levels(r.Var(1))
	require.Len(t, levels, 2)
	assert.Equal(t, -1, levels[0].Value.Sign())
}

func TestCountsAgreeWithSingular(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	r := poly.NewRing(enginetest.Meter(t), 3)
	script := `LIB "primdec.lib"; LIB "rootsmr.lib"; ring r = 0, (x,y,z), dp; ideal i;` + "\n"
	var counts []string
	for len(counts) < 24 {
		equations := polytest.Random(r, random, 3, 3+len(counts)%3, 2+len(counts)%2)
		s, err := solve.System(r, equations)
		if err != nil || s.Distinct == 0 {
			continue
		}
		for _, x := range s.Real {
			for _, p := range equations {
				require.Zero(t, x.Sign(p))
			}
		}
		counts = append(counts, fmt.Sprintf("%d,%d,%d", s.WithMultiplicity, s.Distinct, len(s.Real)))
		script += "i = std(ideal(" + polytest.FormatList(r, names, equations) + "));\n" +
			"print(string(intvec(vdim(i), vdim(std(radical(i))), symsignature(matbil(1, qbase(i), i)))));\n"
	}
	assert.Equal(t, polytest.Singular(t, script), counts)
}

func TestStopsAtTheBudget(t *testing.T) {
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		r := poly.NewRing(m, 3)
		equations := polytest.ParseList(r, names, "x^7-y-1, y^7-z-2, z^7-x-3")
		assert.False(t, m.Within(1e6, func() { _, _ = solve.System(r, equations) }))
	}))
}

func roots(text string) []*solve.Number {
	r := poly.NewRing(nil, 1)
	return solve.Roots(r, polytest.Parse(r, names, text), 0)
}

func TestRootsAreRoundedCorrectly(t *testing.T) {
	for _, c := range []struct {
		p      string
		digits int
		want   []string
	}{
		{"5", 3, nil},
		{"x^2+1", 3, nil},
		{"x^3*(x-1)^2*(2*x-1)*(4*x-3)*(x+8)*(x^2-2)", 2, []string{"-8", "-1.41", "0", "0.5", "0.75", "1", "1.41"}},
		{"400*x^2-9", 1, []string{"-0.2", "0.2"}},
		{"(20*10^50*x)^2-(3*10^50-1)^2", 1, []string{"-0.1", "0.1"}},
		{"10^40*x^2-2", 3, []string{"0.000", "0.000"}},
		{"x^2-10^40", 0, []string{"-100000000000000000000", "100000000000000000000"}},
		{"x^3-2", 50, []string{"1.25992104989487316476721060727822835057025146470151"}},
		// Mignotte's polynomial has two roots within 10^-20 of 1/100.
		{"(x^20-2*(100*x-1)^2)", 1, []string{"-1.7", "0.0", "0.0", "1.7"}},
	} {
		var got []string
		for _, x := range roots(c.p) {
			got = append(got, x.Decimal(c.digits))
		}
		assert.Equal(t, c.want, got, c.p)
	}
}

func TestRandomRationalRoots(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range 100 {
		var want []*big.Rat
		text, at := "(x^2+x+1)", big.NewRat(-random.Int64N(20), 1)
		for range 1 + random.IntN(8) {
			at = new(big.Rat).Add(at, big.NewRat(1+random.Int64N(9), 1+random.Int64N(8)))
			want, text = append(want, at), text+fmt.Sprintf("*(%v*x-(%v))", at.Denom(), at.Num())
		}
		got := roots(text)
		require.Len(t, got, len(want), text)
		for i, x := range got {
			nearest, _ := want[i].Float64()
			require.Zero(t, x.Cmp(want[i]), text)
			require.InDelta(t, nearest, x.Float64(), 1e-14, text)
		}
	}
}

func TestSquareRoot(t *testing.T) {
	xs := roots("(x+1)*x*(x-2)*(4*x-9)")
	_, ok := xs[0].Sqrt()
	assert.False(t, ok)
	for i, want := range []string{"0", "1.4142135624", "1.5"} {
		root, ok := xs[i+1].Sqrt()
		require.True(t, ok)
		assert.Equal(t, want, root.Decimal(10))
		assert.Equal(t, 1, root.Cmp(big.NewRat(-2, 1)))
	}
}
