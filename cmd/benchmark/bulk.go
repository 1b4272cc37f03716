package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/geoprove/geoprove/prover"
)

// bulkLimit only guards against a hang.
const bulkLimit = 30 * time.Minute

// runBulk shows that ten times the problems take ten times the time, in the same memory.
func runBulk(ctx context.Context, b *bench) error {
	rows := [][]string{{"problems", "time", "against the first", "peak memory"}}
	var first measurement
	for _, count := range []int{10_000, 100_000} {
		path := filepath.Join(b.scratch, "bulk.geo")
		if err := generateFile(path, 0, count); err != nil {
			return err
		}
		m, err := b.best(func() (measurement, error) { return b.proveAll(ctx, path) })
		if err != nil {
			return err
		}
		if first.wall == 0 {
			first = m
		}
		rows = append(rows, []string{strconv.Itoa(count), seconds(m.wall), ratio(m.wall, first.wall), megabytes(m.memory)})
	}
	b.table(rows)
	return nil
}

// proveAll measures a bulk run in which every verdict must be the expected one.
func (b *bench) proveAll(ctx context.Context, arguments ...string) (measurement, error) {
	return b.proveWith(ctx, prover.Quick, arguments...)
}

// proveWith is proveAll with a given effort on the conditions.
func (b *bench) proveWith(ctx context.Context, effort prover.Effort, arguments ...string) (measurement, error) {
	command := append(b.prove(effort), arguments...)
	m, err := b.run(ctx, bulkLimit, b.geoprove, command...)
	if err == nil && m.status != 0 {
		err = fmt.Errorf("prove %v ended with status %d\n%s", arguments, m.status, m.stderr)
	}
	return m, err
}

// generateFile writes the problems numbered from first, never holding more than one.
func generateFile(path string, first, count int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	defer file.Close()
	w := bufio.NewWriter(file)
	for number := first; number < first+count; number++ {
		generateProblem(w, number)
	}
	return w.Flush()
}

// generateProblem moves the vertices of a triangle by random steps that cannot flatten it, and then makes a true or a
// false claim about the new triangle.
func generateProblem(w io.Writer, number int) {
	steps := []string{"midpoint(%[1]s, %[2]s)", "reflect(%[1]s, %[2]s)", "reflect(%[1]s, line(%[2]s, %[3]s))",
		"centroid(%[1]s, %[2]s, %[3]s)"}
	claims := []string{
		"let M = midpoint(%[1]s, %[2]s)\n  let N = midpoint(%[1]s, %[3]s)\n  prove parallel(MN, line(%[2]s, %[3]s))",
		"let G = centroid(%[1]s, %[2]s, %[3]s)\n  let H = orthocenter(%[1]s, %[2]s, %[3]s)\n" +
			"  let O = circumcenter(%[1]s, %[2]s, %[3]s)\n  prove collinear(G, H, O)",
		"let E = foot(%[2]s, line(%[1]s, %[3]s))\n  let F = foot(%[3]s, line(%[1]s, %[2]s))\n" +
			"  prove concyclic(%[2]s, %[3]s, E, F)",
		"let M = midpoint(%[2]s, %[3]s)\n  prove perpendicular(line(%[1]s, M), line(%[2]s, %[3]s))\n  expect false",
	}
	random := rand.New(rand.NewPCG(1, uint64(number)))
	v := []string{"A", "B", "C"}
	fmt.Fprintf(w, "theorem p%d {\n  points A, B, C\n", number)
	for i := range 1 + random.IntN(4) {
		random.Shuffle(len(v), func(i, j int) { v[i], v[j] = v[j], v[i] })
		step := fmt.Sprintf(steps[random.IntN(len(steps))], v[0], v[1], v[2])
		v[0] = "P" + strconv.Itoa(i)
		fmt.Fprintf(w, "  let %s = %s\n", v[0], step)
	}
	fmt.Fprintf(w, "  %s\n}\n", fmt.Sprintf(claims[random.IntN(len(claims))], v[0], v[1], v[2]))
}
