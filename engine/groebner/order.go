package groebner

import (
	"slices"

	"github.com/geoprove/geoprove/engine/internal/f4"
)

// Kind is a way to compare monomials in one block of variables.
type Kind f4.Kind

// The graded reverse lexicographic, graded lexicographic and lexicographic comparisons.
const (
	GrevLex = Kind(f4.GrevLex)
	GrLex   = Kind(f4.GrLex)
	Lex     = Kind(f4.Lex)
)

// Block is a group of variables, greatest first, and how monomials in them compare.
type Block struct {
	Kind      Kind
	Variables []int
}

// Order is a monomial order: the first block in which two monomials differ decides. Its blocks together hold each of
// the variables 0, 1, …, n-1 once.
type Order []Block

// On returns the order of this kind on n variables, of which variable 0 is the greatest.
func (k Kind) On(n int) Order {
	variables := make([]int, n)
	for v := range variables {
		variables[v] = v
	}
	return Order{{k, variables}}
}

// Elimination returns an order on n variables in which a monomial that has one of the eliminated variables is greater
// than every monomial that has none. Both blocks are compared by [GrevLex].
func Elimination(n int, eliminated ...int) Order {
	var first, rest []int
	for v := range n {
		if slices.Contains(eliminated, v) {
			first = append(first, v)
		} else {
			rest = append(rest, v)
		}
	}
	return Order{{GrevLex, first}, {GrevLex, rest}}
}

// Variables returns all variables, greatest first.
func (o Order) Variables() []int {
	var all []int
	for _, b := range o {
		all = append(all, b.Variables...)
	}
	return all
}
