package kapur

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// withoutFigures explains why no general real figure was found. Solvable tells whether there are complex ones.
func (s *statement) withoutFigures(solvable bool) outcome {
	if culprits := s.contradiction(); culprits != "" {
		return vacuous(proof.Because(proof.Contradiction, culprits), false)
	}
	if frame := s.Frame(); frame.Unit {
		// Hypotheses that force the first two points together are vacuous, unless the goal itself says that points coincide.
		gap := s.Sub(frame.Axis.Node, frame.Origin.Node)
		if culprits := s.assuming(circuit.Atom(circuit.NonZero, gap)).contradiction(); culprits != "" {
			if slices.ContainsFunc(s.goalNodes(), func(n node) bool { _, _, ok := n.Ends(); return ok }) {
				return s.strict(outcome{})
			}
			why := proof.Because(proof.ContradictionUnlessEqual, s.Describe(frame.Origin), s.Describe(frame.Axis), culprits)
			return vacuous(why, true, s.NonZero(s.Norm(gap))...)
		}
	}
	if !solvable && slices.ContainsFunc(s.Unknowns, func(u *circuit.Unknown) bool { return u.Role == circuit.Parameter }) {
		return undecided(proof.TiedParameters)
	}
	return undecided(proof.NoFigure)
}

// impossible proves that the hypotheses have no real figure.
func (s *statement) impossible() bool {
	return !slices.ContainsFunc(s.parts(), func(p part) bool { _, empty := p.examine(false); return !empty })
}

// contradiction names hypotheses that together have no real figure, or returns "". It leaves out those that are quickly
// shown to be needless.
func (s *statement) contradiction() string {
	start := s.meter.Spent()
	if !s.impossible() {
		return ""
	}
	allowed := budget.KapurTurn + 2*(s.meter.Spent()-start)
	var sources []*geometry.Expr
	for _, h := range s.Hypotheses {
		if h.Source != nil && !slices.Contains(sources, h.Source) {
			sources = append(sources, h.Source)
		}
	}
	var names []string
	for _, source := range sources {
		from := func(h geometry.Fact) bool { return h.Source == source }
		fewer, needless := s.withHypotheses(slices.DeleteFunc(slices.Clone(s.Hypotheses), from)), false
		s.meter.Within(allowed, func() { needless = fewer.impossible() })
		if needless {
			s = fewer
			continue
		}
		line := s.Hypotheses[slices.IndexFunc(s.Hypotheses, from)].Pos.Line
		names = append(names, fmt.Sprintf("%s (line %d)", s.Scope.Source(source), line))
	}
	if len(s.choices) > 0 || len(names) == 0 {
		names = append(names, "each of the alternatives that they allow")
	}
	return strings.Join(names, ", ")
}
