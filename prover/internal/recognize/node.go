package recognize

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/translate"
)

// NonZero returns statements that together keep a number from being zero. Where the form of the node shows no geometry,
// it is expanded, and its factors are taken instead if each is exactly a predicate. A polynomial in plain numbers is
// always factored.
func NonZero(m *work.Meter, p *translate.Problem, n *circuit.Node) []*geometry.Expr {
	statements := p.NonZero(n)
	var points []*circuit.Unknown
	for _, i := range n.Unknowns() {
		u := p.Unknowns[i]
		if u.Name == "" {
			return statements
		}
		if u.IsPoint() {
			points = append(points, u)
		}
	}
	if !slices.ContainsFunc(statements, isFormula) {
		return statements
	}
	var pinned frame.Frame
	if len(points) > 1 {
		pinned = frame.Pin(translate.Symmetry{Rigid: p.Symmetry().Rigid}, points...)
	}
	m.Within(budget.Reading, func() {
		s := p.System(m, pinned.Pinned())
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

// Statement returns an atom as a comparison with zero.
func Statement(p *translate.Problem, atom circuit.Formula) *geometry.Expr {
	relation := [...]string{circuit.Zero: "=", circuit.NonZero: "!=", circuit.Positive: ">", circuit.NonNegative: ">="}
	return geometry.Call(relation[atom.Relation], p.Read(atom.Node), p.Read(p.ZeroLike(atom.Node)))
}
