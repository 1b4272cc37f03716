package provertest

import (
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// Task returns a problem as the task of a method, which is to record its proof.
func Task(m *work.Meter, p *translate.Problem) method.Task {
	return method.Task{Meter: m, Problem: p, Record: true, Guess: &proof.Guess{}}
}
