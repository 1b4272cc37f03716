package jgex

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// Recognize reports whether a line holds a clause of the format.
func Recognize(line string) bool {
	before, after, _ := strings.Cut(line, "=")
	words := text.Words(geometry.Position{}, after[:min(len(after), 80)], signs+"(", '#')
	if len(words) == 0 || strings.ContainsAny(before, "#%(") || len(words) > 1 && words[1].Text == "(" {
		return false
	}
	_, known := constructions[tableName(words[0].Text)]
	return known
}

// Split cuts the lines of a file into problems. A problem may be wrapped over several lines, and is named by the line
// before it. Lines above the first name are a title.
func Split(file string, lines iter.Seq[string]) iter.Seq[dsl.Entry] {
	return func(yield func(dsl.Entry) bool) {
		s := splitter{yield: yield}
		pos := geometry.Position{File: file, Column: 1}
		for line := range lines {
			pos.Line++
			if s.line(dsl.Passage{Start: pos, Text: line}); s.stopped {
				return
			}
		}
		s.settle(false)
		s.flush()
	}
}

type splitter struct {
	yield   func(dsl.Entry) bool
	stopped bool

	// The problem so far: last is its latest line, asks tells whether it has its "?", and inClause whether its last
	// clause has its "=".
	name           string
	start          geometry.Position
	text           strings.Builder
	last           int
	asks, inClause bool

	// held is a line without "=", which may be the name of the next problem or more of this one.
	held *dsl.Passage
	// begun is set from the first problem on.
	begun bool
}

func (s *splitter) line(l dsl.Passage) {
	content := text.Trim(l.Text)
	if content == "" || content[0] == '#' {
		return
	}
	names, _, isClause := strings.Cut(content, "=")
	switch {
	case !isClause:
		s.settle(false)
		s.held = &l
	case s.text.Len() == 0 || s.asks || s.inClause && names != "" && !strings.ContainsAny(names, signs):
		s.settle(true)
		s.flush()
		if s.held != nil {
			s.name, s.held = strings.Join(strings.FieldsFunc(s.held.Text, text.IsSpace), " "), nil
		}
		s.start, s.last, s.begun = l.Start, l.Start.Line, true
		s.add(l)
	default:
		s.settle(false)
		s.add(l)
	}
}

// settle decides what the held line is. Before a problem it stays held as its name, unless the file has no names and
// it can be the end of the last goal.
func (s *splitter) settle(beforeProblem bool) {
	switch held := s.held; {
	case held == nil:
		return
	case s.text.Len() > 0 && (!beforeProblem || s.name == "" && s.asks) && s.continuedBy(held.Text):
		s.add(*held)
	case beforeProblem:
		return
	case s.begun:
		s.flush()
		s.emit(dsl.Entry{Name: lineName(held.Start), Pos: held.Start, Theorem: func() (*dsl.Theorem, error) {
			return nil, held.Errorf(held.Start, `this line is neither a problem (it has no "=") nor the name above one`)
		}})
	}
	s.held = nil
}

// continuedBy reports whether a line can be more of the problem: all its words are signs, goals, numbers, or names
// that the problem has already.
func (s *splitter) continuedBy(line string) bool {
	if !s.asks || s.text.Len() > text.MaxPassage {
		return true
	}
	first := text.Words(geometry.Position{}, line, signs, '#')[0].Text
	_, isGoal := goals[tableName(first)]
	if isGoal || first == ";" || strings.HasSuffix(text.Trim(s.text.String()), "?") {
		return true
	}
	return numberForm.MatchString(first) && s.name != "" || angleForm.MatchString(first) && !numberForm.MatchString(first) ||
		utf8.RuneCountInString(first) <= 4 && slices.ContainsFunc(text.Words(s.start, s.text.String(), signs+"@", '#'),
			func(w text.Word) bool { return w.Text == first })
}

func (s *splitter) add(l dsl.Passage) {
	if s.text.Len() <= text.MaxPassage {
		s.text.WriteString(strings.Repeat("\n", min(l.Start.Line-s.last, text.MaxPassage+1)))
		s.text.WriteString(l.Text)
	}
	s.last = l.Start.Line
	content, _, _ := strings.Cut(l.Text, "#")
	s.asks = s.asks || strings.Contains(content, "?")
	if i := strings.LastIndexAny(content, "=;|"); i >= 0 {
		s.inClause = content[i] == '='
	}
}

func (s *splitter) flush() {
	if s.text.Len() == 0 {
		return
	}
	name, passage := s.name, dsl.Passage{Start: s.start, Text: s.text.String()}
	if name == "" {
		name = lineName(s.start)
	}
	s.text.Reset()
	s.name, s.asks, s.inClause = "", false, false
	s.emit(dsl.Entry{Name: name, Pos: passage.Start, Theorem: func() (*dsl.Theorem, error) { return parse(name, passage) }})
}

func lineName(pos geometry.Position) string { return fmt.Sprintf("line %d", pos.Line) }

func (s *splitter) emit(e dsl.Entry) { s.stopped = s.stopped || !s.yield(e) }
