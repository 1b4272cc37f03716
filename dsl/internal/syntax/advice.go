package syntax

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
)

// among reports whether a token is one of some words.
func among(t *lexer.Token, words string) bool {
	for word := range strings.FieldsSeq(words) {
		if isKeyword(t, word) {
			return true
		}
	}
	return false
}

// adviceOnKeyword says how to begin the statement that is next, which has no keyword.
func adviceOnKeyword(tokens *lexer.PeekingLexer) Advice {
	ahead := *tokens
	t, next := ahead.Next(), ahead.Peek()
	switch word := strings.ToLower(t.Value); {
	case among(t, "given suppose if hypothesis assuming assumption premise"):
		return Meant("assume")
	case among(t, "show then conclude conclusion goal claim verify check demonstrate proof"):
		return Meant("prove")
	case among(t, "calculate compute determine evaluate solve what"):
		return Meant("find")
	case among(t, "construct define draw set put take"):
		return Meant("let")
	case among(t, "nonagon decagon dodecagon"):
		return Meant("polygon")
	case among(t, "trapezoid trapezium"):
		return Advice{Text: "; write quadrilateral ABCD, then say which sides are parallel, as in assume AB ∥ CD"}
	case among(t, "kite"):
		return Advice{Text: "; write quadrilateral ABCD, then say which sides are equal, as in assume AB = AD and CB = CD"}
	case among(t, "isosceles"):
		return Advice{Text: "; write triangle ABC, then say which sides are equal, as in assume AB = AC"}
	case among(t, "right"):
		return Advice{Text: "; write triangle ABC, then say which angle is right, as in assume ∠C = 90°"}
	case among(t, "circle line"):
		return Advice{Text: "; write let k = " + word + "(A, B)"}
	case isSign(t, "△"):
		return Meant("triangle")
	case levelOf(next) > 0, isSign(next, "(") && geometry.Known(WordName(word)), isSign(t, "∠"), isSign(t, "["):
		return Advice{Text: `; begin with "let" to name something, or with "assume" or "prove" to state it`}
	}
	keywords := statementKeywords()
	return Meant(spelling.Nearest(t.Value, slices.Values(append(strings.Fields(leadingKeywords), keywords[:]...))))
}

// adviceOnOperand is for a token that stands where an operand must begin.
func adviceOnOperand(t *lexer.Token) string {
	if isSign(t, "<") {
		return "; for an angle write ∠ABC or measure(ABC)"
	}
	return ""
}

// failAfterOperand refuses the next token, which follows an operand.
func failAfterOperand(tokens *lexer.PeekingLexer, expected string) {
	t, last := tokens.Peek(), tokens.Range(tokens.RawCursor()-1, tokens.RawCursor())[0]
	Fail(Position(t.Pos), "expected %s, found %s%s", expected, describe(t), adviceBetween(&last, tokens))
}

func adviceBetween(last *lexer.Token, tokens *lexer.PeekingLexer) string {
	ahead := *tokens
	t, next := ahead.Next(), ahead.Peek()
	name := t.Type == identToken && !geometry.Reserved(t.Value)
	operand := name || t.Type == numberToken || isOpening(t) || isSign(t, "∠") || isSign(t, "∡")
	switch {
	case isSign(t, ","):
		return `; join statements with "and"`
	case isKeyword(t, "on"):
		return "; write on-line(P, AB) or on-circle(P, c), or begin with let"
	case !operand:
		return ""
	case last.Type == numberToken && among(t, "degree degrees"):
		return "; write " + last.Value + "° or " + last.Value + "deg"
	case last.Type == numberToken && among(t, "mm cm km inch inches ft feet unit units"):
		return "; numbers have no units"
	case last.Type == numberToken && startsFactor(t.Value) && t.Pos.Column == last.Pos.Column+len(last.Value):
		return fmt.Sprintf("; for the product write (%s*%s), with its parentheses if it is the divisor", last.Value, beginning(t, next))
	case last.Type == numberToken && t.Type != numberToken:
		return fmt.Sprintf("; for the product write %s*%s", last.Value, beginning(t, next))
	case isKeyword(last, "that"):
		return `; leave out "that"`
	case isKeyword(last, "m") && isSign(t, "∠"):
		return "; write ∠ABC without the m"
	case isKeyword(last, "angle") && name:
		return fmt.Sprintf("; write ∠%[1]s or measure(%[1]s)", t.Value)
	case among(last, "triangle quadrilateral polygon"):
		return "; " + strings.ToLower(last.Value) + " begins a statement of its own"
	case isKeyword(t, "be"):
		return "; the form is: " + LetForms
	case among(t, "is are lies"):
		return "; write the word before its arguments, as in midpoint(M, AB) or on-line(P, AB)"
	case last.Type == identToken && geometry.Known(WordName(last.Value)):
		return fmt.Sprintf("; %s takes its arguments in parentheses", last.Value)
	case name && geometry.Known(WordName(t.Value)) && !isSign(next, "("):
		return fmt.Sprintf("; write the word before its arguments, as %s(..)", t.Value)
	}
	return `; is a "," or an operator such as "*" missing?`
}

// beginning shows an operand by its first two tokens.
func beginning(t, next *lexer.Token) string {
	switch {
	case isSign(t, "("):
		return "(..)"
	case isSign(t, "["):
		return "[..]"
	case isSign(next, "("):
		return t.Value + "(..)"
	case t.Type == signToken && next.Type == identToken:
		return t.Value + next.Value
	}
	return t.Value
}
