package factor

import (
	"math/bits"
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
	if p = k.Monic(p); p.Degree() == 2 {
		return k.quadraticRoots(m, p)
	} else if p.Degree() > 2 {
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

// quadraticRoots solves a monic quadratic by Tonelli and Shanks, which is far quicker than factoring.
func (k primeRing) quadraticRoots(m *work.Meter, p dense) []uint64 {
	const powerWork = 60
	m.Tick(powerWork)
	middle := k.Neg(k.Mul(p[1], k.P/2+1))
	square := k.Sub(k.Mul(middle, middle), p[0])
	if square == 0 {
		return []uint64{middle}
	}
	twos := bits.TrailingZeros64(k.P - 1)
	odd, nonSquare := k.P>>twos, k.P/3 // small numbers may all be squares
	power := k.Pow(square, odd/2)
	// Throughout, root² = square·excess, and the order of excess divides half that of generator, a power of two.
	root := k.Mul(power, square)
	excess := k.Mul(power, root)
	if k.Pow(excess, 1<<(twos-1)) != 1 {
		return nil
	}
	generator := k.Pow(nonSquare, odd)
	for ; k.Pow(generator, 1<<(twos-1)) <= 1; generator = k.Pow(nonSquare, odd) {
		nonSquare = k.Add(nonSquare, 1)
	}
	for ; excess != 1; twos-- {
		next := k.Mul(generator, generator)
		if k.Pow(excess, 1<<(twos-2)) != 1 {
			root, excess = k.Mul(root, generator), k.Mul(excess, next)
		}
		generator = next
	}
	roots := []uint64{k.Add(middle, root), k.Sub(middle, root)}
	slices.Sort(roots)
	return roots
}
