package wu

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sign"
)

// project is [search.settle] with the estimate for one inequality of a stratum. Where that would divide by zero, it does without.
func (x *search) project(st *stratum, i int) bool {
	f, denied := x.field, st.signs[i]
	e := x.Estimates[denied.fact.Node]
	st.projected = true
	values := []element{denied.value, x.value(st, e.Side).X}
	for _, p := range slices.Concat(e.Projections...) {
		term, modulus := x.value(st, p.Term).X, x.value(st, p.Modulus).X
		if f.IsZero(modulus) {
			return x.settle(st)
		}
		scale := x.quotient(term, modulus)
		values = append(values, term, f.Mul(scale, x.value(st, p.Re).X), f.Mul(scale, x.value(st, p.Im).X))
	}
	square := x.clearing(values)
	for _, q := range x.doubtful(st, square) {
		nonZero, zero := x.split(st, q.Element)
		if settled := x.settle(zero); !settled || x.answer.Outcome == Found || nonZero == nil {
			return settled
		}
	}
	next := func() poly.Poly {
		p, _ := f.Fraction(f.Mul(values[0], square))
		values = values[1:]
		return p
	}
	weakened := semialgebraic.Constraint{Poly: next(), Signs: semialgebraic.NonNegative}
	if denied.fact.ExcludesZero() {
		weakened.Signs = semialgebraic.Positive
	}
	weakened.Weakening = &semialgebraic.Weakening{Side: next(), Moduli: make([][]semialgebraic.Modulus, len(e.Projections))}
	for side, projections := range e.Projections {
		for range projections {
			m := semialgebraic.Modulus{Length: next(), Re: next(), Im: next()}
			weakened.Weakening.Moduli[side] = append(weakened.Weakening.Moduli[side], m)
		}
	}
	others := st.fork()
	_, own := x.primes.Of(denied.value)
	others.signs = slices.Concat(st.signs[:i], st.signs[i+1:])
	others.nonZero = slices.DeleteFunc(slices.Clone(st.nonZero), func(p *prime) bool {
		return p.Len() > 1 && slices.ContainsFunc(own, func(q sign.Power) bool { return q.Prime == p && q.Exponent > 0 })
	})
	premises, constraints := x.premises(others)
	premise := proof.Premise{Value: denied.value, Fact: &denied.fact, Constraint: f.Mul(denied.value, square), Weakened: true}
	return x.decideSigns(st, append(premises, premise), append(constraints, weakened))
}

// clearing returns a positive multiple of a square, times which each of some values is a polynomial with whole coefficients.
func (x *search) clearing(values []element) element {
	f := x.field
	square := f.One()
	for _, a := range values {
		if f.IsZero(a) {
			continue
		}
		constant, powers := x.primes.Of(f.Mul(a, square))
		square = f.Mul(square, f.FromRat(new(big.Rat).SetInt(constant.Denom())))
		for _, q := range powers {
			if q.Exponent < 0 {
				square = f.Mul(square, field.Raise(f, q.Element, -(q.Exponent&^1)))
			}
		}
	}
	return square
}
