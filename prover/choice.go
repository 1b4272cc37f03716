package prover

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/choice"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

// Limits of the search for a choice: the proposals that are tried, and the part of its budget that one proof may take.
const (
	maxProposals = 12
	choiceShare  = 2
)

// choose looks for a further hypothesis that makes a partly true theorem true. Sampled figures suggest it, and it is
// only kept once the theorem is proved with it; until then, the first that is not refuted is a hint.
func (d *decision) choose(effort budget.Effort) {
	p, allowed := d.proof, effort.Choice
	if p.Verdict != dsl.PartlyTrue {
		return
	}
	d.Meter.Within(allowed, func() {
		sorter, tried := choice.NewSorter(d.Meter, d.Problem, p), 0
		for statements := range sorter.Proposals() {
			proposal := &proof.Choice{Statement: conjunction(statements)}
			proposal.Text = d.Problem.Scope.English(proposal.Statement)
			p.Choice = cmp.Or(p.Choice, proposal)
			theorem := d.Problem.Theorem.With(dsl.Assume, proposal.Statement)
			with := d.attempt(theorem, allowed/choiceShare)
			if with.Verdict == dsl.True {
				d.adopt(theorem, with, effort)
				proposal.Proved, p.Choice = true, proposal
				proposal.Text = d.describe(sorter, theorem, statements)
				return
			}
			if with.Counterexample != nil && p.Choice == proposal {
				p.Choice = nil
			}
			tried++
			if tried == maxProposals {
				return
			}
			sorter.Refute(with.Counterexample)
		}
	})
}

// adopt adds the conditions under which the theorem with a choice was proved, as far as they are new.
func (d *decision) adopt(theorem *dsl.Theorem, with *proof.Proof, effort budget.Effort) {
	own := d.proof.Conditions
	all := func() []*geometry.Expr { return recognize.Unstated(d.Problem, slices.Concat(own, with.Conditions)) }
	if len(all()) == len(own) {
		return
	}
	// Most follow from those already there, once these are assumed.
	if problem, err := translate.Translate(theorem.With(dsl.Assume, own...)); err == nil {
		conditions.Minimize(method.Task{Meter: d.Meter, Problem: problem}, with, effort)
	}
	d.proof.Conditions = all()
}

// attempt decides a variant of the theorem within a budget. If the tower has decided the theorem it is the only method
// tried, as a flat route makes no use of order.
func (d *decision) attempt(theorem *dsl.Theorem, allowed int64) *proof.Proof {
	problem, err := translate.Translate(theorem)
	other := decision{Task: method.Task{Meter: d.Meter, Problem: problem, Guess: &proof.Guess{}}, methods: d.methods}
	if d.proof.Method == proof.Tower {
		other.methods = methodsFor(Tower)
	}
	if err != nil || !d.Meter.Within(allowed, other.run) {
		return proof.Undecided(proof.Reason{})
	}
	return other.proof
}

// describe puts a choice into words. That a point is on a side of a chord is said of arcs, if the theorem with the choice
// proves the four points concyclic.
func (d *decision) describe(sorter *choice.Sorter, theorem *dsl.Theorem, statements []*geometry.Expr) string {
	follows := func(word string, args ...*geometry.Expr) bool {
		lemma := theorem.Without(dsl.Prove).With(dsl.Prove, geometry.Call(word, args...))
		return sorter.Always(word, args...) && d.attempt(lemma, budget.Arc).Verdict == dsl.True
	}
	sentences := make([]string, len(statements))
	for i, e := range statements {
		sentences[i] = d.Problem.Scope.English(e)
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
