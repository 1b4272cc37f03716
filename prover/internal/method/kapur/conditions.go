package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// conditions returns statements that keep the pivots from being zero: each once, and none that the hypotheses
// say already. A constant pivot needs none, as it is the same in every figure.
func (s *statement) conditions(pivots []node) []*geometry.Expr {
	var conditions []*geometry.Expr
	stated, constant := recognize.StatedIn(s.Problem), func(u *circuit.Unknown) bool { return u.Role == circuit.Algebraic }
	for _, factor := range geometry.Factors(pivots...) {
		if !stated.Has(factor) && !s.mentionsOnly(factor, constant) {
			conditions = append(conditions, recognize.NonZero(s.meter, s.Problem, factor)...)
		}
	}
	return recognize.Unstated(s.Problem, conditions)
}

// meaning returns the conjunction of those statements that can be translated without new unknowns.
func (s *statement) meaning(statements []*geometry.Expr) formula {
	scratch := s.Restated(nil, nil)
	var parts []formula
	for _, e := range statements {
		if isRational(e) {
			parts = append(parts, scratch.Formula(e))
		}
	}
	for _, denominator := range scratch.Hypotheses {
		parts = append(parts, denominator.Formula)
	}
	return circuit.All(parts...)
}

// isRational reports whether an expression takes no roots and constructs nothing.
func isRational(e *geometry.Expr) bool {
	if e.Word == nil {
		return true
	}
	switch e.Word.Name {
	case "^":
		if e.Args[0].Is("dist") && e.Args[1].Value.Num().Bit(0) == 0 {
			e = e.Args[0]
		}
	case "not", "!=", "collinear", "concyclic", "equal-length", "parallel", "perpendicular", "segment", "+", "-", "*", "/",
		"dot", "cross", "perp", "pair", "abscissa", "ordinate":
	default:
		return false
	}
	return !slices.ContainsFunc(e.Args, func(arg *geometry.Expr) bool { return !isRational(arg) })
}
