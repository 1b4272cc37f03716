package factor

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

// residues is the ring (Z/modulus)[x], with coefficients between 0 and the modulus.
type residues struct {
	meter   *work.Meter
	modulus *big.Int
}

func (z residues) reduce(p univariate.Poly) univariate.Poly {
	reduced := univariate.Zeros(len(p))
	for i, c := range p {
		reduced[i].Mod(c, z.modulus)
	}
	return reduced.Trim()
}

func (z residues) mul(a, b univariate.Poly) univariate.Poly { return z.reduce(a.Mul(z.meter, b)) }

// divide returns the quotient and remainder of a by the monic b.
func (z residues) divide(a, b univariate.Poly) (quotient, remainder univariate.Poly) {
	if len(a) < len(b) {
		return nil, z.reduce(a)
	}
	rest := a.Add(nil)
	quotient = univariate.Zeros(len(a) - len(b) + 1)
	words := len(z.modulus.Bits())
	var term big.Int
	for i := quotient.Degree(); i >= 0; i-- {
		z.meter.Tick(len(b) * words * words)
		quotient[i].Mod(rest[i+b.Degree()], z.modulus)
		for j, c := range b {
			rest[i+j].Sub(rest[i+j], term.Mul(quotient[i], c))
		}
	}
	return quotient.Trim(), z.reduce(rest[:b.Degree()])
}

// symmetric returns the integer of least size that is congruent to c.
func symmetric(c, modulus *big.Int) *big.Int {
	rest := new(big.Int).Mod(c, modulus)
	if below := new(big.Int).Sub(rest, modulus); below.CmpAbs(rest) < 0 {
		return below
	}
	return rest
}

// powerLadder returns powers of p, each dividing the square of the one before, from p² or p to one of the given length.
func powerLadder(p uint64, bits int) []*big.Int {
	base := new(big.Int).SetUint64(p)
	exponents := []int{bits/(base.BitLen()-1) + 1}
	for e := exponents[0]; e > 2; {
		e = (e + 1) / 2
		exponents = append(exponents, e)
	}
	ladder := make([]*big.Int, len(exponents))
	for i, e := range exponents {
		ladder[len(ladder)-1-i] = new(big.Int).Exp(base, big.NewInt(int64(e)), nil)
	}
	return ladder
}

// henselLift lifts the coprime monic factors of f modulo a prime to the last modulus of the ladder, modulo which f
// is monic (von zur Gathen and Gerhard, Modern Computer Algebra, algorithms 15.10 and 15.17).
func henselLift(k primeRing, f univariate.Poly, factors []dense, ladder []*big.Int) []univariate.Poly {
	if len(factors) == 1 {
		return []univariate.Poly{f}
	}
	left, right := factors[:len(factors)/2], factors[len(factors)/2:]
	g0, h0 := k.product(left), k.product(right)
	g, h := integers(g0), integers(h0)
	s, t := integers(k.inverseMod(g0, h0)), integers(k.inverseMod(h0, g0))
	for i, modulus := range ladder {
		z := residues{k.meter, modulus}
		e := z.reduce(f.Sub(g.Mul(k.meter, h)))
		q, r := z.divide(s.Mul(k.meter, e), h)
		g, h = z.reduce(g.Add(t.Mul(k.meter, e)).Add(q.Mul(k.meter, g))), z.reduce(h.Add(r))
		if i == len(ladder)-1 {
			break
		}
		b := z.reduce(s.Mul(k.meter, g).Add(t.Mul(k.meter, h)).Sub(univariate.Poly{big.NewInt(1)}))
		q, r = z.divide(s.Mul(k.meter, b), h)
		s, t = z.reduce(s.Sub(r)), z.reduce(t.Sub(t.Mul(k.meter, b)).Sub(q.Mul(k.meter, g)))
	}
	return append(henselLift(k, g, left, ladder), henselLift(k, h, right, ladder)...)
}

func integers(p dense) univariate.Poly {
	lifted := univariate.Zeros(len(p))
	for i, c := range p {
		lifted[i].SetUint64(c)
	}
	return lifted
}
