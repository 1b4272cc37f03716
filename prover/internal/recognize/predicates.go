// Package recognize finds the predicates of the vocabulary that describe a special position, and says polynomials in
// their words.
//
// A predicate is a candidate if it holds in a special figure and not in a general one. The figures may be in any
// arithmetic, and what a predicate means is taken from the vocabulary itself. Candidates prove nothing: a caller proves
// each before it is shown. A [Reader] does so by exact division, for the irreducible factors of a polynomial.
package recognize

import (
	"iter"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// Arithmetic is a ring that can tell what is zero.
type Arithmetic[E any] interface {
	translate.Ring[E]
	IsZero(E) bool
}

// Rough is floating point in which what cancels to nine digits is zero.
type Rough struct{}

// Tolerance is the part of its summands below which a sum counts as zero.
const Tolerance = 1e-9

// FromRat returns r rounded.
func (Rough) FromRat(r *big.Rat) float64 { x, _ := r.Float64(); return x }

// Add returns a + b.
func (Rough) Add(a, b float64) float64 {
	if math.Abs(a+b) <= Tolerance*(Tolerance+math.Abs(a)+math.Abs(b)) {
		return 0
	}
	return a + b
}

// Sub returns a - b.
func (r Rough) Sub(a, b float64) float64 { return r.Add(a, -b) }

// Neg returns -a.
func (Rough) Neg(a float64) float64 { return -a }

// Mul returns a·b, rounded before any sum, so that it is the same on all machines.
func (Rough) Mul(a, b float64) float64 { return float64(a * b) }

// IsZero reports whether a is zero.
func (Rough) IsZero(a float64) bool { return a == 0 }

// Predicate tests a word of the vocabulary that says equations about points.
type Predicate[E any] struct {
	ring    Arithmetic[E]
	points  []*circuit.Unknown
	numbers []*circuit.Node
	values  *translate.Evaluator[E]
}

// NewPredicate returns the test for a word on so many points, of which it may take two in a row as a segment.
func NewPredicate[E any](ring Arithmetic[E], word string, points int) *Predicate[E] {
	p := &Predicate[E]{ring: ring}
	b, _ := geometry.Build(func(b *geometry.Builder) {
		names := make([]*geometry.Expr, points)
		for i := range names {
			names[i] = geometry.Name("P"+strconv.Itoa(i), geometry.Point)
			b.Declare(names[i].Name, geometry.Point, circuit.Declared)
		}
		for atom := range b.Formula(geometry.Call(word, names...)).Atoms {
			p.numbers = append(p.numbers, Number(b.Circuit, atom.Node))
		}
	})
	p.points, p.values = b.Unknowns, translate.NewEvaluator[E](b.Circuit, ring)
	return p
}

// Number returns a number itself, and for a vector its squared length, which in a real figure is zero with it.
func Number(c *circuit.Circuit, n *circuit.Node) *circuit.Node {
	if n.Vector {
		return c.Norm(n)
	}
	return n
}

// Holds tests the predicate on the points of a figure that have some indices.
func (p *Predicate[E]) Holds(figure []translate.Vector[E], indices ...int) bool {
	for i, u := range p.points {
		p.values.Set(u, figure[indices[i]])
	}
	return !slices.ContainsFunc(p.numbers, func(n *circuit.Node) bool { return !p.ring.IsZero(p.values.Number(n)) })
}

// testWork is charged for trying one predicate.
const testWork = 10

// Candidates yields the predicates on some points that hold in a special figure and not in a general one: the plainest
// first, and of one word those among the earliest points. The figures are indexed by unknown, and the general one may be nil.
func Candidates[E any](
	m *work.Meter, p *translate.Problem, ring Arithmetic[E], points []*circuit.Unknown, special, general []translate.Vector[E],
) iter.Seq[*geometry.Expr] {
	return contrasts(m, p, points, ring, special, ring, general)
}

// Coincidences yields the [Candidates] among the named points of a special figure modulo a prime and a general real one.
func Coincidences(
	m *work.Meter, p *translate.Problem, f sample.Modular, among []*circuit.Unknown,
	special sample.Residues, general sample.Coordinates,
) iter.Seq[*geometry.Expr] {
	return contrasts[uint64, float64](m, p, NamedPoints(among, maxPoints), f, special, Rough{}, general)
}

// contrasts is [Candidates] for two figures that need not be in the same arithmetic.
func contrasts[S, G any](
	m *work.Meter, p *translate.Problem, points []*circuit.Unknown,
	specialRing Arithmetic[S], special []translate.Vector[S], generalRing Arithmetic[G], general []translate.Vector[G],
) iter.Seq[*geometry.Expr] {
	indices := make([]int, len(points))
	for i, u := range points {
		indices[i] = u.Index
	}
	shapes := []struct {
		word      string
		arguments iter.Seq[[]int]
	}{
		{"=", subset.Of(indices, 2)}, {"collinear", subset.Of(indices, 3)}, {"parallel", segmentPairs(indices)},
		{"perpendicular", segmentPairs(indices)}, {"equal-length", segmentPairs(indices)}, {"concyclic", subset.Of(indices, 4)},
	}
	return func(yield func(*geometry.Expr) bool) {
		for _, shape := range shapes {
			var inSpecial *Predicate[S]
			var inGeneral *Predicate[G]
			for chosen := range shape.arguments {
				if inSpecial == nil {
					inSpecial = NewPredicate(specialRing, shape.word, len(chosen))
				}
				m.Tick(testWork)
				if !inSpecial.Holds(special, chosen...) {
					continue
				}
				if inGeneral == nil {
					inGeneral = NewPredicate(generalRing, shape.word, len(chosen))
				}
				accident := general == nil || !inGeneral.Holds(general, chosen...)
				if accident && !yield(call(p, shape.word, chosen)) {
					return
				}
			}
		}
	}
}

// maxRoughPoints bounds the points that are looked at in floating point.
const maxRoughPoints = 16

// Accidents returns the first few [Candidates] among the named points of two real figures.
func Accidents(
	m *work.Meter, p *translate.Problem, among []*circuit.Unknown, special, general sample.Coordinates, limit int,
) (found []*geometry.Expr) {
	for candidate := range Candidates[float64](m, p, Rough{}, NamedPoints(among, maxRoughPoints), special, general) {
		found = append(found, candidate)
		if len(found) == limit {
			break
		}
	}
	return found
}

// NamedPoints returns up to so many of the named points among some unknowns, the earliest first.
func NamedPoints(among []*circuit.Unknown, limit int) []*circuit.Unknown {
	points := slices.DeleteFunc(slices.Clone(among), func(u *circuit.Unknown) bool { return !u.IsPoint() || u.Name == "" })
	slices.SortFunc(points, func(u, v *circuit.Unknown) int { return u.Index - v.Index })
	return points[:min(len(points), limit)]
}

func call(p *translate.Problem, word string, indices []int) *geometry.Expr {
	args := make([]*geometry.Expr, len(indices))
	for i, index := range indices {
		args[i] = p.Read(p.Unknowns[index].Node)
	}
	return geometry.Call(word, args...)
}

// segmentPairs yields the ends of every two segments. The slice is reused.
func segmentPairs(points []int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		var earlier [][2]int
		chosen := make([]int, 4)
		for ends := range subset.Of(points, 2) {
			for _, e := range earlier {
				chosen[0], chosen[1], chosen[2], chosen[3] = e[0], e[1], ends[0], ends[1]
				if !yield(chosen) {
					return
				}
			}
			earlier = append(earlier, [2]int(ends))
		}
	}
}
