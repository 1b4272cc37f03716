package poly

import (
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/integer"
)

// Div returns a/b, if b is not zero and the quotient is a polynomial with integer coefficients.
func (r *Ring) Div(a, b Poly) (Poly, bool) {
	switch {
	case b.IsZero():
		return Poly{}, false
	case a.IsZero() || b.isUnit():
		return a, true
	case b.level > a.level:
		return Poly{}, false
	}
	r.align(&a, &b)
	l := &r.layouts[a.level]
	if !l.divides(b.monomial(0), a.monomial(0)) || !l.divides(b.monomial(b.Len()-1), a.monomial(a.Len()-1)) {
		return Poly{}, false
	}
	if b.terms == 1 {
		return r.divByTerm(&a, &b)
	}
	bounds := l.lcm(l.lcm(r.conv.bounds[:0], &a), &b)
	r.conv.bounds = bounds
	d := division{ring: r, a: &a, b: &b, bound: bounds[:l.words], quotientBound: bounds[l.words:]}
	if a.terms == 1 || !l.divide(d.quotientBound, d.bound, d.quotientBound) {
		return Poly{}, false
	}
	// The height of the quotient is a guess, which is nearly always generous.
	for d.height = int(max(a.height-b.height, 0)) + 6; ; d.height *= 2 {
		switch d.run() {
		case exact:
			return r.finish(), true
		case inexact:
			return Poly{}, false
		case tooHigh:
		}
	}
}

func (r *Ring) divByTerm(a, term *Poly) (Poly, bool) {
	out, l := r.begin(a.level, int(a.height)+1), &r.layouts[a.level]
	m, divisor := term.monomial(0), term.coefficient(0)
	if out.limbs == 1 && len(divisor) == 1 && isOne(m) {
		monomials, coefficients := out.reserve(a.Len())
		copy(monomials, a.monomials())
		for i, c := range a.coefficients() {
			if coefficients[i] = uint64(int64(c) / int64(divisor[0])); coefficients[i]*divisor[0] != c {
				return Poly{}, false
			}
		}
		return r.finish(), true
	}
	for i := range a.Len() {
		c := out.next(m)
		c.Set(a.coefficient(i))
		if !l.divide(out.last(), a.monomial(i), m) || !r.divideCoefficient(c, divisor) {
			return Poly{}, false
		}
	}
	return r.finish(), true
}

// divideCoefficient divides c by d in place, and reports whether that was exact.
func (r *Ring) divideCoefficient(c, d integer.Limbs) bool {
	switch {
	case len(d) > 1 && d.Height() > 63:
		r.meter.Tick(len(c)*len(d) + callCost)
		q, remainder := r.big[0].QuoRem(c.Big(&r.big[0]), d.Big(&r.big[1]), &r.big[2])
		c.SetBig(q)
		return remainder.Sign() == 0
	case d[0] == 1:
		return true
	case len(c) == 1:
		remainder := int64(c[0]) % int64(d[0])
		c[0] = uint64(int64(c[0]) / int64(d[0]))
		return remainder == 0
	}
	return c.DivWord(int64(d[0])) == 0
}

type outcome uint8

const (
	exact outcome = iota
	inexact
	tooHigh // a coefficient of the quotient outgrew the guess
)

// division is long division that keeps the product of the quotient so far (left) and the divisor (right) in a
// convolution. It stops at the first term of the remainder.
type division struct {
	*convolution
	ring                 *Ring
	a, b                 *Poly
	bound, quotientBound []uint64 // the monomials of the dividend and of the quotient divide these
	height               int      // of the quotient
	term                 int      // the next one of the dividend
	rest                 []digit  // the divisor's first chunk without its leading term
	value                integer.Limbs
}

func (d *division) run() outcome {
	d.convolution, d.term = d.ring.convolve(d.a.level, d.height, int(d.b.height), d.b.Len()), 0
	d.chooseGrid(d.bound, d.a, d.b, func(x, y int) int { return min(x, 3*x/y+1) * y })
	d.load(&d.right, d.b)
	d.rest = d.right.digits[:d.right.chunks[0].to]
	for len(d.rest) > 0 && d.rest[0].slot >= d.right.chunks[0].high*d.sums.stride {
		d.rest = d.rest[1:]
	}
	d.value = make(integer.Limbs, integer.Length(d.height+int(d.b.height)+bits.Len(uint(d.b.terms))+1))
	d.ring.begin(d.a.level, d.height)
	for d.term < d.a.Len() || len(d.heap) > 0 {
		d.meter.Tick(callCost)
		d.selectChunk()
		chunks := len(d.left.chunks)
		if result := d.divideChunk(); result != exact {
			return result
		}
		if len(d.left.chunks) > chunks && len(d.right.chunks) > 1 {
			d.push(chunks, 1)
		}
	}
	d.sums.dirty = false
	return exact
}

// selectChunk makes the greatest chunk of the dividend and the product current.
func (d *division) selectChunk() {
	if len(d.heap) > 0 {
		d.head(d.current)
	}
	if d.term < d.a.Len() && (len(d.heap) == 0 || slices.Compare(d.a.monomial(d.term), d.current) > 0) {
		copy(d.current, d.a.monomial(d.term))
		d.current[len(d.current)-1] &^= d.grid.mask
	}
}

// dividendCell returns the cell of the dividend's next term, or -1 if it is not in the current chunk.
func (d *division) dividendCell() int {
	if d.term < d.a.Len() {
		if m := d.a.monomial(d.term); d.grid.sameChunk(m, d.current) {
			return d.grid.cell(m[len(m)-1])
		}
	}
	return -1
}

// divideChunk clears the current chunk of the remainder, with one new chunk of the quotient at most.
func (d *division) divideChunk() outcome {
	low, cell := d.accumulate()
	if !d.sums.isWide && d.layout.words == 1 && len(d.value) == 1 {
		return d.divideWords(low, cell)
	}
	chunks, pending := len(d.left.chunks), d.dividendCell()
	for ; ; cell-- {
		if cell = max(d.sums.next(max(low, pending), cell), pending); cell < 0 {
			break
		}
		d.sums.take(d.value, cell)
		if cell == pending {
			d.value.Add(d.a.coefficient(d.term), true)
			d.term++
			pending = d.dividendCell()
		}
		if d.value.IsZero() {
			continue
		}
		if result := d.extendQuotient(cell, len(d.left.chunks) == chunks); result != exact {
			return result
		}
		low = min(low, d.left.chunks[chunks].low+d.right.chunks[0].low)
	}
	return exact
}

// divideWords is divideChunk where every monomial and sum is one word. The dividend's terms join the sums first.
func (d *division) divideWords(low, high int) outcome {
	sums, marks := d.sums.narrow, d.sums.marks
	monomials, coefficients, term := d.a.monomials(), d.a.coefficients(), d.term
	for base, mask := d.current[0], d.grid.mask; term < len(monomials) && monomials[term]&^mask == base; term++ {
		cell := d.grid.cell(monomials[term])
		sums[cell] -= coefficients[term]
		marks[cell], low, high = 1, min(low, cell), max(high, cell)
	}
	d.term = term
	chunks := len(d.left.chunks)
	for block := high &^ (blockSlots - 1); block+blockSlots > low; block -= blockSlots {
		blockMarks := (*[blockSlots]byte)(marks[block:])
		for marked := takeMarks(blockMarks); marked != 0; {
			place := bits.Len32(marked) - 1
			marked &^= 1 << (place & 31)
			if cell := block + place; sums[cell] != 0 {
				d.value[0], sums[cell] = sums[cell], 0
				if result := d.extendQuotient(cell, len(d.left.chunks) == chunks); result != exact {
					return result
				}
				if len(d.rest) > 0 {
					low = min(low, cell-d.right.chunks[0].high+d.right.chunks[0].low)
					marked |= takeMarks(blockMarks)
				}
			}
		}
	}
	return exact
}

// extendQuotient adds the term that cancels the given cell of the remainder, whose negative is in value.
func (d *division) extendQuotient(cell int, opensChunk bool) outcome {
	out, lead := &d.ring.out, &d.right.chunks[0]
	c := out.next(d.current)
	m := out.last()
	m[len(m)-1] += d.grid.monomial(cell)
	d.value.Negate()
	if !d.layout.divide(m, m, d.b.monomial(0)) || !d.layout.divides(m, d.quotientBound) ||
		!d.ring.divideCoefficient(d.value, d.b.coefficient(0)) {
		return inexact
	}
	if d.value.Height() > d.height {
		return tooHigh
	}
	c.Set(d.value)
	if opensChunk {
		d.openChunk(&d.left, m, cell-lead.high)
	}
	from := len(d.left.digits)
	d.appendTerm(&d.left, cell-lead.high, c)
	if len(d.rest) > 0 {
		d.sums.addProducts(d.meter, d.left.digits[from:], d.rest)
	}
	return exact
}
