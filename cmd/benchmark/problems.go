package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/geoprove/geoprove/dsl/source"
)

// problemLimit is the time that a prover has for one problem. A timeout counts as that long.
const problemLimit = 10 * time.Second

// problemSet is the problems of a shared file that have one right verdict.
type problemSet struct {
	path, file, verdict string
	names               []string
}

// problems returns the selected problems of a file whose right verdict is the given one, by the table of verdicts or by
// their expect lines.
func (b *bench) problems(name, verdict string) (problemSet, error) {
	set := problemSet{path: filepath.Join(b.shared, "problems", name), file: filepath.Base(name), verdict: verdict}
	table, err := os.ReadFile(filepath.Join(b.shared, "problems", "jgex", "expected.tsv"))
	if err != nil {
		return set, err
	}
	listed := map[string]bool{}
	for line := range strings.Lines(string(table)) {
		listed[strings.TrimSpace(line)] = true
	}
	file, err := os.Open(set.path)
	if err != nil {
		return set, err
	}
	defer file.Close()
	for entry := range source.Read(set.path, file, source.Options{}) {
		theorem, err := entry.Theorem()
		right := listed[set.file+"\t"+entry.Name+"\t"+verdict] || err == nil && string(theorem.Expect) == verdict
		if right && (strings.Contains(entry.Name, b.only) || strings.Contains(set.file, b.only)) {
			set.names = append(set.names, entry.Name)
		}
	}
	return set, nil
}

func exactly(names ...string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = regexp.QuoteMeta(name)
	}
	return "^(" + strings.Join(quoted, "|") + ")$"
}

// proveSet runs one process of geoprove on a whole set. The times of the problems are those that it reports.
// Singular finds no conditions, so little work goes into them.
func (b *bench) proveSet(ctx context.Context, set problemSet, method string) (score, error) {
	defer os.Setenv("GOMAXPROCS", os.Getenv("GOMAXPROCS"))
	if err := os.Setenv("GOMAXPROCS", "1"); err != nil {
		return score{}, err
	}
	m, err := b.best(func() (measurement, error) {
		return b.run(ctx, time.Duration(len(set.names)+1)*problemLimit, b.geoprove, "prove", "--jobs", "1", "--format", "json",
			"--conditions", "quick", "--method", method, "--timeout", problemLimit.String(),
			"--only", exactly(set.names...), set.path)
	})
	if err != nil {
		return score{}, err
	}
	output, err := os.ReadFile(m.stdout)
	s := score{total: m.wall, memory: m.memory}
	for line := range strings.Lines(string(output)) {
		var result struct {
			Name    string  `json:"name"`
			Verdict string  `json:"verdict"`
			Seconds float64 `json:"seconds"`
		}
		if err := json.Unmarshal([]byte(line), &result); err != nil {
			return s, err
		}
		if result.Verdict == set.verdict {
			s.right++
		}
		s.times = append(s.times, problemTime{result.Name, time.Duration(result.Seconds * float64(time.Second))})
	}
	if err == nil && len(s.times) != len(set.names) {
		err = fmt.Errorf("geoprove gave %d results for %d problems: %s", len(s.times), len(set.names), m.stderr)
	}
	return s, err
}

// singularSet runs Singular on each problem of a set. The suites share the results.
func (b *bench) singularSet(ctx context.Context, set problemSet) (score, error) {
	if s, done := b.singular[set.file]; done {
		return s, nil
	}
	fmt.Fprintf(os.Stderr, "running Singular on %d problems of %s\n", len(set.names), set.file)
	runs, proved := make([]measurement, len(set.names)), make([]bool, len(set.names))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(1, b.peerJobs))
	for i, name := range set.names {
		group.Go(func() (err error) {
			own := *b
			own.scratch = filepath.Join(b.scratch, "problem"+strconv.Itoa(i))
			if runs[i], proved[i], err = own.singularProblem(ctx, set.path, name); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
			return os.RemoveAll(own.scratch)
		})
	}
	if err := group.Wait(); err != nil {
		return score{}, err
	}
	var s score
	for i, m := range runs {
		s.total, s.memory, s.times = s.total+m.wall, max(s.memory, m.memory), append(s.times, problemTime{set.names[i], m.wall})
		if proved[i] {
			s.right++
		}
	}
	b.singular[set.file] = s
	return s, nil
}

// singularProblem measures Singular on the export of a problem. The export itself is not counted.
func (b *bench) singularProblem(ctx context.Context, path, name string) (m measurement, proved bool, err error) {
	if err := os.MkdirAll(b.scratch, 0o700); err != nil {
		return m, false, err
	}
	script := filepath.Join(b.scratch, "script")
	m, err = b.run(ctx, time.Minute, b.geoprove, "export", "--to", "singular", "--only", exactly(name), "-o", script, path)
	if err != nil {
		return m, false, err
	} else if m.status != 0 {
		return m, false, fmt.Errorf("the export failed: %s", m.stderr)
	}
	m, err = b.best(func() (measurement, error) { return b.run(ctx, problemLimit, "Singular", "-q", "--no-rc", script) })
	if err != nil || m.timedOut {
		return m, false, err
	}
	output, err := os.ReadFile(m.stdout)
	proved = string(output) == name+": true\n"
	if err == nil && !proved && string(output) != name+": not proved\n" {
		err = fmt.Errorf("the script failed: %s%s", output, m.stderr)
	}
	return m, proved, err
}
