package explain

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/translate"
)

// shownFormulas bounds those of one source, such as the inequations of a new point.
const shownFormulas = 4

// equations writes the frame, and the hypotheses and the conclusion as polynomials in it.
func equations(out *page) {
	if out.frame == nil {
		out.use(frame.Frame{})
	}
	system := out.System(out.Meter, out.frame.Pinned())
	n := out.notation(system.Ring)
	for i, v := range system.Variables {
		n.Names[i] = out.coordinate(v.Unknown, v.Axis)
	}
	coordinates(out)
	for _, part := range []struct {
		title string
		facts []geometry.Fact
	}{{"Hypotheses", out.Hypotheses}, {"Conclusion", out.Goals}} {
		if len(part.facts) > 0 {
			out.begin(part.title)
		}
		for facts := part.facts; len(facts) > 0; {
			words, same := out.words(&facts[0]), 1
			for same < len(facts) && out.words(&facts[same]) == words {
				same++
			}
			out.item("%s:", words)
			out.indent(func() { formulas(out, system, n, facts[:same]) })
			facts = facts[same:]
		}
	}
}

func coordinates(out *page) {
	out.begin("Coordinates")
	pinned := out.frame.Pinned()
	if !slices.ContainsFunc(out.Unknowns, (*circuit.Unknown).IsPoint) {
		out.say("The statement speaks of numbers only.")
	} else {
		out.say("%s", out.frameWords(*out.frame))
	}
	if i := slices.IndexFunc(out.Unknowns, func(u *circuit.Unknown) bool { return pinned.Variables(u) == 2 }); i >= 0 {
		u := out.Unknowns[i]
		where := "The other points keep their coordinates"
		if pinned.Origin == nil {
			where = "In the hypotheses and the conclusion, every point keeps both its coordinates"
		}
		out.say("%s: %s is (%s, %s), and so on.", where, out.name(u), out.coordinate(u, 0), out.coordinate(u, 1))
	}
	for _, u := range out.Unknowns {
		if isOrientation(u) {
			out.item("%s %s.", out.name(u), out.orientation(u))
		} else if u.Name == "" {
			out.item("%s stands for %s.", out.name(u), out.Describe(u))
		}
	}
}

func formulas(out *page, system *translate.System, n *notation.Notation, facts []geometry.Fact) {
	for _, f := range facts[:min(len(facts), shownFormulas)] {
		lines := []string{"[too large to multiply out]"}
		out.Meter.Within(budget.ShownFact, func() { lines = system.Statements(f.Formula, n.Poly) })
		out.items(lines)
	}
	if more := len(facts) - shownFormulas; more > 0 {
		out.say("and %d more", more)
	}
}
