package sample_test

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// The variable u is free, and relations are solved for x and then for y.
var names = []string{"u", "x", "y"}

func relations(r *poly.Ring, text string) (all []sample.Relation) {
	for i, p := range polytest.ParseList(r, names, text) {
		all = append(all, sample.Relation{Poly: p, Variable: i + 1})
	}
	return all
}

// fraction reads a polynomial, or two with a slash between them.
func fraction(f *ratfun.Field, text string) ratfun.Element {
	numerator, denominator, divided := strings.Cut(text, "/")
	a := f.FromPoly(polytest.Parse(f.Ring(), names, numerator))
	if divided {
		a = f.Mul(a, f.Inv(f.FromPoly(polytest.Parse(f.Ring(), names, denominator))))
	}
	return a
}

func TestSolveVisitsEverySolutionModuloThePrime(t *testing.T) {
	const p = sample.Prime
	f, ring := sample.NewModular(nil, sample.NewRandom()), poly.NewRing(nil, len(names))
	for text, want := range map[string][][2]uint64{
		"x^2 - u, y - x - 5":       {{2, 7}, {p - 2, 3}},
		"x^2 - u, y^2 - (x + 2)^2": {{2, 4}, {2, p - 4}, {p - 2, 0}},
		"x^3 - 7*x + 6, y - x^2":   {{1, 1}, {2, 4}, {p - 3, 9}},
		// A relation whose leading coefficient is zero does not give its variable.
		"x^2 - u, (x + 2)*y - 12": {{2, 3}},
		"(u - 4)*x^2 + x - 1, y":  nil,
	} {
		var got [][2]uint64
		at := []uint64{4, 0, 0}
		assert.False(t, sample.Solve[uint64](f, ring, relations(ring, text), at, f.Roots, func() bool {
			got = append(got, [2]uint64(at[1:]))
			return false
		}))
		assert.ElementsMatch(t, want, got, text)
		visits := 0
		accepted := sample.Solve[uint64](f, ring, relations(ring, text), at, f.Roots, func() bool {
			visits++
			return true
		})
		assert.Equal(t, want != nil, accepted, text)
		assert.Equal(t, min(len(want), 1), visits, text)
	}
}

func TestThePrimeHasTheRootsOfSmallNumbers(t *testing.T) {
	require.True(t, big.NewInt(sample.Prime).ProbablyPrime(0))
	assert.Zero(t, (sample.Prime-1)%(32*27*25*7*11*13*17*19*23*29*31))
	for n := int64(-36); n <= 36; n++ {
		assert.NotEqual(t, -1, big.Jacobi(big.NewInt(n), big.NewInt(sample.Prime)), n)
	}
}

func TestEvaluate(t *testing.T) {
	f := ratfun.New(poly.NewRing(nil, len(names)))
	at := []field.Rat{field.Int(2), field.Int(-3), field.Int(0)}
	for text, want := range map[string]string{
		"0":                       "0",
		"3 / 4":                   "3/4",
		"u^2 * (x + 1) / 5 * x^3": "8/135",
		"y / u + x":               "0",
		"u^2 - 4 / u - 2":         "4",
		"1 / y":                   "undefined",
		"y / 3*u + 2*x":           "undefined",
	} {
		got := "undefined"
		if value, defined := ratfun.Evaluate[field.Rat](field.Rationals{}, f, fraction(f, text), at); defined {
			got = value.Big().RatString()
		}
		assert.Equal(t, want, got, text)
	}
}

func TestTriangularFindsTheRealFigureThatIsRequired(t *testing.T) {
	none := math.NaN()
	for _, c := range []struct {
		// The unknown z has the value, at u = 2.
		relations, value, required string
		length                     bool
		want                       float64
	}{
		{"x^2 - u", "x", "z > 0", false, math.Sqrt2},
		{"x^2 - u", "x", "z < 0", false, -math.Sqrt2},
		{"x^2 - u", "x", "z < 0", true, none},
		{"x^2 - u", "1 - x", "z != 0", true, 1 - math.Sqrt2},
		{"x^2 + u", "x", "z != 0", false, none},
		{"x^2 - u, y^2 + x", "y / x", "z > 0", false, math.Pow(2, -0.25)},
		{"x^3 - 3*x + 1", "x", "z > 0 and z < 1", false, 2 * math.Cos(4*math.Pi/9)},
		{"x^2 - 2*u", "1 / x - 2", "z != 0", false, -0.25},
		{"x^2 - 2*u", "1 / x - 2", "z != 0", true, none},
		{"x^2 - u", "x^2", "z = 2", false, 2},
		{"x^2 - u", "x^2", "z >= 2", false, 2},
		{"x^2 - u", "x^2", "z > 2", false, none},
		// Floating point would accept these.
		{"x^2 - u", "x^2", "z = 2 + 1/10^60", false, none},
		{"x^2 - u", "x^2", "z >= 2 + 1/10^60", false, none},
		{"10^60 * (x - u)^2 + 1", "u", "z > 0", false, none},
	} {
		p, f := problem(t, "variables z, unused; assume "+c.required), ratfun.New(poly.NewRing(nil, len(names)))
		var required []circuit.Formula
		for _, h := range p.Hypotheses {
			required = append(required, h.Formula)
		}
		s := sample.Triangular{
			Circuit: p.Circuit, Field: f, Relations: relations(f.Ring(), c.relations), Lengths: []bool{false, c.length, false},
			Values: []*translate.Vector[ratfun.Element]{{X: fraction(f, c.value)}, nil}, Required: circuit.All(required...),
		}
		figure := s.Figure([]*big.Rat{big.NewRat(2, 1), nil, nil})
		require.Equal(t, math.IsNaN(c.want), figure == nil, c)
		if figure != nil {
			assert.InDelta(t, c.want, figure.Rounded[0].X, 1e-14, c)
			assert.True(t, figure.Exact().Meets(p.Circuit, s.Required), c)
			assert.False(t, figure.Exact().Meets(p.Circuit, p.Not(s.Required)), c)
		}
	}
}
