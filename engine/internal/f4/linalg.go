package f4

import (
	"slices"

	"github.com/geoprove/geoprove/engine/internal/lanes"
	"github.com/geoprove/geoprove/engine/internal/pipeline"
	"github.com/geoprove/geoprove/engine/work"
)

// vector is a sparse row with its entries. As a pivot it is monic.
type vector[C any] struct {
	columns []uint32
	values  []C
}

func (v *vector[C]) push(column uint32, value C) {
	v.columns = append(v.columns, column)
	v.values = append(v.values, value)
}

// take returns a copy of v without spare capacity, and empties v for further use.
func (v *vector[C]) take() vector[C] {
	taken := vector[C]{slices.Clone(v.columns), slices.Clone(v.values)}
	v.columns, v.values = v.columns[:0], v.values[:0]
	return taken
}

// tail returns v without its first entry, if it has one.
func (v vector[C]) tail() vector[C] {
	first := min(1, len(v.columns))
	return vector[C]{v.columns[first:], v.values[first:]}
}

// resolve joins rows to their coefficients.
func resolve[C any](rows []row, store [][]C) []vector[C] {
	vectors := make([]vector[C], len(rows))
	for i, r := range rows {
		if r.columns != nil {
			vectors[i] = vector[C]{r.columns, store[r.source]}
		}
	}
	return vectors
}

// eliminator reduces matrices modulo a prime, [lanes.Width] rows at a time.
type eliminator struct {
	meter *work.Meter
	field *lanes.Field
	// combiner, unless it is nil, may let random combinations stand for the rows of a matrix.
	combiner  *combiner
	workers   []scratch // one for each thread
	transpose transpose
	own       block          // for the calling goroutine
	row       vector[uint32] // likewise
}

type scratch struct {
	block   block
	centred centredBlock
	rest    vector[lanes.Residues]
	busy    bool
}

// remainder returns what a task leaves in w.rest. One whose result was no longer wanted may have been stopped halfway,
// and then its blocks are not zero.
func (w *scratch) remainder(task func()) vector[lanes.Residues] {
	if w.busy {
		*w = scratch{}
	}
	w.busy = true
	task()
	w.busy = false
	return w.rest.take()
}

func newEliminator(m *work.Meter, p uint32, threads int) *eliminator {
	return &eliminator{meter: m, field: lanes.NewField(p), workers: make([]scratch, max(1, threads))}
}

// reduce returns the reduced rows of x, and which rows of x they come from, unless that is combinations. If x does not ask
// for tails, they are the reduced echelon form of what the pivots leave of the rows, with descending leading monomials.
func (e *eliminator) reduce(x *matrix, store [][]uint32) (reduced []vector[uint32], useful []int) {
	pivots, rows := resolve(x.pivots, store), resolve(x.rows, store)
	if x.tails {
		return e.reduceTails(x.width, pivots, rows), count(0, len(rows))
	}
	found := make([]vector[uint32], x.width)
	if !e.spanByCombinations(x, pivots, rows, found) {
		useful = e.span(x, pivots, rows, found)
	}
	for _, v := range found {
		if v.columns != nil {
			reduced = append(reduced, v)
		}
	}
	return e.reduceTails(x.width, found, reduced), useful
}

// span puts in found, by their first columns, an echelon form of what the pivots leave of the rows. It returns the rows
// that added to it.
func (e *eliminator) span(x *matrix, pivots, rows, found []vector[uint32]) (useful []int) {
	before := countRows(found)
	e.remainders(x.width, pivots, rows, func(first int, rest vector[lanes.Residues]) bool {
		for _, lane := range e.echelonize(found, rest) {
			useful = append(useful, first+lane)
		}
		return x.rankBound == 0 || before+len(useful) < x.rankBound
	})
	slices.Sort(useful)
	return useful
}

func countRows(found []vector[uint32]) (n int) {
	for _, v := range found {
		n += min(1, len(v.columns))
	}
	return n
}

// transposed returns the transpose of the pivots, or nil if that would not pay for so many blocks like the sample.
func (e *eliminator) transposed(width int, pivots, sample []vector[uint32], blocks int) *transpose {
	if blocks < leastBlocks || !worthTransposing(e.meter, width, pivots, sample) {
		return nil
	}
	e.transpose.fill(e.meter, e.field, width, pivots)
	return &e.transpose
}

// consumer takes what is left of the block that starts with the row first, and reports whether it wants the next.
type consumer func(first int, rest vector[lanes.Residues]) bool

// remainders reduces blocks of rows by the pivots, in parallel, and hands over what is left of each in turn.
func (e *eliminator) remainders(width int, pivots, rows []vector[uint32], take consumer) {
	blocks := slices.Collect(slices.Chunk(rows, lanes.Width))
	if len(blocks) == 0 {
		return
	}
	t := e.transposed(width, pivots, blocks[len(blocks)/2], len(blocks))
	pipeline.Run(e.meter, len(e.workers), len(blocks),
		func(m *work.Meter, worker, i int) vector[lanes.Residues] {
			w := &e.workers[worker]
			return w.remainder(func() {
				if t == nil {
					b := resize(&w.block, width)
					b.sweep(m, e.field, pivots, b.load(blocks[i]), &w.rest)
				} else {
					b := resize(&w.centred, width)
					t.sweep(m, e.field, b, b.load(e.field, blocks[i]), &w.rest)
				}
			})
		},
		func(i int, rest vector[lanes.Residues]) bool { return take(i*lanes.Width, rest) })
}

// reduceTails reduces monic rows by the pivots, but for their first entries.
func (e *eliminator) reduceTails(width int, pivots, rows []vector[uint32]) []vector[uint32] {
	tails := make([]vector[uint32], len(rows))
	for i, r := range rows {
		tails[i] = r.tail()
	}
	reduced := make([]vector[uint32], len(rows))
	v := &e.row
	e.remainders(width, pivots, tails, func(first int, rest vector[lanes.Residues]) bool {
		for lane := range min(lanes.Width, len(rows)-first) {
			v.push(rows[first+lane].columns[0], 1)
			for i, column := range rest.columns {
				if value := rest.values[i][lane]; value != 0 {
					v.push(column, value)
				}
			}
			reduced[first+lane] = v.take()
		}
		return true
	})
	return reduced
}

// echelonize reduces a block by the pivots found so far. Whenever a lane starts in a column that has no pivot, it
// becomes that pivot, and thereby cancels itself. The result lists those lanes.
func (e *eliminator) echelonize(found []vector[uint32], rest vector[lanes.Residues]) (useful []int) {
	if len(rest.columns) == 0 {
		return nil
	}
	b := resize(&e.own, len(found))
	for i, column := range rest.columns {
		for lane, value := range &rest.values[i] {
			b[column][lane] = uint64(value)
		}
	}
	var factors lanes.Residues
	for column := int(rest.columns[0]); column < len(b); column++ {
		e.meter.Tick(1)
		if !e.field.Drain(&b[column], &factors) {
			continue
		}
		if found[column].columns == nil {
			lane := slices.IndexFunc(factors[:], func(value uint32) bool { return value != 0 })
			b.extract(e.meter, e.field, column, lane, factors[lane], &e.row)
			found[column] = e.row.take()
			useful = append(useful, lane)
		}
		b.eliminate(e.meter, e.field, found[column], &factors)
	}
	return useful
}
