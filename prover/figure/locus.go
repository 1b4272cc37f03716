package figure

import (
	"context"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/render/scene"
	"github.com/geoprove/geoprove/prover/internal/render/sketch"
)

// Curve gives, for a figure, a function that changes its sign on the curve.
type Curve func(prover.Figure) func(x, y float64) float64

// DrawLocus returns a picture of a theorem with curves in it. Closed ones are shown whole, unless they dwarf the figure.
func DrawLocus(ctx context.Context, t *dsl.Theorem, curves []Curve) (*Picture, error) {
	return withDrawer(ctx, t, Options{}, func(d *drawer) (*Picture, error) {
		f := d.best(true)
		if f == nil {
			return nil, ErrNoFigure
		}
		plain := d.picture(f, d.fit(f, true), "locus", "", false)
		var further []complex128
		for _, c := range curves {
			further = append(further, extent(plain.view, c(plain.figure))...)
		}
		picture := d.picture(f, d.sketch.Fit(d.space.At(f), 1, true, further...), "locus", "", false)
		for _, c := range curves {
			picture.Trace(c(picture.figure))
		}
		return picture, nil
	})
}

// extent returns points of a curve that a view should hold: all if it closes nearby, and otherwise those that are near.
func extent(view sketch.View, f func(x, y float64) float64) (points []complex128) {
	const side, wider, near = 500, 6, 0.13
	view.Scale *= side / (wider * max(view.Width, view.Height))
	view.Width, view.Height = side, side
	pixels := trace(&scene.Scene{Width: side, Height: side}, view, f)
	offset := func(pixel complex128) float64 {
		return max(math.Abs(real(pixel)/side-0.5), math.Abs(imag(pixel)/side-0.5))
	}
	open := slices.ContainsFunc(pixels, func(pixel complex128) bool { return offset(pixel) > 0.49 })
	for _, pixel := range pixels {
		if !open || offset(pixel) < near {
			points = append(points, view.Point(pixel))
		}
	}
	return points
}
