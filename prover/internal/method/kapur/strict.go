package kapur

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// part is some of the figures of a statement, in a frame that has a copy of each.
type part struct {
	stmt  *statement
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
	// The parts of the figures in which the goal fails take turns, as any one may have an easy counterexample.
	var rivals []work.Rival
	var figure *sample.Figure
	empty := true
	for _, rest := range s.unsettled(generic) {
		for atoms := range s.conjunctions(s.denial()) {
			for _, p := range rest.assuming(atoms...).parts() {
				rivals = append(rivals, work.Rival{Share: budget.KapurTurn, Run: func() bool {
					found, none := p.examine(true)
					figure, empty = found, empty && none
					return found != nil
				}})
			}
		}
	}
	work.Race(s.meter, rivals...)
	switch {
	case figure != nil:
		return outcome{Proof: proof.Proof{Verdict: dsl.False, Counterexample: figure}}
	case !empty:
		return undecided(proof.ComplexSolutions)
	case generic.Verdict == dsl.Vacuous && s.impossible():
		return generic
	default:
		return outcome{Proof: proof.Proof{Verdict: dsl.True}}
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
		if len(s.conditions([]node{pivot}, nil)) > 0 {
			rest = append(rest, s.assuming(circuit.Atom(circuit.Zero, pivot)))
		}
		s = s.assuming(circuit.Atom(circuit.NonZero, pivot))
	}
	return rest
}

// parts covers the figures of a statement with frames.
func (s *statement) parts() (parts []part) {
	for _, v := range recognize.StatedIn(s.Problem).Vectors {
		s = s.assuming(circuit.Atom(circuit.NonZero, v))
	}
	points := s.points()
	for f, together := range frame.Cover(s.Symmetry(), points) {
		if len(together) > 0 {
			gap := s.Sub(together[len(together)-1].Node, points[0].Node)
			if recognize.StatedIn(s.Problem).Has(s.Norm(gap)) {
				break
			}
			s = s.assuming(circuit.Atom(circuit.Zero, gap))
		}
		parts = append(parts, part{s, f.Pinned()})
	}
	return parts
}

// examine returns a real figure of a part, or else reports whether it was proved that there is none. If asked to
// persist, it also looks among the figures where two points coincide.
func (p part) examine(persist bool) (figure *sample.Figure, empty bool) {
	s := p.stmt
	c := s.core(policy{frame: p.frame, cautious: true})
	if c == nil {
		return nil, false
	}
	f := c.chooseParameters(c.candidates(false))
	if f == nil {
		return nil, c.refute(circuit.All(), c.everyVariable(), c.equations, c.inequations) != nil
	}
	sm := f.sampler(nil, nil)
	sm.special = true
	figure = sm.first(circuit.All())
	if figure != nil || sm.exhausted || !persist {
		return figure, figure == nil && sm.exhausted
	}
	for pair := range subset.Of(s.points(), 2) {
		together := part{s.assuming(circuit.Atom(circuit.Zero, s.Sub(pair[1].Node, pair[0].Node))), p.frame}
		s.meter.Within(budget.KapurTurn, func() { figure, _ = together.examine(false) })
		if figure != nil {
			break
		}
	}
	return figure, false
}
