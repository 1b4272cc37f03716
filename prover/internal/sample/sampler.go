package sample

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// Sampler is a plan made ready for walking, with what a probe has learnt of it.
type Sampler struct {
	*translate.Problem
	Meter    *work.Meter
	Symmetry translate.Symmetry
	Goal     circuit.Formula
	Plan     *translate.Plan
	Rules    []*step.Rule
	Probe    *Probe
	// Leading tells that the plan keeps the earliest points as free as they can be, and that the figures are proper.
	Leading bool

	// place is the position of each unknown in the plan, and guards are those that each step completes.
	place     []int
	guards    [][]*circuit.Node
	chosen    *chosenWalk
	landmarks Landmarks
}

// Numbers of choices for [Probe.Search].
const (
	// common finds a first real figure, if figures are not rare.
	common = 300
	// Rare looks for a figure that few choices have.
	Rare = 4000
)

// maxPlans bounds the plans that are tried for one statement.
const maxPlans = 12

// New returns the sampler of a problem, or nil if its hypotheses cannot be solved one point at a time.
func New(m *work.Meter, p *translate.Problem) *Sampler {
	s := choosePlan(m, p)
	if s == nil || s.Probe.Overdetermined && !s.Probe.SawFigure() {
		return nil
	}
	return s
}

// choosePlan takes the first plan that has a proper figure, or failing that the first plan with any figure.
//
// Handing two equations to one point can make the figure degenerate, where the author meant the equations to say
// something of earlier points; and two equations can say the same. The probe shows both, and the plan is made again.
func choosePlan(m *work.Meter, p *translate.Problem) *Sampler {
	var first *translate.Plan
	var guards []*circuit.Node
	declarative, symmetry, plans := p.Declarative(), p.Symmetry(), 0
	if declarative {
		guards = p.Guards().All()
	}
	for _, strategy := range []translate.Strategy{{}, {Reassign: true}, {Surplus: true}, {Reassign: true, Surplus: true}} {
		for ; plans < maxPlans; plans++ {
			plan, ok := p.Plan(strategy)
			if !ok {
				break
			}
			s := prepare(m, plan, symmetry, guards)
			s.Leading = plans == 0 && first == nil
			if s.Leading && declarative && s.stoppedByOrder() {
				s.Probe.Search(Rare, s.Probe.settled)
			}
			if first == nil && !strategy.Reassign {
				first = plan
			}
			if s.Probe.SawFigure() || !declarative {
				return s
			}
			if overbound, dependent := s.overbound(), s.dependent(); overbound != nil {
				strategy.Loose = append(strategy.Loose, overbound)
			} else if dependent != nil {
				strategy.Redundant = append(strategy.Redundant, dependent.Equations[len(dependent.Equations)-1])
			} else {
				break
			}
		}
	}
	if first == nil {
		return nil
	}
	return prepare(m, first, symmetry, nil)
}

func prepare(m *work.Meter, plan *translate.Plan, symmetry translate.Symmetry, guards []*circuit.Node) *Sampler {
	s := &Sampler{Problem: plan.Problem, Meter: m, Symmetry: symmetry, Goal: plan.Goal(), Plan: plan}
	s.place, s.guards = make([]int, len(plan.Steps)), make([][]*circuit.Node, len(plan.Steps))
	for i, st := range plan.Steps {
		s.place[st.Unknown.Index] = i
	}
	for _, n := range guards {
		last := 0
		for _, u := range n.Unknowns() {
			last = max(last, s.place[u])
		}
		s.guards[last] = append(s.guards[last], n)
	}
	if !symmetry.Rigid {
		s.landmarks = LandmarksOf(plan.Problem)
	}
	s.Rules = step.Compile(plan, nil)
	anchors := map[*circuit.Unknown]*circuit.Node{}
	s.Probe = s.NewProbe(s.shownFrame())
	s.Probe.onAdmit = func(r *step.Rule) { s.findAnchor(r, anchors) }
	s.Probe.Search(common, s.Probe.settled)
	s.Probe.onAdmit = nil
	if len(anchors) > 0 {
		s.Rules = step.Compile(plan, anchors)
		s.Probe = s.NewProbe(s.Probe.Frame())
		s.Probe.Search(common, s.Probe.settled)
	}
	return s
}

// Free counts the free coordinates of the unknowns that have any.
func (s *Sampler) Free() map[*circuit.Unknown]int {
	free := map[*circuit.Unknown]int{}
	for _, r := range s.Rules {
		if r.Freedom() > 0 {
			free[r.Unknown] = r.Freedom()
		}
	}
	return free
}

// Frames returns the frames that suit some of the rules, the most promising first.
func (s *Sampler) Frames(rules []*step.Rule) []frame.Frame {
	return frame.General(s.Problem, s.Symmetry, step.Steps(rules))
}

// shownFrame is the frame of the figures that users see: the one that pins two points, unless another spares roots.
func (s *Sampler) shownFrame() frame.Frame {
	f := s.Frames(s.Rules)[0]
	if f.Kind == frame.Circumscribed {
		return frame.Pin(s.Symmetry, f.Points...)
	}
	return f
}

// findAnchor looks for an earlier point that solves a step which would otherwise take a square root.
func (s *Sampler) findAnchor(r *step.Rule, anchors map[*circuit.Unknown]*circuit.Node) {
	circular := slices.ContainsFunc(r.Loci, func(l translate.Locus) bool { return !l.Quadratic.IsZero() })
	anchored := !slices.ContainsFunc(r.Loci, func(l translate.Locus) bool { return !l.Constant.IsZero() })
	if r.Curve == nil && (!circular || anchored) || anchors[r.Unknown] != nil {
		return
	}
	w := s.Probe.w
	defer w.Set(r.Unknown, w.Vector(r.Unknown.Node))
	for _, earlier := range s.Rules[:s.place[r.Unknown.Index]] {
		if !earlier.Unknown.IsPoint() {
			continue
		}
		w.Set(r.Unknown, w.Vector(earlier.Unknown.Node))
		if !slices.ContainsFunc(r.Equations, func(e *geometry.Fact) bool { return !e.Holds(s.Probe.meets) }) {
			anchors[r.Unknown] = earlier.Unknown.Node
			return
		}
	}
}

// Assigned reports whether the plan, and not the author, gave a step one of its equations.
func Assigned(r *step.Rule) bool {
	return slices.ContainsFunc(r.Equations, func(e *geometry.Fact) bool { return e.Owner != r.Unknown })
}

// overbound returns the point at which every choice has ended, if the plan has left it no freedom and no proper place.
func (s *Sampler) overbound() *circuit.Unknown {
	probe := s.Probe
	if probe.Furthest == len(s.Rules) || probe.blocked || probe.Overdetermined {
		return nil
	}
	if r := s.Rules[probe.Furthest]; r.Unknown.IsPoint() && r.Freedom() == 0 && Assigned(r) {
		return r.Unknown
	}
	return nil
}

// stoppedByOrder reports whether the choices that came furthest were only turned away by inequalities, so that figures may just
// be rare.
func (s *Sampler) stoppedByOrder() bool {
	probe := s.Probe
	return !probe.settled() && probe.Furthest < len(s.Rules) &&
		slices.ContainsFunc(s.Rules[probe.Furthest].Filters, func(f *geometry.Fact) bool { return f.Ordered() && probe.Selective[f] })
}

// dependent returns a step whose equations, of the plan's choice, have never determined its unknown.
func (s *Sampler) dependent() *step.Rule {
	i := slices.IndexFunc(s.Probe.degenerate, Assigned)
	if i < 0 || s.Probe.SawFigure() {
		return nil
	}
	return s.Probe.degenerate[i]
}
