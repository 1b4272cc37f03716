package geogebra

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// care is what a goal can tell about the place of a point on its path. The reader states no more than that, as the prover
// pays for each detail.
type care int

const (
	// polynomial equations that hold on a piece of a path hold on all of it.
	polynomial care = iota
	// piecewise equations have lengths in them, and may hold on one piece only.
	piecewise
	// pointwise goals, which are inequalities and denials, may fail at a single point, such as an end.
	pointwise
)

// careFor returns the care that the goals of a theorem need.
func careFor(t *dsl.Theorem) (needed care) {
	b, err := geometry.Build(func(b *geometry.Builder) {
		for _, item := range t.Items {
			if item.State(b); item.Kind != dsl.Prove {
				continue
			}
			if goal := b.Conclusion(item.Expr); goal.Ordered() || goal.Uses(circuit.NonZero) {
				needed = pointwise
			}
		}
	})
	if err == nil && slices.ContainsFunc(b.Unknowns, func(u *circuit.Unknown) bool { return u.Role == circuit.Length }) {
		needed = max(needed, piecewise)
	}
	return needed
}
