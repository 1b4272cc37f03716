// Package rule holds what a synthetic proof is made of: linear relations between segments, the theorems that lead from some of
// them to others, and derivations.
//
// Each segment has a direction modulo 180°, a length, its logarithm and its square. A [Row] is a linear equation in one of these
// four. A [Rule] is a bundle of rows about some letters, with the ways in which a part of them gives the rest. The search and the
// checker share this package and nothing else.
package rule

import (
	"cmp"
	"math/big"
	"slices"
)

// Point is the number of a point of the figure, or in a rule that of a letter.
type Point uint8

// MaxPoints is the most that a figure has, so that a set of points is one word.
const MaxPoints = 64

// Segment leads from A to B. One whose ends are the same point stands for the unit of length.
type Segment struct{ A, B Point }

// Unit reports whether s is the unit of length.
func (s Segment) Unit() bool { return s.A == s.B }

// Reversed returns the segment from B to A.
func (s Segment) Reversed() Segment { return Segment{s.B, s.A} }

// Index numbers the segments, whichever way they lead. The unit is 0, and those of the first points come first.
func (s Segment) Index() int {
	a, b := int(min(s.A, s.B)), int(max(s.A, s.B))
	if a == b {
		return 0
	}
	return b*(b-1)/2 + a + 1
}

// Segments returns the number of indices that so many points need.
func Segments(points int) int { return points*(points-1)/2 + 1 }

// Table is the quantity that a row is linear in.
type Table uint8

// The tables.
const (
	Angles  Table = iota // directions, modulo 180°
	Ratios               // logarithms of lengths
	Lengths              // lengths
	Squares              // squares of lengths
	Tables               // their number
)

// Term is a multiple of the quantity of a segment.
type Term struct {
	Times int64
	Segment
}

// Row says that its terms add up to its constant. In a row of angles, each two terms make an angle, from the first to the second.
type Row struct {
	Table Table
	Terms []Term
	// Left counts the terms that a person writes on the left side.
	Left int
	// Constant is a number of degrees for angles, and for ratios the square of the product. Nil stands for 0° and for 1.
	Constant *big.Rat
}

// At returns the row with points in the place of its letters.
func (r Row) At(points []Point) Row {
	r.Terms = slices.Clone(r.Terms)
	for i, t := range r.Terms {
		r.Terms[i].Segment = Segment{points[t.A], points[t.B]}
	}
	return r
}

// Value returns the constant, with nil written out.
func (r Row) Value() *big.Rat {
	switch {
	case r.Constant != nil:
		return r.Constant
	case r.Table == Ratios:
		return big.NewRat(1, 1)
	}
	return new(big.Rat)
}

// Collected returns the terms with those of one segment added up, in the order of their indices.
func (r Row) Collected() []Term {
	var sum []Term
	for _, t := range r.Terms {
		if i := slices.IndexFunc(sum, func(u Term) bool { return u.Index() == t.Index() }); i >= 0 {
			sum[i].Times += t.Times
		} else {
			sum = append(sum, t)
		}
	}
	sum = slices.DeleteFunc(sum, func(t Term) bool { return t.Times == 0 })
	slices.SortFunc(sum, func(t, u Term) int { return cmp.Compare(t.Index(), u.Index()) })
	return sum
}

// Turn returns the terms of a multiple of the directed angle from one line to another.
func Turn(times int64, from, to Segment) []Term { return []Term{{-times, from}, {times, to}} }

// Inclined returns the row that the directed angle from one line to another has so many degrees.
func Inclined(from, to Segment, degrees int64) Row {
	return Row{Angles, Turn(1, from, to), 2, big.NewRat(degrees, 1)}
}

// Aligned returns the row that three points are collinear.
func Aligned(a, b, c Point) Row { return Inclined(Segment{b, a}, Segment{b, c}, 0) }

// EqualAngles returns the row that the angle from the first line to the second is that from the third to the fourth.
func EqualAngles(k, l, m, n Segment) Row {
	return Row{Table: Angles, Terms: append(Turn(1, k, l), Turn(-1, m, n)...), Left: 2}
}

// Multiple returns the row that one segment is a whole number of times as long as another.
func Multiple(long Segment, times int64, short Segment) Row {
	return Row{Ratios, []Term{{1, long}, {-1, short}}, 1, big.NewRat(times*times, 1)}
}
