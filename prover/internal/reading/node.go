package reading

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/translate"
)

// nodeBudget is the work that may go into expanding and factoring a node.
const nodeBudget = 1_000_000

// NonZero returns statements that together keep a number from being zero. Where the form of the node shows no geometry,
// it is expanded, and its factors are taken instead if each is exactly a predicate. A polynomial in plain numbers is
// always factored.
func NonZero(m *work.Meter, p *translate.Problem, n *circuit.Node) []*geometry.Expr {
	statements := p.NonZero(n)
	var points []*circuit.Unknown
	for _, i := range n.Unknowns() {
		if u := p.Unknowns[i]; u.Name == "" {
			return statements
		} else if u.IsPoint() {
			points = append(points, u)
		}
	}
	if !slices.ContainsFunc(statements, isFormula) {
		return statements
	}
	var frame translate.Frame
	if len(points) > 1 && p.Symmetry().Rigid {
		frame.Origin, frame.Axis = points[0], points[1]
	}
	m.Within(nodeBudget, func() {
		s := p.System(m, frame)
		expanded := s.Coordinates(n)[0]
		readings, ok := OfSystem(s).Read(expanded)
		if ok && !expanded.IsZero() &&
			!slices.ContainsFunc(readings, func(r Reading) bool { return len(points) > 0 && (r.Node == nil || !r.Exact) }) {
			statements = Denials(readings)
		}
	})
	return statements
}

// isFormula reports whether a statement compares numbers, or vectors that are not plain points.
func isFormula(e *geometry.Expr) bool {
	computed := func(a *geometry.Expr) bool { return a.Kind != geometry.Point || a.Name == "" }
	return e.Is("!=") && slices.ContainsFunc(e.Args, computed)
}

// Denials returns the NonZero statement of each reading.
func Denials(readings []Reading) []*geometry.Expr {
	statements := make([]*geometry.Expr, len(readings))
	for i, r := range readings {
		statements[i] = r.NonZero
	}
	return statements
}
