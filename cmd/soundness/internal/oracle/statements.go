package oracle

import "slices"

var statements = map[string]func(call) bool{
	"not": func(c call) bool { return !c.args[0].(bool) },
	"and": func(c call) bool { return !slices.Contains(all[bool](c), false) },
	"or":  func(c call) bool { return slices.Contains(all[bool](c), true) },
	"=":   equal,
	"!=":  func(c call) bool { return !equal(c) },
	"<":   func(c call) bool { return compare(c) < 0 },
	"<=":  func(c call) bool { return compare(c) <= 0 },
	">":   func(c call) bool { return compare(c) > 0 },
	">=":  func(c call) bool { return compare(c) >= 0 },

	"midpoint":      func(c call) bool { return c.point(0).equals(c.line(1).along(exact(0.5))) },
	"perpendicular": func(c call) bool { return c.vector(0).dot(c.vector(1)).isZero() },
	"parallel":      func(c call) bool { return c.vector(0).cross(c.vector(1)).isZero() },
	"on-line":       liesOn,
	"on-circle":     liesOn,
	"on-conic":      liesOn,
	"equal-length":  func(c call) bool { return c.vector(0).norm().equals(c.vector(1).norm()) },
	"collinear": func(c call) bool {
		return dependent(all[point](c), 3, func(p point) []ball { return []ball{p.x, p.y, exact(1)} })
	},
	"concyclic": concyclic,
	"cyclic":    concyclic,
	"coconic":   func(c call) bool { return dependent(all[point](c), 6, monomials) },
	"central": func(c call) bool {
		origin := gradient(c.curve(0), at(0, 0))
		return !gradient(c.curve(0), at(1, 0)).sub(origin).cross(gradient(c.curve(0), at(0, 1)).sub(origin)).isZero()
	},
	"concurrent": func(c call) bool {
		return dependent(all[line](c), 3, func(l line) []ball { return []ball{l.direction.x, l.direction.y, l.at(point{})} })
	},
	"tangent":            tangent,
	"externally-tangent": touchOutside,
	"internally-tangent": touchInside,
	"orthogonal": func(c call) bool {
		return c.circle(0).at(c.circle(1).center).equals(c.circle(1).square)
	},
	"equal-angle": func(c call) bool {
		if len(c.args) == 4 {
			return c.vector(0).to(c.vector(1)).cross(c.vector(2).to(c.vector(3))).isZero()
		}
		return c.arrow(1, 0).to(c.arrow(1, 2)).cross(c.arrow(4, 3).to(c.arrow(4, 5))).isZero()
	},
	"similar": func(c call) bool {
		return dependent([]int{0, 1, 2}, 2, func(i int) []ball { return []ball{c.side(0, i), c.side(3, i)} })
	},
	"congruent": func(c call) bool { return thrice(func(i int) bool { return c.side(0, i).equals(c.side(3, i)) }) },
	"harmonic": func(c call) bool {
		return c.arrow(0, 1).isZero() || c.arrow(0, 2).mul(c.arrow(1, 3)).equals(c.arrow(2, 1).mul(c.arrow(0, 3)))
	},
	"parallelogram": parallelogram,
	"rectangle":     rectangle,
	"rhombus":       rhombus,
	"square":        func(c call) bool { return rectangle(c) && rhombus(c) },
	"regular":       regular,
	"equilateral":   func(c call) bool { return thrice(func(i int) bool { return c.side(0, i).equals(c.side(0, i+1)) }) },
	"isosceles":     func(c call) bool { return !thrice(func(i int) bool { return !c.side(0, i).equals(c.side(0, i+1)) }) },
	"distinct": func(c call) bool {
		return everyChoice(all[point](c), 2, nil, func(p []point) bool { return !p[0].equals(p[1]) })
	},

	"between":       func(c call) bool { return c.turn(0, 1, 2) == 0 && c.arrow(0, 1).dot(c.arrow(0, 2)).sign() < 0 },
	"on-ray":        func(c call) bool { return c.turn(0, 1, 2) == 0 && c.arrow(1, 0).dot(c.arrow(1, 2)).sign() > 0 },
	"same-side":     func(c call) bool { return sides(c) > 0 },
	"opposite-side": func(c call) bool { return sides(c) < 0 },
	"inside": func(c call) bool {
		if len(c.args) == 2 {
			return c.circle(1).at(c.point(0)).sign() < 0
		}
		n := len(c.args) - 1
		return every(n, func(i int) bool { return c.turn(1, 2, 3)*c.turn(0, 1+i, 1+(i+1)%n) > 0 })
	},
	"outside": func(c call) bool { return c.circle(1).at(c.point(0)).sign() > 0 },
	"acute": func(c call) bool {
		return thrice(func(i int) bool { return c.side(0, i).add(c.side(0, i+1)).sub(c.side(0, i+2)).sign() > 0 })
	},
	"counterclockwise": func(c call) bool { return c.turn(0, 1, 2) > 0 },
	"convex": func(c call) bool {
		return everyChoice(all[point](c), 3, nil, func(p []point) bool {
			return orientation(p[0], p[1], p[2]).sign()*c.turn(0, 1, 2) > 0
		})
	},
}

func equal(c call) bool {
	switch first := c.args[0].(type) {
	case ball:
		return first.equals(c.number(1))
	case point:
		return first.equals(c.point(1))
	case angle:
		return first.turn.cross(c.angle(1).turn).isZero()
	case line:
		return first.at(c.line(1).through).isZero() && first.at(c.line(1).end()).isZero()
	default:
		return c.circle(0).center.equals(c.circle(1).center) && c.circle(0).square.equals(c.circle(1).square)
	}
}

func compare(c call) int { return c.number(0).sub(c.number(1)).sign() }
func liesOn(c call) bool { return c.curve(1).at(c.point(0)).isZero() && c.pieces.have(c.point(0)) }
func sides(c call) int   { return c.line(2).at(c.point(0)).sign() * c.line(2).at(c.point(1)).sign() }

func tangent(c call) bool {
	for i := range 2 {
		if is[line](c, i) {
			quadratic, linear, constant := c.line(i).restrict(c.curve(1 - i))
			return linear.square().equals(quadratic.mul(constant).times(4))
		}
	}
	return touchOutside(c) || touchInside(c)
}

func touchOutside(c call) bool { return touch(c, ball.add) }
func touchInside(c call) bool  { return touch(c, ball.sub) }

func touch(c call, combine func(r, s ball) ball) bool {
	k, h := c.circle(0), c.circle(1)
	return k.center.sub(h.center).length().equals(combine(k.square.sqrt(), h.square.sqrt()).abs())
}

// side returns the square of a side of the triangle of three arguments from first on.
func (c call) side(first, i int) ball { return c.arrow(first+i%3, first+(i+1)%3).norm() }

func (c call) turn(i, j, k int) int { return orientation(c.point(i), c.point(j), c.point(k)).sign() }

func thrice(holds func(i int) bool) bool { return every(3, holds) }

// dependent reports whether the rows of the items have a rank below their length k.
func dependent[T any](items []T, k int, row func(T) []ball) bool {
	rows := make([][]ball, len(items))
	for i, item := range items {
		rows[i] = row(item)
	}
	return everyChoice(rows, k, nil, func(chosen [][]ball) bool { return singular(chosen...) })
}

// everyChoice reports whether the test holds however k of the items are added, in their order, to those chosen.
func everyChoice[T any](items []T, k int, chosen []T, test func([]T) bool) bool {
	if k == 0 {
		return test(chosen)
	}
	for i, item := range items {
		if !everyChoice(items[i+1:], k-1, append(chosen, item), test) {
			return false
		}
	}
	return true
}
