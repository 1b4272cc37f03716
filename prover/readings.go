package prover

import (
	"context"
	"fmt"

	"github.com/geoprove/geoprove/dsl"
)

// noteReadings tells of each other reading of a theorem's text that has another verdict.
func (r *Result) noteReadings(ctx context.Context, theorem *dsl.Theorem, options Options) {
	options = Options{Method: options.Method, Strict: options.Strict, Budget: options.Budget}
	for _, reading := range theorem.Readings {
		d, err := decideAll(ctx, reading.Theorem, options)
		if err == nil && d.proof.Verdict != r.Verdict {
			r.Notes = append(r.Notes, fmt.Sprintf("%s, the verdict is %s", reading.How, d.proof.Verdict))
		}
	}
}
