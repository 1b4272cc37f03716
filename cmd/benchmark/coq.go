package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/dsl"
)

// The limits on exporting one theorem, and on checking it.
const (
	exportLimit = 10 * time.Second
	coqLimit    = 30 * time.Second
)

// What can become of a theorem.
const (
	coqAccepted    = "accepted"
	coqNotExported = "not exported"
	coqTooSlow     = "over the limit"
	coqRefused     = "refused"
)

// runCoq exports each true theorem of the corpus to a file of its own, and has coqc check it.
func runCoq(ctx context.Context, b *bench) error {
	if _, err := exec.LookPath("coqc"); err != nil {
		return err
	}
	corpus, err := readCorpus(b.only)
	if err != nil {
		return err
	}
	fates, times := map[string][]string{}, []time.Duration{}
	for _, t := range corpus {
		if t.Expect != "" && t.Expect != dsl.True {
			continue
		}
		fate, wall, err := b.checkInCoq(ctx, t)
		if err != nil {
			return err
		}
		if fates[fate] = append(fates[fate], t.Name); fate == coqAccepted {
			times = append(times, wall)
		}
	}
	rows := [][]string{{"true theorems", "count", "coqc: median", "slowest"}, {coqAccepted, strconv.Itoa(len(times)), "", ""}}
	if slices.Sort(times); len(times) > 0 {
		rows[1][2], rows[1][3] = seconds(times[len(times)/2]), seconds(slices.Max(times))
	}
	for _, fate := range []string{coqNotExported, coqTooSlow, coqRefused} {
		rows = append(rows, []string{fate, strconv.Itoa(len(fates[fate])), "", ""})
	}
	b.table(rows)
	if refused := fates[coqRefused]; len(refused) > 0 {
		return fmt.Errorf("coqc refuses %s", strings.Join(refused, ", "))
	}
	return nil
}

func (b *bench) checkInCoq(ctx context.Context, t *dsl.Theorem) (fate string, wall time.Duration, err error) {
	statement, err := b.write("theorem.geo", t.String())
	if err != nil {
		return "", 0, err
	}
	exported, err := b.run(ctx, exportLimit, b.geoprove, "export", "--to", "coq", statement)
	if err != nil || exported.timedOut || exported.status != 0 {
		return coqNotExported, 0, err
	}
	script := strings.TrimSuffix(statement, ".geo") + ".v"
	if err := os.Rename(exported.stdout, script); err != nil {
		return "", 0, err
	}
	switch checked, err := b.run(ctx, coqLimit, "coqc", "-noglob", script); {
	case err != nil || checked.timedOut:
		return coqTooSlow, 0, err
	case checked.status != 0:
		return coqRefused, 0, nil
	default:
		return coqAccepted, checked.wall, nil
	}
}
