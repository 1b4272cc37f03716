package recognize

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

// Stated is what the hypotheses, as they are written, keep from being zero.
type Stated struct {
	// Factors are those of the inequations and the strict inequalities.
	Factors []*circuit.Node
	// Vectors are those whose dot or cross product is such a factor and, if that is the area of a triangle, its third
	// side. Their squared lengths are not zero in real figures, which does not follow over C.
	Vectors []*circuit.Node
}

// StatedIn reads the hypotheses of a problem.
func StatedIn(p *translate.Problem) (s Stated) {
	for _, h := range p.Hypotheses {
		if h.ExcludesZero() {
			s.Factors = append(s.Factors, Number(p.Circuit, h.Node))
		}
	}
	s.Factors = geometry.Factors(s.Factors...)
	for _, n := range s.Factors {
		if n.Op != circuit.Cross && n.Op != circuit.Dot || n.IsNorm() {
			continue
		}
		for i, v := range []*circuit.Node{n.A, n.B, p.Sub(n.A, n.B), p.Sub(n.B, n.A), p.Add(n.A, n.B)} {
			_, _, isSide := v.Ends()
			if (i < 2 || isSide && n.Op == circuit.Cross) && !slices.Contains(s.Vectors, v) {
				s.Vectors = append(s.Vectors, v)
			}
		}
	}
	return s
}

// Has reports whether a factor of a pivot is one of those that are not zero.
func (s Stated) Has(factor *circuit.Node) bool {
	isLength := func(v *circuit.Node) bool { return factor.IsNorm() && v.Unsigned() == factor.A.Unsigned() }
	return slices.Contains(s.Factors, factor) || slices.ContainsFunc(s.Vectors, isLength)
}

// Unstated is [Distinct] without the statements that a hypothesis says in the same words.
func Unstated(p *translate.Problem, statements []*geometry.Expr) []*geometry.Expr {
	var said []*geometry.Expr
	for _, h := range p.Hypotheses {
		if h.Source != nil && (h.Source.Is("not") || h.Source.Is("!=")) && len(statements) > 0 {
			said = append(said, h.Source)
		}
	}
	return Distinct(p, statements, said...)
}

// Distinct drops the statements that repeat an earlier one, or one that was said before.
func Distinct(p *translate.Problem, statements []*geometry.Expr, said ...*geometry.Expr) []*geometry.Expr {
	seen := map[string]bool{}
	repeats := func(e *geometry.Expr) bool {
		text := p.Scope.Source(e)
		repeated := seen[text] || e.Is("!=") && seen[p.Scope.Source(geometry.Call("!=", e.Args[1], e.Args[0]))]
		seen[text] = true
		return repeated
	}
	for _, e := range said {
		repeats(e)
	}
	return slices.DeleteFunc(statements, repeats)
}
