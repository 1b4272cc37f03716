package circuit

import (
	"math/big"
	"slices"
)

// A polynomial is given a nested form if it has so many terms, and is not so long that listing them takes long.
const (
	leastNestedTerms = 12
	mostNestedLength = 1 << 22
	mostNestedPowers = 1 << 22
)

// monomial is a term of a polynomial that is written out.
type monomial struct {
	coefficient *big.Rat
	exponents   []int32 // of the unknowns of the polynomial
}

// Nest prepares a long sum of monomials in numbers for evaluation, and leaves any other node as it is. Term by term, each
// addition would be one of two large values. By Horner's rule most are among the early unknowns, whose values are the
// simplest and change least often.
func (c *Circuit) Nest(n *Node) {
	n = n.Unsigned()
	if n.Vector || n.nested != nil || n.Length < 4*leastNestedTerms || n.Length > mostNestedLength {
		return
	}
	e := expansion{unknowns: n.unknowns}
	if !e.sum(n, big.NewRat(1, 1), big.NewRat(-1, 1)) || len(e.terms) < leastNestedTerms {
		return
	}
	slices.SortFunc(e.terms, func(s, t monomial) int { return slices.Compare(t.exponents, s.exponents) })
	// The nested form is a matter of speed, and must not count against the limits of a statement.
	bulk, longest := c.bulk, c.longest
	if nested := c.horner(e.terms, n.unknowns, 0); nested.Unsigned().ID > n.ID {
		n.nested = nested
	}
	c.bulk, c.longest = bulk, longest
}

// Nested returns a node with the same value that is quicker to evaluate, or nil.
func (n *Node) Nested() *Node { return n.nested }

// expansion lists the terms of a sum. Exponents are those of the latest unknown first.
type expansion struct {
	unknowns []int
	terms    []monomial
}

// sum adds the terms of n times a factor, whose negative is given too, and reports whether all are monomials.
func (e *expansion) sum(n *Node, factor, negative *big.Rat) bool {
	switch {
	case n.Op == Add:
		return e.sum(n.A, factor, negative) && e.sum(n.B, factor, negative)
	case n.Op == Sub:
		return e.sum(n.A, factor, negative) && e.sum(n.B, negative, factor)
	case n.Op == Neg:
		return e.sum(n.A, negative, factor)
	case n.Op == Mul && n.A.Op == Constant:
		factor = times(factor, n.A.Value)
		return e.sum(n.B, factor, new(big.Rat).Neg(factor))
	}
	term := monomial{factor, make([]int32, len(e.unknowns))}
	ok := len(e.terms)*len(e.unknowns) < mostNestedPowers && e.product(n, 1, &term)
	e.terms = append(e.terms, term)
	return ok
}

// product multiplies a term by a power of n, and reports whether n is a monomial.
func (e *expansion) product(n *Node, power int32, term *monomial) bool {
	const mostPower = 1 << 8
	switch {
	case n.Op == Constant && power == 1:
		term.coefficient = times(term.coefficient, n.Value)
		return true
	case n.Op == Variable:
		i, _ := slices.BinarySearch(e.unknowns, n.Unknown.Index)
		term.exponents[len(e.unknowns)-1-i] += power
		return true
	case n.Op == Mul && n.A == n.B:
		return power < mostPower && e.product(n.A, 2*power, term)
	default:
		return n.Op == Mul && e.product(n.A, power, term) && e.product(n.B, power, term)
	}
}

// times returns a·b, and spares the gcd where both are whole.
func times(a, b *big.Rat) *big.Rat {
	if !a.IsInt() || !b.IsInt() {
		return new(big.Rat).Mul(a, b)
	}
	product := new(big.Rat)
	product.Num().Mul(a.Num(), b.Num())
	return product
}

// horner returns the sum of descending terms without their first so many powers, in which they agree.
func (c *Circuit) horner(terms []monomial, unknowns []int, skipped int) *Node {
	sum := c.Int(0)
	if skipped == len(unknowns) {
		for _, t := range terms {
			sum = c.Add(sum, c.Rat(t.coefficient))
		}
		return sum
	}
	x := c.Unknowns[unknowns[len(unknowns)-1-skipped]].Node
	for len(terms) > 0 {
		exponent, next := terms[0].exponents[skipped], int32(0)
		end := slices.IndexFunc(terms, func(t monomial) bool { return t.exponents[skipped] != exponent })
		if end < 0 {
			end = len(terms)
		} else {
			next = terms[end].exponents[skipped]
		}
		sum, terms = c.Add(sum, c.horner(terms[:end], unknowns, skipped+1)), terms[end:]
		if exponent > next {
			sum = c.Mul(sum, c.Pow(x, int(exponent-next)))
		}
	}
	return sum
}
