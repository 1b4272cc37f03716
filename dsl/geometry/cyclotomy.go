package geometry

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// maxOrder bounds the number of equal parts of a full turn that the constant angles of one statement need.
const maxOrder = 1440

// cyclotomy expresses the cosine and the sine of every multiple of 360°/order by the one number θ = 2cos(360°/order).
// The order is a multiple of four.
type cyclotomy struct {
	order, needed int64
	theta         node
	minimal       integerPolynomial
}

// integerPolynomial lists coefficients from the constant term up.
type integerPolynomial []*big.Int

// declareCyclotomy adds θ as the greatest root of its minimal polynomial.
func (b *Builder) declareCyclotomy() {
	c := &b.cyclotomy
	if c.order == 4 {
		return
	}
	c.minimal = cosinePolynomial(c.order)
	meaning := Call("*", Integer(2), Call("cos", Literal(big.NewRat(360, c.order))))
	// The next root is at most 2cos(3·360°/order), far enough below this bound for any rounding of it.
	bound := big.NewRat(int64(2*math.Cos(4*math.Pi/float64(c.order))*(1<<24)), 1<<24)
	c.theta = b.auxiliary(meaning, func(x node) formula {
		return circuit.All(zero(b.horner(c.minimal, x)), positive(b.Sub(x, b.Rat(bound))))
	})
	c.theta.Unknown.Role, c.theta.Unknown.Order = circuit.Algebraic, c.order
}

func (b *Builder) horner(p integerPolynomial, x node) node {
	sum := b.Int(0)
	for _, c := range slices.Backward(p) {
		sum = b.Add(b.Mul(sum, x), b.Rat(new(big.Rat).SetInt(c)))
	}
	return sum
}

// cosSin returns the cosine and the sine of a rational number of degrees.
func (b *Builder) cosSin(degrees *big.Rat) (cos, sin node) {
	c := &b.cyclotomy
	turns := new(big.Rat).Quo(degrees, big.NewRat(360, 1))
	needed := new(big.Int).Mul(big.NewInt(c.needed), new(big.Rat).Mul(turns, big.NewRat(c.needed, 1)).Denom())
	if needed.Cmp(big.NewInt(maxOrder)) > 0 {
		b.fail("the constant angles need a turn cut into %s parts, above the limit of %d", needed, maxOrder)
	}
	c.needed = needed.Int64()
	steps := turns.Mul(turns, big.NewRat(c.order, 1))
	if !steps.IsInt() {
		// This translation is thrown away; any unit vector off the axes lets it go on.
		return b.Rat(big.NewRat(3, 5)), b.Rat(big.NewRat(4, 5))
	}
	k := new(big.Int).Mod(steps.Num(), big.NewInt(c.order)).Int64()
	return b.cosine(k), b.cosine((k + 3*c.order/4) % c.order)
}

// cosine returns cos(k·360°/order).
func (b *Builder) cosine(k int64) node {
	c := &b.cyclotomy
	if quarter := c.order / 4; k%quarter == 0 {
		return b.Int([4]int64{1, 0, -1, 0}[k/quarter])
	}
	if k = min(k, c.order-k); len(c.minimal) > maxReducedDegree+1 {
		twice, _ := b.doubling(k)
		return b.Mul(b.half(), twice)
	}
	_, twice := chebyshev(k).divide(c.minimal)
	return b.Mul(b.half(), b.horner(twice, c.theta))
}

// maxReducedDegree is the highest degree of θ at which cosines are written as reduced polynomials in it. Above it,
// such a polynomial loses too many digits in floating point.
const maxReducedDegree = 12

// doubling returns twice the cosines of k and of k+1 steps.
func (b *Builder) doubling(k int64) (at, after node) {
	theta := b.cyclotomy.theta
	if k == 0 {
		return b.Int(2), theta
	}
	low, high := b.doubling(k / 2)
	odd := b.Sub(b.Mul(low, high), theta)
	if k%2 == 0 {
		return b.Sub(b.Mul(low, low), b.Int(2)), odd
	}
	return odd, b.Sub(b.Mul(high, high), b.Int(2))
}

// chebyshev returns the polynomial that takes z + 1/z to z^k + 1/z^k.
func chebyshev(k int64) integerPolynomial {
	previous, current := integerPolynomial{big.NewInt(2)}, integerPolynomial{new(big.Int), big.NewInt(1)}
	for range k {
		next := slices.Concat(integerPolynomial{new(big.Int)}, current)
		previous, current = current, next.addMultiple(big.NewInt(-1), previous, 0)
	}
	return previous
}

// cosinePolynomial returns the minimal polynomial of 2cos(360°/n) for n > 2: the cyclotomic polynomial, which is
// palindromic, written in z + 1/z.
func cosinePolynomial(n int64) integerPolynomial {
	phi := cyclotomic(n, map[int64]integerPolynomial{})
	half := len(phi) / 2
	p := slices.Repeat(integerPolynomial{new(big.Int)}, half+1)
	p[0] = phi[half]
	for k := 1; k <= half; k++ {
		if phi[half+k].Sign() != 0 {
			p = p.addMultiple(phi[half+k], chebyshev(int64(k)), 0)
		}
	}
	return p
}

func cyclotomic(n int64, known map[int64]integerPolynomial) integerPolynomial {
	if known[n] == nil {
		p := slices.Repeat(integerPolynomial{new(big.Int)}, int(n)+1)
		p[0], p[n] = big.NewInt(-1), big.NewInt(1)
		for d := int64(1); d < n; d++ {
			if n%d == 0 {
				p, _ = p.divide(cyclotomic(d, known))
			}
		}
		known[n] = p
	}
	return known[n]
}

// addMultiple adds c·x^shift·q to p, in place.
func (p integerPolynomial) addMultiple(c *big.Int, q integerPolynomial, shift int) integerPolynomial {
	for i, coefficient := range q {
		if c.Sign() != 0 && coefficient.Sign() != 0 {
			term := new(big.Int).Mul(c, coefficient)
			p[i+shift] = term.Add(term, p[i+shift])
		}
	}
	return p
}

// divide divides by a monic polynomial.
func (p integerPolynomial) divide(q integerPolynomial) (quotient, remainder integerPolynomial) {
	remainder = slices.Clone(p)
	quotient = make(integerPolynomial, max(0, len(p)-len(q)+1))
	for i := len(quotient) - 1; i >= 0; i-- {
		quotient[i] = remainder[len(remainder)-1]
		remainder = remainder.addMultiple(new(big.Int).Neg(quotient[i]), q, i)[:len(remainder)-1]
	}
	return quotient, remainder
}
