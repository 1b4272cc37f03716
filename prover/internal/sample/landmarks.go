package sample

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

// Landmarks are the places that a statement gives by their coordinates. Free points are drawn near them, so that what is
// found does not depend on where the figure lies.
type Landmarks [][2]float64

// maxLandmark keeps hundredths of a coordinate within a word.
const maxLandmark = 1e12

// LandmarksOf returns those of a problem.
func LandmarksOf(p *translate.Problem) (places Landmarks) {
	seen := map[*circuit.Node]bool{p.Axis(0): true, p.Axis(1): true}
	var visit func(*circuit.Node)
	visit = func(n *circuit.Node) {
		if n == nil || seen[n] {
			return
		}
		seen[n] = true
		if n.Op == circuit.Pair && n.A.Op == circuit.Constant && n.B.Op == circuit.Constant {
			x, _ := n.A.Value.Float64()
			y, _ := n.B.Value.Float64()
			if math.Abs(x)+math.Abs(y) < maxLandmark {
				places = append(places, [2]float64{x, y})
			}
		}
		visit(n.A)
		visit(n.B)
	}
	for _, f := range slices.Concat(p.Hypotheses, p.Goals) {
		for atom := range f.Atoms {
			visit(atom.Node)
		}
	}
	return places
}

// Neighbourhood is a centre, in hundredths, with a size.
type Neighbourhood struct {
	centre [2]int64
	size   int64
}

// Pick returns the neighbourhood of a place between two landmarks or, at times and if there are none, nil.
func (l Landmarks) Pick(random *rand.Rand) *Neighbourhood {
	if len(l) == 0 || random.IntN(4) == 0 {
		return nil
	}
	a, b := l[random.IntN(len(l))], l[random.IntN(len(l))]
	n := &Neighbourhood{size: 1 + int64(math.Abs(a[0]-b[0])+math.Abs(a[1]-b[1]))/4}
	for axis := range n.centre {
		n.centre[axis] = int64((a[axis]+b[axis])*10) * denominator / 20
	}
	return n
}

func (n *Neighbourhood) shift(axis int, hundredths int64) int64 {
	return n.centre[axis] + n.size*hundredths
}

// Shift moves a coordinate that was drawn near the origin.
func (n *Neighbourhood) Shift(axis int, x *big.Rat) *big.Rat {
	scaled := new(big.Rat).Mul(x, big.NewRat(n.size, 1))
	return scaled.Add(scaled, big.NewRat(n.centre[axis], denominator))
}
