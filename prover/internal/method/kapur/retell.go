package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/internal/prose"
	"github.com/geoprove/geoprove/prover/internal/reading"
)

// shownCases bounds the cases of the hypotheses that are written out.
const shownCases = 4

// retellCases returns what writes, for a person, the outcome of each case of the hypotheses.
func retellCases(outcomes []outcome) func(*prose.Page) {
	return func(out *prose.Page) {
		out.Begin("Elimination")
		if len(outcomes) == 1 && len(outcomes[0].statement.choices) == 0 {
			outcomes[0].retell(out)
			return
		}
		for i, o := range outcomes[:min(len(outcomes), shownCases)] {
			choices := make([]string, len(o.statement.choices))
			for j, choice := range o.statement.choices {
				choices[j] = out.Scope.English(o.statement.denial(out.Not(choice)))
			}
			out.Say("Case %d of the hypotheses, in which %s. Its verdict is %s.", i+1, prose.List(choices), o.Verdict)
			out.Indent(func() { o.retell(out) })
		}
		if more := len(outcomes) - shownCases; more > 0 {
			out.Say("Not shown: %s.", prose.Count(more, "further case", "further cases"))
		}
	}
}

func (o outcome) retell(out *prose.Page) {
	if o.Retell != nil {
		o.Retell(out)
	} else if o.Reason != "" {
		out.Say("The equations were solved as far as they go: %s.", o.Reason)
	}
}

// toldBy gives an outcome an account, unless it has one.
func (o outcome) toldBy(retell func(*prose.Page)) outcome {
	if o.Retell == nil {
		o.Retell = retell
	}
	return o
}

// retellStrictly returns the account of a strict outcome, which goes on from that of the generic one.
func retellStrictly(generic outcome, verdict dsl.Verdict) func(*prose.Page) {
	return func(out *prose.Page) {
		switch generic.retell(out); verdict {
		case dsl.True:
			out.Say("No condition may be added. So the figures that this leaves out are covered by frames, and in each " +
				"the hypotheses and the denied conclusion are shown to have no real solution.")
		case dsl.False:
			out.Say("No condition may be added, and among the figures that this leaves out one is a counterexample.")
		default:
		}
	}
}

// retell returns the account of a flat route.
func (f *flat) retell(verdict dsl.Verdict) func(*prose.Page) {
	return func(out *prose.Page) {
		steps, refuted := f.steps, !f.anyCase(f.Not(f.Goal()), f.probe.allows)
		if refuted {
			steps = f.sufficient()
		}
		var unknowns []int
		variables := 0
		for _, st := range steps {
			if variables += st.variables; len(st.rest) > 0 {
				unknowns = append(unknowns, variables-1)
			}
		}
		f.account(out, f.frame, steps).test(verdict, refuted, unknowns)
	}
}

// retell returns the account of a core, with the proof and the readings of its conditions if the verdict is true.
func (f *fibre) retell(verdict dsl.Verdict, p *proof, readings []reading.Reading) func(*prose.Page) {
	return func(out *prose.Page) {
		a := f.account(out, f.frame, f.steps)
		if f.real {
			out.Say("Components on which no real figure lies are left out, by the signs of lengths and squares.")
		}
		if p == nil {
			a.test(verdict, false, f.unknowns)
			return
		}
		var excluded []string
		for _, d := range p.used {
			a.blame("Kapur's test, which leaves out the solutions where it fails", d.source)
			if text := a.Poly(d.Poly) + " = 0"; !slices.Contains(excluded, text) {
				excluded = append(excluded, text)
				out.Item("Solutions with %s are left out.", text)
			}
		}
		a.test(verdict, true, p.unknowns)
		for _, r := range readings {
			out.Blame("Kapur's test, whose Gröbner basis divides by "+a.Poly(r.Factor), r.NonZero)
		}
	}
}
