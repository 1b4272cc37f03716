package msolve

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/geoprove/geoprove/engine/work"
)

// scanner reads tokens. A fault unwinds to the nearest [work.Catch].
type scanner struct {
	file, text  string
	token, next int // byte offsets: of the latest token, and of what is unread
}

// fail reports a fault at the latest token.
func (s *scanner) fail(format string, arguments ...any) {
	before := s.text[:s.token]
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	work.Abort(&Error{s.file, strings.Count(before, "\n") + 1, column, fmt.Sprintf(format, arguments...)})
}

// expected reports a fault at the unread text.
func (s *scanner) expected(what string) {
	found := "the end of the file"
	if r, size := utf8.DecodeRuneInString(s.text[s.next:]); size > 0 {
		found = strconv.Quote(string(r))
	}
	s.token = s.next
	s.fail("expected %s, found %s", what, found)
}

// quote shortens a token for a message.
func quote(token string) string {
	if runes := []rune(token); len(runes) > 40 {
		token = string(runes[:40]) + "…"
	}
	return strconv.Quote(token)
}

func (s *scanner) atEnd() bool { return s.next == len(s.text) }

func (s *scanner) skip(belongs func(rune) bool) {
	s.next = len(s.text) - len(strings.TrimLeftFunc(s.text[s.next:], belongs))
}

func (s *scanner) skipSpace() { s.skip(unicode.IsSpace) }

func (s *scanner) accept(symbol byte) bool {
	s.skipSpace()
	return s.acceptOnLine(symbol)
}

func (s *scanner) acceptOnLine(symbol byte) bool {
	s.skip(func(r rune) bool { return r != '\n' && unicode.IsSpace(r) })
	if s.atEnd() || s.text[s.next] != symbol {
		return false
	}
	s.token = s.next
	s.next++
	return true
}

func (s *scanner) endLine(what string) {
	if !s.acceptOnLine('\n') && !s.atEnd() {
		s.expected(what)
	}
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func (s *scanner) atDigit() bool {
	s.skipSpace()
	return !s.atEnd() && isDigit(rune(s.text[s.next]))
}

func (s *scanner) digits(what string) string {
	s.skipSpace()
	return s.word(what, isDigit)
}

func (s *scanner) name(what string) string {
	if s.atDigit() {
		s.expected(what)
	}
	s.word(what, inName)
	start := s.token
	for strings.HasPrefix(s.text[s.next:], "[") {
		s.next++
		if s.word("an index, as in x[1]", inName); !strings.HasPrefix(s.text[s.next:], "]") {
			s.expected(`"]" after the index`)
		}
		s.next++
	}
	s.token = start
	return s.text[start:s.next]
}

func inName(r rune) bool { return r == '_' || unicode.IsLetter(r) || isDigit(r) }

func (s *scanner) word(what string, belongs func(rune) bool) string {
	s.token = s.next
	if s.skip(belongs); s.next == s.token {
		s.expected(what)
	}
	return s.text[s.token:s.next]
}
