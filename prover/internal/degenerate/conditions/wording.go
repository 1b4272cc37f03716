package conditions

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// style ranks statements by how far they are from what a geometer would write.
type style uint8

const (
	// plain statements speak of named objects only.
	plain style = iota
	// constructed ones also speak of objects without a name.
	constructed
	// computed ones have arithmetic on lengths, products or vectors.
	computed
)

func styleOf(e *geometry.Expr) style {
	own := plain
	switch {
	case e.Word == nil || e.Kind == geometry.Truth || e.Kind == geometry.Segment:
	case e.Kind == geometry.Point && e.Word.English == "":
		own = computed
	case e.Kind == geometry.Number:
		if e.Word.English != "" {
			own = computed
		}
	default:
		own = constructed
	}
	for _, arg := range e.Args {
		own = max(own, styleOf(arg))
	}
	return own
}

// Plain reports whether a statement speaks of named objects only.
func Plain(e *geometry.Expr) bool { return styleOf(e) == plain }

// Limits of a rewording: the statements that replace one member, and the predicates that are tried for each of them.
const (
	maxStatements = 4
	maxCandidates = 6
)

// reword replaces a member by plain statements, and reports whether it did. Each is the denial of a predicate that holds
// in a figure which violates the member and meets the statements so far, until there is no such figure.
//
// In the local scope, the statements say the same as the member, given the others. In the failing scope they only have
// to exclude the figures in which the conclusion fails, and to admit the example.
func (l *list) reword(c *condition, scope wu.Scope, a *budget.Allowance) bool {
	others := l.others(c)
	ask := func(scope wu.Scope, f formula, more ...formula) wu.Answer {
		return l.ask(wu.Question{Case: f, Given: slices.Concat(others, more), Scope: scope, General: true}, a)
	}
	var general wu.Answer
	var statements []*condition
	var said []formula
	for {
		special := ask(scope, l.Not(c.formula), said...)
		l.settle(c, special, statements...)
		if special.Outcome != wu.Found || len(statements) == maxStatements {
			return special.Refuted()
		}
		if general.Outcome != wu.Found {
			general = ask(min(scope, wu.Whole), c.formula)
		}
		if general.Outcome != wu.Found {
			return false
		}
		candidates := recognize.Accidents(l.meter, l.Problem, special.Placed,
			special.Figure.Rounded, general.Figure.Rounded, maxCandidates)
		i := slices.IndexFunc(candidates, func(e *geometry.Expr) bool {
			if scope == wu.Local {
				return ask(scope, c.formula, l.Formula(e)).Refuted()
			}
			return l.example != nil && l.holdsIn(l.example, l.Not(l.Formula(e)))
		})
		if i < 0 {
			return false
		}
		denial := l.condition(geometry.Denial(candidates[i]))
		statements, said = append(statements, denial), append(said, denial.formula)
	}
}
