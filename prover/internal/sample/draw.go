package sample

import (
	"math/big"
	"math/rand/v2"
	"slices"
)

// NewRandom returns a source of choices that are the same in every run.
func NewRandom() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// denominator is that of most free values, which keeps exact figures short.
const denominator = 100

// hundredths returns a number of the order of one, at times far from it, that is no multiple of a tenth.
func hundredths(random *rand.Rand) int64 {
	reach := [...]int64{100, 100, 150, 150, 200, 300, 600, 2000}[random.IntN(8)]
	for {
		if n := random.Int64N(2*reach) - reach; n%5 != 0 {
			return n
		}
	}
}

// Small returns a source of whole numbers up to a size, at which figures tend to be degenerate.
func Small(random *rand.Rand, reach int64) func() *big.Rat {
	return func() *big.Rat { return big.NewRat(random.Int64N(2*reach+1)-reach, 1) }
}

// Even returns a source of fractions that are spread evenly about zero, up to one of several sizes. It avoids the
// plainest accidents: 0, 1 and repeats, with either sign.
func Even(random *rand.Rand) func() *big.Rat {
	reach := [...]int64{100, 150, 300, 1000}[random.IntN(4)]
	drawn := []int64{0, denominator}
	return func() *big.Rat {
		n := random.Int64N(2*reach+1) - reach
		for int64(len(drawn)) < reach/2 && (slices.Contains(drawn, n) || slices.Contains(drawn, -n)) {
			n = random.Int64N(2*reach+1) - reach
		}
		drawn = append(drawn, n)
		return big.NewRat(n, denominator)
	}
}

// Large returns a source of whole numbers at which an accident is very unlikely.
func Large(random *rand.Rand) func() *big.Rat { return Small(random, 1<<20) }

// plainDraws is the number of first draws of [Widening] that have two decimals.
const plainDraws = 48

// Widening returns the source of fractions for one of a series of draws. Most are positive, and later ones range over
// more orders of magnitude, as some figures need a short range and others a long one.
func Widening(random *rand.Rand, draw int) func() *big.Rat {
	return func() *big.Rat {
		n, d := 1+random.Int64N([...]int64{150, 100, 150, 400, 50, 150, 2000, 100}[draw%8]), int64(denominator)
		if draw%8 != 1 && random.IntN(3) == 0 {
			n = -n
		}
		if draw >= plainDraws {
			shift := random.IntN(2 + draw/16)
			switch random.IntN(6) {
			case 0:
				n <<= shift
			case 1:
				d <<= shift
			case 2:
				n, d = n+d<<shift, d<<shift // near the unit
			}
		}
		return big.NewRat(n, d)
	}
}
