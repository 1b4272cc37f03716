package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/geoprove/geoprove/prover/singular"
)

// compareWithSingular measures a method and Singular on sets of problems, on one thread and with one limit for both.
// Totals are mostly timeouts, so the second table has only the problems that both finish.
func (b *bench) compareWithSingular(ctx context.Context, method string, sets []problemSet) error {
	totals := [][]string{{"file", "problems", "geoprove", "finishes", "Singular", "finishes", "Singular/geoprove"}}
	common := [][]string{{"file", "both finish", "geoprove", "Singular", "Singular/geoprove", "median ratio"}}
	details := [][]string{{"file", "prover", "right", "median", "slowest", "memory"}}
	for _, set := range sets {
		ours, err := b.proveSet(ctx, set, method)
		if err != nil {
			return fmt.Errorf("%s: %w", set.file, err)
		}
		peer, err := b.singularSet(ctx, set)
		if err != nil {
			return fmt.Errorf("%s: %w", set.file, err)
		}
		totals = append(totals, []string{
			set.file, strconv.Itoa(len(set.names)), seconds(ours.sum()), strconv.Itoa(len(ours.finished)),
			seconds(peer.sum()), strconv.Itoa(len(peer.finished)), ratio(peer.sum(), ours.sum()),
		})
		common = append(common, append([]string{set.file}, finishedByBoth(ours, peer)...))
		details = append(details,
			[]string{set.file, "geoprove", strconv.Itoa(ours.right), ours.median(), ours.slowest(), megabytes(ours.memory)},
			[]string{set.file, "Singular", strconv.Itoa(peer.right), peer.median(), peer.slowest(), megabytes(peer.memory)})
	}
	fmt.Fprintf(b.out, "Each prover times itself, so no process start-up counts. A timeout counts as %s.\n\n", problemLimit)
	b.table(totals)
	b.table(common)
	b.table(details)
	return nil
}

// finishedByBoth returns the cells that compare two provers on the problems that both finish: how many there are, the
// two totals, their ratio, and the median of the ratios of single problems.
func finishedByBoth(ours, peer score) []string {
	var ourTotal, peerTotal time.Duration
	var ratios []float64
	for name, our := range ours.finished {
		if their, ok := peer.finished[name]; ok {
			ourTotal, peerTotal, ratios = ourTotal+our, peerTotal+their, append(ratios, their.Seconds()/our.Seconds())
		}
	}
	if len(ratios) == 0 {
		return []string{"0", "", "", "", ""}
	}
	slices.Sort(ratios)
	return []string{
		strconv.Itoa(len(ratios)), seconds(ourTotal), seconds(peerTotal), ratio(peerTotal, ourTotal),
		fmt.Sprintf("%.2f", ratios[len(ratios)/2]),
	}
}

// singularSet runs Singular on each problem of a set. The suites share the results.
func (b *bench) singularSet(ctx context.Context, set problemSet) (score, error) {
	if s, done := b.singular[set.file]; done {
		return s, nil
	}
	fmt.Fprintf(os.Stderr, "running Singular on %d problems of %s\n", len(set.names), set.file)
	runs, proved := make([]measurement, len(set.names)), make([]bool, len(set.names))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(1, b.peerJobs))
	for i, name := range set.names {
		group.Go(func() (err error) {
			own := *b
			own.scratch = filepath.Join(b.scratch, "problem"+strconv.Itoa(i))
			if runs[i], proved[i], err = own.singularProblem(ctx, set.path, name); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
			return os.RemoveAll(own.scratch)
		})
	}
	if err := group.Wait(); err != nil {
		return score{}, err
	}
	var s score
	for i, m := range runs {
		s.total, s.memory = s.total+m.wall, max(s.memory, m.memory)
		s.record(set.names[i], m.wall, !m.timedOut, proved[i])
	}
	b.singular[set.file] = s
	return s, nil
}

// singularProblem measures Singular on the export of a problem. The export itself is not counted.
func (b *bench) singularProblem(ctx context.Context, path, name string) (m measurement, proved bool, err error) {
	if err := os.MkdirAll(b.scratch, 0o700); err != nil {
		return m, false, err
	}
	export := filepath.Join(b.scratch, "export")
	m, err = b.run(ctx, time.Minute, b.geoprove, "export", "--to", "singular", "--only", exactly(name), "-o", export, path)
	if err != nil {
		return m, false, err
	} else if m.status != 0 {
		return m, false, fmt.Errorf("the export failed: %s", m.stderr)
	}
	script, err := os.ReadFile(export)
	if err != nil {
		return m, false, err
	}
	m, output, err := b.timeSingular(ctx, problemLimit, strings.TrimSuffix(string(script), singular.Quit))
	if err != nil || m.timedOut {
		return m, false, err
	}
	proved = output == name+": true\n"
	if !proved && output != name+": not proved\n" {
		err = fmt.Errorf("the script failed: %s%s", output, m.stderr)
	}
	return m, proved, err
}

// timeSingular runs commands in Singular and returns what they print. The time is that of Singular's own wall clock
// from the first command to the last, which leaves out the start of the process.
func (b *bench) timeSingular(ctx context.Context, limit time.Duration, commands string) (measurement, string, error) {
	script, err := b.write("script", "system(\"--ticks-per-sec\", 1000000);\nint started = rtimer;\n"+commands+
		"print(\"took \" + string(rtimer - started) + \"us\");\n"+singular.Quit)
	if err != nil {
		return measurement{}, "", err
	}
	var printed string
	m, err := b.best(func() (measurement, error) {
		m, err := b.run(ctx, limit, "Singular", "-q", "--no-rc", script)
		if err != nil || m.timedOut {
			return m, err
		}
		output, err := os.ReadFile(m.stdout)
		parts := regexp.MustCompile(`(?s)^(.*)took (\d+us)\n$`).FindStringSubmatch(string(output))
		if parts == nil {
			return m, errors.Join(err, fmt.Errorf("no time came from Singular: %s%s", output, m.stderr))
		}
		printed = parts[1]
		m.wall, err = time.ParseDuration(parts[2])
		return m, err
	})
	return m, printed, err
}
