package f4

import "slices"

// maxDimension bounds the quotients that FGLM takes on: its dense matrices grow with the square of the dimension.
const maxDimension = 1 << 13

// quotient is the residue ring of a zero-dimensional ideal, as a vector space over its standard monomials.
type quotient struct {
	*eliminator
	basis        *basis
	coefficients [][]uint32
	// monomials numbers the standard monomials first, then products of them with a variable.
	monomials *hashtable
	dimension int
	tails     map[uint32][]uint32 // for such a product, minus its normal form; filled on demand
	variables []monomial
}

// newQuotient returns nil unless the Gröbner basis g has between 1 and maxDimension standard monomials.
func newQuotient(e *eliminator, l *layout, g System[uint32]) *quotient {
	q := &quotient{eliminator: e, basis: newBasis(e.meter, l), coefficients: g.Coefficients,
		monomials: newHashtable(l), tails: map[uint32][]uint32{}}
	q.basis.adopt(g.Shape, count(0, len(g.Supports)))
	for v, p := range l.places {
		isPower := func(e *element) bool { return l.get(e.lead, p) > 0 && l.get(e.lead, p) == l.degree(e.lead) }
		if !slices.ContainsFunc(q.basis.active, isPower) {
			return nil
		}
		q.variables = append(q.variables, l.variable(v))
	}
	seen := newHashtable(l)
	for next := seen.intern(l.one()); int(next) < seen.size; next++ {
		if q.basis.divisor(seen.at(next)) != nil {
			continue
		}
		if q.monomials.intern(seen.at(next)) == maxDimension {
			return nil
		}
		for _, x := range q.variables {
			seen.internProduct(seen.at(next), x)
		}
	}
	q.dimension = q.monomials.size
	return q
}

// multiply returns the residue class a times the variable v.
func (q *quotient) multiply(a []uint32, v int) []uint32 {
	sums := make([]uint64, q.dimension)
	products := make([]uint32, q.dimension)
	var missing []monomial
	q.meter.Tick(q.dimension)
	for i, value := range a {
		if value == 0 {
			continue
		}
		products[i] = q.monomials.internProduct(q.monomials.at(uint32(i)), q.variables[v])
		if int(products[i]) < q.dimension {
			sums[products[i]] = uint64(value)
		} else if q.tails[products[i]] == nil {
			missing = append(missing, q.monomials.at(products[i]))
		}
	}
	if len(missing) > 0 {
		q.findTails(missing)
	}
	for i, product := range products {
		if int(product) >= q.dimension {
			q.subMul(sums, q.tails[product], a[i])
		}
	}
	return q.scaled(sums, 1)
}

func (q *quotient) findTails(monomials []monomial) {
	u := &q.basis.builder
	reduced, _ := q.reduce(u.tailMatrix(monomials), q.coefficients)
	numbers := make([]uint32, len(u.sequence))
	for column, c := range u.sequence {
		numbers[column] = *q.monomials.find(u.columns.at(c)) - 1 // leading and standard monomials are all present
	}
	for _, r := range reduced {
		tail := make([]uint32, q.dimension)
		for i, column := range r.columns[1:] {
			tail[numbers[column]] = r.values[i+1]
		}
		q.tails[numbers[r.columns[0]]] = tail
	}
}

func (e *eliminator) subMul(sums []uint64, row []uint32, factor uint32) {
	e.meter.Tick(1 + len(row)/8)
	e.field.SubMul(sums, row, factor)
}

// scaled returns the residues of factor times sums.
func (e *eliminator) scaled(sums []uint64, factor uint32) []uint32 {
	e.meter.Tick(len(sums))
	residues := make([]uint32, len(sums))
	for i, x := range sums {
		residues[i] = e.field.Mul(e.field.Reduce(x), factor)
	}
	return residues
}
