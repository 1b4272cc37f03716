package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/prover"
)

// problemLimit is the time that a prover has for one problem. A timeout counts as that long.
const problemLimit = 10 * time.Second

// problemSet is the problems of a shared file that have one right verdict, or one of several, as in "a|b".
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

// proveAlone measures geoprove with one thread. Its peers find no conditions, so little work goes into them.
func (b *bench) proveAlone(ctx context.Context, limit time.Duration, arguments ...string) (measurement, error) {
	defer os.Setenv("GOMAXPROCS", os.Getenv("GOMAXPROCS"))
	if err := os.Setenv("GOMAXPROCS", "1"); err != nil {
		return measurement{}, err
	}
	common := append(b.prove(prover.Quick), "--jobs", "1", "--timeout", problemLimit.String())
	return b.best(func() (measurement, error) { return b.run(ctx, limit, b.geoprove, slices.Concat(common, arguments)...) })
}

// proveSet runs one process of geoprove on a whole set. The times of the problems are those that it reports.
func (b *bench) proveSet(ctx context.Context, set problemSet, method string) (score, error) {
	m, err := b.proveAlone(ctx, time.Duration(len(set.names)+1)*problemLimit, "--method", method, "--only", exactly(set.names...), set.path)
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
		took := time.Duration(result.Seconds * float64(time.Second))
		finished := result.Verdict != string(dsl.Unknown) && result.Verdict != string(dsl.Invalid)
		s.record(result.Name, took, finished, slices.Contains(strings.Split(set.verdict, "|"), result.Verdict))
	}
	if err == nil && len(s.times) != len(set.names) {
		err = fmt.Errorf("geoprove gave %d results for %d problems: %s", len(s.times), len(set.names), m.stderr)
	}
	return s, err
}
