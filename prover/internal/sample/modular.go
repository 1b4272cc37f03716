package sample

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
)

// Prime is 1 modulo 2⁵·3³·5²·7·11·…·31, so its field has the cosines of the usual angles and the square roots of small
// numbers.
const Prime = 2305835932605004801

// Modular draws figures modulo the [Prime]. They need not be the images of real ones.
type Modular struct {
	field.Prime
	meter  *work.Meter
	random *rand.Rand
}

// primeField is made once, as that tests the prime.
var primeField = sync.OnceValue(func() field.Prime {
	f, err := field.NewPrime(Prime)
	if err != nil {
		panic(err)
	}
	return f
})

// NewModular returns a source of such figures.
func NewModular(m *work.Meter, random *rand.Rand) Modular { return Modular{primeField(), m, random} }

// MaxDraws bounds the draws for one solution of so many relations. A draw has a root of each about every other time.
func MaxDraws(relations int) int { return 4 << min(relations, 6) }

// Point returns random values for so many variables.
func (f Modular) Point(variables int) []uint64 {
	at := make([]uint64, variables)
	for v := range at {
		at[v] = f.random.Uint64N(Prime)
	}
	return at
}

// Roots is for [Solve]. It takes the roots in a random order.
func (f Modular) Roots(_ int, p []uint64, visit func(uint64) bool) bool {
	roots := factor.Roots(f.meter, f.Prime, p)
	f.random.Shuffle(len(roots), func(i, j int) { roots[i], roots[j] = roots[j], roots[i] })
	return slices.ContainsFunc(roots, visit)
}
