// Package factor factors polynomials over Q into irreducibles.
//
// A polynomial is first freed of its content in the variable of least degree, the main one. What is left is
// irreducible if it is linear, or if its image at an integer point is; most calls end there. Otherwise the image is
// factored (Cantor–Zassenhaus, Hensel lifting, recombination by subsets or by lattice reduction) and each of its factors
// is lifted to all variables by sparse interpolation modulo primes.
//
// Chance only affects the time taken: a factor is accepted when it divides exactly, and it is irreducible because it
// is primitive in the main variable and has an irreducible image of the same degree. The random choices are seeded.
// All work is reported to the ring's meter.
package factor

import (
	"cmp"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/poly"
)

// Power is a factor and its multiplicity. The factor is primitive, with a positive leading coefficient.
type Power struct {
	Factor   poly.Poly
	Exponent int
}

// Poly writes p as content·∏ Factor^Exponent, with distinct factors that are irreducible over Q. They are sorted by
// total degree, then by length, then by their terms. Zero has content 0 and no factors.
func Poly(r *poly.Ring, p poly.Poly) (content *big.Int, powers []Power) {
	if p.IsZero() {
		return new(big.Int), nil
	}
	content, p = r.Primitive(p)
	f := &factorizer{ring: r, random: rand.New(rand.NewPCG(1, 2))}
	f.split(f.removeMonomial(p), 1)
	slices.SortFunc(f.found, func(a, b Power) int { return compare(r, a.Factor, b.Factor) })
	return content, f.found
}

// Irreducibles returns the distinct irreducible factors of the polynomials, in the order in which [Poly] lists them.
func Irreducibles(r *poly.Ring, polys ...poly.Poly) []poly.Poly {
	var factors []poly.Poly
	for _, p := range polys {
		_, powers := Poly(r, p)
		for _, power := range powers {
			if !slices.ContainsFunc(factors, power.Factor.Equal) {
				factors = append(factors, power.Factor)
			}
		}
	}
	return factors
}

func compare(r *poly.Ring, a, b poly.Poly) int {
	if c := cmp.Or(r.TotalDegree(a)-r.TotalDegree(b), a.Len()-b.Len()); c != 0 {
		return c
	}
	return slices.CompareFunc(r.Terms(a), r.Terms(b), func(s, t poly.Term) int {
		return cmp.Or(slices.Compare(t.Exponents, s.Exponents), s.Coefficient.Cmp(t.Coefficient))
	})
}

// factorizer collects the factors of one polynomial. Its methods take primitive polynomials of either sign.
type factorizer struct {
	ring   *poly.Ring
	random *rand.Rand
	found  []Power
}

func (f *factorizer) record(p poly.Poly, exponent int) {
	_, p = f.ring.Primitive(p)
	f.found = append(f.found, Power{p, exponent})
}

func (f *factorizer) removeMonomial(p poly.Poly) poly.Poly {
	exponents, rest := f.ring.MonomialContent(p)
	for v, e := range exponents {
		if e > 0 {
			f.record(f.ring.Var(v), e)
		}
	}
	return rest
}

// split records the factors of p^exponent.
func (f *factorizer) split(p poly.Poly, exponent int) {
	if p.IsConstant() {
		return
	}
	main := f.variables(p)[0]
	if content := f.ring.ContentIn(p, main); !content.IsConstant() {
		f.split(content, exponent)
		rest, _ := f.ring.Div(p, content)
		f.split(rest, exponent)
		return
	}
	if f.ring.Degree(p, main) == 1 {
		f.record(p, exponent)
		return
	}
	f.splitPrimitive(p, exponent)
}

// variables returns those that occur in p, by increasing degree.
func (f *factorizer) variables(p poly.Poly) []int {
	var used []int
	degrees := f.ring.Degrees(p)
	for v, degree := range degrees {
		if degree > 0 {
			used = append(used, v)
		}
	}
	slices.SortStableFunc(used, func(v, w int) int { return degrees[v] - degrees[w] })
	return used
}

// The lengths of the coordinates of a point, which grow each time that one is unlucky. A short one keeps the image
// small, but from the second coordinate on a coefficient that vanishes by chance misleads the interpolation.
const (
	lonePointBits   = 3
	sparsePointBits = 12
	pointBitsStep   = 4
	maxPointBits    = 60
)

// splitPrimitive records the factors of p^exponent, where p has no content in its main variable.
func (f *factorizer) splitPrimitive(p poly.Poly, exponent int) {
	variables := f.variables(p)
	s := &specialization{whole: p, terms: f.ring.Terms(p), main: variables[0], others: variables[1:]}
	m := f.ring.Meter()
	length := sparsePointBits
	if len(s.others) == 1 {
		length = lonePointBits
	}
	for ; ; length = min(length+pointBitsStep, maxPointBits) {
		s.choosePoint(f.random, length)
		image := f.image(s)
		if image.Lead().Sign() == 0 {
			continue
		}
		image = image.Primitive(m)
		if _, ok := newPrimeRing(m, modular.LargestPrime).squarefreeImage(image); !ok {
			if f.splitRepeated(s.whole, exponent) {
				return
			}
			if !f.isSquarefree(image, s.main) {
				continue
			}
		}
		if f.liftAll(s, zassenhaus(m, image, f.random), exponent) {
			return
		}
	}
}

func (f *factorizer) isSquarefree(image univariate.Poly, v int) bool {
	return f.ring.GCD(image.ToPoly(f.ring, v), image.Derivative().ToPoly(f.ring, v)).IsConstant()
}

// splitRepeated records the factors of p^exponent, if some are repeated.
func (f *factorizer) splitRepeated(p poly.Poly, exponent int) bool {
	parts := f.ring.Squarefree(p)
	if len(parts) == 1 {
		return false
	}
	for k, part := range parts {
		f.split(part, exponent*(k+1))
	}
	return true
}

// liftAll records the factors that have the given irreducible images. If the point proves unlucky it reports false,
// and leaves in s what is still to be factored.
func (f *factorizer) liftAll(s *specialization, images []univariate.Poly, exponent int) bool {
	if len(s.others) == 0 {
		for _, image := range images {
			f.record(image.ToPoly(f.ring, s.main), exponent)
		}
		return true
	}
	slices.SortStableFunc(images, func(a, b univariate.Poly) int { return len(a) - len(b) })
	for _, image := range images[:len(images)-1] {
		factor, cofactor, ok := f.liftFactor(s, image)
		if !ok || !f.hasImage(s, factor, image) {
			return false
		}
		f.record(factor, exponent)
		s.whole, s.terms = cofactor, f.ring.Terms(cofactor)
	}
	f.record(s.whole, exponent)
	return true
}

// hasImage checks what the proof of irreducibility rests on: that the factor's image is a multiple of the given one.
func (f *factorizer) hasImage(s *specialization, factor poly.Poly, image univariate.Poly) bool {
	at := *s
	at.whole, at.terms = factor, f.ring.Terms(factor)
	actual := f.image(&at)
	return len(actual.Scale(image.Lead()).Sub(image.Scale(actual.Lead()))) == 0
}
