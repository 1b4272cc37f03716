package discover

import (
	"context"
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/translate"
)

// Hypotheses finds statements each of which makes the goal of a false theorem true.
func Hypotheses(ctx context.Context, t *dsl.Theorem) (*Report, error) {
	if !t.HasGoal() {
		return nil, errors.New("there is no goal to find hypotheses for")
	}
	return run(ctx, t, HypothesesQuestion, func(s *search) error {
		s.Heading = "the conclusion holds if"
		p, err := translate.Translate(s.completed(nil, s.goals...))
		if err != nil {
			return err
		}
		if s.decideGoal() {
			return nil
		}
		a, err := newAtlas(s.meter, p)
		if err != nil {
			return err
		}
		err = s.eachCause(a, nil, func(c *component, at *sample, method prover.Method) bool {
			return s.suppose(&s.Answers, method, c.guesses(at))
		})
		if len(s.Answers) == 0 {
			s.Heading = "no hypothesis was found under which the conclusion holds in a proper figure"
		}
		return err
	})
}

// decideGoal notes the verdict of the goal, and reports whether that leaves nothing to look for.
func (s *search) decideGoal() bool {
	result := s.prove(prover.Auto, nil, s.goals...)
	switch s.Verdict = result.Verdict; s.Verdict {
	case dsl.True:
		s.Heading = "the conclusion is true as it stands"
		s.Answers = append(s.Answers, s.answer(guess{statement: joined("and", s.goals...)}, result))
	case dsl.Vacuous:
		s.Heading = "no figure meets the hypotheses"
	case dsl.PartlyTrue:
		if result.Choice == nil {
			return false
		}
		if choice, err := s.theorem.ParseStatement("choice", result.Choice.Statement); err == nil {
			return s.suppose(&s.Answers, prover.Auto, slices.Values([]guess{{statement: choice, text: result.Choice.Text}}))
		}
		return false
	default:
		return false
	}
	return true
}

// maxCuts bounds the equations of a missing hypothesis.
const maxCuts = 4

// cause is a component on which the goal holds, with one of its figures.
type cause struct {
	*component
	at *sample
}

// eachCause offers the proper components on which the goal holds to explain, which reports whether it has proved
// something by a method. Degenerate ones go straight into the report.
//
// Kapur's test comes last, as it has no bound on its time. Before it, a component that the tower method cannot explain
// is taken for one with few real figures, such as the zeros of a sum of squares; those are among its singular points.
func (s *search) eachCause(a *atlas, moving *circuit.Unknown, explain func(*component, *sample, prover.Method) bool) error {
	branches, err := a.survey(moving)
	if err != nil {
		return err
	}
	var hard []cause
	for _, branch := range branches {
		for _, c := range branch.causes(moving) {
			if collapse := c.collapse(c.at, moving); collapse != nil {
				s.suppose(&s.Degenerate, prover.Tower, slices.Values([]guess{{statement: collapse}}))
				continue
			}
			explained := explain(c.component, c.at, prover.Tower)
			if !explained && len(c.cuts) == 1 {
				for _, part := range c.singularities(moving) {
					explained = explain(part.component, part.at, prover.Tower) || explained
				}
			}
			if !explained {
				hard = append(hard, c)
			}
		}
	}
	for _, c := range hard {
		if !explain(c.component, c.at, prover.Auto) {
			s.Unproved++
		}
	}
	return nil
}

// causes returns the largest proper parts of a branch on which the goal holds.
func (c *component) causes(moving *circuit.Unknown) (found []cause) {
	goal := c.Goal().Conjuncts()
	for queue := []*component{c}; len(queue) > 0; queue = queue[1:] {
		part := queue[0]
		at := part.draw()
		if at == nil || slices.ContainsFunc(found, func(larger cause) bool { return larger.contains(at) }) {
			continue
		}
		failing := slices.IndexFunc(goal, func(f circuit.Formula) bool { return !at.holds(f) })
		switch {
		case failing < 0 && part == c:
			return nil
		case failing < 0:
			found = append(found, cause{part, at})
		case len(part.cuts) < maxCuts && part.collapse(at, moving) == nil:
			for atom := range goal[failing].Atoms {
				for _, f := range c.Values[atom.Node] {
					if c.at(f.Numerator, at.variables) != 0 {
						queue = append(queue, part.split(moving, f.Numerator)...)
						break
					}
				}
			}
		}
	}
	return found
}

func (c *component) contains(s *sample) bool {
	return !slices.ContainsFunc(c.cuts, func(k cut) bool { return c.at(k.Poly, s.variables) != 0 })
}

// singularities returns the proper components of the singular points of a component that has one cut.
func (c *component) singularities(moving *circuit.Unknown) (found []cause) {
	k := c.cuts[0]
	slopes := []poly.Poly{c.Ring.Derivative(k.Poly, k.variable)}
	for v := range c.Variables {
		slopes = append(slopes, c.Ring.Derivative(k.Poly, v))
	}
	for _, part := range c.split(moving, slopes...) {
		if at := part.draw(); at != nil && part.collapse(at, moving) == nil {
			found = append(found, cause{part, at})
		}
	}
	return found
}

// maxGuesses bounds the wordings that are tried for one component.
const maxGuesses = 12

// suppose adds to a list the first guess that makes the goal true, or failing that the first that makes it partly true.
// It reports whether there was one, or the list had it already.
func (s *search) suppose(list *[]Answer, method prover.Method, guesses func(func(guess) bool)) bool {
	var best *Answer
	tried := 0
	for g := range guesses {
		statement := s.scope.Source(g.statement)
		if slices.ContainsFunc(*list, func(a Answer) bool { return a.Statement == statement }) {
			return true
		}
		if result := s.prove(method, g.statement, s.goals...); result.Verdict == dsl.True || best == nil && proved(result) {
			best = new(s.answer(g, result))
		}
		if tried++; best != nil && best.Verdict == dsl.True || tried == maxGuesses {
			break
		}
	}
	if best != nil {
		*list = append(*list, *best)
	}
	return best != nil
}
