package ideal

import (
	"errors"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
)

// ErrInfinite reports that an ideal has infinitely many zeros, so that its residue ring has no finite basis.
var ErrInfinite = errors.New("the ideal has infinitely many zeros")

// ErrTooLarge reports that a residue basis or a multiplication table would have too many entries to hold.
var ErrTooLarge = errors.New("the answer would have more than 4194304 entries")

const maxEntries = 1 << 22

// ResidueBasis returns the monomials that lead no member of the ideal, least first. Their residues are a basis of the
// residue ring as a vector space.
func (i *Ideal[E]) ResidueBasis() ([]groebner.Poly[E], error) {
	if i.Dimension() > 0 {
		return nil, ErrInfinite
	}
	if i.Degree().Cmp(big.NewInt(maxEntries)) > 0 {
		return nil, ErrTooLarge
	}
	r, leading := i.ring, leads(i.Basis())
	var monomials []groebner.Poly[E]
	exponents := make([]int, r.Variables())
	var visit func(from int)
	visit = func(from int) {
		r.Meter().Tick(len(leading) + len(exponents))
		if anyDivides(leading, exponents) {
			return
		}
		monomials = append(monomials, r.Monomial(exponents))
		for v := from; v < len(exponents); v++ {
			exponents[v]++
			visit(v)
			exponents[v]--
		}
	}
	visit(0)
	slices.SortFunc(monomials, r.Compare)
	return monomials, nil
}

// MultiplicationTable returns the normal forms of the products of the monomials of [Ideal.ResidueBasis].
func (i *Ideal[E]) MultiplicationTable() ([][]groebner.Poly[E], error) {
	monomials, err := i.ResidueBasis()
	if err != nil {
		return nil, err
	}
	if len(monomials) > maxEntries/max(1, len(monomials)) {
		return nil, ErrTooLarge
	}
	table := make([][]groebner.Poly[E], len(monomials))
	for row, a := range monomials {
		table[row] = make([]groebner.Poly[E], len(monomials))
		for column, b := range monomials[:row+1] {
			table[row][column] = i.Basis().Reduce(i.ring.Mul(a, b))
			table[column][row] = table[row][column]
		}
	}
	return table, nil
}

// MinimalPolynomial returns the coefficients, constant first, of the monic polynomial m of least degree for which m(p)
// is in the ideal. It reports false if there is none, which needs infinitely many zeros.
func (i *Ideal[E]) MinimalPolynomial(p groebner.Poly[E]) ([]E, bool) {
	line := i.ring.WithOrder(groebner.Lex.On(1))
	relations := i.Relations(line, []groebner.Poly[E]{p}).generators
	if len(relations) == 0 {
		return nil, false
	}
	coefficients := make([]E, line.TotalDegree(relations[0])+1)
	for _, t := range line.Terms(relations[0]) {
		coefficients[t.Exponents[0]] = t.Coefficient
	}
	return coefficients, true
}
