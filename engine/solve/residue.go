package solve

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// residueRing is Q[x]/I for a zero-dimensional ideal, as a vector space on the standard monomials. A linear form
// on it is the vector of its values at these monomials.
type residueRing struct {
	meter *work.Meter
	// standard lists the standard monomials, 1 first; each other is an earlier one times a variable.
	standard []standardMonomial
	index    map[string]int
	// normal holds the normal forms of the monomials met so far.
	normal map[string]vector
	// shifts holds, for each variable that is standard, the matrix that takes a form f to the form p → f(x·p).
	shifts map[int]matrix
}

type standardMonomial struct {
	exponents        []int
	parent, variable int
}

func key(exponents []int) string {
	var packed []byte
	for _, e := range exponents {
		packed = binary.AppendUvarint(packed, uint64(e))
	}
	return string(packed)
}

func times(exponents []int, v, by int) []int {
	product := slices.Clone(exponents)
	product[v] += by
	return product
}

// newResidueRing takes the terms of a reduced Gröbner basis, each polynomial with its leading term first.
func newResidueRing(m *work.Meter, variables int, basis [][]poly.Term) *residueRing {
	a := &residueRing{meter: m, index: map[string]int{}, normal: map[string]vector{}, shifts: map[int]matrix{}}
	a.findStandard(variables, basis)
	for _, g := range basis {
		tail := vector{univariate.Zeros(a.size()), g[0].Coefficient}
		for _, t := range g[1:] {
			tail.entries[a.index[key(t.Exponents)]].Neg(t.Coefficient)
		}
		a.normal[key(g[0].Exponents)] = tail
	}
	for _, s := range a.standard[1:] {
		if s.parent == 0 {
			a.shifts[s.variable] = a.shift(a.monomial(s.exponents))
		}
	}
	return a
}

func (a *residueRing) size() int { return len(a.standard) }

func (a *residueRing) findStandard(variables int, basis [][]poly.Term) {
	a.standard = []standardMonomial{{exponents: make([]int, variables)}}
	for i := 0; i < len(a.standard); i++ {
		s := a.standard[i]
		a.index[key(s.exponents)] = i
		for v := s.variable; v < variables; v++ {
			a.meter.Tick(len(basis))
			next := times(s.exponents, v, 1)
			if !slices.ContainsFunc(basis, func(g []poly.Term) bool { return divides(g[0].Exponents, next) }) {
				a.standard = append(a.standard, standardMonomial{next, i, v})
			}
		}
	}
}

func divides(a, b []int) bool {
	for v, e := range a {
		if e > b[v] {
			return false
		}
	}
	return true
}

// monomial returns the normal form of a monomial.
func (a *residueRing) monomial(exponents []int) vector {
	name := key(exponents)
	form, ok := a.normal[name]
	if ok {
		return form
	}
	a.meter.Tick(a.size() + len(exponents))
	if i, ok := a.index[name]; ok {
		form = unitVector(a.size(), i)
	} else {
		// It is a proper multiple of a leading monomial, so it is a variable times a monomial that is not standard.
		for v, e := range slices.Backward(exponents) {
			if e == 0 {
				continue
			}
			lower := times(exponents, v, -1)
			if _, standard := a.index[key(lower)]; !standard {
				form = a.timesVariable(a.monomial(lower), v)
				break
			}
		}
	}
	a.normal[name] = form
	return form
}

func (a *residueRing) timesVariable(p vector, v int) vector {
	weights := vector{denominator: p.denominator}
	var forms []vector
	for i, c := range p.entries {
		if c.Sign() != 0 {
			weights.entries = append(weights.entries, c)
			forms = append(forms, a.monomial(times(a.standard[i].exponents, v, 1)))
		}
	}
	return combine(a.meter, a.size(), weights, forms)
}

// element returns the normal form of a sum of terms.
func (a *residueRing) element(terms []poly.Term) vector {
	weights := vector{make(univariate.Poly, len(terms)), big.NewInt(1)}
	forms := make([]vector, len(terms))
	for i, t := range terms {
		weights.entries[i], forms[i] = t.Coefficient, a.monomial(t.Exponents)
	}
	return combine(a.meter, a.size(), weights, forms)
}

// shift returns the matrix that takes a form f to the form q → f(p·q); its rows are p times the standard monomials.
func (a *residueRing) shift(p vector) matrix {
	rows := []vector{p}
	for _, s := range a.standard[1:] {
		rows = append(rows, a.timesVariable(rows[s.parent], s.variable))
	}
	return newMatrix(a.meter, rows)
}

// trace returns the form that sums a polynomial over the solutions, with multiplicity. It is Σ eᵢ(bᵢ·p), for the
// standard monomials b and their dual forms e, summed by Horner's rule.
func (a *residueRing) trace() vector {
	sums := make([]vector, a.size())
	for i := range sums {
		sums[i] = unitVector(a.size(), i)
	}
	one := big.NewInt(1)
	for i := a.size() - 1; i > 0; i-- {
		s := a.standard[i]
		parts := []vector{sums[s.parent], a.shifts[s.variable].apply(a.meter, sums[i])}
		sums[s.parent] = combine(a.meter, a.size(), vector{univariate.Poly{one, one}, one}, parts)
	}
	return sums[0]
}

// distinctSolutions returns the rank of Hermite's quadratic form (p, q) → trace(p·q).
func (a *residueRing) distinctSolutions(trace vector) int {
	rows := []vector{trace}
	for _, s := range a.standard[1:] {
		rows = append(rows, a.shifts[s.variable].apply(a.meter, rows[s.parent]))
	}
	return rank(a.meter, rows)
}
