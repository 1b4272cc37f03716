package variety

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
)

// ErrNoRealPoint reports a variety without real points.
var ErrNoRealPoint = errors.New("the equations have no real solution, so there is no nearest point")

// Closest describes where a real variety comes nearest to a point.
type Closest struct {
	// Points holds every point of the variety at the least distance.
	Points   []*solve.Point
	Distance *solve.Number
	// Critical holds all points where the distance is stationary or the variety is singular.
	Critical *solve.Solutions
}

// Nearest finds the real solutions of the equations that are nearest to a point, which has a coordinate for every
// variable of r. It fails with [ErrNoRealPoint], or as [solve.System] does for the critical points, which are
// infinitely many from the axis of a torus, for instance.
func Nearest(r *poly.Ring, equations []poly.Poly, point []*big.Rat) (*Closest, error) {
	scale := big.NewInt(1)
	for _, c := range point {
		scale.Mul(scale, new(big.Rat).Mul(c, new(big.Rat).SetInt(scale)).Denom())
	}
	var square poly.Poly // of the distance, times scale²
	coordinates := make([]int, len(point))
	for v, c := range point {
		offset := r.Sub(r.Scale(r.Var(v), scale), r.Const(new(big.Rat).Mul(c, new(big.Rat).SetInt(scale)).Num()))
		square, coordinates[v] = r.Add(square, r.Mul(offset, offset)), v
	}
	// Lagrange's condition in John's form, which needs no multiplier and misses no singular point.
	gradients := jacobian(r, append(slices.Clone(equations), square), coordinates)
	critical, err := solve.System(r, slices.Concat(equations, minors(r, gradients, len(gradients))))
	if err != nil {
		return nil, fmt.Errorf("looking for the points where the distance is stationary: %w", err)
	}
	if len(critical.Real) == 0 {
		return nil, ErrNoRealPoint
	}
	least := critical.Levels(square)[0].Points
	distance, _ := least[0].Quotient(square, r.Const(scale.Mul(scale, scale))).Sqrt()
	return &Closest{Points: least, Distance: distance, Critical: critical}, nil
}

// Collide reports whether the solid where surface ≤ 0 meets or touches the ball about centre with the given radius,
// and where the surface comes nearest to the centre. It fails as [Nearest] does.
func Collide(r *poly.Ring, surface poly.Poly, centre []*big.Rat, radius *big.Rat) (bool, *Closest, error) {
	closest, err := Nearest(r, []poly.Poly{surface}, centre)
	if err != nil {
		return false, nil, err
	}
	at := make([]field.Rat, len(centre))
	for v, c := range centre {
		at[v] = field.Rationals{}.FromRat(c)
	}
	inside := poly.Evaluate(field.Rationals{}, r, surface, at).Sign() <= 0
	return inside || closest.Distance.Cmp(radius) <= 0, closest, nil
}
