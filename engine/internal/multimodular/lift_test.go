package multimodular

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/internal/f4"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// Three primes that the tests make unlucky.
const p, q, r = 1073741827, 1073741831, 1073741833

func order(kind f4.Kind) f4.Order { return f4.Order{{Kind: kind, Size: 3}} }

// parse reads polynomials in x, y, z and the constants P, Q, R. Terms descend in lex order.
func parse(text string) (s System) {
	text = strings.NewReplacer("P", fmt.Sprint(p), "Q", fmt.Sprint(q), "R", fmt.Sprint(r)).Replace(text)
	ring := poly.NewRing(nil, 3)
	for _, f := range polytest.ParseList(ring, []string{"x", "y", "z"}, text) {
		var support []uint32
		var coefficients []*big.Int
		for _, t := range ring.Terms(f) {
			support, coefficients = append(support, uint32(len(s.Monomials))), append(coefficients, t.Coefficient)
			s.Monomials = append(s.Monomials, t.Exponents)
		}
		s.Supports, s.Coefficients = append(s.Supports, support), append(s.Coefficients, coefficients)
	}
	return s
}

func format(s System) string {
	ring := poly.NewRing(nil, 3)
	polys := make([]poly.Poly, len(s.Supports))
	for i, support := range s.Supports {
		for j, t := range support {
			polys[i] = ring.Add(polys[i], ring.Scale(ring.Monomial(s.Monomials[t]), s.Coefficients[i][j]))
		}
	}
	return polytest.FormatList(ring, []string{"x", "y", "z"}, polys)
}

// rigged returns a lifter whose first primes are the given ones, where 0 stands for a random one.
func rigged(first ...uint32) lifter {
	primes := newPrimes(System{})
	random := primes.draw
	primes.draw = func() uint32 {
		if len(first) == 0 {
			return random()
		}
		next := first[0]
		if first = first[1:]; next == 0 {
			return newPrimes(parse(fmt.Sprint(len(first) + 1))).next()
		}
		return next
	}
	return lifter{primes: primes}
}

func TestUnluckyPrimesAreOutvoted(t *testing.T) {
	for name, c := range map[string]struct{ generators, basis string }{
		"a row vanishes":          {"x+y, x+(P+1)*y", "y, x"},
		"a generator vanishes":    {"P*x, y", "y, x"},
		"a lead vanishes":         {"P*x+y", "P*x+y"},
		"a tail term vanishes":    {"x+P*y+z", "x+P*y+z"},
		"solutions disappear":     {"x+y, x+(P+1)*y-1", "P*y-1, P*x+1"},
		"solutions appear":        {"x, x-P", "1"},
		"solutions merge for lex": {"x-P*z, y, z^2-1", "y, x-P*z, z^2-1"},
	} {
		generators := parse(c.generators)
		for position := range 8 {
			primes := append(make([]uint32, position), p)
			got := rigged(primes...).basis(order(f4.GrevLex), generators)
			assert.Equal(t, format(parse(c.basis)), format(got.System), "%s, prime number %d", name, position)
			assert.Equal(t, format(Basis(f4.Runner{}, order(f4.Lex), generators)),
				format(rigged(primes...).basis(order(f4.Lex), generators).System), "%s, prime number %d", name, position)
		}
	}
}

func TestFGLMNoticesAnUnluckyStaircase(t *testing.T) {
	// Modulo P the coordinate z no longer separates the solutions.
	generators := parse("x, y^2-1, z-P*y")
	for position := range 8 {
		got := rigged(append(make([]uint32, position), p)...).basis(order(f4.Lex), generators)
		assert.Equal(t, format(parse("z^2-P^2, P*y-z, x")), format(got.System))
	}
}

func TestCertificationSurvivesPrimesThatAgreeOnAWrongBasis(t *testing.T) {
	for _, c := range []struct{ generators, wrong, right string }{
		{"x+y, x+(P*Q+1)*y-1", "1", "P*Q*y-1, P*Q*x+1"}, // every generator reduces to zero by {1}
		{"P*Q*x^2+x", "x", "P*Q*x^2+x"},                 // and by this basis of a larger ideal
		{"x, x+P*Q*y", "x", "y, x"},
	} {
		for _, kind := range []f4.Kind{f4.GrevLex, f4.GrLex, f4.Lex} {
			generators := parse(c.generators)
			require.Equal(t, c.wrong, format(rigged(p, q).basis(order(kind), generators).System))
			assert.Equal(t, format(parse(c.right)), format(rigged(p, q).certified(order(kind), generators)))
		}
	}
}

func TestCertificationSurvivesAnUnluckyHomogeneousRun(t *testing.T) {
	l, generators := rigged(p, q, r), parse("P*Q*R*x^2+x")
	assert.False(t, l.proves(order(f4.GrevLex), generators, l.basis(order(f4.GrevLex), generators)))
}

func TestOnlyTheBasisIsProved(t *testing.T) {
	generators := parse("x^2-y, x*y-z")
	for basis, want := range map[string]bool{
		"y^3-z^2, x*z-y^2, x*y-z, x^2-y":   true,
		"x*z-y^2, x*y-z, x^2-y":            false, // generates the ideal, but is no Gröbner basis
		"y^3-z^2":                          false, // of a smaller ideal
		"z, y, x":                          false, // of a larger ideal
		"y^3-2*z^2, x*z-y^2, x*y-z, x^2-y": false,
	} {
		assert.Equal(t, want, rigged().proves(order(f4.Lex), generators, candidate{System: parse(basis)}), basis)
	}
	assert.True(t, rigged().proves(order(f4.GrevLex), parse("x, y"), candidate{System: parse("y, x")}))
	assert.False(t, rigged().proves(order(f4.GrevLex), parse("x, y"), candidate{System: parse("y, x^2")}))
}

func TestChecksRefuseAFalseLeadingTerm(t *testing.T) {
	g := parse("x-y^2")
	assert.True(t, f4.Runner{}.IsBasis(order(f4.Lex), g, g))
	assert.False(t, f4.Runner{}.IsBasis(order(f4.GrevLex), g, g))
	g.Coefficients[0][0] = new(big.Int)
	assert.False(t, f4.Runner{}.Reduces(order(f4.Lex), g, g))
}

func TestExactReplayFindsTheSameBasis(t *testing.T) {
	generators := parse("3*x^2*y-z+5, 7*y^2-2*x*z+1, x*y*z-4*z^2+x")
	c := rigged().basis(order(f4.GrevLex), generators)
	derived, ok := f4.Runner{}.Derive(c.trace, generators.Coefficients)
	require.True(t, ok)
	assert.Equal(t, format(c.System), format(derived))
}

func TestLopsidedFractionsAreRecovered(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 5))
	for range 40 {
		generators := parse(fmt.Sprintf("2^%d*x-3^%d*y+5^%d", random.IntN(900), random.IntN(600), random.IntN(400)))
		require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
			assert.Equal(t, format(generators), format(Basis(f4.Runner{Meter: m, Threads: 2}, order(f4.GrevLex), generators)))
		}))
	}
}
