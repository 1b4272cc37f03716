package ratfun_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

func TestGrowingConstantsAreMeteredAndBounded(t *testing.T) {
	err := work.Run(t.Context(), func(m *work.Meter) {
		f := ratfun.New(poly.NewRing(m, 0))
		square := func() {
			for x := f.FromRat(big.NewRat(3, 1)); ; {
				x = f.Mul(x, x)
			}
		}
		assert.False(t, m.Within(100_000, square))
		square()
	})
	assert.ErrorIs(t, err, ratfun.ErrConstant)
}
