package prover

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

func TestOnlyAWholeSyntheticProofIsData(t *testing.T) {
	p := &proof.Proof{Synthetic: provertest.Thales(t)}
	var whole, mixed Result
	whole.explain(t.Context(), p, Options{Synthetic: true})
	assert.Equal(t, []string{"let O_1 = midpoint(AB)"}, whole.Synthetic.Points)
	assert.Equal(t, []string{"dist(BC) < dist(AC)"}, whole.Synthetic.Case)
	assert.Equal(t, Step{"equal-length(O_1A, O_1C)", "O_1A = O_1C.", "radii", []int{}}, whole.Synthetic.Steps[0])
	assert.Equal(t, []int{1}, whole.Synthetic.Steps[1].Uses)

	p.Synthetic.Claims[0].Computed = true
	mixed.explain(t.Context(), p, Options{Synthetic: true})
	assert.Nil(t, mixed.Synthetic)
	assert.Contains(t, strings.Join(mixed.Explanation[0].Lines, "\n"), "by computation")
}
