package discover

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/translate"
)

// prime is 1 modulo 2⁵·3³·5²·7·11·…·31, so its field has the cosines of the usual angles and
// the square roots of small numbers.
const prime = 2305835932605004801

// sample is a figure modulo the prime.
type sample struct {
	*translate.Evaluator[uint64]
	variables []uint64
}

func (s *sample) holds(f circuit.Formula) bool {
	return f.Holds(func(atom circuit.Formula) bool {
		return atom.Ordered() || (s.Vector(atom.Node) == vector{}) == (atom.Relation == circuit.Zero)
	})
}

func (c *component) at(p poly.Poly, variables []uint64) uint64 {
	return poly.Evaluate(c.Prime, c.Ring, p, variables)
}

// draw returns a random figure of the component, or nil if it seems to have none.
func (c *component) draw() *sample { return c.redraw(nil, nil) }

// redraw is draw with the variables that do not move taken from another figure.
func (c *component) redraw(from *sample, moves []bool) *sample {
	d, equations := attempt{component: c, variables: make([]uint64, len(c.Variables))}, slices.Clone(c.cuts)
	for v, root := range c.Variables {
		if root.Unknown == nil {
			equations = append(equations, cut{root.Minimal, v})
		}
	}
	stays := func(v int) bool { return from != nil && !moves[v] }
	equations = slices.DeleteFunc(equations, func(k cut) bool { return stays(k.variable) })
	// Each equation has a root in about half of the attempts.
	const patience = 16
	for tries, refusals := patience<<min(len(equations), 10), 0; tries > 0 && refusals < patience; tries-- {
		for v := range d.variables {
			if d.variables[v] = c.random.Uint64N(prime); stays(v) {
				d.variables[v] = from.variables[v]
			}
		}
		d.solved = false
		if s := d.solve(equations); s != nil {
			return s
		}
		if d.solved {
			refusals++
		}
	}
	return nil
}

// attempt is a search for a figure with given values of the free parameters.
type attempt struct {
	*component
	variables []uint64
	// solved tells that the equations had a solution, even if it was no figure of the component.
	solved bool
}

// solve tries the roots of each equation, in a random order. A constant always gets the same root.
func (d *attempt) solve(equations []cut) *sample {
	if len(equations) == 0 {
		d.solved = true
		if slices.ContainsFunc(d.zeros, func(p poly.Poly) bool { return d.at(p, d.variables) != 0 }) {
			return nil
		}
		return d.figure(d.variables)
	}
	k := equations[0]
	roots := factor.Roots(d.meter, d.Prime, d.coefficients(k.Poly, k.variable, d.variables))
	if d.constant(k.variable) {
		roots = roots[:min(len(roots), 1)]
	}
	d.random.Shuffle(len(roots), func(i, j int) { roots[i], roots[j] = roots[j], roots[i] })
	for _, d.variables[k.variable] = range roots {
		if s := d.solve(equations[1:]); s != nil {
			return s
		}
	}
	return nil
}

// coefficients returns those of p in one variable, where the others have the given values.
func (c *component) coefficients(p poly.Poly, v int, variables []uint64) (all []uint64) {
	for _, coefficient := range c.Ring.Coefficients(p, v) {
		all = append(all, c.at(coefficient, variables))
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

// figure returns nil if some point does not exist.
func (c *component) figure(variables []uint64) *sample {
	s := &sample{translate.NewEvaluator[uint64](c.Circuit, c.Prime), variables}
	for _, u := range c.Unknowns {
		var value [2]uint64
		for i, f := range c.Values[u.Node] {
			denominator := c.at(f.Denominator, variables)
			if denominator == 0 {
				return nil
			}
			value[i] = c.over(c.at(f.Numerator, variables), denominator)
		}
		s.Set(u, vector{X: value[0], Y: value[1]})
	}
	if slices.ContainsFunc(c.Hypotheses, func(f geometry.Fact) bool { return !s.holds(f.Formula) }) {
		return nil
	}
	return s
}

// fraction returns the quotient of numbers of at most the given bits that x is congruent to (Wang, 1981).
func fraction(x uint64, bits int) (*big.Rat, bool) {
	r0, r1, t0, t1 := int64(prime), int64(x), int64(0), int64(1) //nolint:gosec // x is below the prime.
	for r1 >= 1<<bits {
		q := r0 / r1
		r0, r1, t0, t1 = r1, r0-q*r1, t1, t0-q*t1
	}
	return big.NewRat(r1, t1), max(t1, -t1) < 1<<bits
}
