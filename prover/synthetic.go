package prover

import (
	"context"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic"
)

// synthesize looks for a synthetic proof of what has been decided, if the options ask for one. It never changes the verdict.
func (d *decision) synthesize(ctx context.Context, options Options) {
	p := d.proof
	if !options.Synthetic && !options.Explain {
		return
	}
	if p.Verdict != dsl.True && p.Verdict != dsl.PartlyTrue {
		p.NoSynthetic = "the verdict is " + string(p.Verdict)
		return
	}
	o := synthetic.Options{Effort: budget.QuickSynthesis, Auxiliary: !options.NoAuxiliary, Proof: p}
	if options.Synthetic && !options.NoAuxiliary {
		o.Effort = budget.FullSynthesis
	}
	o.Decide = func(theorem *dsl.Theorem, allowed int64) (dsl.Verdict, int64) {
		shown, spent := lemma(ctx, theorem, allowed)
		return shown.Verdict, spent
	}
	found, err := synthetic.Prove(ctx, d.Problem.Theorem, o)
	if p.Synthetic = found; err != nil {
		p.NoSynthetic = err.Error()
	}
}
