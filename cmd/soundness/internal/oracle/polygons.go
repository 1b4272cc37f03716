package oracle

import "math/big"

func signedArea(c call) (twice ball) {
	corners := all[point](c)
	for i, p := range corners {
		twice = twice.add(p.cross(corners[(i+1)%len(corners)]))
	}
	return twice.times(0.5)
}

func perimeter(c call) (sum ball) {
	for i := range c.args {
		sum = sum.add(c.arrow(i, (i+1)%len(c.args)).length())
	}
	return sum
}

// The quadrilaterals are told by their diagonals.
func parallelogram(c call) bool { return c.point(0).add(c.point(2)).equals(c.point(1).add(c.point(3))) }
func rectangle(c call) bool {
	return parallelogram(c) && c.arrow(0, 2).norm().equals(c.arrow(1, 3).norm())
}
func rhombus(c call) bool { return parallelogram(c) && c.arrow(0, 2).dot(c.arrow(1, 3)).isZero() }

// regular reports whether one n-th of a turn about the centroid, either way, takes each vertex to the next.
func regular(c call) bool {
	n, center := len(c.args), c.construct("centroid", c.args...)
	advances := func(turn point) bool {
		return every(n, func(i int) bool { return c.point(i).sub(center).mul(turn).equals(c.point((i + 1) % n).sub(center)) })
	}
	turn := turnBy(big.NewRat(360, int64(n)))
	return advances(turn) || advances(turn.conj())
}

func concyclic(c call) bool {
	return dependent(all[point](c), 4, func(p point) []ball { return []ball{p.norm(), p.x, p.y, exact(1)} })
}

func every(n int, holds func(i int) bool) bool {
	for i := range n {
		if !holds(i) {
			return false
		}
	}
	return true
}
