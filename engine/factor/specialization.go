package factor

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/poly"
)

// specialization is a polynomial with integers put for all its variables but the main one.
type specialization struct {
	whole  poly.Poly
	terms  []poly.Term
	main   int
	others []int
	point  []*big.Int
}

// choosePoint draws a point with coordinates of the given length.
func (s *specialization) choosePoint(random *rand.Rand, length int) {
	s.point = make([]*big.Int, len(s.terms[0].Exponents))
	for _, v := range s.others {
		s.point[v] = big.NewInt(2 + random.Int64N(1<<length))
	}
}

func (f *factorizer) image(s *specialization) univariate.Poly {
	powers := make([][]*big.Int, len(s.point))
	degrees := f.ring.Degrees(s.whole)
	for _, v := range s.others {
		powers[v] = make([]*big.Int, degrees[v]+1)
	}
	image := univariate.Zeros(degrees[s.main] + 1)
	var value, next big.Int
	for _, t := range s.terms {
		value.Set(t.Coefficient)
		for _, v := range s.others {
			e := t.Exponents[v]
			if e == 0 {
				continue
			}
			if powers[v][e] == nil {
				powers[v][e] = new(big.Int).Exp(s.point[v], big.NewInt(int64(e)), nil)
			}
			f.ring.Meter().Tick(len(value.Bits()) * len(powers[v][e].Bits()))
			value.Set(next.Mul(&value, powers[v][e]))
		}
		sum := image[t.Exponents[s.main]]
		sum.Add(sum, &value)
	}
	return image
}

// liftFactor returns the factor of the polynomial whose image is given, and its cofactor. It works modulo one prime
// after another until the result divides; it reports false if the point is unlucky.
func (f *factorizer) liftFactor(s *specialization, image univariate.Poly) (factor, cofactor poly.Poly, ok bool) {
	lead, bound := s.terms[0].Coefficient, f.factorBits(s)
	var terms []poly.Term
	modulus := big.NewInt(1)
	for p := modular.LargestPrime; modulus.BitLen() <= bound; p = modular.PreviousPrime(p) {
		k := newPrimeRing(f.ring.Meter(), p)
		if k.Big(lead) == 0 || k.Big(image.Lead()) == 0 {
			continue
		}
		g, ok := newSparseLift(k, s, f.random).lift(k.reduce(image))
		if !ok {
			break
		}
		// Scaled to the leading coefficient of the whole, the factor is integral and the same for every prime.
		terms = k.chineseRemainder(terms, modulus, g, k.Mul(k.Big(lead), k.Inv(g[0].coefficient)))
		_, factor = f.ring.Primitive(f.ring.FromTerms(terms))
		if cofactor, ok = f.ring.Div(s.whole, factor); ok {
			return factor, cofactor, true
		}
	}
	return poly.Poly{}, poly.Poly{}, false
}

// factorBits bounds the length of the coefficients of a factor that is scaled to the leading coefficient of the
// whole, through Mahler's measure, with a bit for the sign.
func (f *factorizer) factorBits(s *specialization) int {
	length := 0
	for _, t := range s.terms {
		length = max(length, t.Coefficient.BitLen())
	}
	for _, degree := range f.ring.Degrees(s.whole) {
		length += degree
	}
	return length + bits.Len(uint(len(s.terms))) + 1
}

// chineseRemainder merges terms known modulo the modulus with scale·g modulo the prime, and updates the modulus.
// Both lists are in decreasing lex order.
func (k primeRing) chineseRemainder(known []poly.Term, modulus *big.Int, g []residueTerm, scale uint64) []poly.Term {
	inverse := k.Inv(k.Big(modulus))
	old := new(big.Int).Set(modulus)
	modulus.Mul(modulus, new(big.Int).SetUint64(k.P))
	var merged []poly.Term
	for len(known) > 0 || len(g) > 0 {
		k.meter.Tick(len(old.Bits()))
		term, residue := poly.Term{Coefficient: new(big.Int)}, uint64(0)
		if len(known) > 0 && (len(g) == 0 || slices.Compare(known[0].Exponents, g[0].exponents) >= 0) {
			term, known = known[0], known[1:]
		}
		if len(g) > 0 && (term.Exponents == nil || slices.Equal(term.Exponents, g[0].exponents)) {
			term.Exponents, residue, g = g[0].exponents, k.Mul(g[0].coefficient, scale), g[1:]
		}
		step := new(big.Int).SetUint64(k.Mul(k.Sub(residue, k.Big(term.Coefficient)), inverse))
		term.Coefficient = symmetric(step.Add(step.Mul(step, old), term.Coefficient), modulus)
		merged = append(merged, term)
	}
	return merged
}
