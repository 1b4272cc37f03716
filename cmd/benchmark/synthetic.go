package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/prover"
)

// synthesis is the outcome of one run on a file.
type synthesis struct {
	wall                                    time.Duration
	problems, withPoints, withCase, byLemma int
	// steps has the number of displayed steps of each whole proof, and missed the names of the other problems.
	steps  []int
	missed []string
}

func runSynthetic(ctx context.Context, b *bench) error {
	rows := [][]string{{
		"File", "Problems", "Whole proofs", "With points", "With a case", "With a lemma", "Median steps", "Time", "Verdicts alone",
	}}
	var missed []string
	for _, run := range []struct{ file, flag string }{
		{"jgex_ag_231.txt", "--no-auxiliary"}, {"imo_ag_30.txt", ""}, {"jgex_ag_231.txt", ""}, {"olympiad.txt", ""},
	} {
		label := strings.TrimSpace(run.file + " " + run.flag)
		if !strings.Contains(label, b.only) {
			continue
		}
		verdicts, err := b.synthesize(ctx, run.file)
		if err != nil {
			return err
		}
		s, err := b.synthesize(ctx, run.file, strings.Fields("--synthetic "+run.flag)...)
		if err != nil {
			return err
		}
		median := 0
		if slices.Sort(s.steps); len(s.steps) > 0 {
			median = s.steps[len(s.steps)/2]
		}
		row := []string{label}
		for _, count := range []int{s.problems, len(s.steps), s.withPoints, s.withCase, s.byLemma, median} {
			row = append(row, strconv.Itoa(count))
		}
		if rows = append(rows, append(row, seconds(s.wall), seconds(verdicts.wall))); run.flag == "" {
			missed = append(missed, s.missed...)
		}
	}
	b.table(rows)
	fmt.Fprintf(b.out, "No whole proof: %s\n\n", strings.Join(missed, ", "))
	return nil
}

// synthesize runs one process of geoprove, with one thread, on a whole file.
func (b *bench) synthesize(ctx context.Context, file string, flags ...string) (synthesis, error) {
	m, err := b.proveAlone(ctx, time.Hour, slices.Concat(flags, []string{filepath.Join(b.shared, "problems", "jgex", file)})...)
	if err != nil {
		return synthesis{}, err
	}
	output, err := os.ReadFile(m.stdout)
	s := synthesis{wall: m.wall}
	for line := range strings.Lines(string(output)) {
		var result struct {
			Name        string            `json:"name"`
			Synthetic   *prover.Synthetic `json:"synthetic"`
			Explanation []prover.Section  `json:"explanation"`
		}
		if err := json.Unmarshal([]byte(line), &result); err != nil {
			return s, err
		}
		if s.problems++; result.Synthetic != nil {
			s.steps = append(s.steps, len(result.Synthetic.Steps))
			s.withPoints, s.withCase = s.withPoints+min(1, len(result.Synthetic.Points)), s.withCase+min(1, len(result.Synthetic.Case))
			continue
		}
		if s.missed = append(s.missed, result.Name); len(result.Explanation) > 0 && result.Explanation[0].Title == "Synthetic proof" {
			s.byLemma++
		}
	}
	if err == nil && s.problems == 0 {
		err = fmt.Errorf("geoprove gave no results: %s", m.stderr)
	}
	return s, err
}
