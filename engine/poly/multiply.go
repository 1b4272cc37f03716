package poly

import (
	"math/big"
	"math/bits"
)

// Mul returns a*b.
func (r *Ring) Mul(a, b Poly) Poly {
	if a.terms > b.terms {
		a, b = b, a
	}
	switch {
	case a.IsZero():
		return a
	case a.isUnit():
		return b
	case b.isUnit():
		return a
	}
	r.align(&a, &b)
	height := int(a.height+b.height) + bits.Len(uint(a.terms))
	if a.terms == 1 && a.words == 1 && height < 64 && r.mulByWordTerm(&a, &b, height) {
		return r.finish()
	}
	if a.words == 1 && height < 64 && a.Len() <= mergeRows && (a.terms <= 3 || a.Len()*b.Len() <= mergeProducts) {
		if r.mulByRows(&a, &b, height) {
			return r.finish()
		}
	}
	bound := r.fitProduct(&a, &b)
	if a.terms == 1 && height < schoolbookHeight {
		r.mulByTerm(&a, &b, height)
	} else {
		r.mulByChunks(&a, &b, bound, height)
	}
	return r.finish()
}

// schoolbookHeight bounds the coefficients that are multiplied without a look at the meter.
const schoolbookHeight = 1 << 10

// Up to these sizes, merging rows beats setting up a convolution.
const (
	mergeRows     = 6
	mergeProducts = 64
)

// fitProduct widens the layout of a and b until it holds their product, and returns the least common multiple of
// the product's monomials, in scratch space.
func (r *Ring) fitProduct(a, b *Poly) []uint64 {
	for {
		l := &r.layouts[a.level]
		r.conv.bounds = l.lcm(l.lcm(r.conv.bounds[:0], a), b)
		bound := r.conv.bounds[:l.words]
		if l.multiply(bound, bound, r.conv.bounds[l.words:]) {
			return bound
		}
		level := r.levelFor(1 << (l.bits - 1))
		*a, *b = r.repack(*a, level), r.repack(*b, level)
	}
}

func (r *Ring) mulByTerm(term, b *Poly, height int) {
	out, l := r.begin(b.level, height), &r.layouts[b.level]
	m, c := term.monomial(0), term.coefficient(0)
	for i := range b.Len() {
		out.next(m).Mul(b.coefficient(i), c)
		l.multiply(out.last(), m, b.monomial(i))
		r.meter.Tick(out.limbs * out.limbs)
	}
}

// mulByWordTerm is mulByTerm where every monomial and coefficient is one word. It fails if an exponent overflows.
func (r *Ring) mulByWordTerm(term, b *Poly, height int) bool {
	monomials, coefficients := r.begin(b.level, height).reserve(b.Len())
	var all uint64
	for i, m := range b.monomials() {
		monomials[i] = m + term.data[0]
		all |= monomials[i]
	}
	for i, c := range b.coefficients() {
		coefficients[i] = c * term.data[1]
	}
	return all&r.layouts[b.level].guards == 0
}

// wordTerm is a term whose monomial and coefficient are one word each.
type wordTerm struct{ monomial, coefficient uint64 }

// mulByRows adds up the multiples of b by the few terms of a. It fails if an exponent overflows.
func (r *Ring) mulByRows(a, b *Poly, height int) bool {
	r.meter.Tick(a.Len() * b.Len())
	sum, next := resize(r.rows[0], a.Len()*b.Len())[:0], resize(r.rows[1], a.Len()*b.Len())
	r.rows = [2][]wordTerm{sum, next}
	for i, m := range a.monomials() {
		sum, next = addRow(next[:cap(next)], sum, wordTerm{m, a.coefficients()[i]}, b), sum
	}
	monomials, coefficients := r.begin(a.level, height).reserve(len(sum))
	var all uint64
	for i, t := range sum {
		monomials[i], coefficients[i] = t.monomial, t.coefficient
		all |= t.monomial
	}
	return all&r.layouts[a.level].guards == 0
}

// addRow writes sum + t*b to out. The last term of t*b is below every term of sum.
func addRow(out, sum []wordTerm, t wordTerm, b *Poly) []wordTerm {
	monomials, coefficients := b.monomials(), b.coefficients()
	j, n := 0, 0
	for i := 0; i < len(sum); {
		s, product := sum[i], t.monomial+monomials[j]
		m := max(s.monomial, product)
		fromSum, fromRow := bit(s.monomial == m), bit(product == m)
		c := s.coefficient&-uint64(fromSum) + (t.coefficient*coefficients[j])&-uint64(fromRow)
		out[n] = wordTerm{m, c}
		i, j, n = i+fromSum, j+fromRow, n+bit(c != 0)
	}
	for ; j < len(monomials); j, n = j+1, n+1 {
		out[n] = wordTerm{t.monomial + monomials[j], t.coefficient * coefficients[j]}
	}
	return out[:n]
}

func (r *Ring) mulByChunks(a, b *Poly, bound []uint64, height int) {
	c := r.convolve(a.level, int(a.height), int(b.height), a.Len())
	c.chooseGrid(bound, a, b, func(x, y int) int { return x * y })
	c.load(&c.left, a)
	c.load(&c.right, b)
	for i := range c.left.chunks {
		c.push(i, 0)
	}
	out := r.begin(a.level, height)
	for len(c.heap) > 0 {
		c.head(c.current)
		low, high := c.accumulate()
		if !c.sums.isWide && out.words == 1 {
			c.drainWords(out, low, high)
			continue
		}
		for cell := c.sums.next(low, high); cell >= 0; cell = c.sums.next(low, cell-1) {
			c.sums.take(out.next(c.current), cell)
			out.monomials[len(out.monomials)-1] += c.grid.monomial(cell)
			out.dropZero()
		}
	}
	c.sums.dirty = false
}

// drainWords moves the sums of the current chunk to out, where every monomial and coefficient is one word.
func (c *convolution) drainWords(out *builder, low, high int) {
	sums, marks, base := c.sums.narrow, c.sums.marks, c.current[0]
	monomials, coefficients := out.monomials, out.coefficients
	for block := high &^ (blockSlots - 1); block+blockSlots > low; block -= blockSlots {
		for marked := takeMarks((*[blockSlots]byte)(marks[block:])); marked != 0; {
			place := bits.Len32(marked) - 1
			marked &^= 1 << (place & 31)
			if cell := block + place; sums[cell] != 0 {
				monomials, coefficients = append(monomials, base+c.grid.monomial(cell)), append(coefficients, sums[cell])
				sums[cell] = 0
			}
		}
	}
	out.monomials, out.coefficients = monomials, coefficients
}

// Scale returns c*a.
func (r *Ring) Scale(a Poly, c *big.Int) Poly { return r.Mul(r.Const(c), a) }

// Pow returns a^n, for n >= 0.
func (r *Ring) Pow(a Poly, n int) Poly {
	switch {
	case n < 0:
		panic("poly: negative power")
	case n == 0:
		return r.Int(1)
	case n == 1:
		return a
	}
	if !a.IsConstant() {
		r.levelFor(n)
		for _, d := range r.Degrees(a) {
			r.levelFor(n * d)
		}
	}
	if a.terms > 2 && n <= sparsePowers {
		power := a
		for range n - 1 {
			power = r.Mul(power, a)
		}
		return power
	}
	half := r.Pow(a, n/2)
	return r.Mul(r.Mul(half, r.Pow(a, n%2)), half)
}

// sparsePowers is the exponent up to which multiplying by the base beats squaring, as it does for sparse polynomials.
const sparsePowers = 64
