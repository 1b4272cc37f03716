package discover

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
)

// component is the figures of a branch that satisfy some further equations, as many as it has cuts.
type component struct {
	*atlas
	*tower.Branch
	// cuts are solved in their order, each for its own parameter.
	cuts []cut
	// zeros choose among the solutions of the cuts and the values of the roots.
	zeros []poly.Poly
	// whole is the component that the hypotheses alone give, of which this is a part. Its cuts are the last ones.
	whole *component
}

// cut is an irreducible polynomial in the parameters.
type cut struct {
	poly.Poly
	variable int
}

// added returns the cuts that the hypotheses do not make.
func (c *component) added() []cut { return c.cuts[:len(c.cuts)-len(c.whole.cuts)] }

// movesWith marks the variables that depend on the choice of an unknown.
func (c *component) movesWith(u *circuit.Unknown) []bool {
	moves := make([]bool, len(c.Variables))
	follow := func(v int, p poly.Poly) {
		for w, degree := range c.Ring.Degrees(p) {
			moves[v] = moves[v] || degree > 0 && moves[w]
		}
	}
	for v, variable := range c.Variables {
		moves[v] = variable.Unknown == u
	}
	for _, k := range c.cuts {
		follow(k.variable, k.Poly)
	}
	for v, variable := range c.Variables {
		follow(v, variable.Minimal)
	}
	return moves
}

// split returns the parts of the component on which the first polynomial and the others are zero; some may be empty.
// A new cut is solved for a parameter of the preferred unknown if it has one, and otherwise of its last unknown.
func (c *component) split(preferred *circuit.Unknown, zeros ...poly.Poly) (parts []*component) {
	pieces := factor.Irreducibles(c.Ring, zeros[0])
	eliminate := func(pivot poly.Poly, v int) {
		var next []poly.Poly
		for _, p := range pieces {
			if c.Ring.Degree(p, v) > 0 {
				p = c.Ring.Resultant(p, pivot, v)
			}
			next = append(next, p)
		}
		pieces = factor.Irreducibles(c.Ring, next...)
	}
	for v, root := range slices.Backward(c.Variables) {
		if root.Unknown == nil {
			eliminate(root.Minimal, v)
		}
	}
	for _, k := range slices.Backward(c.cuts) {
		eliminate(k.Poly, k.variable)
	}
	for _, p := range pieces {
		cuts := append([]cut{{p, c.easiest(p, preferred)}}, c.cuts...)
		parts = append(parts, &component{c.atlas, c.Branch, cuts, slices.Concat(c.zeros, zeros), c.whole})
	}
	return parts
}

// easiest returns the variable of least degree in p among those of one unknown.
func (c *component) easiest(p poly.Poly, preferred *circuit.Unknown) int {
	best, degrees := -1, c.Ring.Degrees(p)
	for v, degree := range slices.Backward(degrees) {
		switch u := c.Variables[v].Unknown; {
		case degree == 0:
		case best < 0, u == c.Variables[best].Unknown && degree < degrees[best]:
			best = v
		case u == preferred && c.Variables[best].Unknown != preferred:
			best = v
		}
	}
	return best
}
