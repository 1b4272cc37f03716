package baseline

import (
	"errors"
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

// assuming returns a copy of a theorem with further assume lines.
func assuming(t *dsl.Theorem, conditions ...string) (*dsl.Theorem, error) {
	var items []dsl.Item
	for _, c := range conditions {
		e, err := t.ParseStatement("condition", c)
		if fault, located := errors.AsType[*dsl.Error](err); located {
			return nil, fmt.Errorf("%q cannot be read: %s", c, fault.Cause)
		} else if err != nil {
			return nil, err
		}
		items = append(items, dsl.Item{Kind: dsl.Assume, Expr: e, Pos: t.Pos})
	}
	return extended(t, items...), nil
}

func extended(t *dsl.Theorem, items ...dsl.Item) *dsl.Theorem {
	longer := *t
	longer.Items = slices.Concat(t.Items, items)
	return &longer
}

// absurd returns a theorem to which every figure of t is a counterexample. The goals stay, because what they construct
// and divide by is among the hypotheses.
func absurd(t *dsl.Theorem) *dsl.Theorem {
	return extended(t, dsl.Item{Kind: dsl.Prove, Expr: geometry.Call("=", geometry.Integer(0), geometry.Integer(1)), Pos: t.Pos})
}

// lemma returns the theorem that a condition follows from the hypotheses of t, if that can be stated. It cannot for a
// condition that constructs or divides: as a goal, that takes for granted what it asserts as a hypothesis.
func lemma(t *dsl.Theorem, condition string) (_ *dsl.Theorem, stated bool) {
	claim, err := t.WithGoal("condition", condition)
	if err != nil {
		return nil, false
	}
	figure := *claim
	figure.Items = claim.Items[:len(claim.Items)-1]
	with, withErr := translate.Translate(claim)
	without, withoutErr := translate.Translate(&figure)
	if withErr != nil || withoutErr != nil {
		return nil, false
	}
	return claim, len(with.Hypotheses) == len(without.Hypotheses) && len(with.Unknowns) == len(without.Unknowns)
}

// assumptions returns the statements of a theorem's assume lines, split at "and".
func assumptions(t *dsl.Theorem) []string {
	var texts []string
	scope := t.Scope()
	var add func(*geometry.Expr)
	add = func(e *geometry.Expr) {
		if !e.Is("and") {
			texts = append(texts, scope.Source(e))
			return
		}
		for _, part := range e.Args {
			add(part)
		}
	}
	for _, item := range t.Items {
		if item.Kind == dsl.Assume {
			add(item.Expr)
		}
	}
	return texts
}
