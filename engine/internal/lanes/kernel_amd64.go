package lanes

import "golang.org/x/sys/cpu"

func bestSet() instructionSet {
	switch {
	case !cpu.X86.HasAVX2:
		return plain
	case cpu.X86.HasAVX512F:
		return avx512
	default:
		return avx2
	}
}

func (f *Field) scatter(block []Cell, columns, values []uint32, factors *Residues) {
	switch f.set {
	case avx512:
		scatterAVX512(block, columns, values, factors, f.square)
	case avx2:
		scatterAVX2(block, columns, values, factors, f.square)
	default:
		f.scatterPlain(block, columns, values, factors)
	}
}

func (f *Field) subMul(sums []uint64, row []uint32, factor uint32) {
	whole := len(row) &^ 7 // the vector loops take multiples of eight entries
	switch f.set {
	case avx512:
		subMulAVX512(sums, row[:whole], uint64(factor), f.square)
	case avx2:
		subMulAVX2(sums, row[:whole], uint64(factor), f.square)
	default:
		whole = 0
	}
	f.subMulPlain(sums[whole:], row[whole:], factor)
}

// gather has one vector kernel for both instruction sets. It reduces by Montgomery's method, which needs an odd modulus.
func (f *Field) gather(block, targets []Centred, begins, ends []uint32, terms []Term) {
	if f.set == plain || f.p == 2 {
		f.gatherPlain(block, targets, begins, ends, terms)
	} else {
		gatherAVX2(&f.centredField, block, targets, begins, ends, terms)
	}
}

//go:noescape
func scatterAVX512(block []Cell, columns, values []uint32, factors *Residues, square uint64)

//go:noescape
func scatterAVX2(block []Cell, columns, values []uint32, factors *Residues, square uint64)

//go:noescape
func subMulAVX512(sums []uint64, row []uint32, factor, square uint64)

//go:noescape
func subMulAVX2(sums []uint64, row []uint32, factor, square uint64)

//go:noescape
func gatherAVX2(c *centredField, block, targets []Centred, begins, ends []uint32, terms []Term)
