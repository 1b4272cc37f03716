package factor

import (
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
)

// Roots returns, in ascending order, the distinct roots in a field of odd characteristic of the polynomial with the
// given coefficients, constant first. The zero polynomial is given none.
func Roots(m *work.Meter, f field.Prime, coefficients []uint64) []uint64 {
	k, p := newPrimeRing(m, f.Characteristic()), dense(coefficients).Trim()
	if p.Degree() < 1 {
		return nil
	}
	if p = k.Monic(p); p.Degree() > 1 {
		x := dense{0, 1}
		if p = k.GCD(p, k.sub(k.powerMod(x, k.P, p), x)); p.Degree() < 1 {
			return nil
		}
	}
	var roots []uint64
	for _, linear := range k.equalDegrees(degreeClass{p, 1}, rand.New(rand.NewPCG(1, 2))) {
		roots = append(roots, k.Neg(linear[0]))
	}
	slices.Sort(roots)
	return roots
}
