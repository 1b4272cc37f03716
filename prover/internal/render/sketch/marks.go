package sketch

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

// markKinds is how many different things ticks, arrows and arcs can each tell apart.
const markKinds = 3

func (p *painter) paintMarks() {
	// The marks of the conclusion come first, and so get their places.
	for _, goal := range []bool{true, false} {
		for _, pair := range p.rights {
			if pair.goal == goal {
				p.rightAngle(pair)
			}
		}
	}
	p.paintAngles()
	p.paintLengths()
	p.paintParallels()
}

func markStyle(goal bool) scene.Style {
	if goal {
		return scene.GoalMark
	}
	return scene.Mark
}

// claim reports whether a place is free of marks, and takes it.
func (p *painter) claim(x complex128) bool {
	if !p.scene.Shows(x) || slices.ContainsFunc(p.marked, func(y complex128) bool { return scene.Length(x-y) < 1 }) {
		return false
	}
	p.marked = append(p.marked, x)
	return true
}

func (p *painter) isInked(x complex128) bool {
	return slices.ContainsFunc(p.inked, func(g [2]complex128) bool { return scene.Distance(x, g[0], g[1]) < 0.2 })
}

// wedge is an angle on the canvas, with unit arms.
type wedge struct{ vertex, u, v complex128 }

func (p *painter) wedge(pair linePair) (wedge, bool) {
	p.meter.Tick(20 * len(p.inked))
	_, u := p.carrier(pair.first)
	_, v := p.carrier(pair.second)
	w := wedge{p.view.canvas(p.crossing(pair.first, pair.second)), cmplx.Conj(u), cmplx.Conj(v)}
	return w, p.scene.Shows(w.vertex)
}

func (w wedge) size() float64 { return math.Abs(cmplx.Phase(w.v / w.u)) }

func (w wedge) bisector() complex128 { return unit(w.u + w.v) }

func (w wedge) isRight() bool { return math.Abs(scene.Inner(w.u, w.v)) < exact }

// arms counts the arms of an angle that are drawn as far as a mark reaches.
func (p *painter) arms(w wedge) (count int) {
	for _, arm := range []complex128{w.u, w.v} {
		if p.isInked(w.vertex + 11*arm) {
			count++
		}
	}
	return count
}

// rightAngle draws a square in the clearest of the four corners.
func (p *painter) rightAngle(pair linePair) {
	w, ok := p.wedge(pair)
	if !ok || !w.isRight() {
		return
	}
	best, most := w, math.Inf(-1)
	for _, c := range []wedge{w, {w.vertex, -w.u, w.v}, {w.vertex, w.u, -w.v}, {w.vertex, -w.u, -w.v}} {
		middle := c.vertex + squareSide*0.6*(c.u+c.v)
		merit := 100*float64(p.arms(c)) - scene.Length(middle-complex(p.view.Width/2, p.view.Height/2))/squareSide
		for _, g := range p.inked {
			merit -= 2 * max(0, 5-scene.Distance(middle, g[0], g[1]))
		}
		if merit > most {
			best, most = c, merit
		}
	}
	p.square(best, pair.goal)
}

const squareSide = 9.5

// square marks a right angle, unless its vertex has a mark.
func (p *painter) square(w wedge, goal bool) {
	if p.arms(w) < 2 || !p.claim(w.vertex) {
		return
	}
	u, v := squareSide*w.u, squareSide*w.v
	p.scene.Path(markStyle(goal), w.vertex+u, w.vertex+u+v, w.vertex+v)
	if goal {
		p.scene.Polygon(scene.GoalRegion, w.vertex, w.vertex+u, w.vertex+u+v, w.vertex+v)
	}
}

// kinds lists the different lengths, slopes or angles that have a mark. The nth is marked with n strokes.
type kinds []float64

// of returns how many strokes mark a value, or zero if all kinds are taken.
func (k *kinds) of(value float64) int {
	i := slices.IndexFunc(*k, func(known float64) bool { return math.Abs(known-value) < 1e-3 })
	if i < 0 && len(*k) < markKinds {
		i, *k = len(*k), append(*k, value)
	}
	return i + 1
}

func (p *painter) paintLengths() {
	var lengths kinds
	for _, group := range p.markedLengths() {
		for _, ends := range group.segments {
			from, to := p.pixel(ends[0]), p.pixel(ends[1])
			count := lengths.of(scene.Length(to - from))
			if count > 0 && p.isInked((from+to)/2) && p.claim((from+to)/2+0.5) {
				p.repeatMark(from, to, count, markStyle(group.goal), 5i, -5i)
			}
		}
	}
}

func (p *painter) length(ends [2]node) float64 {
	return scene.Length(p.pixel(ends[0]) - p.pixel(ends[1]))
}

// markedLengths returns the groups that are equal in this figure, by importance. The halves of segments are marked
// all or none.
func (p *painter) markedLengths() []equalLengths {
	var goals, others, halves []equalLengths
	for _, group := range p.lengths {
		first := p.length(group.segments[0])
		differs := func(ends [2]node) bool { return !(math.Abs(first-p.length(ends)) < 1e-3) }
		switch {
		case slices.ContainsFunc(group.segments, differs) || first <= 16:
		case group.goal:
			goals = append(goals, group)
		case group.halves:
			halves = append(halves, group)
		default:
			others = append(others, group)
		}
	}
	all := slices.Concat(goals, others, halves)
	var lengths kinds
	for _, group := range all {
		if lengths.of(p.length(group.segments[0])) == 0 {
			return slices.Concat(goals, others)
		}
	}
	return all
}

func (p *painter) paintParallels() {
	// Arrows on more lines than this are clutter.
	const most = 2
	var slopes kinds
	for _, pair := range p.parallels {
		if !pair.goal && len(p.parallels) > most {
			continue
		}
		_, u := p.carrier(pair.first)
		_, v := p.carrier(pair.second)
		if !(math.Abs(scene.Cross(u, v)) < exact) {
			continue
		}
		if real(u) < 0 {
			u = -u
		}
		count := slopes.of(100 * imag(u))
		for _, g := range p.segments {
			if scene.Inner(g.to-g.from, u) < 0 {
				g.from, g.to = g.to, g.from
			}
			from, to := p.view.canvas(g.from), p.view.canvas(g.to)
			if count > 0 && (g.shownLine == pair.first || g.shownLine == pair.second) && p.claim((from+to)/2+2i) {
				p.repeatMark(from, to, count, markStyle(pair.goal), -3+4.5i, 3, -3-4.5i)
			}
		}
	}
}

// repeatMark draws a shape some times over, near the middle of a segment where that is clearest.
func (p *painter) repeatMark(from, to complex128, count int, style scene.Style, shape ...complex128) {
	const spacing = 4.2
	p.meter.Tick(20 * len(p.inked))
	direction := unit(to - from)
	at, most := from, math.Inf(-1)
	for _, t := range []float64{0.5, 0.44, 0.56, 0.38, 0.62, 0.3, 0.7} {
		x := from + times(t, to-from)
		if room := p.room(x, direction) - 10*math.Abs(t-0.5); room > most {
			at, most = x, room
		}
	}
	p.marked = append(p.marked, at)
	for i := range count {
		points := make([]complex128, len(shape))
		for j, x := range shape {
			points[j] = at + direction*(x+complex(spacing*(float64(i)-float64(count-1)/2), 0))
		}
		p.scene.Path(style, points...)
	}
}

// room returns how far a place on a line is from points, crossing lines and marks, up to what a mark needs.
func (p *painter) room(x, direction complex128) float64 {
	room := 15.0
	for _, place := range p.places {
		room = min(room, scene.Length(p.view.canvas(place)-x))
	}
	for _, g := range p.inked {
		if math.Abs(sine(direction, g[1]-g[0])) > 1e-3 {
			room = min(room, 4+scene.Distance(x, g[0], g[1]))
		}
	}
	for _, mark := range p.marked[:len(p.marked)-1] {
		room = min(room, scene.Length(mark-x))
	}
	return room
}
