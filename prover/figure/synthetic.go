package figure

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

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
		d.capitals = s.Capitals
		for _, point := range s.Points {
			d.auxiliary = append(d.auxiliary, point.Name)
		}
		// On paper nothing lights up, so the circles that the proof finds are drawn.
		if circles := circlesOf(s); !options.Interactive && len(circles) <= mostSuggested {
			for _, names := range circles {
				d.sketch.Suggest(names)
			}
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

// mostSuggested is the number of circles beyond which they would only clutter a picture.
const mostSuggested = 4

// circlesOf returns the points of each circle that a step of a proof claims.
func circlesOf(s *proof.Synthetic) (circles [][]string) {
	for _, c := range s.Claims {
		i := slices.IndexFunc(c.Objects, func(o proof.Object) bool { return o.Shape == proof.CircleShape })
		if i >= 0 && strings.HasPrefix(c.Statement, "concyclic(") {
			circles = append(circles, c.Objects[i].Points)
		}
	}
	return circles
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
