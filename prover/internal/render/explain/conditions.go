package explain

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/prose"
)

// conditions writes where each condition came from, and what became of those that are gone.
func (p Proof) conditions(out *prose.Page) {
	if len(p.Conditions)+len(p.Dropped) == 0 {
		return
	}
	successors := p.trace(out)
	out.Begin("Conditions")
	listed := map[string]bool{}
	for _, c := range p.Conditions {
		listed[out.Scope.English(c)] = true
		entry(out, c, func() {
			if p.Witnesses[c] != nil {
				out.Say("It is necessary: without it, there is a real figure in which the conclusion fails.")
			}
		})
	}
	out.Begin("Conditions that were dropped")
	for i, d := range p.Dropped {
		// A condition that arose twice is dropped once for being a repetition.
		text := out.Scope.English(d.Condition)
		if !listed[text] && !slices.ContainsFunc(d.Given, func(c *geometry.Expr) bool { return out.Scope.English(c) == text }) {
			listed[text] = true
			entry(out, d.Condition, func() { out.Say("%s", argument(d.Argument, english(out, successors[i]))) })
		}
	}
}

func entry(out *prose.Page, condition *geometry.Expr, more func()) {
	out.Item("%s:", out.Scope.English(condition))
	out.Indent(func() {
		out.Say("It comes from %s.", out.Origin(condition))
		more()
	})
}

// trace gives every condition an origin, and returns those that took the place of each dropped one.
func (p Proof) trace(out *prose.Page) [][]*geometry.Expr {
	out.Blame("the elimination, which loses the figures where it fails", p.Needed...)
	seen, successors := slices.Clone(p.Needed), make([][]*geometry.Expr, len(p.Dropped))
	for i, d := range p.Dropped {
		for _, c := range d.Given {
			if !slices.Contains(seen, c) {
				seen, successors[i] = append(seen, c), append(successors[i], c)
			}
		}
		out.Blame(out.Origin(d.Condition), successors[i]...)
	}
	return successors
}

func english(out *prose.Page, statements []*geometry.Expr) string {
	words := make([]string, len(statements))
	for i, s := range statements {
		words[i] = out.Scope.English(s)
	}
	return prose.List(words)
}

func argument(a finding.Argument, successors string) string {
	switch {
	case successors != "" && a == finding.Holds:
		return "It is enough that " + successors + ": in the figures that this lets in, the conclusion was proved too."
	case successors != "":
		return "Given the hypotheses and the other conditions, it follows if " + successors + "."
	case a == finding.Implied:
		return "It follows at once from the hypotheses and the other conditions."
	case a == finding.Impossible:
		return "No real figure that meets the hypotheses and the other conditions violates it."
	}
	return "The figures that violate it were examined as a case of their own, and the conclusion holds there too."
}
