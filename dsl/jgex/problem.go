// Package jgex reads the problems of the Java Geometry Expert, as AlphaGeometry and Newclid write them.
//
// Each construction and goal is one entry of a table that says in .geo text what it means. The format takes all named
// points to be distinct, so a step that may have two roots makes a "new" point. Preconditions such as ncoll are not
// assumed: the prover finds those that the proof needs.
//
// AlphaGeometry 2 uses the same signs for another kind of problem, with no constructions: every point has coordinates,
// and the hypotheses are predicates. In both kinds, coordinates choose the family of figures, and add no equation.
package jgex

import (
	"errors"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/drawn"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

const signs = "=;,?|"

// problem is being read. It raises its faults with [syntax.Fail].
type problem struct {
	draft   *dsl.Draft
	dialect Dialect
	// points maps the names of the file to those of the theorem.
	points map[string]string
}

func parse(name string, passage dsl.Passage, dialect Dialect, words []text.Word) (theorem *dsl.Theorem, err error) {
	p := problem{dsl.NewDraft(name, passage), dialect, map[string]string{}}
	if fault := syntax.Catch(func() { theorem = p.read(words) }); fault != nil {
		return nil, passage.Errorf(fault.Pos, "%s", fault.Cause)
	}
	return theorem, nil
}

func (p problem) read(words []text.Word) *dsl.Theorem {
	body, conclusions, asks := cut(words, "?")
	body, _, _ = cut(body, "|")
	var choices []string
	if clauses := split(body, ";"); isDeclarative(clauses) {
		p, choices = p.declarative(clauses)
	} else {
		for _, clause := range clauses {
			p.clause(clause)
		}
		p.assumeProper(clauses, conclusions)
	}
	for _, g := range split(conclusions, ";") {
		p.goal(g[0], g[1:])
	}
	theorem := p.draft.Theorem()
	if asks && !theorem.HasGoal() {
		syntax.Fail(words[len(words)-len(conclusions)-1].Pos, `a goal is missing after "?"`)
	}
	if theorem.Drawing != nil {
		raise(drawn.Choose(theorem, choices...))
	}
	theorem.Readings = p.orderApart(split(conclusions, ";"))
	return theorem
}

// raise passes on a fault of the package drawn.
func raise(err error) {
	if fault, ok := errors.AsType[*geometry.Error](err); ok {
		syntax.Raise(fault)
	}
}

func cut(words []text.Word, sign string) (before, after []text.Word, found bool) {
	i := slices.IndexFunc(words, func(w text.Word) bool { return w.Text == sign })
	if i < 0 {
		return words, nil, false
	}
	return words[:i], words[i+1:], true
}

// split returns the parts between the signs that are not empty.
func split(words []text.Word, sign string) [][]text.Word {
	var parts [][]text.Word
	for len(words) > 0 {
		var part []text.Word
		if part, words, _ = cut(words, sign); len(part) > 0 {
			parts = append(parts, part)
		}
	}
	return parts
}

func tableName(word string) string { return strings.ReplaceAll(strings.ToLower(word), "-", "_") }

func (p problem) clause(words []text.Word) {
	start := words[0].Pos
	made, right, _ := cut(words, "=")
	uses := split(right, ",")
	if len(made) == len(words) {
		refusePredicate(words[0], true)
	}
	for _, use := range uses {
		refusePredicate(use[0], false)
	}
	if len(made) == 0 || len(uses) == 0 {
		syntax.Fail(start, `expected new points, "=" and a construction, such as: m = midpoint m a b`)
	}
	names := p.declare(made)
	var curves, statements []string
	straight := true
	for i, use := range uses {
		c, ok := constructions[tableName(use[0].Text)]
		switch {
		case !ok:
			syntax.Fail(use[0].Pos, "unknown construction %q%s", use[0].Text,
				spelling.Hint(use[0].Text, maps.Keys(constructions)))
		case c.text != "" && len(uses) > 1:
			syntax.Fail(use[0].Pos, "%s is not a locus, so it cannot be intersected with another", use[0].Text)
		case i == 2:
			syntax.Fail(use[0].Pos, "two loci fix a point, and this is a third")
		}
		values := p.bind(use[0], c, names, use[1:])
		switch straight = straight && c.straight; {
		case c.text != "":
			p.step(start, use[0], p.expand(c.text, values), len(names) > 1)
			return
		case c.curve != "":
			curves = append(curves, p.expand(c.curve, values))
		default:
			statements = append(statements, p.expand(c.where, values))
		}
	}
	syntax.Raise(p.draft.Add(start, onLoci(p.points[names[0]], !straight && len(uses) == 2, curves, statements)))
}

// step adds the lines of a construction. If it makes several points, they keep its name for reports.
func (p problem) step(pos geometry.Position, word text.Word, lines string, several bool) {
	t := p.draft.Theorem()
	first := len(t.Items)
	syntax.Raise(p.draft.Add(pos, lines))
	for i := first; several && i < len(t.Items); i++ {
		t.Items[i].From = word.Text
	}
}

func onLoci(name string, twoRoots bool, curves, statements []string) string {
	let := "let " + name
	if twoRoots {
		let = "let new " + name
	}
	if curves != nil {
		let += " on " + strings.Join(curves, ", ")
	}
	if statements != nil {
		let += " where " + strings.Join(statements, " and ")
	}
	return let
}

// declare returns the names of new points, and notes the drawing positions that may follow an @.
func (p problem) declare(words []text.Word) []string {
	names := make([]string, len(words))
	for i, w := range words {
		name, position, placed := strings.Cut(w.Text, "@")
		if name == "" || strings.Contains(signs, name) {
			syntax.Fail(w.Pos, "expected the name of a new point, found %q", w.Text)
		}
		if p.points[name] != "" {
			syntax.Fail(w.Pos, "the point %q exists already", name)
		}
		names[i], p.points[name] = name, p.draft.Fresh(name)
		if t := p.draft.Theorem(); placed {
			x, y, _ := strings.Cut(position, "_")
			t.Drawing = append(t.Drawing, dsl.Placed{Name: p.points[name], X: coordinate(w, x), Y: coordinate(w, y)})
		}
	}
	return names
}

func coordinate(point text.Word, written string) float64 {
	const largest = 1e12 // the facts multiply several coordinates
	x, err := strconv.ParseFloat(written, 64)
	if err != nil || math.IsNaN(x) || math.Abs(x) > largest {
		syntax.Fail(point.Pos, "expected a point with its position, such as x@4.96_-0.13, found %q", point.Text)
	}
	return x
}

// expand fills in a text of the tables.
func (p problem) expand(template string, values map[string]string) string {
	return os.Expand(strings.ReplaceAll(template, "$θ", "${θ}"), func(param string) string {
		if values[param] == "" {
			values[param] = p.draft.Fresh(param)
		}
		return values[param]
	})
}
