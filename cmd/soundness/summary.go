package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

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
	// byGenerator counts the cases that each drew, and byFault the cases with each kind of fault.
	byGenerator map[string]tally
	byFault     map[fault]int
}

type tally struct{ cases, decided, faults int }

func newSummary() *summary {
	return &summary{
		verdicts: map[dsl.Verdict]int{}, methods: map[prover.Method]int{}, byGenerator: map[string]tally{}, byFault: map[fault]int{},
	}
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
	count(&s.discovered, t.result.Verdict == dsl.True && t.discovered)
	s.evidence.add(t.evidence)
	if t.generator != "" {
		drawn := s.byGenerator[t.generator]
		drawn.cases++
		count(&drawn.decided, decided(t.result))
		count(&drawn.faults, t.fault != nil)
		s.byGenerator[t.generator] = drawn
	}
	for _, f := range allFaults {
		if errors.Is(t.fault, f) {
			s.byFault[f]++
		}
	}
}

func (s *summary) write(w io.Writer) {
	fmt.Fprintf(w, "# %d cases: %d declarative, %d strict; %d decided by the tower, %d by Kapur's test, %d by signs\n",
		s.cases, s.declarative, s.strict, s.methods[prover.Tower], s.methods[prover.Kapur], s.methods[prover.Reals])
	fmt.Fprintf(w, "# %d true (%d across several steps), %d partly-true, %d false, %d vacuous, %d unknown (%d timed out), %d error\n",
		s.verdicts[dsl.True], s.discovered, s.verdicts[dsl.PartlyTrue], s.verdicts[dsl.False], s.verdicts[dsl.Vacuous],
		s.verdicts[dsl.Unknown], s.timedOut, s.verdicts[dsl.Invalid])
	e := s.evidence
	fmt.Fprintf(w, "# %d figures built, %d in special position; %d fail a true conclusion and are excluded by its conditions\n",
		e.figures, e.special, e.excluded)
	fmt.Fprintf(w, "# %d reported figures checked, %d of them beyond the oracle\n", e.shown, e.doubtful)
	fmt.Fprintf(w, "# %d variations asked, %d decided; %d verdicts whose proper figure was neither found nor ruled out\n",
		e.variations, e.compared, e.unconfirmed)
	for _, name := range slices.Sorted(maps.Keys(s.byGenerator)) {
		drawn := s.byGenerator[name]
		fmt.Fprintf(w, "# %s: %d cases, %d decided, %d with a fault\n", name, drawn.cases, drawn.decided, drawn.faults)
	}
	fmt.Fprintf(w, "# %d faults\n", s.faults)
	for _, f := range allFaults {
		if s.byFault[f] > 0 {
			fmt.Fprintf(w, "# %6d %s\n", s.byFault[f], f)
		}
	}
}
