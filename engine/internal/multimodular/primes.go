package multimodular

import (
	"encoding/binary"
	"hash/fnv"
	"math/big"
	"math/rand/v2"

	"github.com/geoprove/geoprove/engine/internal/f4"
	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/work"
)

// primes is a stream of distinct random primes of 31 bits. It is seeded by the coefficients of the problem: runs
// repeat, yet there is no fixed first prime whose multiples would be bad input.
type primes struct {
	draw func() uint32 // proposes a number
	used map[uint32]bool
}

func newPrimes(s System) *primes {
	hash := fnv.New64a()
	for _, coefficients := range s.Coefficients {
		for _, c := range coefficients {
			hash.Write(binary.AppendVarint(c.Bytes(), int64(c.Sign())))
		}
	}
	random := rand.NewPCG(hash.Sum64(), 0)
	return &primes{func() uint32 { return uint32(random.Uint64()>>34) | 1<<30 | 1 }, map[uint32]bool{}}
}

func (s *primes) next() uint32 {
	for {
		if p := s.draw(); !s.used[p] && modular.IsPrime(uint64(p)) {
			s.used[p] = true
			return p
		}
	}
}

func (s *primes) take(n int) []uint32 {
	batch := make([]uint32, n)
	for i := range batch {
		batch[i] = s.next()
	}
	return batch
}

// reduce returns s modulo p, in the same shape.
func reduce(m *work.Meter, s System, p uint32) f4.System[uint32] {
	modulus := modular.New(uint64(p))
	image := f4.System[uint32]{Shape: s.Shape, Coefficients: make([][]uint32, len(s.Coefficients))}
	for i, coefficients := range s.Coefficients {
		image.Coefficients[i] = make([]uint32, len(coefficients))
		for j, c := range coefficients {
			image.Coefficients[i][j] = uint32(residue(m, modulus, c))
		}
	}
	return image
}

func residue(m *work.Meter, modulus modular.Modulus, x *big.Int) uint64 {
	m.Tick(1 + len(x.Bits()))
	return modulus.Big(x)
}
