package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// wording says pivots as statements, each once, and leaves out what the hypotheses say already.
type wording struct {
	*statement
	nonZero map[node]bool
	said    map[string]bool
}

func (s *statement) wording() *wording {
	w := &wording{statement: s, nonZero: s.nonZeroFactors(), said: map[string]bool{}}
	for _, h := range s.Hypotheses {
		if h.ExcludesZero() && h.Source != nil {
			w.said[s.Scope.Source(h.Source)] = true
		}
	}
	return w
}

// conditions returns statements that keep the pivots from being zero, and the further ones.
func (s *statement) conditions(pivots []node, further []*geometry.Expr) []*geometry.Expr {
	w := s.wording()
	var conditions []*geometry.Expr
	for _, factor := range geometry.Factors(pivots...) {
		conditions = append(conditions, w.pivot(factor)...)
	}
	return append(conditions, w.fresh(further)...)
}

// pivot returns the statements that are still needed to keep a number from being zero. A constant needs none, as it is
// the same in every figure.
func (w *wording) pivot(n node) []*geometry.Expr {
	switch {
	case w.nonZero[n] || w.mentionsOnly(n, func(u *circuit.Unknown) bool { return u.Role == circuit.Algebraic }):
		return nil
	default:
		return w.fresh(recognize.NonZero(w.meter, w.Problem, n))
	}
}

func (w *wording) fresh(statements []*geometry.Expr) []*geometry.Expr {
	return slices.DeleteFunc(slices.Clone(statements), func(e *geometry.Expr) bool {
		text := w.Scope.Source(e)
		old := w.said[text]
		w.said[text] = true
		return old
	})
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

// jointConditions returns conditions for a union of cases that are true or vacuous. Those of one case are asked of all
// if that leaves each true one a figure, and otherwise only of their own.
func jointConditions(cases []outcome) []*geometry.Expr {
	s := cases[0].statement
	if len(cases) == 1 {
		return cases[0].Conditions
	}
	var shared, own []*geometry.Expr
	for _, c := range cases {
		var elsewhere []*geometry.Expr
		for _, choice := range c.statement.choices {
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
	starved := func(c outcome) bool {
		return c.Verdict == dsl.True && (c.figures == nil || c.figures.first(met) == nil)
	}
	if len(shared) > 0 && (!whole || slices.ContainsFunc(cases, starved)) {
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
