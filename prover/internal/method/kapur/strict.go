package kapur

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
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
		return outcome{Proof: proof.Proof{Verdict: dsl.False, Counterexample: generic.Counterexample}}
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
		return outcome{Proof: proof.Proof{Verdict: dsl.False, Counterexample: figure}}
	case !empty:
		return undecided(proof.ComplexSolutions)
	case generic.Verdict == dsl.Vacuous && s.impossible():
		return generic
	default:
		return verdict(dsl.True)
	}
}

// unsettled returns statements whose figures include all that a generic proof leaves out: for a flat route, those where
// a given pivot is the first to fail.
func (s *statement) unsettled(generic outcome) []*statement {
	if generic.pivots == nil {
		return []*statement{s}
	}
	var rest []*statement
	for _, pivot := range geometry.Factors(generic.pivots...) {
		if len(s.wording().pivot(pivot)) > 0 {
			rest = append(rest, s.assuming(circuit.Atom(circuit.Zero, pivot)))
		}
		s = s.assuming(circuit.Atom(circuit.NonZero, pivot))
	}
	return rest
}

// parts covers the figures of a statement with frames.
func (s *statement) parts() (parts []part) {
	s = s.withArms()
	points := s.points()
	for f, together := range frame.Cover(s.Symmetry(), points) {
		if len(together) > 0 {
			gap := s.Sub(together[len(together)-1].Node, points[0].Node)
			if s.nonZeroFactors()[s.Norm(gap)] {
				break
			}
			s = s.assuming(circuit.Atom(circuit.Zero, gap))
		}
		parts = append(parts, part{s, f.Pinned()})
	}
	return parts
}

// search returns a real figure of one of the parts, or else reports whether it was proved that there is none.
func search(m *work.Meter, parts []part) (figure *sample.Figure, empty bool) {
	empty = true
	rivals := make([]work.Rival, len(parts))
	for i, p := range parts {
		rivals[i] = work.Rival{Share: budget.KapurTurn, Run: func() bool {
			found, none := p.examine(true)
			figure, empty = found, empty && none
			return found != nil
		}}
	}
	work.Race(m, rivals...)
	return figure, empty && figure == nil
}

// examine returns a real figure of a part, or else reports whether it was proved that there is none. If asked to
// persist, it also looks among the figures where two points coincide.
func (p part) examine(persist bool) (figure *sample.Figure, empty bool) {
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
		p.meter.Within(budget.KapurTurn, func() {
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
