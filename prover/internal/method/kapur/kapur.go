// Package kapur decides the families of a plan by Kapur's test ("Using Gröbner bases to reason about geometry problems",
// 1986): hypotheses imply a conclusion when the ideal of the hypotheses and the denied conclusion holds 1.
//
// A [flatRoute] takes the unknowns in turn, and solves for them the equations that are linear. Each such step divides by
// pivots, such as the determinant of two lines that must not be parallel. The other equations are left to a Gröbner basis
// over Q(u), the field of rational functions in the parameters, which are the variables that stay free. Each unknown has,
// where the pivots are not zero, a set of solutions of one and the same dimension. So every figure lies on a component
// where the parameters are free, and an equation that holds over Q(u) needs no conditions but the pivots.
//
// Exact algebra is dear, so a probe goes first: the same algebra modulo a prime, at random values of the parameters. It
// tells what to try, but proves nothing.
//
// The test makes no use of inequalities. But every figure that the [sampler] shows meets them exactly, and conditions are
// only reported together with a real figure that meets them.
package kapur

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Method is Kapur's test. The meter of its task must not be nil.
type Method struct{}

// Name returns [proof.Kapur].
func (Method) Name() proof.Method { return proof.Kapur }

// Decide answers for general values of the parameters.
func (Method) Decide(task method.Task) *proof.Proof {
	s := newStatement(task.Meter, task.Problem)
	f := s.flatRoute()
	switch {
	case f != nil && f.stuck != nil && !s.Declarative() && f.unconstructible():
		return &proof.Proof{Verdict: dsl.Vacuous, Reason: proof.Because(proof.NoSolution, s.Describe(f.stuck.Unknown))}
	case f == nil || f.stuck != nil:
		return undecided(proof.NoPlan)
	}
	return f.decide()
}

func undecided(cause proof.Cause) *proof.Proof { return proof.Undecided(proof.Because(cause)) }
