package syntax

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// Role is what a token does in its place.
type Role uint8

// The roles.
const (
	Sign     Role = iota // or a number
	Keyword              // as in "let", and "or" between statements
	Called               // a word before its parenthesis
	Used                 // a name, or points side by side
	Declared             // a name that is being declared
	Vertex               // one or all of the vertices of a polygon that is being declared
	Verdict              // what follows "expect"
	Heading              // the name or the title of a theorem
	Comment
	Break   // the end of a line
	Garbled // what is no token, with the rest of its statement
)

// Lexeme is a token with its extent and its role. Roles are told from neighbours alone, so a text that is still being typed
// has them too.
type Lexeme struct {
	Role Role
	// Text is the plain spelling of the bytes From to To of the source.
	Text     string
	From, To int
	// First marks the start of a statement, and AfterOperand a later place at which an operator is due.
	First, AfterOperand bool
}

// Is reports whether the lexeme is that sign, or that keyword in any case.
func (l Lexeme) Is(spelling string) bool {
	return (l.Role == Sign || l.Role == Keyword) && strings.EqualFold(l.Text, spelling)
}

// Lexemes yields all that a text holds but its spaces.
func Lexemes(source string) iter.Seq[Lexeme] {
	return func(yield func(Lexeme) bool) {
		s := newScanner(geometry.Position{}, source)
		s.comments = true
		roles := casting{naming: Used}
		for {
			from := len(source) - len(strings.TrimLeftFunc(s.rest, isGap))
			t, _ := s.Next() // it makes tokens of its faults
			if t.EOF() {
				return
			}
			l := roles.cast(&t, strings.HasPrefix(strings.TrimLeftFunc(s.rest, isGap), "("))
			l.To = len(source) - len(s.rest)
			if l.From = min(from, l.To); !yield(l) {
				return
			}
		}
	}
}

func isGap(r rune) bool { return r != '\n' && text.IsSpace(r) }

// casting is what the tokens so far tell about the next one.
type casting struct {
	last lexer.Token
	// within is set inside a statement, operand after an operand, and broken at the start of a line.
	within, operand, broken bool
	open                    int
	// naming is the role that a name would have.
	naming Role
}

func (c *casting) cast(t *lexer.Token, called bool) Lexeme {
	switch t.Type {
	case newlineToken:
		c.broken = true
		return Lexeme{Role: Break, Text: t.Value}
	case commentToken:
		return Lexeme{Role: Comment, Text: t.Value}
	}
	l := Lexeme{Text: t.Value, First: !c.within || startsStatement(t) || c.broken && c.operand && c.open <= 0 && !joins(t)}
	if l.First {
		*c = casting{naming: Used}
	}
	l.AfterOperand = c.operand
	l.Role = c.role(t, l.First, called)
	switch {
	case l.Role == Keyword && isLeading(t) && !isKeyword(t, "find"):
		c.naming = Vertex
	case l.First && startsStatement(t) && !among(t, "assume prove expect"):
		c.naming = Declared
	case l.Role != c.naming && !l.Is(",") && !l.Is("△") && !l.Is("new"):
		c.naming = Used
	}
	if isOpening(t) {
		c.open++
	} else if isClosing(t) {
		c.open--
	}
	c.last, c.broken, c.within = *t, false, !l.Is(";") && !l.Is("{") && !l.Is("}") && l.Role != Garbled
	if !l.Is("|") { // a bar opens where an operand is due, and else closes
		c.operand = l.Role != Keyword && endsOperand(t) || l.Role == Used || l.Is("deg")
	}
	return l
}

func (c *casting) role(t *lexer.Token, first, called bool) Role {
	switch {
	case t.Type == faultToken:
		return Garbled
	case t.Type == labelToken && isKeyword(&c.last, "expect"):
		return Verdict
	case t.Type == labelToken, t.Type == stringToken:
		return Heading
	case t.Type != identToken:
		return Sign
	case startsStatement(t), first && (isLeading(t) && !called || among(t, "theorem find")), isKeyword(t, "not"),
		c.naming == Vertex && among(&c.last, adjectives) && isLeading(t),
		isKeyword(t, "new") && isKeyword(&c.last, "let"), c.operand && geometry.Reserved(t.Value),
		c.operand && c.naming == Declared && among(t, regions):
		return Keyword
	case called:
		return Called
	}
	return c.naming
}

// Describes reports whether a lexeme is an adjective in the declaration of a polygon, after which its shape must follow.
func Describes(l Lexeme) bool {
	return l.Role == Keyword && slices.ContainsFunc(strings.Fields(adjectives), l.Is)
}

// Letters cuts a word before each letter that no underscore joins to the one before.
func Letters(w Word) (names []Word) {
	for i, r := range []rune(w.Text) {
		if last := len(names) - 1; last >= 0 && (!unicode.IsLetter(r) || strings.HasSuffix(names[last].Text, "_")) {
			names[last].Text += string(r)
			continue
		}
		name := Word{Pos: w.Pos, Text: string(r)}
		name.Pos.Column += i
		names = append(names, name)
	}
	return names
}

// SpeltPrefix returns how many bytes of a word, as it was typed, spell the first n bytes of its plain form.
func SpeltPrefix(typed string, n int) int {
	plain := plainName(typed)
	if plain == typed {
		return n
	}
	for i := range typed {
		if plainName(typed[:i]) == plain[:n] {
			return i
		}
	}
	return len(typed)
}

// NameBefore returns the end of a text that could be part of a name.
func NameBefore(source string) string {
	return strings.TrimLeftFunc(source[len(strings.TrimRightFunc(source, inName)):], func(r rune) bool { return !startsName(r) })
}
