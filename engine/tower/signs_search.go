package tower

import (
	"maps"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// maxSignCases bounds the search for a sign argument.
const maxSignCases = 1 << 16

// SignCase is a choice between the signs of an atom or, without subcases, a relation whose terms have one sign.
type SignCase struct {
	// Index is that of the atom or of the relation.
	Index              int
	Positive, Negative *SignCase
	// Depends are the atoms whose signs the case takes as given.
	Depends []int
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

// searchSigns refutes every way to complete the known signs, or returns nil.
func searchSigns(m *work.Meter, known []int, relations [][]SignTerm) *SignCase {
	search := signSearch{meter: m, signs: known}
	for _, relation := range relations {
		terms := make([]signedProduct, len(relation))
		for i, t := range relation {
			odd := slices.DeleteFunc(slices.Sorted(maps.Keys(t.Powers)), func(a int) bool { return t.Powers[a]%2 == 0 })
			terms[i] = signedProduct{t.Coefficient.Sign(), odd}
		}
		search.relations = append(search.relations, terms)
	}
	return search.refute()
}

// refute returns nil if the signs so far can be completed, or if the search is too long.
func (s *signSearch) refute() *SignCase {
	var fewest []int
	for i, relation := range s.relations {
		switch open, mixed := s.status(relation); {
		case mixed:
		case len(open) == 0:
			c := &SignCase{Index: i}
			for _, t := range relation {
				c.Depends = append(c.Depends, t.atoms...)
			}
			return c
		case fewest == nil || len(open) < len(fewest):
			fewest = open
		}
	}
	s.cases++
	if fewest == nil || s.cases > maxSignCases {
		return nil
	}
	return s.choose(fewest[0])
}

func (s *signSearch) choose(atom int) *SignCase {
	defer func() { s.signs[atom] = 0 }()
	var cases [2]*SignCase
	for i, sign := range []int{1, -1} {
		s.signs[atom] = sign
		cases[i] = s.refute()
		if cases[i] == nil || !slices.Contains(cases[i].Depends, atom) {
			return cases[i]
		}
	}
	depends := slices.Compact(slices.Sorted(slices.Values(slices.Concat(cases[0].Depends, cases[1].Depends))))
	return &SignCase{atom, cases[0], cases[1], slices.DeleteFunc(depends, func(a int) bool { return a == atom })}
}

// status returns the atoms of a relation whose signs are open, or that it has terms of both signs already.
func (s *signSearch) status(relation []signedProduct) (open []int, mixed bool) {
	s.meter.Tick(len(relation))
	seen := 0
	for _, t := range relation {
		sign := t.sign
		for _, a := range t.atoms {
			sign *= s.signs[a]
			if s.signs[a] == 0 && !slices.Contains(open, a) {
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
