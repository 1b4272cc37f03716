//go:build !amd64

package lanes

func bestSet() instructionSet { return plain }

func (f *Field) scatter(block []Cell, columns, values []uint32, factors *Residues) {
	f.scatterPlain(block, columns, values, factors)
}

func (f *Field) subMul(sums []uint64, row []uint32, factor uint32) { f.subMulPlain(sums, row, factor) }

func (f *Field) gather(block, targets []Centred, begins, ends []uint32, terms []Term) {
	f.gatherPlain(block, targets, begins, ends, terms)
}
