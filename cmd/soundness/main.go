// Command soundness tests the prover's verdicts on random theorems against an independent evaluation of real figures.
//
// Each case is made from its number alone. The command prints every case with a fault as a .geo theorem, then a
// summary, and exits with 1 if there was a fault. docs/soundness.md explains the method.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// campaign is a range of cases.
type campaign struct {
	from, cases uint64
	jobs        int
	budget      int64
	timeout     time.Duration
	verbose     bool
	prove       proveFunc
}

// usualBudget decides nine cases in ten, and takes some hundredths of a second.
const usualBudget = 2_000_000

func main() {
	c := campaign{prove: prover.Prove}
	flag.Uint64Var(&c.from, "from", 1, "the number of the first case")
	flag.Uint64Var(&c.cases, "cases", 1000, "how many cases to run")
	flag.IntVar(&c.jobs, "jobs", runtime.GOMAXPROCS(0), "how many cases to run at once")
	flag.Int64Var(&c.budget, "budget", usualBudget, "the work for one proof, which does not depend on the machine")
	flag.DurationVar(&c.timeout, "timeout", 2*time.Second, "the time for one proof")
	flag.BoolVar(&c.verbose, "v", false, "print every case, not only those with a fault")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	s := c.run(ctx, os.Stdout)
	stop()
	if s.write(os.Stdout); s.faults > 0 {
		os.Exit(1)
	}
}

func (c campaign) run(ctx context.Context, w io.Writer) *summary {
	s, words := &summary{verdicts: map[dsl.Verdict]int{}, methods: map[prover.Method]int{}}, newVocabulary()
	var group errgroup.Group
	var mutex sync.Mutex
	group.SetLimit(max(1, c.jobs))
	for number := c.from; number-c.from < c.cases && ctx.Err() == nil; number++ {
		group.Go(func() error {
			t := c.trial(ctx, number, words)
			mutex.Lock()
			defer mutex.Unlock()
			if s.add(t); t.fault != nil || c.verbose {
				fmt.Fprintln(w, t)
			}
			return nil
		})
	}
	_ = group.Wait()
	return s
}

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
