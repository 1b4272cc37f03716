package prover

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// strictly turns a proof about general figures into one about the statement as it is written. Discharging its conditions
// takes turns with a method that needs none.
func (d *decision) strictly() {
	p := d.proof
	switch {
	case p.Counterexample != nil:
		d.proof = &proof.Proof{Method: p.Method, Verdict: dsl.False, Counterexample: p.Counterexample, Free: p.Free}
		return
	case len(p.Conditions) == 0 && (p.Verdict == dsl.True || p.Verdict == dsl.Vacuous && p.Method == proof.Tower):
		return
	}
	var other method.Strict
	for _, m := range d.methods {
		if strict, ok := m.(method.Strict); ok {
			other = strict
		}
	}
	cases := conditions.Discharge(d.Task, p)
	for turn := range work.Turns(budget.StrictTurn) {
		hopeful := cases.Advance(p, turn)
		switch {
		case p.Verdict == dsl.False, p.Verdict == dsl.True && len(p.Conditions) == 0:
			return
		case other != nil && d.radically(other, turn, hopeful):
			return
		case other == nil && !hopeful:
			if p.Verdict != dsl.Unknown {
				d.proof = proof.Undecided(proof.Because(proof.NeedsConditions))
			}
			return
		}
	}
}

// radically gives a strict method a turn, which has no end if it is the last hope, and reports whether that settles the
// matter.
func (d *decision) radically(m method.Strict, turn int64, otherHope bool) bool {
	if !otherHope {
		turn = work.Unlimited
	}
	var p *proof.Proof
	finished := d.Meter.Within(turn, func() { p = m.DecideStrictly(d.Task) })
	if !finished || p.Verdict == dsl.Unknown && otherHope {
		return false
	}
	p.Method, d.proof = m.Name(), p
	return true
}
