package check

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// maxDimension bounds the product of the degrees of the generators.
const maxDimension = 1 << 16

// element is a number of an algebra; its zero value is 0. At level 0 it is a product. At level n it is a polynomial of
// positive degree in the n-th generator, with coefficients of lower levels.
type element struct {
	product
	level        int
	coefficients []element
}

type vector = translate.Vector[element]

// generator is a root of the monic polynomial with the relation as its other coefficients, or without a relation an
// indeterminate. The certificate claims an interval for it; between is unbounded until that is shown to hold a root.
type generator struct {
	relation         []element
	claimed, between interval
}

// algebra is the products with generators adjoined. It need not be a field: an element that is written as zero is
// zero for every choice of roots, and nothing is ever divided by.
type algebra struct {
	*chart
	generators []generator
	// variables counts those that the certificate may use so far.
	variables int
}

func constant(r field.Rat) element { return element{constant: r} }
func integer(n int) element        { return constant(field.Int(int64(n))) }

func (x element) isZero() bool { return x.level == 0 && x.constant.Sign() == 0 }

// at returns x as a polynomial in the generator of a level that is not below its own.
func (x element) at(level int) []element {
	if x.level == level {
		return x.coefficients
	}
	return trim([]element{x})
}

func trim(p []element) []element {
	for len(p) > 0 && p[len(p)-1].isZero() {
		p = p[:len(p)-1]
	}
	return p
}

func coefficient(p []element, i int) element {
	if i < len(p) {
		return p[i]
	}
	return element{}
}

func fromCoefficients(level int, p []element) element {
	p = trim(p)
	if len(p) < 2 {
		return coefficient(p, 0)
	}
	return element{level: level, coefficients: p}
}

// FromRat returns a constant.
func (a *algebra) FromRat(r *big.Rat) element { return constant(a.q.FromRat(r)) }

// Neg returns -x.
func (a *algebra) Neg(x element) element { return a.Mul(integer(-1), x) }

// Sub returns x - y.
func (a *algebra) Sub(x, y element) element { return a.Add(x, a.Neg(y)) }

// Add returns x + y.
func (a *algebra) Add(x, y element) element {
	level := max(x.level, y.level)
	switch {
	case x.isZero():
		return y
	case y.isZero():
		return x
	case level == 0:
		return element{product: a.plus(x.product, y.product)}
	}
	p, q := x.at(level), y.at(level)
	sum := make([]element, max(len(p), len(q)))
	for i := range sum {
		sum[i] = a.Add(coefficient(p, i), coefficient(q, i))
	}
	return fromCoefficients(level, sum)
}

// Mul returns x·y.
func (a *algebra) Mul(x, y element) element {
	level := max(x.level, y.level)
	if level == 0 || x.isZero() || y.isZero() {
		return element{product: a.times(x.product, y.product)}
	}
	p, q, relation := x.at(level), y.at(level), a.generators[level-1].relation
	r := make([]element, len(p)+len(q)-1)
	for i, s := range p {
		for j, t := range q {
			r[i+j] = a.Add(r[i+j], a.Mul(s, t))
		}
	}
	for n := len(relation); n > 0 && len(r) > n; r = r[:len(r)-1] {
		for j, c := range relation {
			r[len(r)-1-n+j] = a.Sub(r[len(r)-1-n+j], a.Mul(r[len(r)-1], c))
		}
	}
	return fromCoefficients(level, r)
}

func (a *algebra) equal(x, y element) bool { return a.Sub(x, y).isZero() }

func (a *algebra) pow(x element, n int) element {
	need(n >= 0, "only variables and factors may have negative exponents")
	result := integer(1)
	for range n {
		result = a.Mul(result, x)
	}
	return result
}

func (a *algebra) horner(p []element, x element) (sum element) {
	for _, c := range slices.Backward(p) {
		sum = a.Add(a.Mul(sum, x), c)
	}
	return sum
}

func root(level int) element { return element{level: level, coefficients: []element{{}, integer(1)}} }

func (a *algebra) variable(v int) element {
	need(v < a.source.Variables, "the chart has too few variables")
	return element{product: product{a.q.One(), []power{{v, 1}}}}
}

// choose returns a variable that is not in use yet.
func (a *algebra) choose() element {
	a.variables++
	return a.variable(a.variables - 1)
}

// terms reads the terms of a value.
func (a *algebra) terms(text certificate.Sum) []element {
	var terms []element
	for _, t := range must(text.Read(a.meter)) {
		roots, rest := integer(1), certificate.Term{Coefficient: t.Coefficient, Powers: t.Powers[:0]}
		for _, p := range t.Powers {
			if p.Letter == certificate.GeneratorLetter && p.Index < len(a.generators) {
				roots = a.Mul(roots, a.pow(root(p.Index+1), p.Exponent))
			} else {
				rest.Powers = append(rest.Powers, p)
			}
		}
		terms = append(terms, a.Mul(element{product: a.term(rest, a.variables)}, roots))
	}
	return terms
}

func (a *algebra) sum(terms []element) (sum element) {
	for _, t := range terms {
		sum = a.Add(sum, t)
	}
	return sum
}

func (a *algebra) value(text certificate.Sum) element { return a.sum(a.terms(text)) }

func (a *algebra) vector(text certificate.Vector, point bool) vector {
	need(len(text) == 2 && point || len(text) == 1 && !point, "a point has two coordinates, and a number one")
	if point {
		return vector{X: a.value(text[0]), Y: a.value(text[1])}
	}
	return vector{X: a.value(text[0])}
}

func (a *algebra) adjoin(generators []certificate.Generator) {
	for _, g := range generators {
		need(len(g.Relation) >= 2 && len(g.Relation)*a.degree(0) <= maxDimension, "a relation has a degree out of range")
		next := generator{claimed: a.interval(g.Between), between: interval{unbounded: true}}
		for _, c := range g.Relation {
			next.relation = append(next.relation, a.value(c))
		}
		a.generators = append(slices.Clip(a.generators), next)
	}
}

// degree returns the number of ways to choose the generators above a level.
func (a *algebra) degree(level int) int {
	n := 1
	for _, g := range a.generators[level:] {
		n *= len(g.relation)
	}
	return n
}

// trace returns the sum of x over the choices of the generators above a level.
func (a *algebra) trace(x element, level int) element {
	for top := len(a.generators); top > level; top-- {
		var sum element
		for i := range a.generators[top-1].relation {
			if i > 0 {
				x = a.Mul(x, root(top))
			}
			sum = a.Add(sum, coefficient(x.at(top), i))
		}
		x = sum
	}
	return x
}

// addPowerSums adds the traces of x, x², ... to the sums.
func (a *algebra) addPowerSums(sums []element, x element, level int) {
	power := integer(1)
	for k := range sums {
		power = a.Mul(power, x)
		sums[k] = a.Add(sums[k], a.trace(power, level))
	}
}

// withPowerSums returns the monic polynomial whose roots have the given sums of powers, by Newton's identities.
func (a *algebra) withPowerSums(sums []element) []element {
	p := []element{integer(1)}
	for k := range sums {
		var next element
		for i, c := range p {
			next = a.Add(next, a.Mul(c, sums[i]))
		}
		p = slices.Insert(p, 0, a.Mul(constant(a.q.Inv(field.Int(int64(-k-1)))), next))
	}
	return p
}

// specialize returns the algebra of numbers that comes of giving the variables values, and the map into it.
func (a *algebra) specialize(at []field.Rat) (*algebra, func(element) element) {
	var image func(element) element
	images := func(p []element) []element {
		q := make([]element, len(p))
		for i, c := range p {
			q[i] = image(c)
		}
		return q
	}
	image = func(x element) element {
		if x.level == 0 {
			return constant(evaluate(a.chart, rationals{a.q, a.chart}, x.product, at))
		}
		return fromCoefficients(x.level, images(x.coefficients))
	}
	numbers := &algebra{chart: a.chart}
	for _, g := range a.generators {
		numbers.generators = append(numbers.generators, generator{images(g.relation), g.claimed, g.between})
	}
	return numbers, image
}

// rationals is Q, with products that count towards the limits on work and on the size of numbers.
type rationals struct {
	field.Rationals
	chart *chart
}

// Mul returns x·y.
func (q rationals) Mul(x, y field.Rat) field.Rat {
	return q.chart.times(product{constant: x}, product{constant: y}).constant
}

// isUnit reports whether x is zero for no choice of the roots, in general position. It is enough that its norm, the
// product over all choices, is not zero at one point.
func (a *algebra) isUnit(x element) bool {
	if x.level == 0 {
		return !x.isZero()
	}
	at := make([]field.Rat, a.ring.Variables())
	for v, n := 0, int64(1); v < len(at); v++ {
		n = n * 48271 % 65537
		at[v] = field.Int(n)
	}
	numbers, image := a.specialize(at)
	for x = image(x); x.level > 0; {
		numbers.generators = numbers.generators[:x.level]
		sums := make([]element, numbers.degree(x.level-1))
		numbers.addPowerSums(sums, x, x.level-1)
		x = numbers.withPowerSums(sums)[0]
	}
	return !x.isZero()
}
