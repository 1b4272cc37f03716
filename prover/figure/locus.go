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
func DrawLocus(ctx context.Context, t *dsl.Theorem, curves []Curve) (picture *Picture, err error) {
	err = withStudio(ctx, t, Options{}, func(s *studio) error {
		f := s.best(true)
		if f == nil {
			return ErrNoFigure
		}
		plain := s.picture(f, s.fit(f, true), "locus", "", false)
		var further []complex128
		for _, c := range curves {
			further = append(further, extent(plain.view, c(plain.figure))...)
		}
		picture = s.picture(f, s.sketch.Fit(s.space.At(f), 1, true, further...), "locus", "", false)
		for _, c := range curves {
			picture.Trace(c(picture.figure))
		}
		return nil
	})
	return picture, err
}

// extent returns points of a curve that a view should hold: all if it closes nearby, and otherwise those that are near.
func extent(view sketch.View, f func(x, y float64) float64) (points []complex128) {
	const side, wider, near = 500, 6, 0.13
	view.Scale *= side / (wider * max(view.Width, view.Height))
	view.Width, view.Height = side, side
	wide := scene.Scene{Width: side, Height: side}
	pixels := wide.Implicit(scene.Locus, func(pixel complex128) float64 {
		x := view.Point(pixel)
		return f(real(x), imag(x))
	})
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
