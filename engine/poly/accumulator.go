package poly

import (
	"encoding/binary"
	"math/bits"

	"github.com/geoprove/geoprove/engine/internal/integer"
	"github.com/geoprove/geoprove/engine/work"
)

// digit is a coefficient, or a signed part of a long one, with its slot in the accumulator.
type digit struct {
	slot  int
	value int64
}

// accumulator holds a sum of products for each cell of a grid. Long coefficients are treated as polynomials in
// 2^digitBits, so a cell has stride slots and no carry is propagated until the sum is taken.
// Between computations all slots and marks are zero.
type accumulator struct {
	narrow    []uint64    // the slots, when every sum fits a word
	wide      [][2]uint64 // the slots otherwise
	marks     []byte      // 1 for a slot that was added to
	isWide    bool
	stride    int
	digitBits uint
	dirty     bool // a computation ended early and left sums behind
}

// plan chooses the slots for sums of at most count products of numbers of the given heights.
func (s *accumulator) plan(heightA, heightB, count int) {
	if s.dirty {
		if clear(s.marks); s.isWide {
			clear(s.wide)
		} else {
			clear(s.narrow)
		}
	}
	height := heightA + heightB + bits.Len(uint(count))
	s.isWide, s.stride = height > 63, 1
	if height > 127 || max(heightA, heightB) > 63 {
		// A digit has at least 32 bits, which bounds the number of digit products in a slot.
		width := min(63, (126-bits.Len(uint(count*(min(heightA, heightB)/32+1))))/2)
		s.digitBits, s.stride = uint(width), heightA/width+heightB/width+1
	}
}

func (s *accumulator) open(cells int) {
	slots := (cells*s.stride + blockSlots - 1) &^ (blockSlots - 1)
	s.marks, s.dirty = resize(s.marks, slots), true
	if s.isWide {
		s.wide = resize(s.wide, slots)
	} else {
		s.narrow = resize(s.narrow, slots)
	}
}

// addProducts adds the product of each digit of x with each digit of y.
func (s *accumulator) addProducts(meter *work.Meter, x, y []digit) {
	if len(x) > len(y) {
		x, y = y, x
	}
	for len(x) > 0 {
		rows := x[:min(len(x), rowsPerTick)]
		if s.isWide {
			addWide(s.wide, s.marks, rows, y)
		} else {
			addNarrow(s.narrow, s.marks, rows, y)
		}
		meter.Tick(len(rows)*len(y) + callCost)
		x = x[len(rows):]
	}
}

const rowsPerTick = 64

func addNarrow(slots []uint64, marks []byte, x, y []digit) {
	marks = marks[:len(slots)]
	for _, a := range x {
		for _, b := range y {
			slots[a.slot+b.slot] += uint64(a.value * b.value)
			marks[a.slot+b.slot] = 1
		}
	}
}

func addWide(slots [][2]uint64, marks []byte, x, y []digit) {
	marks = marks[:len(slots)]
	for _, a := range x {
		for _, b := range y {
			hi, lo := bits.Mul64(uint64(a.value), uint64(b.value))
			hi -= uint64(a.value>>63&b.value + b.value>>63&a.value)
			sum := &slots[a.slot+b.slot]
			lo, carry := bits.Add64(sum[0], lo, 0)
			hi, _ = bits.Add64(sum[1], hi, carry)
			sum[0], sum[1] = lo, hi
			marks[a.slot+b.slot] = 1
		}
	}
}

// blockSlots is the number of marks that are scanned at once.
const blockSlots = 32

// takeMarks clears a block of marks and returns them as bits.
func takeMarks(marks *[blockSlots]byte) uint32 {
	a, b := binary.LittleEndian.Uint64(marks[:]), binary.LittleEndian.Uint64(marks[8:])
	c, d := binary.LittleEndian.Uint64(marks[16:]), binary.LittleEndian.Uint64(marks[24:])
	if a|b|c|d == 0 {
		return 0
	}
	*marks = [blockSlots]byte{}
	const gather = 0x0102040810204080 // a product with it has the lowest bit of each byte in its top byte
	return uint32(a*gather>>56 | b*gather>>56<<8 | c*gather>>56<<16 | d*gather>>56<<24)
}

// next returns the greatest cell that was added to and not yet taken, or -1. All of them lie from low to high.
func (s *accumulator) next(low, high int) int {
	for i, end := ((high+1)*s.stride-1)&^7, low*s.stride&^7; i >= end; i -= 8 {
		if w := binary.LittleEndian.Uint64(s.marks[i : i+8]); w != 0 {
			slot := i + bits.Len64(w)>>3
			if s.stride > 1 {
				return int(uint32(slot) / uint32(s.stride))
			}
			return slot
		}
	}
	return -1
}

// take moves the sum of a cell to out.
func (s *accumulator) take(out integer.Limbs, cell int) {
	if !s.isWide {
		out.Set(s.narrow[cell : cell+1])
		s.narrow[cell], s.marks[cell] = 0, 0
		return
	}
	slots := s.wide[cell*s.stride:][:s.stride]
	if s.stride == 1 {
		out.Set(slots[0][:])
		slots[0], s.marks[cell] = [2]uint64{}, 0
		return
	}
	out.SetDigits(slots, s.digitBits)
	clear(slots)
	clear(s.marks[cell*s.stride:][:s.stride])
}
