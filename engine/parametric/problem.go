package parametric

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
)

// Problem is a system of equations with parameters.
type Problem struct {
	Ring      *poly.Ring
	Equations []poly.Poly
	// Unknowns are variables of the ring, greatest first. All its other variables are parameters.
	Unknowns []int
	// Order is the monomial order of the unknowns.
	Order groebner.Kind
}

func (p Problem) parameters() []int {
	parameters := []int{}
	for v := range p.Ring.Variables() {
		if !slices.Contains(p.Unknowns, v) {
			parameters = append(parameters, v)
		}
	}
	return parameters
}

// blockOrder returns the order on all variables in which the unknowns decide before the parameters.
func (p Problem) blockOrder() groebner.Order {
	return groebner.Order{{Kind: p.Order, Variables: p.Unknowns}, {Kind: groebner.GrevLex, Variables: p.parameters()}}
}
