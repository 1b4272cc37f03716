package family

import (
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Strictly decides a statement as it is written: no figure is degenerate, and none special.
func Strictly(task method.Task, by proof.Method) *proof.Proof {
	j, space := judge{task, by}, wu.New(task.Meter, task.Problem)
	ask := func(scope wu.Scope) (answer wu.Answer) {
		plain := wu.Question{Case: circuit.All(), Scope: scope, Tower: by == proof.Tower}
		long, sums := plain, plain
		long.Refute, sums.Refute, sums.Sums = true, true, true
		work.Race(j.Meter, asking(space, plain, &answer), asking(space, long, &answer), asking(space, sums, &answer))
		return answer
	}
	p := undecided(proof.ComplexSolutions)
	switch failing := ask(wu.Failing); {
	case failing.Figure != nil:
		p = &proof.Proof{Verdict: dsl.False, Counterexample: failing.Figure}
	case failing.Refuted():
		switch whole := ask(wu.Whole); {
		case whole.Figure != nil:
			p = &proof.Proof{Verdict: dsl.True, Example: whole.Figure}
		case whole.Refuted():
			p = &proof.Proof{Verdict: dsl.Vacuous, Reason: proof.Because(proof.Contradiction, j.culprits(j.Problem))}
		default:
			p = undecided(proof.NoFigure)
		}
	}
	p.Method, p.Split = by, true
	return p
}

func asking(space *wu.Space, q wu.Question, answer *wu.Answer) work.Rival {
	return work.Rival{Share: budget.ProofTurn, Run: func() bool {
		*answer = space.Ask(q, work.Unlimited)
		return answer.Figure != nil || answer.Refuted()
	}}
}
