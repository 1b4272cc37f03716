package factor

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/engine/internal/univariate"
)

func TestKnapsackAsksForMorePrecision(t *testing.T) {
	f := univariate.Zeros(121)
	f[0].SetInt64(-1)
	f[120].SetInt64(1)
	p, random := findPattern(nil, f), rand.New(rand.NewPCG(1, 1))
	var images []dense
	for _, class := range p.classes {
		images = append(images, p.ring.equalDegrees(class, random)...)
	}
	var degrees []int
	for _, g := range p.recombine(f, images, 3) {
		degrees = append(degrees, g.Degree())
	}
	// Euler's function of the divisors of 120.
	assert.ElementsMatch(t, []int{1, 1, 2, 2, 4, 2, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32}, degrees)
}
