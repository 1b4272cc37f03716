package family

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/method/kapur"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// Questions yields tests for another program that all pass if the conclusion holds on the leading families or, if strict
// is set, in every figure.
func Questions(m *work.Meter, p *translate.Problem, strict bool) iter.Seq[proof.Question] {
	if strict {
		return everywhere(m, p)
	}
	if flat := kapur.Questions(m, p); flat != nil {
		return flat
	}
	decided := judge{Meter: m, Problem: p, Guess: &proof.Guess{}, by: proof.Kapur}.claims()
	if len(decided.Families) == 0 {
		return everywhere(m, p)
	}
	var guards []circuit.Formula
	for _, pivot := range decided.Families[0].Pivots {
		guards = append(guards, circuit.Atom(circuit.NonZero, pivot.Node))
	}
	return func(yield func(proof.Question) bool) {
		var asked []proof.Family
		for _, f := range decided.Families {
			alike := func(g proof.Family) bool {
				return slices.Equal(f.Stratum.Parameters, g.Stratum.Parameters) && slices.EqualFunc(f.Case, g.Case, same)
			}
			if !slices.ContainsFunc(asked, alike) && !ask(m, p, f.Frame, f.Stratum.Parameters, slices.Concat(guards, f.Case), yield) {
				return
			}
			asked = append(asked, f)
		}
	}
}

// everywhere covers all figures with frames.
func everywhere(m *work.Meter, p *translate.Problem) iter.Seq[proof.Question] {
	return func(yield func(proof.Question) bool) {
		stated := recognize.StatedIn(p)
		var further []circuit.Formula
		for _, v := range stated.Vectors {
			further = append(further, circuit.Atom(circuit.NonZero, v))
		}
		points := slices.DeleteFunc(slices.Clone(p.Unknowns), func(u *circuit.Unknown) bool { return !u.IsPoint() })
		for f, together := range frame.Cover(p.Symmetry(), points) {
			if len(together) > 0 {
				gap := p.Sub(together[len(together)-1].Node, points[0].Node)
				if stated.Has(p.Norm(gap)) {
					return
				}
				further = append(further, circuit.Atom(circuit.Zero, gap))
			}
			if !ask(m, p, f, nil, further, yield) {
				return
			}
		}
	}
}

// ask yields a test for each way in which the hypotheses and further facts can hold and the conclusion fail.
func ask(
	m *work.Meter, p *translate.Problem, f frame.Frame, parameters []translate.Variable, further []circuit.Formula,
	yield func(proof.Question) bool,
) bool {
	var all []circuit.Formula
	for _, h := range p.Hypotheses {
		all = append(all, h.Formula)
	}
	system := p.System(m, f.Pinned())
	base := proof.Question{Ring: system.Ring, Meanings: system.Names()}
	for i, v := range system.Variables {
		if slices.Contains(parameters, translate.Variable{Unknown: v.Unknown, Axis: v.Axis}) {
			base.Parameters = append(base.Parameters, i)
		}
	}
	failing := circuit.All(append(append(all, further...), p.Not(p.Goal()))...)
	for atoms := range subset.Terms(m, failing, subset.Every) {
		q := base
		for _, atom := range atoms {
			if atom.Relation == circuit.Zero {
				q.Zero = append(q.Zero, system.Polys(overReals(atom))...)
			} else if atom.ExcludesZero() {
				q.NonZero = append(q.NonZero, system.Polys(atom)...)
			}
		}
		if !yield(q) {
			return false
		}
	}
	return true
}

// overReals rewrites |v|² = 0 as v = 0. The two agree in real figures, and the second has fewer complex solutions.
func overReals(equation circuit.Formula) circuit.Formula {
	if n := equation.Node.Unsigned(); n.IsNorm() {
		equation.Node = n.A
	}
	return equation
}
