package sample

import (
	"cmp"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// What a figure may have and still be in shape: the size of a coordinate, and for each point the ratio of its width to the
// least gap.
const (
	maxCoordinate = 12
	maxCrowding   = 8
)

// coincidence is what two equal points add to a distortion, which is far more than any that are apart.
const coincidence = 1e3

// Distortion is at most 1 for a figure whose named points are well apart and have small coordinates.
func Distortion(unknowns []*circuit.Unknown, figure Coordinates) float64 {
	var size, width, together, points float64
	gap := math.Inf(1)
	for i, u := range unknowns {
		if u.Name == "" || !u.IsPoint() {
			continue
		}
		points, size = points+1, max(size, math.Abs(figure[i].X), math.Abs(figure[i].Y))
		for j, v := range unknowns[:i] {
			d := max(math.Abs(figure[i].X-figure[j].X), math.Abs(figure[i].Y-figure[j].Y))
			switch {
			case v.Name == "" || !v.IsPoint():
			case d <= 1e-12*size:
				together++
			default:
				width, gap = max(width, d), min(gap, d)
			}
		}
	}
	return max(size/maxCoordinate, width/gap/maxCrowding/max(1, points)) + float64(together*coincidence)
}

func (s *Sampler) byShape(figures []*Sighting) {
	slices.SortStableFunc(figures, func(a, b *Sighting) int {
		return cmp.Compare(Distortion(s.Unknowns, a.Rounded), Distortion(s.Unknowns, b.Rounded))
	})
}

// choicesFor returns how many choices are tried for a figure in better shape: few if only a coincidence is amiss, which is
// mostly a theorem, and many for one that could not be read.
func choicesFor(distortion float64) int {
	switch rest := math.Mod(distortion, coincidence); {
	case rest > 8:
		return 1500
	case rest > 1:
		return 150
	case distortion > 1:
		return 4
	}
	return 0
}

// Polish puts a figure in good shape first among those in which the conclusion holds, or fails. It varies the best so far.
func (p *Probe) Polish(holding bool) {
	s, list := p.sampler, &p.Failing
	if holding {
		list = &p.Holding
	}
	if len(*list) == 0 || len(s.Free()) == 0 {
		return
	}
	s.byShape(*list)
	best := (*list)[0]
	least := Distortion(s.Unknowns, best.Rounded)
	defer func() { p.onLeaf = nil }()
	p.onLeaf = func() {
		if s.Goal.Holds(p.meets) != holding {
			return
		}
		if d := Distortion(s.Unknowns, p.coordinates()); d < least {
			best, least = p.sighting(), d
		}
	}
	for i := 0; i < choicesFor(least); i++ {
		p.best = best.free
		p.try(p.draw())
	}
	p.best = nil
	*list = slices.Insert(slices.DeleteFunc(*list, func(seen *Sighting) bool { return seen == best }), 0, best)
}
