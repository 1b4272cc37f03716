package sample

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/tower"
)

// ZeroOf returns a random zero of p, which it looks for along one line of the variable in which p has the least degree; or nil.
func (f Modular) ZeroOf(ring *poly.Ring, p poly.Poly) []uint64 {
	degrees := ring.Degrees(p)
	least := slices.Min(slices.DeleteFunc(slices.Clone(degrees), func(d int) bool { return d == 0 }))
	relations, at := []Relation{{Poly: p, Variable: slices.Index(degrees, least)}}, f.Point(ring.Variables())
	if !Solve[uint64](f, ring, relations, at, f.Roots, func() bool { return true }) {
		return nil
	}
	return at
}

// PlaceOn returns a random place at which a polynomial in the parameters is zero, or nil if the values drawn have none.
func (f Modular) PlaceOn(t *tower.Tower, p poly.Poly) *tower.Place {
	place := &tower.Place{Parameters: f.ZeroOf(t.Base().Ring(), p)}
	if place.Parameters == nil {
		return nil
	}
	for range t.Height() {
		roots := t.RootsAt(*place)
		if len(roots) == 0 {
			return nil
		}
		place.Generators = append(place.Generators, roots[f.random.IntN(len(roots))])
	}
	return place
}
