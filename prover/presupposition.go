package prover

import (
	"context"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// disclose adds to the conditions what the words of the theorem tacitly presuppose. It comes after all other work on
// them, which takes a presupposition for a hypothesis and would drop it. A strict verdict that needs one is withdrawn, and so is any
// whose presupposition may leave only special figures.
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
	if first := disclosure.Write(); first != nil && (d.strict || disclosure.Cramped) {
		scope, needed := d.Problem.Scope, p.Conditions[0]
		if i := slices.IndexFunc(p.Conditions, func(c *geometry.Expr) bool { return c.Is(">=") }); i >= 0 && !d.strict {
			needed = p.Conditions[i]
		}
		d.withdraw(proof.Because(proof.Presupposed, strconv.Itoa(first.Line), scope.Source(first.Use),
			scope.English(needed), scope.Source(needed)))
	}
}

// withdraw replaces the verdict by unknown.
func (d *decision) withdraw(reason proof.Reason) {
	p := proof.Undecided(reason)
	p.Problem, p.Meter, p.Strict = d.proof.Problem, d.proof.Meter, d.proof.Strict
	d.proof = p
}
