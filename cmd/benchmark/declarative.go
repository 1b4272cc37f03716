package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/dsl/source"
)

// noticeable is a time that users notice for one problem.
const noticeable = 2 * time.Second

// wholeFile returns the selected problems of a shared file, all of which have one of some verdicts.
func (b *bench) wholeFile(name, verdicts string) (problemSet, error) {
	set := problemSet{path: filepath.Join(b.shared, name), file: filepath.Base(name), verdict: verdicts}
	file, err := os.Open(set.path)
	if err != nil {
		return set, err
	}
	defer file.Close()
	for entry := range source.Read(set.path, file, source.Options{}) {
		if strings.Contains(entry.Name, b.only) || strings.Contains(set.file, b.only) {
			set.names = append(set.names, entry.Name)
		}
	}
	return set, nil
}

func waitingHeader() []string {
	return []string{"file", "program", "problems", "right", "total", "over " + noticeable.String(), "median", "slowest decided", "memory"}
}

// waiting returns a row that tells how long a user waits for the problems of a set.
func waiting(set problemSet, program string, s score) []string {
	var decided score
	slow := 0
	for _, t := range s.times {
		if _, finished := s.finished[t.name]; finished {
			decided.times = append(decided.times, t)
		}
		if t.time > noticeable {
			slow++
		}
	}
	slowest := ""
	if len(decided.times) > 0 {
		slowest = decided.slowest()
	}
	return []string{
		set.file, program, strconv.Itoa(len(set.names)), strconv.Itoa(s.right), seconds(s.total), strconv.Itoa(slow), s.median(),
		slowest, megabytes(s.memory),
	}
}

// runConverses times all converses, and compares them with Singular. That takes very long, so it may get only a sample.
func runConverses(ctx context.Context, b *bench) error {
	set, err := b.wholeFile("declarative/converses.geo", "true|partly-true")
	if err != nil {
		return err
	} else if len(set.names) == 0 {
		return fmt.Errorf("no converse has %q in its name", b.only)
	}
	ours, err := b.proveSet(ctx, set, "auto")
	if err != nil {
		return err
	}
	b.table([][]string{waitingHeader(), waiting(set, "geoprove", ours)})
	sampled, unexported := set, 0
	sampled.names = nil
	for some := range slices.Chunk(set.names, max(1, b.stride)) {
		// The export first splits the statement into its families, to tell Singular the parameters.
		m, err := b.run(ctx, noticeable, b.geoprove, "export", "--to", "singular", "--only", exactly(some[0]), set.path)
		switch {
		case err != nil:
			return err
		case m.timedOut:
			unexported++
		default:
			sampled.names = append(sampled.names, some[0])
		}
	}
	fmt.Fprintf(b.out, "Left out for both, as their export takes more than %s: %d.\n", noticeable, unexported)
	if len(sampled.names) == 0 {
		return nil
	}
	return b.compareWithSingular(ctx, "auto", []problemSet{sampled})
}

// runContest has the release as its peer, since Kapur's test cannot use the inequalities that these problems rest on.
func runContest(ctx context.Context, b *bench) error {
	old, err := b.release(ctx)
	if err != nil {
		return err
	}
	rows := [][]string{waitingHeader()}
	for _, file := range []string{"statements/three_roots.txt", "statements/contest.geo"} {
		set, err := b.wholeFile(file, "true")
		if err != nil {
			return err
		} else if len(set.names) == 0 {
			continue
		}
		ours, theirs, err := b.proveBeside(ctx, old, set)
		if err != nil {
			return err
		}
		rows = append(rows, waiting(set, "geoprove", ours), waiting(set, releaseCommit, theirs))
	}
	b.table(rows)
	return nil
}
