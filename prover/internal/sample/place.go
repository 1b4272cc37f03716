package sample

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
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

// Place gives the parameters and the generators of a tower values modulo the [Prime].
type Place struct {
	f              Modular
	tower          *tower.Tower
	at, generators []uint64
}

// PlaceOn returns a random place at which a polynomial in the parameters is zero, or nil if the values drawn have none.
func (f Modular) PlaceOn(t *tower.Tower, p poly.Poly) *Place {
	place := &Place{f: f, tower: t, at: f.ZeroOf(t.Base().Ring(), p)}
	if place.at == nil {
		return nil
	}
	for level := range t.Height() {
		_, minimal, _ := t.Generator(level + 1)
		image := make([]uint64, len(minimal))
		for i, c := range minimal {
			value, defined := place.Value(c)
			if !defined {
				return nil
			}
			image[i] = value
		}
		roots := factor.Roots(f.meter, f.Prime, image)
		if len(roots) == 0 {
			return nil
		}
		place.generators = append(place.generators, roots[f.random.IntN(len(roots))])
	}
	return place
}

// Value returns that of an element, unless a denominator in it is zero.
func (p *Place) Value(a tower.Element) (value uint64, defined bool) {
	level, coefficients, base := a.Parts()
	if level == 0 {
		return ratfun.Evaluate[uint64](p.f, p.tower.Base(), base, p.at)
	}
	for _, c := range slices.Backward(coefficients) {
		term, defined := p.Value(c)
		if !defined {
			return 0, false
		}
		value = p.f.Add(p.f.Mul(value, p.generators[level-1]), term)
	}
	return value, true
}
