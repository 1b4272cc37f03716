package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"io"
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

// runSystems compares grevlex bases on one thread. Our times are those of the whole process, printing included; the other
// programs print nothing, and time the computation themselves.
func runSystems(ctx context.Context, b *bench) error {
	paths, err := filepath.Glob(filepath.Join(b.shared, "systems", "*"+b.only+"*.ms"))
	if err != nil || len(paths) == 0 {
		return fmt.Errorf("no file in %s matches *%s*.ms", filepath.Join(b.shared, "systems"), b.only)
	}
	own := [][]string{{
		"system", "basis", releaseCommit, "memory", "exact", "memory", releaseCommit + "/exact",
		"probabilistic", releaseCommit + "/probabilistic",
	}}
	peers := [][]string{{"system", "giac", "geoprove/giac", "Singular", "Singular/geoprove"}}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".ms")
		fmt.Fprintln(os.Stderr, "measuring", name)
		s, err := readSystem(path)
		if err != nil {
			return err
		}
		ours, cells, err := b.compareWithRelease(ctx, s)
		own = append(own, append([]string{name}, cells...))
		if err == nil && b.slowPeers {
			cells, err = b.compareWithPeers(ctx, s, ours)
			peers = append(peers, append([]string{name}, cells...))
		}
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	b.table(own)
	if b.slowPeers {
		b.table(peers)
	}
	return nil
}

// compareWithRelease measures the default way, the release and, modulo a prime, the probabilistic way. All must print
// the same basis.
func (b *bench) compareWithRelease(ctx context.Context, s system) (ours computedBasis, cells []string, err error) {
	release, err := b.release(ctx)
	if err != nil {
		return ours, nil, err
	}
	old, err := release.groebner(ctx, s)
	if err != nil {
		return ours, nil, err
	}
	if ours, err = b.groebner(ctx, s); err != nil {
		return ours, nil, err
	}
	probable, chance := ours, []string{"", ""}
	if s.characteristic != 0 {
		probable, err = b.groebner(ctx, s, "--probabilistic")
		chance = []string{seconds(probable.wall), ratio(old.wall, probable.wall)}
	}
	if err == nil && (ours.digest != old.digest || probable.digest != old.digest) {
		err = errors.New("the bases differ")
	}
	return ours, append([]string{
		strconv.Itoa(ours.size), seconds(old.wall), megabytes(old.memory), seconds(ours.wall), megabytes(ours.memory),
		ratio(old.wall, ours.wall),
	}, chance...), err
}

func (b *bench) compareWithPeers(ctx context.Context, s system, ours computedBasis) ([]string, error) {
	giac, err := b.best(func() (measurement, error) { return b.giac(ctx, s, ours.size) })
	if err != nil {
		return nil, err
	}
	singular, err := b.singularStd(ctx, s, ours.size, max(singularLeast, singularFactor*ours.wall))
	return []string{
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

// computedBasis is a run of geoprove on a system, with the number of polynomials that it printed and a hash of them.
type computedBasis struct {
	measurement
	size   int
	digest uint64
}

func (b *bench) groebner(ctx context.Context, s system, flags ...string) (computedBasis, error) {
	arguments := append([]string{"algebra", "groebner", "--order", "grevlex", "--threads", "1", s.path}, flags...)
	m, err := b.best(func() (measurement, error) { return b.run(ctx, systemLimit, b.geoprove, arguments...) })
	basis := computedBasis{measurement: m}
	if err != nil {
		return basis, err
	}
	if m.status != 0 {
		return basis, fmt.Errorf("geoprove failed: %s", m.stderr)
	}
	output, err := os.Open(m.stdout)
	if err != nil {
		return basis, err
	}
	defer output.Close()
	hash := fnv.New64a()
	lines := bufio.NewScanner(io.TeeReader(output, hash))
	for lines.Buffer(nil, math.MaxInt); lines.Scan(); {
		basis.size++
	}
	basis.digest = hash.Sum64()
	return basis, lines.Err()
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
