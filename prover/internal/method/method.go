// Package method is what the methods of proof below it have in common. A method yields a [proof.Proof], and knows nothing
// of how that is shown.
package method

import (
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// Task is a statement to decide.
type Task struct {
	Meter   *work.Meter
	Problem *translate.Problem
	// Record asks for the steps of the proof.
	Record bool
	// Guess is kept up to date with what sampled figures suggest, for a caller whose meter stops the work.
	Guess *proof.Guess
}

// Method is a way to decide statements. Where it does not apply, the verdict is unknown and the reason says why.
type Method interface {
	Name() proof.Method
	// Decide answers for the families in which the free points of a plan are in general position, with the conditions that
	// its proof needs.
	Decide(Task) *proof.Proof
}
