package figure

import (
	"context"
	"errors"
	"fmt"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
)

// Drag returns the picture that follows from a state when a point is moved towards a pixel. A point on a curve goes
// as near as it can, and the figure stays as it is where the hypotheses allow no other.
func Drag(ctx context.Context, t *dsl.Theorem, from *State, point string, x, y float64) (picture *Picture, err error) {
	err = withStudio(ctx, t, Options{Interactive: true}, func(s *studio) error {
		if from == nil || len(from.saved.Unknowns) != len(s.problem.Unknowns) || !from.saved.View.Valid() ||
			!s.sketch.SetPolygon(from.saved.Polygon) {
			return errors.New("the figure is not one of this theorem")
		}
		f, target := from.saved.figure(), from.saved.View.Point(complex(x, y))
		i := slices.IndexFunc(s.problem.Unknowns, func(u *circuit.Unknown) bool { return u.Name == point && u.IsPoint() })
		if i < 0 || !s.space.Movable(f, s.problem.Unknowns[i]) || cmplx.IsNaN(target) {
			return fmt.Errorf("%q is not a free point", point)
		}
		f = s.space.Drag(f, s.problem.Unknowns[i], target)
		name := "fails"
		if f.Holds {
			name = "holds"
		}
		picture = s.picture(f, from.saved.View, name, "", true)
		return nil
	})
	return picture, err
}
