// Package equality finds the figures in which a true inequality is an equation, and says them in words.
//
// The argument from signs gives such a figure. Predicates that hold in it are taken one by one, each ruling out a figure in
// which the sides differ, until they are proved to imply equality. That is one case. It goes on with a figure in none of the
// cases so far, until it is proved that there is none.
package equality

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Limits on the figures of equality that are looked at, and on the statements of one case.
const (
	maxFigures    = 6
	maxStatements = 5
)

// Find gives a true verdict the cases of equality of each weak inequality that it concludes, within a budget for each.
func Find(m *work.Meter, p *proof.Proof, allowed int64) {
	if p.Verdict != dsl.True || p.Example == nil || allowed == 0 {
		return
	}
	var weak []*geometry.Expr
	for _, item := range p.Problem.Theorem.Items {
		if item.Kind == dsl.Prove {
			weak = appendWeak(weak, item.Expr)
		}
	}
	for _, e := range weak {
		s := &search{meter: m, proof: p, found: proof.Equality{Of: e}}
		m.Within(allowed, s.run)
		// Where the list stays open, a long case is only the accident of one figure.
		s.found.Cases = slices.DeleteFunc(s.found.Cases, func(c proof.Choice) bool {
			return !s.found.Complete && strings.Count(c.Text, ", and ") > 1
		})
		if s.found.Complete || s.found.Cases != nil || s.found.Figure != nil {
			p.Equalities = append(p.Equalities, s.found)
		}
	}
}

func appendWeak(weak []*geometry.Expr, e *geometry.Expr) []*geometry.Expr {
	if e.Is(">=") || e.Is("<=") {
		return append(weak, e)
	}
	for i := 0; e.Is("and") && i < len(e.Args); i++ {
		weak = appendWeak(weak, e.Args[i])
	}
	return weak
}

type search struct {
	meter *work.Meter
	proof *proof.Proof
	// proper is the theorem about the proper figures that meet the conditions.
	proper *dsl.Theorem
	// seen holds, for each case, the figures that it was read from.
	seen  [][]sample.Coordinates
	found proof.Equality
}

func (s *search) run() {
	p := s.proof
	proper := slices.Clone(p.Conditions)
	// A line or a point that the conclusion does not use must hide no case, so only guards on free points count.
	freedom := p.Problem.Freedom()
	for _, n := range p.Problem.Guards().MetBy(p.Example.Keeps(p.Problem.Circuit), false) {
		if !p.Strict && !slices.ContainsFunc(n.Unknowns(), func(u int) bool { return freedom[u] == 0 }) {
			proper = append(proper, recognize.NonZero(s.meter, p.Problem, recognize.Number(p.Problem.Circuit, n))...)
		}
	}
	s.proper = p.Problem.Theorem.With(dsl.Assume, recognize.Distinct(p.Problem, proper)...)
	// The commonest case is also the cheapest to try, and stays known if the rest takes too long.
	if points := recognize.NamedPoints(p.Problem.Unknowns, 3); len(points) == 3 {
		regular := s.equilateral(points[0].Index, points[1].Index, points[2].Index)
		if figure := s.ask(circuit.Zero, []*geometry.Expr{regular.statement}).Figure; figure != nil {
			s.describe(figure.Rounded)
		}
	}
	for range maxFigures {
		if len(s.found.Cases) > 0 && s.found.Cases[0].Statement == nil {
			return
		}
		var denials []*geometry.Expr
		for _, c := range s.found.Cases {
			denials = append(denials, geometry.Denial(c.Statement))
		}
		other := s.ask(circuit.Zero, denials)
		if s.found.Complete = other.Refuted(); other.Figure == nil {
			return
		}
		if s.found.Figure = other.Figure; !s.describe(other.Figure.Rounded) {
			return
		}
		s.found.Figure = nil
	}
}

// ask asks for a proper figure that meets some statements, and in which the difference of the sides is zero, or is not.
func (s *search) ask(difference circuit.Relation, statements []*geometry.Expr) wu.Answer {
	problem, err := translate.Translate(s.proper.With(dsl.Assume, statements...).With(dsl.Prove, s.found.Of))
	if err != nil || len(problem.Goals) == 0 || problem.Goals[len(problem.Goals)-1].Node == nil {
		return wu.Answer{}
	}
	goal := problem.Goals[len(problem.Goals)-1].Node
	// A comparison of angles that their range settles becomes a constant, which is not the difference of its sides.
	isAngle := func(e *geometry.Expr) bool { return e.Kind == geometry.Measure }
	if goal.Op == circuit.Constant && slices.ContainsFunc(s.found.Of.Args, isAngle) {
		return wu.Answer{}
	}
	q := wu.Question{Case: circuit.All(), Scope: wu.Whole, General: true, Real: true}
	q.Given = []circuit.Formula{circuit.Atom(difference, goal)}
	return wu.New(s.meter, problem).Ask(q, work.Unlimited)
}

// describe widens a case so that it has a figure of equality, or else adds one, and reports whether it could.
func (s *search) describe(figure sample.Coordinates) bool {
	for i, seen := range s.seen {
		both := append(slices.Clip(seen), figure)
		if c, ok := s.sufficient(both); ok {
			s.seen[i], s.found.Cases[i] = both, c
			return true
		}
	}
	c, ok := s.sufficient([]sample.Coordinates{figure})
	if ok {
		s.seen, s.found.Cases = append(s.seen, []sample.Coordinates{figure}), append(s.found.Cases, c)
	}
	return ok
}

// sufficient returns statements that hold in some figures, and are proved to make the sides equal.
func (s *search) sufficient(figures []sample.Coordinates) (proof.Choice, bool) {
	candidates := slices.DeleteFunc(s.candidates(figures[0]), func(c candidate) bool {
		return slices.ContainsFunc(figures, func(f sample.Coordinates) bool { return !c.holds(f) })
	})
	var chosen []candidate
	for unequal := s.ask(circuit.NonZero, nil); !unequal.Refuted(); unequal = s.ask(circuit.NonZero, statements(chosen)) {
		next := slices.IndexFunc(candidates, func(c candidate) bool { return unequal.Figure != nil && !c.holds(unequal.Figure.Rounded) })
		if next < 0 || len(chosen) == maxStatements {
			return proof.Choice{}, false
		}
		chosen = append(chosen, candidates[next])
	}
	for i := len(chosen) - 2; i >= 0; i-- {
		if fewer := slices.Concat(chosen[:i], chosen[i+1:]); s.ask(circuit.NonZero, statements(fewer)).Refuted() {
			chosen = fewer
		}
	}
	return s.together(chosen), true
}
