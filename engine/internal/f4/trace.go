package f4

import (
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// Trace is what a run learned: its matrices, without the rows that reduced to zero. Replaying it for another prime is
// linear algebra alone (Traverso, "Gröbner trace algorithms", 1988). A replay yields members of the ideal, but they
// are a Gröbner basis only if both primes are lucky. A trace is immutable once it is returned.
type Trace struct {
	steps   []step
	sources []int // of the last basis that the steps give
	last    Shape // of that basis
	convert Order // if not nil, FGLM follows
	result  Shape
}

type step struct {
	matrix
	reduced []row // with consecutive sources
}

// Learn is [Runner.Basis], and also returns the trace.
func (r Runner) Learn(order Order, p uint32, generators System[uint32]) (System[uint32], *Trace) {
	t := &Trace{}
	return r.newRun(p, generators, t).compute(order, generators.Shape), t
}

// Replay returns the coefficients, modulo p, of a basis of the learned shape, given those of the generators. It fails
// if the computation takes another course than it did for the learned prime.
func (r Runner) Replay(t *Trace, p uint32, generators [][]uint32) ([][]uint32, bool) {
	run := r.newRun(p, System[uint32]{Coefficients: generators}, nil)
	for i := range t.steps {
		reduced, _ := run.reduce(&t.steps[i].matrix, run.store)
		values, ok := conform(reduced, t.steps[i].reduced, 0)
		if !ok {
			return nil, false
		}
		run.store = append(run.store, values...)
	}
	last := System[uint32]{t.last, pick(run.store, t.sources)}
	if t.convert == nil {
		return last.Coefficients, true
	}
	converted, ok := run.fglm(t.convert, last)
	if !ok || !slices.EqualFunc(converted.Monomials, t.result.Monomials, slices.Equal) {
		return nil, false
	}
	return conform(resolve(converted.rows(), converted.Coefficients), t.result.rows(), 0)
}

func (s Shape) rows() []row {
	rows := make([]row, len(s.Supports))
	for i, support := range s.Supports {
		rows[i] = row{support, i}
	}
	return rows
}

// conform spreads the entries of each vector over the columns of the expected row. It fails unless the two start in
// the same column and the vector has no further ones.
func conform[C any](vectors []vector[C], expected []row, zero C) ([][]C, bool) {
	if len(vectors) != len(expected) {
		return nil, false
	}
	values := make([][]C, len(vectors))
	for i, v := range vectors {
		columns := expected[i].columns
		values[i] = make([]C, len(columns))
		next := 0
		for j, column := range columns {
			values[i][j] = zero
			if next < len(v.columns) && v.columns[next] == column {
				values[i][j] = v.values[next]
				next++
			}
		}
		if next < len(v.columns) || v.columns[0] != columns[0] {
			return nil, false
		}
	}
	return values, true
}

// record keeps the useful rows of x and the pivots that they can reach.
func (t *Trace) record(m *work.Meter, x *matrix, useful []int, reduced []row) {
	if t == nil || len(reduced) == 0 {
		return
	}
	reached := make([]bool, x.width)
	keep := func(r row) row {
		m.Tick(len(r.columns))
		for _, column := range r.columns {
			reached[column] = true
		}
		return row{slices.Clone(r.columns), r.source}
	}
	s := step{matrix{width: x.width, pivots: make([]row, len(x.pivots)), tails: x.tails}, reduced}
	for _, i := range useful {
		s.rows = append(s.rows, keep(x.rows[i]))
	}
	for column, pivot := range x.pivots {
		if reached[column] {
			s.pivots[column] = keep(pivot)
		}
	}
	t.steps = append(t.steps, s)
}

// rewind forgets the steps whose results have the given source or a later one.
func (t *Trace) rewind(source int) {
	if t != nil {
		t.steps = slices.DeleteFunc(t.steps, func(s step) bool { return s.reduced[0].source >= source })
	}
}

func (t *Trace) finish(last Shape, sources []int, convert Order, result Shape) {
	if t != nil {
		t.last, t.sources, t.convert, t.result = last, sources, convert, result
	}
}
