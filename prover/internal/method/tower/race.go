package tower

import (
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// moreChoices are tried for a counterexample once a proof turns out to be long.
const moreChoices = 150

// proveAll walks every branch in each suitable frame in turn, and returns the first attempt to end. No frame wins
// everywhere, and the right one can be a hundred times cheaper. It returns nil if the probe meanwhile finds a
// counterexample.
func (s *solver) proveAll(pt part) (first *attempt) {
	var rivals []work.Rival
	for _, f := range s.Frames(pt.rules) {
		rivals = append(rivals, work.Rival{Share: budget.FrameTurn, Run: func() bool {
			first = s.attempt(pt, f, nil)
			return true
		}})
	}
	work.Race(s.Meter, append(rivals, work.Rival{Share: work.Unlimited, Run: func() bool {
		probe := s.Probe
		return !probe.SawFailing() && probe.Branching && probe.Search(moreChoices, probe.SawFailing) &&
			s.counterexample() != nil
	}})...)
	return first
}

// proveOne is proveAll for the branch of a real figure in which the conclusion holds. It returns only a proof that
// succeeds, or nil.
func (s *solver) proveOne(pt part) (proved *attempt) {
	var rivals []work.Rival
	for _, f := range s.Frames(pt.rules) {
		probe := s.Probe
		if !f.Equal(probe.Frame()) {
			probe = s.NewProbe(f)
		}
		choices, tried := sample.Rare, 0
		rivals = append(rivals, work.Rival{Share: budget.FrameTurn, Run: func() bool {
			for ; choices > 0 && !probe.SawHolding() && probe != s.Probe; choices-- {
				probe.Search(1, probe.SawHolding)
			}
			for ; tried < len(probe.Holding); tried++ {
				if a := s.attempt(pt, f, probe.Holding[tried]); a.proved > 0 && !a.failed {
					proved = a
					return true
				}
			}
			return false
		}})
	}
	work.Race(s.Meter, rivals...)
	return proved
}
