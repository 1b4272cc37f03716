package discover

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// quantity is a number of a figure.
type quantity struct {
	expr
	at func(*figure) uint64
}

// coefficientBits bounds the numerators and denominators that a relation may have, with a margin against chance.
const coefficientBits = 26

// table holds the values of some quantities in random figures of a component.
type table struct {
	*component
	quantities []quantity
	// ring has a variable for each quantity.
	ring *poly.Ring
	rows [][]uint64
}

func (c *component) table(quantities []quantity) *table {
	return &table{component: c, quantities: quantities, ring: poly.NewRing(c.meter, len(quantities))}
}

func (t *table) row(s *figure) []uint64 {
	row := make([]uint64, len(t.quantities))
	for i, q := range t.quantities {
		row[i] = q.at(s)
	}
	return row
}

func (t *table) vanishes(p poly.Poly, row []uint64) bool {
	return poly.Evaluate(t.Prime, t.ring, p, row) == 0
}

func (t *table) writer() writer {
	w := writer{ring: t.ring}
	for _, q := range t.quantities {
		w.names = append(w.names, q.expr)
	}
	return w
}

// monomials returns the exponents of those up to a degree, lowest first, or nil if they are more than the limit.
func monomials(variables, degree, limit int) [][]int {
	all := [][]int{make([]int, variables)}
	for start := 0; degree > 0; degree-- {
		end := len(all)
		for _, m := range all[start:end] {
			for v := range variables {
				next := slices.Clone(m)
				next[v]++
				if all = append(all, next); m[v] > 0 {
					break
				}
			}
		}
		if start = end; len(all) > limit {
			return nil
		}
	}
	return all
}

// relation returns the first acceptable polynomial that is zero on every row. Its monomials are the given ones, each to
// the power stride. Columns are reduced one by one, as by Buchberger and Möller (1982).
func (t *table) relation(terms [][]int, stride int, acceptable func(poly.Poly) bool) (poly.Poly, bool) {
	const surplus = 2
	height := len(terms) + surplus
	for len(t.rows) < height {
		s := t.draw()
		if s == nil {
			return poly.Poly{}, false
		}
		t.rows = append(t.rows, t.row(s))
	}
	// Below its values, a column holds the combination of monomials that it is.
	var basis [][]uint64
	var pivots []int
	for j, exponents := range terms {
		column := make([]uint64, height+j+1)
		for i := range height {
			column[i] = t.monomial(exponents, stride, t.rows[i])
		}
		column[height+j] = 1
		for k, b := range basis {
			t.subtract(column, column[pivots[k]], b)
		}
		if pivot := slices.IndexFunc(column[:height], func(x uint64) bool { return x != 0 }); pivot >= 0 {
			basis, pivots = append(basis, t.normalized(column, pivot)), append(pivots, pivot)
		} else if p, ok := t.lift(terms, stride, column[height:]); ok && acceptable(p) {
			return p, true
		}
	}
	return poly.Poly{}, false
}

func (t *table) monomial(exponents []int, stride int, row []uint64) uint64 {
	value := uint64(1)
	for v, e := range exponents {
		for range e * stride {
			value = t.times(value, row[v])
		}
	}
	return value
}

func (a *atlas) subtract(column []uint64, k uint64, other []uint64) {
	a.meter.Tick(len(other))
	for i, x := range other {
		column[i] = a.minus(column[i], a.times(k, x))
	}
}

func (t *table) normalized(column []uint64, pivot int) []uint64 {
	inverse := t.Inv(column[pivot])
	for i, x := range column {
		column[i] = t.times(x, inverse)
	}
	return column
}

// lift returns the primitive polynomial whose coefficients are proportional to the residues.
func (t *table) lift(terms [][]int, stride int, residues []uint64) (poly.Poly, bool) {
	var p poly.Poly
	scale := uint64(1)
	for j, residue := range residues {
		q, ok := fraction(t.times(residue, scale), coefficientBits)
		if !ok {
			return p, false
		}
		exponents := slices.Clone(terms[j])
		for v := range exponents {
			exponents[v] *= stride
		}
		p = t.ring.Add(t.ring.Scale(p, q.Denom()), t.ring.Scale(t.ring.Monomial(exponents), q.Num()))
		scale = t.times(scale, t.FromRat(new(big.Rat).SetInt(q.Denom())))
	}
	_, p = t.ring.Primitive(p)
	return p, true
}
