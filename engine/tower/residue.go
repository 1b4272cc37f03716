package tower

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Prime is 1 modulo 2⁵·3³·5²·7·11·…·31, so its field has the cosines of the usual angles and the square roots of small
// numbers.
const Prime = 2305835932605004801

// Residues returns the field of the [Prime]. It is made once, as that tests the prime.
var Residues = sync.OnceValue(func() field.Prime {
	f, err := field.NewPrime(Prime)
	if err != nil {
		panic(err)
	}
	return f
})

// Place gives the parameters and the generators up to a level values modulo the [Prime].
type Place struct{ Parameters, Generators []uint64 }

// maxDraws bounds the values of the parameters at which a tower's polynomials are tried.
const maxDraws = 16

// isUnit reports whether an element is shown to be zero for no choice of the generators, by its values modulo the prime. That
// is far cheaper than to invert it.
func (t *Tower) isUnit(a Element) bool {
	for draw := range maxDraws {
		if all := t.residues(a.level(), draw); all != nil {
			return !slices.ContainsFunc(all, func(at Place) bool { x, defined := t.ValueAt(a, at); return !defined || x == 0 })
		}
	}
	return false
}

// residues returns a place for each factor into which the polynomials up to a level may split, or nil if at this draw of the
// parameters some polynomial lacks a full set of different roots.
func (t *Tower) residues(level, draw int) (all []Place) {
	if level == 0 {
		random, at := rand.New(rand.NewPCG(uint64(draw), 1)), make([]uint64, t.base.Ring().Variables())
		for v := range at {
			at[v] = random.Uint64N(Prime)
		}
		return []Place{{Parameters: at}}
	}
	g := t.generator(level)
	if draw < len(g.residues) {
		return g.residues[draw]
	}
	for earlier := len(g.residues); earlier < draw; earlier++ {
		t.residues(level, earlier)
	}
	for _, at := range t.residues(level-1, draw) {
		roots := t.RootsAt(at)
		if len(roots) < len(g.minimal)-1 {
			all = nil
			break
		}
		if g.irreducible {
			roots = roots[:1]
		}
		for _, root := range roots {
			all = append(all, Place{at.Parameters, append(slices.Clip(at.Generators), root)})
		}
	}
	g.residues = append(g.residues, all)
	return all
}

// RootsAt returns the values that the next generator can have at a place, and none if its polynomial has a pole there.
func (t *Tower) RootsAt(at Place) []uint64 {
	p := t.generator(len(at.Generators) + 1).minimal
	image := make([]uint64, len(p))
	for i, c := range p {
		var defined bool
		if image[i], defined = t.ValueAt(c, at); !defined {
			return nil
		}
	}
	return factor.Roots(t.base.Ring().Meter(), Residues(), image)
}

// ValueAt returns the value of an element at a place, unless a denominator in it is zero.
func (t *Tower) ValueAt(a Element, at Place) (sum uint64, defined bool) {
	f := Residues()
	if a.over == nil {
		return ratfun.Evaluate[uint64](f, t.base, a.base, at.Parameters)
	}
	for _, c := range slices.Backward(a.over.coefficients) {
		x, defined := t.ValueAt(c, at)
		if !defined {
			return 0, false
		}
		sum = f.Add(f.Mul(sum, at.Generators[a.level()-1]), x)
	}
	return sum, true
}
