// Package observe guesses statements about named points from figures in floating point. Its guesses prove nothing: the
// caller has to prove each before it is shown.
package observe

import (
	"iter"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

const (
	// maxPoints bounds the points that predicates speak of; the earliest are taken.
	maxPoints = 16
	// shapeWork is charged for trying one predicate.
	shapeWork = 10
	tolerance = 1e-9
)

// Accidents returns, plainest first and up to a limit, the predicates on some unknowns that seem to hold in a special
// figure and not in a general one.
func Accidents(
	m *work.Meter, p *translate.Problem, among []*circuit.Unknown, special, general finding.Figure, limit int,
) []*geometry.Expr {
	var found []*geometry.Expr
	points := namedPoints(among)
	for _, s := range shapes() {
		for chosen := range s.choices(points) {
			m.Tick(shapeWork)
			if s.holds(special, chosen) && !s.holds(general, chosen) {
				if found = append(found, call(p, s.word, chosen...)); len(found) == limit {
					return found
				}
			}
		}
	}
	return found
}

// namedPoints returns the earliest named points among some unknowns, in the order of their declaration.
func namedPoints(among []*circuit.Unknown) []*circuit.Unknown {
	points := slices.DeleteFunc(slices.Clone(among), func(u *circuit.Unknown) bool { return !u.IsPoint() || u.Name == "" })
	slices.SortFunc(points, func(u, v *circuit.Unknown) int { return u.Index - v.Index })
	return points[:min(len(points), maxPoints)]
}

func call(p *translate.Problem, word string, points ...*circuit.Unknown) *geometry.Expr {
	args := make([]*geometry.Expr, len(points))
	for i, u := range points {
		args[i] = p.Read(u.Node)
	}
	return geometry.Call(word, args...)
}

// shape is a predicate on a set of points or on two segments. It holds where its two sides are equal.
type shape struct {
	word     string
	points   int
	segments bool
	sides    func(z []complex128) (left, right float64)
}

func shapes() []shape {
	norm := func(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }
	parallel := func(u, v complex128) (float64, float64) { return real(u) * imag(v), imag(u) * real(v) }
	return []shape{
		{"=", 2, false, func(z []complex128) (float64, float64) { return math.Sqrt(norm(z[1] - z[0])), 0 }},
		{"collinear", 3, false, func(z []complex128) (float64, float64) { return parallel(z[1]-z[0], z[2]-z[0]) }},
		{"parallel", 4, true, func(z []complex128) (float64, float64) { return parallel(z[1]-z[0], z[3]-z[2]) }},
		{"perpendicular", 4, true, func(z []complex128) (float64, float64) { return parallel(z[1]-z[0], 1i*(z[3]-z[2])) }},
		{"equal-length", 4, true, func(z []complex128) (float64, float64) { return norm(z[1] - z[0]), norm(z[3] - z[2]) }},
		{"concyclic", 4, false, func(z []complex128) (float64, float64) {
			return parallel((z[0]-z[2])*(z[1]-z[3]), (z[1]-z[2])*(z[0]-z[3]))
		}},
	}
}

func (s shape) holds(figure finding.Figure, points []*circuit.Unknown) bool {
	var z [4]complex128
	for i, u := range points {
		z[i] = position(figure[u.Index])
	}
	left, right := s.sides(z[:])
	return math.Abs(left-right) <= tolerance*(tolerance+math.Abs(left)+math.Abs(right))
}

func position(v translate.Vector[float64]) complex128 { return complex(v.X, v.Y) }

// choices yields the arguments of the predicate, those among the earliest points first. The slice is reused.
func (s shape) choices(points []*circuit.Unknown) iter.Seq[[]*circuit.Unknown] {
	if !s.segments {
		return subset.Of(points, s.points)
	}
	return func(yield func([]*circuit.Unknown) bool) {
		var earlier [][2]*circuit.Unknown
		chosen := make([]*circuit.Unknown, 4)
		for ends := range subset.Of(points, 2) {
			for _, e := range earlier {
				if chosen[0], chosen[1], chosen[2], chosen[3] = e[0], e[1], ends[0], ends[1]; !yield(chosen) {
					return
				}
			}
			earlier = append(earlier, [2]*circuit.Unknown(ends))
		}
	}
}
