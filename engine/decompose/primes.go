package decompose

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
)

// minimalPrimes finds the primes by decreasing dimension, so that one is minimal unless it includes an earlier one.
func (s space) minimalPrimes(whole *Ideal) []*Ideal {
	// By Krull's height theorem no component has a smaller dimension.
	least := s.graded.Variables() - min(len(whole.Generators()), len(whole.Basis().Polys()))
	var primes []*Ideal
	var todo agenda
	for todo.push(whole); len(todo) > 0; {
		i := todo.pop()
		if i.Dimension() < least {
			break
		}
		if slices.ContainsFunc(primes, i.Includes) || slices.ContainsFunc(todo, i.Includes) {
			continue
		}
		cuts := s.splitting(i)
		if cuts == nil {
			var top []Component
			top, cuts = s.topComponents(i, false)
			for _, c := range top {
				if !slices.ContainsFunc(primes, c.Prime.Includes) {
					primes = append(primes, c.Prime)
				}
			}
		}
		for _, cut := range cuts {
			todo.push(i.With(cut))
		}
	}
	return primes
}

// splitting returns the factors of a member of i that are not themselves in i, if it finds such a member.
func (s space) splitting(i *Ideal) []groebner.Poly[field.Rat] {
	for _, g := range append(i.Basis().Polys(), i.Generators()...) {
		factors := s.factors(s.graded.ToPoly(s.integers, g, nil))
		if !slices.ContainsFunc(factors, i.Contains) {
			return factors
		}
	}
	return nil
}
