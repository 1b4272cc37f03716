package certify

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// Budgets for the case in which a pivot is zero: from the facts about its own unknowns, from those about their
// construction, and with the conclusion.
const (
	localBudget    = 3_000_000
	ancestorBudget = 4_000_000
	wholeBudget    = 8_000_000
)

// secure makes facts of it that pivots are not zero, by refuting the cases in which they are. It returns those cases,
// and the facts that cover the pivots. What it cannot refute is missing.
func (c *claim) secure(pivots []node) (cases []certificate.Inference, nonZero []int) {
	var factors []node
	for _, n := range pivots {
		factors = appendFactors(factors, c.imported(n))
	}
	// A simple pivot that becomes a condition may spare a complicated one from being one.
	slices.SortStableFunc(factors, func(m, n node) int { return c.lastPlace(m) - c.lastPlace(n) })
	for _, n := range factors {
		if _, ok := c.cover(n); !ok {
			cases = append(cases, c.exclude(n)...)
		}
		facts, _ := c.cover(n)
		nonZero = append(nonZero, facts...)
	}
	slices.Sort(nonZero)
	return cases, slices.Compact(nonZero)
}

func (c *claim) lastPlace(n node) int {
	return slices.Index(c.order, lastUnknown(c.order, formula{Node: n}))
}

// appendFactors adds the different factors that a number is written with.
func appendFactors(factors []node, n node) []node {
	switch {
	case n.Op == circuit.Neg:
		return appendFactors(factors, n.A)
	case n.Op == circuit.Mul:
		return appendFactors(appendFactors(factors, n.A), n.B)
	case n.Op == circuit.Constant && !n.IsZero() || slices.Contains(factors, n):
		return factors
	}
	return append(factors, n)
}

// cover returns facts that keep a number from being zero, as their polynomials have all its irreducible factors.
func (c *claim) cover(n node) (facts []int, ok bool) {
	if c.raw == nil {
		c.raw = c.System(c.meter, translate.Frame{})
	}
	for _, part := range appendFactors(nil, n) {
		p := c.raw.Coordinates(part)[0]
		if p.IsZero() {
			return nil, false
		}
		_, powers := factor.Poly(c.raw.Ring, p)
		for _, power := range powers {
			i := slices.IndexFunc(c.facts, func(f formula) bool {
				return f.ExcludesZero() && slices.ContainsFunc(appendFactors(nil, c.number(f)), func(m node) bool {
					if !isSubset(m.Unknowns(), part.Unknowns()) || f.Node == c.facts[0].Node && m != part {
						return false
					}
					q := c.raw.Coordinates(m)[0]
					_, divides := c.raw.Ring.Div(q, power.Factor)
					return divides && !q.IsZero()
				})
			})
			if i < 0 {
				return nil, false
			}
			facts = append(facts, i)
		}
	}
	return facts, true
}

func isSubset(a, b []int) bool {
	return !slices.ContainsFunc(a, func(i int) bool { return !slices.Contains(b, i) })
}

// exclude adds the fact that a number is not zero, and returns the case in which it is.
func (c *claim) exclude(n node) (proof []certificate.Inference) {
	zero := n
	if n.IsNorm() {
		zero = n.A
	}
	c.assuming([]formula{circuit.Atom(circuit.Zero, zero)}, func() bool {
		var tried []int
		for level, budget := range []int64{localBudget, ancestorBudget, wholeBudget} {
			if use := c.relevant(zero, level); proof == nil && !slices.Equal(use, tried) {
				c.meter.Within(budget, func() { proof = c.refute(use) })
				tried = use
			}
		}
		return true
	})
	if proof == nil && !c.lack(c.NonZero(n)) && !c.lack([]*geometry.Expr{c.ReadNonZero(n)}) {
		c.missing = append(c.missing, c.stated...)
	}
	c.facts = append(c.facts, circuit.Atom(circuit.NonZero, zero))
	return append([]certificate.Inference{{Suppose: certificate.NewNode(zero)}}, proof...)
}

// relevant returns facts for the case in which a node is zero. At level 0 they speak of its own unknowns and the
// lengths among them; at level 1 of all that those are constructed from; at level 2 of the conclusion too.
func (c *claim) relevant(zero node, level int) (use []int) {
	wanted := make([]bool, len(c.Unknowns))
	want := func(f formula) {
		for atom := range f.Atoms {
			for _, i := range atom.Node.Unknowns() {
				wanted[i] = true
			}
		}
	}
	if want(formula{Node: zero}); level == 2 {
		want(c.facts[0])
		use = append(use, 0)
	}
	for _, u := range slices.Backward(c.order) {
		if wanted[u.Index] && (level > 0 || !u.IsPoint() && u.Name == "") {
			for _, i := range c.defining[u.Index] {
				want(c.facts[i])
				use = append(use, i)
			}
		}
	}
	for i, f := range c.facts {
		if i > 0 && f.Node != nil && (f.Relation != circuit.Zero || i > len(c.Hypotheses)) &&
			!slices.ContainsFunc(f.Node.Unknowns(), func(i int) bool { return !wanted[i] }) {
			use = append(use, i)
		}
	}
	slices.Sort(use)
	return use
}
