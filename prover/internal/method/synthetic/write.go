package synthetic

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/replay"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/wording"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// write has a derivation checked, and returns it in words with its case; or nil.
func (s *search) write(a *attempt) *proof.Synthetic {
	needs, err := replay.Check(a.problem.Givens, a.problem.Goals, a.derivation)
	if err != nil {
		s.why = "the checker refused the proof that the search found: " + err.Error()
		return nil
	}
	// The few figures that were drawn at first show each branch. It takes more to see how the signs vary.
	signs := len(needs.Case)+len(needs.Divisions) > 0 || !s.theorem.Imported
	if signs || a.samples == nil || s.Proof == nil || s.Proof.Verdict != dsl.True {
		if more := s.sample(a.scene, s.Effort.Samples); len(more) > len(a.samples) {
			a.samples = more
		}
	}
	if found := s.inEitherAngles(a, needs); found != nil || len(a.samples) > maxSamples/2 {
		return found
	}
	// The samples may have missed a family that the case has to exclude.
	a.samples = s.sample(a.scene, s.Effort.Figure)
	return s.inEitherAngles(a, needs)
}

func (s *search) inEitherAngles(a *attempt, needs replay.Needs) *proof.Synthetic {
	// A school problem without angles gets ordinary ones too, if they cost it no case.
	if school := !a.scene.Directed && !s.theorem.Imported; a.scene.Ordinary || school {
		if found := s.inWords(a, needs, true); found != nil {
			return found
		}
	}
	return s.inWords(a, needs, false)
}

// inWords returns the proof in one kind of angle, or nil if some figure of its case belies it or the kind does not suit.
func (s *search) inWords(a *attempt, needs replay.Needs, ordinary bool) *proof.Synthetic {
	page := wording.NewPage(a.scene, a.problem, ordinary)
	page.Write(a.derivation, a.goals)
	c := &casework{search: s, attempt: a, page: page, left: s.Effort.Signs, inside: slices.Clone(a.samples)}
	c.equations = map[string]bool{}
	c.collect(needs, ordinary)
	optional := ordinary && !a.scene.Ordinary
	if optional && page.Clumsy {
		return nil
	}
	if c.settle(optional); optional && len(c.printed) > 0 {
		return nil
	}
	proper := c.nowhereFlat()
	found := &proof.Synthetic{Claims: page.Claims, Case: c.printed}
	belies := func(f rule.Figure) bool {
		return slices.ContainsFunc(page.Checks, func(holds func(rule.Figure) bool) bool { return !holds(f) })
	}
	if slices.ContainsFunc(c.inside, belies) || c.refuted() {
		s.why = "the proof that the search found does not hold in all figures of its case"
		return nil
	}
	switch {
	case s.Proof != nil && s.Proof.Verdict == dsl.PartlyTrue:
		found.Coverage = proof.SomeFamilies
	case len(found.Case) == 0 && proper:
		found.Coverage = proof.EveryFamily
	case slices.ContainsFunc(a.samples, func(f rule.Figure) bool { return c.general(f) && belies(f) }):
		found.Coverage = proof.SomeFamilies
	}
	s.introduce(found, a, page)
	found.Directed, found.Capitals = page.Directed, a.scene.Capitals
	return found
}

// introduce gives the proof the added points that it uses, and its figure.
func (s *search) introduce(found *proof.Synthetic, a *attempt, page *wording.Page) {
	stated, names := s.theorem.Scope(), a.scene.Names
	var lets []dsl.Item
	for _, item := range slices.Backward(a.scene.Theorem.Items) {
		if item.Kind != dsl.Let {
			continue
		}
		_, own := stated[item.Names[0]]
		if p := slices.Index(names, item.Names[0]); !own && p >= 0 && page.Names(rule.Point(p)) {
			lets, found.Points = append(lets, item), append(found.Points, page.Introduce(item))
		}
	}
	slices.Reverse(lets)
	slices.Reverse(found.Points)
	longer := *s.theorem.Without(dsl.Prove)
	longer.Items = append(longer.Items, lets...)
	found.Theorem = longer.With(dsl.Prove, s.goals()...)
	for _, item := range found.Theorem.Items {
		for _, name := range item.Names {
			if p, ok := a.scene.Point(name); ok {
				found.Figure = append(found.Figure, proof.Position{Name: name, X: real(a.problem.Figure[p]), Y: imag(a.problem.Figure[p])})
			}
		}
	}
}
