package family

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// proper decides a statement on the figures that are proper for its subject. If there are none, it does without the
// guards that are zero in all figures of the subject, for what always holds is no degeneracy.
func (j judge) proper(p, subject *translate.Problem) outcome {
	guards := subject.Guards()
	for {
		o := j.alternatives(p, guards.All())
		if flat(p, o.Counterexample, guards.Trilaterals) && failsOnFamily(o.Proof, p) {
			triangles := j.triangles(subject, guards)
			// A flat family is no reason to call a conclusion false if it holds there.
			if other := j.alternatives(p, slices.Concat(guards.All(), triangles)); other.Verdict == dsl.False {
				o.Counterexample = other.Counterexample
			} else {
				o, guards.Shapes = other, append(guards.Shapes, triangles...)
			}
		}
		if o.Verdict != dsl.Vacuous {
			o.setAside = slices.DeleteFunc(o.setAside, func(n node) bool { return !slices.Contains(guards.Shapes, n) })
			return o
		}
		if len(o.used) == 0 || j.impossible(subject, nil, budget.Void) {
			o.Reason, o.setAside = proof.Because(proof.Contradiction, j.culprits(p)), nil
			return o
		}
		shapes := len(guards.Shapes)
		gaps := slices.DeleteFunc(slices.Clone(o.used), func(n node) bool { return !n.Vector })
		// A triangle that is flat wherever its points are apart is none.
		for _, given := range [][]node{guards.Pivots, slices.Concat(guards.Pivots, gaps)} {
			if len(guards.Shapes) == shapes && !j.impossible(subject, given, budget.Void) {
				guards.Shapes = slices.DeleteFunc(guards.Shapes, func(n node) bool {
					return slices.Contains(o.used, n) && j.impossible(subject, append(slices.Clip(given), n), budget.Void)
				})
			}
		}
		if len(guards.Shapes) == shapes {
			var ways []string
			for _, statement := range j.inWords(o.used) {
				ways = append(ways, p.Scope.English(geometry.Denial(statement)))
			}
			o.Reason, o.setAside = proof.Because(proof.OnlyDegenerate, strings.Join(ways, ", or ")), nil
			return o
		}
	}
}

// flat reports whether one of some areas seems to be zero in a figure, which may be nil.
func flat(p *translate.Problem, f *sample.Figure, areas []node) bool {
	return f != nil && len(metBy(p, f, areas)) < len(areas)
}

// failsOnFamily reports whether a conclusion fails on enough figures to make a family of a statement.
func failsOnFamily(verdict *proof.Proof, p *translate.Problem) bool {
	least := 0
	for _, free := range p.Freedom() {
		least += free
	}
	return slices.ContainsFunc(verdict.Families, func(f proof.Family) bool {
		return f.Verdict == dsl.False && len(f.Stratum.Parameters) >= least
	})
}

// metBy returns the guards that seem not to be zero in a figure, which may be nil.
func metBy(p *translate.Problem, f *sample.Figure, guards []node) []node {
	if f == nil || len(guards) == 0 {
		return nil
	}
	values := sample.Load[float64](p.Circuit, recognize.Rough{}, f.Rounded)
	return slices.DeleteFunc(slices.Clone(guards), func(n node) bool { return values.Vector(n) == translate.Vector[float64]{} })
}

// triangles returns the trilaterals that are not flat in some leading family of a statement.
func (j judge) triangles(p *translate.Problem, guards translate.Guards) (areas []node) {
	leading, _ := wu.New(j.Meter, p.Restated(p.Hypotheses, nil)).Split(guards.All(), wu.Question{Patient: true}).Leading()
	for _, f := range leading {
		if met := metBy(p, f.Holding, guards.Trilaterals); len(met) > len(areas) {
			areas = met
		}
	}
	return areas
}

// impossible proves that there is no figure in which none of some guards is zero.
func (j judge) impossible(p *translate.Problem, guards []node, allowed int64) bool {
	q := wu.Question{Case: circuit.All(), Given: nonZero(guards).Conjuncts(), Scope: wu.Whole}
	return wu.New(j.Meter, p).Ask(q, allowed).Refuted()
}

// culprits names hypotheses that together have no real figure. It leaves out those that are quickly shown to be needless.
func (j judge) culprits(p *translate.Problem) string {
	var sources []*geometry.Expr
	for _, h := range p.Hypotheses {
		if h.Source != nil && !slices.Contains(sources, h.Source) {
			sources = append(sources, h.Source)
		}
	}
	var names []string
	for _, source := range sources {
		from := func(h geometry.Fact) bool { return h.Source == source }
		if fewer := p.Restated(slices.DeleteFunc(slices.Clone(p.Hypotheses), from), nil); j.impossible(fewer, nil, budget.Culprit) {
			p = fewer
			continue
		}
		switch h := p.Hypotheses[slices.IndexFunc(p.Hypotheses, from)]; {
		case h.Auxiliary(), source.Kind == geometry.Measure: // that an angle has arms goes without saying
		case h.Pos.Line == 0:
			names = append(names, p.Scope.Source(source))
		default:
			names = append(names, fmt.Sprintf("%s (line %d)", p.Scope.Source(source), h.Pos.Line))
		}
	}
	if len(names) == 0 || slices.ContainsFunc(p.Hypotheses, func(h geometry.Fact) bool { return h.Source == nil && h.Owner == nil }) {
		names = append(names, "the premise of the conclusion")
	}
	return strings.Join(names, ", ")
}
