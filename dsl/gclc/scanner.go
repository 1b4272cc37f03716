package gclc

import (
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// scanner cuts a text into words. Whether braces hold words or plain text, in which % starts no comment, depends on the
// command; so the reader asks for one or the other. A copy of a scanner is a bookmark.
type scanner struct {
	rest string
	pos  geometry.Position
}

func newScanner(p dsl.Passage) *scanner { return &scanner{p.Text, p.Start} }

// take returns the next n bytes.
func (s *scanner) take(n int) string {
	taken := s.rest[:n]
	for _, r := range taken {
		if s.pos.Column++; r == '\n' {
			s.pos.Line, s.pos.Column = s.pos.Line+1, 1
		}
	}
	s.rest = s.rest[n:]
	return taken
}

func (s *scanner) skipGap() {
	for {
		s.take(len(s.rest) - len(strings.TrimLeftFunc(s.rest, text.IsSpace)))
		if !strings.HasPrefix(s.rest, "%") {
			return
		}
		comment, _, _ := strings.Cut(s.rest, "\n")
		s.take(len(comment))
	}
}

// next returns a word or a brace. Its text is empty at the end.
func (s *scanner) next() text.Word {
	s.skipGap()
	pos := s.pos
	return text.Word{Text: strings.Map(text.Plain, s.take(wordLength(s.rest))), Pos: pos}
}

func (s *scanner) peek() text.Word {
	s.skipGap()
	ahead := *s
	return ahead.next()
}

// wordLength measures the word at the start of a text. Braces are a part of it where TeX has them, as in M_{ab} and
// \bar{A}, and so is the index of an array.
func wordLength(s string) int {
	const longestIndex = 100
	depth, afterMacro := 0, false
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case i == 0 && (r == '{' || r == '}'):
			return 1
		case r == '{' && (depth > 0 || afterMacro || s[i-1] == '_' || s[i-1] == '^'):
			depth++
		case r == '}' && depth > 0:
			depth--
		case r == '{', r == '}', r == '%', text.IsSpace(r):
			return i
		case r == '[':
			size += max(0, strings.IndexByte(s[i:min(i+longestIndex, len(s))], ']'))
			if strings.ContainsAny(s[i:i+size], "\n%{}") {
				size = 1
			}
		case r == '\\':
			afterMacro = true
		}
		i += size
	}
	return len(s)
}

// block returns the text between the next brace and its partner.
func (s *scanner) block(command text.Word) dsl.Passage {
	if open := s.next(); open.Text != "{" {
		syntax.Fail(command.Pos, `expected "{" for %s, found %s`, command.Text, quoted(open))
	}
	start, depth := s.pos, 0
	for i := range len(s.rest) {
		switch c := s.rest[i]; {
		case c == '{':
			depth++
		case c == '}' && depth > 0:
			depth--
		case c == '}':
			return dsl.Passage{Start: start, Text: s.take(i + 1)[:i]}
		}
	}
	syntax.Fail(command.Pos, `a closing "}" of this command is missing`)
	return dsl.Passage{}
}

// words returns all that are left.
func (s *scanner) words() (words []text.Word) {
	for w := s.next(); w.Text != ""; w = s.next() {
		words = append(words, w)
	}
	return words
}

func quoted(w text.Word) string {
	if w.Text == "" {
		return "the end of the text"
	}
	return `"` + w.Text + `"`
}
