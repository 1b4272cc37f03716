package decompose

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
)

func TestComponentsWithOnePrimeAreMerged(t *testing.T) {
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(2))
	x, y := r.Var(0), r.Var(1)
	s, origin := enter(ideal.New(r, x, y))
	merged := s.irredundant([]Component{
		{ideal.New(s.graded, r.Mul(x, x), y), origin}, {ideal.New(s.graded, x, r.Mul(y, y)), origin},
	})
	require.Len(t, merged, 1)
	assert.True(t, merged[0].Primary.Equal(ideal.New(s.graded, r.Mul(x, x), r.Mul(x, y), r.Mul(y, y))))
}
