package groebner

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
)

// kapur is Kapur's test in one monomial order. A basis for random values of the parameters modulo a prime serves as a
// guide: its derivation of 1 is replayed exactly.
//
// The variables of its rings are the unknowns of the system, and then one for each inequation. Later ones are greater.
type kapur[E any] struct {
	system     *System
	conditions func(inverted []E) []poly.Poly
	point      []uint64 // a value for each variable of the system's ring
	guide      chain[uint64]
	exact      chain[E]
	replay     replay[E]
}

// guidePrime is the greatest prime below 2^62.
const guidePrime = 1<<62 - 57

func newKapur[E any](s *System, f field.Field[E], conditions func([]E) []poly.Poly, kind Kind) *kapur[E] {
	order := kind.On(len(s.unknowns) + s.spare)
	slices.Reverse(order[0].Variables)
	prime, err := field.NewPrime(guidePrime)
	if err != nil {
		panic(err)
	}
	r, images := NewRing(s.ring.Meter(), f, order), NewRing(s.ring.Meter(), prime, order)
	k := &kapur[E]{system: s, conditions: conditions, replay: replay[E]{ring: r, done: map[*element[uint64]]*element[E]{}}}
	k.guide.bases = []*Basis[uint64]{images.Basis(nil, Options{Normal: kind == Lex, Cofactors: true})}
	k.exact.bases = []*Basis[E]{r.Basis(nil, Options{Normal: kind == Lex})}
	k.guide.unknowns, k.exact.unknowns = len(s.unknowns), len(s.unknowns)
	k.guide.convert = func(p poly.Poly) Poly[uint64] { return k.specialize(images, p) }
	k.exact.convert = func(p poly.Poly) Poly[E] { return r.FromPoly(s.ring, p, append([]int{}, s.unknowns...)) }
	random := rand.New(rand.NewPCG(guidePrime, 0))
	for range s.ring.Variables() {
		k.point = append(k.point, random.Uint64N(guidePrime))
	}
	return k
}

// specialize returns the image of p for the guide.
func (k *kapur[E]) specialize(images *Ring[uint64], p poly.Poly) Poly[uint64] {
	f := images.field
	sum, m := images.accumulate(), images.one()
	for _, t := range k.system.ring.Terms(p) {
		clear(m)
		for v, place := range k.system.unknowns {
			if e := t.Exponents[place]; e != 0 {
				images.multiplyByPower(m, v, e)
				t.Exponents[place] = 0
			}
		}
		c := f.FromRat(new(big.Rat).SetInt(t.Coefficient))
		for v, e := range t.Exponents {
			for square := k.point[v]; e > 0; e, square = e/2, f.Mul(square, square) {
				if e%2 == 1 {
					c = f.Mul(c, square)
				}
			}
		}
		sum.addTerm(c, m)
	}
	return sum.poly()
}

func (k *kapur[E]) decide(constraints []constraint) *proof {
	guide := k.guide.basis(constraints)
	if guide.IsUnit() {
		generator := func(i int) Poly[E] { return k.exact.generator(constraints, i) }
		if one := k.replay.lift(guide.elements[0], generator); one != nil {
			return k.proof(&Basis[E]{ring: k.replay.ring, elements: []*element[E]{one}}, constraints)
		}
	} else if solutionsLift(guide, constraints) {
		return nil
	}
	if exact := k.exact.basis(constraints); exact.IsUnit() {
		return k.proof(exact, constraints)
	}
	return nil
}

func (k *kapur[E]) proof(one *Basis[E], constraints []constraint) *proof {
	p := &proof{conditions: k.conditions(one.inverted())}
	for _, i := range one.usedGenerators() {
		p.used = append(p.used, constraints[i])
	}
	return p
}

// solutionsLift reports whether the solutions of the guide prove that there are solutions over Q(u). They do if powers
// of as many variables lead its basis as there are equations, for then the fibre has the least dimension that Krull's
// height theorem allows, and no component that meets it can lie over a proper closed subset of the spectrum of Z[u].
func solutionsLift(guide *Basis[uint64], constraints []constraint) bool {
	bound := 0
	for _, e := range guide.elements {
		lead := guide.ring.unpack(e.lead)
		if slices.Max(lead) == guide.ring.degree(e.lead) {
			bound++
		}
	}
	return bound == len(constraints)
}

// chain holds the bases of all beginnings of the latest list of constraints.
type chain[E any] struct {
	unknowns    int
	convert     func(poly.Poly) Poly[E]
	constraints []constraint
	bases       []*Basis[E] // bases[i] is that of constraints[:i]
}

// basis returns the basis of the constraints, adding one after the other and stopping at 1.
func (c *chain[E]) basis(constraints []constraint) *Basis[E] {
	for i, next := range constraints {
		if c.bases[i].IsUnit() {
			return c.bases[i]
		}
		if i < len(c.constraints) && next.list == c.constraints[i].list && next.poly.Equal(c.constraints[i].poly) {
			continue
		}
		b := c.bases[i].Extend(c.generator(constraints, i))
		c.constraints, c.bases = append(c.constraints[:i], next), append(c.bases[:i+1], b)
	}
	return c.bases[len(constraints)]
}

// generator returns constraint i as an equation.
func (c *chain[E]) generator(constraints []constraint, i int) Poly[E] {
	r, p := c.bases[0].ring, c.convert(constraints[i].poly)
	if constraints[i].list != nonZeroList {
		return p
	}
	z := c.unknowns
	for _, earlier := range constraints[:i] {
		if earlier.list == nonZeroList {
			z++
		}
	}
	return r.Sub(r.Mul(r.Var(z), p), r.One())
}
