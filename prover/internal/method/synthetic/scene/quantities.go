package scene

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// The constants are never written to.
var zero, one, minusOne = big.NewRat(0, 1), big.NewRat(1, 1), big.NewRat(-1, 1)

func product(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }

// Bounds that keep the tables in small integers, and a number short when it is multiplied out.
const (
	maxCoefficient = 1 << 24
	maxMonomials   = 64
	maxExponent    = 8
)

// angles is a sum of multiples of angles, and a constant.
type angles struct {
	terms    []angle
	degrees  *big.Rat
	ordinary bool
}

type angle struct {
	times    *big.Rat
	from, to segment
}

func (x angles) plus(k *big.Rat, y angles) angles {
	sum := angles{slices.Clone(x.terms), new(big.Rat).Add(x.degrees, product(k, y.degrees)), x.ordinary || y.ordinary}
	for _, t := range y.terms {
		sum.terms = append(sum.terms, angle{product(k, t.times), t.from, t.to})
	}
	if len(sum.terms) > maxMonomials {
		panic(unreadable{geometry.Literal(k)})
	}
	return sum
}

func (r *reader) angles(e expr) angles {
	none, a := angles{degrees: zero}, e.Args
	switch {
	case r.values[e.Name] != nil:
		return r.angles(r.values[e.Name])
	case e.Is("°"):
		return angles{degrees: r.constant(a[0])}
	case e.Is("measure") || e.Is("angle") && len(a) == 3:
		p := r.pointsOf(a)
		r.Ordinary, r.Directed = r.Ordinary || e.Is("measure"), r.Directed || e.Is("angle")
		return angles{[]angle{{one, seg(p[1], p[0]), seg(p[1], p[2])}}, zero, e.Is("measure")}
	case e.Is("angle"):
		from, before := r.direction(a[0])
		to, after := r.direction(a[1])
		r.Directed = true
		return angles{terms: []angle{{one, from, to}}, degrees: big.NewRat(after-before, 1)}
	case e.Is("+"):
		return r.angles(a[0]).plus(one, r.angles(a[1]))
	case e.Is("-") && len(a) == 1:
		return none.plus(minusOne, r.angles(a[0]))
	case e.Is("-"):
		return r.angles(a[0]).plus(minusOne, r.angles(a[1]))
	case e.Is("*") && a[0].Kind == geometry.Number:
		return none.plus(r.constant(a[0]), r.angles(a[1]))
	case e.Is("*"):
		return none.plus(r.constant(a[1]), r.angles(a[0]))
	case e.Is("/") && r.constant(a[1]).Sign() != 0:
		return none.plus(new(big.Rat).Inv(r.constant(a[1])), r.angles(a[0]))
	}
	panic(unreadable{e})
}

// whole returns the least whole numbers in the ratio of some fractions or, unless they may shrink, their least whole multiples.
func whole(fractions []*big.Rat, shrink bool) (numbers []int64, scale *big.Rat) {
	over, under := big.NewInt(1), new(big.Int)
	for _, x := range fractions {
		over.Mul(over, new(big.Int).Quo(x.Denom(), new(big.Int).GCD(nil, nil, over, x.Denom())))
		under.GCD(nil, nil, under, x.Num())
	}
	if !shrink || under.Sign() == 0 {
		under.SetInt64(1)
	}
	scale = new(big.Rat).SetFrac(over, under)
	for _, x := range fractions {
		n := product(x, scale).Num()
		if n.CmpAbs(big.NewInt(maxCoefficient)) > 0 {
			panic(unreadable{geometry.Literal(x)})
		}
		numbers = append(numbers, n.Int64())
	}
	return numbers, scale
}

func equalAngles(x, y angles) fact {
	if len(x.terms) == 0 {
		x, y = y, x
	}
	rest := x.plus(minusOne, y)
	var fractions []*big.Rat
	for _, t := range rest.terms {
		fractions = append(fractions, t.times)
	}
	times, scale := whole(fractions, rest.ordinary)
	row := rule.Row{Left: 2 * len(x.terms), Constant: product(new(big.Rat).Neg(scale), rest.degrees)}
	for i, t := range rest.terms {
		row.Terms = append(row.Terms, rule.Turn(times[i], t.from, t.to)...)
	}
	return fact{Row: row, ordinary: rest.ordinary}
}

// monomial is a multiple of a root of a constant and of powers of lengths. Each two of its signs give it the sign of their dot product.
type monomial struct {
	times, radicand *big.Rat
	powers          []rule.Term
	signs           []segment
}

type polynomial []monomial

func (r *reader) length(s segment) polynomial {
	if s.Unit() {
		return nil
	}
	return polynomial{{one, one, []rule.Term{{Times: 1, Segment: s}}, nil}}
}

func constant(x *big.Rat) polynomial {
	return polynomial(nil).plus(polynomial{{times: x, radicand: one}})
}

func (m monomial) like(n monomial) bool {
	equal := func(t, u rule.Term) bool { return t.Times == u.Times && t.Index() == u.Index() }
	return m.radicand.Cmp(n.radicand) == 0 && len(m.signs)+len(n.signs) == 0 &&
		slices.EqualFunc(rule.Row{Terms: m.powers}.Collected(), rule.Row{Terms: n.powers}.Collected(), equal)
}

func (p polynomial) plus(q polynomial) polynomial {
	sum := slices.Clone(p)
	for _, m := range q {
		if i := slices.IndexFunc(sum, m.like); i >= 0 {
			sum[i].times = new(big.Rat).Add(sum[i].times, m.times)
		} else {
			sum = append(sum, m)
		}
	}
	if len(sum) > maxMonomials {
		panic(unreadable{geometry.Integer(0)})
	}
	return slices.DeleteFunc(sum, func(m monomial) bool { return m.times.Sign() == 0 })
}

func (p polynomial) times(q polynomial) (result polynomial) {
	for _, m := range p {
		for _, n := range q {
			x := monomial{product(m.times, n.times), product(m.radicand, n.radicand), slices.Clone(m.powers), slices.Concat(m.signs, n.signs)}
			for _, t := range n.powers {
				if i := slices.IndexFunc(x.powers, func(u rule.Term) bool { return u.Index() == t.Index() }); i >= 0 {
					x.powers[i].Times += t.Times
				} else {
					x.powers = append(x.powers, t)
				}
			}
			x.powers = slices.DeleteFunc(x.powers, func(t rule.Term) bool { return t.Times == 0 })
			result = result.plus(polynomial{x})
		}
	}
	return result
}

func (p polynomial) negative() polynomial { return p.times(constant(minusOne)) }

func (p polynomial) inverse(source expr) polynomial {
	if len(p) != 1 {
		panic(unreadable{source})
	}
	m := monomial{new(big.Rat).Inv(p[0].times), new(big.Rat).Inv(p[0].radicand), slices.Clone(p[0].powers), p[0].signs}
	for i := range m.powers {
		m.powers[i].Times *= -1
	}
	return polynomial{m}
}

func (r *reader) constant(e expr) *big.Rat {
	switch p := r.number(e); {
	case len(p) == 0:
		return zero
	case len(p) == 1 && p[0].like(constant(one)[0]):
		return p[0].times
	}
	panic(unreadable{e})
}

func (r *reader) radius(c expr) polynomial {
	switch known := r.circle(c); {
	case known.radius != nil && len(r.number(known.radius)) == 1 && r.number(known.radius)[0].times.Sign() > 0:
		return r.number(known.radius)
	case len(known.on) > 0:
		return r.length(seg(r.centre(c), known.on[0]))
	}
	panic(unreadable{c})
}

func (r *reader) number(e expr) polynomial {
	switch {
	case e.Value != nil:
		return constant(e.Value)
	case r.values[e.Name] != nil:
		return r.number(r.values[e.Name])
	case e.Word == nil:
		panic(unreadable{e})
	}
	switch a := e.Args; e.Word.Name {
	case "+":
		return r.number(a[0]).plus(r.number(a[1]))
	case "-":
		if len(a) == 1 {
			return r.number(a[0]).negative()
		}
		return r.number(a[0]).plus(r.number(a[1]).negative())
	case "*":
		return r.number(a[0]).times(r.number(a[1]))
	case "/":
		return r.number(a[0]).times(r.number(a[1]).inverse(e))
	case "^":
		return r.power(e)
	case "sqrt":
		if x := r.constant(a[0]); x.Sign() > 0 {
			return polynomial{{times: one, radicand: x}}
		}
	}
	return r.measured(e)
}

func (r *reader) power(e expr) polynomial {
	base, exponent, result := r.number(e.Args[0]), r.constant(e.Args[1]), constant(one)
	if !exponent.IsInt() || exponent.Num().CmpAbs(big.NewInt(maxExponent)) > 0 {
		panic(unreadable{e})
	}
	if exponent.Sign() < 0 {
		base = base.inverse(e)
	}
	for range new(big.Int).Abs(exponent.Num()).Int64() {
		result = result.times(base)
	}
	return result
}

// measured reads the words that measure a figure.
func (r *reader) measured(e expr) (sum polynomial) {
	ratio := func(s, t segment) polynomial {
		return r.length(s).times(r.length(t).inverse(e)).times(polynomial{{times: one, radicand: one, signs: []segment{s, t}}})
	}
	square := func(a, b point) polynomial { return r.length(seg(a, b)).times(r.length(seg(a, b))) }
	switch a := e.Args; {
	case e.Is("dist") && len(a) == 1:
		return r.length(r.segment(a[0]))
	case e.Is("dist"):
		return r.length(seg(r.point(a[0]), r.point(call("foot", a...))))
	case e.Is("radius"):
		return r.radius(a[0])
	case e.Is("inradius"):
		return r.radius(call("incircle", a...))
	case e.Is("circumradius"):
		return r.radius(call("circle", a...))
	case e.Is("ratio") && len(a) == 2:
		return ratio(r.segment(a[0]), r.segment(a[1]))
	case e.Is("ratio"):
		p := r.pointsOf(a)
		return ratio(seg(p[0], p[1]), seg(p[1], p[2]))
	case e.Is("cross-ratio") && a[0].Kind == geometry.Point:
		p := r.pointsOf(a)
		return ratio(seg(p[0], p[2]), seg(p[1], p[2])).times(ratio(seg(p[1], p[3]), seg(p[0], p[3])))
	case e.Is("dot") && a[0].Kind == geometry.Segment:
		s, t := r.segment(a[0]), r.segment(a[1])
		return square(s.A, t.B).plus(square(s.B, t.A)).plus(square(s.A, t.A).plus(square(s.B, t.B)).negative()).times(constant(big.NewRat(1, 2)))
	case e.Is("power"):
		return square(r.point(a[0]), r.centre(a[1])).plus(r.radius(a[1]).times(r.radius(a[1])).negative())
	case e.Is("perimeter"):
		p := r.pointsOf(a)
		for i := range p {
			sum = sum.plus(r.length(seg(p[i], p[(i+1)%len(p)])))
		}
		return sum
	}
	panic(unreadable{e})
}

// equalNumbers returns an equation as a row. One that is unsigned holds only up to the sign of its right side.
func (r *reader) equalNumbers(x, y polynomial, unsigned bool) fact {
	rest := x.plus(y.negative())
	switch {
	case len(rest) == 2:
		return r.proportion(rest[0], rest[1])
	case unsigned || len(rest) < 2:
		panic(unreadable{geometry.Integer(0)})
	}
	var row rule.Row
	var fractions []*big.Rat
	for _, m := range rest {
		t := rule.Term{}
		if len(m.powers) == 1 && (m.powers[0].Times == 1 || m.powers[0].Times == 2) {
			t = m.powers[0]
		}
		table := rule.Ratios + rule.Table(t.Times)
		mixed := t.Times == 0 && len(m.powers) > 0 || t.Times != 0 && row.Table != 0 && row.Table != table
		if mixed || len(m.signs) > 0 || m.radicand.Cmp(one) != 0 {
			panic(unreadable{geometry.Integer(0)})
		}
		if r.Unit = r.Unit || t.Times == 0; t.Times != 0 {
			row.Table = table
		}
		row.Terms, fractions = append(row.Terms, t), append(fractions, m.times)
	}
	times, _ := whole(fractions, true)
	for i := range times {
		row.Terms[i].Times = times[i]
	}
	row.Left = max(1, min(len(x), len(rest)))
	return fact{Row: row}
}

// proportion says that two monomials add up to zero.
func (r *reader) proportion(m, n monomial) fact {
	if len(m.powers) == 0 {
		m, n = n, m
	}
	q := polynomial{n}.times(polynomial{m}.inverse(nil))[0]
	row := rule.Row{Table: rule.Ratios, Terms: slices.Clone(m.powers), Left: len(m.powers)}
	row.Constant = product(product(q.times, q.times), q.radicand)
	row.Terms = append(row.Terms, polynomial{n}.inverse(nil)[0].powers...)
	var degree int64
	for _, t := range row.Terms {
		degree += t.Times
	}
	if degree != 0 {
		row.Terms, r.Unit = append(row.Terms, rule.Term{Times: -degree}), true
	}
	order := slices.Clone(q.signs)
	if len(order) > 0 && q.times.Sign() > 0 {
		order[0] = order[0].Reversed()
	}
	if len(order) == 0 && q.times.Sign() > 0 {
		order = []segment{{}, {}} // no figure meets it
	}
	return fact{Row: row, order: order}
}
