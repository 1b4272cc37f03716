package prover

import (
	"context"
	"strconv"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// disclose adds to the conditions what the words of the theorem tacitly presuppose. It comes after all other work on
// them, which takes a presupposition for a hypothesis and would drop it. A strict verdict that needs one is withdrawn.
func (d *decision) disclose(ctx context.Context) {
	p := d.proof
	if p.Verdict != dsl.True && p.Verdict != dsl.PartlyTrue {
		return
	}
	disclosure := conditions.Disclose(p)
	if disclosure == nil {
		return
	}
	// If ctx ends first, more is printed than need be.
	_ = p.Resume(ctx, func(*work.Meter) { disclosure.Reduce() })
	if first := disclosure.Write(); first != nil && d.strict {
		scope := d.Problem.Scope
		d.withdraw(proof.Because(proof.Presupposed, strconv.Itoa(first.Line), scope.Source(first.Use),
			scope.English(p.Conditions[0]), scope.Source(p.Conditions[0])))
	}
}

// withdraw replaces the verdict by unknown.
func (d *decision) withdraw(reason proof.Reason) {
	p := proof.Undecided(reason)
	p.Problem, p.Meter, p.Strict = d.proof.Problem, d.proof.Meter, d.proof.Strict
	d.proof = p
}
