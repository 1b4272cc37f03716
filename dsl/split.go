package dsl

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// Entry is a theorem that has been found in a file, but not read yet.
type Entry struct {
	// Name is never empty: text that has none is called after its line or its file.
	Name string
	Pos  geometry.Position
	// Theorem does the reading, anew at each call and on any goroutine. Its error is an [*Error], which leads to any further ones.
	Theorem func() (*Theorem, error)
}

// Split cuts the lines of a .geo file into theorems. Text between them that is no comment is an entry too, and fails.
func Split(file string, lines iter.Seq[string]) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for p := range passages(file, lines) {
			if !yield(Entry{p.name(), p.Start, func() (*Theorem, error) { return parseTheorem(p) }}) {
				return
			}
		}
	}
}

func (p Passage) name() string {
	if name := syntax.TheoremName(p.Text); name != "" {
		return strings.Clone(name)
	}
	return fmt.Sprintf("line %d", p.Start.Line)
}

func passages(file string, lines iter.Seq[string]) iter.Seq[Passage] {
	return func(yield func(Passage) bool) {
		var s splitter
		pos := geometry.Position{File: file}
		for line := range lines {
			pos.Line, pos.Column = pos.Line+1, 1
			if startsTheorem(line) && !s.flush(yield) || !s.line(pos, line, yield) {
				return
			}
		}
		s.flush(yield)
	}
}

// splitter gathers the text of one entry, which ends at a closing brace or before a line that starts a theorem.
type splitter struct {
	start geometry.Position
	text  strings.Builder
}

func startsTheorem(line string) bool {
	const keyword = "theorem"
	line = strings.TrimLeftFunc(line, text.IsSpace)
	if len(line) < len(keyword) || !strings.EqualFold(line[:len(keyword)], keyword) {
		return false
	}
	next, _ := utf8.DecodeRuneInString(line[len(keyword):])
	return !unicode.In(next, unicode.Letter, unicode.Digit, unicode.Mark) && next != '_' && text.Plain(next) != '\''
}

func (s *splitter) line(pos geometry.Position, line string, yield func(Passage) bool) bool {
	for {
		if s.text.Len() == 0 {
			rest := strings.TrimLeftFunc(line, func(r rune) bool { return r == ';' || text.IsSpace(r) })
			if rest == "" || rest[0] == '#' {
				return true
			}
			pos.Column += utf8.RuneCountInString(line[:len(line)-len(rest)])
			s.start, line = pos, rest
		}
		end := closingBrace(line)
		if end < 0 || len(line) > text.MaxPassage {
			s.add(line)
			s.add("\n")
			return true
		}
		s.add(line[:end+1])
		if !s.flush(yield) {
			return false
		}
		pos.Column += utf8.RuneCountInString(line[:end+1])
		line = line[end+1:]
	}
}

// add stops keeping text once there is enough to be refused.
func (s *splitter) add(piece string) {
	if s.text.Len() <= text.MaxPassage {
		s.text.WriteString(piece)
	}
}

// closingBrace returns the index of the first one outside strings and comments, or -1.
func closingBrace(line string) int {
	if !strings.Contains(line, "}") {
		return -1
	}
	after := 0
	for i, r := range line {
		switch {
		case i < after:
		case r == '}':
			return i
		case r == '#':
			return -1
		case text.Plain(r) == '"':
			n, closed := syntax.StringLength(line[i:])
			if !closed {
				return -1
			}
			after = i + n
		}
	}
	return -1
}

func (s *splitter) flush(yield func(Passage) bool) bool {
	if s.text.Len() == 0 {
		return true
	}
	p := Passage{s.start, s.text.String()}
	s.text.Reset()
	return yield(p)
}
