// Package source reads theorems from a file in any of the formats, which it tells apart by their content.
//
// Reading streams: it holds one theorem's text at a time, and leaves the parsing to whoever asks for the theorem.
package source

import (
	"io"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/text"
	"github.com/geoprove/geoprove/dsl/jgex"
)

// Entry is a theorem that has been found, but not read yet.
type Entry = dsl.Entry

// Options adjust what is read.
type Options struct {
	// Goal is a .geo statement that takes the place of each theorem's goals, if it is not empty.
	Goal string
}

// goalOrigin is what errors call the text of [Options.Goal].
const goalOrigin = "goal"

// Read yields the theorems of a file, in order. There is at least one entry: a file that is empty or cannot be read
// gives one that fails. The sequence can be used once.
func Read(file string, r io.Reader, opts Options) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		reader, found := text.NewReader(r), false
		for entry := range splitText(file, reader) {
			if found = true; !yield(withGoal(entry, opts.Goal)) {
				return
			}
		}
		if err := reader.Err(); err != nil {
			yield(failure(file, err.Error()))
		} else if !found {
			yield(failure(file, "there is no theorem in the file"))
		}
	}
}

func splitText(file string, reader *text.Reader) iter.Seq[Entry] {
	format, head := detect(file, reader.Lines())
	lines := func(yield func(string) bool) {
		if !slices.ContainsFunc(head, func(line string) bool { return !yield(line) }) {
			reader.Lines()(yield)
		}
	}
	if format == jgexFormat {
		return jgex.Split(file, lines)
	}
	return dsl.Split(file, lines)
}

func withGoal(entry Entry, goal string) Entry {
	if read := entry.Theorem; goal != "" {
		entry.Theorem = func() (*dsl.Theorem, error) {
			t, err := read()
			if err != nil {
				return nil, err
			}
			return t.WithGoal(goalOrigin, goal)
		}
	}
	return entry
}

func failure(file, cause string) Entry {
	pos := geometry.Position{File: file}
	return Entry{Name: stem(file), Pos: pos, Theorem: func() (*dsl.Theorem, error) {
		return nil, &dsl.Error{Pos: pos, Cause: cause}
	}}
}

// stem names the theorem of a file that holds only one.
func stem(file string) string {
	base := filepath.Base(file)
	if stem := strings.TrimSuffix(base, filepath.Ext(base)); stem != "" {
		return stem
	}
	return base
}
