package discover

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/construct"
	"github.com/geoprove/geoprove/translate"
)

// prime is 1 modulo 2⁵·3³·5²·7·11·…·31, so its field has the cosines of the usual angles and the square roots of small
// numbers.
const prime = 2305835932605004801

// atlas is a problem with its figures solved.
type atlas struct {
	*translate.Plan
	construct.Survey
	plane
	meter    *work.Meter
	surveyor *construct.Surveyor
	random   *rand.Rand
	// freedom holds the number of coordinates that are chosen, by unknown.
	freedom []int
	drawn   []drawnCurve
}

// newAtlas plans a problem. Its branches are there after a call of survey.
func newAtlas(m *work.Meter, p *translate.Problem) (*atlas, error) {
	f, err := field.NewPrime(prime)
	if err != nil {
		return nil, err
	}
	//nolint:gosec // The choices must be repeatable, not secret.
	a := &atlas{plane: plane{f}, meter: m, random: rand.New(rand.NewPCG(5, 6)), drawn: drawnCurves(p)}
	if a.surveyor = construct.NewSurveyor(m, p); a.surveyor == nil {
		return nil, errNoPlan
	}
	a.Plan, a.freedom = a.surveyor.Plan(), make([]int, len(p.Unknowns))
	for _, step := range a.Steps {
		a.freedom[step.Unknown.Index] = step.Freedom()
	}
	return a, nil
}

// survey finds the branches, in a frame that leaves an unknown free to move.
func (a *atlas) survey(moving *circuit.Unknown) ([]*component, error) {
	if a.Survey = a.surveyor.Survey(moving); len(a.Branches) == 0 {
		return nil, errNoFigure
	}
	whole := make([]*component, len(a.Branches))
	for i, b := range a.Branches {
		whole[i] = &component{atlas: a, Branch: b}
	}
	return whole, nil
}

func (a *atlas) named(name string) *circuit.Unknown {
	if i := slices.IndexFunc(a.Unknowns, func(u *circuit.Unknown) bool { return u.Name == name }); i >= 0 && name != "" {
		return a.Unknowns[i]
	}
	return nil
}

// component is the figures of a branch that satisfy some further equations, as many as it has cuts.
type component struct {
	*atlas
	*construct.Branch
	// cuts are solved in their order, each for its own parameter.
	cuts []cut
	// zeros choose among the solutions of the cuts and the values of the roots.
	zeros []poly.Poly
}

// cut is an irreducible polynomial in the parameters.
type cut struct {
	poly.Poly
	variable int
}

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

func (c *component) whole() *component { return &component{atlas: c.atlas, Branch: c.Branch} }

func (c *component) at(p poly.Poly, variables []uint64) uint64 {
	return poly.Evaluate(c.Prime, c.Ring, p, variables)
}

// draw returns a random figure of the component, or nil if it seems to have none.
func (c *component) draw() *sample { return c.redraw(nil, nil) }

// redraw is draw with the variables that do not move taken from another figure.
func (c *component) redraw(from *sample, moves []bool) *sample {
	roots := len(c.cuts)
	for _, v := range c.Variables {
		if v.Unknown == nil {
			roots++
		}
	}
	// Each root exists in about half of the attempts.
	for range 16 << min(roots+len(c.zeros), 9) {
		if variables, ok := c.choose(from, moves); ok {
			if s := c.figure(variables); s != nil {
				return s
			}
		}
	}
	return nil
}

func (c *component) choose(from *sample, moves []bool) ([]uint64, bool) {
	variables := make([]uint64, len(c.Variables))
	open := func(v int) bool { return from == nil || moves[v] }
	for v := range variables {
		if variables[v] = c.random.Uint64N(prime); !open(v) {
			variables[v] = from.variables[v]
		}
	}
	for _, k := range c.cuts {
		if open(k.variable) && !c.solve(k.Poly, k.variable, variables, false) {
			return nil, false
		}
	}
	for v, root := range c.Variables {
		if root.Unknown == nil && open(v) && !c.solve(root.Minimal, v, variables, c.constant(v)) {
			return nil, false
		}
	}
	return variables, !slices.ContainsFunc(c.zeros, func(p poly.Poly) bool { return c.at(p, variables) != 0 })
}

// solve gives a variable a random root of p, or the least one.
func (c *component) solve(p poly.Poly, v int, variables []uint64, least bool) bool {
	var coefficients []uint64
	for _, coefficient := range c.Ring.Coefficients(p, v) {
		coefficients = append(coefficients, c.at(coefficient, variables))
	}
	roots := factor.Roots(c.meter, c.Prime, coefficients)
	if len(roots) == 0 {
		return false
	}
	if variables[v] = roots[0]; !least {
		variables[v] = roots[c.random.IntN(len(roots))]
	}
	return true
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

// movesWith marks the variables that depend on the choice of an unknown.
func (c *component) movesWith(u *circuit.Unknown) []bool {
	moves := make([]bool, len(c.Variables))
	for v, variable := range c.Variables {
		moves[v] = variable.Unknown == u
		for earlier, degree := range c.Ring.Degrees(variable.Minimal)[:v] {
			moves[v] = moves[v] || degree > 0 && moves[earlier]
		}
	}
	return moves
}

// split returns the parts of the component on which the first polynomial and the others are zero; some may be empty.
// A new cut is solved for a parameter of the preferred unknown if it has one, and otherwise of its last unknown.
func (c *component) split(preferred *circuit.Unknown, zeros ...poly.Poly) (parts []*component) {
	pieces := irreducibles(c.Ring, nil, zeros[0])
	eliminate := func(pivot poly.Poly, v int) {
		var next []poly.Poly
		for _, p := range pieces {
			if c.Ring.Degree(p, v) > 0 {
				p = c.Ring.Resultant(p, pivot, v)
			}
			next = irreducibles(c.Ring, next, p)
		}
		pieces = next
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
		parts = append(parts, &component{c.atlas, c.Branch, cuts, slices.Concat(c.zeros, zeros)})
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

// irreducibles adds to a list the irreducible factors of p that it lacks.
func irreducibles(r *poly.Ring, list []poly.Poly, p poly.Poly) []poly.Poly {
	_, powers := factor.Poly(r, p)
	for _, power := range powers {
		if !slices.ContainsFunc(list, power.Factor.Equal) {
			list = append(list, power.Factor)
		}
	}
	return list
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
