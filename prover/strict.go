package prover

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/method/family"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// strictly turns a proof about general figures into one about the statement as it is written. Discharging its conditions
// takes turns with looking at all figures at once.
func (d *decision) strictly() {
	p := d.proof
	switch {
	case p.Counterexample != nil:
		d.proof = &proof.Proof{Method: p.Method, Verdict: dsl.False, Counterexample: p.Counterexample, Free: p.Free}
		return
	case len(p.Conditions) == 0 && p.Verdict == dsl.True:
		return
	}
	cases, last := conditions.Discharge(d.Task, p), d.methods[len(d.methods)-1].Name()
	for turn := range work.Turns(budget.StrictTurn) {
		hopeful := cases.Advance(p, turn)
		if p.Verdict == dsl.False || p.Verdict == dsl.True && len(p.Conditions) == 0 {
			return
		}
		if !hopeful {
			turn = work.Unlimited
		}
		var whole *proof.Proof
		if d.Meter.Within(turn, func() { whole = family.Strictly(d.Task, last) }) && (whole.Verdict != dsl.Unknown || !hopeful) {
			if whole.Verdict != dsl.Vacuous || p.Verdict != dsl.Vacuous {
				d.proof = whole
			}
			return
		}
	}
}
