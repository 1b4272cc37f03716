package poly

import (
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/integer"
)

// builder collects the terms of a result in descending order. A ring has one, so nothing between begin and finish
// may build another polynomial.
type builder struct {
	monomials, coefficients []uint64
	words, limbs            int
	level                   uint8
}

// begin starts a polynomial whose coefficients have at most the given height.
func (r *Ring) begin(level uint8, height int) *builder {
	out := &r.out
	out.monomials, out.coefficients = out.monomials[:0], out.coefficients[:0]
	out.words, out.limbs, out.level = r.layouts[level].words, integer.Length(height), level
	return out
}

// next appends a term, and returns its coefficient for the caller to set.
func (b *builder) next(m []uint64) integer.Limbs {
	b.monomials = appendMonomial(b.monomials, m)
	n := len(b.coefficients)
	if n+b.limbs > cap(b.coefficients) {
		b.coefficients = slices.Grow(b.coefficients, n+b.limbs+16)
		b.monomials = slices.Grow(b.monomials, len(b.monomials)+16)
	}
	b.coefficients = b.coefficients[:n+b.limbs]
	return b.coefficients[n:]
}

// appendMonomial spares a monomial of one word the call that copies memory.
func appendMonomial(words, m []uint64) []uint64 {
	if len(m) == 1 {
		return append(words, m[0])
	}
	return append(words, m...)
}

// last returns the monomial of the last term.
func (b *builder) last() []uint64 { return b.monomials[len(b.monomials)-b.words:] }

// dropZero removes the last term if its coefficient is zero.
func (b *builder) dropZero() {
	if n := len(b.coefficients) - b.limbs; integer.Limbs(b.coefficients[n:]).IsZero() {
		b.monomials, b.coefficients = b.monomials[:len(b.monomials)-b.words], b.coefficients[:n]
	}
}

// reserve makes the result n terms long, for the caller to fill in.
func (b *builder) reserve(n int) (monomials, coefficients []uint64) {
	b.monomials, b.coefficients = resize(b.monomials, n*b.words), resize(b.coefficients, n*b.limbs)
	return b.monomials, b.coefficients
}

// resize returns s with length n. It keeps the contents only if the capacity suffices.
func resize[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n, max(n, 2*cap(s), 16))
	}
	return s[:n]
}

func (b *builder) height() int {
	if b.limbs == 1 {
		var all uint64
		for _, c := range b.coefficients {
			all |= c ^ uint64(int64(c)>>63)
		}
		return bits.Len64(all)
	}
	for limb := b.limbs - 1; limb >= 0; limb-- {
		var all uint64
		for i := 0; i < len(b.coefficients); i += b.limbs {
			all |= b.coefficients[i+limb] ^ uint64(int64(b.coefficients[i+b.limbs-1])>>63)
		}
		if all != 0 {
			return 64*limb + bits.Len64(all)
		}
	}
	return 0
}

// finish returns the canonical polynomial with the collected terms.
func (r *Ring) finish() Poly {
	out := &r.out
	if len(out.monomials) == 0 {
		return Poly{}
	}
	n := len(out.monomials) / out.words
	p := Poly{terms: int32(n), height: int32(out.height()), words: int32(out.words), level: out.level}
	limbs := p.limbs()
	if limbs < out.limbs {
		for i := range n {
			for limb := range limbs {
				out.coefficients[i*limbs+limb] = out.coefficients[i*out.limbs+limb]
			}
		}
	}
	// A copy straight after the allocation spares clearing the memory.
	all := out.monomials
	all = append(all, out.coefficients[:n*limbs]...)
	data := make([]uint64, len(all))
	copy(data, all)
	p.data, out.monomials = data, all
	r.meter.Tick(len(data) + callCost)
	if p.level > 0 {
		return r.repack(p, r.levelFor(slices.Max(r.Degrees(p))))
	}
	return p
}

// callCost is the work of allocating a result, however small.
const callCost = 16
