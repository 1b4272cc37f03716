package tower

import (
	"math/big"
	"slices"
)

// Over Q, nearly all the time of a product or an inverse modulo a polynomial of high degree would go into keeping each
// intermediate coefficient in lowest terms. So the first level of a tower without parameters computes with whole numbers,
// and divides once.

// leastWholeDegree is the degree from which that pays.
const leastWholeDegree = 4

// whole is a polynomial over Z, from the constant term up. Its last coefficient is not zero.
type whole []*big.Int

// isNumberField reports whether a level is computed in with whole numbers.
func (t *Tower) isNumberField(level int) bool {
	return level == 1 && t.base.Ring().Variables() == 0 && len(t.generator(1).minimal) > leastWholeDegree
}

// cleared returns a polynomial over Q as one over Z and a denominator.
func (t *Tower) cleared(p polynomial) (w whole, den *big.Int) {
	den = big.NewInt(1)
	fractions := make([]*big.Rat, len(p))
	for i, c := range p {
		fractions[i], _ = t.base.Rational(c.base)
		d := fractions[i].Denom()
		den.Mul(den, new(big.Int).Quo(d, new(big.Int).GCD(nil, nil, den, d)))
	}
	for _, c := range fractions {
		scale := new(big.Int).Quo(den, c.Denom())
		w = append(w, t.times(scale, c.Num()))
	}
	return w, den
}

// over returns w/den as an element of the first level.
func (t *Tower) over(w whole, den *big.Int) Element {
	inverse := t.base.Inv(t.base.FromRat(new(big.Rat).SetInt(den)))
	p := make(polynomial, len(w))
	for i, c := range w {
		p[i] = Lift(t.base.Mul(t.base.FromRat(new(big.Rat).SetInt(c)), inverse))
	}
	return t.element(1, p)
}

// times returns a new product, and meters it.
func (t *Tower) times(a, b *big.Int) *big.Int {
	t.base.Ring().Meter().Tick(8 + len(a.Bits())*len(b.Bits())/16)
	return new(big.Int).Mul(a, b)
}

// combination returns k·a - q·b.
func (t *Tower) combination(k *big.Int, a, q, b whole) whole {
	w := make(whole, max(len(a), len(q)+len(b)-1))
	for i := range w {
		if w[i] = new(big.Int); i < len(a) {
			w[i] = t.times(k, a[i])
		}
	}
	for i, x := range q {
		for j, y := range b {
			w[i+j].Sub(w[i+j], t.times(x, y))
		}
	}
	for len(w) > 0 && w[len(w)-1].Sign() == 0 {
		w = w[:len(w)-1]
	}
	return w
}

// pseudoDivide returns q, r and k with k·a = q·b + r, where k is the leading coefficient of b to the power len(a) - len(b) + 1.
func (t *Tower) pseudoDivide(a, b whole) (q, r whole, k *big.Int) {
	lead, steps := b[len(b)-1], max(0, len(a)-len(b)+1)
	k = new(big.Int).Exp(lead, big.NewInt(int64(steps)), nil)
	q, r = make(whole, steps), t.combination(k, a, nil, nil)
	for i := range slices.Backward(q) {
		q[i] = new(big.Int).Quo(r[i+len(b)-1], lead)
		for j, c := range b {
			r[i+j].Sub(r[i+j], t.times(q[i], c))
		}
	}
	for len(r) > 0 && r[len(r)-1].Sign() == 0 {
		r = r[:len(r)-1]
	}
	return q, r, k
}

// mulNumbers multiplies two elements of the first level.
func (t *Tower) mulNumbers(a, b polynomial) Element {
	x, xDen := t.cleared(a)
	y, yDen := t.cleared(b)
	minimal, _ := t.cleared(t.generator(1).minimal)
	_, negated, k := t.pseudoDivide(t.combination(nil, nil, x, y), minimal)
	return t.over(negated, k.Neg(t.times(k, t.times(xDen, yDen))))
}

// invNumber inverts an element of the first level along the subresultants (Collins, 1967). It fails for a zero divisor.
func (t *Tower) invNumber(a polynomial) (Element, bool) {
	before, _ := t.cleared(t.generator(1).minimal)
	r, den := t.cleared(a)
	// Modulo the generator's polynomial, each remainder is its cofactor times a.
	cofactorBefore, cofactor := whole{}, whole{den}
	g, h := big.NewInt(1), big.NewInt(1)
	for len(r) > 1 {
		drop := big.NewInt(int64(len(before) - len(r)))
		q, next, k := t.pseudoDivide(before, r)
		nextCofactor := t.combination(k, cofactorBefore, q, cofactor)
		common := t.times(g, new(big.Int).Exp(h, drop, nil))
		for _, c := range slices.Concat(next, nextCofactor) {
			c.Quo(c, common)
		}
		before, r, cofactorBefore, cofactor, g = r, next, cofactor, nextCofactor, r[len(r)-1]
		h = new(big.Int).Quo(t.times(h, new(big.Int).Exp(g, drop, nil)), new(big.Int).Exp(h, drop, nil))
	}
	if len(r) == 0 {
		return Element{}, false
	}
	return t.over(cofactor, r[0]), true
}
