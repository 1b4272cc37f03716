package jgex

import (
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

func (p problem) goal(word text.Word, args []text.Word) {
	g, ok := predicates[tableName(word.Text)]
	if !ok {
		syntax.Fail(word.Pos, "unknown goal %q%s", word.Text, spelling.Hint(word.Text, maps.Keys(predicates)))
	}
	keyword := "prove "
	if g.kind == quantity {
		keyword = "find "
	}
	syntax.Raise(p.draft.Add(word.Pos, keyword+p.meaning(word, g, args)))
}

// assumeProper states what the format takes for granted, where a goal denies an equation: that the points which can
// be chosen are distinct, and that no three vertices of a shape are in a row. For other goals the prover finds what it
// needs of this, but these would be refuted by a figure that the format does not have.
func (p problem) assumeProper(clauses [][]text.Word, goals []text.Word) {
	if !slices.ContainsFunc(split(goals, ";"), func(g []text.Word) bool { return predicates[tableName(g[0].Text)].kind == denial }) {
		return
	}
	var chosen []string
	for _, clause := range clauses {
		made, right, _ := cut(clause, "=")
		c := constructions[tableName(right[slices.IndexFunc(right, func(w text.Word) bool { return w.Text != "," })].Text)]
		if len(split(right, ",")) > 1 || c.text != "" && c.makes != c.params {
			continue
		}
		first := len(chosen)
		for _, w := range made {
			name, _, _ := strings.Cut(w.Text, "@")
			chosen = append(chosen, p.points[name])
		}
		for i, v := 0, chosen[first:]; i < len(v) && !strings.Contains(c.text, "between"); i++ {
			for j := range i {
				for k := range j {
					syntax.Raise(p.draft.Add(clause[0].Pos, text.Fill("assume not collinear($*)", v[k], v[j], v[i])))
				}
			}
		}
	}
	if len(chosen) > 1 {
		syntax.Raise(p.draft.Add(clauses[0][0].Pos, text.Fill("assume distinct($*)", chosen...)))
	}
}

// orderApart returns the other readings of goals that mix equations with facts about order or degeneracy. Newclid checks
// those in a sketch, and sketches again until they hold, so they may be meant to pick a figure.
func (p problem) orderApart(goals [][]text.Word) []dsl.Reading {
	t := p.draft.Theorem()
	first := len(t.Items) - len(goals)
	var sides, claims []dsl.Item
	for i, g := range goals {
		if item := t.Items[first+i]; predicates[tableName(g[0].Text)].kind == equation {
			claims = append(claims, item)
		} else if item.Kind == dsl.Prove {
			item.Kind = dsl.Assume
			sides = append(sides, item)
		}
	}
	if sides == nil || claims == nil {
		return nil
	}
	without, assuming := *t, *t
	without.Items, assuming.Items = slices.Concat(t.Items[:first], claims), slices.Concat(t.Items[:first], sides, claims)
	return []dsl.Reading{
		{How: "for the equations among the goals alone", Theorem: &without},
		{How: "for the equations among the goals, with the other goals as hypotheses", Theorem: &assuming},
	}
}
