package cert

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// pool writes values, and adds the polynomials in them to a chart. It is best used once a computation has ended, when
// its field has split its factors as far as it will.
type pool struct {
	field *ratfun.Field
	chart *certificate.Chart
	names map[uint64][]named
	// split returns the factors that a polynomial is to be written with.
	split func(poly.Poly) []factor.Power
}

type named struct {
	poly.Poly
	index int
}

func newPool(f *ratfun.Field, chart *certificate.Chart) *pool {
	chart.Variables = f.Ring().Variables()
	split := func(q poly.Poly) (powers []factor.Power) {
		_, found := f.Factors(f.FromPoly(q))
		for _, p := range found {
			powers = append(powers, factor.Power{Factor: p.Factor.Poly(), Exponent: p.Exponent})
		}
		return powers
	}
	return &pool{field: f, chart: chart, names: map[uint64][]named{}, split: split}
}

// splitOff returns the powers of some irreducible polynomials in a primitive one, and what they leave of it.
func splitOff(r *poly.Ring, irreducibles []poly.Poly, q poly.Poly) (powers []factor.Power) {
	for _, p := range irreducibles {
		for rest, divides := r.Div(q, p); divides; rest, divides = r.Div(q, p) {
			q, powers = rest, append(powers, factor.Power{Factor: p, Exponent: 1})
		}
	}
	if q.IsConstant() {
		return powers
	}
	return append(powers, factor.Power{Factor: q, Exponent: 1})
}

// power returns a power of a primitive polynomial.
func (p *pool) power(q poly.Poly, exponent int) certificate.Power {
	if q.Len() == 1 && p.field.Ring().TotalDegree(q) == 1 {
		v := slices.Index(p.field.Ring().Degrees(q), 1)
		return certificate.Power{Letter: certificate.VariableLetter, Index: v, Exponent: exponent}
	}
	hash := q.Hash()
	i := slices.IndexFunc(p.names[hash], func(n named) bool { return n.Equal(q) })
	if i < 0 {
		i, p.names[hash] = len(p.names[hash]), append(p.names[hash], named{q, len(p.chart.Factors)})
		p.chart.Factors = append(p.chart.Factors, writePolynomial(p.field.Ring(), q))
	}
	return certificate.Power{Letter: certificate.FactorLetter, Index: p.names[hash][i].index, Exponent: exponent}
}

func writePolynomial(r *poly.Ring, q poly.Poly) certificate.Sum {
	terms := make([]certificate.Term, 0, q.Len())
	for _, t := range r.Terms(q) {
		term := certificate.Term{Coefficient: field.BigInt(t.Coefficient)}
		for v, e := range t.Exponents {
			if e > 0 {
				term.Powers = append(term.Powers, certificate.Power{Letter: certificate.VariableLetter, Index: v, Exponent: e})
			}
		}
		terms = append(terms, term)
	}
	return certificate.NewSum(terms...)
}

// sum writes an element.
func (p *pool) sum(a tower.Element) certificate.Sum {
	return certificate.NewSum(p.appendTerms(nil, a, nil)...)
}

func (p *pool) appendTerms(terms []certificate.Term, a tower.Element, roots []certificate.Power) []certificate.Term {
	level, coefficients, base := a.Parts()
	for k, c := range coefficients {
		power := []certificate.Power{{Letter: certificate.GeneratorLetter, Index: level - 1, Exponent: k}}
		terms = p.appendTerms(terms, c, slices.Concat(power[:min(k, 1)], roots))
	}
	if p.field.IsZero(base) {
		return terms
	}
	term := p.term(base)
	term.Powers = append(term.Powers, roots...)
	return append(terms, term)
}

func (p *pool) term(a ratfun.Element) certificate.Term {
	constant, powers := p.field.Factors(a)
	term := certificate.Term{Coefficient: field.Rationals{}.FromRat(constant)}
	for _, power := range powers {
		term.Powers = append(term.Powers, p.power(power.Factor.Poly(), power.Exponent))
	}
	return term
}

// vector writes the first coordinates of a vector.
func (p *pool) vector(v translate.Vector[tower.Element], dimension int) certificate.Vector {
	return certificate.Vector{p.sum(v.X), p.sum(v.Y)}[:dimension]
}

// generators writes those of a tower above a height, without intervals.
func (p *pool) generators(t *tower.Tower, height int) (generators []certificate.Generator) {
	for level := height + 1; level <= t.Height(); level++ {
		_, minimal, _ := t.Generator(level)
		var g certificate.Generator
		for _, c := range minimal[:len(minimal)-1] {
			g.Relation = append(g.Relation, p.sum(c))
		}
		generators = append(generators, g)
	}
	return generators
}

// advise lists a sum that the checker has met as a product, if it is one. The checker cannot find that out, and without
// it would carry ever larger common factors along.
func (p *pool) advise(sum poly.Poly) {
	powers := p.split(sum)
	if len(powers) == 1 && powers[0].Exponent == 1 {
		return
	}
	product := certificate.Term{Coefficient: field.Int(1)}
	for _, f := range powers {
		product.Powers = append(product.Powers, p.power(f.Factor, f.Exponent))
	}
	p.chart.Products = append(p.chart.Products, certificate.NewSum(product))
}
