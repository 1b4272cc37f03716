package groebner

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// constraint is one equation or inequation of a question to a [System].
type constraint struct {
	poly    poly.Poly
	degrees []int // in each variable
	list    list
	index   int // in its list
}

// list is where a constraint came from.
type list int

const (
	equationList list = iota
	zeroList
	nonZeroList
)

func newConstraint(r *poly.Ring, p poly.Poly, l list, index int) constraint {
	return constraint{p, r.Degrees(p), l, index}
}

func newConstraints(r *poly.Ring, polys []poly.Poly, l list) []constraint {
	constraints := make([]constraint, len(polys))
	for i, p := range polys {
		constraints[i] = newConstraint(r, p, l, i)
	}
	return constraints
}

func equationsOf(constraints []constraint) []constraint {
	return slices.DeleteFunc(slices.Clone(constraints), func(c constraint) bool { return c.list == nonZeroList })
}

// schedule lists the constraints by their last unknown, so that an inequation discards the unwanted solutions of a
// step before later steps build on them. Of the equations of one step, the easiest to solve comes first.
func (s *System) schedule(constraints []constraint) []constraint {
	type ranked struct {
		constraint
		stage, degree, pivot int
	}
	ranking := make([]ranked, len(constraints))
	for i, c := range constraints {
		k := ranked{constraint: c, stage: len(s.unknowns)}
		for k.stage > 0 && c.degrees[s.unknowns[k.stage-1]] == 0 {
			k.stage--
		}
		if k.stage > 0 && c.list != nonZeroList {
			last := s.unknowns[k.stage-1]
			k.degree, k.pivot = c.degrees[last], pivotSize(s.ring, c.poly, last)
		}
		ranking[i] = k
	}
	slices.SortStableFunc(ranking, func(a, b ranked) int {
		return cmp.Or(a.stage-b.stage, int(a.list-b.list), a.degree-b.degree, a.pivot-b.pivot)
	})
	scheduled := make([]constraint, len(ranking))
	for i, k := range ranking {
		scheduled[i] = k.constraint
	}
	return scheduled
}

// pivotSize measures the leading coefficient of p in a variable.
func pivotSize(r *poly.Ring, p poly.Poly, v int) int {
	coefficients := r.Coefficients(p, v)
	lead := coefficients[len(coefficients)-1]
	return lead.Len() + r.TotalDegree(lead)
}
