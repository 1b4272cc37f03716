package wu

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/reading"
)

// prime is an irreducible polynomial with a positive leading coefficient. Equal ones are one object.
type prime struct {
	poly.Poly
	element element
	degrees []int
	// main is its latest variable.
	main int
	// definite primes have no real zero.
	definite bool
	// semidefinite, once examined, tells that it is never negative.
	semidefinite, examined bool
}

type power struct {
	*prime
	exponent int
}

// primes factors the elements of a field, each factor once.
type primes struct {
	field  *ratfun.Field
	ring   *poly.Ring
	byHash map[uint64][]*prime
	known  map[*ratfun.Factor][]power
}

func newPrimes(f *ratfun.Field) *primes {
	return &primes{field: f, ring: f.Ring(), byHash: map[uint64][]*prime{}, known: map[*ratfun.Factor][]power{}}
}

// primeWork is charged for the bookkeeping of a new prime.
const primeWork = 1500

func (ps *primes) intern(p poly.Poly) *prime {
	hash := p.Hash()
	for _, q := range ps.byHash[hash] {
		if q.Equal(p) {
			return q
		}
	}
	ps.ring.Meter().Tick(primeWork)
	q := &prime{Poly: p, element: ps.field.FromPoly(p), degrees: ps.ring.Degrees(p)}
	q.main = slices.IndexFunc(q.degrees, func(d int) bool { return d > 0 })
	q.definite = q.even() && reading.Definite(ps.ring, p) != 0
	ps.byHash[hash] = append(ps.byHash[hash], q)
	return q
}

// even reports whether the degree in every variable is even, as it is in a polynomial that keeps its sign.
func (p *prime) even() bool {
	return !slices.ContainsFunc(p.degrees, func(d int) bool { return d%2 == 1 })
}

// of returns the sign of the constant of an element that is not zero, and its primes. A prime may be listed twice.
func (ps *primes) of(a element) (sign int, powers []power) {
	constant, factors := ps.field.Factors(a)
	for _, f := range factors {
		if ps.known[f.Factor] == nil {
			var parts []power
			_, irreducible := factor.Poly(ps.ring, f.Factor.Poly())
			for _, p := range irreducible {
				parts = append(parts, power{ps.intern(p.Factor), p.Exponent})
			}
			ps.known[f.Factor] = parts
		}
		for _, p := range ps.known[f.Factor] {
			powers = append(powers, power{p.prime, p.exponent * f.Exponent})
		}
	}
	return constant.Sign(), powers
}

// changing returns the sign of a's constant, and the primes with an odd exponent that may change their sign.
func (ps *primes) changing(a element) (sign int, odd []*prime) {
	sign, powers := ps.of(a)
	for _, p := range powers {
		if p.exponent%2 != 0 && !ps.semidefinite(p.prime) {
			odd = toggled(odd, p.prime)
		}
	}
	return sign, odd
}

// toggled adds a member to a set or takes it out.
func toggled(set []*prime, p *prime) []*prime {
	if i := slices.Index(set, p); i >= 0 {
		return slices.Delete(set, i, i+1)
	}
	return append(set, p)
}

// maxDiscriminantTerms bounds the primes whose discriminant is worth taking.
const maxDiscriminantTerms = 120

// semidefinite reports whether p is shown never to be negative. It is enough to show that it keeps its sign, as its
// leading coefficient is positive.
func (ps *primes) semidefinite(p *prime) bool {
	if !p.examined {
		p.semidefinite = p.definite || p.even() && (ps.evenTerms(p) || ps.negativeDiscriminant(p))
		p.examined = true
	}
	return p.semidefinite
}

func (ps *primes) evenTerms(p *prime) bool {
	return !slices.ContainsFunc(ps.ring.Terms(p.Poly), func(t poly.Term) bool {
		return t.Coefficient.Sign() < 0 || slices.ContainsFunc(t.Exponents, func(e int) bool { return e%2 == 1 })
	})
}

func (ps *primes) negativeDiscriminant(p *prime) bool {
	v := slices.Index(p.degrees, 2)
	if v < 0 || p.Len() > maxDiscriminantTerms {
		return false
	}
	r, c := ps.ring, ps.ring.Coefficients(p.Poly, v)
	if _, odd := ps.changing(ps.field.FromPoly(c[2])); len(odd) > 0 {
		return false
	}
	discriminant := r.Sub(r.Mul(c[1], c[1]), r.Scale(r.Mul(c[0], c[2]), big.NewInt(4)))
	if discriminant.Leading().Sign() > 0 {
		return false
	}
	_, odd := ps.changing(ps.field.FromPoly(discriminant))
	return len(odd) == 0
}
