package poly

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/engine/field"
)

// Term is a coefficient and one exponent for each variable.
type Term struct {
	Coefficient *big.Int
	Exponents   []int
}

// FromTerms returns the sum of the terms, which may come in any order. Missing exponents at the end are zero.
func (r *Ring) FromTerms(terms []Term) Poly {
	top, height := 0, 0
	for _, t := range terms {
		height = max(height, t.Coefficient.BitLen())
		for _, e := range t.Exponents {
			top |= e
		}
	}
	level := r.levelFor(top)
	l := &r.layouts[level]
	monomials, order := make([]uint64, len(terms)*l.words), make([]int, len(terms))
	monomial := func(i int) []uint64 { return monomials[i*l.words:][:l.words] }
	for i, t := range terms {
		order[i] = i
		for v, e := range t.Exponents {
			if e != 0 {
				l.field(v).add(monomial(i), e)
			}
		}
		r.meter.Tick(r.variables + callCost)
	}
	slices.SortFunc(order, func(i, j int) int { return slices.Compare(monomial(j), monomial(i)) })
	out, sum := r.begin(level, height+32), &r.big[0]
	for len(order) > 0 {
		m := monomial(order[0])
		for sum.SetInt64(0); len(order) > 0 && slices.Equal(m, monomial(order[0])); order = order[1:] {
			sum.Add(sum, terms[order[0]].Coefficient)
		}
		out.next(m).SetBig(sum)
		out.dropZero()
	}
	return r.finish()
}

// Terms returns the terms of p in descending order. The caller may change them.
func (r *Ring) Terms(p Poly) []Term {
	n := r.variables
	r.meter.Tick(p.Len() * (n + callCost))
	terms, coefficients, exponents := make([]Term, p.Len()), make([]big.Int, p.Len()), make([]int, p.Len()*n)
	for i := range terms {
		terms[i] = Term{p.coefficient(i).Big(&coefficients[i]), exponents[i*n : (i+1)*n : (i+1)*n]}
		r.layouts[p.level].unpack(terms[i].Exponents, p.monomial(i))
	}
	return terms
}

// Rename returns p, a polynomial of the ring from, in r: variable v becomes variable to[v]. The entries of variables
// that do not occur in p are ignored.
func (r *Ring) Rename(from *Ring, p Poly, to []int) Poly {
	terms := from.Terms(p)
	for i, t := range terms {
		terms[i].Exponents = make([]int, r.variables)
		for v, e := range t.Exponents {
			if e != 0 {
				terms[i].Exponents[to[v]] += e
			}
		}
	}
	return r.FromTerms(terms)
}

// Format writes p with the given names for the variables, as in 3*x^2*y - 1.
func (r *Ring) Format(p Poly, names []string) string {
	if p.IsZero() {
		return "0"
	}
	var text strings.Builder
	var factors []string
	for i, t := range r.Terms(p) {
		switch negative := t.Coefficient.Sign() < 0; {
		case negative && i == 0:
			text.WriteString("-")
		case negative:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		}
		factors = append(factors[:0], t.Coefficient.Abs(t.Coefficient).String())
		for v, e := range t.Exponents {
			if e == 1 {
				factors = append(factors, names[v])
			} else if e > 1 {
				factors = append(factors, names[v]+"^"+strconv.Itoa(e))
			}
		}
		text.WriteString(strings.Join(factors[bit(len(factors) > 1 && factors[0] == "1"):], "*"))
	}
	return text.String()
}

// Evaluate returns the value of p in the field f where variable v is at[v], by Horner's rule.
func Evaluate[E any](f field.Field[E], r *Ring, p Poly, at []E) E {
	if p.IsZero() {
		var zero E
		return zero
	}
	h := horner[E]{field: f, ring: r, p: &p, at: at}
	return h.evaluate(0, p.Len(), 0)
}

type horner[E any] struct {
	field field.Field[E]
	ring  *Ring
	p     *Poly
	at    []E
}

// evaluate returns the value of a run of terms that agree in the variables before v, without those variables.
func (h *horner[E]) evaluate(from, to, v int) E {
	l := &h.ring.layouts[h.p.level]
	for v < l.variables && l.field(v).of(h.p.monomial(from)) == 0 {
		v++
	}
	if v == l.variables {
		h.ring.meter.Tick(callCost)
		return h.field.FromRat(new(big.Rat).SetInt(h.p.coefficient(from).Big(&h.ring.big[0])))
	}
	var sum E
	for place := l.field(v); from < to; {
		end, e, next := from+1, place.of(h.p.monomial(from)), 0
		for end < to && place.of(h.p.monomial(end)) == e {
			end++
		}
		if end < to {
			next = place.of(h.p.monomial(end))
		}
		sum, from = h.timesPower(h.field.Add(sum, h.evaluate(from, end, v+1)), v, e-next), end
	}
	return sum
}

func (h *horner[E]) timesPower(x E, v, n int) E {
	for base := h.at[v]; n > 0; n >>= 1 {
		if n&1 == 1 {
			x = h.field.Mul(x, base)
		}
		if n > 1 {
			base = h.field.Mul(base, base)
		}
	}
	return x
}
