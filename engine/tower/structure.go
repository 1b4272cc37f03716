package tower

import (
	"iter"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/ratfun"
)

// Parts returns an element as a polynomial in the generator of a level, counted from 1; or, with level 0, as a rational
// function. It may be called after the generators have been removed.
func (a Element) Parts() (level int, coefficients []Element, base ratfun.Element) {
	if a.over == nil {
		return 0, nil, a.base
	}
	return a.over.level, a.over.coefficients, a.base
}

// Powers yields the factors of the rational functions that an element is written with, and those of the polynomials of its
// generators. So an element is finite wherever none with a negative exponent is zero.
func (t *Tower) Powers(a Element) iter.Seq[ratfun.Power] {
	return func(yield func(ratfun.Power) bool) {
		seen := make([]bool, t.Height()+1)
		for pending := (polynomial{a}); len(pending) > 0; pending = pending[1:] {
			level, coefficients, base := pending[0].Parts()
			pending = append(pending, coefficients...)
			if level > 0 && !seen[level] {
				seen[level], pending = true, append(pending, t.generator(level).minimal...)
			}
			for _, p := range base.Powers() {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// Generator returns the generator of a level, its monic polynomial, and its approximate value if it is pinned.
func (t *Tower) Generator(level int) (root Element, minimal []Element, value float64) {
	g := t.generator(level)
	return t.element(level, polynomial{{}, t.One()}), g.minimal, g.value
}

// Enclose returns bounds on an element that has a [Tower.Sign], computed with so many bits after the point.
func (t *Tower) Enclose(a Element, bits uint) (low, high *big.Rat, ok bool) {
	x, ok := t.enclose(a, bits)
	if !ok {
		return nil, nil, false
	}
	unit := new(big.Int).Lsh(big.NewInt(1), bits)
	return new(big.Rat).SetFrac(x.lo, unit), new(big.Rat).SetFrac(x.hi, unit), true
}

// Snapshot returns a tower with the present generators, in which its elements stay valid after they are removed here.
func (t *Tower) Snapshot() *Tower {
	return &Tower{Estimate: t.Estimate, base: t.base, generators: slices.Clone(t.generators)}
}

// Base returns the field of rational functions below the generators.
func (t *Tower) Base() *ratfun.Field { return t.base }

// Norm returns the product of all conjugates of an element, if the generators in it are square roots.
func (t *Tower) Norm(a Element) (ratfun.Element, bool) {
	for a.over != nil {
		if len(t.generator(a.level()).minimal) != 3 {
			return ratfun.Element{}, false
		}
		a = t.norm(a)
	}
	return a.base, true
}
