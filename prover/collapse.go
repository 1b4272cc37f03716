package prover

import (
	"fmt"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/strata"
)

// collapseBudget is the work for showing that no figure has its declared points all different.
const collapseBudget = 4_000_000

// unlessCollapsed withdraws a false that rests on a figure in which two declared points coincide, unless every figure
// has such a pair. A method that takes the wrong points as free sees only the degenerate figures of a theorem that may
// be true in general.
func (d *decision) unlessCollapsed(m *work.Meter, found finding.Finding) finding.Finding {
	if found.Verdict != dsl.False || d.options.Strict {
		return found
	}
	var points []*circuit.Unknown
	var p, q *circuit.Unknown
	earliest := map[[2]float64]*circuit.Unknown{}
	for _, u := range d.problem.Unknowns {
		if at := found.Counterexample[u.Index]; u.IsPoint() && u.Role == circuit.Declared {
			if other := earliest[[2]float64{at.X, at.Y}]; other != nil && p == nil {
				p, q = other, u
			}
			earliest[[2]float64{at.X, at.Y}], points = u, append(points, u)
		}
	}
	if p == nil {
		return found
	}
	question := strata.Question{Case: circuit.All(), Scope: strata.Whole}
	for i, u := range points {
		m.Tick(i)
		for _, v := range points[:i] {
			question.Given = append(question.Given, circuit.Atom(circuit.NonZero, d.problem.Sub(u.Node, v.Node)))
		}
	}
	if strata.New(m, d.problem).Ask(question, collapseBudget).Refuted() {
		return found
	}
	return finding.Finding{Verdict: dsl.Unknown, Counterexample: found.Counterexample, Reason: fmt.Sprintf(
		"the only counterexample found puts %[1]s and %[2]s together; to exclude that, assume %[1]s != %[2]s", p.Name, q.Name)}
}
