package sketch

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/render/scene"
)

func (p *painter) paintAngles() {
	var sizes kinds
	for _, goal := range []bool{true, false} {
		for _, group := range p.angles {
			switch {
			case group.corners[0].goal != goal:
			case group.ordinary:
				p.paintOrdinary(group, &sizes)
			default:
				p.paintAngleGroup(group, &sizes)
			}
		}
	}
}

func (p *painter) paintAngleGroup(group equalAngles, sizes *kinds) {
	var wedges []wedge
	for _, corner := range group.corners {
		if w, ok := p.wedge(corner); ok && w.isRight() {
			p.rightAngle(corner)
		} else if ok {
			wedges = append(wedges, w)
		}
	}
	goal := group.corners[0].goal
	for _, w := range p.alike(wedges, group) {
		arcs := 1
		if len(group.corners) > 1 && (p.holds || !goal) {
			arcs = sizes.of(100 * w.size())
		}
		if arcs > 0 && p.claim(w.vertex+20*w.bisector()) {
			radius := p.arcRadius(w, group.text != "")
			p.arcs(w, radius, arcs, goal)
			if group.text == degreesText(w.size()*180/math.Pi) {
				p.noteAngle(w, radius, goal, group.text)
			}
		}
	}
}

// paintOrdinary gives angles as many arcs as tell their sizes apart, and a right one its square.
func (p *painter) paintOrdinary(group equalAngles, sizes *kinds) {
	for _, corner := range group.corners {
		w, ok := p.wedge(corner)
		switch {
		case !ok || p.arcOf(w) != nil:
		case w.isRight():
			p.square(w, corner.goal)
		default:
			p.arcs(w, p.arcRadius(w, false), sizes.of(100*w.size()), corner.goal)
		}
	}
}

// arcedWedge is an angle with the radius of its outermost arc.
type arcedWedge struct {
	wedge
	radius float64
	// noted is set once a value is written beyond the arc.
	noted bool
}

// arcOf returns the arc that an angle has already, or nil.
func (p *painter) arcOf(w wedge) *arcedWedge {
	for i, a := range p.arced {
		if scene.Length(a.vertex-w.vertex) < 1 && scene.Length(a.u+a.v-w.u-w.v) < 1e-4 {
			return &p.arced[i]
		}
	}
	return nil
}

// arcRadius is larger for a narrow angle, and keeps clear of the earlier arcs at the vertex and of their texts.
func (p *painter) arcRadius(w wedge, withText bool) float64 {
	radius := min(60, max(22, 14/w.size()))
	for _, earlier := range p.arced {
		apart := wedge{u: w.bisector(), v: earlier.bisector()}.size() - (w.size()+earlier.size())/2
		switch {
		case scene.Length(w.vertex-earlier.vertex) > 1 || apart > 1e-3:
		case apart > -1e-3:
			radius += 4
		case withText || earlier.noted:
			radius += 42
		default:
			radius += 13
		}
	}
	return radius
}

// alike chooses at each vertex one of the four angles, so that all have one size and lie between drawn lines. Angles
// are equal modulo 180°, so either an angle or its supplement may be the one to mark.
func (p *painter) alike(wedges []wedge, group equalAngles) (best []wedge) {
	if len(wedges) == 0 {
		return nil
	}
	most := -1
	for _, size := range []float64{wedges[0].size(), math.Pi - wedges[0].size()} {
		chosen, total := slices.Clone(wedges), 0
		for i, w := range wedges {
			if math.Abs(math.Pi-w.size()-size) < 1e-4 {
				w.v = -w.v
			}
			if opposite := (wedge{w.vertex, -w.u, -w.v}); p.arms(opposite) > p.arms(w) {
				w = opposite
			}
			chosen[i], total = w, total+2*p.arms(w)
		}
		// Three points say which angle is meant; two lines do not.
		byPoints := group.corners[0].first.through == nil
		if byPoints && wedges[0] == chosen[0] || !byPoints && size < math.Pi/2 {
			total++
		}
		if group.text == degreesText(size*180/math.Pi) {
			return chosen
		}
		if total > most {
			best, most = chosen, total
		}
	}
	return best
}

func (p *painter) arcs(w wedge, radius float64, count int, goal bool) {
	const spacing = 3.6
	from, sweep := cmplx.Phase(w.u), cmplx.Phase(w.v/w.u)
	for i := range count {
		p.scene.Path(markStyle(goal), scene.Arc(w.vertex, radius+spacing*float64(i), from, sweep)...)
	}
	if goal {
		p.scene.Polygon(scene.GoalRegion, append(scene.Arc(w.vertex, radius, from, sweep), w.vertex)...)
	}
	for _, arm := range []complex128{w.u, w.v} {
		if !p.isInked(w.vertex + times(radius, arm)) {
			p.scene.Segment(scene.Faint, w.vertex, w.vertex+times(radius+18, arm))
		}
	}
	p.arced = append(p.arced, arcedWedge{wedge: w, radius: radius + spacing*float64(max(0, count-1))})
}

// noteAngle writes a text beyond the arc of an angle.
func (p *painter) noteAngle(w wedge, radius float64, goal bool, text string) {
	var places []complex128
	for _, beyond := range []float64{14, 21, 32, 46} {
		for _, aside := range []float64{0, 0.2, -0.2, 0.32, -0.32} {
			places = append(places, w.vertex+w.bisector()*cmplx.Rect(radius+beyond, aside*cmplx.Phase(w.v/w.u)))
		}
	}
	p.scene.Note(markStyle(goal), text, places...)
}
