package poly

import (
	"math/bits"

	"github.com/geoprove/geoprove/engine/work"
)

const (
	levels      = 4  // of layouts, each with fields twice as wide as the last
	widestField = 32 // bits
)

// layout packs the exponents of a monomial into words, so that comparing words compares monomials and adding words
// multiplies them (Monagan and Pearce, "Sparse polynomial division using a heap", 2011). The last variable has the
// lowest bits of the last word. The top bit of each field is a guard that is zero in every stored monomial: a sum
// that overflows or a difference that is negative sets it.
type layout struct {
	variables, bits, perWord, words int
	guards                          uint64
}

func newLayouts(variables int) (layouts [levels]layout) {
	width := 64 / max(variables, 1)
	if width < 5 {
		width = 8
	}
	for level := range layouts {
		width = min(width, widestField)
		l := layout{variables: variables, bits: width, perWord: 64 / width}
		l.words = max(1, (variables+l.perWord-1)/l.perWord)
		for i := range l.perWord {
			l.guards |= 1 << (i*width + width - 1)
		}
		layouts[level] = l
		width *= 2
	}
	return layouts
}

// levelFor returns the narrowest layout that holds the exponent.
func (r *Ring) levelFor(exponent int) uint8 {
	for level := range r.layouts {
		if bits.Len(uint(exponent)) < r.layouts[level].bits {
			return uint8(level)
		}
	}
	work.Abort(ErrExponent)
	return 0
}

// exponentField is the place of one variable in a monomial.
type exponentField struct {
	word  int
	shift uint
	mask  uint64
}

func (l *layout) field(v int) exponentField {
	if v < 0 || v >= l.variables {
		panic("poly: no such variable")
	}
	place, word := l.variables-1-v, l.words-1
	if place >= l.perWord {
		place, word = place%l.perWord, word-place/l.perWord
	}
	return exponentField{word, uint(place * l.bits), 1<<l.bits - 1}
}

func (f exponentField) of(m []uint64) int { return int(m[f.word] >> (f.shift & 63) & f.mask) }

func (f exponentField) add(m []uint64, exponent int) { m[f.word] += uint64(exponent) << (f.shift & 63) }

func (l *layout) unpack(exponents []int, m []uint64) {
	v, mask := l.variables-1, uint64(1)<<l.bits-1
	for word := l.words - 1; word >= 0; word-- {
		for i, w := 0, m[word]; i < l.perWord && v >= 0; i, v, w = i+1, v-1, w>>(l.bits&63) {
			exponents[v] = int(w & mask)
		}
	}
}

func (l *layout) pack(m []uint64, exponents []int) {
	v := l.variables - 1
	for word := l.words - 1; word >= 0; word-- {
		m[word] = 0
		for i := 0; i < l.perWord && v >= 0; i, v = i+1, v-1 {
			m[word] |= uint64(exponents[v]) << (i * l.bits & 63)
		}
	}
}

// atLeast returns a mask of the fields in which x is at least y.
func (l *layout) atLeast(x, y uint64) uint64 {
	g := ((x | l.guards) - y) & l.guards
	return g - g>>((l.bits-1)&63)
}

// lcm appends to m the least common multiple of the monomials of p.
func (l *layout) lcm(m []uint64, p *Poly) []uint64 {
	monomials := p.monomials()
	for word := range l.words {
		var top uint64
		for i := word; i < len(monomials); i += l.words {
			top ^= (top ^ monomials[i]) & l.atLeast(monomials[i], top)
		}
		m = append(m, top)
	}
	return m
}

// gcd returns the greatest common divisor of the monomials of p, which is not zero.
func (l *layout) gcd(p *Poly) []uint64 {
	monomials, m := p.monomials(), make([]uint64, l.words)
	for word := range m {
		low := monomials[word]
		for i := len(monomials) - l.words + word; i >= 0 && low != 0; i -= l.words {
			low ^= (low ^ monomials[i]) & l.atLeast(low, monomials[i])
		}
		m[word] = low
	}
	return m
}

// multiply sets m to x*y and reports whether it fits the layout.
func (l *layout) multiply(m, x, y []uint64) bool {
	var all uint64
	for i := range m {
		m[i] = x[i] + y[i]
		all |= m[i]
	}
	return all&l.guards == 0
}

// divide sets m to x/y and reports whether that is a monomial.
func (l *layout) divide(m, x, y []uint64) bool {
	var all uint64
	for i := range m {
		m[i] = x[i] - y[i]
		all |= m[i]
	}
	return all&l.guards == 0
}

func (l *layout) divides(x, y []uint64) bool {
	for i := range x {
		if (y[i]-x[i])&l.guards != 0 {
			return false
		}
	}
	return true
}

func isOne(m []uint64) bool {
	for _, w := range m {
		if w != 0 {
			return false
		}
	}
	return true
}

// repack returns p in another layout, which must hold it. The result need not be canonical.
func (r *Ring) repack(p Poly, level uint8) Poly {
	if p.level == level || p.IsZero() {
		return p
	}
	from, to := &r.layouts[p.level], &r.layouts[level]
	q := Poly{terms: p.terms, height: p.height, words: int32(to.words), level: level}
	q.data = make([]uint64, p.Len()*(to.words+p.limbs()))
	exponents := make([]int, r.variables)
	for i := range p.Len() {
		from.unpack(exponents, p.monomial(i))
		to.pack(q.monomial(i), exponents)
	}
	copy(q.coefficients(), p.coefficients())
	r.meter.Tick(p.Len() * r.variables)
	return q
}

// align gives a and b the same layout.
func (r *Ring) align(a, b *Poly) {
	switch {
	case a.level < b.level:
		*a = r.repack(*a, b.level)
	case b.level < a.level:
		*b = r.repack(*b, a.level)
	}
}
