package tower

import "github.com/geoprove/geoprove/engine/work"

// Budgets of the race between frames.
const (
	firstBudget  = 400_000
	budgetGrowth = 4
)

// race runs a proof in each suitable frame in turn, with growing budgets, and returns the first to end. No frame wins
// everywhere, and the right one can be a hundred times cheaper.
//
// A guided race follows real figures in which the conclusion holds, and returns only a proof that succeeds. An
// unguided one returns nil if the probe meanwhile sees the conclusion fail.
func (s *solver) race(pt part, guided bool) *proof {
	frames := s.frames(pt.rules)
	guides := make([][]*sighting, len(frames))
	sought := make([]bool, len(frames))
	for budget, live := int64(firstBudget), true; live; budget = min(budget, work.Unlimited/budgetGrowth) * budgetGrowth {
		live = false
		for i, f := range frames {
			var guide *sighting
			if guided {
				if !sought[i] {
					guides[i], sought[i] = s.holdingIn(f), true
				}
				if len(guides[i]) == 0 {
					continue
				}
				guide = guides[i][0]
			}
			live = true
			allowed := budget
			if len(frames) == 1 && (guided || budget > firstBudget) {
				allowed = work.Unlimited
			}
			var p *proof
			if !s.meter.Within(allowed, func() { p = s.attempt(pt, f, guide) }) {
				continue
			}
			if !guided || p.proved > 0 && !p.failed {
				return p
			}
			guides[i] = guides[i][1:]
		}
		if !guided && budget == firstBudget && !s.probe.sawFailing() && s.probe.branching &&
			s.probe.search(moreSamples, s.probe.sawFailing) {
			if seen, _ := s.counterexample(s.probe.failing); seen != nil {
				return nil
			}
		}
	}
	return nil
}

// holdingIn returns real figures, in a frame, in which the conclusion holds.
func (s *solver) holdingIn(f frame) []*sighting {
	if f.same(s.probe.now.frame) {
		return s.probe.holding
	}
	p := s.newProbe(f)
	p.search(deepSamples, p.sawHolding)
	return p.holding
}
