package circuit_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// asWritten evaluates a polynomial by its own operations, whatever nested form it has.
func asWritten(n *circuit.Node, at []*big.Rat) *big.Rat {
	switch n.Op {
	case circuit.Constant:
		return n.Value
	case circuit.Variable:
		return at[n.Unknown.Index]
	case circuit.Neg:
		return new(big.Rat).Neg(asWritten(n.A, at))
	case circuit.Add:
		return new(big.Rat).Add(asWritten(n.A, at), asWritten(n.B, at))
	case circuit.Sub:
		return new(big.Rat).Sub(asWritten(n.A, at), asWritten(n.B, at))
	default:
		return new(big.Rat).Mul(asWritten(n.A, at), asWritten(n.B, at))
	}
}

func TestANestedFormHasTheSameValue(t *testing.T) {
	random, nested := rand.New(rand.NewPCG(5, 8)), 0
	const sums = 200
	for range sums {
		c := circuit.New()
		var at []*big.Rat
		for range 1 + random.IntN(4) {
			c.NewUnknown("", circuit.Declared, false)
			at = append(at, big.NewRat(random.Int64N(1<<20), 1+random.Int64N(7)))
		}
		sum := c.Int(0)
		for range 15 + random.IntN(20) {
			term := c.Rat(big.NewRat(random.Int64N(9)-4, 1+random.Int64N(2)))
			for range random.IntN(5) {
				term = c.Mul(term, c.Pow(c.Unknowns[random.IntN(len(at))].Node, random.IntN(6)))
			}
			sum = c.Apply([]circuit.Op{circuit.Add, circuit.Sub}[random.IntN(2)], sum, term)
		}
		sum = sum.Unsigned()
		bulk, longest := c.Extent()
		c.Nest(sum)
		bulkAfter, longestAfter := c.Extent()
		require.Equal(t, [2]int{bulk, longest}, [2]int{bulkAfter, longestAfter})
		if form := sum.Nested(); form != nil {
			require.Equal(t, asWritten(sum, at).String(), asWritten(form, at).String())
			nested++
		}
		// A product of sums is not multiplied out.
		mixed := c.Add(sum, c.Mul(sum, c.Add(c.Unknowns[0].Node, c.Int(1)))).Unsigned()
		c.Nest(mixed)
		require.Nil(t, mixed.Nested())
	}
	assert.Greater(t, nested, sums/2)
}
