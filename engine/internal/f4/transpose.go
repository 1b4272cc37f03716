package f4

import (
	"slices"

	"github.com/geoprove/geoprove/engine/internal/lanes"
	"github.com/geoprove/geoprove/engine/work"
)

const (
	// maxBands is how finely a transpose can leave out the pivots before the start of a block.
	maxBands = 32
	// leastBand keeps the tables of the bands small beside a small matrix.
	leastBand = 64
	// maxTerms keeps a transpose within 2 GB.
	maxTerms = 1 << 28
	// gatherGain is about how many terms are gathered in the time that it takes to scatter one.
	gatherGain = 2
	// leastBlocks is the number of blocks that make up for the time that transposing takes.
	leastBlocks = 5
	// stretch is the number of columns that are gathered between two looks at the meter.
	stretch = 512
)

// transpose holds the tails of pivots column by column. Once the earlier columns of a block are final, the next is its
// own entries minus one multiple of each pivot that has a term there. That sum stays in registers, where eliminating
// pivot by pivot reads and writes memory for every term. But it cannot skip a pivot that the block does not need.
type transpose struct {
	pivots []vector[uint32]
	terms  []lanes.Term // by column, and then by pivot
	band   int          // the pivots are cut into bands of this many
	// begins has for each band, and each column, the first term of that band or a later one; ends, where they end.
	begins, ends []uint32
}

// worthTransposing reports whether blocks need so many of the pivots after their start that gathering all is quicker
// than scattering some. It judges by one block of rows.
func worthTransposing(m *work.Meter, width int, pivots, sample []vector[uint32]) bool {
	reached := make([]bool, width)
	reach := func(r vector[uint32]) {
		m.Tick(len(r.columns) / 8)
		for _, column := range r.columns {
			reached[column] = true
		}
	}
	for _, r := range sample {
		reach(r)
	}
	start := min(len(pivots), max(0, slices.Index(reached, true)))
	wanted := countTerms(pivots[start:]) / gatherGain
	for column := start; column < len(pivots) && wanted >= 0; column++ {
		if reached[column] {
			reach(pivots[column])
			wanted -= len(pivots[column].columns)
		}
	}
	return wanted < 0 && countTerms(pivots) <= maxTerms
}

func countTerms(rows []vector[uint32]) (n int) {
	for _, r := range rows {
		n += len(r.columns)
	}
	return n
}

// fill makes t the transpose of the pivots, in the memory that it has.
func (t *transpose) fill(m *work.Meter, f *lanes.Field, width int, pivots []vector[uint32]) {
	t.pivots, t.band = pivots, max(leastBand, len(pivots)/maxBands+1)
	next := resize(&t.ends, width)
	clear(next)
	for _, pivot := range pivots {
		m.Tick(1 + len(pivot.columns)/2)
		for _, column := range pivot.tail().columns {
			next[column]++
		}
	}
	total := uint32(0)
	for column, n := range next {
		next[column], total = total, total+n
	}
	if cap(t.terms) < int(total) {
		t.terms = make([]lanes.Term, 2*int(total))
		preferLargePages(t.terms)
	}
	t.begins = t.begins[:0]
	for lead, pivot := range pivots {
		if lead%t.band == 0 {
			t.begins = append(t.begins, next...)
		}
		tail := pivot.tail()
		f.Transpose(t.terms, next, lead, tail.columns, tail.values)
	}
}

// sweep is [block.sweep] for a block of centred residues.
func (t *transpose) sweep(m *work.Meter, f *lanes.Field, b centredBlock, start int, rest *vector[lanes.Residues]) {
	if start < len(t.pivots) {
		begins := t.begins[start/t.band*len(b):][:len(b)]
		for from := start; from < len(b); from += stretch {
			to := min(from+stretch, len(b))
			m.Tick(to - from + int(t.ends[to-1]-begins[from])/gatherGain)
			f.Gather(b, from, begins[from:to], t.ends[from:to], t.terms)
		}
	}
	for column := start; column < len(b); column++ {
		hasPivot := column < len(t.pivots) && t.pivots[column].columns != nil
		if hasPivot || b[column] == (lanes.Centred{}) {
			continue
		}
		var residues lanes.Residues
		for lane, x := range &b[column] {
			residues[lane] = f.Residue(x)
		}
		rest.push(uint32(column), residues)
	}
	clear(b[start:])
}

// centredBlock is [lanes.Width] dense rows. Between uses it is zero.
type centredBlock []lanes.Centred

// load puts one row in each lane, and returns the first column that is used.
func (b centredBlock) load(f *lanes.Field, rows []vector[uint32]) int {
	start := len(b)
	for lane, r := range rows {
		for i, column := range r.columns {
			b[column][lane] = f.Centre(r.values[i])
			start = min(start, int(column))
		}
	}
	return start
}

// drain moves the rows of another block into b.
func (b centredBlock) drain(f *lanes.Field, from block, start int) {
	var residues lanes.Residues
	for column := start; column < len(b); column++ {
		if f.Drain(&from[column], &residues) {
			for lane, r := range &residues {
				b[column][lane] = f.Centre(r)
			}
		}
	}
}
