package factor

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

const (
	// firstPrime is small, since the cost of a pattern grows with the prime's length, yet few images are singular.
	firstPrime = 29
	// patternPrimes is the number of factorization patterns that are compared before lifting.
	patternPrimes = 5
	// mostSubsets is the number of subsets of one size beyond which lattice reduction is faster than trying them.
	mostSubsets = 1000
	// firstKnapsackDigits is the number of bits that lattice reduction first takes from each coefficient.
	firstKnapsackDigits = 64
)

// pattern is what the factorizations of a polynomial modulo several primes say about it.
type pattern struct {
	// degrees has bit d set if a factor over Z may have degree d.
	degrees *big.Int
	// ring is the prime with the fewest factors, and classes are those.
	ring    primeRing
	classes []degreeClass
	count   int
}

func (p pattern) irreducible() bool {
	ones := 0
	for _, word := range p.degrees.Bits() {
		ones += bits.OnesCount(uint(word))
	}
	return ones == 2
}

func nextPrime(n uint64) uint64 {
	for n += 2; ; n += 2 {
		divisor := uint64(3)
		for divisor*divisor <= n && n%divisor != 0 {
			divisor += 2
		}
		if divisor*divisor > n {
			return n
		}
	}
}

// squarefreeImage returns f made monic modulo the prime, if it keeps its degree and is squarefree there.
func (k primeRing) squarefreeImage(f univariate.Poly) (dense, bool) {
	image := k.reduce(f)
	if len(image) != len(f) {
		return nil, false
	}
	return k.Monic(image), k.GCD(image, k.Derivative(image)).Degree() == 0
}

// findPattern factors the squarefree f modulo a few primes, and stops early when they prove it irreducible.
func findPattern(m *work.Meter, f univariate.Poly) pattern {
	var best pattern
	for p, seen := uint64(firstPrime), 0; seen < patternPrimes; p = nextPrime(p) {
		k := newPrimeRing(m, p)
		image, ok := k.squarefreeImage(f)
		if !ok {
			continue
		}
		next := pattern{degrees: big.NewInt(1), ring: k, classes: k.distinctDegrees(image)}
		for _, class := range next.classes {
			for range class.count() {
				next.degrees.Or(next.degrees, new(big.Int).Lsh(next.degrees, uint(class.degree)))
				next.count++
			}
		}
		if seen++; seen > 1 {
			best.degrees.And(best.degrees, next.degrees)
			next.degrees = best.degrees
		}
		if seen == 1 || next.count < best.count {
			best = next
		}
		if best.irreducible() {
			break
		}
	}
	return best
}

// zassenhaus returns the irreducible factors of the primitive squarefree f, up to sign (Zassenhaus, 1969).
func zassenhaus(m *work.Meter, f univariate.Poly, random *rand.Rand) []univariate.Poly {
	p := findPattern(m, f)
	if p.irreducible() {
		return []univariate.Poly{f}
	}
	var images []dense
	for _, class := range p.classes {
		images = append(images, p.ring.equalDegrees(class, random)...)
	}
	return p.recombine(f, images, firstKnapsackDigits)
}

// recombine lifts the images and joins them into factors over Z, with more precision until that succeeds.
func (p pattern) recombine(f univariate.Poly, images []dense, digits int) []univariate.Poly {
	c := recombination{rest: f, degrees: p.degrees}
	// Mignotte's bound on a factor scaled to the leading coefficient of f, and a bit for the sign.
	precision := f.Bits() + f.Degree() + bits.Len(uint(len(f))) + 1
	for ; ; precision, digits = 2*precision, 2*digits {
		ladder := powerLadder(p.ring.P, precision)
		c.residues = residues{p.ring.meter, ladder[len(ladder)-1]}
		monic := c.reduce(c.rest.Scale(new(big.Int).ModInverse(c.rest.Lead(), c.modulus)))
		c.lifted = henselLift(p.ring, monic, images, ladder)
		if c.subsets() || c.knapsack(digits) {
			return append(c.found, c.rest)
		}
		images = nil
		for _, g := range c.lifted {
			images = append(images, p.ring.reduce(g))
		}
	}
}

// recombination looks for the subsets of the lifted factors whose products are factors over Z.
type recombination struct {
	residues
	rest          univariate.Poly
	lifted, found []univariate.Poly
	degrees       *big.Int
}

// subsets tries the subsets by size while they are few, and reports whether the rest is then irreducible.
func (c *recombination) subsets() bool {
	for size := 1; 2*size <= len(c.lifted); {
		if new(big.Int).Binomial(int64(len(c.lifted)), int64(size)).Cmp(big.NewInt(mostSubsets)) > 0 {
			return false
		}
		if !c.search(nil, size, 0, c.rest.Lead()) {
			size++
		}
	}
	return true
}

// search extends chosen by size more factors until one choice divides. The chosen factors have the given degree,
// and their product, scaled to the leading coefficient of the rest, has the given constant term.
func (c *recombination) search(chosen []int, size, degree int, constant *big.Int) bool {
	if size == 0 {
		if c.degrees.Bit(degree) == 0 || !c.admits(symmetric(constant, c.modulus)) || !c.extract(chosen) {
			return false
		}
		for _, i := range slices.Backward(chosen) {
			c.lifted = slices.Delete(c.lifted, i, i+1)
		}
		return true
	}
	first := 0
	if len(chosen) > 0 {
		first = chosen[len(chosen)-1] + 1
	}
	words := len(c.modulus.Bits())
	next := new(big.Int)
	for i := first; i+size <= len(c.lifted); i++ {
		c.meter.Tick(8 + words*words)
		next.Mod(next.Mul(constant, c.lifted[i][0]), c.modulus)
		if c.search(append(chosen, i), size-1, degree+c.lifted[i].Degree(), next) {
			return true
		}
	}
	return false
}

// admits reports whether a scaled factor can have this constant term.
func (c *recombination) admits(constant *big.Int) bool {
	whole := new(big.Int).Mul(c.rest[0], c.rest.Lead())
	return whole.Sign() == 0 || constant.Sign() != 0 && whole.Rem(whole, constant).Sign() == 0
}

// extract divides the product of the chosen factors out, if it is a factor over Z.
func (c *recombination) extract(chosen []int) bool {
	candidate := univariate.Poly{c.rest.Lead()}
	for _, i := range chosen {
		candidate = c.mul(candidate, c.lifted[i])
	}
	for i, coefficient := range candidate {
		candidate[i] = symmetric(coefficient, c.modulus)
	}
	candidate = candidate.Primitive(c.meter)
	quotient, ok := c.rest.Div(c.meter, candidate)
	if !ok {
		return false
	}
	c.rest, c.found = quotient, append(c.found, candidate)
	return true
}
