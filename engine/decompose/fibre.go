package decompose

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
)

// fibre decomposes ideals with finitely many zeros over Q or Q(u). Variable k of its ring is variables[k] of the
// integer ring, and the rest of those are the parameters u.
type fibre[E any] struct {
	ring      *groebner.Ring[E]
	integers  *poly.Ring
	variables []int
}

// point is a maximal ideal and a primary ideal that belongs to it; they are the same pointer if they are equal.
type point[E any] struct{ primary, prime *ideal.Ideal[E] }

func size[E any](i *ideal.Ideal[E]) int { return int(i.Degree().Int64()) }

// points returns the maximal ideals over i, with the primary components if asked for.
func (f fibre[E]) points(i *ideal.Ideal[E], primary bool) []point[E] {
	var points []point[E]
	missing := size(i)
	for _, prime := range f.primes(i, 0) {
		points = append(points, point[E]{prime, prime})
		missing -= size(prime)
	}
	if !primary || missing == 0 {
		return points
	}
	if len(points) == 1 {
		return []point[E]{{i, points[0].prime}}
	}
	// Adding ever higher powers of a prime's generators to i leads down to its component; the sizes tell when.
	powers := make([][]groebner.Poly[E], len(points))
	for k, p := range points {
		powers[k] = p.prime.Basis().Polys()
	}
	for missing > 0 {
		for k, p := range points {
			for n, g := range powers[k] {
				powers[k][n] = i.Basis().Reduce(f.ring.Mul(g, g))
			}
			if powers[k] == nil || missing == 0 {
				continue
			}
			if next := i.With(powers[k]...); size(next) > size(p.primary) {
				missing -= size(next) - size(p.primary)
				points[k].primary = next
			} else {
				powers[k] = nil // by Nakayama's lemma the powers already vanish at this point
			}
		}
	}
	return points
}

// primes splits i by the minimal polynomials of the probes from the given one on. Once every variable has an
// irreducible minimal polynomial the ideal is radical (Seidenberg), and then almost every linear form has a minimal
// polynomial of full degree.
func (f fibre[E]) primes(i *ideal.Ideal[E], probe int) []*ideal.Ideal[E] {
	if size(i) == 1 {
		return []*ideal.Ideal[E]{i}
	}
	values, degree := f.factorsAt(i, f.probe(probe))
	var primes []*ideal.Ideal[E]
	for _, value := range values {
		part := i
		if !value.IsZero() {
			part = i.With(value)
		}
		if degree == size(i) {
			primes = append(primes, part)
		} else {
			primes = append(primes, f.primes(part, probe+1)...)
		}
	}
	return primes
}

// radical adds the squarefree part of the minimal polynomial of each variable (Seidenberg).
func (f fibre[E]) radical(i *ideal.Ideal[E]) *ideal.Ideal[E] {
	for probe := range f.variables {
		values, degree := f.factorsAt(i, f.probe(probe))
		generates := degree == size(i)
		product := f.ring.One()
		for _, value := range values {
			product = i.Basis().Reduce(f.ring.Mul(product, value))
		}
		if !product.IsZero() {
			i = i.With(product)
		}
		if generates {
			break
		}
	}
	return i
}

// probe returns the variables, least first, and after them seeded linear forms with growing coefficients.
func (f fibre[E]) probe(n int) groebner.Poly[E] {
	last := len(f.variables) - 1
	if n <= last {
		return f.ring.Var(last - n)
	}
	random := rand.New(rand.NewPCG(1, uint64(n)))
	form := f.ring.Var(last)
	for v := range last {
		c := big.NewRat(1+random.Int64N(4<<min(n-last, 40)), 1)
		form = f.ring.Add(form, f.ring.Scale(f.ring.Var(v), f.ring.Field().FromRat(c)))
	}
	return form
}

// factorsAt returns the normal forms of the irreducible factors of the minimal polynomial of t, taken at t, and the
// degree of that polynomial.
func (f fibre[E]) factorsAt(i *ideal.Ideal[E], t groebner.Poly[E]) (values []groebner.Poly[E], degree int) {
	minimal, _ := i.MinimalPolynomial(t)
	line := f.ring.WithOrder(groebner.Lex.On(1))
	terms := make([]groebner.Term[E], len(minimal))
	for e, c := range minimal {
		terms[e] = groebner.Term[E]{Coefficient: c, Exponents: []int{e}}
	}
	_, powers := factor.Poly(f.integers, line.ToPoly(f.integers, line.FromTerms(terms), f.variables[:1]))
	if len(powers) == 1 && powers[0].Exponent == 1 {
		return []groebner.Poly[E]{{}}, len(minimal) - 1
	}
	for _, power := range powers {
		coefficients := f.integers.Coefficients(power.Factor, f.variables[0])
		var value groebner.Poly[E]
		for _, c := range slices.Backward(f.ring.FromPolys(f.integers, coefficients, f.variables)) {
			value = i.Basis().Reduce(f.ring.Add(f.ring.Mul(value, t), c))
		}
		values = append(values, value)
	}
	return values, len(minimal) - 1
}
