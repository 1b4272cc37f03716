package main

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/geoprove/geoprove/prover"
)

// runRelease shows whether what was quick at the release has become slower, or takes more memory.
func runRelease(ctx context.Context, b *bench) error {
	old, err := b.release(ctx)
	if err != nil {
		return err
	}
	rows := [][]string{{"input", "geoprove", releaseCommit, "geoprove/" + releaseCommit, "memory", "at " + releaseCommit}}
	add := func(name string, ours, theirs time.Duration, ourMemory, theirMemory int64) {
		rows = append(rows, []string{
			name, seconds(ours), seconds(theirs), ratio(ours, theirs), megabytes(ourMemory), megabytes(theirMemory),
		})
	}
	for _, file := range append(jgexFiles(), "jgex/false.txt") {
		set, err := b.wholeFile("problems/"+file, "")
		if err != nil {
			return err
		} else if len(set.names) == 0 {
			continue
		}
		ours, theirs, err := b.proveBeside(ctx, old, set)
		if err != nil {
			return err
		}
		add(set.file, ours.total, theirs.total, ours.memory, theirs.memory)
	}
	if path := filepath.Join(b.scratch, "bulk.geo"); strings.Contains(filepath.Base(path), b.only) {
		if err := generateFile(path, 0, 10_000); err != nil {
			return err
		}
		var runs [2]measurement
		for i, side := range []*bench{b, old} {
			if runs[i], err = side.best(func() (measurement, error) { return side.proveAll(ctx, path) }); err != nil {
				return err
			}
		}
		add("bulk, 10,000", runs[0].wall, runs[1].wall, runs[0].memory, runs[1].memory)
	}
	b.table(rows)
	return nil
}

// proveBeside measures this program and an older one on a set.
func (b *bench) proveBeside(ctx context.Context, old *bench, set problemSet) (ours, theirs score, err error) {
	if ours, err = b.proveSet(ctx, set, "auto"); err == nil {
		theirs, err = old.proveSet(ctx, set, "auto")
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", set.file, err)
	}
	return ours, theirs, err
}

// prove returns the arguments that begin a run with some effort on the conditions. The release has only the quick one.
func (b *bench) prove(effort prover.Effort) []string {
	if b.geoprove == b.released {
		return []string{"prove", "--format", "json"}
	}
	return []string{"prove", "--format", "json", "--conditions", string(effort)}
}
