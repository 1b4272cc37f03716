// Package baseline records verdicts and conditions, and compares later runs with the record.
//
// A theorem is known by its name and by its file's path from the baseline's folder, so the working directory does
// not matter. The file is sorted and holds no times: the same results give the same bytes.
//
// The conditions of a theorem depend on how much the prover gets done within its budgets, so they change from release
// to release. Such a change is only a note if the verdict and the statement are as recorded, and the recorded conditions
// are proved still to suffice. [Baseline.Examine] makes that proof, on any goroutine; [Baseline.Compare] then takes the
// outcomes in order.
package baseline

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/atomicfile"
	"github.com/geoprove/geoprove/cmd/geoprove/internal/plaintext"
	"github.com/geoprove/geoprove/prover/suite"
)

// Baseline compares one run with a file. Recorded theorems outside the run's selection are left alone.
type Baseline struct {
	path      string
	selection suite.Selection
	// recorded is the content of the file, and seen the outcomes of this run.
	recorded, seen records
	// restated counts the theorems that differ from the record in nothing but their statement.
	restated int
	embedded string

	mu sync.Mutex
	// located caches the recorded form of each file name.
	located  map[string]string
	examined map[question]answer
}

// Open reads a baseline. One that does not exist is empty if create is set, and otherwise an error.
func Open(path string, selection suite.Selection, create bool) (*Baseline, error) {
	recorded, err := load(path, create)
	if err != nil {
		return nil, err
	}
	// Better now than after a long run.
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return nil, fmt.Errorf("the baseline's folder: %w", err)
	}
	return &Baseline{
		path: path, selection: selection, recorded: recorded, seen: records{},
		located: map[string]string{}, examined: map[question]answer{},
	}, nil
}

func load(path string, create bool) (records, error) {
	content, err := os.ReadFile(path)
	missing := errors.Is(err, fs.ErrNotExist)
	switch {
	case create && (missing || err == nil && len(content) == 0):
		return records{}, nil
	case missing:
		return nil, fmt.Errorf("the baseline %s does not exist; --update records it", path)
	case err != nil:
		return nil, err
	}
	if content, err = io.ReadAll(plaintext.Reader(bytes.NewReader(content))); err != nil {
		return nil, err
	}
	return decode(path, string(content))
}

// Embedded names the prefix of the input files that are not on disk. They are recorded by the rest of their names.
func (b *Baseline) Embedded(prefix string) { b.embedded = prefix }

func (b *Baseline) locate(file string) string {
	if rest, found := strings.CutPrefix(file, b.embedded); found && b.embedded != "" {
		return rest
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if _, known := b.located[file]; !known {
		b.located[file] = filepath.ToSlash(file)
		folder, folderErr := filepath.Abs(filepath.Dir(b.path))
		full, fileErr := filepath.Abs(file)
		if relative, err := filepath.Rel(folder, full); errors.Join(folderErr, fileErr, err) == nil {
			b.located[file] = filepath.ToSlash(relative)
		}
	}
	return b.located[file]
}

// Gone returns the selected theorems that are recorded and were not compared, as outcomes without a verdict.
func (b *Baseline) Gone() []*suite.Outcome {
	var gone []*suite.Outcome
	for _, k := range b.recorded.sortedKeys() {
		if len(b.seen[k]) >= len(b.recorded[k]) || !b.selection.Picks(k.file, k.name) {
			continue
		}
		for _, r := range b.recorded[k][len(b.seen[k]):] {
			gone = append(gone, &suite.Outcome{
				Name: k.name, File: filepath.Join(filepath.Dir(b.path), filepath.FromSlash(k.file)),
				Changes: only("- ", r, record{}),
			})
		}
	}
	return gone
}

// Added returns the number of compared theorems that are not recorded.
func (b *Baseline) Added() int {
	added := 0
	for k, seen := range b.seen {
		added += max(0, len(seen)-len(b.recorded[k]))
	}
	return added
}

// Restated returns the number of compared theorems that differ from the record in nothing but their statement.
func (b *Baseline) Restated() int { return b.restated }

// Update replaces the selected part of the file with the outcomes compared. It reads the file anew, under a lock, so
// that shards which run at the same time keep each other's parts.
func (b *Baseline) Update() error {
	defer lockFolder(filepath.Dir(b.path))()
	merged, err := load(b.path, true)
	if err != nil {
		return err
	}
	maps.DeleteFunc(merged, func(k key, _ []record) bool { return b.selection.Picks(k.file, k.name) })
	maps.Copy(merged, b.seen)
	return atomicfile.Write(b.path, merged.encode())
}
