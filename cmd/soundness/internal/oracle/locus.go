package oracle

import (
	"math/rand/v2"
	"slices"
)

// locus is where a construction allows its point: at one place, or else anywhere on all of at most two curves.
type locus struct {
	place  *point
	curves []curve
	pieces pieces
}

func only(p point) locus { return locus{place: &p} }

func common(a, b curve) locus { return locus{curves: []curve{a, b}} }

// fraction returns the locus of the X with under·X = over.
func fraction(over point, under ball) locus {
	switch {
	case !under.isZero():
		return only(over.over(under))
	case over.isZero():
		return locus{}
	default:
		return common(join(at(0, 0), at(1, 0)), join(at(0, 1), at(1, 1)))
	}
}

func (l locus) contains(p point) bool {
	if l.place != nil {
		return l.place.equals(p)
	}
	return l.pieces.have(p) && !slices.ContainsFunc(l.curves, func(c curve) bool { return !c.at(p).isZero() })
}

// resolve returns a point of a locus.
func (c call) resolve(l locus) point {
	x := c.onWholeCurves(l)
	c.require(l.pieces.have(x))
	return x
}

func (c call) onWholeCurves(l locus) point {
	switch {
	case l.place != nil:
		return *l.place
	case len(l.curves) < 2:
		return c.undetermined(l.curves...)
	}
	first, second := l.curves[0], l.curves[1]
	if straight, ok := first.(line); ok {
		return c.cut(straight, second)
	}
	if straight, ok := second.(line); ok {
		return c.cut(straight, first)
	}
	k, firstIsRound := first.(circle)
	h, secondIsRound := second.(circle)
	switch {
	case !firstIsRound || !secondIsRound:
		c.beyond()
		return point{}
	case k.center.equals(h.center):
		c.require(k.square.equals(h.square))
		return c.undetermined(k)
	default:
		return c.cut(radicalAxis(k, h), k)
	}
}

func (c call) cut(l line, k curve) point {
	if l.direction.isZero() {
		return c.undetermined(k)
	}
	var quadratic, linear, constant ball
	if m, straight := k.(line); straight {
		linear, constant = m.direction.cross(l.direction), m.at(l.through)
	} else {
		quadratic, linear, constant = l.restrict(k)
	}
	if quadratic.isZero() && linear.isZero() && constant.isZero() {
		return c.undetermined(l)
	}
	return l.along(c.oneOf(quadraticRoots(quadratic, linear, constant)))
}

// oneOf takes each of the solutions on a branch of its own.
func (c call) oneOf(solutions []ball) ball {
	switch {
	case len(solutions) == 0:
		c.require(false)
		return ball{}
	case len(solutions) == 1:
		return solutions[0]
	case c.anew:
		return solutions[c.choose(len(solutions))]
	}
	key := c.key()
	i := slices.IndexFunc(c.roots, func(r root) bool { return r.key == key })
	if i < 0 {
		i, c.roots = len(c.roots), append(c.roots, root{key, c.choose(len(solutions))})
	}
	return solutions[c.roots[i].index]
}

// undetermined chooses a point of the curve, if one is given, so that the same construction gets the same point.
func (c call) undetermined(on ...curve) point {
	if c.absent {
		return point{}
	}
	c.Undetermined, c.doubtful = true, true
	random := rand.New(rand.NewPCG(c.salt, c.key())) //nolint:gosec // The choices must be repeatable, not secret.
	return c.pointOn(on, func() point { return point{c.freeNumber(random), c.freeNumber(random)} })
}

// pointOn returns a point of a curve, or of the plane if there is none, near to what hint suggests.
func (f *Figure) pointOn(on []curve, hint func() point) point {
	p := hint()
	if len(on) == 0 {
		return p
	}
	f.Undetermined = f.Undetermined || rough(on[0]) == 0 // the curve is the whole plane
	const attempts = 4
	for range attempts {
		if on[0].at(p).isZero() {
			return p
		}
		chord := join(p, hint())
		switch k := on[0].(type) {
		case line:
			return k.foot(p)
		case circle:
			if chord = join(k.center, p); k.square.isZero() {
				return k.center
			}
		}
		if roots := quadraticRoots(chord.restrict(on[0])); len(roots) > 0 {
			return chord.along(roots[len(roots)-1])
		}
		p = hint()
	}
	f.beyond()
	return p
}

// freeOn returns a point of a locus with at most one curve. It draws several, as only some are in a part.
func (f *Figure) freeOn(l locus) (x point) {
	const attempts = 12
	for range attempts {
		if x = f.pointOn(l.curves, f.freePoint); l.pieces.have(x) {
			return x
		}
	}
	f.beyond()
	return x
}

func (f *Figure) freeNumber(random *rand.Rand) ball {
	if f.special {
		return exact([]float64{0, 0, 0, 1, 1, 1, -1, -1, 2, 2, -2, 3, 0.5, 4}[random.IntN(14)])
	}
	return exact(random.NormFloat64() * []float64{1, 1, 3}[random.IntN(3)])
}

// freePoint returns a point in general position, or one that makes an accident with what is in the figure.
func (f *Figure) freePoint() point {
	p, earlier := point{f.freeNumber(f.random), f.freeNumber(f.random)}, f.points()
	if !f.special || len(earlier) == 0 {
		return p
	}
	some := func() point { return earlier[f.random.IntN(len(earlier))] }
	k := f.freeNumber(f.random)
	switch f.random.IntN(12) {
	case 0, 1:
		return some()
	case 2:
		return join(some(), some()).along(k)
	case 3:
		return line{some(), some().sub(some())}.along(k)
	case 4:
		return join(some(), some()).normal(some()).along(k)
	case 5:
		return join(some(), some()).bisector().along(k)
	case 6:
		if curves := named[curve](f); len(curves) > 0 {
			return f.pointOn([]curve{new(pieces).whole(curves[f.random.IntN(len(curves))]).(curve)}, func() point { return p })
		}
	}
	return p
}
