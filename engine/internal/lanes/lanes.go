// Package lanes holds the inner loops of linear algebra modulo a prime below 2³¹.
//
// Reduction is delayed: an accumulator is any representative in [0, p²). Subtracting a product and adding p² if the
// result is negative keeps it there, so a division is needed only when an entry is read.
//
// Sparse elimination works on [Width] rows at once, stored column by column. One term of a sparse pivot row then
// updates one contiguous [Cell], which suits vector instructions.
//
// Where most pivots are needed it is quicker to go column by column: [Field.Gather] adds up all that a column receives
// in registers, and reduces it once.
//
// Every loop exists in plain Go and, on amd64, for AVX2; those that write memory at each term also for AVX-512. All give
// the same bits.
package lanes

import (
	"math"
	"math/bits"
)

// Width is the number of rows that are eliminated together.
const Width = 16

// Cell is one column of a block of rows, as accumulators.
type Cell [Width]uint64

// Residues is one column of a block of rows, reduced modulo p.
type Residues [Width]uint32

type instructionSet int

const (
	plain instructionSet = iota
	avx2
	avx512
)

// Field is the arithmetic modulo one prime.
type Field struct {
	centredField
	p, square, reciprocal uint64
	set                   instructionSet
}

// NewField returns the arithmetic modulo the prime p < 2³¹, on the best instructions that the processor has.
func NewField(p uint32) *Field {
	q := uint64(p)
	return &Field{centredField: newCentredField(p), p: q, square: q * q, reciprocal: math.MaxUint64 / q, set: bestSet()}
}

// Reduce returns x mod p for x < 2⁶³, by Barrett's method.
func (f *Field) Reduce(x uint64) uint32 {
	quotient, _ := bits.Mul64(x, f.reciprocal)
	r := x - quotient*f.p
	return uint32(min(r, r-f.p))
}

// Mul returns a·b.
func (f *Field) Mul(a, b uint32) uint32 { return f.Reduce(uint64(a) * uint64(b)) }

// Inverse returns 1/a for a ≠ 0.
func (f *Field) Inverse(a uint32) uint32 {
	r0, r1, t0, t1 := uint32(f.p), a, int64(0), int64(1)
	for r1 != 0 {
		q := r0 / r1
		r0, r1, t0, t1 = r1, r0-q*r1, t1, t0-int64(q)*t1
	}
	return f.Reduce(uint64(t0 + int64(f.p)))
}

// Drain moves the residues of cell to out, leaving zeros, and reports whether any is non-zero.
func (f *Field) Drain(cell *Cell, out *Residues) bool {
	if *cell == (Cell{}) {
		return false
	}
	var union uint32
	for lane, x := range cell {
		r := f.Reduce(x)
		out[lane] = r
		union |= r
	}
	*cell = Cell{}
	return union != 0
}

func (f *Field) scatterPlain(block []Cell, columns, values []uint32, factors *Residues) {
	square := f.square
	for i, column := range columns {
		cell, value := &block[column], uint64(values[i])
		for lane, factor := range factors {
			x := cell[lane] - value*uint64(factor)
			cell[lane] = min(x, x+square)
		}
	}
}

func (f *Field) subMulPlain(sums []uint64, row []uint32, factor uint32) {
	square := f.square
	for i, value := range row {
		x := sums[i] - uint64(value)*uint64(factor)
		sums[i] = min(x, x+square)
	}
}

// Scatter subtracts a sparse row, times factors[lane], from each lane of block. The caller guarantees that the
// columns lie within block: the vector code does not check.
func (f *Field) Scatter(block []Cell, columns, values []uint32, factors *Residues) {
	f.scatter(block, columns, values[:len(columns)], factors)
}

// SubMul subtracts factor times a dense row from the first len(row) accumulators of sums.
func (f *Field) SubMul(sums []uint64, row []uint32, factor uint32) {
	f.subMul(sums[:len(row)], row, factor)
}
