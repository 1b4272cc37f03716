package discover

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// positions finds where the traced point is when the mover is so placed that the goal holds.
func (s *search) positions(a *atlas, traced, mover *circuit.Unknown, freedom int) error {
	s.Heading = "the conclusion holds where"
	if traced != mover {
		s.Heading = "the locus of " + traced.Name + " as " + mover.Name + " moves so that the conclusion holds"
	}
	var causes []Answer
	err := s.eachCause(a, mover, func(c *component, at *figure, options prover.Options) bool {
		guesses := func(yield func(guess) bool) {
			if len(c.added()) == freedom {
				c.guesses(at)(yield)
			} else {
				c.curves(mover, mover, at, func(g guess) bool { return c.inWords(g, at, yield) && yield(g) })
			}
		}
		switch {
		case slices.ContainsFunc(c.added(), func(k sample.Relation) bool { return c.Variables[k.Variable].Unknown != mover }):
			s.suppose(&s.Degenerate, quickly(), c.guesses(at))
			return true
		case traced == mover:
			return s.suppose(&s.Answers, options, guesses)
		}
		known := len(causes)
		found := s.suppose(&causes, options, guesses)
		if len(causes) > known {
			s.follow(causes[known], func(yield func(guess) bool) { c.curves(traced, mover, at, yield) })
		}
		return found
	})
	if len(s.Answers) == 0 {
		s.Heading = "no position of " + mover.Name + " was found where the conclusion holds"
		return err
	}
	if traced == mover {
		causes = s.Answers
	}
	// The scene takes the curve of the highest degree, as a line is often only the trivial part of a locus.
	shown := slices.MaxFunc(causes, func(a, b Answer) int { return a.degree() - b.degree() })
	if hypothesis, err := s.theorem.ParseStatement("hypothesis", shown.Statement); err == nil {
		s.Scene = s.completed(hypothesis, s.goals...)
	}
	return err
}

func (a Answer) degree() int {
	if a.Curve == nil {
		return 0
	}
	return a.Curve.Degree
}

// inWords yields predicates that may say the same as a bare equation. It returns false if yield does.
func (c *component) inWords(g guess, at *figure, yield func(guess) bool) bool {
	general := c.whole.draw()
	if g.curve == nil || g.statement != g.curve.statement || general == nil {
		return true
	}
	for _, h := range c.special(at, general) {
		h.kind, h.curve = g.kind, g.curve
		if !c.restates(h.statement) && !yield(h) {
			return false
		}
	}
	return true
}

// restates reports whether a statement is written with the equation of a goal.
func (a *atlas) restates(statement expr) bool {
	n := a.equation(statement).Node
	return slices.ContainsFunc(a.goal, func(f circuit.Formula) bool { return f.Node == n || f.Node == a.Circuit.Neg(n) })
}

// follow proves the first guess about the traced point, under a hypothesis that places the mover.
func (s *search) follow(cause Answer, guesses iter.Seq[guess]) {
	hypothesis, err := s.theorem.ParseStatement("hypothesis", cause.Statement)
	if err != nil {
		s.Unproved++
		return
	}
	for g := range guesses {
		if s.conclude(hypothesis, g) {
			a := &s.Answers[len(s.Answers)-1]
			a.Conditions = append([]prover.Condition{{Statement: cause.Statement, Text: cause.Text}}, a.Conditions...)
			return
		}
	}
	s.Unproved++
}
