package figure

import (
	"context"
	"fmt"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
)

// Drag returns the picture that follows from a state when a point is moved towards a pixel. A point on a curve goes
// as near as it can, and the figure stays as it is where the hypotheses allow no other.
func Drag(ctx context.Context, t *dsl.Theorem, from *State, point string, x, y float64) (*Picture, error) {
	return withDrawer(ctx, t, Options{Interactive: true}, func(d *drawer) (*Picture, error) {
		f, err := d.resume(from)
		if err != nil {
			return nil, err
		}
		target := from.saved.View.Point(complex(x, y))
		i := slices.IndexFunc(d.problem.Unknowns, func(u *circuit.Unknown) bool { return u.Name == point && u.IsPoint() })
		if i < 0 || from.saved.Fixed || !d.space.Movable(f, d.problem.Unknowns[i]) || cmplx.IsNaN(target) {
			return nil, fmt.Errorf("%q is not a free point", point)
		}
		f = d.space.Drag(f, d.problem.Unknowns[i], target)
		return d.picture(f, from.saved.View, outcome(f), "", true), nil
	})
}
