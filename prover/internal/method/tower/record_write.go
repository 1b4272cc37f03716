package tower

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/evidence"
	"github.com/geoprove/geoprove/translate"
)

// Recording is a proof by the tower method, for a certificate.
type Recording struct {
	r *recorder
	// Pivots are the numbers that must not be zero.
	Pivots []*circuit.Node
}

// Record decides a problem, and returns the proof behind the verdict if that is the wanted one: true or partly true.
// Where it has a choice of pivots, it prefers those that are covered.
func Record(m *work.Meter, p *translate.Problem, want dsl.Verdict, covered func(*circuit.Node) bool) *Recording {
	s := newSolver(m, p)
	if s == nil || s.probe.overdetermined && !s.probe.sawFigure() {
		return nil
	}
	s.probe.search(quickSamples, s.probe.sawFailing)
	if s.decide().Verdict != want {
		return nil
	}
	pt := s.concluded.part
	if s.concluded.guide != nil {
		pt = s.whole()
	}
	r := s.record(pt, s.concluded.w.frame, s.concluded.guide, covered)
	if r.failed || r.incomplete || r.lost {
		return nil
	}
	return &Recording{r, r.needs.pivots}
}

// Write returns the construction, but for what concerns its pivots. Its intervals have a precision, in bits.
func (rec *Recording) Write(precision uint) *certificate.Construction {
	r := rec.r
	c := &certificate.Construction{Frame: r.writeFrame(), Chart: certificate.Chart{Variables: r.base.Ring().Variables()}}
	w := stepWriter{recorder: r, Pool: evidence.NewPool(r.base, &c.Chart), Construction: c, precision: precision}
	if r.guide != nil {
		for _, v := range r.variables {
			value := big.NewRat(r.guide.sample[v.unknown][v.index], sampleDenominator)
			w.sample = append(w.sample, field.Rationals{}.FromRat(value))
			c.Sample = append(c.Sample, certificate.Sum(value.RatString()))
		}
	}
	for _, e := range r.events {
		w.write(e)
	}
	return c
}

func (r *recorder) writeFrame() certificate.Frame {
	f := r.w.frame
	written := certificate.Frame{Kind: [...]certificate.FrameKind{
		unpinned: certificate.Unpinned, origin: certificate.Origin, axis: certificate.Axis, unit: certificate.Unit,
		circumscribed: certificate.Circumscribed, inscribed: certificate.Inscribed, trisected: certificate.Trisected,
	}[f.kind]}
	for _, u := range f.points {
		written.Points = append(written.Points, u.Index)
	}
	if f.kind == inscribed || f.kind == trisected {
		written.Numbers = []int{-1, -1, -1}
		for i, u := range f.numbers {
			if u != nil {
				written.Numbers[i] = u.Index
			}
		}
	}
	if f.kind == inscribed {
		if r.guide != nil && r.guide.sample[f.points[2].Index][0] < 0 {
			written.Orientation = -1
		} else if r.guide != nil || f.mirror {
			written.Orientation = 1
		}
	}
	return written
}

// stepWriter gathers the solutions of each step, which the walk met one by one.
type stepWriter struct {
	*recorder
	*evidence.Pool
	*certificate.Construction
	precision uint
	sample    []field.Rat
	intervals [][]certificate.Sum
	// open are the steps that the latest branch has passed, and tower its generators.
	open  []openStep
	tower []evidence.Root
}

type openStep struct{ depth, index, height int }

func (w *stepWriter) write(e event) {
	switch {
	case e.depth < 0:
		w.open, w.tower = nil, nil
		w.Frame.Generators = append(w.Frame.Generators, w.generators(e.roots, len(e.roots) > 0 && e.roots[0].Value != 0)...)
	case e.rule != nil:
		w.solution(e)
	case e.signs != nil:
		w.Steps = append(w.Steps, certificate.Step{Signs: w.Signs(e.signs)})
	case e.vanishes != nil:
		w.Steps = append(w.Steps, certificate.Step{Vanishes: certificate.NewNode(e.vanishes)})
	default:
		w.Steps = append(w.Steps, certificate.Step{Fails: e.fails})
	}
}

func (w *stepWriter) generators(roots []evidence.Root, pinned bool) []certificate.Generator {
	generators, height := w.Generators(roots), len(w.tower)
	w.tower = append(w.tower[:height:height], roots...)
	if !pinned || len(roots) == 0 {
		return generators
	}
	// The intervals are those of the whole tower of the branch, in which the generators below these are the finest.
	all := w.tower
	if w.guide != nil {
		all = nil
		for _, e := range w.events {
			all = append(all, e.roots...)
		}
	}
	if w.intervals == nil || w.guide == nil {
		w.intervals = evidence.Intervals(w.base, all, w.sample, w.precision)
	}
	for i := range min(len(generators), len(w.intervals)-height) {
		generators[i].Between = w.intervals[height+i]
	}
	return generators
}

func (w *stepWriter) solution(e event) {
	u := e.rule.Unknown
	for len(w.open) > 0 && w.open[len(w.open)-1].depth > e.depth {
		w.open = w.open[:len(w.open)-1]
	}
	if len(w.open) == 0 || w.open[len(w.open)-1].depth < e.depth {
		w.open, w.Steps = append(w.open, openStep{e.depth, len(w.Steps), len(w.tower)}), append(w.Steps, w.step(e))
	}
	open := w.open[len(w.open)-1]
	step := &w.Steps[open.index]
	w.tower = w.tower[:open.height]
	generators := w.generators(e.roots, w.guide != nil || u.Role == circuit.Algebraic)
	if len(step.Equations) == 0 {
		return
	}
	s := certificate.Solution{Value: w.Vector(e.value, translate.Dimension(u.Node)), Double: e.shape.double && w.guide == nil}
	if e.shape.pencil {
		step.Generators = generators
	} else {
		s.Generators = generators
	}
	switch {
	case e.shape.across != nil && !e.shape.pencil:
		s.Offset = s.Value[1]
	case e.shape.swapped:
		s.Offset = w.Sum(w.Neg(e.ray.offset))
	case e.shape.ray && (e.shape.pencil || e.rule.Freedom() == 0):
		s.Offset = w.Sum(e.ray.offset)
	}
	step.Solutions = append(step.Solutions, s)
}

func (w *stepWriter) step(e event) certificate.Step {
	step := certificate.Step{Unknown: &e.rule.Unknown.Index, Order: e.shape.order}
	for _, f := range e.rule.Equations {
		step.Equations = append(step.Equations, *w.factOf(f))
	}
	if e.shape.swapped {
		slices.Reverse(step.Equations)
	}
	if e.shape.ray {
		step.Base = w.Vector(e.ray.base, 2)
	}
	if e.shape.pencil {
		step.Pencil = w.Vector(e.ray.pencil, 2)
	}
	if e.shape.about != nil {
		step.About = certificate.NewNode(e.shape.about)
	}
	if e.shape.across != nil {
		step.Across = certificate.NewNode(e.shape.across)
	}
	return step
}

// Exact returns a real figure that meets the hypotheses, and in which the conclusion holds or fails; or nil.
func Exact(m *work.Meter, p *translate.Problem, holding bool) *evidence.Figure {
	s := newSolver(m, p)
	if s == nil {
		return nil
	}
	sightings := &s.probe.failing
	if holding {
		sightings = &s.probe.holding
	}
	for range keptFigures {
		if !s.probe.search(deepSamples, func() bool { return len(*sightings) > 0 }) && !holding {
			// The conclusion may fail by less than the probe can see.
			*sightings = slices.Clone(s.probe.holding)
		}
		for _, seen := range *sightings {
			if figure := s.exhibit(seen, holding); figure != nil {
				return figure
			}
		}
		if len(*sightings) == 0 {
			break
		}
		*sightings = nil
	}
	return nil
}

// exhibitor is a specimen that keeps its exact numbers.
type exhibitor struct {
	*specimen
	base    *ratfun.Field
	holding bool
	exact   *evidence.Figure
}

func (s *solver) exhibit(seen *sighting, holding bool) *evidence.Figure {
	x := &exhibitor{base: ratfun.New(poly.NewRing(s.meter, 0)), holding: holding}
	x.specimen = &specimen{Tower: tower.New(x.base), solver: s, seen: seen}
	x.w = newWalker[tower.Element](s, x, x, s.rules, seen.frame)
	x.w.walk()
	return x.exact
}

func (x *exhibitor) leaf() bool {
	if x.Real() && x.goal.Holds(x.atom) == x.holding &&
		!slices.ContainsFunc(x.Hypotheses, func(f geometry.Fact) bool { return !f.Holds(x.atom) }) {
		x.exact = evidence.NewFigure(x.base, x.Tower, x.Unknowns, x.w.Vector)
	}
	return false
}
