package main

import (
	"fmt"
	"io"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// summary adds up trials.
type summary struct {
	cases, faults, timedOut, declarative, strict int
	// discovered counts the true theorems whose goal joins the names of several steps.
	discovered int
	verdicts   map[dsl.Verdict]int
	methods    map[prover.Method]int
	evidence   evidence
}

func (s *summary) add(t trial) {
	count := func(n *int, holds bool) {
		if holds {
			*n++
		}
	}
	s.cases++
	s.verdicts[t.result.Verdict]++
	s.methods[t.result.Method]++
	count(&s.faults, t.fault != nil)
	count(&s.timedOut, t.timedOut)
	count(&s.declarative, t.declarative)
	count(&s.strict, t.options.Strict)
	count(&s.discovered, t.result.Verdict == dsl.True && !t.restated)
	s.evidence.add(t.evidence)
}

func (s *summary) write(w io.Writer) {
	fmt.Fprintf(w, "# %d cases: %d declarative, %d strict; %d decided by the tower, %d by Kapur's test\n",
		s.cases, s.declarative, s.strict, s.methods[prover.Tower], s.methods[prover.Kapur])
	fmt.Fprintf(w, "# %d true (%d across several steps), %d partly-true, %d false, %d vacuous, %d unknown (%d timed out), %d error\n",
		s.verdicts[dsl.True], s.discovered, s.verdicts[dsl.PartlyTrue], s.verdicts[dsl.False], s.verdicts[dsl.Vacuous],
		s.verdicts[dsl.Unknown], s.timedOut, s.verdicts[dsl.Invalid])
	e := s.evidence
	fmt.Fprintf(w, "# %d figures built, %d in special position; %d fail a true conclusion and are excluded by its conditions\n",
		e.figures, e.special, e.excluded)
	fmt.Fprintf(w, "# %d reported figures checked, %d of them beyond the oracle\n# %d faults\n", e.shown, e.doubtful, s.faults)
}
