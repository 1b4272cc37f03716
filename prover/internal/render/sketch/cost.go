package sketch

import (
	"math"
	"math/cmplx"

	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// Cost rates a figure for its picture; less is better. Lengths count as parts of the picture's height. What holds
// exactly is taken to follow from the statement, and costs nothing or the same in every figure; what nearly holds is
// an accident, which would mislead. The gap is how far the conclusion is from holding, which should show.
func (s *Sketch) Cost(values Values, gap float64) float64 {
	l := s.layOut(values, s.upright(values))
	size := l.box.size()
	cost := l.crowding(size) + l.specialCost(size) + l.lineCost(size) + l.curveCost(size) + l.polygonCost(size) + l.angleCost()
	if gap > 0 {
		cost += 40 * bump(gap/size, 0.035)
	}
	// A picture should fill its canvas both ways.
	extent := l.box.high - l.box.low
	return cost + 6*bump(min(real(extent), imag(extent))/size, 0.45)
}

// bump is one at zero, a quarter at the width, and soon nothing.
func bump(x, width float64) float64 {
	y := 1 + x*x/(width*width)
	return 1 / (y * y)
}

// accident penalises a relation that nearly holds: it is a bump, but zero where x is zero to within rounding.
func accident(x, width float64) float64 {
	// Near a tangency distances shrink as squares, so the search could get below a looser bound.
	if math.Abs(x) < exact*exact*100 {
		return 0
	}
	return bump(x, width)
}

func (l *layout) crowding(size float64) (cost float64) {
	for i, x := range l.places {
		for j, y := range l.places[:i] {
			d, weight := scene.Length(x-y)/size, 1.0
			if l.shown[i].name == "" || l.shown[j].name == "" {
				weight = 0.35
			}
			cost += weight * (9*bump(d, 0.075) + 30*bump(d, 0.025))
		}
	}
	return cost
}

// specialCost keeps the first few points from seeming equally far from one another, and from being in line. The latter
// costs even if it is exact, as the hypotheses may allow that as a degenerate case.
func (l *layout) specialCost(size float64) (cost float64) {
	const few = 6
	places := l.places[:min(len(l.places), few)]
	for i, x := range places {
		for j, y := range places {
			for k, z := range places[:j] {
				a, b := scene.Length(y-x), scene.Length(z-x)
				if i != j && i != k && a+b > 0 {
					cost += 4 / float64(len(places)) * accident((a-b)/(a+b), 0.05)
				}
				if i > j {
					cost += 2 * bump(scene.Cross(y-x, z-x)/(size*size), 0.03)
				}
			}
		}
	}
	return cost
}

func (l *layout) lineCost(size float64) (cost float64) {
	var drawn []segment
	for i, g := range l.segments {
		if g.prolonged {
			cost += 0.35
		}
		for _, other := range g.meets {
			if x := l.crossing(g.shownLine, other); finite(x) {
				cost += 2 * (1 - bump(l.box.with(x, 0).size()/size-1, 0.1))
			}
		}
		if g.style == scene.Goal {
			cost += 3 * bump(scene.Length(g.to-g.from)/size, 0.12)
		}
		if l.repeats(i) {
			continue
		}
		for _, x := range l.places {
			cost += 1.6 * accident(scene.Distance(x, g.from, g.to)/size, 0.028)
		}
		drawn = append(drawn, g)
	}
	l.meter.Tick(len(l.segments) * len(l.segments))
	return cost + tangle(drawn)
}

// tangle counts against lines that cross, and that are nearly parallel or perpendicular.
func tangle(drawn []segment) (cost float64) {
	for i, g := range drawn {
		u := g.to - g.from
		for _, h := range drawn[:i] {
			v := h.to - h.from
			cost += accident(scene.Cross(u, v)*scene.Inner(u, v)/(scene.Inner(u, u)*scene.Inner(v, v)), 0.1)
			s, t := scene.Cross(h.from-g.from, v)/scene.Cross(u, v), scene.Cross(h.from-g.from, u)/scene.Cross(u, v)
			if min(s, t) > exact && max(s, t) < 1-exact && math.Abs(sine(u, v)) > exact {
				cost += 1.5
			}
		}
	}
	return 3 * cost / float64(len(drawn)+2)
}

// repeats reports whether an earlier segment has the same ends.
func (l *layout) repeats(i int) bool {
	g := l.segments[i]
	for _, h := range l.segments[:i] {
		if d := g.from + g.to - h.from - h.to; scene.Inner(d, d) < exact*exact {
			return math.Abs(scene.Cross(g.to-g.from, h.to-h.from)) < exact
		}
	}
	return false
}

func (l *layout) curveCost(size float64) (cost float64) {
	for i, d := range l.discs {
		weight := 1.0
		if d.style == scene.Faint {
			weight = 0.3
		}
		growth := l.box.with(d.at, complex(d.radius, d.radius)).size() / size
		cost += weight * (8*bump(d.radius/size, 0.09) + 7*(1-bump(growth-1, 0.3)) + math.Log(growth))
		for _, x := range l.places {
			cost += weight * 1.6 * accident((scene.Length(x-d.at)-d.radius)/size, 0.028)
		}
		for _, e := range l.discs[:i] {
			apart := scene.Length(d.at - e.at)
			cost += weight * (5*bump((apart+math.Abs(d.radius-e.radius))/size, 0.1) +
				accident((apart-d.radius-e.radius)/size, 0.03) + accident((apart-math.Abs(d.radius-e.radius))/size, 0.03))
		}
	}
	for _, q := range l.quadrics {
		cost += conicCost(q, l.box, size) / float64(len(l.quadrics))
	}
	return cost
}

// conicCost prefers a curve that visibly bends, and an ellipse that is whole and no circle.
func conicCost(q quadric, view box, size float64) float64 {
	bend := math.Log(q.semiLatus() / size / 0.24)
	cost := min(3*bend*bend, 30)
	if center, half, ok := q.bounds(); ok {
		cost += 5*(1-bump(q.roundness()-0.42, 0.25)) + 8*(1-bump(view.with(center, half).size()/size-1, 0.3))
	} else {
		cost += 7 + 3*accident(q.roundness(), 0.3)
	}
	if math.IsNaN(cost) {
		return 50
	}
	return cost
}

// polygonCost prefers a large convex polygon without special angles or sides; a triangle should be acute.
func (l *layout) polygonCost(size float64) (cost float64) {
	const degree = math.Pi / 180
	n, bounds, turning := len(l.polygon), emptyBox(), 0.0
	if n == 0 {
		return 0
	}
	for i := range l.polygon {
		a, b, c, d := l.vertex(i+n-1), l.vertex(i), l.vertex(i+1), l.vertex(i+2)
		turn := cmplx.Phase((c - b) / (b - a))
		angle := math.Pi - math.Abs(turn)
		bounds, turning = bounds.with(b, 0), turning+turn
		cost += 30*bump(angle, 24*degree) + 12*bump(turn, 25*degree) + 3*accident(angle-math.Pi/2, 9*degree) +
			5*accident(math.Log(scene.Length(b-a)/scene.Length(c-b)), 0.1)
		if turn < 0 {
			cost += 5 / float64(n)
		}
		if n == 3 && angle > math.Pi/2+exact {
			cost += 5
		}
		if n == 4 {
			cost += 1.5 * accident(sine(b-a, d-c), 0.15)
		}
		if n > 3 && turn*scene.Cross(c-b, d-c) < 0 {
			cost += 5
		}
	}
	if math.Abs(turning) > 3*math.Pi {
		cost += 6
	}
	for _, x := range l.places {
		if !l.encloses(x, size) {
			cost += 8 / float64(len(l.places))
		}
	}
	small := math.Log(size / bounds.size())
	return cost + 3*small*small + l.leaning(bounds.size())
}

// vertex returns the place of a corner of the polygon, by an index that may wrap around.
func (l *layout) vertex(i int) complex128 { return l.at(l.polygon[i%len(l.polygon)]) }

// encloses reports whether a point is in a convex polygon, or on its border.
func (l *layout) encloses(x complex128, size float64) bool {
	for i := range l.polygon {
		if a := l.vertex(i); scene.Cross(l.vertex(i+1)-a, x-a) < -exact*size*size {
			return false
		}
	}
	return true
}

// leaning prefers a polygon on a long side, and a triangle with the apex to the left, as textbooks have it.
func (l *layout) leaning(size float64) float64 {
	if n := float64(len(l.polygon)); n > 3 {
		return 10 * bump(scene.Length(l.vertex(1)-l.vertex(0))/size, 3/n)
	}
	apex := (l.vertex(0) - l.vertex(1)) / (l.vertex(2) - l.vertex(1))
	return 2 * (1 - bump(scene.Length(complex(real(apex), math.Abs(imag(apex)))-(0.3+0.76i)), 0.35))
}

// angleCost prefers marked angles that are wide but not obtuse, and equal as written and not just modulo 180°.
func (l *layout) angleCost() (cost float64) {
	for _, group := range l.angles {
		first := 0.0
		for i, corner := range group.corners {
			_, u := l.carrier(corner.first)
			_, v := l.carrier(corner.second)
			if !finite(u + v) {
				continue
			}
			cost += 3 * bump(scene.Cross(u, v), 0.3)
			cosine, byPoints := scene.Inner(u, v), corner.first.through == nil
			if byPoints {
				cost += 2 * max(0, -cosine)
			}
			if i == 0 {
				first = cosine
			} else if cosine*first < 0 && byPoints {
				cost += 2
			}
		}
	}
	return cost
}
