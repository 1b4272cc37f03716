package lanes

import (
	"math"
	"slices"
)

// Centred is one column of a block of rows, as residues of least absolute value. Their products have two bits fewer than
// those of [Residues], so that many can be added up before a sum must be made smaller.
type Centred [Width]int32

// Term is a multiple of one column of a block.
type Term struct {
	offset uint32 // of the column, in bytes
	factor int32  // centred
}

const centredBytes = 4 * Width

// centredField has the constants for sums of centred products. The vector code reads its fields.
type centredField struct {
	modulus, half int32
	radix         int32 // 2³², centred
	radixSquared  int32 // 2⁶⁴, centred
	inverse       int32 // of an odd modulus, modulo 2³²
	burst         int64 // how many products can be added to a folded sum without overflow
}

func newCentredField(p uint32) centredField {
	c := centredField{modulus: int32(p), half: int32(p / 2), inverse: int32(p)}
	radix := uint64(1) << 32 % uint64(p)
	c.radix, c.radixSquared = c.Centre(uint32(radix)), c.Centre(uint32(radix*radix%uint64(p)))
	for range 4 { // Newton's method doubles the right bits, of which p has three as its own inverse
		c.inverse *= 2 - c.modulus*c.inverse
	}
	half := int64(c.half)
	c.burst = min((math.MaxInt64-half<<31-1<<32)/(half*half), math.MaxInt32)
	return c
}

// Centre returns the representative of a residue that has the least absolute value.
func (c *centredField) Centre(residue uint32) int32 {
	r := int32(residue)
	return r - (c.half-r)>>31&c.modulus
}

// Residue is the inverse of Centre.
func (c *centredField) Residue(centred int32) uint32 { return uint32(centred + centred>>31&c.modulus) }

// Transpose files a sparse row by its columns: each entry becomes the term, at the place next[column], that subtracts its
// multiple of the column lead. Those places then move on by one.
func (c *centredField) Transpose(terms []Term, next []uint32, lead int, columns, values []uint32) {
	offset, half, modulus := uint32(lead)*centredBytes, c.half, c.modulus
	values = values[:len(columns)]
	for i, column := range columns {
		place, value := next[column], int32(values[i])
		next[column] = place + 1
		terms[place] = Term{offset, (half-value)>>31&modulus - value}
	}
}

// fold returns a number that is congruent to sum, and at most half·2³¹ + 2³² in absolute value.
func (c *centredField) fold(sum int64) int64 { return sum>>32*int64(c.radix) + sum&math.MaxUint32 }

// Gather adds terms[begins[i]:ends[i]] to the column from+i of block, for each i in turn, so that a column sees the new
// values of those before it. The caller guarantees that the terms and their columns exist: the vector code does not check.
func (f *Field) Gather(block []Centred, from int, begins, ends []uint32, terms []Term) {
	f.gather(block, block[from:][:len(begins)], begins, ends[:len(begins)], terms)
}

func (c *centredField) gatherPlain(block, targets []Centred, begins, ends []uint32, terms []Term) {
	for i := range targets {
		if begins[i] == ends[i] {
			continue
		}
		var sums [Width]int64
		for lane, x := range &targets[i] {
			sums[lane] = int64(x)
		}
		for burst := range slices.Chunk(terms[begins[i]:ends[i]], int(c.burst)) {
			for _, t := range burst {
				for lane, x := range &block[t.offset/centredBytes] {
					sums[lane] += int64(x) * int64(t.factor)
				}
			}
			for lane, sum := range &sums {
				sums[lane] = c.fold(sum)
			}
		}
		for lane, sum := range &sums {
			targets[i][lane] = c.Centre(c.Residue(int32(sum % int64(c.modulus))))
		}
	}
}
