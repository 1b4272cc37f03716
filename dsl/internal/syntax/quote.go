package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl/internal/text"
)

// StringLength returns the length of the string that begins s, quotes included, and whether it is closed on its line.
// A string that opens with a plain quote closes with one, and may hold curly quotes.
func StringLength(s string) (int, bool) {
	opening, from := utf8.DecodeRuneInString(s)
	escaped := false
	for i, r := range s[from:] {
		switch {
		case r == '\n':
			return from + i, false
		case !escaped && (r == '"' || opening != '"' && text.Plain(r) == '"'):
			return from + i + utf8.RuneLen(r), true
		}
		escaped = r == '\\' && !escaped
	}
	return len(s), false
}

func (s *scanner) quoted() string {
	n, closed := StringLength(s.rest)
	if !closed {
		Fail(Position(s.pos), "the closing quote is missing")
	}
	inner := []rune(s.take(n))
	for i, r := range inner {
		if unicode.IsSpace(r) {
			inner[i] = ' '
		}
	}
	return Quote(unquote(`"` + string(inner[1:len(inner)-1]) + `"`))
}

// Quote returns s as a string of the language, on one line.
func Quote(s string) string {
	if strings.ContainsAny(s, "\\\"\n\r") {
		s = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", " ", "\r", " ").Replace(s)
	}
	return `"` + s + `"`
}

// unquote returns the content of a string, and any other token as it is. Only \" and \\ are escapes.
func unquote(token string) string {
	if !strings.HasPrefix(token, `"`) {
		return token
	}
	if token = token[1 : len(token)-1]; strings.Contains(token, `\`) {
		return strings.NewReplacer(`\\`, `\`, `\"`, `"`).Replace(token)
	}
	return token
}
