package explain

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/prose"
	"github.com/geoprove/geoprove/translate"
)

// expansionBudget is the work that may go into multiplying out one fact.
const expansionBudget = 2_000_000

// shownFormulas bounds those of one source, such as the inequations of a new point.
const shownFormulas = 4

// equations writes the frame, and the hypotheses and the conclusion as polynomials in it.
func equations(out *prose.Page) {
	if out.Frame == nil {
		out.Use(out.Pinning(translate.Frame{}))
	}
	system := out.System(out.Meter, out.Frame.Pinned)
	notation := out.Notation(system.Ring)
	copy(notation.Names, system.Names())
	coordinates(out)
	for _, part := range []struct {
		title string
		facts []geometry.Fact
	}{{"Hypotheses", out.Hypotheses}, {"Conclusion", out.Goals}} {
		if len(part.facts) > 0 {
			out.Begin(part.title)
		}
		for facts := part.facts; len(facts) > 0; {
			words, n := out.Words(&facts[0]), 1
			for n < len(facts) && out.Words(&facts[n]) == words {
				n++
			}
			out.Item("%s:", words)
			out.Indent(func() { formulas(out, system, notation, facts[:n]) })
			facts = facts[n:]
		}
	}
}

func coordinates(out *prose.Page) {
	out.Begin("Coordinates")
	pinned := out.Frame.Pinned
	if !slices.ContainsFunc(out.Unknowns, (*circuit.Unknown).IsPoint) {
		out.Say("The statement speaks of numbers only.")
	} else {
		out.Say("%s", out.Frame.Words)
	}
	if i := slices.IndexFunc(out.Unknowns, func(u *circuit.Unknown) bool { return pinned.Variables(u) == 2 }); i >= 0 {
		u := out.Unknowns[i]
		where := "The other points keep their coordinates"
		if pinned.Origin == nil {
			where = "In the hypotheses and the conclusion, every point keeps both its coordinates"
		}
		out.Say("%s: %s is (%s, %s), and so on.", where, out.Name(u), out.Coordinate(u, 0), out.Coordinate(u, 1))
	}
	for _, u := range out.Unknowns {
		if u.Name == "" {
			out.Item("%s stands for %s.", out.Name(u), out.Describe(u))
		}
	}
}

func formulas(out *prose.Page, system *translate.System, notation *prose.Notation, facts []geometry.Fact) {
	for _, f := range facts[:min(len(facts), shownFormulas)] {
		lines := []string{"[too large to multiply out]"}
		out.Meter.Within(expansionBudget, func() { lines = system.Statements(f.Formula, notation.Poly) })
		for _, line := range lines {
			out.Item("%s", line)
		}
	}
	if more := len(facts) - shownFormulas; more > 0 {
		out.Say("and %d more", more)
	}
}
