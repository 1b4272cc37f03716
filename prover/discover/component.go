package discover

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// component is the figures of a branch that satisfy some further equations, its cuts. Each takes one degree of freedom.
type component struct {
	*atlas
	*tower.Branch
	// cuts are irreducible polynomials in the parameters. They are solved in their order, each for its own parameter.
	cuts []sample.Relation
	// zeros are the polynomials that the cuts were found from. They must vanish too, which rules out the further solutions
	// that resultants bring in.
	zeros []poly.Poly
	// whole is the component that the hypotheses alone give, of which this is a part. Its cuts are the last ones.
	whole *component
}

// added returns the cuts that the hypotheses do not make.
func (c *component) added() []sample.Relation { return c.cuts[:len(c.cuts)-len(c.whole.cuts)] }

// equations returns all that bind the variables, in the order in which they are solved: the cuts, and then those of the
// roots of the branch.
func (c *component) equations() []sample.Relation {
	all := slices.Clone(c.cuts)
	for v, root := range c.Variables {
		if root.Unknown == nil {
			all = append(all, sample.Relation{Poly: root.Minimal, Variable: v})
		}
	}
	return all
}

// movesWith marks the variables that depend on the choice of an unknown.
func (c *component) movesWith(u *circuit.Unknown) []bool {
	moves := make([]bool, len(c.Variables))
	for v, variable := range c.Variables {
		moves[v] = variable.Unknown == u
	}
	for _, e := range c.equations() {
		for w, degree := range c.Ring.Degrees(e.Poly) {
			moves[e.Variable] = moves[e.Variable] || degree > 0 && moves[w]
		}
	}
	return moves
}

// split returns the parts of the component on which the first polynomial and the others are zero; some may be empty.
// A new cut is solved for a parameter of the preferred unknown if it has one, and otherwise of its last unknown.
func (c *component) split(preferred *circuit.Unknown, zeros ...poly.Poly) (parts []*component) {
	pieces := factor.Irreducibles(c.Ring, zeros[0])
	for _, e := range slices.Backward(c.equations()) {
		for i, p := range pieces {
			if c.Ring.Degree(p, e.Variable) > 0 {
				pieces[i] = c.Ring.Resultant(p, e.Poly, e.Variable)
			}
		}
		pieces = factor.Irreducibles(c.Ring, pieces...)
	}
	for _, p := range pieces {
		cuts := append([]sample.Relation{{Poly: p, Variable: c.easiest(p, preferred)}}, c.cuts...)
		parts = append(parts, &component{c.atlas, c.Branch, cuts, slices.Concat(c.zeros, zeros), c.whole})
	}
	return parts
}

// easiest returns the variable of least degree in p among those of one unknown.
func (c *component) easiest(p poly.Poly, preferred *circuit.Unknown) int {
	best, degrees := -1, c.Ring.Degrees(p)
	for v, degree := range slices.Backward(degrees) {
		u := c.Variables[v].Unknown
		switch {
		case degree == 0:
		case best < 0, u == c.Variables[best].Unknown && degree < degrees[best]:
			best = v
		case u == preferred && c.Variables[best].Unknown != preferred:
			best = v
		}
	}
	return best
}
