package solve

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/poly"
)

// comparison orders the values of one polynomial at the real solutions.
type comparison struct {
	solutions *Solutions
	p         poly.Poly
	// values has the values of p at all complex solutions as its roots. It is computed when two seem equal.
	values *projection
}

// firstComparisonBits is the precision at which values that are still not apart are suspected of being equal.
const firstComparisonBits = 48

func (c *comparison) compare(x, y *Number) int {
	for bits := firstComparisonBits; ; bits *= 2 {
		xLow, xHigh := x.Interval(bits)
		yLow, yHigh := y.Interval(bits)
		switch {
		case xHigh.Cmp(yLow) < 0:
			return -1
		case yHigh.Cmp(xLow) < 0:
			return 1
		}
		if c.values == nil {
			s := c.solutions
			c.values = project(s.residues, s.trace, s.residues.shift(s.residues.element(s.ring.Terms(c.p))))
		}
		// Both are roots of f. They lie in a short interval, and are equal if f is monotonic there.
		if monotonicNear(c.values, xLow, bits-2) {
			return 0
		}
	}
}

// monotonicNear reports whether the derivative of f is seen to keep its sign within 2^-bits of x.
func monotonicNear(s *projection, x *big.Rat, bits int) bool {
	middle := floor(x, bits)
	return enclose(s.meter, s.f.Derivative(), interval{plus(middle, -1), plus(middle, 2)}, uint(bits)).sign() != 0
}
