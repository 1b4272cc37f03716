package jgex

import (
	"maps"
	"math/cmplx"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/drawn"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// isDeclarative reports whether clauses are AlphaGeometry 2's: no word is a construction and nothing else, and some
// clause gives drawn points nothing, or what is only a predicate.
func isDeclarative(clauses [][]text.Word) (found bool) {
	for _, clause := range clauses {
		made, right, isClause := cut(clause, "=")
		placed := isClause && len(made) > 0 && strings.Contains(made[0].Text, "@")
		found = found || placed && len(right) == 0
		for _, use := range split(right, ",") {
			_, constructs := constructions[tableName(use[0].Text)]
			_, states := predicates[tableName(use[0].Text)]
			if constructs && !states {
				return false
			}
			found = found || placed && states && !constructs
		}
	}
	return found
}

// hypothesis is a use of a predicate, or one of the equations that it stands for.
type hypothesis struct {
	pos        geometry.Position
	name, text string
	// points are the arguments of a predicate that takes nothing else.
	points []string
}

// declarative reads AlphaGeometry 2's clauses. It returns a problem whose draft has them as a construction, as far as
// they can be one, and the choices among roots that this has taken from the drawing.
func (p problem) declarative(clauses [][]text.Word) (problem, []string) {
	if p.dialect == Newclid {
		syntax.Fail(clauses[0][0].Pos, "this problem is in AlphaGeometry 2's format, which Newclid's dialect does not have")
	}
	p.dialect = AlphaGeometry
	names, uses := p.drawnPoints(clauses)
	var hypotheses []hypothesis
	for _, use := range uses {
		hypotheses = append(hypotheses, p.hypotheses(use[0], use[1:])...)
	}
	if len(names) > drawn.MaxPoints || len(hypotheses) > drawn.MaxHypotheses {
		syntax.Fail(clauses[0][0].Pos, "a problem in AlphaGeometry 2's format has at most %d points and %d hypotheses",
			drawn.MaxPoints, drawn.MaxHypotheses)
	}
	slices.SortStableFunc(hypotheses, func(g, h hypothesis) int { return g.intricacy() - h.intricacy() })
	syntax.Raise(p.draft.Add(clauses[0][0].Pos, "points "+strings.Join(names, ", ")))
	for _, h := range hypotheses {
		syntax.Raise(p.draft.Add(h.pos, "assume "+h.text))
	}
	stated := p.draft.Theorem()
	arrangement, err := drawn.Arrange(stated, tangentEnds(hypotheses))
	raise(err)
	p.draft = dsl.NewDraft(stated.Name, stated.Source)
	p.draft.Theorem().Drawing = arrangement.Drawing
	w := stepWriter{problem: p, hypotheses: hypotheses}
	for _, step := range arrangement.Steps {
		w.write(step)
	}
	w.flush()
	return p, w.choices
}

// drawnPoints declares the points of all clauses, and returns them with the uses of predicates.
func (p problem) drawnPoints(clauses [][]text.Word) (names []string, uses [][]text.Word) {
	for _, clause := range clauses {
		made, right, isClause := cut(clause, "=")
		if !isClause {
			syntax.Fail(clause[0].Pos, `expected points and "="; in AlphaGeometry 2's format, commas separate the hypotheses`)
		}
		for i, name := range p.declare(made) {
			if names = append(names, p.points[name]); name == made[i].Text {
				syntax.Fail(made[i].Pos, "in AlphaGeometry 2's format every point has coordinates, such as %s@0.5_-1", name)
			}
		}
		uses = append(uses, split(right, ",")...)
	}
	return names, uses
}

// hypotheses cuts a use of a predicate into single equations, as these may fall to different points.
func (p problem) hypotheses(word text.Word, args []text.Word) (all []hypothesis) {
	name := tableName(word.Text)
	g, ok := predicates[name]
	switch {
	case !ok:
		syntax.Fail(word.Pos, "unknown predicate %q%s", word.Text, spelling.Hint(word.Text, maps.Keys(predicates)))
	case g.kind == quantity:
		syntax.Fail(word.Pos, `%s asks for a value, and stands after "?"`, word.Text)
	}
	parts := strings.Split(p.meaning(word, g, args), " and ")
	var points []string
	if !strings.ContainsAny(g.params, "rθ") && len(parts) == 1 {
		points = p.pointList(args)
	}
	if name == "coll" || name == "cyclic" {
		parts = p.oneByOne(g, points)
	}
	for _, part := range parts {
		all = append(all, hypothesis{word.Pos, name, part, points})
	}
	return all
}

// oneByOne says of each later point that it lies on the line or circle of the earliest ones that are drawn apart.
func (p problem) oneByOne(g predicate, points []string) (parts []string) {
	var base []string
	drawing := p.draft.Theorem().Drawing
	for _, placed := range drawing {
		overlaps := func(other string) bool {
			return cmplx.Abs(drawn.At(drawing, other)-drawn.At(drawing, placed.Name)) < 1e-9
		}
		if len(base) < len(g.params)-1 && slices.Contains(points, placed.Name) && !slices.ContainsFunc(base, overlaps) {
			base = append(base, placed.Name)
		}
	}
	if len(points) == len(g.params) || len(base) < len(g.params)-1 {
		return []string{text.Fill(g.text, points...)}
	}
	for _, point := range points {
		if !slices.Contains(base, point) {
			parts = append(parts, text.Fill(g.text, append(slices.Clip(base), point)...))
		}
	}
	return parts
}

// intricacy orders hypotheses. Of two that say the same about a point, the plainer has fewer solutions to rule out.
func (h hypothesis) intricacy() int {
	order := []string{"overlap", "midp", "coll", "para", "perp", "cong", "circle", "cyclic_with_centers", "cyclic"}
	if i := slices.Index(order, h.name); i >= 0 {
		return i
	}
	return len(order)
}
