package lanes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// forFields calls f for small and large primes, with every instruction set that the processor has. The residues that
// it supplies are often extreme.
func forFields(t *testing.T, f func(field *Field, residues func(n int) []uint32)) {
	t.Logf("instruction sets 0 to %d", bestSet())
	for _, p := range []uint32{2, 3, 32003, 1073741827, 1<<31 - 1} {
		for set := plain; set <= bestSet(); set++ {
			field, random := NewField(p), rand.New(rand.NewPCG(1, uint64(p)))
			field.set = set
			f(field, func(n int) []uint32 {
				values := make([]uint32, n)
				for i := range values {
					values[i] = []uint32{0, p - 1, random.Uint32N(p), random.Uint32N(p)}[random.IntN(4)]
				}
				return values
			})
		}
	}
}

func TestScatterEqualsItsTwinAndTheDefinition(t *testing.T) {
	forFields(t, func(f *Field, residues func(int) []uint32) {
		const width = 37
		got, twin, want := make([]Cell, width), make([]Cell, width), make([]Residues, width)
		for length := range width {
			columns := make([]uint32, length)
			for i := range columns {
				columns[i] = uint32((i*5 + length) % width)
			}
			values, factors := residues(length), Residues(residues(Width))
			f.Scatter(got, columns, values, &factors)
			f.scatterPlain(twin, columns, values, &factors)
			require.Equal(t, twin, got, "p = %d, set %d", f.p, f.set)
			for i, c := range columns {
				for lane, factor := range factors {
					want[c][lane] = uint32((uint64(want[c][lane]) + f.square - uint64(values[i])*uint64(factor)) % f.p)
				}
			}
		}
		for c := range got {
			var out Residues
			require.Equal(t, want[c] != Residues{}, f.Drain(&got[c], &out))
			require.Equal(t, want[c], out)
			require.Zero(t, got[c])
		}
	})
}

func TestSubMulEqualsItsTwin(t *testing.T) {
	forFields(t, func(f *Field, residues func(int) []uint32) {
		got := make([]uint64, 41)
		for length := range len(got) {
			twin, row, factor := slices.Clone(got), residues(length), residues(1)[0]
			f.SubMul(got, row, factor)
			f.subMulPlain(twin, row, factor)
			require.Equal(t, twin, got, "p = %d, set %d", f.p, f.set)
			require.Less(t, slices.Max(got), f.square)
		}
	})
}

func TestScalars(t *testing.T) {
	forFields(t, func(f *Field, residues func(int) []uint32) {
		for pair := range slices.Chunk(residues(200), 2) {
			a, b := pair[0], pair[1]
			require.EqualValues(t, uint64(a)*uint64(b)%f.p, f.Mul(a, b))
			if a != 0 {
				require.EqualValues(t, 1, f.Mul(a, f.Inverse(a)))
			}
		}
	})
}

func TestGatherEqualsItsTwinAndTheDefinition(t *testing.T) {
	forFields(t, func(f *Field, residues func(int) []uint32) {
		const width, from = 150, 70
		p := uint32(f.p)
		// The first columns and factors are the greatest of each sign, whose sums come nearest to overflow.
		for _, extreme := range []uint32{p / 2, p - p/2, 0} {
			draw := func(n int) []uint32 {
				if extreme != 0 {
					return slices.Repeat([]uint32{extreme}, n)
				}
				return residues(n)
			}
			got, want := make([]Centred, width), make([]Residues, width)
			var begins, ends []uint32
			var terms []Term
			for c := range want {
				want[c] = Residues(residues(Width))
				if c < from {
					want[c][0], want[c][Width-1] = p/2, p-p/2
				}
				for lane, r := range want[c] {
					got[c][lane] = f.Centre(r)
				}
				if c < from {
					continue
				}
				begins = append(begins, uint32(len(terms)))
				for source, factor := range draw((c - from) * c / (width - from)) {
					terms = append(terms, Term{})
					f.Transpose(terms, []uint32{uint32(len(terms) - 1)}, source, []uint32{0}, []uint32{factor})
					for lane, r := range want[source] {
						want[c][lane] = f.Reduce(uint64(want[c][lane]) + f.square - uint64(factor)*uint64(r))
					}
				}
				ends = append(ends, uint32(len(terms)))
			}
			twin := slices.Clone(got)
			f.Gather(got, from, begins, ends, terms)
			f.gatherPlain(twin, twin[from:], begins, ends, terms)
			require.Equal(t, twin, got, "p = %d, set %d", f.p, f.set)
			for c := range got {
				var residues Residues
				for lane, x := range got[c] {
					residues[lane] = f.Residue(x)
				}
				require.Equal(t, want[c], residues, "p = %d, set %d, column %d", f.p, f.set, c)
			}
		}
	})
}
