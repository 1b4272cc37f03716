package groebner

import (
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
)

// cases decides a system without parameters by cases, in the manner of Wu's zero decomposition. Variables that the
// equations seem to leave free are treated as parameters. A solution for general values is a solution. Otherwise
// there is none unless a condition of the refutation vanishes, which is a case with one parameter less.
//
// Any choice of parameters gives the right answer; a good one gives few cases.
type cases struct {
	system *System
	open   []subcase // smallest first, as one with a solution ends the search; they outlast a turn in the race
	used   []constraint
}

// subcase is the constraints of the question together with assumptions on variables that were parameters.
type subcase struct {
	unknowns    []int
	constraints []constraint
	size        int // of the assumed equations
}

// assumed is the index of a constraint that belongs to a case and not to the question.
const assumed = -1

func (c *cases) decide(constraints []constraint) *proof {
	r := c.system.ring
	if c.open == nil {
		c.open = []subcase{{determined(r, c.system.unknowns, constraints), constraints, 0}}
	}
	for len(c.open) > 0 {
		next := c.open[0]
		s := &System{ring: r, unknowns: next.unknowns}
		found := s.decide(next.constraints)
		if found == nil {
			return nil
		}
		children := c.split(next, found.conditions)
		if len(children) > 0 {
			if reasons, ok := s.regular(found.used, next.constraints); ok {
				children, c.used = nil, append(c.used, reasons...)
			}
		}
		c.open, c.used = append(c.open[1:], children...), append(c.used, found.used...)
		slices.SortStableFunc(c.open, func(a, b subcase) int { return a.size - b.size })
	}
	return &proof{used: slices.DeleteFunc(c.used, func(d constraint) bool { return d.index == assumed })}
}

// split returns disjoint cases that cover the zeros of the conditions.
func (c *cases) split(parent subcase, conditions []poly.Poly) (children []subcase) {
	r := c.system.ring
	var factors []poly.Poly
	for _, condition := range conditions {
		_, powers := factor.Poly(r, condition)
		for _, power := range powers {
			factors = append(factors, power.Factor)
		}
	}
	slices.SortStableFunc(factors, func(f, g poly.Poly) int { return f.Len() - g.Len() })
	constraints := slices.Clone(parent.constraints)
	for _, f := range factors {
		excluding := slices.IndexFunc(constraints, func(d constraint) bool {
			if d.list != nonZeroList {
				return false
			}
			_, divides := r.Div(d.poly, f)
			return divides
		})
		if excluding >= 0 {
			c.used = append(c.used, constraints[excluding])
			continue
		}
		children = append(children, subcase{
			slices.Concat([]int{easiestVariable(r, f)}, parent.unknowns),
			append(slices.Clone(constraints), newConstraint(r, f, equationList, assumed)),
			parent.size + f.Len() + r.TotalDegree(f),
		})
		constraints = append(constraints, newConstraint(r, f, nonZeroList, assumed))
	}
	return children
}

// easiestVariable returns the variable of f that has the least degree, and then the shortest leading coefficient.
func easiestVariable(r *poly.Ring, f poly.Poly) int {
	best, bestDegree, bestPivot := -1, 0, 0
	for v, degree := range r.Degrees(f) {
		if degree == 0 || best >= 0 && degree > bestDegree {
			continue
		}
		if pivot := pivotSize(r, f, v); best < 0 || degree < bestDegree || pivot <= bestPivot {
			best, bestDegree, bestPivot = v, degree, pivot
		}
	}
	return best
}

// determined returns, in the given sequence, as many variables as can each be matched with an equation of its own in
// which it occurs. Later variables are preferred.
func determined(r *poly.Ring, variables []int, constraints []constraint) []int {
	equations := equationsOf(constraints)
	owner := slices.Repeat([]int{-1}, len(equations))
	var match func(v int, seen []bool) bool
	match = func(v int, seen []bool) bool {
		r.Meter().Tick(len(equations))
		for i, equation := range equations {
			if equation.degrees[v] > 0 && !seen[i] {
				if seen[i] = true; owner[i] < 0 || match(owner[i], seen) {
					owner[i] = v
					return true
				}
			}
		}
		return false
	}
	for _, v := range slices.Backward(variables) {
		match(v, make([]bool, len(equations)))
	}
	return slices.DeleteFunc(slices.Clone(variables), func(v int) bool { return !slices.Contains(owner, v) })
}
