package evidence

import (
	"maps"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// maxSignCases bounds the search for a sign argument.
const maxSignCases = 1 << 16

// signCase is a choice between the signs of an atom or, without subcases, a relation whose terms have one sign.
type signCase struct {
	index              int
	positive, negative *signCase
	// depends are the atoms whose signs the case takes as given.
	depends []int
}

func (c *signCase) all(yield func(*signCase) bool) {
	for stack := []*signCase{c}; len(stack) > 0 && yield(stack[len(stack)-1]); {
		if c, stack = stack[len(stack)-1], stack[:len(stack)-1]; c.positive != nil {
			stack = append(stack, c.negative, c.positive)
		}
	}
}

// signedProduct is a sign times the signs of atoms.
type signedProduct struct {
	sign  int
	atoms []int
}

// signSearch is backtracking that leaves out the choices which a contradiction does not depend on.
type signSearch struct {
	meter     *work.Meter
	signs     []int
	relations [][]signedProduct
	cases     int
}

func (s *Signs) search(m *work.Meter) *signCase {
	search := signSearch{meter: m}
	for _, a := range s.atoms {
		search.signs = append(search.signs, a.sign)
	}
	for _, relation := range s.relations {
		terms := make([]signedProduct, len(relation))
		for i, t := range relation {
			odd := slices.DeleteFunc(slices.Sorted(maps.Keys(t.powers)), func(a int) bool { return t.powers[a]%2 == 0 })
			terms[i] = signedProduct{t.coefficient.Sign(), odd}
		}
		search.relations = append(search.relations, terms)
	}
	return search.refute()
}

// refute returns nil if the signs so far can be completed, or if the search is too long.
func (s *signSearch) refute() *signCase {
	var fewest []int
	for i, relation := range s.relations {
		switch open, mixed := s.status(relation); {
		case mixed:
		case len(open) == 0:
			c := &signCase{index: i}
			for _, t := range relation {
				c.depends = append(c.depends, t.atoms...)
			}
			return c
		case fewest == nil || len(open) < len(fewest):
			fewest = open
		}
	}
	if s.cases++; fewest == nil || s.cases > maxSignCases {
		return nil
	}
	return s.choose(fewest[0])
}

func (s *signSearch) choose(atom int) *signCase {
	defer func() { s.signs[atom] = 0 }()
	var cases [2]*signCase
	for i, sign := range []int{1, -1} {
		s.signs[atom] = sign
		if cases[i] = s.refute(); cases[i] == nil || !slices.Contains(cases[i].depends, atom) {
			return cases[i]
		}
	}
	depends := slices.Compact(slices.Sorted(slices.Values(slices.Concat(cases[0].depends, cases[1].depends))))
	return &signCase{atom, cases[0], cases[1], slices.DeleteFunc(depends, func(a int) bool { return a == atom })}
}

// status returns the atoms of a relation whose signs are open, or that it has terms of both signs already.
func (s *signSearch) status(relation []signedProduct) (open []int, mixed bool) {
	s.meter.Tick(len(relation))
	seen := 0
	for _, t := range relation {
		sign := t.sign
		for _, a := range t.atoms {
			if sign *= s.signs[a]; s.signs[a] == 0 && !slices.Contains(open, a) {
				open = append(open, a)
			}
		}
		if sign*seen < 0 {
			return nil, true
		} else if sign != 0 {
			seen = sign
		}
	}
	return open, false
}
