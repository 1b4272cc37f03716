package baseline

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

var (
	errContradictory = errors.New("the recorded conditions contradict the hypotheses")
	errNoFigure      = errors.New("no figure was found that meets the recorded conditions")
	errInsufficient  = errors.New("the recorded conditions do not suffice: the conclusion fails in a figure that meets them")
	errUnproved      = errors.New("the recorded conditions were not proved to suffice")
)

// budgets are the work that each proof gets in each round, so that one which does not end keeps no other from its turn.
// The last round has no limit but the context's.
var budgets = [...]int64{1 << 24, 1 << 28, 1 << 32, 0}

// answer is what was found out about recorded conditions.
type answer struct {
	// objection is nil if they are proved to suffice.
	objection error
	// exceptChoice limits that proof to the verdict of a partly true theorem.
	exceptChoice bool
}

// suffice tries to prove that the recorded conditions can stand in for those of a result. Contradictory conditions would
// suffice for anything, so a real figure must meet them.
func suffice(ctx context.Context, t *dsl.Theorem, recorded []string, result prover.Result) answer {
	given, err := assuming(t, recorded...)
	if err != nil {
		return answer{objection: fmt.Errorf("the recorded condition %w", err)}
	}
	s := sufficiency{given: given, result: result, follows: map[string]bool{}}
	for _, c := range recorded {
		s.follows[c] = true
	}
	if err := s.inRounds(ctx, errNoFigure, s.findFigure); err != nil {
		return answer{objection: err}
	}
	err = s.inRounds(ctx, errUnproved, s.prove)
	return answer{err, s.exceptChoice}
}

// sufficiency is the work on the recorded conditions of one theorem.
type sufficiency struct {
	// given is the theorem that assumes them.
	given  *dsl.Theorem
	result prover.Result
	// follows tells, for the conditions that are settled, whether they were shown to follow from the hypotheses of given.
	follows      map[string]bool
	budget       int64
	exceptChoice bool
}

// inRounds repeats an attempt with ever more work, for as long as it returns the error open.
func (s *sufficiency) inRounds(ctx context.Context, open error, attempt func(context.Context) error) error {
	for _, s.budget = range budgets {
		if err := attempt(ctx); !errors.Is(err, open) {
			return err
		}
		if ctx.Err() != nil {
			return fmt.Errorf("%w: %w", open, context.Cause(ctx))
		}
	}
	return open
}

// strictly decides a theorem as it is written. Conditions that came from Kapur's test may be provable by it alone.
func (s *sufficiency) strictly(ctx context.Context, t *dsl.Theorem) dsl.Verdict {
	options := prover.Options{Strict: true, Conditions: prover.Quick, Budget: s.budget}
	verdict := prover.Prove(ctx, t, options).Verdict
	if verdict == dsl.Unknown && s.result.Method == prover.Kapur {
		options.Method = prover.Kapur
		return prover.Prove(ctx, t, options).Verdict
	}
	return verdict
}

func (s *sufficiency) findFigure(ctx context.Context) error {
	switch s.strictly(ctx, absurd(s.given)) {
	case dsl.False:
		return nil
	case dsl.Vacuous, dsl.True:
		return errContradictory
	default:
		return errNoFigure
	}
}

func (s *sufficiency) prove(ctx context.Context) error {
	switch {
	case s.imply(ctx, s.result.Conditions):
		return nil
	case s.result.Verdict == dsl.True:
		return s.proveTrue(ctx)
	case s.result.Verdict == dsl.PartlyTrue:
		return s.provePartlyTrue(ctx)
	}
	return errUnproved
}

// imply reports whether it is proved that each of some conditions follows from the hypotheses and the recorded ones.
func (s *sufficiency) imply(ctx context.Context, conditions []prover.Condition) bool {
	return !slices.ContainsFunc(conditions, func(c prover.Condition) bool { return !s.implies(ctx, c.Statement) })
}

func (s *sufficiency) implies(ctx context.Context, condition string) bool {
	if follows, settled := s.follows[condition]; settled {
		return follows
	}
	verdict := dsl.Invalid
	if claim, stated := lemma(s.given, condition); stated {
		verdict = s.strictly(ctx, claim)
	}
	if verdict != dsl.Unknown {
		s.follows[condition] = verdict == dsl.True
	}
	return verdict == dsl.True
}

func (s *sufficiency) proveTrue(ctx context.Context) error {
	switch s.strictly(ctx, s.given) {
	case dsl.True:
		return nil
	case dsl.False:
		return errInsufficient
	default:
		return errUnproved
	}
}

// provePartlyTrue cannot ask for a theorem that is true as it is written. With the recorded conditions, its choice must
// make it so; or it must be partly true again, and need no conditions but those that follow from them.
//
// The conditions of a choice are listed among those of the branch, so a prover that finds a choice where the last one
// found none reports more. Those count as part of the choice, which a baseline does not fix.
func (s *sufficiency) provePartlyTrue(ctx context.Context) error {
	if s.trueWith(ctx, s.result.Choice) {
		return nil
	}
	again := prover.Prove(ctx, s.given, prover.Options{Budget: s.budget})
	switch {
	case again.Verdict != dsl.PartlyTrue:
		return errUnproved
	case s.imply(ctx, again.Conditions):
		return nil
	case again.Choice != nil:
		s.exceptChoice = true
		return nil
	}
	return errUnproved
}

// trueWith reports whether it is proved that a choice leaves a figure, and none in which the conclusion fails.
func (s *sufficiency) trueWith(ctx context.Context, choice *prover.Condition) bool {
	if choice == nil {
		return false
	}
	chosen, err := assuming(s.given, choice.Statement)
	return err == nil && s.strictly(ctx, chosen) == dsl.True && s.strictly(ctx, absurd(chosen)) == dsl.False
}
