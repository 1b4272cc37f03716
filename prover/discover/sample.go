package discover

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// figure gives every unknown a value modulo the prime.
type figure struct {
	*translate.Evaluator[uint64]
	// variables holds the values of those of the branch.
	variables []uint64
}

// holds takes inequalities for granted, as residues have no signs.
func (a *atlas) holds(f circuit.Formula, at *figure) bool {
	return f.Holds(sample.Test(a.Prime, at.Evaluator, func(uint64) (int, bool) { return 1, true }))
}

func (c *component) value(p poly.Poly, variables []uint64) uint64 {
	return poly.Evaluate(c.Prime, c.Ring, p, variables)
}

// draw returns a random figure of the component, or nil if it seems to have none.
func (c *component) draw() *figure { return c.redraw(nil, nil) }

// redraw is draw with the variables that do not move taken from another figure.
func (c *component) redraw(from *figure, moves []bool) (found *figure) {
	stays := func(v int) bool { return from != nil && !moves[v] }
	equations := slices.DeleteFunc(c.equations(), func(e sample.Relation) bool { return stays(e.Variable) })
	// Each equation has a root in about half of the tries. If the solutions are no figures, there are likely none.
	const patience = 16
	for tries, refusals := patience<<min(len(equations), 10), 0; tries > 0 && refusals < patience && found == nil; tries-- {
		variables, solved := c.Point(len(c.Variables)), false
		for v := range variables {
			if stays(v) {
				variables[v] = from.variables[v]
			}
		}
		c.solve(equations, variables, func() bool {
			found, solved = c.figureAt(variables), true
			return found != nil
		})
		if solved {
			refusals++
		}
	}
	return found
}

// solve calls accept at each solution, in a random order, until that returns true. A constant always gets the same root.
// Unlike [sample.Solve] it goes on where an equation loses its leading coefficient, which can be so on a whole component.
func (c *component) solve(equations []sample.Relation, variables []uint64, accept func() bool) bool {
	if len(equations) == 0 {
		return accept()
	}
	v := equations[0].Variable
	p := c.coefficients(equations[0].Poly, v, variables)
	visit := func(root uint64) bool {
		variables[v] = root
		return c.solve(equations[1:], variables, accept)
	}
	if c.constant(v) {
		roots := factor.Roots(c.meter, c.Prime, p)
		return len(roots) > 0 && visit(roots[0])
	}
	return c.Roots(v, p, visit)
}

// coefficients returns those of p in one variable, where the others have the given values.
func (c *component) coefficients(p poly.Poly, v int, variables []uint64) (all []uint64) {
	for _, coefficient := range c.Ring.Coefficients(p, v) {
		all = append(all, c.value(coefficient, variables))
	}
	return all
}

// constant reports whether a variable is a root that depends on no parameter.
func (c *component) constant(v int) bool {
	for earlier, degree := range c.Ring.Degrees(c.Variables[v].Minimal)[:v] {
		if degree > 0 && !c.constant(earlier) {
			return false
		}
	}
	return c.Variables[v].Unknown == nil
}

// radicand returns the square of a variable that is the square root of a rational number, and otherwise nil.
func (c *component) radicand(v int) *big.Rat {
	p := c.Variables[v].Minimal
	if p.Len() != 2 || p.Constant().Sign() == 0 || c.Ring.Degree(p, v) != 2 || c.Ring.TotalDegree(p) != 2 {
		return nil
	}
	return new(big.Rat).SetFrac(new(big.Int).Neg(p.Constant()), p.Leading())
}

// figureAt returns nil if the values fail the zeros of the component or a hypothesis, or if some point does not exist.
func (c *component) figureAt(variables []uint64) *figure {
	if slices.ContainsFunc(c.zeros, func(p poly.Poly) bool { return c.value(p, variables) != 0 }) {
		return nil
	}
	s := &figure{translate.NewEvaluator[uint64](c.Circuit, c.Prime), variables}
	for _, u := range c.Unknowns {
		var value [2]uint64
		for i, f := range c.Values[u.Node] {
			denominator := c.value(f.Denominator, variables)
			if denominator == 0 {
				return nil
			}
			value[i] = c.over(c.value(f.Numerator, variables), denominator)
		}
		s.Set(u, vector{X: value[0], Y: value[1]})
	}
	if slices.ContainsFunc(c.Hypotheses, func(f geometry.Fact) bool { return !c.holds(f.Formula, s) }) {
		return nil
	}
	return s
}

// fraction returns the quotient of numbers of at most the given bits that x is congruent to (Wang, 1981).
func fraction(x uint64, bits int) (*big.Rat, bool) {
	r0, r1, t0, t1 := int64(sample.Prime), int64(x), int64(0), int64(1) //nolint:gosec // x is below the prime.
	for r1 >= 1<<bits {
		q := r0 / r1
		r0, r1, t0, t1 = r1, r0-q*r1, t1, t0-q*t1
	}
	return big.NewRat(r1, t1), max(t1, -t1) < 1<<bits
}
