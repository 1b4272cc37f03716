package zippel

import (
	"slices"

	"github.com/geoprove/geoprove/engine/internal/modular"
)

// newton interpolates a vector of polynomials in one variable, a point at a time.
type newton struct {
	rows  [][]uint64   // row k has the coefficients of x^k
	basis modular.Poly // vanishes at the points so far
}

// add makes the polynomials take the values at x, and reports whether that changed them. It overwrites the values.
func (n *newton) add(m modular.Modulus, x uint64, values []uint64) bool {
	for k, power := range m.Powers(x, len(n.rows))[:len(n.rows)] {
		m.AddMultiple(values, m.Neg(power), n.rows[k])
	}
	weight := m.Evaluate(n.basis, m.Multiplier(x))
	if weight == 0 || slices.Max(values) == 0 {
		return false
	}
	n.rows = append(n.rows, make([]uint64, len(values)))
	for k, c := range m.Scale(n.basis, m.Inv(weight)) {
		m.AddMultiple(n.rows[k], c, values)
	}
	n.basis = m.Product(n.basis, modular.Poly{m.Neg(x), 1})
	return true
}

// expand returns the sum of the monomials of skeleton times the polynomials, which are in a new last variable.
func (n *newton) expand(skeleton *Sparse) *Sparse {
	s := &Sparse{Variables: skeleton.Variables + 1}
	for i := range skeleton.Coefficients {
		for k, row := range n.rows {
			if row[i] != 0 {
				s.Exponents = append(append(s.Exponents, skeleton.Monomial(i)...), int32(k))
				s.Coefficients = append(s.Coefficients, row[i])
			}
		}
	}
	return s
}
