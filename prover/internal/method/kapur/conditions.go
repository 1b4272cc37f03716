package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// conditions returns statements that keep the pivots from being zero, and then the further ones: each once, and none that
// the hypotheses say already. A constant pivot needs none, as it is the same in every figure.
func (s *statement) conditions(pivots []node, further []*geometry.Expr) []*geometry.Expr {
	var conditions []*geometry.Expr
	stated, constant := recognize.StatedIn(s.Problem), func(u *circuit.Unknown) bool { return u.Role == circuit.Algebraic }
	for _, factor := range geometry.Factors(pivots...) {
		if !stated.Has(factor) && !s.mentionsOnly(factor, constant) {
			conditions = append(conditions, recognize.NonZero(s.meter, s.Problem, factor)...)
		}
	}
	return recognize.Unstated(s.Problem, append(conditions, further...))
}

// meaning returns the conjunction of those statements that can be translated without new unknowns, and whether all can.
func (s *statement) meaning(statements []*geometry.Expr) (f formula, whole bool) {
	scratch := s.withHypotheses(nil)
	var parts []formula
	for _, e := range statements {
		if isRational(e) {
			parts = append(parts, scratch.Formula(e))
		}
	}
	whole = len(parts) == len(statements)
	for _, denominator := range scratch.Hypotheses {
		parts = append(parts, denominator.Formula)
	}
	return circuit.All(parts...), whole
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

// jointConditions returns conditions for a union of cases that are true or vacuous. The conditions of one case are
// asked of all if that leaves each true case a figure. Otherwise each reads "this, or the figure is in another case".
func (s *statement) jointConditions(cases []outcome) []*geometry.Expr {
	if len(cases) == 1 {
		return cases[0].Conditions
	}
	var shared, own []*geometry.Expr
	for _, c := range cases {
		var elsewhere []*geometry.Expr
		for _, choice := range c.family.Case {
			elsewhere = append(elsewhere, recognize.Statement(s.Problem, s.Not(choice)))
		}
		conditions := c.Conditions
		if c.degenerate && len(conditions) == 0 {
			conditions = []*geometry.Expr{anyOf(elsewhere)}
			elsewhere = nil
		}
		shared = append(shared, conditions...)
		for _, condition := range conditions {
			own = append(own, anyOf(append([]*geometry.Expr{condition}, elsewhere...)))
		}
	}
	bare := s.withHypotheses(nil)
	met, whole := s.meaning(shared)
	emptied := func(c outcome) bool {
		return c.Verdict == dsl.True && (c.sampler == nil || c.sampler.first(met) == nil)
	}
	if len(shared) > 0 && (!whole || slices.ContainsFunc(cases, emptied)) {
		return bare.conditions(nil, own)
	}
	return bare.conditions(nil, shared)
}

func anyOf(statements []*geometry.Expr) *geometry.Expr {
	if len(statements) == 1 {
		return statements[0]
	}
	return geometry.Call("or", statements...)
}
