package prose_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/render/prose"
)

func text(s *proof.Synthetic) string { return strings.Join(prose.LayOut(s).Lines(), "\n") }

func TestLayout(t *testing.T) {
	s := provertest.Thales(t)
	assert.Equal(t, `∡XYZ is a directed angle: the turn from the line YX to the line YZ, counterclockwise and modulo 180°.
Let O_1 be the midpoint of AB.
We treat the case in which BC < AC.
1. O_1A = O_1C — radii.
2. CA ⊥ CB — using step 1:
     ∡ACB = ∡BAC + ∡CBA   (base angles)
          = 90°           (the angles of ABC)
The same proof covers every family of figures, with the case read from each.`, text(s))
	assert.Equal(t, "∡ACB = ∡BAC + ∡CBA (base angles) = 90° (the angles of ABC)", prose.Reason(s.Claims[1]))

	s.Claims[1].Chain[1].Reason = "base angles, step 1"
	assert.Equal(t, 1, strings.Count(text(s), "step 1"))
}

func TestAProofClaimsNoMoreThanItShows(t *testing.T) {
	s := provertest.Thales(t)
	s.Directed, s.Claims[0].Computed, s.Coverage = false, true, proof.SomeFamilies
	s.Case = append(s.Case, proof.Assumption{Text: "A is left of B."})
	words := strings.Join(strings.Fields(text(s)), " ")
	assert.NotContains(t, words, "directed")
	assert.Contains(t, words, "We treat the case in which: - BC < AC; - A is left of B. 1. O_1A = O_1C — by computation.")
	assert.Contains(t, words, "not a whole synthetic proof: only the algebraic prover has shown step 1.")
	assert.Contains(t, words, "does not cover every family")

	s.Coverage = proof.CaseTreated
	assert.Contains(t, strings.Join(strings.Fields(text(s)), " "), "to other families of figures is not known")
}
