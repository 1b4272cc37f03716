package prover

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/translate"
)

// collapseBudget is the work for showing that no figure has its points all different.
const collapseBudget = 4_000_000

// doubtCollapse withdraws a false that rests on a figure in which two points coincide, unless every figure has such a
// pair. A method that takes the wrong points as free sees only the degenerate figures of a theorem that may be true in
// general. That can happen to declared points, and to any if the method keeps only the largest components.
func (d *decision) doubtCollapse(m *work.Meter) {
	if d.found.Verdict != dsl.False || d.options.Strict {
		return
	}
	points := slices.DeleteFunc(slices.Clone(d.problem.Unknowns), func(u *circuit.Unknown) bool {
		return !u.IsPoint() || u.Name == "" || !d.found.Largest && u.Role != circuit.Declared
	})
	p, q := coincident(points, d.found.Counterexample)
	if p == nil {
		return
	}
	var apart []circuit.Formula
	for i, u := range points {
		m.Tick(i)
		for _, v := range points[:i] {
			apart = append(apart, circuit.Atom(circuit.NonZero, d.problem.Sub(u.Node, v.Node)))
		}
	}
	question := wu.Question{Case: circuit.All(), Given: apart, Scope: wu.Whole}
	if wu.New(m, d.problem).Ask(question, collapseBudget).Refuted() {
		return
	}
	d.found = finding.Finding{Verdict: dsl.Unknown, Counterexample: d.found.Counterexample, Reason: fmt.Sprintf(
		"the only counterexample found puts %[1]s and %[2]s together; to exclude that, assume %[1]s != %[2]s", p.Name, q.Name)}
}

// coincident returns the first point that a figure puts on an earlier one, after that one; or nil.
func coincident(points []*circuit.Unknown, figure finding.Figure) (earlier, later *circuit.Unknown) {
	at := map[translate.Vector[float64]]*circuit.Unknown{}
	for _, u := range points {
		if other := at[figure[u.Index]]; other != nil {
			return other, u
		}
		at[figure[u.Index]] = u
	}
	return nil, nil
}
