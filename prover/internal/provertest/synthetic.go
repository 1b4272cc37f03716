package provertest

import (
	"testing"

	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Thales returns a small synthetic proof that has every part, for testing the writers apart from the search.
func Thales(t *testing.T) *proof.Synthetic {
	t.Helper()
	parsed := Parse(t, `theorem thales "Thales" {
  points A, B
  let C on diameter-circle(AB)
  let O_1 = midpoint(AB)
  prove perpendicular(CA, CB)
}`)
	objects := func(shape proof.Shape, points ...string) []proof.Object {
		return []proof.Object{{Shape: shape, Points: points}}
	}
	return &proof.Synthetic{
		Theorem: parsed[0], Directed: true, Coverage: proof.EveryFamily,
		Figure: []proof.Position{{Name: "A", X: -1}, {Name: "B", X: 1}, {Name: "C", X: 0.6, Y: 0.8}, {Name: "O_1"}},
		Points: []proof.Auxiliary{{
			Name: "O_1", Statement: "let O_1 = midpoint(AB)", Text: "Let O_1 be the midpoint of AB.",
			Objects: objects(proof.SegmentShape, "A", "B"),
		}},
		Case: []proof.Assumption{{
			Statement: "dist(BC) < dist(AC)", Text: "BC < AC", Objects: objects(proof.PolygonShape, "A", "B", "C"),
		}},
		Claims: []proof.Claim{{
			Statement: "equal-length(O_1A, O_1C)", Text: "O_1A = O_1C.", Reason: "radii",
			Objects: objects(proof.CircleShape, "A", "B", "C"),
		}, {
			Statement: "perpendicular(CA, CB)", Text: "CA ⊥ CB", Uses: []int{1}, Objects: objects(proof.LineShape, "C", "A"),
			Chain: []proof.Link{
				{Term: "∡ACB", Objects: objects(proof.AngleShape, "A", "C", "B")},
				{Term: "∡BAC + ∡CBA", Reason: "base angles", Objects: objects(proof.AngleShape, "B", "A", "C")},
				{Term: "90°", Reason: "the angles of ABC"},
			},
		}},
	}
}
