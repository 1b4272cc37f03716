package zippel

import "github.com/geoprove/geoprove/engine/internal/modular"

// vandermonde solves sum_i c[i] * nodes[i]^(k+1) = values[k] for c, in quadratic time and linear space (Zippel,
// "Interpolating polynomials from their values", 1990).
type vandermonde struct {
	nodes    []modular.Multiplier
	master   modular.Poly // the product of z - node
	scales   []uint64     // 1/(node * master'(node))
	reversed []uint64
}

// newVandermonde fails if two nodes are equal.
func newVandermonde(m modular.Modulus, nodes []uint64) (*vandermonde, bool) {
	n := len(nodes)
	v := &vandermonde{nodes: make([]modular.Multiplier, n), master: make(modular.Poly, n+1)}
	v.scales, v.reversed = make([]uint64, n), make([]uint64, n)
	v.master[n] = 1
	for i, node := range nodes {
		v.nodes[i] = m.Multiplier(node)
		// The master grows downwards from its leading coefficient; each entry is read before it is written.
		m.AddMultiple(v.master[n-i-1:], m.Neg(node), v.master[n-i:])
	}
	derivative, product := m.Derivative(v.master), uint64(1)
	for i, node := range nodes {
		v.reversed[i] = m.Mul(node, m.Evaluate(derivative, v.nodes[i]))
		v.scales[i], product = product, m.Mul(product, v.reversed[i])
	}
	if product == 0 {
		return nil, false
	}
	inverse := m.Inv(product)
	for i := n - 1; i >= 0; i-- {
		v.scales[i], inverse = m.Mul(v.scales[i], inverse), m.Mul(inverse, v.reversed[i])
	}
	return v, true
}

// solve reads the first len(c) values.
func (v *vandermonde) solve(m modular.Modulus, c, values []uint64) {
	numerator := v.reversed
	for k := range numerator {
		numerator[k] = m.Dot(v.master[k+1:], values)
	}
	for i, node := range v.nodes {
		c[i] = m.Mul(v.scales[i], m.Evaluate(numerator, node))
	}
}

// consistent reports whether the value after those that solve reads agrees with them.
func (v *vandermonde) consistent(m modular.Modulus, values []uint64) bool {
	return m.Dot(v.master, values) == 0
}
