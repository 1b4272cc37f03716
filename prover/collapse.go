package prover

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// doubtCollapse withdraws a false that rests on a figure in which two points coincide, unless every figure has such a
// pair. A method that takes the wrong points as free sees only the degenerate figures of a theorem that may be true in
// general. That can happen to declared points, and to any if the method keeps only the largest components.
func (d *decision) doubtCollapse() {
	if d.proof.Verdict != dsl.False || d.strict {
		return
	}
	points := slices.DeleteFunc(slices.Clone(d.Problem.Unknowns), func(u *circuit.Unknown) bool {
		return !u.IsPoint() || u.Name == "" || !d.proof.Largest && u.Role != circuit.Declared
	})
	p, q := coincident(points, d.proof.Counterexample.Rounded)
	if p == nil {
		return
	}
	var apart []circuit.Formula
	for i, u := range points {
		d.Meter.Tick(i)
		for _, v := range points[:i] {
			apart = append(apart, circuit.Atom(circuit.NonZero, d.Problem.Sub(u.Node, v.Node)))
		}
	}
	question := wu.Question{Case: circuit.All(), Given: apart, Scope: wu.Whole}
	if wu.New(d.Meter, d.Problem).Ask(question, budget.Collapse).Refuted() {
		return
	}
	reason := proof.Because(proof.Collapsed, p.Name, q.Name, p.Name, q.Name)
	d.proof = &proof.Proof{Verdict: dsl.Unknown, Counterexample: d.proof.Counterexample, Reason: reason}
}

// coincident returns the first point that a figure puts on an earlier one, after that one; or nil.
func coincident(points []*circuit.Unknown, figure sample.Coordinates) (earlier, later *circuit.Unknown) {
	at := map[translate.Vector[float64]]*circuit.Unknown{}
	for _, u := range points {
		if other := at[figure[u.Index]]; other != nil {
			return other, u
		}
		at[figure[u.Index]] = u
	}
	return nil, nil
}
