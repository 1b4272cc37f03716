package certify

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/kapur"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/translate"
)

// refuted finds the counterexample of a result that has one.
func (w *writer) refuted() error {
	if w.Verdict == dsl.PartlyTrue && w.result.Counterexample == nil && w.byTower() {
		return nil
	}
	if w.byTower() {
		w.counterexample = tower.Exact(w.meter, w.problem(false), false)
	}
	if w.counterexample == nil && w.Verdict == dsl.False {
		w.meter.Within(firstBudget, func() { _, w.counterexample = kapur.Exact(w.meter, w.pinned(), true) })
	}
	for _, strict := range []bool{false, true} {
		if w.counterexample == nil {
			w.example, w.counterexample = kapur.Exact(w.meter, w.problem(false), strict)
		}
	}
	if w.Verdict == dsl.False {
		w.example = nil
	}
	if w.counterexample == nil {
		return errors.New("no exact counterexample was found")
	}
	return nil
}

// pinned returns the statement with those unknowns fixed that are short decimals in the reported counterexample. That
// leads to a degenerate one, which sampling would not meet.
func (w *writer) pinned() *translate.Problem {
	const denominator = 10_000
	p := w.problem(false)
	for _, placed := range w.result.Counterexample {
		var coordinates []*circuit.Node
		for _, x := range placed.Coordinates {
			if n := math.Round(x * denominator); n/denominator == x && math.Abs(x) < denominator {
				coordinates = append(coordinates, p.Rat(big.NewRat(int64(n), denominator)))
			}
		}
		i := slices.IndexFunc(p.Unknowns, func(u *circuit.Unknown) bool { return u.Name == placed.Name })
		if i < 0 || len(coordinates) != translate.Dimension(p.Unknowns[i].Node) {
			continue
		}
		value := coordinates[0]
		if len(coordinates) == 2 {
			value = p.Pair(value, coordinates[1])
		}
		fixed := circuit.Atom(circuit.Zero, p.Sub(p.Unknowns[i].Node, value))
		p.Hypotheses = append(p.Hypotheses, geometry.Fact{Formula: fixed})
	}
	return p
}
