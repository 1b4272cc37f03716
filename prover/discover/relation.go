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

// monomials returns the exponents of those up to a degree in a power of the variables, lowest first, or nil if they are
// more than the limit.
func monomials(variables, degree, power, limit int) [][]int {
	all := [][]int{make([]int, variables)}
	for start := 0; degree > 0; degree-- {
		end := len(all)
		for _, m := range all[start:end] {
			for v := range variables {
				next := slices.Clone(m)
				next[v] += power
				all = append(all, next)
				if m[v] > 0 {
					break // so that each monomial arises once, by raising its first variable
				}
			}
		}
		if len(all) > limit {
			return nil
		}
		start = end
	}
	return all
}

// relation returns the first acceptable polynomial with the given monomials that is zero on every row. The monomials are
// taken one by one, until the values of one depend on those of the earlier ones (Buchberger and Möller, 1982).
func (t *table) relation(terms [][]int, acceptable func(poly.Poly) bool) (poly.Poly, bool) {
	const surplus = 2 // further rows, so that columns are not dependent for want of them
	height := len(terms) + surplus
	for terms != nil && len(t.rows) < height {
		s := t.draw()
		if s == nil {
			return poly.Poly{}, false
		}
		t.rows = append(t.rows, t.row(s))
	}
	columns := echelon{atlas: t.atlas, length: height}
	for j, exponents := range terms {
		column := make([]uint64, height+j+1)
		for i := range height {
			column[i] = t.monomial(exponents, t.rows[i])
		}
		column[height+j] = 1
		if weights := columns.add(column); weights != nil {
			if p, ok := t.lift(terms, weights); ok && acceptable(p) {
				return p, true
			}
		}
	}
	return poly.Poly{}, false
}

func (t *table) monomial(exponents []int, row []uint64) uint64 {
	value := uint64(1)
	for v, e := range exponents {
		for range e {
			value = t.times(value, row[v])
		}
	}
	return value
}

// lift returns the primitive polynomial whose coefficients are proportional to the residues.
func (t *table) lift(terms [][]int, residues []uint64) (poly.Poly, bool) {
	var p poly.Poly
	scale := uint64(1)
	for j, residue := range residues {
		q, ok := fraction(t.times(residue, scale), coefficientBits)
		if !ok {
			return p, false
		}
		p = t.ring.Add(t.ring.Scale(p, q.Denom()), t.ring.Scale(t.ring.Monomial(terms[j]), q.Num()))
		scale = t.times(scale, t.FromRat(new(big.Rat).SetInt(q.Denom())))
	}
	_, p = t.ring.Primitive(p)
	return p, true
}

// echelon finds linear dependences by Gaussian elimination. After its first length entries, a vector has weights that
// tell which combination of the original vectors it is.
type echelon struct {
	*atlas
	length int
	// basis holds independent vectors, and leading the index of the first entry of each that is not zero, which is one.
	basis   [][]uint64
	leading []int
}

// add returns the weights of a combination that is zero, or nil if the vector is independent of the earlier ones.
func (e *echelon) add(v []uint64) []uint64 {
	for i, b := range e.basis {
		e.subtract(v, v[e.leading[i]], b)
	}
	first := slices.IndexFunc(v[:e.length], func(x uint64) bool { return x != 0 })
	if first < 0 {
		return v[e.length:]
	}
	inverse := e.Inv(v[first])
	for i, x := range v {
		v[i] = e.times(x, inverse)
	}
	e.basis, e.leading = append(e.basis, v), append(e.leading, first)
	return nil
}

// subtract takes k times another vector from v.
func (a *atlas) subtract(v []uint64, k uint64, other []uint64) {
	a.meter.Tick(len(other))
	for i, x := range other {
		v[i] = a.minus(v[i], a.times(k, x))
	}
}
