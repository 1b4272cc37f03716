// Package syntax turns .geo text into a tree that knows nothing of names and kinds.
//
// The statements are a participle grammar. The lexer and the expressions, which are nearly all of a long file, are
// written by hand for speed. Keywords are told from names by their place, so ON and OR can be segments.
//
// A fault is raised by [Fail] and returned by [Catch]. It ends its statement, and [Parser.Body] goes on with the next.
package syntax

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
	"golang.org/x/text/unicode/norm"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// The types of token.
const (
	identToken  lexer.TokenType = -2 - iota
	labelToken                  // the bare name of a theorem, or a verdict
	stringToken                 // with plain quotes around it
	numberToken
	signToken
	newlineToken
	commentToken
	faultToken // text that is no token, with the cause as its value
)

// Limits on one token, in characters.
const (
	maxDigits = 10000
	maxName   = 100
)

type scanner struct {
	rest     string
	pos      lexer.Position
	comments bool
	// labelNext is set after the keywords that a label follows.
	labelNext bool
	// queued are the further tokens of a superscript, or the sign of a product that is written without one.
	queued []lexer.Token
	// open counts parentheses, so that a flood of them is refused before it fills memory with tokens.
	open int
	// unsignedNamed is set once the theorem has had the name "unsigned", from which a hyphen then subtracts.
	unsignedNamed bool
	// last is the token before, and dividing is set where that is a "/" after anything but a number.
	last     lexer.TokenType
	dividing bool
}

func newScanner(start geometry.Position, source string) *scanner {
	return &scanner{rest: source, pos: lexer.Position{Filename: start.File, Line: start.Line, Column: start.Column}}
}

// Next implements [lexer.Lexer]. A fault becomes one token with the rest of its statement, and is raised when that is met.
func (s *scanner) Next() (t lexer.Token, _ error) {
	if fault := Catch(func() { t = s.next() }); fault != nil {
		s.take(span(s.rest, func(r rune) bool { return !strings.ContainsRune("\n;}#", r) }))
		s.open, s.labelNext = 0, false
		pos := lexer.Position{Filename: fault.Pos.File, Line: fault.Pos.Line, Column: fault.Pos.Column}
		t = lexer.Token{Type: faultToken, Value: fault.Cause, Pos: pos}
	}
	return t, nil
}

func (s *scanner) next() lexer.Token {
	if len(s.queued) > 0 {
		t := s.queued[0]
		s.queued = s.queued[1:]
		return t
	}
	s.take(span(s.rest, isGap))
	if !s.comments && strings.HasPrefix(s.rest, "#") {
		s.take(span(s.rest, inLine))
	}
	t := lexer.Token{Pos: s.pos}
	t.Type, t.Value = s.scan()
	if t.Type == numberToken && !s.dividing && startsFactor(s.rest) {
		s.queued = append(s.queued, lexer.Token{Type: signToken, Value: "*", Pos: s.pos})
	}
	s.last, s.dividing = t.Type, isSign(&t, "/") && s.last != numberToken
	switch {
	case isOpening(&t):
		s.open++
		checkNesting(&t, s.open)
	case isClosing(&t):
		s.open--
	}
	s.unsignedNamed = isKeyword(&t, "unsigned") || s.unsignedNamed && !isKeyword(&t, "theorem")
	s.labelNext = isKeyword(&t, "theorem") || isKeyword(&t, "expect")
	return t
}

// startsFactor reports whether a text begins with what a textbook writes right after a coefficient, as in 2AB, 2∠C and 3√2.
func startsFactor(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	word := lexer.Token{Type: identToken, Value: rest[:span(rest, inName)]}
	return strings.ContainsRune("∠∡√[", r) || unicode.IsUpper(r) && !isKeyword(&word, "deg") && !joins(&word) && !startsStatement(&word)
}

func (s *scanner) scan() (lexer.TokenType, string) {
	raw, _ := utf8.DecodeRuneInString(s.rest)
	switch r := text.Plain(raw); {
	case s.rest == "":
		return lexer.EOF, ""
	case r == '\n':
		s.rest, s.pos.Line, s.pos.Column = s.rest[1:], s.pos.Line+1, 1
		return newlineToken, "\n"
	case r == '#':
		return commentToken, text.Trim(s.take(span(s.rest, inLine)))
	case r == '"':
		return stringToken, s.quoted()
	case s.labelNext && inLabel(raw):
		return labelToken, s.take(span(s.rest, inLabel))
	case isDigit(raw) || r == '.' && span(s.rest[1:], isDigit) > 0:
		return numberToken, s.number()
	case startsName(raw):
		return identToken, s.name()
	case isSuperscript(r):
		return signToken, s.superscript()
	}
	return signToken, s.sign()
}

func (s *scanner) take(n int) string {
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	s.pos.Column += utf8.RuneCountInString(taken)
	return taken
}

// span returns the length of the prefix of s whose characters all pass.
func span(s string, pass func(rune) bool) int {
	for i, r := range s {
		if !pass(r) {
			return i
		}
	}
	return len(s)
}

func inLine(r rune) bool  { return r != '\n' }
func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func inLabel(r rune) bool {
	return unicode.IsGraphic(r) && !text.IsSpace(r) && !strings.ContainsRune(`{}"#;`, text.Plain(r))
}

func (s *scanner) number() string {
	n := span(s.rest, isDigit)
	if fraction, ok := strings.CutPrefix(s.rest[n:], "."); ok && span(fraction, isDigit) > 0 {
		n += 1 + span(fraction, isDigit)
	}
	if n > maxDigits {
		Fail(Position(s.pos), "the number is longer than the limit of %d digits", maxDigits)
	}
	return s.take(n)
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"

func isSuperscript(r rune) bool { return r > 0x7f && strings.ContainsRune(superscripts, r) }

func (s *scanner) superscript() string {
	pos := s.pos
	digits, negative := strings.CutPrefix(norm.NFKC.String(s.take(span(s.rest, isSuperscript))), "−")
	if digits == "" || span(digits, isDigit) < len(digits) || len(digits) > maxDigits {
		Fail(Position(pos), "a superscript must be a whole number")
	}
	if negative {
		s.queued = append(s.queued, lexer.Token{Type: signToken, Value: "-", Pos: pos})
	}
	s.queued = append(s.queued, lexer.Token{Type: numberToken, Value: digits, Pos: pos})
	return "^"
}

func (s *scanner) sign() string {
	spellings := [...][2]string{
		{"!=", "!="}, {"<=", "<="}, {">=", ">="}, {"==", "="}, {"**", "^"}, {"<>", "!="},
		{"≠", "!="}, {"=\u0338", "!="}, {"≤", "<="}, {"≥", ">="}, {"||", "∥"}, {"//", "∥"}, {"⟂", "⊥"}, {"∼", "~"},
		{"∽", "~"}, {"≡", "≅"},
	}
	for _, spelling := range &spellings {
		if s.rest[0] == spelling[0][0] && strings.HasPrefix(s.rest, spelling[0]) {
			s.take(len(spelling[0]))
			return spelling[1]
		}
	}
	const signs = "+-*/^=<>(){},;°[]∠∡⊥∥△√|:~≅"
	r, size := utf8.DecodeRuneInString(s.rest)
	i := strings.IndexRune(signs, text.Plain(r))
	if i < 0 {
		Fail(Position(s.pos), "unexpected character %s%s", strconv.QuoteRune(r), adviceOn(r))
	}
	s.take(size)
	return signs[i : i+utf8.RuneLen(text.Plain(r))]
}

func adviceOn(r rune) string {
	switch r {
	case '&', '∧', '∨', '!', '¬':
		return `; statements are joined by "and", "or" and "not"`
	case '%':
		return "; a comment starts with #"
	case '∩':
		return "; write intersect(AB, CD)"
	case '∈':
		return "; write let P on AB, or on-line(P, AB)"
	case '?', utf8.RuneError:
		return "; if it stands for another character, save the file as UTF-8"
	}
	return ""
}
