package discover

import (
	"cmp"
	"errors"
	"math"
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
	// figures are clear ones, the clearest first.
	figures []drawing
}

// drawing is a figure of diameter one about its first point.
type drawing struct {
	points []complex128
	// lines holds two points of each.
	lines [][2]complex128
	// clearance is the least distance between points that do not always coincide.
	clearance float64
}

const (
	tolerance  = 1e-9
	maxFigures = 48
	// leastClearance is that below which rounding could hide a fact.
	leastClearance = 1e-4
)

func (c cast) observe(m *work.Meter, t *dsl.Theorem) (*observation, error) {
	p, err := translate.Translate(t)
	if err != nil {
		return nil, err
	}
	o := &observation{cast: c, meter: m}
	points, lines := make([]*circuit.Node, len(c.points)), make([][2]*circuit.Node, len(c.lines))
	for i, e := range c.points {
		if _, declared := p.Scope[e.Name]; declared {
			o.present, points[i] = append(o.present, i), p.PointOf(e)
		}
	}
	for i, e := range c.lines {
		if _, declared := p.Scope[e.Name]; declared {
			o.drawn = append(o.drawn, i)
			lines[i][0], lines[i][1] = p.LineOf(e)
		}
	}
	if len(o.present) == 0 {
		return o, nil
	}
	space := arrange.NewSpace(m, p)
	space.Find(arrange.Wish{Holds: true, Rough: true, Cost: func(f *arrange.Arrangement) float64 {
		o.figures = append(o.figures, o.draw(space.At(f), points, lines))
		return 0
	}})
	if len(o.figures) == 0 {
		return nil, errNoFigure
	}
	o.mergeCoincident()
	if o.keepClear(); len(o.figures) == 0 {
		return nil, errors.New("no figure was found whose points either coincide or are clearly apart")
	}
	return o, nil
}

func (o *observation) draw(value func(*circuit.Node) complex128, points []*circuit.Node, lines [][2]*circuit.Node) drawing {
	d := drawing{points: make([]complex128, len(points)), lines: make([][2]complex128, len(lines))}
	origin, size := value(points[o.present[0]]), 0.0
	for _, i := range o.present {
		size = max(size, cmplx.Abs(value(points[i])-origin))
	}
	place := func(n *circuit.Node) complex128 { return (value(n) - origin) / complex(cmp.Or(size, 1), 0) }
	for _, i := range o.present {
		d.points[i] = place(points[i])
	}
	for _, i := range o.drawn {
		d.lines[i] = [2]complex128{place(lines[i][0]), place(lines[i][0]) + unit(value(lines[i][1]))}
	}
	return d
}

func unit(v complex128) complex128 { return v / complex(cmplx.Abs(v), 0) }

// always reports whether a number is zero in every figure.
func (o *observation) always(number func(d *drawing) float64) bool {
	o.meter.Tick(20)
	for i := range o.figures {
		if !(math.Abs(number(&o.figures[i])) < tolerance) {
			return false
		}
	}
	return true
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

func (o *observation) mergeCoincident() {
	groups := classes(o.present, func(i, j int) bool {
		return o.always(func(d *drawing) float64 { return cmplx.Abs(d.points[i] - d.points[j]) })
	})
	o.present = nil
	for _, group := range groups {
		if o.present = append(o.present, group[0]); len(group) > 1 {
			o.coincidences = append(o.coincidences, fact{relation: coincident, points: group})
		}
	}
}

// keepClear drops the figures in which points crowd together, as they do on a branch that repeats a known point.
func (o *observation) keepClear() {
	for i := range o.figures {
		d := &o.figures[i]
		d.clearance = 1
		for p := range subset.Of(o.present, 2) {
			d.clearance = min(d.clearance, cmplx.Abs(d.points[p[0]]-d.points[p[1]]))
		}
	}
	slices.SortStableFunc(o.figures, func(a, b drawing) int { return cmp.Compare(b.clearance, a.clearance) })
	kept := min(len(o.figures), maxFigures)
	for kept > 0 && !(o.figures[kept-1].clearance >= leastClearance) {
		kept--
	}
	o.figures = o.figures[:kept]
}

// span returns a point of an element and the way to another.
func (o *observation) span(d *drawing, e element) (from, way complex128) {
	if i, j, ok := o.ends(e); ok {
		return d.points[i], d.points[j] - d.points[i]
	}
	l := d.lines[e-o.line(0)]
	return l[0], l[1] - l[0]
}

// angle returns the unit number that turns one element to another.
func (o *observation) angle(d *drawing, e, f element) complex128 {
	_, u := o.span(d, e)
	_, v := o.span(d, f)
	return unit(v * cmplx.Conj(u))
}

func cross(u, v complex128) float64 { return imag(v * cmplx.Conj(u)) }
