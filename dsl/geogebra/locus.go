package geogebra

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
)

// locusCommand returns the first LocusEquation, failing that the first Locus, or nil. The equation of a locus that has been
// drawn asks the same as that.
func locusCommand(nodes []*node) *node {
	for _, name := range []string{"LocusEquation", "Locus"} {
		asks := func(n *node) bool { return n.XMLName.Local == "command" && n.Name == name && len(n.Input.List) == 2 }
		if i := slices.IndexFunc(nodes, asks); i >= 0 {
			return nodes[i]
		}
	}
	return nil
}

// askLocus reads a statement and the point that is to make it hold, or a point and the object that moves it.
func (r *reader) askLocus(n *node) {
	r.attempt(n.Output.sequence(), func() { r.fail("the curve of %s cannot be used", n.Name) })
	inputs := n.Input.sequence()
	if len(inputs) != 2 {
		r.fail("%s takes two arguments", n.Name)
	}
	first, mover := r.evaluate(inputs[0]), r.lookup(inputs[1])
	question := &dsl.Locus{Point: mover.text}
	switch s := r.sliders[r.names[inputs[1]]]; {
	case first.kind == truth && mover.kind == point:
		r.claim(n.Name, first)
	case first.kind == point && mover.kind == point:
		question.Point, question.Moving = r.lookup(inputs[0]).text, mover.text
	case first.kind == point && s != nil:
		question.Point, question.Moving = r.lookup(inputs[0]).text, s.parameter()
	default:
		r.fail("%q is not supported for (%s)", n.Name, nouns(first, mover))
	}
	if question.Moving != "" {
		// A goal keeps what it depends on, and drops the rest.
		r.add("prove $1 = $1", question.Point)
	}
	r.draft.Theorem().Locus = question
}

// locus returns the question of a reader that was told to read one, given what it has read.
func (r *reader) locus(t *dsl.Theorem, err error) *dsl.Locus {
	if err != nil {
		return &dsl.Locus{Fault: err}
	}
	question := t.Locus
	if _, needed := t.Scope()[question.Point]; !needed {
		return &dsl.Locus{Fault: r.document.Errorf(r.asks.pos, "the statement does not depend on %s", question.Point)}
	}
	if slices.ContainsFunc(t.Items, provesInequality) {
		return &dsl.Locus{Fault: r.document.Errorf(r.asks.pos, "%s takes an equation; an inequality holds in a region", r.asks.Name)}
	}
	if t.Locus = nil; question.Moving != "" {
		t = t.Without(dsl.Prove)
	}
	question.Theorem = t
	return question
}
