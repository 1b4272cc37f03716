package arrange

import (
	"iter"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// stride is how far a step of a random walk moves a point, as a part of the typical distance between the points.
const stride = 0.35

// Wander takes some random steps from a figure, and yields each proper figure that it comes to, and whether the conclusion
// seems to hold there. It needs no plan: Newton's method leads back to the hypotheses, mostly on the same family. The walk does
// not go on from a figure of the other kind.
func Wander(
	m *work.Meter, p *translate.Problem, from sample.Coordinates, steps int, random *rand.Rand,
) iter.Seq2[sample.Coordinates, bool] {
	return func(yield func(sample.Coordinates, bool) bool) {
		n, at := newNewton(m, p), make([]complex128, len(p.Unknowns))
		for i := range at {
			at[i] = cmplx.NaN()
			if i < len(from) {
				at[i] = complex(from[i].X, from[i].Y)
			}
		}
		start := n.project(at)
		if start == nil {
			return
		}
		at = start.Values
		isZero := func(guard node) bool { return !n.holds(circuit.Atom(circuit.NonZero, guard)) }
		guards := slices.DeleteFunc(p.Guards().All(), isZero)
		for range steps {
			next := n.project(n.shaken(at, random))
			if next == nil || slices.ContainsFunc(guards, isZero) {
				continue
			}
			if next.Holds == start.Holds {
				at = next.Values
			}
			figure := make(sample.Coordinates, len(at))
			for i, v := range next.Values {
				figure[i].X, figure[i].Y = real(v), imag(v)
			}
			if !yield(figure, next.Holds) {
				return
			}
		}
	}
}

// shaken moves at random the unknowns that their definitions do not fix.
func (n *newton) shaken(values []complex128, random *rand.Rand) []complex128 {
	values, size := slices.Clone(values), stride*n.typicalDistance(values)
	noise := func() float64 { return float64(size * float64(random.IntN(1<<20)-1<<19) / (1 << 19)) }
	for i, u := range n.Unknowns {
		switch {
		case u.Role == circuit.Algebraic || n.fixed(u) >= translate.Dimension(u.Node):
		case u.IsPoint():
			values[i] += complex(noise(), noise())
		default:
			values[i] += complex(noise(), 0)
		}
	}
	return values
}

// typicalDistance returns the median of those between points that follow each other, or 1 if there is none.
func (n *newton) typicalDistance(values []complex128) float64 {
	var distances []float64
	previous := cmplx.NaN()
	for i, u := range n.Unknowns {
		if !u.IsPoint() {
			continue
		}
		if d := cmplx.Abs(values[i] - previous); d > 0 && !math.IsInf(d, 0) {
			distances = append(distances, d)
		}
		previous = values[i]
	}
	if len(distances) == 0 {
		return 1
	}
	slices.Sort(distances)
	return distances[len(distances)/2]
}
