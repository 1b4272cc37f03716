package poly

import "math/bits"

// grid numbers the monomials in the last few variables in mixed radix, so that numbers add as monomials multiply.
// These variables all lie in the last word of a monomial.
type grid struct {
	axes  []axis // the last variable first; variables that do not occur are left out
	mask  uint64 // the fields of the grid's variables
	field uint64 // the lowest field
}

type axis struct {
	shift      uint
	step       int    // the cell of the variable itself
	reciprocal uint64 // 2^reciprocalBits/step, rounded up
	carry      uint64 // what a carry into this axis adds to a monomial
}

// The grid is chosen by these estimates, in units of one product of digits.
const (
	gridSlots      = 1 << 15 // what the second-level cache holds
	pairCost       = 40      // of a pair of chunks
	slotsPerUnit   = 16      // empty slots passed over
	reciprocalBits = 40      // exact for numbers up to gridSlots
)

// chooseGrid picks the grid with the least estimated cost for monomials that divide bound. From the numbers of chunks
// of a and b, pairs estimates the number of pairs.
func (c *convolution) chooseGrid(bound []uint64, a, b *Poly, pairs func(x, y int) int) {
	g, l := &c.grid, c.layout
	g.axes, g.mask, g.field = g.axes[:0], 0, 1<<l.bits-1
	var chunksA, chunksB [66]int32
	countChunks(&chunksA, a)
	countChunks(&chunksB, b)
	best, bestAxes, bestCells := pairCost*pairs(a.Len(), b.Len()), 0, 1
	var full uint64 // the monomial that would follow the last cell without a carry
	for place, cells := 0, 1; place < min(l.perWord, l.variables); place++ {
		shift := uint(place * l.bits)
		radix := int(bound[l.words-1]>>shift&g.field) + 1
		if radix == 1 {
			continue
		}
		g.axes = append(g.axes, axis{shift, cells, (1<<reciprocalBits-1)/uint64(cells) + 1, 1<<shift - full})
		full = uint64(radix) << shift
		if cells *= radix; cells*c.sums.stride > gridSlots {
			break
		}
		top := int(shift) + l.bits
		x, y := int(chunksA[top+1]), int(chunksB[top+1])
		cost := pairCost*pairs(x, y) + min(pairs(x, y), 4*(x+y))*cells*c.sums.stride/slotsPerUnit
		if cost <= best {
			best, bestAxes, bestCells, g.mask = cost, len(g.axes), cells, 1<<top-1
		}
	}
	g.axes = g.axes[:bestAxes]
	c.sums.open(bestCells)
}

// countChunks sets chunks[k] to the number of chunks of p if the grid takes the lowest k-1 bits.
func countChunks(chunks *[66]int32, p *Poly) {
	monomials, words := p.monomials(), int(p.words)
	chunks[65] = 1
	for i := 2*words - 1; i < len(monomials); i += words {
		differ := bits.Len64(monomials[i] ^ monomials[i-words])
		for k := i - words + 1; k < i; k++ {
			if monomials[k] != monomials[k-words] {
				differ = 65
			}
		}
		chunks[differ]++
	}
	total := chunks[65]
	for k := 64; k > 0; k-- {
		total += chunks[k]
		chunks[k] = total
	}
}

// cell returns the number of the monomial with the given last word.
func (g *grid) cell(word uint64) (cell int) {
	for _, a := range g.axes {
		cell += int(word>>(a.shift&63)&g.field) * a.step
	}
	return cell
}

// monomial is the inverse of cell.
func (g *grid) monomial(cell int) (word uint64) {
	for i := range g.axes {
		word += uint64(cell) * g.axes[i].reciprocal >> reciprocalBits * g.axes[i].carry
	}
	return word
}

func (g *grid) sameChunk(x, y []uint64) bool {
	last := len(x) - 1
	for k := range last {
		if x[k] != y[k] {
			return false
		}
	}
	return (x[last]^y[last])&^g.mask == 0
}
