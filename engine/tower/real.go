package tower

import (
	"math"
	"math/big"
	"slices"
)

// interval is the real numbers from lo to hi, both in units of 2^-precision.
type interval struct{ lo, hi *big.Int }

// enclosure is what is known of the value of a pinned generator.
type enclosure struct {
	precision uint
	interval
	// The generator's polynomial has the sign signAtLeft at left, and not at right.
	left, right *big.Rat
	signAtLeft  int
}

// Bits after the point: of the first enclosure, and of the only one that is tried where there is another way.
const (
	firstPrecision = 96
	quickPrecision = 4 * firstPrecision
)

// Real reports whether every generator is a constant that is pinned to a real root.
func (t *Tower) Real() bool {
	for level := range t.generators {
		if _, ok := t.encloseGenerator(level+1, firstPrecision); !ok {
			return false
		}
	}
	return true
}

// Sign returns the exact sign of a constant whose generators are pinned to real roots, and false for other elements.
func (t *Tower) Sign(a Element) (int, bool) {
	if t.IsZero(a) {
		return 0, true
	}
	x, _, ok := t.separate(a, 0)
	if !ok {
		return 0, false
	}
	return x.lo.Sign(), true
}

// Float returns a rounded value of an element that has a [Tower.Sign].
func (t *Tower) Float(a Element) (float64, bool) {
	if t.IsZero(a) {
		return 0, true
	}
	x, precision, ok := t.separate(a, 64)
	if !ok {
		return 0, false
	}
	return rounded(x.lo, precision), true
}

// clearOfZero returns a real constant rounded, if one enclosure shows that it is not zero. That is far cheaper than its inverse.
func (t *Tower) clearOfZero(a Element) (float64, bool) {
	if t.base.Ring().Variables() > 0 && !t.generator(1).isLong() {
		return 0, false
	}
	precision := max(quickPrecision, t.generator(a.level()).bounds.precision)
	x, ok := t.enclose(a, precision)
	if !ok || !x.excludesZero() {
		return 0, false
	}
	return rounded(x.lo, precision), true
}

// separate encloses a non-zero element so tightly that zero is outside, and the ends agree in their leading bits.
func (t *Tower) separate(a Element, bits int) (interval, uint, bool) {
	for precision := uint(firstPrecision); ; precision *= 2 {
		x, ok := t.enclose(a, precision)
		if !ok || x.excludesZero() && new(big.Int).Sub(x.hi, x.lo).BitLen()+bits <= x.lo.BitLen() {
			return x, precision, ok
		}
	}
}

func (t *Tower) enclose(a Element, precision uint) (interval, bool) {
	t.base.Ring().Meter().Tick(int(precision))
	if a.over == nil {
		r, ok := t.base.Rational(a.base)
		if !ok {
			return interval{}, false
		}
		return between(r, r, precision), true
	}
	g, ok := t.encloseGenerator(a.level(), precision)
	if !ok {
		return interval{}, false
	}
	return t.encloseAt(a.over.coefficients, g, precision)
}

// encloseAt encloses the values of a polynomial on an interval.
func (t *Tower) encloseAt(p polynomial, g interval, precision uint) (interval, bool) {
	sum := interval{new(big.Int), new(big.Int)}
	for _, coefficient := range slices.Backward(p) {
		c, ok := t.enclose(coefficient, precision)
		if !ok {
			return interval{}, false
		}
		sum = sum.times(g, precision)
		sum.lo.Add(sum.lo, c.lo)
		sum.hi.Add(sum.hi, c.hi)
	}
	return sum, true
}

func between(left, right *big.Rat, precision uint) interval {
	floor := func(r *big.Rat) *big.Int {
		n := new(big.Int).Lsh(r.Num(), precision)
		return n.Div(n, r.Denom())
	}
	return interval{floor(left), increment(floor(right))}
}

func (x interval) excludesZero() bool { return x.lo.Sign()*x.hi.Sign() > 0 }

func rounded(n *big.Int, precision uint) float64 {
	f := new(big.Float).SetInt(n)
	value, _ := f.SetMantExp(f, -int(precision)).Float64()
	return value
}

func increment(n *big.Int) *big.Int { return n.Add(n, big.NewInt(1)) }

func (x interval) times(y interval, precision uint) interval {
	corners := []*big.Int{
		new(big.Int).Mul(x.lo, y.lo), new(big.Int).Mul(x.lo, y.hi), new(big.Int).Mul(x.hi, y.lo), new(big.Int).Mul(x.hi, y.hi),
	}
	slices.SortFunc(corners, (*big.Int).Cmp)
	return interval{corners[0].Rsh(corners[0], precision), increment(corners[3].Rsh(corners[3], precision))}
}

func (t *Tower) encloseGenerator(level int, precision uint) (interval, bool) {
	g := t.generator(level)
	if !g.pinned || math.IsNaN(g.value) || math.IsInf(g.value, 0) {
		return interval{}, false
	}
	if g.bounds.precision != precision {
		narrow := t.bisect
		if len(g.minimal) == 3 {
			narrow = t.encloseSquareRoot
		}
		x, ok := narrow(g, precision)
		if !ok {
			return interval{}, false
		}
		g.bounds.precision, g.bounds.interval = precision, x
	}
	return g.bounds.interval, true
}

func (t *Tower) encloseSquareRoot(g *generator, precision uint) (interval, bool) {
	if sign, _ := t.Sign(g.radicand); sign <= 0 {
		return interval{}, false
	}
	square, _ := t.enclose(g.radicand, precision)
	root := func(n *big.Int) *big.Int {
		if n.Sign() < 0 {
			return new(big.Int)
		}
		return n.Sqrt(n.Lsh(n, precision))
	}
	lo, hi := root(square.lo), increment(root(square.hi))
	if g.value < 0 {
		lo, hi = hi.Neg(hi), lo.Neg(lo)
	}
	return interval{lo, hi}, true
}

// bisect narrows a change of sign of the generator's polynomial next to its value. The root that the nested intervals
// close on is the one that the generator stands for.
func (t *Tower) bisect(g *generator, precision uint) (interval, bool) {
	sign := func(x *big.Rat) (int, bool) { return t.Sign(t.evaluate(g.minimal, t.FromRat(x))) }
	if g.isLong() {
		exactly, bits := sign, g.workingBits(precision)
		sign = func(x *big.Rat) (int, bool) {
			if y, ok := t.encloseAt(g.minimal, between(x, x, bits), bits); ok && y.excludesZero() {
				return y.lo.Sign(), true
			}
			return exactly(x)
		}
	}
	b := &g.bounds
	if b.left == nil {
		margin := 1e-9 * (1 + math.Abs(g.value))
		left, right := new(big.Rat).SetFloat64(g.value-margin), new(big.Rat).SetFloat64(g.value+margin)
		atLeft, _ := sign(left)
		if atRight, _ := sign(right); atLeft*atRight >= 0 {
			return interval{}, false
		}
		b.left, b.right, b.signAtLeft = left, right, atLeft
	}
	width := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), precision))
	for new(big.Rat).Sub(b.right, b.left).Cmp(width) > 0 {
		if left, right := t.bySecant(g, precision); left != nil {
			atLeft, _ := sign(left)
			if atRight, _ := sign(right); atLeft == b.signAtLeft && atRight == -atLeft {
				b.left, b.right = left, right
				continue
			}
		}
		middle := new(big.Rat).Add(b.left, b.right)
		middle.Quo(middle, big.NewRat(2, 1))
		if s, _ := sign(middle); s == b.signAtLeft {
			b.left = middle
		} else {
			b.right = middle
		}
	}
	return between(b.left, b.right, precision), true
}

// workingBits are enough to tell the sign of a long generator's polynomial at a point of some precision.
func (g *generator) workingBits(precision uint) uint { return 2*precision + 4*uint(len(g.minimal)) }

// bySecant guesses at much narrower bounds within those of a long generator, or returns nil.
func (t *Tower) bySecant(g *generator, precision uint) (left, right *big.Rat) {
	const curvatureBits = 20
	b, bits := &g.bounds, g.workingBits(precision)
	width := new(big.Rat).Sub(b.right, b.left)
	known := width.Denom().BitLen() - width.Num().BitLen()
	if !g.isLong() || known <= curvatureBits+4 {
		return nil, nil
	}
	atLeft, ok := t.encloseAt(g.minimal, between(b.left, b.left, bits), bits)
	atRight, _ := t.encloseAt(g.minimal, between(b.right, b.right, bits), bits)
	if !ok || atLeft.lo.Cmp(atRight.lo) == 0 {
		return nil, nil
	}
	guess := new(big.Rat).SetFrac(atLeft.lo, new(big.Int).Sub(atLeft.lo, atRight.lo))
	guess.Add(b.left, guess.Mul(guess, width))
	digits := min(uint(2*known-curvatureBits), precision+2)
	near, unit := between(guess, guess, digits), new(big.Int).Lsh(big.NewInt(1), digits)
	left, right = new(big.Rat).SetFrac(near.lo.Sub(near.lo, big.NewInt(1)), unit), new(big.Rat).SetFrac(increment(near.hi), unit)
	if left.Cmp(b.left) <= 0 || right.Cmp(b.right) >= 0 {
		return nil, nil
	}
	return left, right
}
