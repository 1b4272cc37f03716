package check

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// signs is the set of those that a number may have.
type signs uint8

const (
	negative signs = 1 << iota
	zero
	positive
	anySign = negative | zero | positive
)

func signOf(n int) signs { return zero << max(0, min(n, 1)) >> max(0, min(-n, 1)) }

func readSigns(text certificate.SignSet) (s signs) {
	for _, c := range text {
		i := strings.IndexRune("-0+", c)
		need(i >= 0, "there is no sign %q", c)
		s |= 1 << i
	}
	return s
}

func (s signs) isStrict() bool { return s == negative || s == positive }

func (s signs) times(t signs) (product signs) {
	if s&positive != 0 {
		product |= t
	}
	if s&negative != 0 {
		product |= t&zero | t&negative<<2 | t&positive>>2
	}
	if s&zero != 0 && t != 0 {
		product |= zero
	}
	return product
}

func (s signs) plus(t signs) signs {
	switch {
	case s == 0 || t == 0:
		return 0
	case s&positive != 0 && t&negative != 0, s&negative != 0 && t&positive != 0:
		return anySign
	}
	return (s|t)&^zero | s&t&zero
}

// power returns the signs of a positive power.
func (s signs) power(exponent int) signs {
	if exponent%2 == 0 && s&negative != 0 {
		return s&^negative | positive
	}
	return s
}

// signCase is what is known of a supposed point in one case.
type signCase struct {
	atoms     []atom
	relations []relation
	absurd    bool
}

// atom is a number. If its polynomial is known, the value of that is a positive multiple of it.
type atom struct {
	poly.Poly
	known bool
	signs signs
	// variable is the one that the polynomial is, or -1.
	variable int
}

// relation is some terms that add up to zero.
type relation []signedTerm

// signedTerm is a number of which only the signs are known, times some atoms.
type signedTerm struct {
	signs signs
	atoms []int
}

func (c signCase) fork() signCase {
	return signCase{slices.Clone(c.atoms), slices.Clip(c.relations), c.absurd}
}

func (r *reals) newAtom(p poly.Poly, s signs) atom {
	v := -1
	if p.Len() == 1 {
		v = slices.Index(r.ring.Degrees(p), 1)
	}
	if v >= 0 && !p.Equal(r.ring.Var(v)) {
		v = -1
	}
	return atom{p, true, s, v}
}

func (r *reals) add(p poly.Poly, s signs) { r.atoms = append(r.atoms, r.newAtom(p, s)) }

func (r *reals) atom(i int) *atom {
	need(i >= 0 && i < len(r.atoms), "there is no atom %d", i)
	return &r.atoms[i]
}

func (r *reals) polynomialOf(i int) poly.Poly {
	need(r.atom(i).known, "the atom %d has no polynomial any more", i)
	return r.atoms[i].Poly
}

func (r *reals) variableSigns() []signs {
	all := slices.Repeat([]signs{anySign}, r.ring.Variables())
	for _, a := range r.atoms {
		if a.variable >= 0 {
			all[a.variable] &= a.signs
		}
	}
	return all
}

// termSigns returns the signs that the terms of a polynomial allow it.
func (r *reals) termSigns(p poly.Poly, variables []signs) signs {
	sum := zero
	r.meter.Tick(p.Len() * len(variables))
	for _, t := range r.ring.Terms(p) {
		s := signOf(t.Coefficient.Sign())
		for v, e := range t.Exponents {
			if e > 0 {
				s = s.times(variables[v].power(e))
			}
		}
		sum = sum.plus(s)
	}
	return sum
}

func (r *reals) narrow(i int, s signs) {
	a := r.atom(i)
	a.signs &= s
	r.absurd = r.absurd || a.signs == 0
	r.propagate()
}

// propagate takes from each atom the signs with which a relation cannot hold, until there is none to take.
func (r *reals) propagate() {
	for changed := true; changed && !r.absurd; {
		changed = false
		for _, terms := range r.relations {
			r.absurd = r.absurd || !r.mayHold(terms)
			for _, t := range terms {
				for _, i := range t.atoms {
					changed = r.sift(i, terms) || changed
				}
			}
		}
	}
}

// sift is propagate for one atom and one relation. It reports whether the atom lost a sign.
func (r *reals) sift(i int, terms relation) bool {
	before, left := r.atoms[i].signs, signs(0)
	if before&(before-1) == 0 {
		return false
	}
	for _, s := range [...]signs{negative, zero, positive} {
		if r.atoms[i].signs = s; before&s != 0 && r.mayHold(terms) {
			left |= s
		}
	}
	r.atoms[i].signs, r.absurd = left, r.absurd || left == 0
	return left != before
}

func (r *reals) mayHold(terms relation) bool {
	sum := zero
	for _, t := range terms {
		r.meter.Tick(1 + len(t.atoms))
		for rest := t.atoms; len(rest) > 0; {
			exponent := 1
			for exponent < len(rest) && rest[exponent] == rest[0] {
				exponent++
			}
			t.signs, rest = t.signs.times(r.atoms[rest[0]].signs.power(exponent)), rest[exponent:]
		}
		sum = sum.plus(t.signs)
	}
	return sum&zero != 0
}
