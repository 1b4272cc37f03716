package oracle

import (
	"math/big"
	"math/cmplx"
)

var constructions map[string]func(call) locus

// The table is filled here because its entries refer to it.
func init() {
	constructions = map[string]func(call) locus{
		"+": func(c call) locus { return only(c.point(0).add(c.point(1))) },
		"-": func(c call) locus {
			if len(c.args) == 1 {
				return only(point{}.sub(c.point(0)))
			}
			return only(c.arrow(1, 0))
		},
		"*": func(c call) locus {
			if is[ball](c, 0) {
				return only(c.point(1).scale(c.number(0)))
			}
			return only(c.point(0).scale(c.number(1)))
		},
		"/":         func(c call) locus { return only(c.point(0).scale(c.quotient(exact(1), c.number(1)))) },
		"pair":      func(c call) locus { return only(point{c.number(0), c.number(1)}) },
		"perp":      func(c call) locus { return only(c.point(0).perp()) },
		"midpoint":  func(c call) locus { return only(c.line(0).along(exact(0.5))) },
		"foot":      func(c call) locus { return common(c.line(1), c.line(1).normal(c.point(0))) },
		"intersect": func(c call) locus { return locus{curves: []curve{c.curve(0), c.curve(1)}, pieces: c.pieces} },
		"antipode":  func(c call) locus { return only(join(c.point(0), c.circle(1).center).along(exact(2))) },
		"reflect":   reflection,
		"invert": func(c call) locus {
			k := c.circle(1)
			v := c.point(0).sub(k.center)
			return fraction(k.center.scale(v.norm()).add(v.scale(k.square)), v.norm())
		},
		"rotate":    func(c call) locus { return only(c.point(1).add(c.arrow(1, 0).mul(c.unit(c.angle(2).turn)))) },
		"translate": func(c call) locus { return only(c.point(0).add(c.vector(1))) },
		"dilate":    func(c call) locus { return only(join(c.point(1), c.point(0)).along(c.number(2))) },
		"divide": func(c call) locus {
			if len(c.args) == 2 {
				return only(c.line(0).along(c.number(1)))
			}
			return barycentre([]point{c.line(0).through, c.line(0).end()}, c.number(2), c.number(1))
		},
		"center": center,
		"circumcenter": func(c call) locus {
			return common(join(c.point(0), c.point(1)).bisector(), join(c.point(0), c.point(2)).bisector())
		},
		"orthocenter": func(c call) locus {
			return common(join(c.point(0), c.point(1)).normal(c.point(2)), join(c.point(0), c.point(2)).normal(c.point(1)))
		},
		"centroid": func(c call) locus {
			var sum point
			for _, p := range all[point](c) {
				sum = sum.add(p)
			}
			return fraction(sum, exact(float64(len(c.args))))
		},
		"incenter": func(c call) locus { return tritangent(c, 1) },
		"excenter": func(c call) locus { return tritangent(c, -1) },
		"barycentric": func(c call) locus {
			return barycentre([]point{c.point(0), c.point(1), c.point(2)}, c.number(3), c.number(4), c.number(5))
		},
		"isogonal-conjugate": func(c call) locus {
			mirrored := func(i, j, k int) line {
				return line{c.point(i), c.arrow(i, j).mul(c.arrow(i, k)).mul(c.arrow(i, 0).conj())}
			}
			return common(mirrored(1, 2, 3), mirrored(2, 3, 1))
		},
		"pole": func(c call) locus {
			l, k := c.line(0), c.circle(1)
			normal := l.direction.perp()
			height := normal.dot(l.through.sub(k.center))
			return fraction(k.center.scale(height).add(normal.scale(k.square)), height)
		},
		"touch-point": func(c call) locus { return common(c.circle(1), onDiameter(c.point(0), c.circle(1).center)) },
	}
}

func reflection(c call) locus {
	if is[point](c, 1) {
		return only(c.point(1).add(c.arrow(0, 1)))
	}
	l := c.line(1)
	image := c.point(0).sub(l.through).conj().mul(l.direction).mul(l.direction)
	return fraction(l.through.scale(l.direction.norm()).add(image), l.direction.norm())
}

func barycentre(points []point, weights ...ball) locus {
	var sum point
	var total ball
	for i, w := range weights {
		sum, total = sum.add(points[i].scale(w)), total.add(w)
	}
	return fraction(sum, total)
}

func tritangent(c call, sign float64) locus {
	return barycentre(all[point](c), c.arrow(1, 2).length().times(sign), c.arrow(0, 2).length(), c.arrow(0, 1).length())
}

// center of a conic is where both coordinates of the gradient, which are linear, are zero.
func center(c call) locus {
	if is[circle](c, 0) {
		return only(c.circle(0).center)
	}
	origin := gradient(c.curve(0), at(0, 0))
	alongX, alongY := gradient(c.curve(0), at(1, 0)).sub(origin), gradient(c.curve(0), at(0, 1)).sub(origin)
	zeroSet := func(normal point, constant ball) line {
		c.require(!normal.isZero() || constant.isZero())
		return line{normal.scale(constant.over(normal.norm()).neg()), normal.perp()}
	}
	return common(zeroSet(alongX, origin.x), zeroSet(alongY, origin.y))
}

var lines = map[string]func(call) line{
	"segment": func(c call) line { return join(c.point(0), c.point(1)) },
	"line": func(c call) line {
		if len(c.args) == 1 {
			return c.line(0)
		}
		return join(c.point(0), c.point(1))
	},
	"parallel":               func(c call) line { return line{c.point(0), c.vector(1)} },
	"perpendicular":          func(c call) line { return c.line(1).normal(c.point(0)) },
	"inclined":               func(c call) line { return line{c.point(0), c.vector(1).mul(c.angle(2).turn)} },
	"perpendicular-bisector": func(c call) line { return c.line(0).bisector() },
	"bisector":               func(c call) line { return bisector(c, point.add) },
	"external-bisector":      func(c call) line { return bisector(c, point.sub) },
	"trisector":              func(c call) line { return line{c.point(1), c.arrow(1, 0).mul(third(c))} },
	"tangent-at":             func(c call) line { return line{c.point(0), gradient(c.curve(1), c.point(0)).perp()} },
	"tangent": func(c call) line {
		return join(c.circle(1).center, c.construct("touch-point", c.args...)).normal(c.point(0))
	},
	"polar": func(c call) line {
		normal := line{c.point(0), gradient(c.curve(1), c.point(0))}
		c.require(is[circle](c, 1) || !normal.direction.isZero())
		return normal.normal(normal.along(c.curve(1).at(c.point(0)).times(-2).over(normal.direction.norm())))
	},
	"altitude":       func(c call) line { return join(c.point(0), c.construct("foot", c.args...)) },
	"median":         func(c call) line { return join(c.point(0), c.line(1).through.midpoint(c.line(1).end())) },
	"common-tangent": func(c call) line { return commonTangent(c, 1, -1) },
	"outer-tangent":  func(c call) line { return commonTangent(c, 1) },
	"inner-tangent":  func(c call) line { return commonTangent(c, -1) },
	"reflect":        lineImage,
	"rotate":         lineImage,
	"translate":      lineImage,
	"dilate":         lineImage,
	"radical-axis": func(c call) line {
		c.require(!c.circle(0).center.equals(c.circle(1).center))
		return radicalAxis(c.circle(0), c.circle(1))
	},
}

// image returns what the word of a call makes of a point, in place of its first argument.
func (c call) image(p point) point { return c.construct(c.word, append([]value{p}, c.args[1:]...)...) }

func lineImage(c call) line { return join(c.image(c.line(0).through), c.image(c.line(0).end())) }

func circleImage(c call) circle { return circle{c.image(c.circle(0).center), c.circle(0).square} }

// commonTangent finds the unit normal n from n·(O₂ - O₁) = r₁ - r₂ for the sign 1, and r₁ + r₂ for -1.
func commonTangent(c call, signs ...float64) line {
	k, h := c.circle(0), c.circle(1)
	axis, r := h.center.sub(k.center), k.square.sqrt()
	if axis.isZero() || r.isZero() {
		c.beyond()
		return line{}
	}
	var tangents []line
	var indices []ball
	for _, sign := range signs {
		cos := r.sub(h.square.sqrt().times(sign)).over(axis.length())
		for _, sin := range quadraticRoots(exact(1), ball{}, cos.square().sub(exact(1))) {
			normal := c.unit(axis).mul(point{cos, sin})
			indices = append(indices, exact(float64(len(tangents))))
			tangents = append(tangents, line{k.center.add(normal.scale(r)), normal.perp()})
		}
	}
	if i := c.oneOf(indices); len(tangents) > 0 {
		return tangents[int(i.near)]
	}
	return line{}
}

func bisector(c call, combine func(u, v point) point) line {
	u, v := c.arrow(1, 0), c.arrow(1, 2)
	if u.isZero() || v.isZero() {
		return line{through: c.point(1)}
	}
	return line{c.point(1), combine(c.unit(u), c.unit(v))}
}

// third returns the unit vector at a third of the angle of three points, which must not be collinear.
func third(c call) point {
	whole := c.arrow(1, 0).to(c.arrow(1, 2))
	if c.require(!whole.y.isZero()); c.absent {
		return point{}
	}
	return unitRoot(c.unit(whole), 3, cmplx.Phase(whole.rough())/3)
}

var circles = map[string]func(call) circle{
	"circle": func(c call) circle {
		switch {
		case len(c.args) == 3:
			return circumcircle(c)
		case is[point](c, 1):
			return centered(c.point(0), c.point(1))
		case is[line](c, 1):
			return circle{c.point(0), c.vector(1).norm()}
		default:
			return circle{c.point(0), c.number(1).square()}
		}
	},
	"diameter-circle": func(c call) circle { return onDiameter(c.line(0).through, c.line(0).end()) },
	"incircle":        func(c call) circle { return touching(c, "incenter") },
	"excircle":        func(c call) circle { return touching(c, "excenter") },
	"arc": func(c call) circle {
		chord, turn := join(c.point(0), c.point(1)).bisector(), c.angle(2).turn
		middle := fraction(chord.through.scale(turn.y).add(chord.direction.scale(turn.x.times(0.5))), turn.y)
		return centered(c.resolve(middle), c.point(0))
	},
	"mixtilinear":  mixtilinear,
	"circumcircle": circumcircle,
	"reflect":      circleImage,
	"rotate":       circleImage,
	"translate":    circleImage,
	"dilate": func(c call) circle {
		return circle{c.image(c.circle(0).center), c.circle(0).square.mul(c.number(2).square())}
	},
}

func circumcircle(c call) circle { return centered(c.construct("circumcenter", c.args...), c.point(0)) }

func touching(c call, center string) circle {
	middle := c.construct(center, c.args...)
	return centered(middle, c.construct("foot", middle, join(c.point(1), c.point(2))))
}

// mixtilinear has its centre at some t along the bisector, the radius t·sine, and is R - t·sine from the outer centre.
func mixtilinear(c call) circle {
	if c.arrow(1, 0).cross(c.arrow(1, 2)).isZero() {
		c.beyond()
		return circle{}
	}
	axis, outer := line{c.point(1), c.unit(bisector(c, point.add).direction)}, c.circle(3)
	sine, radius := c.unit(c.arrow(1, 0)).cross(axis.direction).abs(), outer.square.sqrt()
	gap := func(t ball) ball { return radius.sub(t.mul(sine)) }
	half := axis.direction.dot(axis.through.sub(outer.center)).add(radius.mul(sine))
	t := c.oneOf(quadraticRoots(exact(1).sub(sine.square()), half.times(2), outer.at(axis.through)))
	c.require(t.sign() > 0 && gap(t).sign() > 0)
	return circle{axis.along(t), t.mul(sine).square()}
}

func (c call) conicValue() conic {
	switch {
	case c.word == "parabola":
		focus, directrix := c.point(0), c.line(1)
		return func(x point) ball {
			return x.sub(focus).norm().mul(directrix.direction.norm()).sub(directrix.at(x).square())
		}
	case c.word == "ellipse":
		return confocal(c.point(0), c.point(1), c.arrow(2, 0).length().add(c.arrow(2, 1).length()))
	case c.word == "hyperbola":
		return confocal(c.point(0), c.point(1), c.arrow(2, 0).length().sub(c.arrow(2, 1).length()))
	case len(c.args) == 3:
		return confocal(c.point(0), c.point(1), c.number(2))
	default:
		return conicThrough(all[point](c))
	}
}

func (c call) angleValue() angle {
	switch {
	case c.word == "angle" && len(c.args) == 3:
		return angle{turn: c.arrow(1, 0).to(c.arrow(1, 2))}
	case c.word == "angle":
		return angle{turn: c.vector(0).to(c.vector(1))}
	case c.word == "°":
		return constantAngle(c.constant(0))
	case c.word == "+":
		return c.angle(0).plus(c.angle(1))
	case c.word == "-" && len(c.args) == 2:
		return c.angle(0).plus(c.angle(1).times(big.NewRat(-1, 1)))
	case c.word == "-":
		return c.angle(0).times(big.NewRat(-1, 1))
	case c.word == "/":
		return c.angle(0).times(new(big.Rat).Inv(c.constant(1)))
	case is[angle](c, 0):
		return c.angle(0).times(c.constant(1))
	default:
		return c.angle(1).times(c.constant(0))
	}
}

// constant returns an argument that is written as a rational number.
func (c call) constant(i int) *big.Rat {
	if c.exprs[i].Value == nil {
		c.beyond()
		return big.NewRat(1, 1)
	}
	return c.exprs[i].Value
}

func constantAngle(degrees *big.Rat) angle { return angle{turnBy(degrees), degrees} }

func (a angle) plus(b angle) angle {
	if a.degrees != nil && b.degrees != nil {
		return constantAngle(new(big.Rat).Add(a.degrees, b.degrees))
	}
	return angle{turn: a.turn.mul(b.turn)}
}

// times takes a whole number, unless the angle is constant.
func (a angle) times(k *big.Rat) angle {
	if a.degrees != nil {
		return constantAngle(new(big.Rat).Mul(a.degrees, k))
	}
	return angle{turn: a.turn.power(int(k.Num().Int64()))}
}
