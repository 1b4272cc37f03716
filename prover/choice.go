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

// Limits of the search for a choice: the proposals that are tried, and those of them that may end without a verdict.
const (
	maxProposals = 12
	maxUndecided = 2
)

// longestCondition bounds the characters of one that a choice may bring.
const longestCondition = 300

// choose looks for a further hypothesis that makes a partly true theorem true. Sampled figures suggest it, and it is
// only kept once the theorem is proved with it; until then, the first that is not refuted is a hint.
func (d *decision) choose(effort budget.Effort) {
	if d.proof.Verdict != dsl.PartlyTrue {
		return
	}
	var sorter *choice.Sorter
	var likely *choice.Proposal
	d.Meter.Within(effort.Choice.Left, func() {
		sorter = choice.NewSorter(d.Meter, d.Problem, d.proof)
		sorter.Widen(effort.Walk)
		tried, undecided := 0, 0
		for proposal := range sorter.Proposals() {
			with := d.propose(sorter, proposal, effort.Choice.Each, effort)
			if with.Verdict == dsl.Unknown && with.Counterexample == nil {
				undecided++
				if likely == nil && proposal.Complete {
					likely = proposal
				}
			}
			tried++
			if d.hasChoice() || tried == maxProposals || undecided == maxUndecided {
				return
			}
			sorter.Refute(with.Counterexample)
		}
	})
	if likely != nil && effort.LikelyChoice > 0 && !d.hasChoice() {
		d.propose(sorter, likely, effort.LikelyChoice, effort)
	}
}

func (d *decision) hasChoice() bool { return d.proof.Choice != nil && d.proof.Choice.Proved }

// propose decides the theorem with a proposal, which becomes the choice if that is true.
func (d *decision) propose(sorter *choice.Sorter, proposal *choice.Proposal, allowed int64, effort budget.Effort) *proof.Proof {
	p, c := d.proof, &proof.Choice{Statement: conjunction(proposal.Statements)}
	c.Text = d.Problem.Scope.English(c.Statement)
	p.Choice = cmp.Or(p.Choice, c)
	theorem := d.Problem.Theorem.With(dsl.Assume, c.Statement)
	with := d.attempt(theorem, allowed)
	switch {
	case with.Verdict == dsl.True && d.adopt(theorem, with, effort):
		c.Proved, p.Choice = true, c
		c.Text = d.describe(sorter, theorem, proposal.Statements)
	case with.Counterexample != nil && p.Choice.Text == c.Text:
		p.Choice = nil
	}
	return with
}

// adopt adds the conditions under which the theorem with a choice was proved, as far as they are new. If one of those
// is too long to read, the choice is of no use: it adds none and reports false.
func (d *decision) adopt(theorem *dsl.Theorem, with *proof.Proof, effort budget.Effort) bool {
	own := d.proof.Conditions
	all := func() []*geometry.Expr { return recognize.Unstated(d.Problem, slices.Concat(own, with.Conditions)) }
	if len(all()) == len(own) {
		return true
	}
	// Most follow from those already there, once these are assumed.
	if problem, err := translate.Translate(theorem.With(dsl.Assume, own...)); err == nil {
		conditions.Minimize(method.Task{Meter: d.Meter, Problem: problem}, with, effort)
	}
	adopted := all()
	if slices.ContainsFunc(adopted, func(e *geometry.Expr) bool {
		return !slices.Contains(own, e) && len(d.Problem.Scope.English(e)) > longestCondition
	}) {
		return false
	}
	d.proof.Conditions = adopted
	return true
}

// attempt decides a variant of the theorem within a budget. If the tower has decided the theorem it is the only method
// tried, as a flat route makes no use of order.
func (d *decision) attempt(theorem *dsl.Theorem, allowed int64) *proof.Proof {
	problem, err := translate.Translate(theorem)
	other := decision{Meter: d.Meter, Problem: problem, Guess: &proof.Guess{}, methods: d.methods}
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
