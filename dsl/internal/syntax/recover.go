package syntax

import (
	"github.com/alecthomas/participle/v2/lexer"
)

// skipStatement passes a statement that may be malformed, and returns its tokens.
func (p Parser) skipStatement() []*lexer.Token {
	tokens, open := []*lexer.Token{p.tokens.Next()}, 0
	for {
		t, last := p.tokens.Peek(), tokens[len(tokens)-1]
		broken := t.Type == newlineToken
		t = skipNewlines(p.tokens)
		switch {
		case t.EOF(), isSign(t, ";"), isSign(t, "}"), broken && startsStatement(t):
			return tokens
		case broken && (last.Type == faultToken || open <= 0 && endsOperand(last)) && !joins(t):
			return tokens
		case isOpening(t):
			open++
		case isClosing(t):
			open--
		}
		tokens = append(tokens, p.tokens.Next())
	}
}

func joins(t *lexer.Token) bool {
	return isKeyword(t, "and") || isKeyword(t, "or") || isKeyword(t, "where")
}

func endsOperand(t *lexer.Token) bool {
	return t.Type != signToken && !joins(t) && !isKeyword(t, "not") || isClosing(t) || isSign(t, "°") || isSign(t, "|")
}

// declaredIn returns the words that a statement may have been meant to declare. Without a known keyword, that is any.
func declaredIn(statement []*lexer.Token) (names []Word) {
	if among(statement[0], "assume prove find expect") {
		return nil
	}
	for _, t := range statement {
		if isSign(t, "=") || among(t, "on where "+regions) {
			break
		}
		if t.Type == identToken {
			names = append(names, Word{t.Pos, t.Value})
		}
	}
	return names
}

// raiseScannerFault raises the first fault of the scanner in the rest of the text, if there is one.
func (p Parser) raiseScannerFault() {
	for ahead := *p.tokens; !ahead.Peek().EOF(); {
		raiseFault(ahead.Next())
	}
}

func raiseFault(t *lexer.Token) {
	if t.Type == faultToken {
		Fail(Position(t.Pos), "%s", t.Value)
	}
}
