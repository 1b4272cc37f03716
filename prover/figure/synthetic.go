package figure

import (
	"cmp"
	"context"
	"errors"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
)

// DrawSynthetic returns the figure of a recorded synthetic proof: one of the case that it treats, with the auxiliary points.
// It is a picture of [Picture.Theorem], which has lines for both.
func DrawSynthetic(ctx context.Context, result prover.Result, options Options) (*Picture, error) {
	s := cmp.Or(result.Proof(), &proof.Proof{}).Synthetic
	if s == nil {
		return nil, errors.New("no synthetic proof was recorded")
	}
	t, err := inItsCase(s)
	if err != nil {
		return nil, err
	}
	return withDrawer(ctx, t, options, func(d *drawer) (*Picture, error) {
		for _, point := range s.Points {
			d.auxiliary = append(d.auxiliary, point.Name)
		}
		// The figure that the proof was read from is of the right case, but it was not chosen to be looked at.
		read := d.space.Complete(placesOf(s.Figure), nil)
		d.sketch.FindPolygon(d.space.At(read))
		f := d.best(true)
		if f == nil {
			f = d.space.Improve(read, arrange.Wish{Holds: true, Cost: d.cost})
		}
		return d.picture(f, d.fit(f, true), "proof", "", true), nil
	})
}

// inItsCase returns the theorem of a proof, with the case treated among its hypotheses.
func inItsCase(s *proof.Synthetic) (*dsl.Theorem, error) {
	t := s.Theorem
	for _, assumed := range s.Case {
		statement, err := t.ParseStatement("case", assumed.Statement)
		if err != nil {
			return nil, err
		}
		t = t.With(dsl.Assume, statement)
	}
	return t, nil
}

func placesOf(figure []proof.Position) map[string]complex128 {
	places := map[string]complex128{}
	for _, p := range figure {
		places[p.Name] = complex(p.X, p.Y)
	}
	return places
}
