// Package chirotope finds which triangles of a figure turn the same way, from what is stated of some of them.
//
// The signed areas of all triangles of some points meet two kinds of identity: for four points, [bcd] − [acd] + [abd] − [abc] = 0;
// and for five, the relation of Grassmann and Plücker, [xab][xcd] − [xac][xbd] + [xad][xbc] = 0. Where all terms but one have
// known signs that do not cancel, the last has the opposite one. Both hold in mirror images too, so signs are only known against
// that of a reference triangle.
package chirotope

import "slices"

// MaxPoints bounds the points, which are numbered from 0.
const MaxPoints = 14

// Triple is the corners of a triangle, in order.
type Triple [3]int

// Sign is that of an area: 1, 0 or −1, or else Unknown.
type Sign int8

// Unknown is the sign of an area of which nothing is known.
const Unknown Sign = 2

// place returns the number of the set of corners, in colexicographic order, and the sign of their order.
func (t Triple) place() (int, Sign) {
	parity := Sign(1)
	for _, i := range [...]int{0, 1, 0} {
		if t[i] > t[i+1] {
			t[i], t[i+1], parity = t[i+1], t[i], -parity
		}
	}
	if t[0] == t[1] || t[1] == t[2] {
		return 0, 0
	}
	return t[2]*(t[2]-1)*(t[2]-2)/6 + t[1]*(t[1]-1)/2 + t[0], parity
}

// Facts are what is stated of a figure.
type Facts struct {
	Points int
	// Flat triangles have no area, and Proper ones do.
	Flat, Proper []Triple
	Links        []Link
}

// Link says that two areas have one sign, which may be zero. If it is Guarded, that is only said of a proper First.
type Link struct {
	First, Second Triple
	Guarded       bool
}

// Signs are those of all areas, in the figures where a reference triangle turns counterclockwise.
type Signs struct {
	Reference Triple

	facts                 *Facts
	signs                 []Sign
	changed, contradicted bool
}

// Against returns the signs that follow if a proper triangle turns counterclockwise, or nil if no figure meets the facts.
func (f *Facts) Against(reference Triple) *Signs {
	n := f.Points
	s := &Signs{Reference: reference, facts: f, signs: slices.Repeat([]Sign{Unknown}, n*(n-1)*(n-2)/6)}
	for _, t := range f.Flat {
		s.set(t, 0)
	}
	if s.set(reference, 1); !s.close() {
		return nil
	}
	return s
}

// Of returns the sign of an area, as far as it is known.
func (s *Signs) Of(t Triple) Sign {
	i, parity := t.place()
	if parity == 0 {
		return 0
	}
	return product(parity, s.signs[i])
}

// Settle is [Signs.Of] that also tries each sign in turn, and keeps one if the others contradict the facts.
func (s *Signs) Settle(t Triple) Sign {
	if s.Of(t) != Unknown {
		return s.Of(t)
	}
	var possible []Signs
	for _, sign := range []Sign{1, -1, 0} {
		trial := Signs{Reference: s.Reference, facts: s.facts, signs: slices.Clone(s.signs)}
		if trial.set(t, sign); trial.close() {
			possible = append(possible, trial)
		}
		if len(possible) > 1 {
			return Unknown
		}
	}
	if len(possible) == 1 {
		*s = possible[0]
	}
	return s.Of(t)
}

func product(a, b Sign) Sign {
	if a != 0 && b != 0 && (a == Unknown || b == Unknown) {
		return Unknown
	}
	return a * b
}

func (s *Signs) set(t Triple, sign Sign) {
	switch known := s.Of(t); {
	case sign == Unknown || sign == known:
	case known == Unknown:
		i, parity := t.place()
		s.signs[i], s.changed = parity*sign, true
	default:
		s.contradicted = true
	}
}

// close draws all conclusions, and reports whether they agree.
func (s *Signs) close() bool {
	for s.changed && !s.contradicted {
		s.changed = false
		for _, l := range s.facts.Links {
			if first := s.Of(l.First); !l.Guarded || first != 0 {
				s.set(l.Second, first)
			}
			if !l.Guarded {
				s.set(l.First, s.Of(l.Second))
			}
		}
		for d := range s.facts.Points {
			for c := range d {
				for b := range c {
					for a := range b {
						s.relate(a, b, c, d)
					}
				}
			}
		}
	}
	return !s.contradicted && !slices.ContainsFunc(s.facts.Proper, func(t Triple) bool { return s.Of(t) == 0 })
}

// relate applies the identities of four points, and of these with each fifth.
func (s *Signs) relate(a, b, c, d int) {
	unit := s.Reference
	s.cancel([]term{{unit, {b, c, d}}, {unit, {c, a, d}}, {unit, {a, b, d}}, {unit, {b, a, c}}})
	for x := range s.facts.Points {
		if x != a && x != b && x != c && x != d {
			s.cancel([]term{{{x, a, b}, {x, c, d}}, {{x, c, a}, {x, b, d}}, {{x, a, d}, {x, b, c}}})
		}
	}
}

// term is a product of two areas.
type term [2]Triple

// cancel uses that some terms add up to zero.
func (s *Signs) cancel(terms []term) {
	var sum Sign
	var open *term
	for i, t := range terms {
		sign := product(s.Of(t[0]), s.Of(t[1]))
		switch {
		case sign == Unknown && open == nil:
			open = &terms[i]
		case sign == Unknown, sign*sum < 0:
			return
		case sign != 0:
			sum = sign
		}
	}
	if open == nil {
		s.contradicted = s.contradicted || sum != 0
		return
	}
	for i, factor := range open {
		if known := s.Of(factor); known != Unknown && known != 0 {
			s.set(open[1-i], -sum*known)
		}
	}
}
