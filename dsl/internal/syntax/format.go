package syntax

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// Format lays out a text of sound syntax. It keeps comments, the breaks inside statements and single empty lines.
func Format(source string) string {
	f := formatter{}
	s := newScanner(geometry.Position{}, source)
	s.comments = true
	for t := s.next(); !t.EOF(); {
		next := s.next()
		f.token(&t, &next)
		t = next
	}
	if f.out.Len() > 0 {
		f.out.WriteByte('\n')
	}
	return f.out.String()
}

type formatter struct {
	out strings.Builder
	// breaks counts the line ends since the last thing written; last is that thing.
	breaks int
	last   lexer.Token
	// operand is set where the last token ends an operand, so that an operator or the end of the statement follows.
	operand bool
	// describing is set after an adjective that begins the declaration of a polygon.
	describing bool
	// glued is set where no space follows the last token.
	glued bool
	// unfinished is set inside a statement or a header.
	unfinished, inHeader, inTheorem bool
	open                            int
	// gapDue asks for an empty line after a theorem.
	gapDue bool
}

func (f *formatter) token(t, next *lexer.Token) {
	switch {
	case t.Type == newlineToken:
		f.breaks++
	case t.Type == commentToken:
		f.comment(t)
	case isSign(t, ";"):
		f.unfinished = false
	case isSign(t, "}"):
		f.unfinished, f.inTheorem, f.breaks = false, false, 1
		f.write(t, "}", f.lineBreak(false))
		f.gapDue = true
	default:
		f.code(t, next)
	}
}

func (f *formatter) comment(t *lexer.Token) {
	if f.breaks == 0 && f.out.Len() > 0 {
		f.write(t, t.Value, " ")
	} else {
		f.write(t, t.Value, f.lineBreak(f.unfinished && (f.open > 0 || !f.operand)))
	}
}

// goesOn reports whether a token belongs to the statement before it.
func (f *formatter) goesOn(t *lexer.Token) bool {
	switch {
	case !f.unfinished:
		return false
	case f.inHeader || f.open > 0 || !f.operand || f.breaks == 0 && !startsStatement(t):
		return true
	}
	return isKeyword(t, "and") || isKeyword(t, "or") || isKeyword(t, "where")
}

func (f *formatter) code(t, next *lexer.Token) {
	goesOn := f.goesOn(t)
	if !goesOn {
		f.operand, f.inHeader = false, isKeyword(t, "theorem")
	}
	spelt, keyword := f.spell(t, next, goesOn)
	gap := " "
	switch {
	case !goesOn || f.breaks > 0 && (!f.inHeader || f.last.Type == commentToken):
		gap = f.lineBreak(goesOn && !isSign(t, ")") && !isSign(t, "{"))
	case f.glued, isClosing(t), isSign(t, ","), isSign(t, "^"), spelt == "°", (isSign(t, "(") || isSign(t, "|")) && f.operand:
		gap = ""
	}
	f.write(t, spelt, gap)
	f.glued = isOpening(t) || t.Type == signToken && strings.ContainsAny(t.Value, "∠∡△√^") ||
		!f.operand && (isSign(t, "-") || isSign(t, "+") || isSign(t, "|"))
	f.operand = t.Type != signToken && !keyword || isClosing(t) || spelt == "°" || isSign(t, "|") && f.operand
	f.describing = keyword && among(t, adjectives)
	f.unfinished = true
	switch {
	case isOpening(t):
		f.open++
	case isClosing(t):
		f.open--
	case isSign(t, "{"):
		f.unfinished, f.inHeader, f.inTheorem = false, false, true
	}
}

func isOpening(t *lexer.Token) bool { return isSign(t, "(") || isSign(t, "[") }
func isClosing(t *lexer.Token) bool { return isSign(t, ")") || isSign(t, "]") }

// spell returns the usual spelling of a token, and whether it is a keyword in its place.
func (f *formatter) spell(t, next *lexer.Token, goesOn bool) (string, bool) {
	switch {
	case t.Type == labelToken && !f.inHeader:
		return WordName(plainName(t.Value)), false
	case t.Type != identToken:
		return t.Value, false
	case f.operand && isKeyword(t, "deg"):
		return "°", true
	case f.operand, isKeyword(t, "not"), !goesOn && (f.inHeader || startsStatement(t) || f.inTheorem && isLeading(t)),
		isKeyword(t, "new") && isKeyword(&f.last, "let"), f.describing:
		return strings.ToLower(t.Value), true
	case isSign(next, "(") && geometry.Known(WordName(t.Value)):
		return WordName(t.Value), false
	}
	return t.Value, false
}

func (f *formatter) lineBreak(continued bool) string {
	if f.out.Len() == 0 {
		return ""
	}
	gap := "\n"
	if f.gapDue || f.breaks > 1 && !continued && !isSign(&f.last, "{") {
		gap += "\n"
	}
	f.gapDue = false
	if f.inTheorem {
		gap += "  "
	}
	if continued {
		gap += "  "
	}
	return gap
}

func (f *formatter) write(t *lexer.Token, spelt, gap string) {
	f.out.WriteString(gap)
	f.out.WriteString(spelt)
	f.breaks, f.last = 0, *t
}
