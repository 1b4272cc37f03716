package main

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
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

// releaseArchive holds the corpus of the first release, which stays the same while today's grows.
const releaseArchive = "cmd/geoprove/testdata/release1/stored.zip"

// conditionTally adds up the results of one command on a corpus.
type conditionTally struct {
	times []time.Duration
	// conditions are those of the true theorems.
	conditions, necessary            int
	partly, chosen, parts, unsettled int
}

// runCases compares what the two efforts of prove, and cases, make of the conditions of the released corpus.
func runCases(ctx context.Context, b *bench) error {
	folder, err := b.unpackRelease()
	if err != nil {
		return err
	}
	corpus, err := readTheorems(os.DirFS(folder), b.only)
	if err != nil {
		return err
	}
	defer os.Setenv("GOMAXPROCS", os.Getenv("GOMAXPROCS"))
	if err := os.Setenv("GOMAXPROCS", "2"); err != nil {
		return err
	}
	plain, plainTally, err := b.tallyProve(ctx, prover.Minimal, folder)
	if err != nil {
		return err
	}
	bulk, bulkTally, err := b.tallyProve(ctx, prover.Quick, folder)
	if err != nil {
		return err
	}
	thorough := tallyCases(ctx, corpus)
	b.table([][]string{
		{"theorems", "prove on two cores", "--conditions quick", "quick / plain"},
		{strconv.Itoa(len(corpus)), seconds(plain.wall), seconds(bulk.wall), ratio(bulk.wall, plain.wall)},
	})
	b.table([][]string{
		{"command", "median", "slowest", "conditions", "shown necessary", "choices proved", "cases and pieces settled"},
		bulkTally.row("prove --conditions quick"), plainTally.row("prove"), thorough.row("cases"),
	})
	return context.Cause(ctx)
}

// unpackRelease copies the released corpus into the scratch folder, and returns its path.
func (b *bench) unpackRelease() (string, error) {
	archive, err := zip.OpenReader(releaseArchive)
	if err != nil {
		return "", fmt.Errorf("%w; run the benchmark in the root of the repository", err)
	}
	defer archive.Close()
	corpus, err := fs.Sub(archive, "theorems")
	if err != nil {
		return "", err
	}
	folder, err := os.MkdirTemp(b.scratch, "release")
	if err != nil {
		return "", err
	}
	return folder, os.CopyFS(folder, corpus)
}

// tallyProve measures one process on a folder. The times of the theorems are those that it reports.
func (b *bench) tallyProve(ctx context.Context, effort prover.Effort, folder string) (measurement, *conditionTally, error) {
	arguments := []string{folder}
	if b.only != "" {
		arguments = append(arguments, "--only", regexp.QuoteMeta(b.only))
	}
	m, err := b.best(func() (measurement, error) { return b.proveWith(ctx, effort, arguments...) })
	if err != nil {
		return m, nil, err
	}
	output, err := os.ReadFile(m.stdout)
	tally := &conditionTally{}
	for line := range bytes.Lines(output) {
		var outcome struct {
			prover.Result
			Seconds float64 `json:"seconds"`
		}
		if err := json.Unmarshal(line, &outcome); err != nil {
			return m, nil, err
		}
		tally.add(prover.Analysis{Result: outcome.Result}, time.Duration(outcome.Seconds*float64(time.Second)))
	}
	return m, tally, err
}

// tallyCases calls the library, since the command reports no times.
func tallyCases(ctx context.Context, corpus []*dsl.Theorem) *conditionTally {
	tally := &conditionTally{}
	for _, t := range corpus {
		limited, cancel := context.WithTimeout(ctx, casesLimit)
		start := time.Now()
		analysis := prover.Cases(limited, t, prover.Auto)
		tally.add(analysis, time.Since(start))
		cancel()
	}
	return tally
}

func readCorpus(only string) ([]*dsl.Theorem, error) { return readTheorems(theorems.Files(), only) }

func readTheorems(folder fs.FS, only string) ([]*dsl.Theorem, error) {
	files, err := fs.Glob(folder, "*/*.geo")
	var corpus []*dsl.Theorem
	for _, file := range files {
		text, readErr := fs.ReadFile(folder, file)
		parsed, parseErr := dsl.Parse(file, string(text))
		corpus, err = append(corpus, parsed...), errors.Join(err, readErr, parseErr)
	}
	corpus = slices.DeleteFunc(corpus, func(t *dsl.Theorem) bool { return !strings.Contains(t.Name, only) })
	if err == nil && len(corpus) == 0 {
		err = fmt.Errorf("no theorem of the corpus has %q in its name", only)
	}
	return corpus, err
}

func (t *conditionTally) add(a prover.Analysis, took time.Duration) {
	t.times = append(t.times, took)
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
