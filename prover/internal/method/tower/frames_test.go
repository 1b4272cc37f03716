package tower

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// No probe stops the false conclusions here, so the walk in the frame must fail by itself.
func TestEachFrameProvesATheoremAndNoNearMiss(t *testing.T) {
	kinds := []string{"unpinned", "origin", "axis", "unit", "circumscribed", "inscribed", "trisected"}
	for _, theorem := range provertest.Files(t, os.DirFS("testdata"), "frames.geo")[0] {
		t.Run(theorem.Name, func(t *testing.T) {
			kind, _, _ := strings.Cut(theorem.Name, "_")
			claims := theorem.Items[len(theorem.Without(dsl.Prove).Items):]
			for i, claim := range claims {
				problem, err := translate.Translate(theorem.Without(dsl.Prove).With(dsl.Prove, claim.Expr))
				require.NoError(t, err)
				s := &solver{Sampler: sample.New(enginetest.Meter(t), problem)}
				frames := s.Frames(s.Rules)
				j := slices.IndexFunc(frames, func(f frame.Frame) bool { return kinds[f.Kind] == kind })
				require.GreaterOrEqual(t, j, 0, "line %d has no such frame", claim.Pos.Line)
				a := s.attempt(s.whole(), frames[j], nil)
				assert.False(t, a.incomplete, "line %d", claim.Pos.Line)
				assert.Equal(t, i > 0, a.failed, "line %d", claim.Pos.Line)
				assert.True(t, a.failed || a.proved > 0, "line %d", claim.Pos.Line)
			}
		})
	}
}
