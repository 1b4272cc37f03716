package check

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// Limits that keep a hostile certificate from filling the memory.
const (
	maxVariables = 1 << 10
	maxTerms     = 1 << 24 // kept by one chart, weighted by their size
	maxExponent  = 1 << 20
	maxFactors   = 1 << 10 // of several terms, in one product that is expanded
	maxWords     = 1 << 15 // of one rational number
)

// product is a rational function: a constant times powers of a chart's polynomials, none of which is zero. So it is
// zero only if its constant is. Nothing is assumed of the polynomials; they need not be coprime.
type product struct {
	constant field.Rat
	powers   []power // by rising factor; shared between products, and so never changed
}

type power struct{ factor, exponent int }

// chart computes with products. Multiplying adds exponents. Adding expands what the summands do not have in common,
// and keeps the result as a new polynomial, unless it is equal to the expansion of a product that is known.
type chart struct {
	*checker
	source *certificate.Chart
	ring   *poly.Ring
	q      field.Rationals
	// factors are the polynomials that products are made of. The variables come first.
	factors []factor
	named   []product              // the certificate's f0, f1, ...
	listed  int                    // how many of the certificate's products are read
	known   map[uint64][]expansion // by hash, the latest first
	terms   int                    // in known, by weight
}

type factor struct {
	poly.Poly
	variables int // how many of the first variables it takes to write it
	log       int // the binary logarithm of its leading coefficient, rounded down
}

// expansion is a product of factors, multiplied out.
type expansion struct {
	poly.Poly
	powers []power
}

func (k *checker) newChart(source *certificate.Chart) *chart {
	need(source.Variables >= 0 && source.Variables <= maxVariables, "a chart may have up to %d variables", maxVariables)
	c := &chart{checker: k, source: source, known: map[uint64][]expansion{}}
	c.ring = poly.NewRing(k.meter, max(1, source.Variables))
	for v := range source.Variables {
		c.newFactor(c.ring.Var(v), v+1)
	}
	c.load()
	return c
}

// load reads the factors and products that the chart does not know yet.
func (c *chart) load() {
	for _, text := range c.source.Factors[len(c.named):] {
		p := c.polynomial(text)
		content, primitive := c.ring.Primitive(p)
		need(!p.IsConstant(), "the factor f%d is constant", len(c.named))
		c.named = append(c.named, product{field.BigInt(content), c.intern(primitive)})
	}
	for ; c.listed < len(c.source.Products); c.listed++ {
		terms := must(c.source.Products[c.listed].Read(c.meter))
		need(len(terms) == 1, "a listed product must be one term")
		powers := c.term(terms[0], c.source.Variables).powers
		need(!slices.ContainsFunc(powers, func(p power) bool { return p.exponent < 0 }), "a listed product has a denominator")
		p := c.expand(big.NewInt(1), powers)
		c.remember(p, p.Leading().BitLen(), powers)
	}
}

func (c *chart) polynomial(text certificate.Sum) poly.Poly {
	written, n := must(text.Read(c.meter)), c.source.Variables
	need(len(written)*n <= 2*maxTerms, "a polynomial is too large")
	terms, exponents := make([]poly.Term, len(written)), make([]int, len(written)*n)
	for i, t := range written {
		coefficient := t.Coefficient.Big()
		terms[i] = poly.Term{Coefficient: coefficient.Num(), Exponents: exponents[i*n : (i+1)*n]}
		for _, p := range t.Powers {
			if p.Letter != certificate.VariableLetter || p.Index >= n || p.Exponent < 0 {
				refuse("a factor cannot have %c%d^%d in it", p.Letter, p.Index, p.Exponent)
			}
			terms[i].Exponents[p.Index] += p.Exponent
		}
		need(coefficient.IsInt(), "a factor must have whole coefficients")
	}
	return c.ring.FromTerms(terms)
}

// term returns a term of variables and factors that has no variable in it but the first ones.
func (c *chart) term(t certificate.Term, variables int) product {
	value := product{constant: t.Coefficient}
	for _, p := range t.Powers {
		base := product{c.q.One(), []power{{p.Index, 1}}}
		if p.Letter == certificate.FactorLetter && p.Index < len(c.named) {
			base = c.named[p.Index]
		} else if p.Letter != certificate.VariableLetter || p.Index >= c.source.Variables {
			refuse("there is no %c%d", p.Letter, p.Index)
		}
		early := slices.ContainsFunc(base.powers, func(p power) bool { return c.factors[p.factor].variables > variables })
		need(!early, "%c%d has a variable in it that is not chosen yet", p.Letter, p.Index)
		if p.Exponent < 0 {
			base = product{c.q.Inv(base.constant), merge(nil, base.powers, -1)}
		}
		for range max(p.Exponent, -p.Exponent) {
			value = c.times(value, base)
		}
	}
	return value
}

func (c *chart) newFactor(p poly.Poly, variables int) []power {
	bits, powers := p.Leading().BitLen(), []power{{len(c.factors), 1}}
	c.factors = append(c.factors, factor{p, variables, bits - 1})
	c.remember(p, bits, powers)
	return powers
}

// remember notes that a polynomial, whose leading coefficient has so many bits, is a product.
func (c *chart) remember(p poly.Poly, bits int, powers []power) {
	c.terms += p.Len() * c.weight(bits)
	need(c.terms <= maxTerms, "the polynomials are too large")
	hash := p.Hash()
	c.known[hash] = slices.Insert(c.known[hash], 0, expansion{p, powers})
}

// weight is about the memory that a term takes, in words.
func (c *chart) weight(bits int) int { return 1 + c.source.Variables/8 + bits/64 }

func (c *chart) find(p poly.Poly) ([]power, bool) {
	for _, e := range c.known[p.Hash()] {
		c.meter.Tick(1)
		if e.Equal(p) {
			return e.powers, true
		}
	}
	return nil, p.IsConstant()
}

// intern returns a primitive polynomial as a known product, or else makes it a new factor.
func (c *chart) intern(p poly.Poly) []power {
	if powers, ok := c.find(p); ok {
		return powers
	}
	degrees := c.ring.Degrees(p)
	for degrees[len(degrees)-1] == 0 {
		degrees = degrees[:len(degrees)-1]
	}
	return c.newFactor(p, len(degrees))
}

// expand multiplies a product out. It is cheapest to begin with the shortest factors.
func (c *chart) expand(scale *big.Int, powers []power) poly.Poly {
	powers = append(make([]power, 0, 16), powers...) // a copy that mostly stays on the stack
	slices.SortStableFunc(powers, func(p, q power) int { return c.factors[p.factor].Len() - c.factors[q.factor].Len() })
	result, bits, count := c.ring.Const(scale), scale.BitLen(), 0
	for _, p := range powers {
		count += p.exponent * min(1, c.factors[p.factor].Len()-1)
	}
	need(count <= maxFactors, "a product of polynomials is too large")
	for _, p := range powers {
		f := c.factors[p.factor]
		for range p.exponent {
			bits += f.log
			c.needRoom(result, f.Poly, maxTerms/c.weight(bits))
			result = c.ring.Mul(result, f.Poly)
		}
	}
	return result
}

// needRoom refuses a product of polynomials that might have more terms than there is room for.
func (c *chart) needRoom(a, b poly.Poly, room int) {
	if a.Len()*b.Len() <= room {
		return
	}
	box, degrees := 1, c.ring.Degrees(a)
	for v, d := range c.ring.Degrees(b) {
		box = min(box*(degrees[v]+d+1), 1<<31)
	}
	need(box <= room, "a product of polynomials is too large")
}

// merge returns the powers of a·b^k.
func merge(a, b []power, k int) []power {
	if len(b) == 0 {
		return a
	}
	if len(a) == 0 && k == 1 {
		return b
	}
	merged := make([]power, 0, len(a)+len(b))
	for _, p := range b {
		for len(a) > 0 && a[0].factor < p.factor {
			merged, a = append(merged, a[0]), a[1:]
		}
		p.exponent *= k
		if len(a) > 0 && a[0].factor == p.factor {
			p.exponent, a = p.exponent+a[0].exponent, a[1:]
		}
		need(-maxExponent < p.exponent && p.exponent < maxExponent, "an exponent is too large")
		if p.exponent != 0 {
			merged = append(merged, p)
		}
	}
	return append(merged, a...)
}

// charge counts the work of an operation on two products, and refuses constants that have grown too long.
func (c *chart) charge(a, b product) {
	words := c.q.Size(a.constant) + c.q.Size(b.constant)
	need(words <= maxWords, "a number is too large")
	c.meter.Tick(words*words + len(a.powers) + len(b.powers))
}

func (c *chart) times(a, b product) product {
	c.charge(a, b)
	if a.constant.Sign() == 0 || b.constant.Sign() == 0 {
		return product{}
	}
	return product{c.q.Mul(a.constant, b.constant), merge(a.powers, b.powers, 1)}
}

// plus adds products that are not zero.
func (c *chart) plus(a, b product) product {
	c.charge(a, b)
	if slices.Equal(a.powers, b.powers) {
		return c.times(product{constant: c.q.Add(a.constant, b.constant)}, product{c.q.One(), a.powers})
	}
	// With a = (n/d)·b·above/below, the sum is (n·above + d·below) · b/(d·below).
	var above, below []power
	for _, p := range merge(a.powers, b.powers, -1) {
		if p.exponent > 0 {
			above = append(above, p)
		} else {
			below = append(below, power{p.factor, -p.exponent})
		}
	}
	ratio := c.q.Mul(a.constant, c.q.Inv(b.constant)).Big()
	sum := c.fromPoly(c.ring.Add(c.expand(ratio.Num(), above), c.expand(ratio.Denom(), below)))
	scale := c.q.Mul(b.constant, c.q.Inv(field.BigInt(ratio.Denom())))
	return c.times(sum, product{scale, merge(b.powers, below, -1)})
}

func (c *chart) fromPoly(p poly.Poly) product {
	if p.IsConstant() {
		return product{constant: field.BigInt(p.Constant())}
	}
	content, primitive := c.ring.Primitive(p)
	exponents, primitive := c.ring.MonomialContent(primitive)
	var monomial []power
	for v, e := range exponents {
		if e > 0 {
			monomial = append(monomial, power{v, e})
		}
	}
	if c.options.Advise != nil {
		if _, ok := c.find(primitive); !ok {
			c.options.Advise(c.source, c.ring, primitive)
			c.load()
		}
	}
	return product{field.BigInt(content), merge(monomial, c.intern(primitive), 1)}
}

// evaluate returns the value of a product where the variables have the given values.
func evaluate[E any](c *chart, f field.Field[E], a product, at []E) E {
	value := f.FromRat(a.constant.Big())
	for _, p := range a.powers {
		base := poly.Evaluate(f, c.ring, c.factors[p.factor].Poly, at)
		if p.exponent < 0 {
			need(!f.IsZero(base), "a denominator is zero at the sample")
			base = f.Inv(base)
		}
		for range max(p.exponent, -p.exponent) {
			value = f.Mul(value, base)
		}
	}
	return value
}
