package tower

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/translate"
)

// solver is a plan made ready for walking, with what the probe has learnt of it.
type solver struct {
	*translate.Problem
	meter    *work.Meter
	symmetry translate.Symmetry
	goal     circuit.Formula
	plan     *translate.Plan
	rules    []*rule
	// place is the position of each unknown in the plan.
	place []int
	probe *probe
	// concluded is the proof behind the latest verdict.
	concluded *proof
}

// Numbers of samples.
const (
	// firstSamples find a first real figure, if figures are not rare.
	firstSamples = 300
	// deepSamples look for a rare figure.
	deepSamples = 4000
)

// maxPlans bounds the plans that are tried for one statement.
const maxPlans = 12

// newSolver returns a solver for the first plan whose figure is a proper one, or failing that for the first plan.
//
// Handing two equations to one point can force it onto another, where the author meant the equations to say something
// of earlier points; and two equations can say the same. The probe shows both, and the plan is made again.
func newSolver(m *work.Meter, p *translate.Problem) *solver {
	var first *solver
	symmetry := p.Symmetry()
	plans := 0
	for _, strategy := range []translate.Strategy{{}, {Reassign: true}, {Surplus: true}, {Reassign: true, Surplus: true}} {
		for ; plans < maxPlans; plans++ {
			plan, ok := p.Plan(strategy)
			if !ok {
				break
			}
			s := prepare(m, plan, symmetry)
			if first == nil && !strategy.Reassign {
				first = s
			}
			collapsed, dependent := s.collapsed(strategy.Reassign), s.dependent()
			if s.probe.sawFigure() && collapsed != nil {
				// Among many points, two often meet by accident in one sample.
				s.probe.search(1, func() bool { return false })
				collapsed = s.collapsed(strategy.Reassign)
			}
			if s.probe.sawFigure() && collapsed == nil {
				return s
			}
			if collapsed == nil && dependent == nil {
				break
			}
			if collapsed != nil {
				strategy.Loose = append(strategy.Loose, collapsed)
			} else {
				strategy.Redundant = append(strategy.Redundant, dependent.Equations[len(dependent.Equations)-1])
			}
		}
		if first != nil && first.constructive() {
			break
		}
	}
	return first
}

func prepare(m *work.Meter, plan *translate.Plan, symmetry translate.Symmetry) *solver {
	s := &solver{Problem: plan.Problem, meter: m, symmetry: symmetry, goal: plan.Goal(), plan: plan}
	s.place = make([]int, len(plan.Steps))
	for i, step := range plan.Steps {
		s.place[step.Unknown.Index] = i
	}
	s.rules = compile(plan, nil)
	anchors := map[*circuit.Unknown]node{}
	s.probe = s.newProbe(s.plainFrame())
	s.probe.onAdmit = func(r *rule) { s.findAnchor(r, anchors) }
	s.probe.search(firstSamples, s.probe.settled)
	s.probe.onAdmit = nil
	if len(anchors) > 0 {
		s.rules = compile(plan, anchors)
		s.probe = s.newProbe(s.plainFrame())
		s.probe.search(firstSamples, s.probe.settled)
	}
	return s
}

// plainFrame is the frame of the figures that users see: the one that pins two points, unless another spares roots.
func (s *solver) plainFrame() frame {
	f := s.frames(s.rules)[0]
	if f.kind == circumscribed {
		return frame{kind: unit, points: f.points[:2]}
	}
	return f
}

// findAnchor looks for an earlier point that solves a step which would otherwise take a square root.
func (s *solver) findAnchor(r *rule, anchors map[*circuit.Unknown]node) {
	rational := r.curve == nil
	for _, l := range r.loci {
		rational = rational && l.Quadratic.IsZero()
	}
	anchored := r.curve == nil && !slices.ContainsFunc(r.loci, func(l translate.Locus) bool { return !l.Constant.IsZero() })
	if rational || anchored || anchors[r.Unknown] != nil {
		return
	}
	w := s.probe.w
	solution := w.Vector(r.Unknown.Node)
	defer w.Set(r.Unknown, solution)
	for _, earlier := range s.rules[:s.place[r.Unknown.Index]] {
		if !earlier.Unknown.IsPoint() {
			continue
		}
		point := w.Vector(earlier.Unknown.Node)
		if w.Set(r.Unknown, point); s.probe.satisfies(r.Equations) {
			anchors[r.Unknown] = earlier.Unknown.Node
			return
		}
	}
}

// constructive reports whether every equation that is solved is part of the definition of its unknown.
func (s *solver) constructive() bool {
	return !slices.ContainsFunc(s.rules, chosen) && !s.probe.overdetermined
}

// chosen reports whether the plan, and not the author, gave a step one of its equations.
func chosen(r *rule) bool {
	for _, e := range r.Equations {
		if e.Owner != r.Unknown {
			return true
		}
	}
	return false
}

// collapsed returns a point that the plan's choice of equations has put on another named point in every figure seen.
func (s *solver) collapsed(reassigned bool) *circuit.Unknown {
	figures := slices.Concat(s.probe.holding, s.probe.failing)
	for i, r := range s.rules {
		if !r.Unknown.IsPoint() || r.Freedom() > 0 || !chosen(r) && !reassigned {
			continue
		}
		for _, earlier := range s.rules[:i] {
			u, v := r.Unknown, earlier.Unknown
			apart := func(seen *sighting) bool {
				p, q := seen.figure[u.Index], seen.figure[v.Index]
				return math.Abs(p.X-q.X)+math.Abs(p.Y-q.Y) > 1e-12*(1+math.Abs(p.X)+math.Abs(p.Y))
			}
			if v.IsPoint() && u.Name != "" && v.Name != "" && len(figures) > 0 && !slices.ContainsFunc(figures, apart) {
				return u
			}
		}
		// A point that must differ from the one it is put on leaves no figure to look at.
		if len(figures) == 0 && chosen(r) && s.probe.record == i && len(s.probe.obstacles) == 0 && !s.probe.overdetermined {
			return r.Unknown
		}
	}
	return nil
}

// dependent returns a step whose equations, of the plan's choice, have never determined its unknown.
func (s *solver) dependent() *rule {
	for _, b := range s.probe.obstacles {
		if b.why == degenerate && chosen(b.rule) && !s.probe.sawFigure() {
			return b.rule
		}
	}
	return nil
}
