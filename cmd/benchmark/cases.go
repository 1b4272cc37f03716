package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/theorems"
)

// casesLimit is the command's default timeout.
const casesLimit = time.Minute

// conditionTally adds up the results of one command on the corpus.
type conditionTally struct {
	times                            []time.Duration
	conditions, necessary            int
	partly, chosen, parts, unsettled int
}

// runCases compares what prove and cases make of the corpus's conditions. It calls the library, since a theorem takes
// less time than starting a process.
func runCases(ctx context.Context, b *bench) error {
	corpus, err := readCorpus(b.only)
	if err != nil {
		return err
	}
	var quick, thorough conditionTally
	for _, t := range corpus {
		quick.add(ctx, func(ctx context.Context) prover.Analysis {
			return prover.Analysis{Result: prover.Prove(ctx, t, prover.Options{})}
		})
		thorough.add(ctx, func(ctx context.Context) prover.Analysis { return prover.Cases(ctx, t, prover.Auto) })
	}
	b.table([][]string{
		{"command", "median", "slowest", "conditions", "shown necessary", "choices proved", "cases and pieces settled"},
		quick.row("prove"), thorough.row("cases"),
	})
	return context.Cause(ctx)
}

func readCorpus(only string) ([]*dsl.Theorem, error) {
	files, err := fs.Glob(theorems.Files(), "*/*.geo")
	var corpus []*dsl.Theorem
	for _, file := range files {
		text, readErr := fs.ReadFile(theorems.Files(), file)
		parsed, parseErr := dsl.Parse(file, string(text))
		corpus, err = append(corpus, parsed...), errors.Join(err, readErr, parseErr)
	}
	corpus = slices.DeleteFunc(corpus, func(t *dsl.Theorem) bool { return !strings.Contains(t.Name, only) })
	if err == nil && len(corpus) == 0 {
		err = fmt.Errorf("no theorem of the corpus has %q in its name", only)
	}
	return corpus, err
}

func (t *conditionTally) add(ctx context.Context, analyse func(context.Context) prover.Analysis) {
	ctx, cancel := context.WithTimeout(ctx, casesLimit)
	defer cancel()
	start := time.Now()
	a := analyse(ctx)
	t.times = append(t.times, time.Since(start))
	count := func(all, some *int, counts bool) {
		if *all++; counts {
			*some++
		}
	}
	if a.Verdict == dsl.PartlyTrue {
		count(&t.partly, &t.chosen, a.Choice != nil)
	} else {
		for _, c := range a.Conditions {
			count(&t.conditions, &t.necessary, c.Necessary)
		}
	}
	if a.Space != nil {
		a.Cases = append(a.Cases, a.Space.Pieces...)
	}
	for _, c := range a.Cases {
		count(&t.parts, &t.unsettled, c.Fate == prover.Unsettled)
	}
}

func (t *conditionTally) row(command string) []string {
	slices.Sort(t.times)
	share := func(some, all int) string { return fmt.Sprintf("%d of %d", some, all) }
	milliseconds := func(d time.Duration) string { return fmt.Sprintf("%.1f ms", 1000*d.Seconds()) }
	return []string{
		command, milliseconds(t.times[len(t.times)/2]), milliseconds(slices.Max(t.times)), strconv.Itoa(t.conditions),
		fmt.Sprintf("%d%%", 100*t.necessary/max(t.conditions, 1)), share(t.chosen, t.partly),
		share(t.parts-t.unsettled, t.parts),
	}
}
