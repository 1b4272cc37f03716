package geometry

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
)

func TestMinimalPolynomialsOfKnownCosines(t *testing.T) {
	for n, want := range map[int64]string{
		3: "[1 1]", 4: "[0 1]", 5: "[-1 1 1]", 6: "[-1 1]", 7: "[-1 -2 1 1]", 8: "[-2 0 1]", 9: "[1 -3 0 1]",
		10: "[-1 -1 1]", 12: "[-3 0 1]", 15: "[1 4 -4 -1 1]", 16: "[2 0 -4 0 1]", 20: "[5 0 -5 0 1]", 24: "[1 0 -4 0 1]",
	} {
		assert.Equal(t, want, fmt.Sprint(cosinePolynomial(n)), "2cos(360°/%d)", n)
	}
}

// The conjugates of 2cos(360°/n) are ζ^k + ζ^-k for k prime to n. Modulo a prime that is 1 modulo n, ζ is a residue,
// and so the product of their linear factors can be compared exactly. The order 420 is the first whose cyclotomic
// polynomial has a coefficient other than 0 and ±1.
func TestMinimalPolynomialIsTheProductOverTheConjugates(t *testing.T) {
	orders := []int64{360, 420, maxOrder}
	for n := int64(3); n <= 120; n++ {
		orders = append(orders, n)
	}
	for _, n := range orders {
		p, powers := rootsOfUnity(n)
		want := []int64{1}
		for k := int64(1); 2*k < n; k++ {
			if new(big.Int).GCD(nil, nil, big.NewInt(k), big.NewInt(n)).Int64() != 1 {
				continue
			}
			want = append([]int64{0}, want...)
			for i := range len(want) - 1 {
				want[i] = (want[i] + (2*p-powers[k]-powers[n-k])*want[i+1]) % p
			}
		}
		var got []int64
		for _, c := range cosinePolynomial(n) {
			got = append(got, new(big.Int).Mod(c, big.NewInt(p)).Int64())
		}
		assert.Equal(t, want, got, "order %d", n)
	}
}

// rootsOfUnity returns a prime and the powers of a residue of order n.
func rootsOfUnity(n int64) (p int64, powers []int64) {
	p = 1_000_000*n + 1
	for !big.NewInt(p).ProbablyPrime(0) {
		p += n
	}
	for base := int64(2); int64(len(powers)) != n; base++ {
		zeta := new(big.Int).Exp(big.NewInt(base), big.NewInt((p-1)/n), big.NewInt(p)).Int64()
		powers = []int64{1}
		for power := zeta; power != 1; power = power * zeta % p {
			powers = append(powers, power)
		}
	}
	return p, powers
}

// valueAt evaluates a polynomial in one number. The doubling formulas share too much to do so without a memory.
func valueAt(n node, x float64, known map[node]float64) float64 {
	if n == nil {
		return 0
	}
	if value, ok := known[n]; ok {
		return value
	}
	a, b := valueAt(n.A, x, known), valueAt(n.B, x, known)
	known[n] = map[circuit.Op]float64{
		circuit.Variable: x, circuit.Add: a + b, circuit.Sub: a - b, circuit.Neg: -a, circuit.Mul: a * b,
	}[n.Op]
	if n.Op == circuit.Constant {
		known[n], _ = n.Value.Float64()
	}
	return known[n]
}

func buildCosines(t *testing.T, degrees ...*big.Rat) *Builder {
	b, err := Build(func(b *Builder) {
		for _, d := range degrees {
			b.cosSin(d)
		}
	})
	require.NoError(t, err)
	return b
}

// The order 84 has the highest degree at which cosines are reduced, and 100 one above it.
func TestCosinesAndSinesOfEveryMultiple(t *testing.T) {
	for _, order := range []int64{4, 8, 12, 20, 28, 84, 100, 360, maxOrder} {
		b, known := buildCosines(t, big.NewRat(360, order)), map[node]float64{}
		step := 2 * math.Pi / float64(order)
		for k := -order; k <= order+1; k++ {
			cos, sin := b.cosSin(big.NewRat(360*k, order))
			require.InDelta(t, math.Cos(float64(k)*step), valueAt(cos, 2*math.Cos(step), known), 1e-9, "%d/%d", k, order)
			require.InDelta(t, math.Sin(float64(k)*step), valueAt(sin, 2*math.Cos(step), known), 1e-9, "%d/%d", k, order)
		}
	}
}

func TestTheBoundChoosesTheGreatestRoot(t *testing.T) {
	for _, order := range []int64{8, 12, 16, 20, 360, maxOrder} {
		b := buildCosines(t, big.NewRat(360, order))
		require.Len(t, b.Hypotheses, 2)
		bound := b.Hypotheses[1]
		require.Equal(t, circuit.Positive, bound.Relation)
		at := func(k float64) float64 {
			return valueAt(bound.Node, 2*math.Cos(2*math.Pi*k/float64(order)), map[node]float64{})
		}
		assert.Positive(t, at(1), "order %d", order)
		assert.Negative(t, at(3), "order %d", order)
	}
}

func TestConstantAnglesShareOneNumber(t *testing.T) {
	assert.Empty(t, buildCosines(t, big.NewRat(90, 1), big.NewRat(-180, 1)).Unknowns)
	b := buildCosines(t, big.NewRat(60, 1), big.NewRat(72, 1), big.NewRat(45, 1))
	require.Len(t, b.Unknowns, 1)
	assert.Equal(t, circuit.Algebraic, b.Unknowns[0].Role)
	assert.EqualValues(t, 120, b.Unknowns[0].Order, "the least common multiple of 6, 5 and 8")
}
