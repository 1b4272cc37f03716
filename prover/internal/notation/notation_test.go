package notation_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/notation"
)

func TestFractionsAreFactoredAndSummarised(t *testing.T) {
	m := enginetest.Meter(t)
	ring := poly.NewRing(m, 2)
	f := ratfun.New(ring)
	n := notation.Notation{Ring: ring, Names: []string{"x", "y"}, Terms: 16, Abbreviate: func() string { return "F1" }}
	parse := func(text string) ratfun.Element { return f.FromPoly(polytest.Parse(ring, n.Names, text)) }
	for _, c := range [][3]string{
		{"0", "x", "0"},
		{"-3", "6", "-1/2"},
		{"1-x", "1", "-x + 1"},
		{"1", "x^2*y", "1/(x^2*y)"},
		{"x", "2*y", "x/(2*y)"},
		{"2*y^2-2*x^2", "y^3", "-2*(x - y)*(x + y)/y^3"},
		{"x^2+2*x+1", "1-y", "-(x + 1)^2/(y - 1)"},
		{"10^50*x", "1", "1000000000...[51 digits]*x"},
		{"x*((x+y+1)^5+y)", "3", "x*F1/3"},
		{"1", "((x+y+1)^5+y)^2", "1/F1^2"},
	} {
		require.Equal(t, c[2], notation.Bare(n.Fraction(f, f.Mul(parse(c[0]), f.Inv(parse(c[1]))))))
	}
	require.Equal(t, []string{"where F1 = x^5 + 5*x^4*y + 5*x^4 + ... [21 terms, degree 5]"}, n.Definitions())
	require.Empty(t, n.Definitions())
}

func TestPolynomialsAreFactoredInFull(t *testing.T) {
	n := notation.Notation{Ring: poly.NewRing(enginetest.Meter(t), 2), Names: []string{"x", "y"}}
	for text, want := range map[string]string{"-6": "-6", "2*y^2 - 2*x^2": "(x - y)*(x + y)", "x^2*(y + 1)": "x^2*(y + 1)", "3 - 3*x": "x - 1"} {
		require.Equal(t, want, n.Factored(polytest.Parse(n.Ring, n.Names, text)))
	}
}
