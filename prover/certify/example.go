package certify

import (
	"errors"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// findExample returns a real figure that meets the hypotheses and the conditions. That is the proof's own, unless the
// conditions have since come to exclude it or to construct something.
func (w *writer) findExample() *sample.Exact {
	p, hypotheses := w.Problem, circuit.All(w.Facts[1:]...)
	if own := w.proof.Example; own != nil && len(own.Rounded) == len(p.Unknowns) {
		// The hypotheses themselves were confirmed with it.
		conditions := circuit.All(w.Facts[1+len(w.proof.Problem.Hypotheses):]...)
		if x := own.Exact(); x != nil && x.Meets(p.Circuit, conditions) {
			return x
		}
	}
	var figure *sample.Figure
	if s := sample.New(w.meter, p); s != nil {
		s.Probe.Watch(nil, sample.Rare, func(seen *sample.Sighting, _ func(circuit.Formula) bool) bool {
			figure = s.Confirm(seen, hypotheses)
			return figure != nil
		})
	}
	var proper []circuit.Formula
	for _, n := range p.Guards().All() {
		proper = append(proper, circuit.Atom(circuit.NonZero, n))
	}
	for _, given := range [][]circuit.Formula{proper, nil} {
		if figure == nil {
			question := wu.Question{Case: circuit.All(), Given: given, Scope: wu.Whole, General: true, Patient: true}
			figure = wu.New(w.meter, p).Ask(question, budget.Derivation).Figure
		}
	}
	if figure == nil {
		work.Abort(errors.New("no real figure was found that meets the conditions"))
	}
	return figure.Exact()
}

// frameOfExample pins the points that are in the places of a frame already.
func (w *writer) frameOfExample() frame.Frame {
	symmetry := w.Problem.Symmetry()
	var points []*circuit.Unknown
	for i, at := range w.proof.Example.Rounded {
		u := w.Problem.Unknowns[i]
		if u.IsPoint() && at.Y == 0 && (len(points) == 0 && at.X == 0 || len(points) == 1 && at.X > 0) {
			points = append(points, u)
			symmetry.Scaling = symmetry.Scaling && (len(points) == 1 || at.X == 1)
		}
	}
	return frame.Pin(symmetry, points...)
}
