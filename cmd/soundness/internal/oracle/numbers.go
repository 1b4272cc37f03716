package oracle

var numbers = map[string]func(call) ball{
	"+": func(c call) ball { return c.number(0).add(c.number(1)) },
	"-": func(c call) ball {
		if len(c.args) == 1 {
			return c.number(0).neg()
		}
		return c.number(0).sub(c.number(1))
	},
	"*": func(c call) ball { return c.number(0).mul(c.number(1)) },
	"/": func(c call) ball { return c.quotient(c.number(0), c.number(1)) },
	"^": func(c call) ball {
		n := int(c.constant(1).Num().Int64())
		power := point{x: c.number(0)}.power(n).x
		if n < 0 {
			return c.quotient(exact(1), power)
		}
		return power
	},
	"dist": func(c call) ball {
		if len(c.args) == 1 {
			return c.vector(0).length()
		}
		return height(c).abs()
	},
	"signed-dist":   height,
	"area":          signedArea,
	"unsigned-area": func(c call) ball { return signedArea(c).abs() },
	"orientation": func(c call) ball {
		sign := signedArea(c).sign()
		if sign == 0 {
			c.beyond() // it has either value
		}
		return exact(float64(sign))
	},
	"perimeter":    perimeter,
	"inradius":     func(c call) ball { return touching(c, "incenter").square.sqrt() },
	"circumradius": func(c call) ball { return circumcircle(c).square.sqrt() },
	"ratio": func(c call) ball {
		if len(c.args) == 2 {
			return c.ratio(c.vector(0), c.vector(1))
		}
		return c.ratio(c.arrow(0, 1), c.arrow(1, 2))
	},
	"cross-ratio": func(c call) ball {
		if is[point](c, 0) {
			return c.ratio(c.arrow(0, 2), c.arrow(1, 2)).mul(c.ratio(c.arrow(1, 3), c.arrow(0, 3)))
		}
		sine := func(i, j int) ball { return c.vector(i).cross(c.vector(j)) }
		return c.quotient(sine(0, 2).mul(sine(1, 3)), sine(1, 2).mul(sine(0, 3)))
	},
	"dot":    func(c call) ball { return c.vector(0).dot(c.vector(1)) },
	"cross":  func(c call) ball { return c.vector(0).cross(c.vector(1)) },
	"power":  func(c call) ball { return c.circle(1).at(c.point(0)) },
	"radius": func(c call) ball { return c.circle(0).square.sqrt() },
	"tangent-length": func(c call) ball {
		k, h := c.circle(0), c.circle(1)
		return c.root(k.center.sub(h.center).norm().sub(k.square.sqrt().sub(h.square.sqrt()).square()))
	},
	"abscissa":  func(c call) ball { return c.point(0).x },
	"ordinate":  func(c call) ball { return c.point(0).y },
	"abs":       func(c call) ball { return c.number(0).abs() },
	"sqrt":      func(c call) ball { return c.root(c.number(0)) },
	"cos":       func(c call) ball { return c.unit(c.angle(0).turn).x },
	"sin":       func(c call) ball { return c.unit(c.angle(0).turn).y },
	"tan":       func(c call) ball { return c.quotient(c.angle(0).turn.y, c.angle(0).turn.x) },
	"cot":       func(c call) ball { return c.cotangent(c.angle(0).turn) },
	"cot-third": func(c call) ball { return c.cotangent(third(c)) },
}

func height(c call) ball { return c.quotient(c.line(1).at(c.point(0)), c.vector(1).length()) }

// ratio is the real part of the complex quotient u/v.
func (c call) ratio(u, v point) ball { return c.quotient(u.dot(v), v.norm()) }

func (c call) cotangent(turn point) ball { return c.quotient(turn.x, turn.y) }
