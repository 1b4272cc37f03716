// Package evidence puts what the prover computes in towers into the terms of a certificate: values over a chart, real
// figures with isolating intervals, and sign arguments. Nothing here is trusted; package check verifies the result.
package evidence

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// Pool writes values, and adds the polynomials in them to a chart. It is best used once a computation has ended, when
// its field has split its factors as far as it will.
type Pool struct {
	field *ratfun.Field
	chart *certificate.Chart
	names map[uint64][]named
}

type named struct {
	poly.Poly
	index int
}

// NewPool returns a pool that adds to a chart, and knows the polynomials that are in it already.
func NewPool(f *ratfun.Field, chart *certificate.Chart) *Pool {
	p := &Pool{field: f, chart: chart, names: map[uint64][]named{}}
	for i, text := range chart.Factors {
		q := readPolynomial(f.Ring(), text)
		p.names[q.Hash()] = append(p.names[q.Hash()], named{q, i})
	}
	return p
}

// Polys returns the polynomials of the chart.
func (p *Pool) Polys() []poly.Poly {
	polys := make([]poly.Poly, len(p.chart.Factors))
	for _, list := range p.names {
		for _, n := range list {
			polys[n.index] = n.Poly
		}
	}
	return polys
}

// readPolynomial reads what [Pool.Power] has written.
func readPolynomial(r *poly.Ring, text certificate.Sum) poly.Poly {
	written, _ := text.Terms()
	terms := make([]poly.Term, len(written))
	for i, t := range written {
		terms[i] = poly.Term{Coefficient: t.Coefficient.Big().Num(), Exponents: make([]int, r.Variables())}
		for _, p := range t.Powers {
			terms[i].Exponents[p.Index] = p.Exponent
		}
	}
	return r.FromTerms(terms)
}

// Power returns a power of a primitive polynomial.
func (p *Pool) Power(q poly.Poly, exponent int) certificate.Power {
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

// Products writes a sum of rational functions, term by term.
func (p *Pool) Products(summands ...ratfun.Element) certificate.Sum {
	var terms []certificate.Term
	for _, a := range summands {
		terms = p.appendTerms(terms, tower.Lift(a), nil)
	}
	return certificate.NewSum(terms...)
}

// Sum writes an element.
func (p *Pool) Sum(a tower.Element) certificate.Sum {
	return certificate.NewSum(p.appendTerms(nil, a, nil)...)
}

func (p *Pool) appendTerms(terms []certificate.Term, a tower.Element, roots []certificate.Power) []certificate.Term {
	level, coefficients, base := a.Parts()
	for k, c := range coefficients {
		power := []certificate.Power{{Letter: certificate.GeneratorLetter, Index: level - 1, Exponent: k}}
		terms = p.appendTerms(terms, c, slices.Concat(power[:min(k, 1)], roots))
	}
	if p.field.IsZero(base) {
		return terms
	}
	constant, powers := p.field.Factors(base)
	term := certificate.Term{Coefficient: field.Rationals{}.FromRat(constant)}
	for _, power := range powers {
		term.Powers = append(term.Powers, p.Power(power.Factor.Poly(), power.Exponent))
	}
	term.Powers = append(term.Powers, roots...)
	return append(terms, term)
}

// Vector writes the first coordinates of a vector.
func (p *Pool) Vector(v translate.Vector[tower.Element], dimension int) certificate.Vector {
	return certificate.Vector{p.Sum(v.X), p.Sum(v.Y)}[:dimension]
}

// Root is a generator that has been taken out of its tower.
type Root struct {
	Minimal []tower.Element
	// Value is approximate, and only set for a pinned generator.
	Value float64
}

// Roots returns the generators of a tower above a level.
func Roots(t *tower.Tower, level int) (roots []Root) {
	for level++; level <= t.Height(); level++ {
		_, minimal, value := t.Generator(level)
		roots = append(roots, Root{minimal, value})
	}
	return roots
}

// Generators writes roots, without intervals.
func (p *Pool) Generators(roots []Root) (generators []certificate.Generator) {
	for _, r := range roots {
		var g certificate.Generator
		for _, c := range r.Minimal[:len(r.Minimal)-1] {
			g.Relation = append(g.Relation, p.Sum(c))
		}
		generators = append(generators, g)
	}
	return generators
}
