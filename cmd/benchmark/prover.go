package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"time"
)

// runProver compares the default method with Singular, and times false statements.
func runProver(ctx context.Context, b *bench) error {
	if err := b.compareProvers(ctx, "auto", jgexFiles()); err != nil {
		return err
	}
	set, err := b.problems("jgex/false.txt", "false")
	if err != nil || len(set.names) == 0 {
		return err
	}
	ours, err := b.proveSet(ctx, set, "auto")
	if err != nil {
		return err
	}
	b.table([][]string{
		{"false statements", "problems", "refuted", "geoprove", "median", "slowest", "memory"},
		{set.file, strconv.Itoa(len(set.names)), strconv.Itoa(ours.right), seconds(ours.total), ours.median(), ours.slowest(),
			megabytes(ours.memory)},
	})
	return nil
}

// runKapur compares the general method alone with Singular.
func runKapur(ctx context.Context, b *bench) error {
	return b.compareProvers(ctx, "kapur", append([]string{"chou.geo"}, jgexFiles()...))
}

func jgexFiles() []string {
	return []string{"jgex/imo_ag_30.txt", "jgex/jgex_ag_231.txt", "jgex/olympiad.txt"}
}

// score is how one prover did on a set of problems.
type score struct {
	// total is the time of the whole process for geoprove, and the sum over one process a problem for Singular.
	total  time.Duration
	times  []problemTime
	right  int
	memory int64
}

type problemTime struct {
	name string
	time time.Duration
}

func (s score) sorted() []problemTime {
	return slices.SortedFunc(slices.Values(s.times), func(a, b problemTime) int { return cmp.Compare(a.time, b.time) })
}

func (s score) median() string { return milliseconds(s.sorted()[len(s.times)/2].time) }

func (s score) slowest() string {
	worst := s.sorted()[len(s.times)-1]
	return fmt.Sprintf("%s (%s)", seconds(worst.time), worst.name)
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.2f ms", 1000*d.Seconds()) }

// compareProvers measures the true problems of each file, on one thread and with one limit for both provers.
func (b *bench) compareProvers(ctx context.Context, method string, files []string) error {
	totals := [][]string{{"file", "true problems", "geoprove", "proved", "Singular", "proved", "Singular/geoprove"}}
	details := [][]string{{"file", "prover", "median", "slowest", "memory"}}
	for _, file := range files {
		set, err := b.problems(file, "true")
		if err != nil {
			return err
		}
		if len(set.names) == 0 {
			continue
		}
		ours, err := b.proveSet(ctx, set, method)
		if err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
		peer, err := b.singularSet(ctx, set)
		if err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
		totals = append(totals, []string{
			set.file, strconv.Itoa(len(set.names)), seconds(ours.total), strconv.Itoa(ours.right),
			seconds(peer.total), strconv.Itoa(peer.right), ratio(peer.total, ours.total),
		})
		details = append(details,
			[]string{set.file, "geoprove", ours.median(), ours.slowest(), megabytes(ours.memory)},
			[]string{set.file, "Singular", peer.median(), peer.slowest(), megabytes(peer.memory)})
	}
	if len(totals) == 1 {
		return fmt.Errorf("no true problem has %q in its name or that of its file", b.only)
	}
	b.table(totals)
	b.table(details)
	return nil
}
