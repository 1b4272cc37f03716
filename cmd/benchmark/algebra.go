package main

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"
)

const (
	algebraLimit = time.Minute
	// An example may take twice Singular's time, or algebraFloor if that is more.
	algebraFloor = 50 * time.Millisecond
)

// algebraExample is one job for both programs.
type algebraExample struct {
	name string
	// files hold the input of geoprove, and follow the command on its command line.
	command string
	files   []string
	// singular is a script that prints the same answer.
	singular string
}

// runAlgebra compares whole processes, start-up and printing included.
func runAlgebra(ctx context.Context, b *bench) error {
	rows := [][]string{{"example", "geoprove", "Singular", "geoprove/Singular", "within target"}}
	for _, e := range slices.Concat(idealExamples(), parametricExamples(), surfaceExamples()) {
		if !strings.Contains(e.name, b.only) {
			continue
		}
		ours, peer, err := b.compareExample(ctx, e)
		if err != nil {
			return fmt.Errorf("%s: %w", e.name, err)
		}
		within := "no"
		if !ours.timedOut && ours.wall <= max(algebraFloor, 2*peer.wall) {
			within = "yes"
		}
		rows = append(rows, []string{
			e.name, ours.atLeast(seconds(ours.wall)), peer.atLeast(seconds(peer.wall)), ratio(ours.wall, peer.wall), within,
		})
	}
	b.table(rows)
	return nil
}

func (b *bench) compareExample(ctx context.Context, e algebraExample) (ours, peer measurement, err error) {
	arguments := strings.Fields("algebra " + e.command)
	for k, text := range e.files {
		path, err := b.write(fmt.Sprintf("input%d.geo", k), text)
		if err != nil {
			return ours, peer, err
		}
		arguments = append(arguments, path)
	}
	script, err := b.write("script", "option(redSB); option(noloadLib);\n"+e.singular+"\nquit;\n")
	if err != nil {
		return ours, peer, err
	}
	if ours, err = b.answered(ctx, b.geoprove, arguments...); err != nil {
		return ours, peer, err
	}
	peer, err = b.answered(ctx, "Singular", "-q", "--no-rc", script)
	return ours, peer, err
}

// answered measures a program that must print an answer and no error, which Singular marks with a question mark.
func (b *bench) answered(ctx context.Context, program string, arguments ...string) (measurement, error) {
	m, err := b.best(func() (measurement, error) { return b.run(ctx, algebraLimit, program, arguments...) })
	if err != nil || m.timedOut {
		return m, err
	}
	output, err := os.ReadFile(m.stdout)
	if err == nil && (m.status != 0 || len(output) == 0 || slices.Contains(output, '?')) {
		err = fmt.Errorf("%s failed: %s%s", program, output, m.stderr)
	}
	return m, err
}
