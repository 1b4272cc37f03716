package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

func startsName(r rune) bool { return r == '_' || unicode.IsLetter(r) && text.Plain(r) == r }

func inName(r rune) bool {
	plain := text.Plain(r)
	return startsName(r) || isDigit(plain) || plain == '\'' || r == '″' || r > 0x7f && unicode.IsMark(r)
}

// Identifier returns a name that is as like s as the lexer allows. It may be a keyword.
func Identifier(s string) string {
	s = strings.Map(func(r rune) rune {
		if inName(r) {
			return r
		}
		return -1
	}, s)
	if first, _ := utf8.DecodeRuneInString(s); !startsName(first) {
		s = "_" + s
	}
	return plainName(s)
}

func plainName(s string) string {
	if len(s) == utf8.RuneCountInString(s) {
		return s
	}
	return norm.NFC.String(strings.ReplaceAll(strings.Map(text.Plain, s), "″", "''"))
}

// Label returns the name of a theorem as it is written after the keyword.
func Label(name string) string {
	if name != "" && span(name, inLabel) == len(name) {
		return name
	}
	return Quote(name)
}

// WordName returns a word as the vocabulary spells it.
func WordName(s string) string { return strings.ReplaceAll(strings.ToLower(s), "_", "-") }

func (s *scanner) name() string {
	n := span(s.rest, inName)
	if utf8.RuneCountInString(s.rest[:n]) > 2*maxName { // a segment joins two names
		CheckName(Position(s.pos), s.rest[:n])
	}
	end := max(n, hyphenated(s.rest, n))
	if s.unsignedNamed && WordName(plainName(s.rest[:end])) == "unsigned-area" {
		end = n
	}
	return plainName(s.take(end))
}

// CheckName raises a fault for a name that is too long.
func CheckName(pos geometry.Position, name string) {
	if utf8.RuneCountInString(name) > maxName {
		Fail(pos, "the name is longer than the limit of %d characters", maxName)
	}
}

// hyphenated returns the length of the word of two parts that begins s and stands before a parenthesis, or 0. The
// first part has the length n. If the second part begins a word of its own, the hyphen is a minus sign.
func hyphenated(s string, n int) int {
	second := afterHyphen(s[n:])
	end := len(s) - len(second) + span(second, inName)
	if second == "" || end-n > maxName || !strings.HasPrefix(strings.TrimLeft(s[end:], " "), "(") {
		return 0
	}
	if !geometry.Known(WordName(plainName(s[:end]))) && geometry.Known(WordName(s[len(s)-len(second):end])) {
		return 0
	}
	return end
}

// afterHyphen returns what follows the hyphen at the start of s, if a letter does.
func afterHyphen(s string) string {
	hyphen, size := utf8.DecodeRuneInString(s)
	if letter, _ := utf8.DecodeRuneInString(s[size:]); text.Plain(hyphen) != '-' || !startsName(letter) {
		return ""
	}
	return s[size:]
}
