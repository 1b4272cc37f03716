// Package finding holds what a method of proof finds, in terms of the problem's own unknowns and expressions. The
// prover turns it into a result for users.
package finding

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/prose"
	"github.com/geoprove/geoprove/translate"
)

// Finding is a verdict with what stands behind it.
type Finding struct {
	Verdict dsl.Verdict
	// Conditions are statements that, with the hypotheses, imply the conclusion in every real figure; for a partly
	// true conclusion, in every real figure on the branch that was proved.
	Conditions []*geometry.Expr
	// Witnesses holds, for a condition shown necessary, a real figure that meets the hypotheses and the other
	// conditions, and neither it nor the conclusion.
	Witnesses map[*geometry.Expr]Figure
	// Dropped lists, in order, the conditions of the method's own proof and their successors that are no longer asked for.
	Dropped []Dropped
	// Largest tells that only the components with the most parameters were looked at.
	Largest bool
	// Free are the unknowns that have a free coordinate.
	Free []*circuit.Unknown
	// Counterexample was confirmed exactly. Example lies on a branch where a partly true conclusion holds.
	Counterexample, Example Figure
	Reason                  string
	// Retell, if it is set, goes through the work again and writes it down for a person.
	Retell func(*prose.Page)
}

// Figure gives every unknown, by its index, a rounded value.
type Figure []translate.Vector[float64]

// Dropped is a condition that the theorem does without: with the hypotheses, Given implies it or the conclusion.
type Dropped struct {
	Condition *geometry.Expr
	Argument  Argument
	// Given are the conditions that remained at the time.
	Given []*geometry.Expr
}

// Argument is the way in which a condition was dropped.
type Argument uint8

// The arguments.
const (
	// Implied conditions follow by their form: by shared factors, or by linear algebra on points and their midpoints.
	Implied Argument = iota
	// Impossible conditions are violated by no real figure that meets the hypotheses and the others.
	Impossible
	// Holds says that the conclusion holds in every such figure.
	Holds
)
