// Package source reads theorems from a file in any of the formats, which it tells apart by their content.
//
// Reading streams: it holds one theorem's text at a time, and leaves the parsing to whoever asks for the theorem.
package source

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/gclc"
	"github.com/geoprove/geoprove/dsl/geogebra"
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
	// Dialect is that of JGEX files.
	Dialect Dialect
}

// Dialect settles what the writers of JGEX disagree on: the direction of aconst, and the orientation of similar triangles.
// Without one, a theorem lists its other [dsl.Theorem.Readings].
type Dialect = jgex.Dialect

// The dialects.
const (
	AlphaGeometry = jgex.AlphaGeometry
	Newclid       = jgex.Newclid
)

// goalOrigin is what errors call the text of [Options.Goal].
const goalOrigin = "goal"

// Read yields the theorems of a file, in order. There is at least one entry: a file that is empty or cannot be read
// gives one that fails. The sequence can be used once.
func Read(file string, r io.Reader, opts Options) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		in := bufio.NewReader(r)
		head, err := in.Peek(len("PK\x03\x04"))
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			yield(failure(file, err.Error()))
		case geogebra.Recognize(head):
			yield(readArchive(file, in, opts))
		default:
			readText(file, text.NewReader(in), opts, yield)
		}
	}
}

func readArchive(file string, r io.Reader, opts Options) Entry {
	document, err := geogebra.Unpack(r)
	if err != nil {
		return failure(file, err.Error())
	}
	return whole(file, document, opts, geogebra.Parse)
}

// whole is the entry of a file that is one theorem.
func whole(file, content string, opts Options, parse func(string, dsl.Passage, string, string) (*dsl.Theorem, error)) Entry {
	p := dsl.Passage{Start: geometry.Position{File: file, Line: 1, Column: 1}, Text: content}
	return Entry{Name: stem(file), Pos: p.Start, Theorem: func() (*dsl.Theorem, error) {
		return parse(stem(file), p, goalOrigin, opts.Goal)
	}}
}

func readText(file string, reader *text.Reader, opts Options, yield func(Entry) bool) {
	format, head := detect(file, reader.Lines())
	if format == gexFormat {
		yield(failure(file, "JGEX's own .gex format is not read; write the problem in the text form that AlphaGeometry uses, "+
			"such as: a b c = triangle a b c; m = midpoint m a b ? coll a b m"))
		return
	}
	lines := func(yield func(string) bool) {
		if !slices.ContainsFunc(head, func(line string) bool { return !yield(line) }) {
			reader.Lines()(yield)
		}
	}
	split, found := dsl.Split, false
	switch format {
	case gclcFormat:
		entry := readGCLC(file, reader, lines, opts)
		yield(warned(entry, reader.Legacy()))
		return
	case jgexFormat:
		split = opts.Dialect.Split
	case geoFormat, gexFormat:
	}
	for entry := range split(file, lines) {
		if found = true; !yield(warned(withGoal(entry, opts.Goal), reader.Legacy())) {
			return
		}
	}
	if err := reader.Err(); err != nil {
		yield(failure(file, err.Error()))
	} else if !found {
		yield(failure(file, "there is no theorem in the file"))
	}
}

func readGCLC(file string, reader *text.Reader, lines iter.Seq[string], opts Options) Entry {
	var content strings.Builder
	for line := range lines {
		if content.WriteString(line + "\n"); content.Len() > text.MaxPassage {
			break
		}
	}
	if err := reader.Err(); err != nil {
		return failure(file, err.Error())
	}
	return whole(file, content.String(), opts, gclc.Parse)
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

// warned adds a warning to an entry whose names or fault may be garbled, given the first line of its file that is not UTF-8.
func warned(entry Entry, legacyLine int) Entry {
	if legacyLine == 0 {
		return entry
	}
	warning := fmt.Sprintf("warning: line %d is not UTF-8, so the file's letters were read as Windows-1252; "+
		"if names look garbled, save the file as UTF-8", legacyLine)
	guessed := func(s string) bool {
		return strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII && r != '°' })
	}
	read := entry.Theorem
	entry.Theorem = func() (*dsl.Theorem, error) {
		t, err := read()
		if fault, ok := errors.AsType[*dsl.Error](err); ok && guessed(fault.Excerpt+entry.Name) {
			fault.Cause += " (" + warning + ")"
		} else if err == nil && guessed(t.String()) {
			t.Notes = append(t.Notes, warning)
		}
		return t, err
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
