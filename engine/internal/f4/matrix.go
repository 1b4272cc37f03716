package f4

import (
	"cmp"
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
}

// builder assembles one matrix after another in the same memory.
type builder struct {
	basis    *basis
	columns  *hashtable
	sequence []uint32 // for each column of the finished matrix, its monomial's number in columns
	pivots   []row    // by the number of the leading monomial
	rows     []row
	present  map[multiple]bool
	arena    arena
	factor   monomial // scratch
}

type multiple struct {
	lead uint32
	of   *element
}

func (u *builder) reset() {
	u.columns.reset()
	u.arena.reset()
	u.pivots, u.rows, u.present = u.pivots[:0], nil, map[multiple]bool{}
}

// times returns the row of p times u.factor.
func (u *builder) times(p polynomial) row {
	u.basis.meter.Tick(len(p.terms) * u.columns.stride)
	r := row{u.arena.take(len(p.terms)), p.source}
	u.columns.multiply(r.columns, u.factor, u.basis.hashtable, p.terms)
	u.pivots = append(u.pivots, make([]row, u.columns.size-len(u.pivots))...)
	return r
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

// addMultiple adds one half of a pair. The first to arrive for a monomial is the pivot that the others cancel against.
func (u *builder) addMultiple(lead monomial, e *element) {
	key := multiple{u.columns.intern(lead), e}
	if u.present[key] {
		return
	}
	u.present[key] = true
	if r := u.shifted(lead, e); u.pivots[key.lead].columns == nil {
		u.pivots[key.lead] = r
	} else {
		u.rows = append(u.rows, r)
	}
}

// finish finds a pivot for every reducible monomial (symbolic preprocessing) and numbers the columns.
func (u *builder) finish() *matrix {
	for c := uint32(0); int(c) < u.columns.size; c++ {
		if u.pivots[c].columns != nil {
			continue
		}
		if e := u.basis.divisor(u.columns.at(c)); e != nil {
			r := u.shifted(u.columns.at(c), e)
			u.pivots[c] = r
		}
	}
	x := &matrix{width: u.columns.size, rows: u.rows}
	position := make([]uint32, x.width)
	for column, c := range u.sortColumns() {
		position[c] = uint32(column)
		if u.pivots[c].columns != nil {
			x.pivots = append(x.pivots, u.pivots[c])
		}
	}
	for _, r := range slices.Concat(x.pivots, x.rows) {
		u.basis.meter.Tick(len(r.columns) / 2)
		for i, c := range r.columns {
			r.columns[i] = position[c]
		}
	}
	// Rows that start close together need much the same pivots, which suits their elimination in blocks.
	slices.SortStableFunc(x.rows, func(r, s row) int { return cmp.Compare(s.columns[0], r.columns[0]) })
	return x
}

func (u *builder) sortColumns() []uint32 {
	var reducible, others []uint32
	for c, pivot := range u.pivots {
		if pivot.columns != nil {
			reducible = append(reducible, uint32(c))
		} else {
			others = append(others, uint32(c))
		}
	}
	descending := func(c, d uint32) int {
		u.basis.meter.Tick(1)
		return u.columns.compare(u.columns.at(d), u.columns.at(c))
	}
	slices.SortFunc(reducible, descending)
	slices.SortFunc(others, descending)
	u.sequence = slices.Concat(reducible, others)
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

// arena hands out the column lists of a matrix from chunks that the next matrix uses again.
type arena struct {
	chunks [][]uint32
	next   int
	free   []uint32
}

func (a *arena) reset() { a.next, a.free = 0, nil }

func (a *arena) take(n int) []uint32 {
	for ; len(a.free) < n; a.next++ {
		if a.next == len(a.chunks) {
			a.chunks = append(a.chunks, make([]uint32, max(n, 256<<min(a.next, 12))))
		}
		a.free = a.chunks[a.next]
	}
	taken := a.free[:n:n]
	a.free = a.free[n:]
	return taken
}
