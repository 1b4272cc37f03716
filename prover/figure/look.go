package figure

import (
	"context"
	"errors"

	"github.com/geoprove/geoprove/dsl"
)

// Lens is another look at the same figure. The zero value fits the figure to its canvas again.
type Lens struct {
	// Zoom multiplies all distances on the canvas, and the pixel (X, Y) comes to its middle.
	Zoom float64 `json:"zoom"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
}

// Bounds on the scale, as multiples of the one that fits the figure.
const (
	leastZoom    = 0.1
	greatestZoom = 50
)

// Look returns the picture of a state through a lens. Labels and lines keep their sizes, so zooming in sets crowded points apart.
func Look(ctx context.Context, t *dsl.Theorem, from *State, lens Lens) (*Picture, error) {
	return withDrawer(ctx, t, Options{Interactive: true}, func(d *drawer) (*Picture, error) {
		f, err := d.resume(from)
		if err != nil {
			return nil, err
		}
		view := from.saved.View
		fitted := d.sketch.Refit(d.space.At(f), view)
		if lens == (Lens{}) {
			view = fitted
		} else {
			view = view.Zoomed(complex(lens.X, lens.Y), lens.Zoom, leastZoom*fitted.Scale, greatestZoom*fitted.Scale)
		}
		if lens.Zoom < 0 || !view.Valid() {
			return nil, errors.New("the figure cannot be shown through this lens")
		}
		return d.picture(f, view, outcome(f), "", !from.saved.Fixed), nil
	})
}
