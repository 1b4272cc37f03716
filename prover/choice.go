package prover

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/observe"
	"github.com/geoprove/geoprove/translate"
)

// The work that goes into explaining a partly true verdict, in Prove and in Cases. One proof may take a share of it.
const (
	quickChoice    = 1_500_000
	thoroughChoice = 400_000_000
	choiceShare    = 2
	maxProposals   = 12
)

// choose looks for a further hypothesis that makes a partly true theorem true. Sampled figures suggest it, and it is
// only kept once the theorem is proved with it; until then, the first that is not refuted is a hint.
func (d *decision) choose(m *work.Meter, budget int64) {
	if d.found.Verdict != dsl.PartlyTrue {
		return
	}
	m.Within(budget, func() {
		sorter, tried := observe.NewSorter(m, d.problem, d.found), 0
		for statements := range sorter.Proposals() {
			hypothesis := statements[0]
			if len(statements) > 1 {
				hypothesis = geometry.Call("and", statements...)
			}
			theorem := *d.problem.Theorem
			theorem.Items = append(slices.Clip(theorem.Items), dsl.Item{Kind: dsl.Assume, Expr: hypothesis, Pos: theorem.Pos})
			hinted := d.hint == ""
			if hinted {
				d.hint = d.problem.Scope.English(hypothesis)
			}
			found := d.attempt(m, &theorem, budget/choiceShare)
			if hinted && found.Counterexample != nil {
				d.hint = ""
			}
			if found.Verdict == dsl.True {
				d.adopt(m, &theorem, found)
				choice := d.condition(hypothesis)
				d.choice, d.hint = &choice, ""
				choice.Text = d.describe(m, sorter, &theorem, statements)
				return
			}
			if tried++; tried == maxProposals {
				return
			}
			sorter.Refute(found.Counterexample)
		}
	})
}

// adopt adds the conditions under which the theorem with a choice was proved, as far as they are new.
func (d *decision) adopt(m *work.Meter, theorem *dsl.Theorem, found finding.Finding) {
	own := d.found.Conditions
	all := func() []*geometry.Expr { return unstated(d.problem, slices.Concat(own, found.Conditions)) }
	if len(all()) == len(own) {
		return
	}
	// Most follow from those already there, once these are assumed.
	assuming := *theorem
	for _, c := range own {
		assuming.Items = append(slices.Clip(assuming.Items), dsl.Item{Kind: dsl.Assume, Expr: c, Pos: theorem.Pos})
	}
	if problem, err := translate.Translate(&assuming); err == nil {
		conditions.Minimize(m, problem, &found)
	}
	d.found.Conditions = all()
}

// attempt decides a variant of the theorem, by the same method, within a budget.
func (d *decision) attempt(m *work.Meter, theorem *dsl.Theorem, budget int64) finding.Finding {
	method := d.options.Method
	if d.method == Tower {
		method = Tower // Kapur's test makes no use of order.
	}
	problem, err := translate.Translate(theorem)
	other := decision{problem: problem, options: Options{Method: method}}
	if err != nil || !m.Within(budget, func() { other.run(m) }) {
		return finding.Finding{Verdict: dsl.Unknown}
	}
	return other.found
}

// describe puts a choice into words. That a point is on a side of a chord is said of arcs, if the theorem with the choice
// proves the four points concyclic.
func (d *decision) describe(
	m *work.Meter, sorter *observe.Sorter, theorem *dsl.Theorem, statements []*geometry.Expr,
) string {
	follows := func(word string, args ...*geometry.Expr) bool {
		names := make([]string, len(args))
		for i, a := range args {
			names[i] = a.Name
		}
		if !sorter.Always(word, names...) {
			return false
		}
		lemma := *theorem
		lemma.Items = slices.DeleteFunc(slices.Clone(lemma.Items), func(item dsl.Item) bool { return item.Kind == dsl.Prove })
		lemma.Items = append(lemma.Items, dsl.Item{Kind: dsl.Prove, Expr: geometry.Call(word, args...), Pos: lemma.Pos})
		return d.attempt(m, &lemma, quickChoice/choiceShare).Verdict == dsl.True
	}
	sentences := make([]string, len(statements))
	for i, e := range statements {
		sentences[i] = d.problem.Scope.English(e)
		verb, sides := map[string]string{"same-side": "contains", "opposite-side": "does not contain"}[e.Word.Name]
		if !sides {
			continue
		}
		p, q, chord := e.Args[0], e.Args[1], e.Args[2]
		if a, b := chord.Args[0], chord.Args[1]; follows("concyclic", p, q, a, b) {
			place := "lies on"
			if follows("equal-length", p, a, p, b) {
				place = "is the midpoint of"
			}
			sentences[i] = fmt.Sprintf("%s %s the arc from %s to %s that %s %s", p.Name, place, a.Name, b.Name, verb, q.Name)
		}
	}
	return strings.Join(sentences, ", and ")
}
