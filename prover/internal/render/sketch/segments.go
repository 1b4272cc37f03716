package sketch

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// carrier returns a point of a line and its unit direction, which is NaN if the line is not determined.
func (l *layout) carrier(line *shownLine) (through, direction complex128) {
	if line.through != nil {
		direction = l.at(line.direction)
		if scene.Length(direction) < exact*exact {
			direction = cmplx.NaN()
		}
		return l.at(line.through), unit(direction)
	}
	if p := l.different(line.anchors, 2); len(p) == 2 {
		return p[0], unit(p[1] - p[0])
	}
	return 0, cmplx.NaN()
}

// crossing returns where two lines meet, which is not finite if they do not.
func (l *layout) crossing(first, second *shownLine) complex128 {
	p, u := l.carrier(first)
	q, v := l.carrier(second)
	if !(math.Abs(scene.Cross(u, v)) > exact) {
		return cmplx.NaN()
	}
	return p + times(scene.Cross(q-p, v)/scene.Cross(u, v), u)
}

// stretch is a growing part of a line, from low to high along its direction.
type stretch struct {
	through, direction   complex128
	low, high, tolerance float64
}

func (s *stretch) at(t float64) complex128 { return s.through + times(t, s.direction) }

func (s *stretch) carries(x complex128) bool {
	return math.Abs(scene.Cross(s.direction, x-s.through)) < s.tolerance
}

// reach takes in the foot of a point, and reports whether that made the stretch longer.
func (s *stretch) reach(x complex128) bool {
	t := scene.Inner(s.direction, x-s.through)
	longer := t < s.low-s.tolerance || t > s.high+s.tolerance
	if longer {
		s.low, s.high = min(s.low, t), max(s.high, t)
	}
	return longer
}

// contact returns the middle of the two points that the line has in common with a quadric.
func (s *stretch) contact(q quadric) complex128 {
	before, here, after := q.at(s.at(-1)), q.at(s.at(0)), q.at(s.at(1))
	return s.at((before - after) / (2 * (before + after - 2*here)))
}

// rayOvershoot is how far a ray goes past its last point, relative to the size of the figure.
const rayOvershoot = 0.12

func (l *layout) addSegment(line *shownLine, size float64) {
	s := stretch{low: math.Inf(1), high: math.Inf(-1), tolerance: exact * size}
	s.through, s.direction = l.carrier(line)
	if line.style == hidden || !finite(s.at(1)) {
		return
	}
	prolonged := false
	for i, anchor := range line.anchors {
		if line.tentative && !s.carries(l.at(anchor)) {
			return
		}
		prolonged = s.reach(l.at(anchor)) && i >= 2 || prolonged
	}
	for _, other := range line.meets {
		x := l.crossing(line, other)
		prolonged = s.reach(x) || prolonged
		if l.pointBox.with(x, 0).size() < 3*size {
			l.box = l.box.with(x, 0)
		}
	}
	if line.touches != nil {
		s.reach(s.contact(l.quadrics[slices.Index(l.conics, line.touches)]))
	}
	overshoot := line.overshoot * size
	if line.open && !l.findEnds(&s, line.spans) {
		overshoot = size / 3
	}
	if line.ray {
		s.high += rayOvershoot * size
	}
	if from, to := s.at(s.low-overshoot), s.at(s.high+overshoot); finite(from+to) && from != to {
		l.segments = append(l.segments, segment{line, from, to, prolonged && !line.open})
	}
}

// findEnds takes in all points on an open line, or else its part nearest to the figure, and reports whether that gives
// it a length.
func (l *layout) findEnds(s *stretch, spans bool) bool {
	for _, x := range l.places {
		if spans || s.carries(x) {
			s.reach(x)
		}
	}
	if s.low > s.high {
		s.reach(l.pointBox.middle())
		l.box = l.box.with(s.at(s.low), 0)
	}
	return s.high-s.low > s.tolerance
}
