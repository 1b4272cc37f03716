package decompose

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
)

// primary returns a primary decomposition by decreasing dimension, perhaps a redundant one.
func (s space) primary(whole *Ideal) []Component {
	var components []Component
	var todo agenda
	var meet *Ideal // the intersection of the components so far; nil while there are none
	for todo.push(whole); len(todo) > 0; {
		i := todo.pop()
		if meet != nil && i.Includes(meet) {
			continue
		}
		top, cuts := s.topComponents(i, true)
		components = append(components, top...)
		for _, cut := range cuts {
			saturation := i.Saturate(ideal.New(s.graded, cut))
			if power := s.conductor(i, saturation, cut); !power.IsConstant() {
				// i = saturation ∩ (i + power), and the last saturation is the intersection of the top components.
				todo.push(i.With(power))
				i = saturation
			}
		}
		if len(todo) == 0 {
			break
		}
		if meet != nil {
			i = meet.Intersect(i)
		}
		if meet = i; whole.Includes(meet) {
			break
		}
	}
	return components
}

// conductor returns the least power of h that multiplies the saturation of i by h into i.
func (s space) conductor(i, saturation *Ideal, h groebner.Poly[field.Rat]) groebner.Poly[field.Rat] {
	exponent := 0
	for _, g := range saturation.Generators() {
		needed := 0
		for g = i.Basis().Reduce(g); !g.IsZero(); needed++ {
			g = i.Basis().Reduce(s.graded.Mul(g, h))
		}
		exponent = max(exponent, needed)
	}
	return s.graded.Pow(h, exponent)
}

// irredundant merges components with the same prime and drops those that are not needed. They come by decreasing
// dimension, and whether one is needed depends only on those whose primes lie in its own, which come before it.
func (s space) irredundant(components []Component) []Component {
	var merged, kept []Component
	for _, c := range components {
		if k := slices.IndexFunc(merged, func(d Component) bool { return d.Prime.Equal(c.Prime) }); k >= 0 {
			merged[k].Primary = merged[k].Primary.Intersect(c.Primary)
		} else {
			merged = append(merged, c)
		}
	}
	for _, c := range merged {
		var below []*Ideal
		for _, d := range kept {
			if c.Prime.Includes(d.Prime) {
				below = append(below, d.Primary)
			}
		}
		if !slices.ContainsFunc(below, c.Primary.Includes) && !c.Primary.Includes(s.intersect(below)) {
			kept = append(kept, c)
		}
	}
	return kept
}
