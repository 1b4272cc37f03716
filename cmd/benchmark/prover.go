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
	// total is the time of the whole process for geoprove, and the sum over the problems for a peer.
	total    time.Duration
	times    []problemTime
	finished map[string]time.Duration // the problems that got an answer, right or not, within the limit
	right    int
	memory   int64
}

// record adds a problem with the time that the prover reports for it.
func (s *score) record(name string, took time.Duration, finished, right bool) {
	s.times = append(s.times, problemTime{name, took})
	if s.finished == nil {
		s.finished = map[string]time.Duration{}
	}
	if finished {
		s.finished[name] = took
	}
	if right {
		s.right++
	}
}

// sum adds up the times of the problems.
func (s score) sum() (sum time.Duration) {
	for _, t := range s.times {
		sum += t.time
	}
	return sum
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

// compareProvers compares a method with Singular on the true problems of each file.
func (b *bench) compareProvers(ctx context.Context, method string, files []string) error {
	var sets []problemSet
	for _, file := range files {
		set, err := b.problems(file, "true")
		if err != nil {
			return err
		}
		if len(set.names) > 0 {
			sets = append(sets, set)
		}
	}
	if len(sets) == 0 {
		return fmt.Errorf("no true problem has %q in its name or that of its file", b.only)
	}
	return b.compareWithSingular(ctx, method, sets)
}
