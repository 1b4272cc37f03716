// Package explain writes the proof behind a verdict for a person.
//
// The method that decided tells its own steps, by going through them again. Around them stand the method in a few
// sentences, the frame, the statement as polynomials, and the history of each condition. An explanation is no evidence:
// it summarises what is long, and certificates are there for checking.
package explain

import (
	"cmp"
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/prose"
	"github.com/geoprove/geoprove/translate"
)

// Proof is what there is to explain.
type Proof struct {
	finding.Finding
	Problem *translate.Problem
	// Tower tells that the tower method had the last word, and not Kapur's test.
	Tower  bool
	Strict bool
	// Needed are the conditions of the method itself, before any was dropped.
	Needed []*geometry.Expr
	// Choice says in words what further hypothesis makes a partly true statement true, if one is known.
	Choice string
}

// An explanation may take a multiple of the work of its proof, and some more.
const (
	workMultiple = 8
	leastWork    = 200_000_000
)

// Write returns the explanation, given the meter of the proof. If that stops, the explanation ends with the reason.
func Write(m *work.Meter, proof Proof) []prose.Section {
	out, stopped := prose.New(m, proof.Problem), error(nil)
	attempt := func(write func(*prose.Page)) {
		stopped = cmp.Or(stopped, work.Catch(func() {
			if !m.Within(leastWork+workMultiple*min(m.Spent(), work.Unlimited/workMultiple/2), func() { write(out) }) {
				work.Abort(errors.New("the formulas are too large"))
			}
		}))
	}
	if proof.Retell != nil {
		attempt(proof.Retell)
	}
	steps := out.Sections
	out.Sections = nil
	proof.method(out)
	attempt(equations)
	out.Sections = append(out.Sections, steps...)
	proof.conditions(out)
	out.Begin("Result")
	if out.Say("%s", proof.result()); proof.Choice != "" {
		out.Say("It was proved in full under the further hypothesis that %s.", proof.Choice)
	}
	if stopped != nil {
		out.Say("This explanation is cut short: %v.", stopped)
	}
	return slices.DeleteFunc(out.Sections, func(s prose.Section) bool { return len(s.Lines) == 0 })
}

func (p Proof) method(out *prose.Page) {
	out.Begin("Method")
	switch {
	case p.Verdict == dsl.Unknown:
		out.Say("No method reached a verdict. What follows is the statement as algebra, and how far the work got.")
	case p.Verdict == dsl.False && p.Retell == nil:
		out.Say("The conclusion holds in general. As no condition may be added, the degenerate cases were gone through.")
	case p.Verdict == dsl.False && p.Tower:
		out.Say("Figures were sampled point by point. One in which the conclusion seemed to fail was built again in " +
			"exact numbers.")
	case p.Tower:
		out.Say("The tower. The figure is built point by point in exact coordinates, with a parameter for each free " +
			"choice. A step with several solutions splits the figure into branches, or adds a root that stands for " +
			"all of them.")
	default:
		out.Say("Kapur's test. Equations that are linear in a point are solved for it. The conclusion follows if the " +
			"other equations have no common solution with its denial, which a Gröbner basis decides.")
	}
}

func (p Proof) result() string {
	switch {
	case p.Verdict == dsl.True && len(p.Conditions) > 0 && p.Tower:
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
		return "The conclusion holds all along one branch (" + p.Reason + ")."
	case p.Verdict == dsl.False && p.Strict:
		return "The statement is false as it is written: the counterexample, which may be degenerate, was confirmed exactly."
	case p.Verdict == dsl.False:
		return "The statement is false: the counterexample meets the hypotheses and not the conclusion, as was confirmed " +
			"exactly."
	case p.Verdict == dsl.Vacuous:
		return "The statement says nothing, as it has no figure to speak of (" + p.Reason + ")."
	}
	return "Nothing is proved or refuted (" + p.Reason + ")."
}
