package kapur

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// part is some of the figures of a statement, in a frame that has a copy of each.
type part struct {
	*statement
	frame translate.Frame
}

// strict decides a case as it is written, given what holds in general.
func (s *statement) strict(generic outcome) outcome {
	switch {
	case generic.Counterexample != nil:
		return outcome{Finding: finding.Finding{Verdict: dsl.False, Counterexample: generic.Counterexample}}
	case generic.Verdict == dsl.True && len(generic.Conditions) == 0, generic.Verdict == dsl.Vacuous && !generic.degenerate:
		return generic
	}
	var parts []part
	for _, rest := range s.unsettled(generic) {
		for atoms := range s.conjunctions(s.Not(s.Goal())) {
			parts = append(parts, rest.assuming(atoms...).parts()...)
		}
	}
	switch figure, empty := search(s.meter, parts); {
	case figure != nil:
		return outcome{Finding: finding.Finding{Verdict: dsl.False, Counterexample: figure}}
	case !empty:
		return verdict(dsl.Unknown, notReal)
	case generic.Verdict == dsl.Vacuous && s.impossible():
		return generic
	default:
		return verdict(dsl.True, "")
	}
}

// unsettled returns statements whose figures include all that a generic proof leaves out: for a flat route, those where
// a given guard is the first to fail.
func (s *statement) unsettled(generic outcome) []*statement {
	if generic.guards == nil {
		return []*statement{s}
	}
	var rest []*statement
	for _, guard := range geometry.Factors(generic.guards...) {
		if len(s.wording().guard(guard)) > 0 {
			rest = append(rest, s.assuming(circuit.Atom(circuit.Zero, guard)))
		}
		s = s.assuming(circuit.Atom(circuit.NonZero, guard))
	}
	return rest
}

// parts covers the figures of a statement with frames. With a unit, each point in turn is the first that differs from
// the origin.
func (s *statement) parts() []part {
	s = s.withArms()
	points, symmetry := s.points(), s.Symmetry()
	switch {
	case !symmetry.Rigid || len(points) == 0:
		return []part{{s, translate.Frame{}}}
	case !symmetry.Scaling && len(points) > 1:
		return []part{{s, translate.Frame{Origin: points[0], Axis: points[1]}}}
	}
	var parts []part
	for _, u := range points[1:] {
		gap := s.Sub(u.Node, points[0].Node)
		parts = append(parts, part{s, translate.Frame{Origin: points[0], Axis: u, Unit: true}})
		if s.nonZeroFactors()[s.Norm(gap)] {
			return parts
		}
		s = s.assuming(circuit.Atom(circuit.Zero, gap))
	}
	return append(parts, part{s, translate.Frame{Origin: points[0]}})
}

// search returns a real figure of one of the parts, or else reports whether it was proved that there is none.
func search(m *work.Meter, parts []part) (figure finding.Figure, empty bool) {
	empty = true
	jobs := make([]func() bool, len(parts))
	for i, p := range parts {
		jobs[i] = func() bool {
			found, none := p.examine(true)
			figure, empty = found, empty && none
			return found != nil
		}
	}
	takeTurns(m, jobs...)
	return figure, empty && figure == nil
}

// examine returns a real figure of a part, or else reports whether it was proved that there is none. If asked to
// persist, it also looks among the figures where two points coincide.
func (p part) examine(persist bool) (figure finding.Figure, empty bool) {
	c := p.core(policy{frame: p.frame, cautious: true})
	if c == nil {
		return nil, false
	}
	f := c.choose(false)
	if f == nil {
		return nil, c.refuted()
	}
	fs := f.figures(nil, nil)
	fs.special = true
	if figure = fs.first(circuit.All()); figure != nil || fs.exhausted || !persist {
		return figure, figure == nil && fs.exhausted
	}
	for u, v := range pairs(p.points()) {
		p.meter.Within(firstBudget, func() {
			figure, _ = part{p.assuming(circuit.Atom(circuit.Zero, p.Sub(v.Node, u.Node))), p.frame}.examine(false)
		})
		if figure != nil {
			break
		}
	}
	return figure, false
}

func (c *core) everyVariable() []int {
	all := make([]int, c.ring.Variables())
	for v := range all {
		all[v] = v
	}
	return all
}

// refuted proves that a core has no complex solution.
func (c *core) refuted() bool {
	_, refuted := groebner.NewSystem(c.ring, c.everyVariable(), c.equations).Refute(nil, polysOf(c.inequations))
	return refuted
}
