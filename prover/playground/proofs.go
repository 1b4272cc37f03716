package playground

import (
	"cmp"
	"context"
	"html/template"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/render/html"
	"github.com/geoprove/geoprove/prover/internal/render/prose"
	"github.com/geoprove/geoprove/prover/report"
	"github.com/geoprove/geoprove/prover/suite"
)

// run proves the theorem of a request within the runner's limits, and hands over the outcome.
func (o Options) run(ctx context.Context, r request, prove suite.ProveFunc, use func(dsl.Entry, *suite.Outcome) error) error {
	entry, err := r.entry()
	if err != nil {
		return err
	}
	runner := o.Runner
	runner.Jobs, runner.Prove = 1, prove
	return runner.Run(ctx, slices.Values([]dsl.Entry{entry}), func(outcome *suite.Outcome) error { return use(entry, outcome) })
}

// decision is the answer to a request for a proof.
type decision struct {
	drawing
	Heading string `json:"heading"`
	// Verdict and Account are empty for a theorem without a goal.
	Verdict dsl.Verdict   `json:"verdict"`
	Account template.HTML `json:"account"`
	Seconds float64       `json:"seconds"`
	Fault   *fault        `json:"fault,omitempty"`
	// Choice adds to the text the hypothesis that makes a partly true theorem true.
	Choice *analysis.Edit `json:"choice,omitempty"`
}

func (o Options) prove(ctx context.Context, r request) (p decision, err error) {
	err = o.run(ctx, r, o.Runner.Prove, func(entry dsl.Entry, outcome *suite.Outcome) (err error) {
		p.Heading, p.Seconds = html.Heading(outcome), outcome.Seconds
		if outcome.Theorem != nil && !outcome.Theorem.HasGoal() {
			p.drawing = r.drawing(ctx, entry, prover.Result{})
			return nil
		}
		p.Verdict = outcome.Verdict
		if outcome.Verdict == dsl.Invalid {
			p.Fault = &fault{Line: outcome.Line, Column: outcome.Column, Cause: outcome.Reason}
		} else {
			p.drawing = r.drawing(ctx, entry, outcome.Result)
		}
		if outcome.Choice != nil {
			p.Choice = r.insertion("assume " + outcome.Choice.Statement)
		}
		p.Account, err = html.Verdict(ctx, outcome)
		return err
	})
	return p, err
}

// argument is the answer to a request for a synthetic proof. The page asks for it after the verdict, which comes much sooner.
type argument struct {
	Proof template.HTML `json:"proof,omitempty"`
	// Picture has the auxiliary points, and Text is the theorem that it is a picture of.
	Picture *picture `json:"picture,omitempty"`
	Text    string   `json:"text,omitempty"`
	// NoProof says why there is none, and Explanation then gives the algebra.
	NoProof     string           `json:"noProof,omitempty"`
	Explanation []prover.Section `json:"explanation,omitempty"`
}

func synthetically(ctx context.Context, t *dsl.Theorem) prover.Result {
	return prover.Prove(ctx, t, prover.Options{Synthetic: true, Record: true})
}

func (o Options) argue(ctx context.Context, r request) (a argument, err error) {
	err = o.run(ctx, r, synthetically, func(entry dsl.Entry, outcome *suite.Outcome) (err error) {
		if a.Proof, err = html.Synthetic(outcome.Result); a.Proof == "" {
			a.NoProof = prose.NotFound(cmp.Or(cmp.Or(outcome.Proof(), &proof.Proof{}).NoSynthetic, outcome.Reason))
			a.Explanation = slices.DeleteFunc(outcome.Explanation, func(s prover.Section) bool { return s.Title == prose.NoneTitle })
			return err
		}
		ctx, cancel := suite.WithTimeout(ctx, quickLimit)
		defer cancel()
		// The proof can be read without its picture.
		_ = suite.Visit(entry, func(*dsl.Theorem) error {
			p, err := figure.DrawSynthetic(ctx, outcome.Result, r.options())
			if err == nil {
				a.Picture, a.Text = new(r.measured(ctx, p)), p.Theorem().String()
			}
			return err
		})
		return nil
	})
	return a, err
}

// typeset returns the theorem with its proof as a LaTeX document.
func (o Options) typeset(ctx context.Context, r request) (string, error) {
	var out strings.Builder
	document := report.LaTeX(&out)
	err := o.run(ctx, r, synthetically, func(_ dsl.Entry, outcome *suite.Outcome) error { return document.Add(outcome) })
	if err != nil {
		return "", err
	}
	err = document.Close(&suite.Summary{})
	return out.String(), err
}
