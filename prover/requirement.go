package prover

import (
	"cmp"
	"context"
	"fmt"
	"strconv"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// requirement is a statement that must hold in the general figures of a theorem for a word in it to mean what it says,
// such as that the segments of a ratio are parallel.
type requirement struct {
	use, statement *geometry.Expr
	advice         string
	pos            geometry.Position
	// guards hold wherever the value of the word matters: in "not p or q", the words of q only matter where p holds.
	guards []*geometry.Expr
}

// decideAsMeant is [decide] for a theorem whose words meet their requirements. It refuses one that is shown not to, and
// gives no verdict on one of which that stays open.
func decideAsMeant(ctx context.Context, theorem *dsl.Theorem, options Options) (*decision, error) {
	open, err := firstUnproved(ctx, theorem, min(budget.Requirements, cmp.Or(options.Budget, budget.Requirements)))
	if err != nil {
		return nil, err
	}
	d, err := decide(ctx, theorem, options)
	if err == nil && open != nil && d.proof.Verdict != dsl.Unknown && d.proof.Verdict != dsl.Vacuous {
		d.withdraw(proof.Because(proof.OpenRequirement, strconv.Itoa(open.pos.Line), open.needs(d.Problem)))
	}
	return d, err
}

// firstUnproved returns a requirement of a theorem that was neither proved nor refuted, or an error for one that was
// refuted.
func firstUnproved(ctx context.Context, theorem *dsl.Theorem, allowed int64) (open *requirement, err error) {
	all := requirementsOf(theorem)
	if len(all) == 0 {
		return nil, nil
	}
	figures := theorem.Without(dsl.Prove)
	statements := make([]*geometry.Expr, len(all))
	for i, r := range all {
		statements[i] = r.statement
	}
	if together, _ := lemma(ctx, figures.With(dsl.Prove, statements...), allowed); together.Verdict == dsl.True {
		return nil, nil
	}
	problem, err := problemOf(theorem)
	if err != nil {
		return nil, err
	}
	// The words of the conclusions limit the figures too.
	for _, p := range problem.Presuppositions() {
		figures = figures.With(dsl.Assume, p.Exact()...)
	}
	for _, r := range all {
		p, spent := lemma(ctx, figures.With(dsl.Assume, r.guards...).With(dsl.Prove, r.statement), allowed)
		allowed -= spent
		switch {
		case p.Verdict == dsl.False:
			return nil, r.refusal(problem, "in a general figure")
		case p.Verdict == dsl.PartlyTrue && p.Counterexample != nil:
			return nil, r.refusal(problem, "on some branches of the figure")
		case p.Verdict != dsl.True && p.Verdict != dsl.Vacuous:
			open = cmp.Or(open, r)
		}
	}
	return open, nil
}

// lemma decides a theorem by any method, so that what a statement means does not depend on the options. It also returns
// the work that this took.
func lemma(ctx context.Context, theorem *dsl.Theorem, allowed int64) (*proof.Proof, int64) {
	if allowed > 0 && ctx.Err() == nil {
		if d, err := decide(ctx, theorem, Options{Budget: allowed}); err == nil {
			return d.proof, d.Meter.Spent()
		}
	}
	return proof.Undecided(proof.Reason{}), 0
}

func (r *requirement) needs(p *translate.Problem) string {
	return p.Scope.Source(r.use) + " needs that " + p.Scope.English(r.statement)
}

func (r *requirement) refusal(p *translate.Problem, where string) error {
	return &geometry.Error{Pos: r.pos, Cause: fmt.Sprintf("%s, which fails %s; %s", r.needs(p), where, r.advice)}
}

// requirementsOf returns those of all words of a theorem, inner words first.
func requirementsOf(theorem *dsl.Theorem) (all []*requirement) {
	for _, item := range theorem.Items {
		for _, exprs := range [][]*geometry.Expr{{item.Expr}, item.On, item.Except, {item.Where}} {
			for _, e := range exprs {
				if e != nil {
					all = appendRequirements(all, e, item.Pos, false)
				}
			}
		}
	}
	return all
}

// appendRequirements adds those of an expression, which is at pos unless it has a place of its own.
func appendRequirements(all []*requirement, e *geometry.Expr, pos geometry.Position, negated bool) []*requirement {
	if e.Pos.Line > 0 {
		pos = e.Pos
	}
	alternatives := e.Is("or") || e.Is("and") && negated
	first := len(all)
	// A part with requirements of its own is no guard, or two could excuse each other.
	var others []*geometry.Expr
	for _, arg := range e.Args {
		before := len(all)
		all = appendRequirements(all, arg, pos, negated || e.Is("not"))
		if alternatives && len(all) == before {
			others = append(others, arg)
		}
	}
	if e.Is("or") && len(all) > first {
		for i, other := range others {
			others[i] = geometry.Denial(other)
		}
	}
	for _, r := range all[first:] {
		r.guards = append(r.guards, others...)
	}
	if statement, advice := e.Requirement(); statement != nil {
		all = append(all, &requirement{use: e, statement: statement, advice: advice, pos: pos})
	}
	return all
}
