package ideal

import (
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/work"
)

// Dimension returns the dimension of the variety, or -1 if it is empty.
func (i *Ideal[E]) Dimension() int {
	if i.IsUnit() {
		return -1
	}
	return len(i.IndependentVariables())
}

// IndependentVariables returns, in ascending order, a largest set of variables of which no non-zero polynomial is in
// the ideal. Variables that are less in the order of the ring are preferred. It is empty for the whole ring.
func (i *Ideal[E]) IndependentVariables() []int {
	b := i.gradedBasis()
	if b.IsUnit() {
		return nil
	}
	all := i.ring.Order().Variables()
	s := coverSearch{meter: i.ring.Meter(), best: all, barred: make([]bool, len(all))}
	for _, lead := range leads(b) {
		s.supports = append(s.supports, slices.DeleteFunc(slices.Clone(all), func(v int) bool { return lead[v] == 0 }))
	}
	slices.SortStableFunc(s.supports, func(a, b []int) int { return len(a) - len(b) })
	s.extend(nil, s.supports)
	return slices.DeleteFunc(span(0, len(all)), func(v int) bool { return slices.Contains(s.best, v) })
}

// leads returns the exponents of the leading monomials of a basis.
func leads[E any](b *groebner.Basis[E]) [][]int {
	var exponents [][]int
	for _, p := range b.Polys() {
		exponents = append(exponents, b.Ring().Lead(p).Exponents)
	}
	return exponents
}

// coverSearch looks by branch and bound for a smallest set of variables that meets the support of every leading
// monomial. The other variables are independent (Kredel and Weispfenning).
type coverSearch struct {
	meter    *work.Meter
	supports [][]int
	barred   []bool // variables whose choice an earlier branch has explored
	best     []int
}

func (s *coverSearch) extend(cover []int, unmet [][]int) {
	s.meter.Tick(1 + len(unmet)*len(s.barred))
	if len(cover)+s.disjoint(unmet) >= len(s.best) {
		return
	}
	if len(unmet) == 0 {
		s.best = slices.Clone(cover)
		return
	}
	choices := slices.DeleteFunc(slices.Clone(unmet[0]), func(v int) bool { return s.barred[v] })
	for _, v := range choices {
		s.extend(append(cover, v), slices.DeleteFunc(slices.Clone(unmet), func(support []int) bool {
			return slices.Contains(support, v)
		}))
		s.barred[v] = true
	}
	for _, v := range choices {
		s.barred[v] = false
	}
}

// disjoint counts some pairwise disjoint supports, each of which needs a variable of its own.
func (s *coverSearch) disjoint(supports [][]int) int {
	taken, count := make([]bool, len(s.barred)), 0
	for _, support := range supports {
		if !slices.ContainsFunc(support, func(v int) bool { return taken[v] }) {
			count++
			for _, v := range support {
				taken[v] = true
			}
		}
	}
	return count
}
