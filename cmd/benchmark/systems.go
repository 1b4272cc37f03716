package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/engine/msolve"
	"github.com/geoprove/geoprove/engine/poly"
)

const (
	systemLimit = 10 * time.Minute
	// Singular is stopped once it has taken this many times our time, since std needs hours for some systems.
	singularFactor = 20
	singularLeast  = 10 * time.Second
)

// system is a file of polynomials, in the notation that both peers read.
type system struct {
	path, variables, polynomials string
	characteristic               uint64
}

// runSystems compares grevlex bases on one thread. Our time is that of the whole process, printing included; the
// peers print nothing, and giac's time is the one that it reports for the computation alone.
func runSystems(ctx context.Context, b *bench) error {
	paths, err := filepath.Glob(filepath.Join(b.shared, "systems", "*"+b.only+"*.ms"))
	if err != nil || len(paths) == 0 {
		return fmt.Errorf("no file in %s matches *%s*.ms", filepath.Join(b.shared, "systems"), b.only)
	}
	rows := [][]string{{"system", "basis", "geoprove", "memory", "giac", "geoprove/giac", "Singular", "Singular/geoprove"}}
	for _, path := range paths {
		fmt.Fprintln(os.Stderr, "measuring", filepath.Base(path))
		row, err := b.compareSystem(ctx, path)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		rows = append(rows, row)
	}
	b.table(rows)
	return nil
}

func (b *bench) compareSystem(ctx context.Context, path string) ([]string, error) {
	s, err := readSystem(path)
	if err != nil {
		return nil, err
	}
	ours, size, err := b.groebner(ctx, s)
	if err != nil {
		return nil, err
	}
	giac, err := b.best(func() (measurement, error) { return b.giac(ctx, s, size) })
	if err != nil {
		return nil, err
	}
	singular, err := b.singularStd(ctx, s, size, max(singularLeast, singularFactor*ours.wall))
	return []string{
		strings.TrimSuffix(filepath.Base(path), ".ms"), strconv.Itoa(size), seconds(ours.wall), megabytes(ours.memory),
		seconds(giac.wall), ratio(ours.wall, giac.wall),
		singular.atLeast(seconds(singular.wall)), singular.atLeast(ratio(singular.wall, ours.wall)),
	}, err
}

func readSystem(path string) (system, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return system{}, err
	}
	s, err := msolve.Parse(nil, path, string(text))
	if err != nil {
		return system{}, err
	}
	ring := poly.NewRing(nil, len(s.Variables))
	polynomials := make([]string, len(s.Polynomials))
	for i, p := range s.Polynomials {
		polynomials[i] = ring.Format(p, s.Variables)
	}
	return system{path, strings.Join(s.Variables, ","), strings.Join(polynomials, ","), s.Characteristic}, nil
}

// groebner measures geoprove, and returns the size of its basis.
func (b *bench) groebner(ctx context.Context, s system) (m measurement, size int, err error) {
	m, err = b.best(func() (measurement, error) {
		return b.run(ctx, systemLimit, b.geoprove, "algebra", "groebner", "--order", "grevlex", "--threads", "1", s.path)
	})
	if err != nil {
		return m, 0, err
	}
	if m.status != 0 {
		return m, 0, fmt.Errorf("geoprove failed: %s", m.stderr)
	}
	output, err := os.Open(m.stdout)
	if err != nil {
		return m, 0, err
	}
	defer output.Close()
	lines := bufio.NewScanner(output)
	for lines.Buffer(nil, math.MaxInt); lines.Scan(); {
		size++
	}
	return m, size, lines.Err()
}

func (b *bench) giac(ctx context.Context, s system, size int) (measurement, error) {
	generators := "[" + s.polynomials + "]"
	if s.characteristic != 0 {
		generators += fmt.Sprintf(" %% %d", s.characteristic)
	}
	script := fmt.Sprintf("threads:=1:;\nG:=gbasis(%s,[%s],revlex):;\nprint(\"size \"+size(G)):;\n", generators, s.variables)
	path, err := b.write("script", script)
	if err != nil {
		return measurement{}, err
	}
	m, err := b.run(ctx, systemLimit, "giac", path)
	if err != nil || m.timedOut {
		return m, err
	}
	stdout, err := os.ReadFile(m.stdout)
	output := string(stdout) + m.stderr
	if err := errors.Join(err, checkSize("giac", output, size)); err != nil {
		return m, err
	}
	reported := regexp.MustCompile(`Groebner basis computation time ([0-9.]+)`).FindStringSubmatch(output)
	if reported == nil {
		return m, fmt.Errorf("giac reported no time: %s", output)
	}
	m.wall, err = time.ParseDuration(reported[1] + "s")
	return m, err
}

// singularStd leaves the tails unreduced, which is Singular's default and less work than ours.
func (b *bench) singularStd(ctx context.Context, s system, size int, limit time.Duration) (measurement, error) {
	commands := fmt.Sprintf("ring r = %d,(%s),dp;\nideal i = %s;\n\"size \"+string(size(std(i)));\n",
		s.characteristic, s.variables, s.polynomials)
	m, output, err := b.timeSingular(ctx, limit, commands)
	if err != nil || m.timedOut {
		return m, err
	}
	return m, checkSize("Singular", output, size)
}

// checkSize makes sure that a peer has found a basis of our size.
func checkSize(peer, output string, size int) error {
	if !strings.Contains(output, fmt.Sprintf("size %d\n", size)) {
		return fmt.Errorf("%s did not find a basis of %d polynomials: %s", peer, size, output)
	}
	return nil
}
