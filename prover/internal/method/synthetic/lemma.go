package synthetic

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/closure"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/trace"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/wording"
)

// computeLemma looks for one plain fact of the figure that closes the gap, and has the algebraic prover show it. Of those that do,
// it prefers the one that leaves the most to the synthetic proof, since the others are the goal in other words.
func (s *search) computeLemma(closed *closure.State) {
	const maxLemmas, leastClaims = 8, 3
	at, goal := s.first, rule.Stated("", s.first.problem.Goals...)
	instances := s.match(at)
	var found []*attempt
	var known []*closure.State
	for _, in := range closed.Open() {
		if !slices.Contains([]*rule.Rule{rule.Collinear, rule.Concyclic, rule.Isosceles, rule.Pythagoras, rule.Orthodiagonal}, in.Rule) {
			continue
		}
		lemma := rule.Stated("", in.Row(0))
		if closed.Knows(lemma) || slices.ContainsFunc(known, func(k *closure.State) bool { return k.Knows(lemma) }) {
			continue
		}
		state := closed.Grown(at.problem.Figure)
		state.Assume(lemma)
		if !state.Saturate(goal) {
			known = append(known, state)
			continue
		}
		problem := *at.problem
		problem.Givens = append(slices.Clip(problem.Givens), rule.Given{Instance: lemma, Computed: true})
		a := &attempt{setting: &setting{at.scene, &problem, at.goals, at.samples, instances}}
		trace.Shortest(s.meter, &problem, instances, s.Effort.Polish/8, func(d *rule.Derivation) {
			if a.derivation == nil || trace.Cost(d) < a.cost {
				a.derivation, a.cost = d, trace.Cost(d)
			}
		})
		if a.derivation == nil {
			continue
		}
		page := wording.NewPage(at.scene, &problem, false)
		if page.Write(a.derivation, at.goals); len(page.Claims) >= leastClaims {
			found = append(found, a)
		}
		if len(found) == maxLemmas {
			break
		}
	}
	slices.SortStableFunc(found, func(a, b *attempt) int { return int(100 * (b.cost - a.cost)) })
	page := wording.NewPage(at.scene, at.problem, false)
	for _, a := range found {
		lemma := a.problem.Givens[len(a.problem.Givens)-1].Row(0)
		verdict, spent := s.Decide(at.scene.Theorem.With(dsl.Prove, page.Statement(lemma)), s.Effort.Lemma/2)
		if verdict == dsl.True {
			s.best = a
			return
		}
		s.meter.Tick(int(spent))
	}
}
