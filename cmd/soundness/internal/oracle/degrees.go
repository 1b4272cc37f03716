package oracle

import (
	"math"
	"sync"
)

// degrees is an ordinary angle, or a sum of multiples of such: a real number, with no modulus.
type degrees struct{ ball }

var ordinaryAngles = map[string]func(call) ball{
	"measure": func(c call) ball {
		c.require(!c.arrow(1, 0).isZero() && !c.arrow(1, 2).isZero())
		turn := c.arrow(1, 0).to(c.arrow(1, 2))
		return argument(point{turn.x, turn.y.abs()})
	},
	"arccos": func(c call) ball { return argument(point{c.number(0), c.root(exact(1).sub(c.number(0).square()))}) },
	"+":      numbers["+"],
	"-":      numbers["-"],
	"*":      numbers["*"],
	"/":      numbers["/"],
}

// inDegrees returns an ordinary or a constant angle as a number.
func (f *Figure) inDegrees(v value) ball {
	a, directed := v.(angle)
	switch {
	case !directed:
		return v.(degrees).ball
	case a.degrees == nil:
		f.beyond()
		return ball{}
	}
	return rational(a.degrees)
}

// radian is 180/π.
var radian = sync.OnceValue(func() ball { return exact(45).over(arctangent(exact(1))) })

// argument returns the degrees, from 0 to 180, of a complex number that is not below the real axis.
func argument(z point) ball {
	acute := arctangent(z.y.over(z.length().add(z.x.abs()))).mul(radian()).times(2)
	if z.x.sign() < 0 {
		return exact(180).sub(acute)
	}
	return acute
}

// The series below are summed for an argument that was halved so often, and have enough terms for the precision.
const (
	halvings    = 8
	seriesTerms = 32
)

// arctangent takes a number from 0 to 1. Its slope is at most 1, so the error of that number just adds to its own.
func arctangent(t ball) ball {
	if t.isZero() {
		return t
	}
	inherited := t.err
	t.err = 0
	for range halvings {
		t = t.over(exact(1).add(exact(1).add(t.square()).sqrt()))
	}
	var sum ball
	for k := seriesTerms - 1; k > 0; k -= 2 {
		sum = exact(1).over(exact(float64(k))).sub(sum.mul(t.square()))
	}
	sum = sum.mul(t).times(1 << halvings)
	sum.err += inherited
	return sum
}

// direction returns the unit vector at some degrees, by the series of the exponential function.
func direction(d ball) point {
	turns := math.Round(d.near / 360)
	x := d.sub(exact(360 * turns)).over(radian())
	blur := measured(1, d.err+x.err+0x1p-220)
	x.err = 0
	small, z := point{y: x.over(exact(1 << halvings))}, at(1, 0)
	for k := seriesTerms; k > 0; k-- {
		z = at(1, 0).add(z.mul(small).over(exact(float64(k))))
	}
	z = z.power(1 << halvings)
	// Adding and taking away a blurred 1 finds the coordinates that are zero.
	return z.add(point{blur, blur}).sub(point{blur, blur})
}
