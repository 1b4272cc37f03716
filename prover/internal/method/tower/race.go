package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// moreChoices are tried for a counterexample once a proof turns out to be long.
const moreChoices = 150

// proveAll walks every branch in each suitable frame and order in turn, and returns the first attempt to end. None wins
// everywhere, and the right one can be a thousand times cheaper. It returns nil if the probe meanwhile finds a
// counterexample.
func (s *solver) proveAll(pt part) (first *attempt) {
	refuting := work.Rival{Share: work.Unlimited, Run: func() bool {
		probe := s.Probe
		return !probe.SawFailing() && probe.Branching && probe.Search(moreChoices, probe.SawFailing) &&
			s.counterexample() != nil
	}}
	// Most walks end in their first turn, and are spared the cost of being ready to pause.
	frames := s.inFrames(pt, &first)
	work.Race(s.Meter, frames[0], work.Rival{Share: work.Unlimited, Run: func() bool {
		return work.Interleave(s.Meter, slices.Concat(frames[1:], []work.Rival{refuting, s.inAnotherOrder(&first), frames[0]})...)
	}})
	return first
}

// inFrames returns a rival for each frame, which stores its attempt.
func (s *solver) inFrames(pt part, first **attempt) (rivals []work.Rival) {
	for _, f := range s.Frames(pt.rules) {
		rivals = append(rivals, work.Rival{Share: budget.FrameTurn, Run: func() bool {
			*first = s.attempt(pt, f, nil)
			return true
		}})
	}
	return rivals
}

// inAnotherOrder returns a rival that builds the figure with fewer roots, and stores its attempt if that proves the conclusion.
// The pivots of such steps are not the author's, so they must be seen to leave every branch of the statement's own order.
func (s *solver) inAnotherOrder(proved **attempt) work.Rival {
	return work.Rival{Share: budget.OrderTurn, Run: func() bool {
		other := s.WithFewerRoots()
		if other == nil {
			return false
		}
		var a *attempt
		reordered := &solver{other, s.record}
		if work.Interleave(s.Meter, reordered.inFrames(reordered.relevant(), &a)...); a.failed || a.incomplete || a.proved == 0 {
			return false
		}
		var zeros []circuit.Formula
		for _, pivot := range a.allPivots() {
			zeros = append(zeros, circuit.Atom(circuit.Zero, pivot.Node))
		}
		lost, complete := s.HoldsAtSomeRoot(s.Probe.Holding[0], s.Rules, s.whole().uses, circuit.Any(zeros...))
		if lost || !complete {
			return false
		}
		*proved = a
		return true
	}}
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
