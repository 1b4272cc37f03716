package solve

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

// isolate returns the real roots of the squarefree f in increasing order, by bisection under Descartes' rule of signs
// (Collins and Akritas, 1976).
func isolate(m *work.Meter, f univariate.Poly) []*root {
	var roots []*root
	rest := f
	if f[0].Sign() == 0 {
		roots = append(roots, &root{meter: m, f: f, at: new(big.Int), exact: true, gain: 2})
		rest = f[1:]
	}
	bound := rootBound(rest)
	for _, side := range []int{-1, 1} {
		unit := univariate.Zeros(len(rest))
		for i, c := range rest {
			unit[i].Lsh(c, bound*uint(i))
			if side < 0 && i%2 == 1 {
				unit[i].Neg(unit[i])
			}
		}
		for _, c := range bisect(m, unit) {
			roots = append(roots, c.root(m, f, bound, side))
		}
	}
	slices.SortFunc(roots, func(a, b *root) int { return a.middle().Cmp(b.middle()) })
	return roots
}

// rootBound returns b such that every root is smaller than 2^b, by Fujiwara's bound.
func rootBound(f univariate.Poly) uint {
	bound := 0
	for i, c := range f[:f.Degree()] {
		gap := f.Degree() - i
		bound = max(bound, (c.BitLen()-f.Lead().BitLen()+gap)/gap)
	}
	return uint(bound + 1)
}

// cell is the open interval from index/2^depth to (index+1)/2^depth, or only its left end if exact.
type cell struct {
	index *big.Int
	depth uint
	exact bool
	// image has the roots that lie in the cell, moved to the interval from 0 to 1.
	image univariate.Poly
}

// bisect returns one cell for each root of f between 0 and 1.
func bisect(m *work.Meter, f univariate.Poly) []cell {
	var found []cell
	stack := []cell{{index: new(big.Int), image: f}}
	for len(stack) > 0 {
		c := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch descartes(m, c.image) {
		case 0:
			continue
		case 1:
			found = append(found, c)
			continue
		}
		left := cell{index: new(big.Int).Lsh(c.index, 1), depth: c.depth + 1, image: halve(c.image)}
		right := cell{index: new(big.Int).SetBit(left.index, 0, 1), depth: left.depth, image: translate(m, left.image)}
		if right.image[0].Sign() == 0 {
			found = append(found, cell{index: right.index, depth: right.depth, exact: true})
			right.image = right.image[1:]
		}
		stack = append(stack, left, right)
	}
	return found
}

// root undoes the substitution x → side·2^bound·x that brought the roots of f between 0 and 1.
func (c cell) root(m *work.Meter, f univariate.Poly, bound uint, side int) *root {
	a := &root{meter: m, f: f, at: new(big.Int).Set(c.index), scale: int(c.depth) - int(bound), exact: c.exact, gain: 2}
	if side < 0 && c.exact {
		a.at.Neg(a.at)
	} else if side < 0 {
		a.at.Not(a.at)
	}
	if !c.exact {
		a.below = a.signBeside(f, a.at, 1)
	}
	return a
}

// descartes bounds the number of roots between 0 and 1; the bound is exact when it is 0 or 1.
func descartes(m *work.Meter, f univariate.Poly) int {
	reversed := slices.Clone(f)
	slices.Reverse(reversed)
	changes, last := 0, 0
	for _, c := range translate(m, reversed) {
		if sign := c.Sign(); sign != 0 {
			if sign == -last {
				changes++
			}
			last = sign
		}
	}
	return changes
}

// halve returns f(x/2) times the least power of two that keeps it integral.
func halve(f univariate.Poly) univariate.Poly {
	spare := uint(f.Degree())
	for i, c := range f {
		if c.Sign() != 0 {
			spare = min(spare, c.TrailingZeroBits()+uint(f.Degree()-i))
		}
	}
	half := univariate.Zeros(len(f))
	for i, c := range f {
		half[i].Rsh(half[i].Lsh(c, uint(f.Degree()-i)), spare)
	}
	return half
}

// translate returns f(x+1).
func translate(m *work.Meter, f univariate.Poly) univariate.Poly {
	moved := f.Add(nil)
	cost := len(f) * f.Words()
	for i := range moved.Degree() {
		m.Tick(cost)
		for j := moved.Degree() - 1; j >= i; j-- {
			moved[j].Add(moved[j], moved[j+1])
		}
	}
	return moved
}
