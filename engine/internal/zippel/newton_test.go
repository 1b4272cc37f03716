package zippel

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/internal/modular"
)

func TestNewtonFindsSquaresAndTriangularNumbers(t *testing.T) {
	m, n := modular.New(101), newton{basis: modular.Poly{1}}
	assert.True(t, n.add(m, 1, []uint64{1, 1}))
	assert.True(t, n.add(m, 2, []uint64{4, 3}))
	assert.False(t, n.add(m, 2, []uint64{5, 5}), "a point cannot take a second value")
	assert.True(t, n.add(m, 3, []uint64{9, 6}))
	assert.False(t, n.add(m, 10, []uint64{100, 55}), "three points fix a parabola")
	const half = 51
	assert.Equal(t, [][]uint64{{0, 0}, {0, half}, {1, half}}, n.rows)
}

// The coefficients of a polynomial in x are a vector of polynomials in y.
func TestNewtonRecoversAPolynomialFromItsValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, skeleton := drawPolynomial(t, 2), polynomial{}
		for e := range p.degree(0) + 1 {
			skeleton[monomial{int32(e)}] = 1
		}
		n, random := newton{basis: modular.Poly{1}}, seed
		for k := range p.degree(1) + 2 {
			y, values := random.Next(modulus), make([]uint64, len(skeleton))
			for m, c := range p {
				values[m[0]] = (values[m[0]] + times(c, power(y, int(m[1])))) % prime
			}
			require.Equal(t, k <= p.degree(1), n.add(modulus, y, values))
		}
		require.Equal(t, p.sparse(2, false), n.expand(skeleton.sparse(1, false)))
	})
}
