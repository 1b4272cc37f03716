package f4

import (
	"github.com/geoprove/geoprove/engine/internal/lanes"
	"github.com/geoprove/geoprove/engine/work"
)

// block is [lanes.Width] dense rows. Between uses it is zero.
type block []lanes.Cell

// resize returns the first n elements of a buffer, which it replaces by zeros if it is too small.
func resize[S ~[]E, E any](buffer *S, n int) S {
	if cap(*buffer) < n {
		*buffer = make(S, n+n/4)
	}
	*buffer = (*buffer)[:n]
	return *buffer
}

// load puts one row in each lane, and returns the first column that is used.
func (b block) load(rows []vector[uint32]) int {
	start := len(b)
	for lane, r := range rows {
		for i, column := range r.columns {
			b[column][lane] = uint64(r.values[i])
			start = min(start, int(column))
		}
	}
	return start
}

// sweep empties the block from left to right: a column is eliminated by its pivot, or goes to rest.
func (b block) sweep(m *work.Meter, f *lanes.Field, pivots []vector[uint32], start int, rest *vector[lanes.Residues]) {
	var factors lanes.Residues
	for column := start; column < len(b); column++ {
		m.Tick(1)
		switch {
		case !f.Drain(&b[column], &factors):
		case column < len(pivots) && pivots[column].columns != nil:
			b.eliminate(m, f, pivots[column], &factors)
		default:
			rest.push(uint32(column), factors)
		}
	}
}

// eliminate subtracts the multiples of a pivot whose column was drained into factors.
func (b block) eliminate(m *work.Meter, f *lanes.Field, pivot vector[uint32], factors *lanes.Residues) {
	m.Tick(lanes.Width + len(pivot.columns))
	f.Scatter(b, pivot.columns[1:], pivot.values[1:], factors)
}

// extract puts in v a monic copy of a lane whose first entry, lead, was drained from the column start.
func (b block) extract(m *work.Meter, f *lanes.Field, start, lane int, lead uint32, v *vector[uint32]) {
	m.Tick(len(b) - start)
	inverse := f.Inverse(lead)
	v.push(uint32(start), 1)
	for column := start + 1; column < len(b); column++ {
		if value := f.Reduce(b[column][lane]); value != 0 {
			v.push(uint32(column), f.Mul(value, inverse))
		}
	}
}
