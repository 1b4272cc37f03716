package discover

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// Hypotheses finds statements each of which makes the goal of a false theorem true.
func Hypotheses(ctx context.Context, t *dsl.Theorem) (*Report, error) {
	if !concludes(t) {
		return nil, errors.New("there is no goal to find hypotheses for")
	}
	return run(ctx, t, HypothesesQuestion, func(s *search) error {
		s.Heading = "the conclusion holds if"
		if s.decideGoal() {
			return nil
		}
		a, err := newAtlas(s.meter, s.theorem, s.goals...)
		if err != nil {
			return err
		}
		err = s.eachCause(a, nil, func(c *component, at *figure, options prover.Options) bool {
			return s.suppose(&s.Answers, options, c.guesses(at))
		})
		if len(s.Answers) == 0 {
			s.Heading = "no hypothesis was found under which the conclusion holds in a proper figure"
		}
		return err
	})
}

// decideGoal notes the verdict of the goal, and reports whether that leaves nothing to look for.
func (s *search) decideGoal() bool {
	result := s.prove(prover.Options{}, nil, s.goals...)
	s.Verdict = result.Verdict
	switch s.Verdict {
	case dsl.True:
		s.Heading = "the conclusion is true as it stands"
		s.Answers = append(s.Answers, s.answer(guess{statement: joined("and", s.goals...)}, result))
	case dsl.Vacuous:
		s.Heading = "no figure meets the hypotheses"
	case dsl.PartlyTrue:
		if result.Choice == nil {
			return false
		}
		choice, err := s.theorem.ParseStatement("choice", result.Choice.Statement)
		return err == nil &&
			s.suppose(&s.Answers, thoroughly(), slices.Values([]guess{{statement: choice, text: result.Choice.Text}}))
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
	at *figure
}

// eachCause calls explain for each component on which the goal holds; that reports whether it has proved something with
// the options. Components on which the figure collapses go straight into the report.
//
// A component may have few real figures, such as the zeros of a sum of squares; those are among its singular points,
// which say more than its equation. It is taken for such a one if its cut seems to keep one sign, or if the tower method
// cannot explain it. Kapur's test comes last, as it is slow to give up.
func (s *search) eachCause(a *atlas, moving *circuit.Unknown, explain func(*component, *figure, prover.Options) bool) error {
	branches, err := a.survey(moving)
	if err != nil {
		return err
	}
	var hard []cause
	for _, branch := range branches {
		for _, c := range branch.causes(a.goal, moving) {
			if c.component == branch {
				continue
			}
			if collapse := c.collapse(c.at, moving); collapse != nil {
				s.suppose(&s.Degenerate, quickly(), slices.Values([]guess{{statement: collapse}}))
				continue
			}
			single := len(c.added()) == 1
			explained := (!single || c.changesSign(c.added()[0].Poly)) && explain(c.component, c.at, quickly())
			if !explained && single {
				for _, part := range c.singularities(moving) {
					explained = explain(part.component, part.at, quickly()) || explained
				}
			}
			if !explained {
				hard = append(hard, c)
			}
		}
	}
	for _, c := range hard {
		if !explain(c.component, c.at, thoroughly()) {
			s.Unproved++
		}
	}
	return nil
}

// causes returns the largest parts of the component on which some formulas hold.
func (c *component) causes(goal []circuit.Formula, moving *circuit.Unknown) (found []cause) {
	for queue := []*component{c}; len(queue) > 0; queue = queue[1:] {
		part := queue[0]
		at := part.draw()
		if at == nil || slices.ContainsFunc(found, func(larger cause) bool { return larger.contains(at) }) {
			continue
		}
		failing := slices.IndexFunc(goal, func(f circuit.Formula) bool { return !c.holds(f, at) })
		switch {
		case failing < 0:
			found = append(found, cause{part, at})
		case len(part.added()) < maxCuts && part.collapse(at, moving) == nil:
			for atom := range goal[failing].Atoms {
				for _, f := range c.Values[atom.Node] {
					if c.value(f.Numerator, at.variables) != 0 {
						queue = append(queue, part.split(moving, f.Numerator)...)
						break
					}
				}
			}
		}
	}
	return found
}

func (c *component) contains(s *figure) bool {
	return !slices.ContainsFunc(c.cuts, func(k sample.Relation) bool { return c.value(k.Poly, s.variables) != 0 })
}

// changesSign reports whether a polynomial was seen to be positive and to be negative, at random points of all sizes.
func (c *component) changesSign(p poly.Poly) bool {
	const samples, bits = 1000, 8
	random, at := sample.NewRandom(), make([]field.Rat, len(c.Variables))
	var q field.Rationals
	var positive, negative bool
	for range samples {
		for v := range at {
			size := 2 << random.IntN(bits)
			at[v] = field.Int(int64(random.IntN(2*size+1) - size))
			at[v] = q.Mul(at[v], q.Inv(field.Int(1<<random.IntN(bits))))
		}
		sign := poly.Evaluate(q, c.Ring, p, at).Sign()
		positive, negative = positive || sign > 0, negative || sign < 0
		if positive && negative {
			return true
		}
	}
	return false
}

// singularities returns the components of the singular points of one that has a single added cut, unless they collapse.
func (c *component) singularities(moving *circuit.Unknown) (found []cause) {
	k := c.added()[0]
	slopes := []poly.Poly{c.Ring.Derivative(k.Poly, k.Variable)}
	for v := range c.Variables {
		slopes = append(slopes, c.Ring.Derivative(k.Poly, v))
	}
	for _, part := range c.split(moving, slopes...) {
		at := part.draw()
		if at != nil && part.collapse(at, moving) == nil {
			found = append(found, cause{part, at})
		}
	}
	return found
}

// plainest returns a proof of the goal under a hypothesis, or Kapur's if that needs shorter conditions. The tower method
// follows a curve along the axes, which can take a condition that is long and says nothing of the figure.
func (s *search) plainest(result prover.Result, hypothesis expr) prover.Result {
	const legible = 60
	longest := func(r prover.Result) (length int) {
		for _, c := range r.Conditions {
			length = max(length, len(c.Statement))
		}
		return length
	}
	if result.Method != prover.Tower || longest(result) <= legible {
		return result
	}
	options := thoroughly()
	options.Method = prover.Kapur
	other := s.prove(options, hypothesis, s.goals...)
	if other.Verdict == result.Verdict && longest(other) < longest(result) {
		return other
	}
	return result
}

// maxGuesses bounds the wordings that are tried quickly for one component, and lastGuesses those tried thoroughly.
const maxGuesses, lastGuesses = 12, 2

// suppose adds to a list the first guess that makes the goal true, or failing that the first that makes it partly true.
// Of the factors of a relation it adds all that do. It reports whether there was one, or the list had it already.
func (s *search) suppose(list *[]Answer, options prover.Options, guesses iter.Seq[guess]) bool {
	var partly []Answer
	tried, known := 0, len(*list)
	for g := range guesses {
		if len(*list) > known && !g.factor {
			break
		}
		statement := s.scope.Source(g.statement)
		if statement == s.scope.Source(joined("and", s.goals...)) && s.Question == HypothesesQuestion {
			continue
		}
		if slices.ContainsFunc(*list, func(a Answer) bool { return a.Statement == statement }) {
			return true
		}
		// Once there is a partly true answer only a true one counts, so the others need neither conditions nor a choice.
		if partly == nil || s.verdict(options, g.statement) == dsl.True {
			result := s.plainest(s.prove(options, g.statement, s.goals...), g.statement)
			switch result.Verdict {
			case dsl.True:
				*list = append(*list, s.answer(g, result))
			case dsl.PartlyTrue:
				partly = append(partly, s.answer(g, result))
			}
		}
		tried++
		if len(*list) > known && !g.factor || tried == maxGuesses || options.Method != prover.Tower && tried == lastGuesses {
			break
		}
	}
	if len(*list) == known {
		*list = append(*list, partly...)
	}
	return len(*list) > known
}
