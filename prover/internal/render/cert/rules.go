package cert

import (
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// expand writes the lines of the certificate for a line of the derivation.
func (t *transcript) expand(p *place) {
	value := t.convert(p.naming, p.Value)
	switch p.Rule {
	case proof.Read:
		p.zero = t.read(p, p.Fact, p.Variable, value)
	case proof.Suppose:
		inner := &place{Line: p.Cases[0], previous: p.previous, naming: p.naming, excluding: p.excluding, moving: p.moving}
		p.zero = t.add(p, &line{rule: certificate.Suppose, value: value, absurd: t.IsZero(value), inner: inner.path})
		t.close(inner)
	case proof.Near:
		t.add(p, &line{rule: certificate.Near, value: value})
	case proof.Combine:
		var given []multiple
		for _, l := range p.Lines {
			given = append(given, multiple{t.zeroOf(l), t.convert(p.naming, p.Other)})
		}
		p.zero = t.conclude(p, value, t.zeroOf(p.Zero), given...)
	case proof.Relate:
		p.zero = t.zeroOf(p.Zero)
	case proof.Reduce:
		zero := t.zeroOf(p.Zero)
		rest, scale, from := t.reduce(p, p.Zero.Value)
		p.zero = t.add(p, t.combination(t.convert(p.naming, rest), append(from, multiple{zero, scale})...))
	case proof.Vanish:
		t.vanish(p)
	case proof.Coprime:
		t.coprime(p)
	case proof.Name:
		meaning := t.convert(p.previous.naming, p.Other)
		definition := t.add(p, &line{rule: certificate.Define, value: meaning, isZero: true})
		p.zero = t.definition(definition, p.naming.count-1)
	case proof.Keep:
		t.keep(p, value)
	case proof.Substitute:
		p.moves = []move{{t.before(p).variables[p.Variable], value, t.zeroOf(p.Zero)}}
	case proof.Pin:
		t.pinToOrigin(p)
	case proof.Summand:
		t.summand(p, value)
	case proof.Root:
		_, prime := t.source.Primes.Of(p.Zero.Value)
		squares := t.squares(p.naming, t.source.Primes.Decompose(prime[0].Prime))
		square := t.add(p, t.balance(t.zeroOf(p.Zero), squares[:1], squares[1:]))
		p.zero = t.conclude(p, value, square)
	case proof.Radical:
		t.radical(p)
	case proof.Norm:
		t.norm(p)
	case proof.Unsignable:
		t.unsignable(p)
	case proof.Begin, proof.Choose:
	}
}

// before returns the naming of the Variable and the Other of a line.
func (t *transcript) before(p *place) *naming {
	if p.Zero.Rule == proof.Name {
		return t.places[p.Zero].previous.naming
	}
	return p.naming
}

// coprime combines two zeros in one variable to 1, by the inverse of the first modulo the second.
func (t *transcript) coprime(p *place) {
	ring, v := t.Ring(), p.naming.variables[p.Variable]
	zero, relation, numbers := t.zeroOf(p.Zero), t.zeroOf(p.Lines[0]), tower.New(t.Field)
	coefficients := func(l *line) (all []tower.Element) {
		num, den := t.Fraction(l.value)
		for _, c := range ring.Coefficients(num, v) {
			all = append(all, tower.Lift(t.quotient(t.FromPoly(c), t.FromPoly(den))))
		}
		return all
	}
	var inverse element
	for _, c := range slices.Backward(numbers.InverseModulo(coefficients(zero), coefficients(relation))) {
		_, _, rational := c.Parts()
		inverse = t.Add(t.Mul(inverse, t.variable(v)), rational)
	}
	t.conclude(p, t.One(), relation, multiple{zero, inverse})
}

// definition returns the zero of a line that defines a variable, which stands in for that line in combinations.
func (t *transcript) definition(define *line, v int) *line {
	define.written, define.value = &product{value: define.value}, t.Sub(t.variable(v), define.value)
	return define
}

func (t *transcript) quotient(a, b element) element { return t.Mul(a, t.Inv(b)) }

func (t *transcript) isConstant(a element) bool {
	_, constant := t.Rational(a)
	return constant
}

// read reads a fact in the present coordinates.
func (t *transcript) read(p *place, f formula, axis int, value element) *line {
	for _, u := range f.Node.Unknowns() {
		t.coordinatesAt(p.moving, u)
	}
	l := &line{rule: certificate.Read, of: t.fact(f), axis: axis, value: value, isZero: f.Relation == circuit.Zero}
	l.absurd = t.isConstant(value) && l.isZero != t.IsZero(value)
	return t.add(p, l)
}

func (t *transcript) combination(value element, from ...multiple) *line {
	from = slices.DeleteFunc(from, func(m multiple) bool { return t.IsZero(m.cofactor) })
	absurd := t.isConstant(value) && !t.IsZero(value)
	return &line{rule: certificate.Combine, value: value, from: from, isZero: true, absurd: absurd}
}

// completed returns some multiples with the multiple of one more zero that makes them add up to a value.
func (t *transcript) completed(value element, zero *line, given ...multiple) []multiple {
	for _, m := range given {
		value = t.Sub(value, t.Mul(m.cofactor, m.zero.value))
	}
	if t.IsZero(value) {
		return given
	}
	return append(given, multiple{zero, t.quotient(value, zero.value)})
}

// conclude shows a value to be zero that is a multiple of a zero plus some given ones. Without those, a power of it may
// be.
func (t *transcript) conclude(p *place, value element, zero *line, given ...multiple) *line {
	if len(given) > 0 {
		return t.add(p, t.combination(value, t.completed(value, zero, given...)...))
	}
	if t.Equal(value, zero.value) {
		return zero
	}
	t.Refine(value, zero.value)
	_, own := t.Factors(value)
	_, powers := t.Factors(zero.value)
	power := 1
	for _, q := range powers {
		if slices.ContainsFunc(own, func(r ratfun.Power) bool { return r.Factor == q.Factor }) {
			power = max(power, q.Exponent)
		}
	}
	l := t.combination(value, multiple{zero, t.quotient(field.Raise(t.Field, value, power), zero.value)})
	if power > 1 {
		l.power = power
	}
	return t.add(p, l)
}

// supposition returns the line that shows a value not to be zero, given the lines that follow if it is.
func (t *transcript) supposition(p *place, value element, refute func(zero *line) []*line) *line {
	l := &line{rule: certificate.Suppose, value: value}
	inner := refute(l)
	for _, each := range inner {
		t.secure(p, each)
	}
	l.inner = func() []*line { return inner }
	return l
}

// differs shows that a value is not zero, as with some multiples of zeros it adds up to one that is not. If it is 0,
// that is absurd.
func (t *transcript) differs(p *place, value, nonZero element, from []multiple) {
	absurd := func(from []multiple) *line {
		for i := range from {
			from[i].cofactor = t.quotient(from[i].cofactor, nonZero)
		}
		return t.combination(t.One(), from...)
	}
	if t.IsZero(value) {
		t.add(p, absurd(from))
		return
	}
	t.add(p, t.supposition(p, value, func(zero *line) []*line { return []*line{absurd(append(from, multiple{zero, t.One()}))} }))
}

func (t *transcript) keep(p *place, image element) {
	prime := t.convert(t.before(p), p.Other)
	t.differs(p, image, prime, t.completed(t.Sub(prime, image), t.zeroOf(p.Zero)))
}

// reduce repeats the pseudo-division of a polynomial of the derivation by the relations of a line, for its cofactors. The
// remainder is the polynomial times the scale, plus the multiples.
func (t *transcript) reduce(p *place, a element) (rest, scale element, from []multiple) {
	f := t.source.Primes.Field
	dividend, _ := f.Fraction(a)
	rest, scale = a, t.One()
	for _, relation := range p.Lines {
		divisor, _ := f.Fraction(relation.Value)
		remainder, power := proof.PseudoDivide(f.Ring(), dividend, divisor, relation.Variable)
		if power == 0 {
			continue
		}
		lead := t.convert(p.naming, f.FromPoly(f.Ring().LeadingIn(divisor, relation.Variable)))
		lead = field.Raise(t.Field, lead, power)
		for i := range from {
			from[i].cofactor = t.Mul(from[i].cofactor, lead)
		}
		before := t.Mul(lead, t.convert(p.naming, rest))
		dividend, rest, scale = remainder, f.FromPoly(remainder), t.Mul(scale, lead)
		from = append(from, t.completed(t.Sub(t.convert(p.naming, rest), before), t.zeroOf(relation))...)
	}
	return rest, scale, from
}

// vanish reduces the factors of a value, and their product after each, until a remainder is 0.
func (t *transcript) vanish(p *place) {
	f := t.source.Primes.Field
	reduced := func(a element) element {
		if f.IsZero(a) {
			return a
		}
		rest, scale, from := t.reduce(p, a)
		if len(from) > 0 {
			for i := range from {
				from[i].cofactor = t.Neg(from[i].cofactor)
			}
			value := t.convert(p.naming, rest)
			t.differs(p, value, t.Mul(scale, t.convert(p.naming, a)), from)
			p.nonZero = append(p.nonZero, value)
		}
		return rest
	}
	product := f.One()
	_, powers := f.Factors(p.Value)
	for _, q := range powers {
		binds := func(relation *proof.Line) bool { return f.Ring().Degree(q.Factor.Poly(), relation.Variable) > 0 }
		if q.Exponent > 0 && slices.ContainsFunc(p.Lines, binds) && !f.IsZero(product) {
			product = reduced(f.Mul(product, reduced(f.FromFactor(q.Factor))))
		}
	}
}

func (t *transcript) norm(p *place) {
	var sum element
	var from []multiple
	for _, l := range p.Lines {
		zero := t.zeroOf(l)
		sum, from = t.Add(sum, t.Mul(zero.value, zero.value)), append(from, multiple{zero, zero.value})
	}
	t.read(p, p.Fact, 0, sum)
	if !t.IsZero(sum) {
		p.nonZero = append(p.nonZero, sum)
		t.differs(p, element{}, sum, from)
	}
}

// radical writes the deductions of a Gröbner basis that holds 1.
func (t *transcript) radical(p *place) {
	var zeros []multiple
	var equations, nonZero []poly.Poly
	numerator := func(a element) poly.Poly {
		num, _ := t.Fraction(a)
		return num
	}
	for _, l := range p.Lines {
		zero := t.zeroOf(l)
		equations, zeros = append(equations, numerator(zero.value)), append(zeros, multiple{zero, t.One()})
	}
	for _, a := range p.NonZero {
		if q := numerator(t.convert(p.naming, a)); !q.IsConstant() && !slices.ContainsFunc(nonZero, q.Equal) {
			nonZero = append(nonZero, q)
		}
	}
	order := make([]int, len(p.Order))
	for i, v := range p.Order {
		order[i] = p.naming.variables[v]
	}
	d := groebner.NewSystem(t.ring, order, equations).Derive(nonZero, p.naming.count)
	if d == nil {
		work.Abort(errors.New("the cofactors of a Gröbner basis were not found"))
	}
	for k, i := range d.Inverted {
		value := t.FromPoly(nonZero[i])
		define := t.add(p, &line{rule: certificate.Define, value: t.Inv(value), isZero: true})
		zeros = append(zeros, multiple{t.definition(define, p.naming.count+k), value})
	}
	for _, deduction := range d.Deductions {
		from := make([]multiple, len(deduction.From))
		for i, m := range deduction.From {
			cofactor := t.quotient(t.FromPoly(m.Num), t.FromPoly(m.Den))
			from[i] = multiple{zeros[m.Zero].zero, t.Mul(cofactor, zeros[m.Zero].cofactor)}
		}
		if len(from) == 1 && !deduction.Zero.IsConstant() {
			zeros = append(zeros, from[0])
		} else {
			zeros = append(zeros, multiple{t.add(p, t.combination(t.FromPoly(deduction.Zero), from...)), t.One()})
		}
	}
}
