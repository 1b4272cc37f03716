package conditions

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

// turn restates the members that name an axis, in a statement that no motion changes. Any figure in which the first two
// points differ can be moved so that they lie on the x axis, so it is enough to say what the members mean in that frame,
// by lengths and areas. It changes all of them or none, and none if the example would be lost.
func (l *list) turn() {
	var turned []*condition
	for _, c := range l.members {
		if namesAxis(c.expr) || !Plain(c.expr) && !translate.SymmetryOf(l.Circuit, []formula{c.formula}).Rigid {
			turned = append(turned, c)
		}
	}
	if len(turned) == 0 || l.example == nil {
		return
	}
	frame := l.Frame()
	if frame.Axis == nil || frame.Origin.Name == "" || frame.Axis.Name == "" {
		return
	}
	successors := make([][]*condition, len(turned))
	l.meter.Within(budget.Turning, func() {
		system := l.System(l.meter, frame)
		for i, c := range turned {
			successors[i] = l.inFrame(system, c)
		}
	})
	if slices.ContainsFunc(successors, func(s []*condition) bool { return s == nil }) {
		return
	}
	for i, c := range turned {
		l.replace(c, proof.Turned, successors[i]...)
	}
}

// inFrame returns invariant statements that the example meets, and that say in a frame what a member does; or nil.
func (l *list) inFrame(system *translate.System, c *condition) []*condition {
	if c.opaque || c.Relation != circuit.NonZero {
		return nil
	}
	expanded := system.Coordinates(recognize.Number(l.Circuit, c.Node))[0]
	if expanded.IsZero() {
		return nil
	}
	readings, ok := recognize.OfSystem(system).Read(expanded)
	if !ok {
		return nil
	}
	apart := geometry.Call("!=", l.Read(system.Frame.Origin.Node), l.Read(system.Frame.Axis.Node))
	var successors []*condition
	for _, e := range append(recognize.Denials(readings), apart) {
		successor := l.condition(e)
		if !l.holdsIn(l.example, successor.formula) {
			return nil
		}
		successors = append(successors, successor)
	}
	return successors
}

// namesAxis reports whether a statement has a vector that is given by constant coordinates, other than zero.
func namesAxis(e *geometry.Expr) bool {
	constant := func(e *geometry.Expr) bool { return e.Value != nil && e.Value.Sign() != 0 }
	return e.Is("pair") && slices.ContainsFunc(e.Args, constant) || slices.ContainsFunc(e.Args, namesAxis)
}
