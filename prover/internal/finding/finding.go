// Package finding holds what a method of proof finds, in terms of the problem's own unknowns and expressions. The
// prover turns it into a result for users.
package finding

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

// Finding is a verdict with what stands behind it.
type Finding struct {
	Verdict dsl.Verdict
	// Conditions are statements that, with the hypotheses, imply the conclusion in every real figure; for a partly
	// true conclusion, in every real figure on the branch that was proved.
	Conditions []*geometry.Expr
	// Free are the unknowns that have a free coordinate.
	Free []*circuit.Unknown
	// Counterexample was confirmed exactly. Example lies on a branch where a partly true conclusion holds.
	Counterexample, Example Figure
	Reason                  string
}

// Figure gives every unknown, by its index, a rounded value.
type Figure []translate.Vector[float64]
