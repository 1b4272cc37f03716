package prover

import (
	"context"

	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/render/explain"
	"github.com/geoprove/geoprove/prover/internal/render/prose"
)

// Synthetic is a whole synthetic proof, for programs. Its statements are .geo text in the names that export --to geo gives,
// so that each step can be proved by itself.
type Synthetic struct {
	// Points has a let line for each auxiliary point.
	Points []string `json:"points"`
	// Case has the orders and orientations that the proof takes from its figure. Each can follow assume.
	Case []string `json:"case"`
	// Steps end with the goal.
	Steps []Step `json:"steps"`
}

// Step is a claim of a synthetic proof.
type Step struct {
	// Statement can follow prove. Text says it in words.
	Statement string `json:"statement"`
	Text      string `json:"text"`
	Reason    string `json:"reason"`
	// Uses has the numbers, from 1, of the earlier steps that it rests on.
	Uses []int `json:"uses"`
}

func syntheticOf(s *proof.Synthetic) *Synthetic {
	whole := &Synthetic{Points: []string{}, Case: []string{}, Steps: []Step{}}
	for _, point := range s.Points {
		whole.Points = append(whole.Points, point.Statement)
	}
	for _, assumed := range s.Case {
		whole.Case = append(whole.Case, assumed.Statement)
	}
	for _, c := range s.Claims {
		whole.Steps = append(whole.Steps, Step{c.Statement, c.Text, prose.Reason(c), append([]int{}, c.Uses...)})
	}
	return whole
}

// explain writes the proofs that the options ask for. A synthetic one leads, and the algebra stands in where none was found.
func (r *Result) explain(ctx context.Context, p *proof.Proof, options Options) {
	switch {
	case p.Synthetic != nil:
		r.Explanation = []Section{{prose.Title, prose.LayOut(p.Synthetic).Lines()}}
		if options.Synthetic && p.Synthetic.Whole() {
			r.Synthetic = syntheticOf(p.Synthetic)
		}
	case options.Synthetic:
		r.Explanation = []Section{{prose.NoneTitle, prose.None(p.NoSynthetic)}}
	}
	if options.Explain || options.Synthetic && p.Synthetic == nil {
		for _, s := range explain.Write(ctx, p) {
			r.Explanation = append(r.Explanation, Section(s))
		}
	}
}
