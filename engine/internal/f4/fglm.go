package f4

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// keepsLeads reports whether the first term of each polynomial is its greatest in the given order too. Then a basis
// stays one, and converting it by dense linear algebra would be a waste.
func keepsLeads(m *work.Meter, order Order, s Shape) bool {
	b := newBasis(m, newLayout(order, 32))
	for _, p := range b.load(s, count(0, len(s.Supports))) {
		if slices.ContainsFunc(p.terms, func(t uint32) bool { return b.compare(b.at(t), b.at(p.terms[0])) > 0 }) {
			return false
		}
	}
	return true
}

// fglm converts the reduced grevlex basis g to another order, by the algorithm of Faugère, Gianni, Lazard and Mora,
// "Efficient computation of zero-dimensional Gröbner bases by change of ordering" (1993). It declines ideals with
// infinitely or very many solutions.
func (e *eliminator) fglm(order Order, g System[uint32]) (converted System[uint32], ok bool) {
	withLayout(Order{{GrevLex, order.Variables()}}, func(l *layout) {
		q := newQuotient(e, l, g)
		if ok = q != nil; ok {
			c := conversion{quotient: q, target: newLayout(order, 32)}
			converted = c.walk()
		}
	})
	return converted, ok
}

// conversion visits monomials in ascending target order. Each is either independent of the earlier ones in the
// quotient, and so standard, or leads a polynomial of the new basis.
type conversion struct {
	*quotient
	target   *layout
	queue    []candidate // ascending
	standard []uint32    // as indices into result.Monomials
	leads    []monomial
	// Row k of the echelon form is a residue class, which is 1 in the column pivots[k], followed by the combination
	// of the first k+1 standard monomials that equals it.
	echelon [][]uint32
	pivots  []int
	result  System[uint32]
}

// candidate is a monomial that is a variable times one whose residue class is known.
type candidate struct {
	monomial monomial
	variable int
	cofactor []uint32
}

func (c *conversion) walk() System[uint32] {
	one := make([]uint32, c.dimension)
	one[0] = 1
	c.visit(c.target.one(), one)
	for len(c.queue) > 0 {
		next := c.queue[0]
		c.queue = c.queue[1:]
		c.meter.Tick(len(c.leads))
		if !slices.ContainsFunc(c.leads, func(lead monomial) bool { return c.target.divides(lead, next.monomial) }) {
			c.visit(next.monomial, c.multiply(next.cofactor, next.variable))
		}
	}
	return c.result
}

func (c *conversion) visit(m monomial, class []uint32) {
	number := uint32(len(c.result.Monomials))
	c.result.Monomials = append(c.result.Monomials, c.target.unpack(m))
	sums := make([]uint64, c.dimension+len(c.standard)+1)
	for i, value := range class {
		sums[i] = uint64(value)
	}
	sums[len(sums)-1] = 1
	for k, r := range c.echelon {
		if factor := c.field.Reduce(sums[c.pivots[k]]); factor != 0 {
			c.subMul(sums[c.pivots[k]:], r[c.pivots[k]:], factor)
		}
	}
	pivot := slices.IndexFunc(sums, func(x uint64) bool { return c.field.Reduce(x) != 0 })
	if pivot >= c.dimension {
		c.leads = append(c.leads, m)
		c.addRelation(number, sums[c.dimension:])
		return
	}
	c.echelon = append(c.echelon, c.scaled(sums, c.field.Inverse(c.field.Reduce(sums[pivot]))))
	c.pivots, c.standard = append(c.pivots, pivot), append(c.standard, number)
	c.enqueueMultiples(m, class)
}

func (c *conversion) addRelation(lead uint32, combination []uint64) {
	var v vector[uint32]
	v.push(lead, 1)
	for k, number := range slices.Backward(c.standard) {
		if value := c.field.Reduce(combination[k]); value != 0 {
			v.push(number, value)
		}
	}
	c.result.Supports = append(c.result.Supports, v.columns)
	c.result.Coefficients = append(c.result.Coefficients, v.values)
}

func (c *conversion) enqueueMultiples(m monomial, class []uint32) {
	for v := range c.variables {
		product := c.target.variable(v)
		for i, word := range m {
			product[i] += word // degrees stay below maxDimension
		}
		at, present := slices.BinarySearchFunc(c.queue, product, func(a candidate, m monomial) int {
			return c.target.compare(a.monomial, m)
		})
		if !present {
			c.meter.Tick(len(c.queue) - at)
			c.queue = slices.Insert(c.queue, at, candidate{product, v, class})
		}
	}
}
