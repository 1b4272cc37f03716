package translate

import (
	"cmp"
	"maps"
	"math/big"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// rigid reports whether no atom has coordinates in it or depends on the origin.
func (p *Problem) rigid(atoms []circuit.Formula) bool {
	w := affineWeights{weights: make([]weight, p.Len()), seen: make([]bool, p.Len()), ok: true}
	for _, atom := range atoms {
		w.ok = len(w.of(atom.Node)) == 0 && w.ok
	}
	return w.ok
}

// weight is the multiple of a translation by which a vector moves, as a sum of rational multiples of fractions.
type weight map[fraction]*big.Rat

// fraction is one number over another, either of which is nil for 1.
type fraction struct{ over, under *circuit.Node }

// maxFractions bounds the terms of a weight, and maxSummands how deep a number is taken apart into them.
const (
	maxFractions = 64
	maxSummands  = 8
)

// affineWeights finds the weights of nodes.
type affineWeights struct {
	weights []weight
	seen    []bool
	ok      bool
}

func (w *affineWeights) of(n *circuit.Node) weight {
	if n == nil {
		return nil
	}
	if _, _, difference := n.Ends(); difference || w.seen[n.ID] {
		return w.weights[n.ID]
	}
	a, b := w.of(n.A), w.of(n.B)
	var sum weight
	switch {
	case n.Op == circuit.Pair:
		w.ok = false
	case n.Op == circuit.Variable && n.Vector:
		sum = weight{{}: big.NewRat(1, 1)}
	case len(a)+len(b) == 0:
	case n.Op == circuit.Add:
		sum = weight{}.plus(a, big.NewRat(1, 1)).plus(b, big.NewRat(1, 1))
	case n.Op == circuit.Sub:
		sum = weight{}.plus(a, big.NewRat(1, 1)).plus(b, big.NewRat(-1, 1))
	case n.Op == circuit.Neg:
		sum = weight{}.plus(a, big.NewRat(-1, 1))
	case n.Op == circuit.Mul:
		sum = w.product(asWeight(n.A, 0), b)
	default:
		w.ok = false
	}
	if len(sum) > maxFractions {
		sum, w.ok = nil, false
	}
	w.seen[n.ID], w.weights[n.ID] = true, sum.cancelled()
	return w.weights[n.ID]
}

// plus adds a multiple of another weight in place.
func (a weight) plus(b weight, times *big.Rat) weight {
	for f, c := range b {
		sum := new(big.Rat).Mul(c, times)
		if a[f] != nil {
			sum.Add(sum, a[f])
		}
		if a[f] = sum; sum.Sign() == 0 {
			delete(a, f)
		}
	}
	return a
}

// product multiplies weights, as long as no term gets two numerators or two denominators.
func (w *affineWeights) product(a, b weight) weight {
	sum := weight{}
	for f, c := range a {
		for g, d := range b {
			w.ok = w.ok && (f.over == nil || g.over == nil) && (f.under == nil || g.under == nil)
			sum.plus(weight{{cmp.Or(f.over, g.over), cmp.Or(f.under, g.under)}: d}, c)
		}
	}
	return sum
}

// asWeight takes a number apart into its terms.
func asWeight(n *circuit.Node, depth int) weight {
	one := big.NewRat(1, 1)
	switch {
	case n.Op == circuit.Constant:
		return weight{}.plus(weight{{}: one}, n.Value)
	case depth == maxSummands:
	case n.Op == circuit.Add:
		return asWeight(n.A, depth+1).plus(asWeight(n.B, depth+1), one)
	case n.Op == circuit.Sub:
		return asWeight(n.A, depth+1).plus(asWeight(n.B, depth+1), big.NewRat(-1, 1))
	case n.Op == circuit.Neg:
		return weight{}.plus(asWeight(n.A, depth+1), big.NewRat(-1, 1))
	case n.Op == circuit.Mul && n.A.Op == circuit.Constant:
		return weight{}.plus(asWeight(n.B, depth+1), n.A.Value)
	case n.Op == circuit.Variable && n.Unknown.Under != nil:
		terms := weight{}
		for f, c := range asWeight(n.Unknown.Over, depth+1) {
			if f.under != nil {
				return weight{{over: n}: one}
			}
			terms[fraction{f.over, n.Unknown.Under}] = c
		}
		return terms
	}
	return weight{{over: n}: one}
}

// cancelled puts a constant for the terms with one denominator, where their numerators add up to a multiple of it.
func (a weight) cancelled() weight {
	numerators := map[*circuit.Node]weight{}
	for f, c := range a {
		if f.under != nil && numerators[f.under] == nil {
			numerators[f.under] = weight{}
		}
		if f.under != nil {
			numerators[f.under][fraction{over: f.over}] = c
		}
	}
	for under, over := range numerators {
		whole := asWeight(under, 1)
		for f, c := range whole {
			if over[f] == nil {
				break
			}
			if ratio := new(big.Rat).Quo(over[f], c); len(over.plus(whole, new(big.Rat).Neg(ratio))) == 0 {
				maps.DeleteFunc(a, func(g fraction, _ *big.Rat) bool { return g.under == under })
				a.plus(weight{{}: ratio}, big.NewRat(1, 1))
			}
			break
		}
	}
	return a
}
