// Package explain writes the proof behind a verdict for a person.
//
// Around the recorded steps stand the method in a few sentences, the frame, the statement as polynomials, and the history
// of each condition. An explanation is no evidence: it summarises what is long, and certificates are there for checking.
package explain

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Write returns the explanation of a recorded proof. If the work is stopped, it ends with the reason.
func Write(ctx context.Context, p *proof.Proof) []Section {
	out := &page{Problem: p.Problem, Meter: p.Meter, origins: map[string]string{}}
	var stopped error
	attempt := func(write func()) {
		err := p.Resume(ctx, func(m *work.Meter) {
			if !m.Within(budget.Explanation, write) {
				work.Abort(errors.New("the formulas are too large"))
			}
		})
		stopped = cmp.Or(stopped, err)
	}
	attempt(func() {
		if out.plain = out.inNumbers(p); !out.plain {
			out.families(p)
		}
	})
	attempt(func() { out.counterexample(p) })
	steps := out.Sections
	out.Sections = nil
	out.method(p)
	if out.plain {
		out.given()
	} else {
		attempt(func() { equations(out) })
	}
	out.Sections = append(out.Sections, steps...)
	out.conditions(p)
	out.begin("Result")
	out.say("%s", out.result(p))
	if p.Choice != nil && p.Choice.Proved {
		out.say("It was proved in full under the further hypothesis that %s.", p.Choice.Text)
	}
	if stopped != nil {
		out.say("This explanation is cut short: %v.", stopped)
	}
	return slices.DeleteFunc(out.Sections, func(s Section) bool { return len(s.Lines) == 0 })
}

// shownFamilies bounds those that are written out.
const shownFamilies = 4

func (out *page) families(p *proof.Proof) {
	for i, f := range p.Families[:min(len(p.Families), shownFamilies)] {
		switch {
		case i > 0:
		case f.Construction != nil:
			out.begin("Construction")
		case f.Stratum != nil:
			out.begin("Families")
		case f.Derivation != nil:
			out.begin("Signs")
		default:
			out.begin("Elimination")
		}
		switch {
		case f.Converse:
			out.say("The conclusion is taken as a step of the construction, and the assumed equations are shown to follow. " +
				"The hypotheses leave no further direction to move in, so these figures are a whole family.")
			out.construction(f)
		case f.Construction != nil:
			out.construction(f)
		case f.Elimination != nil:
			out.elimination(f)
		case f.Stratum != nil:
			out.stratum(i+1, f)
		case f.Derivation != nil:
			out.signs(f)
		}
	}
	if more := len(p.Families) - shownFamilies; more > 0 {
		out.say("Not shown: %s.", notation.Count(more, "further family", "further families"))
	}
	if len(p.SetAside) > 0 && len(p.Families) > 0 {
		out.say("Set aside as degenerate are the families in which %s.", strings.Join(sentences(out, p.SetAside), ", or "))
	}
}

func (out *page) method(p *proof.Proof) {
	out.begin("Method")
	switch {
	case p.Verdict == dsl.Unknown:
		out.say("No method reached a verdict. What follows is the statement as algebra, and how far the work got.")
	case out.plain:
		out.say("Coordinates. The hypotheses were solved exactly, with no case left out. They fix the figure, so the " +
			"conclusion can be read off its points.")
	case p.Method == proof.Reals && p.Verdict == dsl.True:
		out.say("Signs. The equations are solved point by point, and the variables are changed until the hypotheses say little " +
			"more than that all are positive. Then the denial of the conclusion needs a sign that some polynomial cannot have.")
	case p.Method == proof.Reals:
		out.say("Signs. Real figures were looked for, by sampling and then by the signs of the polynomials, in exact numbers.")
	case p.Split:
		out.say("The figures are split into families, by the factors of each equation and by whether the coefficient to "+
			"divide by is zero. Degenerate families are set aside, and the conclusion is decided on the others by %s.",
			map[proof.Method]string{proof.Tower: "adjoining their roots in a tower", proof.Kapur: "Kapur's test"}[p.Method])
	case p.Verdict == dsl.False && p.Method == proof.Tower && len(p.Needed) > 0:
		out.say("The conclusion holds in general. As no condition may be added, the degenerate cases were gone through.")
	case p.Verdict == dsl.False && p.Method == proof.Tower:
		out.say("Figures were sampled point by point. One in which the conclusion seemed to fail was built again in " +
			"exact numbers.")
	case p.Method == proof.Tower:
		out.say("The tower. The figure is built point by point in exact coordinates, with a parameter for each free " +
			"choice. A step with several solutions splits the figure into branches, or adds a root that stands for " +
			"all of them.")
	default:
		out.say("Kapur's test. Equations that are linear in a point are solved for it. The conclusion follows if the " +
			"other equations have no common solution with its denial, which a Gröbner basis decides.")
	}
}

func (out *page) result(p *proof.Proof) string {
	switch {
	case p.Verdict == dsl.True && len(p.Conditions) > 0 && p.Method == proof.Tower && !p.Split && !out.plain && !p.HasSurplus():
		return "The conclusion holds for general values of the parameters. Every real figure that meets the hypotheses " +
			"and the conditions is a limit of such figures, or was a case of its own, so the conclusion holds in it too."
	case p.Verdict == dsl.True && len(p.Conditions) > 0:
		return "The conclusion holds in every real figure that meets the hypotheses and the conditions."
	case p.Verdict == dsl.True:
		return "The conclusion holds in every real figure that meets the hypotheses."
	case p.Verdict == dsl.PartlyTrue && p.Counterexample != nil:
		return "The hypotheses allow figures of both kinds: the conclusion holds all along one branch, and fails in the " +
			"counterexample."
	case p.Verdict == dsl.PartlyTrue:
		return "The conclusion holds all along one branch (" + p.Reason.String() + ")."
	case p.Verdict == dsl.False && p.Strict:
		return "The statement is false as it is written: the counterexample, which may be degenerate, was confirmed exactly."
	case p.Verdict == dsl.False:
		return "The statement is false: the counterexample meets the hypotheses and not the conclusion, as was confirmed " +
			"exactly."
	case p.Verdict == dsl.Vacuous:
		return "The statement says nothing, as it has no figure to speak of (" + p.Reason.String() + ")."
	}
	return "Nothing is proved or refuted (" + p.Reason.String() + ")."
}
