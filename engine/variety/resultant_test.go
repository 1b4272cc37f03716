package variety

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/poly"
)

func TestResultantAgreesWithTheBasis(t *testing.T) {
	r, random, names := poly.NewRing(enginetest.Meter(t), 3), rand.New(rand.NewPCG(2, 2)), []string{"t", "x", "y"}
	compared := 0
	for k := range 150 {
		p := polytest.Random(r, random, 5, 2, 2)
		s := system{r, []poly.Poly{r.Add(r.Mul(p[0], p[1]), p[4]), r.Mul(p[2], r.Pow(p[3], 1+k%2))}, p[2 : 2+k%3/2]}
		if got, ok := s.byResultant(0, []int{1, 2}); ok {
			compared++
			want := s.byBasis([]int{0}, []int{1, 2})
			assert.True(t, len(want) == 1 && (got.Equal(want[0]) || got.Equal(r.Neg(want[0]))),
				polytest.FormatList(r, names, s.equations))
		}
	}
	assert.Greater(t, compared, 30)
}
