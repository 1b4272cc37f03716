package report

import (
	"context"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/suite"
)

// picturesOf returns the pictures of an outcome's theorem.
func picturesOf(ctx context.Context, o *suite.Outcome, options figure.Options) (pictures []*figure.Picture, err error) {
	err = drawing(o, func() (err error) {
		pictures, err = figure.Draw(ctx, o.Theorem, o.Result, options)
		return err
	})
	return pictures, err
}

// pictureOfProof returns the figure of an outcome's synthetic proof, or nil. A proof can be read without it.
func pictureOfProof(ctx context.Context, o *suite.Outcome) (picture *figure.Picture) {
	_ = drawing(o, func() (err error) {
		picture, err = figure.DrawSynthetic(ctx, o.Result, figure.Options{})
		return err
	})
	return picture
}

// drawing calls draw if an outcome has a sound theorem, and turns a crash into an error.
func drawing(o *suite.Outcome, draw func() error) error {
	if o.Theorem == nil || o.Verdict == dsl.Invalid {
		return nil
	}
	entry := dsl.Entry{Pos: o.Theorem.Pos, Theorem: func() (*dsl.Theorem, error) { return o.Theorem, nil }}
	return suite.Visit(entry, func(*dsl.Theorem) error { return draw() })
}
