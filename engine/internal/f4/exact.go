package f4

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// exactRow is a dense row over the integers, which stands for all its non-zero rational multiples. Between uses it
// is zero.
type exactRow struct {
	entries             []big.Int
	gcd, factor, buffer big.Int
}

// reduce returns a primitive multiple of what the pivots leave of r. The first keep entries of r are not eliminated.
func (e *exactRow) reduce(m *work.Meter, width int, pivots []vector[*big.Int], r vector[*big.Int], keep int) vector[*big.Int] {
	if len(e.entries) < width {
		e.entries = make([]big.Int, width)
	}
	for i, column := range r.columns {
		e.entries[column].Set(r.values[i])
	}
	start := int(slices.Min(r.columns))
	m.Tick(width - start)
	for column := start + keep; column < len(pivots); column++ {
		if e.entries[column].Sign() != 0 && pivots[column].columns != nil {
			e.eliminate(m, e.entries[start:width], pivots[column])
		}
	}
	var rest vector[*big.Int]
	for column := start; column < width; column++ {
		if x := &e.entries[column]; x.Sign() != 0 {
			rest.push(uint32(column), new(big.Int).Set(x))
			x.SetInt64(0)
		}
	}
	MakePrimitive(m, rest.values)
	return rest
}

// eliminate cancels the entry in the pivot's column, scaling the live part of the row no more than that takes.
func (e *exactRow) eliminate(m *work.Meter, live []big.Int, pivot vector[*big.Int]) {
	entry, lead := &e.entries[pivot.columns[0]], pivot.values[0]
	m.Tick(4 * Cost(entry, lead))
	if e.factor.QuoRem(entry, lead, &e.buffer); e.buffer.Sign() != 0 {
		e.gcd.GCD(nil, nil, lead, &e.buffer)
		e.factor.Quo(entry, &e.gcd)
		scale := e.gcd.Quo(lead, &e.gcd)
		m.Tick(len(live))
		for i := range live {
			if x := &live[i]; x.Sign() != 0 {
				m.Tick(Cost(x, scale))
				x.Set(e.buffer.Mul(x, scale))
			}
		}
	}
	for i, column := range pivot.columns {
		m.Tick(Cost(&e.factor, pivot.values[i]))
		x := &e.entries[column]
		x.Sub(x, e.buffer.Mul(&e.factor, pivot.values[i]))
	}
}

// Cost returns the work of multiplying two integers.
func Cost(a, b *big.Int) int { return 4 + len(a.Bits())*len(b.Bits())/4 }

// MakePrimitive divides integers, of which the first is not zero, in place by their content, signed like the first.
func MakePrimitive(m *work.Meter, values []*big.Int) {
	if len(values) == 0 {
		return
	}
	var content, remainder big.Int
	content.Abs(values[0])
	for _, x := range values[1:] {
		m.Tick(Cost(x, &content))
		if remainder.Rem(x, &content).Sign() != 0 {
			content.GCD(nil, nil, &content, &remainder)
		}
	}
	if values[0].Sign() < 0 {
		content.Neg(&content)
	}
	for _, x := range values {
		m.Tick(Cost(x, &content))
		x.Quo(x, &content)
	}
}

// reduceMatrix is [eliminator.reduce] over the integers.
func (e *exactRow) reduceMatrix(m *work.Meter, x *matrix, store [][]*big.Int) (reduced []vector[*big.Int]) {
	pivots, rows := resolve(x.pivots, store), resolve(x.rows, store)
	if x.tails {
		for _, r := range rows {
			reduced = append(reduced, e.reduce(m, x.width, pivots, r, 1))
		}
		return reduced
	}
	pivots = append(pivots, make([]vector[*big.Int], x.width-len(pivots))...)
	for _, r := range rows {
		if rest := e.reduce(m, x.width, pivots, r, 0); rest.columns != nil {
			pivots[rest.columns[0]] = rest
		}
	}
	for column := x.width - 1; column >= len(x.pivots); column-- {
		if pivots[column].columns != nil {
			pivots[column] = e.reduce(m, x.width, pivots, pivots[column], 1)
			reduced = append(reduced, pivots[column])
		}
	}
	slices.Reverse(reduced)
	return reduced
}
