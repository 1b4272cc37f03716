package report

import (
	"context"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/render/html"
	"github.com/geoprove/geoprove/prover/suite"
)

// picturesOf returns the pictures of an outcome. The figure of a synthetic proof takes the place of the first, which shows no more.
func picturesOf(ctx context.Context, o *suite.Outcome, options figure.Options) (pictures []*figure.Picture, err error) {
	if o.Theorem == nil || o.Verdict == dsl.Invalid {
		return nil, nil
	}
	entry := dsl.Entry{Pos: o.Theorem.Pos, Theorem: func() (*dsl.Theorem, error) { return o.Theorem, nil }}
	err = suite.Visit(entry, func(t *dsl.Theorem) (err error) {
		pictures, err = figure.Draw(ctx, t, o.Result, options)
		if synthetic, _ := html.Proofs(o.Result); synthetic == nil {
			return err
		}
		first, err := figure.DrawSynthetic(ctx, o.Result, options)
		if err == nil {
			pictures = append([]*figure.Picture{first}, pictures[min(1, len(pictures)):]...)
		}
		return err
	})
	return pictures, err
}
