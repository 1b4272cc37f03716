package poly

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/integer"
	"github.com/geoprove/geoprove/engine/work"
)

// convolution forms the terms of a product in descending order, for multiplication and division alike.
//
// The last few variables index a dense grid of sums that fits the cache. Terms that agree in the other variables
// form a chunk, and a heap yields the pairs of chunks by their product (Johnson, "Sparse polynomial arithmetic",
// 1974). With no variable in the grid this is heap multiplication, and with all of them it is array multiplication.
type convolution struct {
	meter       *work.Meter
	layout      *layout
	grid        grid
	sums        accumulator
	left, right operand
	heap        []pair
	current     []uint64 // the monomial of the chunk that is being summed
	bounds      []uint64
	magnitude   integer.Limbs
}

// operand is a polynomial cut into chunks, with its coefficients cut into digits.
type operand struct {
	monomials []uint64 // one per chunk, without the variables of the grid
	chunks    []chunk
	digits    []digit
}

type chunk struct {
	from, to  int // digits
	low, high int // cells
}

// pair is a chunk of each operand, with the first word of the product of their monomials.
type pair struct {
	key         uint64
	left, right int32
}

// convolve prepares for sums of at most count products of coefficients of the given heights.
func (r *Ring) convolve(level uint8, heightA, heightB, count int) *convolution {
	c := &r.conv
	c.meter, c.layout, c.heap = r.meter, &r.layouts[level], c.heap[:0]
	c.current = resize(c.current, c.layout.words)
	c.sums.plan(heightA, heightB, count)
	c.left.reset()
	c.right.reset()
	return c
}

func (o *operand) reset() {
	o.monomials, o.chunks, o.digits = o.monomials[:0], o.chunks[:0], o.digits[:0]
}

func (c *convolution) load(o *operand, p *Poly) {
	o.digits = slices.Grow(o.digits, p.Len())
	c.meter.Tick(len(p.data))
	if p.words == 1 && c.sums.stride == 1 {
		c.loadWords(o, p)
		return
	}
	for i := range p.Len() {
		m := p.monomial(i)
		cell := c.grid.cell(m[len(m)-1])
		if i == 0 || !c.grid.sameChunk(m, p.monomial(i-1)) {
			c.openChunk(o, m, cell)
		}
		c.appendTerm(o, cell, p.coefficient(i))
	}
}

// loadWords is load where every monomial is one word and every coefficient one digit.
func (c *convolution) loadWords(o *operand, p *Poly) {
	monomials, coefficients := p.monomials(), p.coefficients()
	digits := o.digits[:len(monomials)]
	for i, m := range monomials {
		digits[i] = digit{c.grid.cell(m), int64(coefficients[i])}
	}
	for from, to := 0, 0; from < len(monomials); from = to {
		base := monomials[from] &^ c.grid.mask
		for to < len(monomials) && monomials[to]&^c.grid.mask == base {
			to++
		}
		o.monomials = append(o.monomials, base)
		o.chunks = append(o.chunks, chunk{from, to, digits[to-1].slot, digits[from].slot})
	}
	o.digits = digits
}

func (c *convolution) openChunk(o *operand, m []uint64, cell int) {
	o.monomials = appendMonomial(o.monomials, m)
	o.monomials[len(o.monomials)-1] &^= c.grid.mask
	o.chunks = append(o.chunks, chunk{from: len(o.digits), high: cell})
}

// appendTerm adds a term to the last chunk.
func (c *convolution) appendTerm(o *operand, cell int, coefficient integer.Limbs) {
	if stride := c.sums.stride; stride == 1 {
		o.digits = append(o.digits, digit{cell, int64(coefficient[0])})
	} else {
		c.magnitude = resize(c.magnitude, len(coefficient)+1)
		c.magnitude.Set(coefficient)
		sign := int64(1)
		if coefficient.IsNegative() {
			sign = -1
			c.magnitude.Negate()
		}
		width, height := c.sums.digitBits, uint(c.magnitude.Height())
		for slot, position := cell*stride, uint(0); position < height; slot, position = slot+1, position+width {
			o.digits = append(o.digits, digit{slot, sign * int64(c.magnitude.Digit(position, width))})
		}
	}
	last := &o.chunks[len(o.chunks)-1]
	last.to, last.low = len(o.digits), cell
}

// word returns word k of the monomial of a pair.
func (c *convolution) word(p pair, k int) uint64 {
	words := c.layout.words
	return c.left.monomials[int(p.left)*words+k] + c.right.monomials[int(p.right)*words+k]
}

// head sets m to the greatest monomial in the heap.
func (c *convolution) head(m []uint64) {
	for k := range m {
		m[k] = c.word(c.heap[0], k)
	}
}

// headIsCurrent reports whether the heap has another pair for the current chunk.
func (c *convolution) headIsCurrent() bool {
	if len(c.heap) == 0 || c.heap[0].key != c.current[0] {
		return false
	}
	for k := 1; k < len(c.current); k++ {
		if c.word(c.heap[0], k) != c.current[k] {
			return false
		}
	}
	return true
}

func (c *convolution) greater(p, q pair) bool {
	return p.key > q.key || p.key == q.key && c.layout.words > 1 && c.greaterTail(p, q)
}

func (c *convolution) greaterTail(p, q pair) bool {
	for k := 1; k < c.layout.words; k++ {
		if x, y := c.word(p, k), c.word(q, k); x != y {
			return x > y
		}
	}
	return false
}

func (c *convolution) push(left, right int) {
	p := pair{left: int32(left), right: int32(right)}
	p.key = c.word(p, 0)
	i := len(c.heap)
	c.heap = append(c.heap, p)
	for ; i > 0 && c.greater(p, c.heap[(i-1)/2]); i = (i - 1) / 2 {
		c.heap[i] = c.heap[(i-1)/2]
	}
	c.heap[i] = p
}

// advance moves the greatest pair on to the next chunk of the right operand.
func (c *convolution) advance() {
	p := c.heap[0]
	if p.right++; int(p.right) < len(c.right.chunks) {
		p.key = c.word(p, 0)
	} else {
		p, c.heap = c.heap[len(c.heap)-1], c.heap[:len(c.heap)-1]
	}
	heap, i := c.heap, 0
	for child := 1; child < len(heap); i, child = child, 2*child+1 {
		if child+1 < len(heap) && c.greater(heap[child+1], heap[child]) {
			child++
		}
		if !c.greater(heap[child], p) {
			break
		}
		heap[i] = heap[child]
	}
	if i < len(heap) {
		heap[i] = p
	}
}

// accumulate sums every product that falls in the current chunk, and returns the range of cells that they touch.
func (c *convolution) accumulate() (low, high int) {
	low, high = math.MaxInt32, -1
	for ; c.headIsCurrent(); c.advance() {
		x, y := &c.left.chunks[c.heap[0].left], &c.right.chunks[c.heap[0].right]
		low, high = min(low, x.low+y.low), max(high, x.high+y.high)
		c.sums.addProducts(c.meter, c.left.digits[x.from:x.to], c.right.digits[y.from:y.to])
	}
	return low, high
}
