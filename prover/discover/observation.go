package discover

import (
	"cmp"
	"errors"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// observation is real figures of a theorem, whose points and lines are some of a cast.
type observation struct {
	cast
	meter *work.Meter
	// present are the points of the theorem, but of those that coincide only the first; drawn are its lines.
	present, drawn []int
	coincidences   []fact
	// drawings are those whose points are clearly apart, the clearest first.
	drawings []drawing
}

// drawing is the members of a cast in one figure.
type drawing struct {
	// places holds the points, and then two points of each line.
	places []translate.Vector[float64]
	// clearance is the least distance between points that do not always coincide.
	clearance float64
}

func (d drawing) at(i int) complex128 { return complex(d.places[i].X, d.places[i].Y) }

const (
	maxDrawings = 48
	// leastClearance is that below which rounding could hide a fact.
	leastClearance = 1e-4
	// testWork is charged for testing one predicate in all drawings. Most fail in the first.
	testWork = 20
)

func (c cast) observe(m *work.Meter, t *dsl.Theorem) (*observation, error) {
	p, err := translate.Translate(t)
	if err != nil {
		return nil, err
	}
	o := &observation{cast: c, meter: m}
	nodes := make([]*circuit.Node, len(c.points)+2*len(c.lines))
	for i, e := range c.points {
		if _, declared := p.Scope[e.Name]; declared {
			o.present, nodes[i] = append(o.present, i), p.PointOf(e)
		}
	}
	for i, e := range c.lines {
		if _, declared := p.Scope[e.Name]; declared {
			o.drawn = append(o.drawn, c.line(i))
			first, second := c.ends(c.line(i))
			nodes[first], nodes[second] = p.LineOf(e)
		}
	}
	if len(o.present) == 0 {
		return o, nil
	}
	space := arrange.NewSpace(m, p)
	space.Find(arrange.Wish{Holds: true, Rough: true, Cost: func(f *arrange.Arrangement) float64 {
		o.drawings = append(o.drawings, o.draw(space.At(f), nodes))
		return 0
	}})
	if len(o.drawings) == 0 {
		return nil, errNoFigure
	}
	o.mergeCoincident()
	o.keepClear()
	if len(o.drawings) == 0 {
		return nil, errors.New("no figure was found whose points either coincide or are clearly apart")
	}
	return o, nil
}

// draw takes the nodes of the points, and then a point and the direction of each line. It scales the figure to the
// radius one and moves it off the axes, since [recognize.Rough] cannot tell a coordinate of zero from its rounding error.
func (o *observation) draw(value func(*circuit.Node) complex128, nodes []*circuit.Node) drawing {
	origin, size := value(nodes[o.present[0]]), 0.0
	for _, i := range o.present {
		size = max(size, cmplx.Abs(value(nodes[i])-origin))
	}
	place := func(i int, shift complex128) translate.Vector[float64] {
		z := (value(nodes[i])-origin)/complex(cmp.Or(size, 1), 0) + shift + (2 + 2i)
		return translate.Vector[float64]{X: real(z), Y: imag(z)}
	}
	places := make([]translate.Vector[float64], len(nodes))
	for _, i := range o.present {
		places[i] = place(i, 0)
	}
	for _, l := range o.drawn {
		first, second := o.ends(l)
		direction := value(nodes[second])
		places[first], places[second] = place(first, 0), place(first, direction/complex(cmplx.Abs(direction), 0))
	}
	return drawing{places: places}
}

// always reports whether a relation holds among some places in every drawing.
func (o *observation) always(r relation, places ...int) bool {
	o.meter.Tick(testWork)
	predicate := o.predicates[r]
	return !slices.ContainsFunc(o.drawings, func(d drawing) bool { return !predicate.Holds(d.places, places...) })
}

// related returns the test whether two elements are always in a relation.
func (o *observation) related(r relation) func(e, f element) bool {
	return func(e, f element) bool {
		a, b := o.ends(e)
		c, d := o.ends(f)
		return o.always(r, a, b, c, d)
	}
}

// classes groups the items that are alike.
func classes[T any](items []T, alike func(a, b T) bool) (all [][]T) {
	for _, item := range items {
		if i := slices.IndexFunc(all, func(class []T) bool { return alike(class[0], item) }); i >= 0 {
			all[i] = append(all[i], item)
		} else {
			all = append(all, []T{item})
		}
	}
	return all
}

// mergeCoincident keeps the first of any points that always coincide, and notes the fact.
func (o *observation) mergeCoincident() {
	groups := classes(o.present, func(i, j int) bool { return o.always(coincident, i, j) })
	o.present = nil
	for _, group := range groups {
		o.present = append(o.present, group[0])
		if len(group) > 1 {
			o.coincidences = append(o.coincidences, fact{relation: coincident, points: group})
		}
	}
}

// keepClear drops the drawings in which points crowd together, as they do on a branch that repeats a known point.
func (o *observation) keepClear() {
	var kept []drawing
	for _, d := range o.drawings {
		d.clearance = 1
		for p := range subset.Of(o.present, 2) {
			d.clearance = min(d.clearance, cmplx.Abs(d.at(p[0])-d.at(p[1])))
		}
		if d.clearance >= leastClearance {
			kept = append(kept, d)
		}
	}
	slices.SortStableFunc(kept, func(a, b drawing) int { return cmp.Compare(b.clearance, a.clearance) })
	o.drawings = kept[:min(len(kept), maxDrawings)]
}
