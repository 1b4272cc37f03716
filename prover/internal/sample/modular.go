package sample

import (
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
)

// Prime is the one that figures are drawn modulo.
const Prime = tower.Prime

// Modular draws figures modulo the [Prime]. They need not be the images of real ones.
type Modular struct {
	field.Prime
	meter  *work.Meter
	random *rand.Rand
	long   *knownRoots
}

// knownRoots are those of the last long polynomial. That of the constant angles comes again in every figure.
type knownRoots struct{ polynomial, roots []uint64 }

// NewModular returns a source of such figures.
func NewModular(m *work.Meter, random *rand.Rand) Modular {
	return Modular{tower.Residues(), m, random, &knownRoots{}}
}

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
	roots := slices.Clone(f.long.roots)
	if !slices.Equal(p, f.long.polynomial) {
		if roots = factor.Roots(f.meter, f.Prime, p); len(p) > tower.LongDegree {
			*f.long = knownRoots{slices.Clone(p), slices.Clone(roots)}
		}
	}
	f.random.Shuffle(len(roots), func(i, j int) { roots[i], roots[j] = roots[j], roots[i] })
	return slices.ContainsFunc(roots, visit)
}
