package f4

import "slices"

// Kind is a way to compare the monomials in one block of variables.
type Kind int

// The kinds of blocks.
const (
	GrevLex Kind = iota
	GrLex
	Lex
)

// Block is a run of consecutive variables.
type Block struct {
	Kind Kind
	Size int
}

// Order is a monomial order: earlier blocks decide first. The blocks cover all variables.
type Order []Block

// Variables returns the number of variables.
func (o Order) Variables() int {
	n := 0
	for _, b := range o {
		n += b.Size
	}
	return n
}

func (o Order) graded() bool { return len(o) == 1 && o[0].Kind != Lex }

// Shape is a list of polynomials without their coefficients.
type Shape struct {
	Monomials [][]int    // exponent vectors
	Supports  [][]uint32 // for each polynomial, its distinct monomials as indices into Monomials
}

// System is a list of polynomials. Generators may list their terms in any order, and may have zero coefficients.
// In a basis the terms descend and the leading monomials ascend.
type System[C any] struct {
	Shape
	Coefficients [][]C
}

// Equal reports whether two shapes are the same, numbering included.
func (s Shape) Equal(t Shape) bool {
	return slices.EqualFunc(s.Monomials, t.Monomials, slices.Equal) && slices.EqualFunc(s.Supports, t.Supports, slices.Equal)
}

// IsUnit reports whether s is the shape of a single constant.
func (s Shape) IsUnit() bool {
	return len(s.Supports) == 1 && len(s.Supports[0]) == 1 && totalDegree(s.Monomials[s.Supports[0][0]]) == 0
}

// Homogenize makes each polynomial homogeneous with a new last variable.
func (s Shape) Homogenize() Shape {
	var h Shape
	numbers := map[[2]int]uint32{}
	for _, support := range s.Supports {
		degree := s.degree(support)
		terms := make([]uint32, len(support))
		for i, t := range support {
			key := [2]int{int(t), degree}
			if _, known := numbers[key]; !known {
				numbers[key] = uint32(len(h.Monomials))
				h.Monomials = append(h.Monomials, append(slices.Clip(s.Monomials[t]), degree-totalDegree(s.Monomials[t])))
			}
			terms[i] = numbers[key]
		}
		h.Supports = append(h.Supports, terms)
	}
	return h
}

// Dehomogenize sets the last variable of homogeneous polynomials to 1.
func (s Shape) Dehomogenize() Shape {
	monomials := make([][]int, len(s.Monomials))
	for i, e := range s.Monomials {
		monomials[i] = e[:len(e)-1]
	}
	return Shape{monomials, s.Supports}
}

func (s Shape) degree(support []uint32) int {
	degree := 0
	for _, t := range support {
		degree = max(degree, totalDegree(s.Monomials[t]))
	}
	return degree
}

func totalDegree(exponents []int) int {
	degree := 0
	for _, e := range exponents {
		degree += e
	}
	return degree
}
