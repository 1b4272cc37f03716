// Package lattice tells whether a row is a sum of whole multiples of others, and of which.
//
// The rows are kept in echelon form by Euclid's algorithm on their leading entries. Angles need that, as halving one modulo 180° is
// unsound. Each row can carry a tag in a column of its own, so that a row that reduces to zero leaves a record of how it did.
package lattice

import (
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// Entry is a coefficient in a column. The columns of segments are their indices, and those of tags are negative.
type Entry struct {
	Column int
	Value  int64
}

// Vector has its entries by falling column.
type Vector []Entry

// Of returns the vector of the terms of a row, with points in the place of its letters unless those are nil.
func Of(r rule.Row, points []rule.Point) Vector {
	v := make(Vector, 0, len(r.Terms)+1)
terms:
	for _, t := range r.Terms {
		if points != nil {
			t.Segment = rule.Segment{A: points[t.A], B: points[t.B]}
		}
		e := Entry{t.Index(), t.Times}
		for i := range v {
			if v[i].Column == e.Column {
				if v[i].Value += e.Value; v[i].Value == 0 {
					v = append(v[:i], v[i+1:]...)
				}
				continue terms
			}
		}
		v = append(v, e)
		for i := len(v) - 1; i > 0 && v[i].Column > v[i-1].Column; i-- {
			v[i], v[i-1] = v[i-1], v[i]
		}
	}
	return v
}

// Lattice is the span of some vectors.
type Lattice struct {
	meter *work.Meter
	// whole allows only whole multiples. Otherwise the span is that over the rationals.
	whole  bool
	pivots []Vector
	arena  []Entry
}

// New returns the lattice of no vectors, in so many columns.
func New(m *work.Meter, columns int, whole bool) *Lattice {
	return &Lattice{meter: m, whole: whole, pivots: make([]Vector, columns)}
}

// Reset forgets all vectors, and those that were returned.
func (l *Lattice) Reset(whole bool) {
	clear(l.pivots)
	l.whole, l.arena = whole, l.arena[:0]
}

// largest bounds an entry, so that no product overflows. A vector that passes it is given up.
const largest = 1 << 30

// Combine returns a·u + b·v, and whether its entries are small enough.
func (l *Lattice) Combine(a int64, u Vector, b int64, v Vector) (Vector, bool) {
	l.meter.Tick(2 + (len(u)+len(v))/2)
	if need := len(u) + len(v); cap(l.arena)-len(l.arena) < need {
		l.arena = make([]Entry, 0, max(256, need, min(2*cap(l.arena), 1<<16)))
	}
	sum, small := l.arena[len(l.arena):], true
	for len(u)+len(v) > 0 {
		var e Entry
		switch {
		case len(v) == 0 || len(u) > 0 && u[0].Column > v[0].Column:
			e, u = Entry{u[0].Column, a * u[0].Value}, u[1:]
		case len(u) == 0 || v[0].Column > u[0].Column:
			e, v = Entry{v[0].Column, b * v[0].Value}, v[1:]
		default:
			e, u, v = Entry{u[0].Column, a*u[0].Value + b*v[0].Value}, u[1:], v[1:]
		}
		if e.Value != 0 {
			sum, small = append(sum, e), small && max(e.Value, -e.Value) < largest
		}
	}
	l.arena = l.arena[:len(l.arena)+len(sum)]
	return sum[:len(sum):len(sum)], small
}

// Add adds a vector. If its segments cancel, it returns the tags that are left: a relation between the tagged vectors.
func (l *Lattice) Add(v Vector) (relation Vector) {
	var small bool
	for len(v) > 0 && v[0].Column >= 0 {
		pivot := l.pivots[v[0].Column]
		switch {
		case pivot == nil:
			l.pivots[v[0].Column] = v
			return nil
		case !l.whole:
			v, small = l.eliminate(v, pivot)
		case v[0].Value/pivot[0].Value == 0:
			l.pivots[v[0].Column], v = v, pivot
		default:
			v, small = l.Combine(1, v, -v[0].Value/pivot[0].Value, pivot)
		}
		if !small {
			return nil
		}
	}
	return v
}

// eliminate cancels the leading entry of the least multiple of v that allows it.
func (l *Lattice) eliminate(v, pivot Vector) (Vector, bool) {
	g := GCD(v[0].Value, pivot[0].Value)
	if pivot[0].Value < 0 {
		g = -g
	}
	rest, small := l.Combine(pivot[0].Value/g, v, -v[0].Value/g, pivot)
	if g != pivot[0].Value {
		rest.Shorten()
	}
	return rest, small
}

// Shorten divides the entries by their common divisor.
func (v Vector) Shorten() {
	var g int64
	for _, e := range v {
		g = GCD(g, e.Value)
	}
	for i := range v {
		v[i].Value /= g
	}
}

// GCD returns the greatest common divisor, which is not negative.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// Contains reports whether a vector is a sum of whole multiples.
func (l *Lattice) Contains(v Vector) bool {
	var small bool
	for len(v) > 0 && v[0].Column >= 0 {
		pivot := l.pivots[v[0].Column]
		if pivot == nil || v[0].Value%pivot[0].Value != 0 {
			return false
		}
		if v, small = l.Combine(1, v, -v[0].Value/pivot[0].Value, pivot); !small {
			return false
		}
	}
	return true
}

// Relate returns the relation between a multiple of a tagged vector and the others, or nil if there is none.
func (l *Lattice) Relate(v Vector) Vector {
	var small bool
	for v[0].Column >= 0 {
		pivot := l.pivots[v[0].Column]
		if pivot == nil {
			return nil
		}
		if v, small = l.eliminate(v, pivot); !small {
			return nil
		}
	}
	return v
}
