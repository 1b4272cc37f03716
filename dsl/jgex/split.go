package jgex

import (
	"fmt"
	"iter"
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
	_, states := predicates[tableName(words[0].Text)]
	return known || strings.Contains(before, "@") && (states || words[0].Text == ";")
}

// Split cuts the lines of a file into problems. A problem may be wrapped over several lines, and is named by the line
// before it. Lines above the first name are a title.
func Split(file string, lines iter.Seq[string]) iter.Seq[dsl.Entry] {
	return unnamed.Split(file, lines)
}

// Split is the function [Split] for a file in the dialect.
func (d Dialect) Split(file string, lines iter.Seq[string]) iter.Seq[dsl.Entry] {
	return func(yield func(dsl.Entry) bool) {
		s := splitter{dialect: d, yield: yield}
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
	dialect Dialect
	yield   func(dsl.Entry) bool
	stopped bool

	// The problem so far: last is its latest line, asks tells whether it has its "?", and inClause whether its last
	// clause has its "=".
	name           string
	start          geometry.Position
	text           strings.Builder
	last           int
	asks, inClause bool
	// goal is the name of its last goal, which has that many arguments.
	goal      string
	arguments int

	// held is a line without "=", which may be the name of the next problem or more of this one.
	held *dsl.Passage
	// begun is set from the first problem on.
	begun bool
}

func (s *splitter) line(l dsl.Passage) {
	content, _, _ := strings.Cut(l.Text, "#")
	if content = text.Trim(content); content == "" {
		return
	}
	names, _, isClause := strings.Cut(content, "=")
	switch {
	case !isClause && s.text.Len() > 0 && !s.asks && strings.ContainsAny(content, ";?"):
		s.settle(false)
		s.add(l)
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

// continuedBy reports whether a line can be more of the problem, given how its last goal stands.
func (s *splitter) continuedBy(line string) bool {
	first := text.Words(geometry.Position{}, line, signs, '#')[0].Text
	switch g, known := predicates[s.goal]; {
	case !s.asks || first == ";":
		return true
	case s.goal == "":
		_, known = predicates[tableName(first)]
		return known || strings.HasSuffix(text.Trim(s.text.String()), "?")
	default:
		const longestPoint = 4
		return !known || s.arguments < utf8.RuneCountInString(g.params) ||
			g.variadic() && utf8.RuneCountInString(first) <= longestPoint
	}
}

// follow keeps track of the last goal.
func (s *splitter) follow(content string) {
	for _, w := range text.Words(geometry.Position{}, content, signs, '#') {
		switch {
		case w.Text == ";":
			s.goal, s.arguments = "", 0
		case s.goal == "":
			s.goal = tableName(w.Text)
		default:
			s.arguments++
		}
	}
}

func (s *splitter) add(l dsl.Passage) {
	if s.text.Len() <= text.MaxPassage {
		s.text.WriteString(strings.Repeat("\n", min(l.Start.Line-s.last, text.MaxPassage+1)))
		s.text.WriteString(l.Text)
	}
	s.last = l.Start.Line
	content, _, _ := strings.Cut(l.Text, "#")
	if s.asks {
		s.follow(content)
	} else if _, after, asks := strings.Cut(content, "?"); asks {
		s.asks, s.goal, s.arguments = true, "", 0
		s.follow(after)
	}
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
	dialect := s.dialect
	s.emit(dsl.Entry{Name: name, Pos: passage.Start, Theorem: func() (*dsl.Theorem, error) { return dialect.read(name, passage) }})
}

func lineName(pos geometry.Position) string { return fmt.Sprintf("line %d", pos.Line) }

func (s *splitter) emit(e dsl.Entry) { s.stopped = s.stopped || !s.yield(e) }
