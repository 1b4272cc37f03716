package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// runCertificates compares checking with proving, and with proving while certificates are written.
func runCertificates(ctx context.Context, b *bench) error {
	rows := [][]string{{
		"input", "certificates", "prove", "prove and write", "write / prove", "check", "check / prove", "median", "largest",
	}}
	problems := func(name string) string { return filepath.Join(b.shared, "problems", name) }
	for _, input := range []string{
		"--corpus", problems("chou.geo"), problems("jgex/imo_ag_30.txt"), problems("jgex/jgex_ag_231.txt"),
		problems("jgex/olympiad.txt"), problems("jgex/false.txt"),
	} {
		name := strings.TrimPrefix(filepath.Base(input), "--")
		if !strings.Contains(name, b.only) {
			continue
		}
		row, err := b.certify(ctx, input)
		if err != nil {
			return err
		}
		rows = append(rows, append([]string{name}, row...))
	}
	b.table(rows)
	return nil
}

func (b *bench) certify(ctx context.Context, input string) ([]string, error) {
	// The commands take turns, so that a slow minute of the machine hits all. Each round writes into a new folder.
	var times [3]measurement
	var folder string
	for round := range max(1, b.repeat) {
		folder = filepath.Join(b.scratch, fmt.Sprint("certificates", filepath.Base(input), round))
		for i, arguments := range [][]string{
			{"prove", "-q", input}, {"prove", "-q", "--certificates", folder, input}, {"check", "-q", folder},
		} {
			m, err := b.run(ctx, bulkLimit, b.geoprove, arguments...)
			if err != nil {
				return nil, err
			}
			// The status of prove also counts false and unreadable problems; a missing certificate is on standard error.
			if len(m.stderr) > 0 || m.status != 0 && arguments[0] == "check" {
				return nil, fmt.Errorf("%v ended with status %d\n%s", arguments, m.status, m.stderr)
			}
			if round == 0 || m.wall < times[i].wall {
				times[i] = m
			}
		}
	}
	sizes, err := fileSizes(folder)
	if err != nil {
		return nil, err
	}
	kilobytes := func(bytes int64) string { return fmt.Sprintf("%.1f kB", float64(bytes)/1000) }
	return []string{
		strconv.Itoa(len(sizes)), seconds(times[0].wall), seconds(times[1].wall), ratio(times[1].wall, times[0].wall),
		seconds(times[2].wall), ratio(times[2].wall, times[0].wall), kilobytes(sizes[len(sizes)/2]), kilobytes(sizes[len(sizes)-1]),
	}, nil
}

// fileSizes returns those of a folder's files in ascending order.
func fileSizes(folder string) ([]int64, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	sizes := make([]int64, len(entries))
	for i, entry := range entries {
		info, err := entry.Info()
		if err != nil {
			return nil, err
		}
		sizes[i] = info.Size()
	}
	slices.Sort(sizes)
	return sizes, nil
}
