// Package explain writes the proof behind a verdict for a person.
//
// The method that decided tells its own steps, by going through them again. Around them stand the method in a few
// sentences, the frame, the statement as polynomials, and the history of each condition. An explanation is no evidence:
// it summarises what is long, and certificates are there for checking.
package explain

import (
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
}

// Write returns the explanation. If the meter stops, it ends with the reason.
func Write(m *work.Meter, proof Proof) []prose.Section {
	out := prose.New(m, proof.Problem)
	stopped := work.Catch(func() {
		if proof.Retell != nil {
			proof.Retell(out)
		}
	})
	steps := slices.DeleteFunc(out.Sections, func(s prose.Section) bool { return len(s.Lines) == 0 })
	out.Sections = nil
	proof.method(out)
	if err := work.Catch(func() { equations(out) }); err != nil {
		stopped = err
	}
	out.Sections = append(out.Sections, steps...)
	proof.conditions(out)
	out.Begin("Result")
	out.Say("%s", proof.result())
	if stopped != nil {
		out.Say("This explanation is cut short: %v.", stopped)
	}
	return out.Sections
}

func (p Proof) method(out *prose.Page) {
	out.Begin("Method")
	switch {
	case p.Verdict == dsl.Unknown:
		out.Say("No method reached a verdict. What follows is the statement as algebra, and how far the work got.")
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
	case p.Verdict == dsl.True && len(p.Conditions) > 0:
		return "The conclusion holds in general position, and so in every real figure that meets the hypotheses and the " +
			"conditions."
	case p.Verdict == dsl.True:
		return "The conclusion holds in every real figure that meets the hypotheses."
	case p.Verdict == dsl.PartlyTrue && p.Counterexample != nil:
		return "The hypotheses allow figures of both kinds: the conclusion holds all along one branch, and fails in the " +
			"counterexample."
	case p.Verdict == dsl.PartlyTrue:
		return "The conclusion holds all along one branch, but " + p.Reason + "."
	case p.Verdict == dsl.False && p.Strict:
		return "The statement is false as it is written: the counterexample, which may be degenerate, was confirmed exactly."
	case p.Verdict == dsl.False:
		return "The statement is false: the counterexample meets the hypotheses and not the conclusion, as was confirmed " +
			"exactly."
	case p.Verdict == dsl.Vacuous:
		return "There is no figure to speak of: " + p.Reason + "."
	}
	return "Nothing is proved or refuted: " + p.Reason + "."
}
