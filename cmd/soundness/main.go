// Command soundness tests the prover's verdicts on random theorems against an independent evaluation of real figures.
//
//	go run ./cmd/soundness [flags] [FILE...]
//
// Each case is made from its number alone. Those from 1,000,001 on are about inequalities, those from 2,000,001 on
// about ordinary angles and the other textbook words, and those from 3,000,001 on about sums of angles under order
// hypotheses; the theorems of any files take their place. The command prints
// every case with a fault as a .geo theorem, then a summary, and exits with 1 if there was a fault.
// docs/soundness.md explains the method.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/prover"
)

// gcPercent is high because the heap is small, and the collector would otherwise take a quarter of the time.
const gcPercent = 1000

// campaign is a range of cases.
type campaign struct {
	from, cases   uint64
	jobs, samples int
	variations    int
	budget        int64
	timeout       time.Duration
	verbose       bool
	prove         proveFunc
	// theorems, if there are any, take the place of the random ones.
	theorems []*dsl.Theorem
}

// usualCampaign has a budget that takes some hundredths of a second.
func usualCampaign() campaign {
	return campaign{
		from: 1, cases: 1000, jobs: runtime.GOMAXPROCS(0), samples: 24, variations: 2,
		budget: 2_000_000, timeout: 10 * time.Second, prove: prover.Prove,
	}
}

func main() {
	c := usualCampaign()
	flag.Uint64Var(&c.from, "from", c.from,
		fmt.Sprint("the number of the first case; inequalities start at ", firstInequality, ", textbook words at ", firstTextbook,
			", angle chases at ", firstChase))
	flag.Uint64Var(&c.cases, "cases", c.cases, "how many cases to run")
	flag.IntVar(&c.jobs, "jobs", c.jobs, "how many cases to run at once")
	flag.IntVar(&c.samples, "samples", c.samples, "how many special positions to try for each case")
	flag.IntVar(&c.variations, "variations", c.variations, "in how many other ways to ask each question")
	flag.Int64Var(&c.budget, "budget", c.budget, "the work for one proof, which does not depend on the machine")
	flag.DurationVar(&c.timeout, "timeout", c.timeout, "the time for one proof")
	flag.BoolVar(&c.verbose, "v", false, "print every case, not only those with a fault")
	flag.Parse()
	for _, path := range flag.Args() {
		if err := c.read(path); err != nil {
			fmt.Fprintln(os.Stderr, "soundness:", err)
			os.Exit(2)
		}
	}
	debug.SetGCPercent(gcPercent)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	s := c.run(ctx, os.Stdout)
	stop()
	if s.write(os.Stdout); s.faults > 0 {
		os.Exit(1)
	}
}

// read makes the theorems of a file cases of the campaign.
func (c *campaign) read(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	for entry := range source.Read(path, file, source.Options{}) {
		if theorem, err := entry.Theorem(); err != nil {
			fmt.Fprintln(os.Stderr, "soundness: skipping", err)
		} else {
			c.theorems = append(c.theorems, theorem)
		}
	}
	c.cases = uint64(len(c.theorems))
	return nil
}

func (c campaign) run(ctx context.Context, w io.Writer) *summary {
	s, words := newSummary(), newVocabulary()
	var group errgroup.Group
	var mutex sync.Mutex
	group.SetLimit(max(1, c.jobs))
	for i := uint64(0); i < c.cases && ctx.Err() == nil; i++ {
		group.Go(func() error {
			var t trial
			if c.theorems == nil {
				t = c.random(ctx, c.from+i, words)
			} else {
				t = c.given(ctx, c.theorems[i])
			}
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
