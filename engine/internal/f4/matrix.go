package f4

import (
	"cmp"
	"math/bits"
	"slices"
)

// row is a multiple of a polynomial. It shares the polynomial's coefficients, and so names only their source.
type row struct {
	columns []uint32
	source  int
}

// matrix is a Macaulay matrix. The columns of reducible monomials come first, then the others, each part descending.
type matrix struct {
	width  int
	pivots []row // pivots[c] starts in column c, and its other columns are greater
	rows   []row // to be reduced
	tails  bool  // the rows are pivots, to be reduced but for their first entries and not by each other
	// rankBound, unless it is 0, is known to be no less than the rank of what the pivots leave of the rows.
	rankBound int
}

// builder assembles one matrix after another in the same memory.
type builder struct {
	basis    *basis
	columns  *hashtable
	sequence []uint32 // for each column of the finished matrix, its monomial's number in columns
	pivots   []row    // by the number of the leading monomial
	rows     []row
	present  map[multiple]bool
	products products
	factor   monomial // scratch
}

type multiple struct {
	lead uint32
	of   *element
}

func (u *builder) reset() {
	u.columns.reset()
	u.products.reset()
	u.pivots, u.rows, u.present = u.pivots[:0], nil, map[multiple]bool{}
}

// times returns the row of p times u.factor. Its columns are filled in by finish.
func (u *builder) times(p polynomial) row { return row{u.products.order(u.factor, p.terms), p.source} }

// coverColumns gives each column an entry in u.pivots.
func (u *builder) coverColumns() {
	u.pivots = append(u.pivots, make([]row, u.columns.size-len(u.pivots))...)
}

// shifted returns the multiple of e with the leading monomial lead.
func (u *builder) shifted(lead monomial, e *element) row {
	for i := range u.factor {
		u.factor[i] = lead[i] - e.lead[i]
	}
	return u.times(e.polynomial)
}

func (u *builder) addRow(p polynomial) {
	clear(u.factor)
	u.rows = append(u.rows, u.times(p))
}

// addMultiple adds one half of a pair. The shortest for a monomial is the pivot that the others cancel against.
func (u *builder) addMultiple(lead monomial, e *element) {
	key := multiple{u.columns.intern(lead), e}
	if u.present[key] {
		return
	}
	u.present[key] = true
	u.coverColumns()
	r, pivot := u.shifted(lead, e), &u.pivots[key.lead]
	if pivot.columns == nil || len(r.columns) < len(pivot.columns) {
		r, *pivot = *pivot, r
	}
	if r.columns != nil {
		u.rows = append(u.rows, r)
	}
}

// finish finds a pivot for every reducible monomial (symbolic preprocessing) and numbers the columns.
func (u *builder) finish() *matrix {
	for c := uint32(0); u.products.deliver(u.basis.meter, u.columns, u.basis.hashtable); {
		for u.coverColumns(); int(c) < u.columns.size; c++ {
			if u.pivots[c].columns != nil {
				continue
			}
			if e := u.basis.divisor(u.columns.at(c)); e != nil {
				u.pivots[c] = u.shifted(u.columns.at(c), e)
			}
		}
	}
	x := &matrix{width: u.columns.size, rows: u.rows}
	position := make([]uint32, x.width)
	x.pivots = make([]row, 0, x.width)
	for column, c := range u.sortColumns() {
		position[c] = uint32(column)
		if u.pivots[c].columns != nil {
			x.pivots = append(x.pivots, u.pivots[c])
		}
	}
	u.products.renumber(u.basis.meter, position)
	// Rows that start close together need much the same pivots, which suits their elimination in blocks.
	slices.SortStableFunc(x.rows, func(r, s row) int { return cmp.Compare(s.columns[0], r.columns[0]) })
	return x
}

func (u *builder) sortColumns() []uint32 {
	// The first two words decide nearly every comparison, and are quicker to reach beside the number.
	type key struct {
		first, second uint64
		column        uint32
	}
	keys, reducible := make([]key, len(u.pivots)), 0
	for c := range uint32(len(keys)) {
		m := u.columns.at(c)
		keys[c] = key{m[0] ^ u.columns.reversed[0], m[1] ^ u.columns.reversed[1], c}
		if u.pivots[c].columns != nil {
			keys[c], keys[reducible] = keys[reducible], keys[c]
			reducible++
		}
	}
	for _, part := range [][]key{keys[:reducible], keys[reducible:]} {
		u.basis.meter.Tick(len(part) * bits.Len(uint(len(part))))
		slices.SortFunc(part, func(a, b key) int {
			switch {
			case a.first != b.first:
				return cmp.Compare(b.first, a.first)
			case a.second != b.second:
				return cmp.Compare(b.second, a.second)
			}
			return u.columns.compare(u.columns.at(b.column), u.columns.at(a.column))
		})
	}
	u.sequence = make([]uint32, len(keys))
	for i, k := range keys {
		u.sequence[i] = k.column
	}
	return u.sequence
}

// tailMatrix returns the matrix whose reduced rows are m minus its normal form, for each of the given reducible
// monomials m.
func (u *builder) tailMatrix(monomials []monomial) *matrix {
	u.reset()
	leads := make([]uint32, len(monomials))
	for i, m := range monomials {
		leads[i] = u.columns.intern(m)
		u.addMultiple(m, u.basis.divisor(m))
	}
	x := u.finish()
	x.tails = true
	for _, lead := range leads {
		x.rows = append(x.rows, u.pivots[lead])
	}
	return x
}

// polynomials turns reduced rows of the latest matrix into polynomials.
func (u *builder) polynomials(rows []row) []polynomial {
	numbers := make([]uint32, len(u.sequence)) // in the basis, plus one
	polynomials := make([]polynomial, len(rows))
	for i, r := range rows {
		u.basis.meter.Tick(len(r.columns))
		polynomials[i] = polynomial{make([]uint32, len(r.columns)), r.source}
		for j, c := range r.columns {
			if numbers[c] == 0 {
				numbers[c] = u.basis.intern(u.columns.at(u.sequence[c])) + 1
			}
			polynomials[i].terms[j] = numbers[c] - 1
		}
	}
	return polynomials
}
