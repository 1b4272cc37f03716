package cert

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// summand shows that the first of some terms is zero. The checker knows the sign of an inequality's number only as that
// of one polynomial, so the terms are taken in the coordinates of the start.
func (t *transcript) summand(p *place, value element) {
	var first, rest []product
	for i, term := range p.Terms {
		products := t.squares(p.naming, t.source.Primes.Squares(term.Value))
		for _, f := range term.Facts {
			number := t.inequality(f)
			for j, q := range products {
				products[j] = product{t.Mul(q.value, number.value), slices.Concat(q.wholes, number.wholes)}
			}
		}
		if i == 0 {
			first = products
		} else {
			rest = append(rest, products...)
		}
	}
	var known []moved
	sum := t.total(slices.Concat(first, rest))
	image, from := t.followProducts(p, slices.Concat(first, rest), &known)
	if p.Zero != nil {
		from = append(from, t.completed(image, t.zeroOf(p.Zero))...)
	}
	term := t.add(p, t.balance(t.add(p, t.combination(sum, from...)), first, rest))
	_, from = t.followProducts(p, first, &known)
	for i := range from {
		from[i].cofactor = t.Neg(from[i].cofactor)
	}
	p.zero = term
	if len(from) > 0 {
		p.zero = t.add(p, t.combination(value, append(from, multiple{term, t.One()})...))
	}
}

// moved is a polynomial of the start with its image at a place, and the line that equates them unless they are the same.
type moved struct {
	whole poly.Poly
	image element
	same  *line
}

// followProducts is follow for a sum of products. It goes factor by factor, as the sum may be too large to substitute in.
func (t *transcript) followProducts(p *place, products []product, known *[]moved) (image element, from []multiple) {
	for _, q := range products {
		for j, whole := range q.wholes {
			i := slices.IndexFunc(*known, func(m moved) bool { return m.whole.Equal(whole) })
			if i < 0 {
				m, start := moved{whole: whole}, t.FromPoly(whole)
				var steps []multiple
				if m.image, steps = t.follow(p.moving, start); len(steps) > 0 {
					m.same = t.add(p, t.combination(t.Sub(start, m.image), steps...))
				}
				i, *known = len(*known), append(*known, m)
			}
			m := (*known)[i]
			if m.same != nil {
				from = append(from, multiple{m.same, t.total([]product{{q.value, q.wholes[j+1:]}})})
			}
			q.value = t.Mul(q.value, m.image)
		}
		image = t.Add(image, q.value)
	}
	return image, from
}

// inequality reads a fact at the start, and returns its number.
func (t *transcript) inequality(f formula) product {
	whole := func(value element) product {
		numerator, _ := t.Fraction(value)
		if numerator.IsConstant() {
			return product{value: value}
		}
		_, primitive := t.ring.Primitive(numerator)
		return product{t.quotient(value, t.FromPoly(primitive)), []poly.Poly{primitive}}
	}
	if f.Node == nil {
		return whole(t.start.Vector(t.Import(t.frame.Points[1].Node)).X)
	}
	i := t.fact(f)
	if _, read := t.signs[i]; !read {
		value := t.start.Number(t.Facts[i].Node)
		t.signs[i] = whole(value)
		constant, isConstant := t.Rational(value)
		absurd := isConstant && constant.Sign() < 0
		t.add(t.root, &line{rule: certificate.Read, of: i, value: value, written: new(t.signs[i]), absurd: absurd})
	}
	return t.signs[i]
}

func (t *transcript) squares(n *naming, terms []element) []product {
	products := make([]product, len(terms))
	for i, term := range terms {
		products[i].value = t.convert(n, term)
	}
	return products
}

func (t *transcript) total(products []product) (sum element) {
	for _, p := range products {
		for _, whole := range p.wholes {
			p.value = t.Mul(p.value, t.FromPoly(whole))
		}
		sum = t.Add(sum, p.value)
	}
	return sum
}

// balance concludes that some terms add up to zero, where with the rest they are a multiple of a zero and none is
// negative.
func (t *transcript) balance(zero *line, some, rest []product) *line {
	value := t.total(some)
	l := t.combination(value, t.completed(t.Mul(value, t.Add(value, t.total(rest))), zero)...)
	l.rule, l.parts = certificate.Balance, [][]product{some, nil, rest}
	return l
}
