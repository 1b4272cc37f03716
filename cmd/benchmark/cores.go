package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// runCores compares one core with two. GOMAXPROCS confines the reader and the collector as well as the workers.
func runCores(ctx context.Context, b *bench) error {
	const files, perFile = 50, 100
	folder := filepath.Join(b.scratch, "folder")
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}
	for i := range files {
		if err := generateFile(filepath.Join(folder, strconv.Itoa(i)+".geo"), i*perFile, perFile); err != nil {
			return err
		}
	}
	defer os.Setenv("GOMAXPROCS", os.Getenv("GOMAXPROCS"))
	rows := [][]string{{"input", "one core", "two cores", "speed-up"}}
	for _, input := range []struct{ name, argument string }{
		{fmt.Sprintf("%d generated problems in %d files", files*perFile, files), folder},
		{"the corpus", "--corpus"},
	} {
		if !strings.Contains(input.name, b.only) {
			continue
		}
		var m [2]measurement
		for i := range m {
			err := os.Setenv("GOMAXPROCS", strconv.Itoa(i+1))
			if err == nil {
				m[i], err = b.best(func() (measurement, error) { return b.proveAll(ctx, input.argument) })
			}
			if err != nil {
				return err
			}
		}
		rows = append(rows, []string{input.name, seconds(m[0].wall), seconds(m[1].wall), ratio(m[0].wall, m[1].wall)})
	}
	b.table(rows)
	return nil
}
