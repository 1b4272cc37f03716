package quantity

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// surd is a sum of rational multiples of square roots.
type surd []multiple

// multiple is a rational number times the root of a whole number that has no square factor, or of a surd.
type multiple struct {
	times    *big.Rat
	radicand *big.Int
	nested   surd
}

func rational(x *big.Rat) surd { return surd{}.plus(surd{{times: x, radicand: big.NewInt(1)}}) }

func (s surd) plus(t surd) surd {
	s = slices.Clone(s)
	for _, m := range t {
		like := func(n multiple) bool { return m.nested == nil && n.nested == nil && m.radicand.Cmp(n.radicand) == 0 }
		if i := slices.IndexFunc(s, like); i >= 0 {
			s[i].times = new(big.Rat).Add(s[i].times, m.times)
		} else {
			s = append(s, m)
		}
	}
	return slices.DeleteFunc(s, func(m multiple) bool { return m.times.Sign() == 0 })
}

func (s surd) scaled(by *big.Rat) surd {
	s = slices.Clone(s)
	for i := range s {
		s[i].times = new(big.Rat).Mul(s[i].times, by)
	}
	return surd{}.plus(s)
}

func (s surd) rough() (sum float64) {
	for _, m := range s {
		times, _ := m.times.Float64()
		radicand := m.nested.rough()
		if m.nested == nil {
			radicand, _ = m.radicand.Float64()
		}
		sum += float64(times * math.Sqrt(radicand))
	}
	return sum
}

// splitSquare writes a positive fraction as a square times a whole number, in which no small square is left.
func splitSquare(x *big.Rat) (outside *big.Rat, inside *big.Int) {
	const smallPrimes = 1 << 14
	outside, inside = new(big.Rat).SetFrac(big.NewInt(1), x.Denom()), big.NewInt(1)
	rest := new(big.Int).Mul(x.Num(), x.Denom())
	for p := int64(2); p < smallPrimes && rest.Cmp(big.NewInt(p*p)) >= 0; p++ {
		for odd := false; new(big.Int).Rem(rest, big.NewInt(p)).Sign() == 0; odd = !odd {
			if rest.Quo(rest, big.NewInt(p)); odd {
				outside.Mul(outside, big.NewRat(p, 1))
				inside.Quo(inside, big.NewInt(p))
			} else {
				inside.Mul(inside, big.NewInt(p))
			}
		}
	}
	if root := new(big.Int).Sqrt(rest); new(big.Int).Mul(root, root).Cmp(rest) == 0 {
		return outside.Mul(outside, new(big.Rat).SetInt(root)), inside
	}
	return outside, inside.Mul(inside, rest)
}

func rootOf(x *big.Rat) surd {
	if x.Sign() == 0 {
		return nil
	}
	outside, inside := splitSquare(x)
	return surd{{times: outside, radicand: inside}}
}

// root returns the square root of a positive surd. That of a + b√d is two plain ones, if a² - b²d is a square.
func (s surd) root() surd {
	isRational := func(m multiple) bool { return m.nested == nil && m.radicand.BitLen() == 1 }
	i := slices.IndexFunc(s, isRational)
	if len(s) == 1 && i == 0 {
		return rootOf(s[0].times)
	}
	if len(s) == 2 && i >= 0 && s[1-i].nested == nil {
		a, b := s[i].times, s[1-i].times
		norm := new(big.Rat).Mul(new(big.Rat).Mul(b, b), new(big.Rat).SetInt(s[1-i].radicand))
		if norm.Sub(new(big.Rat).Mul(a, a), norm); norm.Sign() > 0 && isRational(rootOf(norm)[0]) {
			n, half := rootOf(norm)[0].times, big.NewRat(1, 2)
			larger, smaller := new(big.Rat).Add(a, n), new(big.Rat).Sub(a, n)
			return rootOf(larger.Mul(larger, half)).plus(rootOf(smaller.Mul(smaller, half)).scaled(big.NewRat(int64(b.Sign()), 1)))
		}
	}
	outside, _ := splitSquare(s.content())
	return surd{{times: outside, nested: s.scaled(new(big.Rat).Inv(new(big.Rat).Mul(outside, outside)))}}
}

// content returns the greatest fraction of which all coefficients are whole multiples.
func (s surd) content() *big.Rat {
	var all []*big.Rat
	divisor := new(big.Int)
	for _, m := range s {
		all = append(all, m.times)
		divisor.GCD(nil, nil, divisor, m.times.Num())
	}
	return new(big.Rat).SetFrac(divisor, commonDenominator(all))
}

// expr writes a surd over one denominator.
func (s surd) expr() expr {
	if len(s) == 0 {
		return geometry.Integer(0)
	}
	if len(s) == 1 && s[0].nested == nil && s[0].radicand.BitLen() == 1 {
		return geometry.Literal(s[0].times)
	}
	denominator := new(big.Rat).SetInt(s.content().Denom())
	var summands []recognize.Summand
	for _, m := range s.scaled(denominator) {
		var roots []expr
		if m.nested != nil {
			roots = append(roots, geometry.Call("sqrt", m.nested.expr()))
		} else if m.radicand.BitLen() > 1 {
			roots = append(roots, geometry.Call("sqrt", geometry.Literal(new(big.Rat).SetInt(m.radicand))))
		}
		summands = append(summands, recognize.Product(m.times.Num(), roots...))
	}
	return over(recognize.Sum(summands...), geometry.Literal(denominator))
}

func over(num, den expr) expr {
	if den.Value != nil && den.Value.Cmp(big.NewRat(1, 1)) == 0 {
		return num
	}
	return geometry.Call("/", num, den)
}

// radicals writes a root with square roots: if its degree is 2 or 4, or if it is a rational number plus or minus the square root
// of one that can be written so.
func (x *root) radicals() (surd, bool) {
	r, p := x.ring, x.monic()
	n := len(p) - 1
	mean := new(big.Rat).Quo(p[n-1], big.NewRat(int64(-n), 1))
	if n == 1 {
		return rational(mean), true
	}
	p = shifted(p, mean)
	centre, _ := mean.Float64()
	gap := x.rough - centre
	sign := big.NewRat(int64(math.Copysign(1, gap)), 1)
	var even []*big.Rat
	for i := 0; i <= n && n%2 == 0 && (i == 0 || p[i-1].Sign() == 0); i += 2 {
		even = append(even, p[i])
	}
	if len(even) == n/2+1 && n%2 == 0 {
		if square := minimalRoot(r, fromFractions(r, even), gap*gap); square != nil {
			inner, ok := square.radicals()
			if ok {
				return rational(mean).plus(inner.root().scaled(sign)), true
			}
		}
		return nil, false
	}
	if n != 4 {
		return nil, false
	}
	// Ferrari: t⁴ + a·t² + b·t + c is two quadratics over Q(√d), if d is a root of d³ + 2a·d² + (a² - 4c)·d - b².
	a, b, c := p[2], p[1], p[0]
	twice := new(big.Rat).Add(a, a)
	resolvent := []*big.Rat{
		new(big.Rat).Neg(new(big.Rat).Mul(b, b)), new(big.Rat).Sub(new(big.Rat).Mul(a, a), new(big.Rat).Mul(c, big.NewRat(4, 1))),
		twice, big.NewRat(1, 1),
	}
	for _, f := range factor.Irreducibles(r, fromFractions(r, resolvent)) {
		d := new(big.Rat).Neg((&root{ring: r, minimal: f}).monic()[0])
		for _, side := range []int64{1, -1} {
			if r.Degree(f, 0) != 1 || d.Sign() <= 0 {
				break
			}
			first := rootOf(d).scaled(big.NewRat(side, 1))
			inner := rational(new(big.Rat).Add(twice, d)).plus(first.scaled(new(big.Rat).Quo(new(big.Rat).Add(b, b), d))).scaled(big.NewRat(-1, 1))
			for k := int64(-1); k <= 1 && inner.rough() > 0; k += 2 {
				if s := rational(mean).plus(first.plus(inner.root().scaled(big.NewRat(k, 1))).scaled(big.NewRat(1, 2))); near(s.rough(), x.rough) {
					return s, true
				}
			}
		}
	}
	return nil, false
}

// shifted returns the coefficients of p(x + by).
func shifted(p []*big.Rat, by *big.Rat) []*big.Rat {
	p = slices.Clone(p)
	for i := range p {
		for j := len(p) - 2; j >= i; j-- {
			p[j] = new(big.Rat).Add(p[j], new(big.Rat).Mul(by, p[j+1]))
		}
	}
	return p
}
